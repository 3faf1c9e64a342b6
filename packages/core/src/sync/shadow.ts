import { ARRAY, MAP } from './kinds.ts';
import { compileRules, type Rules } from './paths.ts';
import { keyBytes, rulesAt, Slot, weigh } from './slot.ts';
import { StringTable } from './strings.ts';
import type { ValueLimits } from './value.ts';

/** What an Encoder and its Decoders must agree on. */
export interface CodecOptions extends ValueLimits {
  /** Field name, or dotted path with `*`, to step. */
  precision?: Record<string, number>;
  /** Starts the paths in errors. Default `state`. */
  name?: string;
}

/** A place in a container that the end of the message fills, and the leaf that was there, if any. */
export type Vacancy = [parent: Slot, index: number, former?: Slot];

/** The codes that end the list of a container's changed children. */
export const SAME_MASK = 0;
export const NO_MASK = 1;
export const NEW_MASK = 2;
/** Not an end: the children are rearranged, and then the list begins. */
export const REARRANGE = 3;
/** Numbers among this many first children are named by a mask, which stays a small integer. */
export const MASK_BITS = 30;

/** The state as clients hold it, and the edits that an encoder and its decoders make to it in step. */
export class Shadow {
  /** A list of one, the root, so that the root can be replaced like any other value. */
  readonly holder: Slot = new Slot(undefined, 0);
  readonly strings: StringTable = new StringTable();
  /** Whether a precision path names an array index, so that an item's precision can change when it shifts. */
  readonly namesIndexes: boolean;
  /** What the state counts against the size limit. */
  bytes = 0;
  /** Within one message: the places still to fill, in order. */
  vacancies: Vacancy[] = [];
  /** Within one message: the containers taken out, any of which may fill a vacancy. */
  removed: Slot[] = [];
  /** Within one message: the last mask that was spelled out. */
  lastMask = 0;
  #maxDepth: number;

  constructor({ precision, maxDepth }: CodecOptions) {
    const rules = compileRules(Object.fromEntries(Object.entries(precision ?? {}).map(([at, step]) => [at, 1 / step])));
    this.namesIndexes = Object.keys(precision ?? {}).some((path) => /(^|\.)\d/.test(path));
    this.#maxDepth = maxDepth;
    this.holder.kind = ARRAY;
    this.holder.rules = { value: undefined, child: (): Rules<number> => rules };
    this.holder.children = [this.createSlot(this.holder, 0)];
  }

  /** A vacant slot, counted in `bytes`. */
  createSlot(parent: Slot, key: string | number): Slot {
    this.bytes += keyBytes(key);
    return new Slot(parent, key);
  }

  /** How many containers may lie one inside another in a child of `parent`. */
  depthLeft(parent: Slot): number {
    return parent.parent ? this.depthLeft(parent.parent) - 1 : this.#maxDepth;
  }

  /** Takes out one child, to be replaced at the end of the message. */
  vacate(parent: Slot, index: number): void {
    const former = parent.children[index];
    this.#remove(former);
    parent.children[index] = this.createSlot(parent, former.key);
    this.vacancies.push([parent, index, former.kind > MAP ? former : undefined]);
  }

  /** Makes child `i` what was child `sources[i]`, or a vacancy (named `keys[i]`) where that is negative. */
  rearrange(parent: Slot, sources: readonly number[], keys?: readonly string[]): void {
    const left: (Slot | undefined)[] = parent.children;
    const children = new Array<Slot>(sources.length);
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index];
      if (source < 0) {
        this.vacancies.push([parent, index]);
        children[index] = this.createSlot(parent, keys ? keys[index] : index);
      } else {
        // A malformed message that takes a child twice, or one that is not there, fails here.
        const slot = left[source] as Slot;
        slot.key = keys ? slot.key : index;
        children[index] = slot;
        left[source] = undefined;
      }
    }
    parent.children = children;
    for (let i = 0; i < left.length; i++) if (left[i]) this.#remove(left[i] as Slot);
  }

  /** Fills a vacancy with a removed container, if it suits the place and leaves `bytes` within `maxBytes`. */
  move(slot: Slot, parent: Slot, index: number, maxBytes: number): boolean {
    const bytes = this.bytes + weigh(slot, this.depthLeft(parent)) - keyBytes(slot.key);
    if (slot.parent || slot.rules !== rulesAt(parent, index) || bytes > maxBytes) return false;
    this.bytes = bytes;
    slot.key = parent.children[index].key;
    slot.parent = parent;
    parent.children[index] = slot;
    return true;
  }

  /** Forgets what belongs to one message. */
  endMessage(): void {
    this.vacancies = [];
    this.removed = [];
    this.lastMask = 0;
    this.strings.trim();
  }

  #remove(slot: Slot): void {
    this.bytes -= weigh(slot);
    slot.parent = undefined;
    if (slot.kind <= MAP) this.removed.push(slot);
  }
}
