import { check } from './bits.ts';
import { ARRAY, MAP } from './kinds.ts';
import { Layouts } from './layout.ts';
import { createMotions, setMask } from './motion.ts';
import { compileRules } from './paths.ts';
import { type Cell, isSlot, keyBytes, MASK_BITS, rulesAt, SLOT_BYTES, Slot, VACANT, weigh } from './slot.ts';
import { StringTable } from './strings.ts';
import type { ValueLimits } from './value.ts';

/** What an Encoder and its Decoders must agree on. */
export interface CodecOptions extends ValueLimits {
  /** Field name, or dotted path with `*`, to step. */
  precision?: Record<string, number>;
  /** Starts the paths in errors. Default `state`. */
  name?: string;
}

/** A place in a container that the end of the message fills, and the leaf that was there, or else VACANT. */
export type Vacancy = [parent: Slot, index: number, former: Cell];

/** In the patch of a container: a changed child follows. */
export const CHILD = -1;
/** The codes that end the list of changed children. */
export const SAME_MASK = 0;
export const NO_MASK = 1;
export const NEW_MASK = 2;
/** Not an end: the children are rearranged, and then the list begins. */
export const REARRANGE = 3;
/** Ends the list with a mask of one bit. */
export const ONE_NUMBER = 4;

/** Where numbers changed last time, SAME_MASK is the likeliest start of a patch, so it takes CHILD's one-bit code. */
export function favourMask(code: number): number {
  return code > SAME_MASK ? code : CHILD - code;
}

/** The state as clients hold it, and the edits that an encoder and its decoders make to it in step. */
export class Shadow {
  /** A list of one, the root, so that the root can be replaced like any other value. */
  readonly holder: Slot;
  readonly strings: StringTable = new StringTable();
  readonly layouts: Layouts;
  /** What the state counts against the size limit. */
  bytes: number = SLOT_BYTES;
  /** Within one message: the places still to fill, in order. */
  vacancies: Vacancy[] = [];
  /** Within one message: the containers taken out, any of which may fill a vacancy. */
  removed: Slot[] = [];
  /** Within one message: the last mask that was spelled out. */
  lastMask = 0;
  #maxDepth: number;

  constructor({ precision = {}, maxDepth }: CodecOptions) {
    const paths = Object.keys(precision ?? {});
    const rules = compileRules(Object.fromEntries(paths.map((path) => [path, 1 / precision[path]])));
    this.layouts = new Layouts(paths);
    this.#maxDepth = maxDepth;
    this.holder = new Slot(ARRAY, { rules, keys: undefined, items: rules, scales: undefined, uses: 0 }, undefined, 0);
    this.holder.children = createCells(1);
  }

  /** Puts a new object in the vacant child of `parent` at `index`. Its own `count` children are vacant. */
  createSlot(kind: number, parent: Slot, index: number, count: number, keys?: readonly string[]): Slot {
    const slot = new Slot(kind, this.layouts.find(kind, rulesAt(parent, index), keys), parent, index);
    slot.children = createCells(count);
    if (count) slot.layout.uses++;
    for (let i = 0; i < count; i++) this.bytes += keyBytes(keys?.[i]);
    parent.children[index] = slot;
    return slot;
  }

  /** How many containers may lie one inside another in a child of `parent`. */
  depthLeft(parent: Slot): number {
    return parent.parent ? this.depthLeft(parent.parent) - 1 : this.#maxDepth;
  }

  /** The mask that SAME_MASK stands for, at the end of a patch that has named children or has not. */
  expectedMask(slot: Slot, namedChildren: number): number {
    return slot.mask || (namedChildren ? 0 : this.lastMask);
  }

  /** Takes out one child, to be replaced at the end of the message. */
  vacate(parent: Slot, index: number): void {
    const former = parent.children[index];
    check(index < parent.children.length);
    this.#remove(former);
    parent.children[index] = VACANT;
    if (parent.motions) parent.motions[index] = 0;
    this.vacancies.push([parent, index, isSlot(former) && former.kind <= MAP ? VACANT : former]);
  }

  /**
   * Makes child `i` what was child `sources[i]`, or a vacancy (named `keys[i]`) where that is negative.
   * The old list of children is left with only those that were removed, and VACANT in place of the rest.
   */
  rearrange(parent: Slot, sources: readonly number[], keys?: readonly string[]): void {
    const { children: left, motions, layout } = parent;
    const children = createCells(sources.length);
    const moved = motions && createMotions(sources.length);
    for (let index = 0; index < sources.length; index++) {
      const source = sources[index];
      if (source < 0) {
        this.vacancies.push([parent, index, VACANT]);
        this.bytes += keyBytes(keys?.[index]);
        continue;
      }
      const cell = left[source];
      // A malformed message may take a child twice, or one that is not there.
      check(source < left.length && cell !== VACANT);
      if (isSlot(cell)) cell.index = index;
      else if (moved) moved[index] = motions[source];
      children[index] = cell;
      left[source] = VACANT;
    }
    parent.children = children;
    parent.motions = moved;
    if (keys) parent.layout = this.layouts.find(parent.kind, layout.rules, keys);
    setMask(parent, parent.mask, 2 ** MASK_BITS - 1);
    for (let i = 0; i < left.length; i++) {
      if (left[i] === VACANT) continue;
      this.bytes -= keyBytes(layout.keys?.[i]);
      this.#remove(left[i]);
    }
  }

  /** Fills a vacancy with a removed container, if it suits the place and leaves `bytes` within `maxBytes`. */
  move(slot: Slot, parent: Slot, index: number, maxBytes: number): boolean {
    const bytes = this.bytes + weigh(slot, this.depthLeft(parent));
    if (slot.parent || slot.layout.rules !== rulesAt(parent, index) || bytes > maxBytes) return false;
    this.bytes = bytes;
    slot.index = index;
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

  #remove(cell: Cell): void {
    this.bytes -= weigh(cell);
    if (!isSlot(cell)) return;
    cell.parent = undefined;
    if (!cell.value) this.removed.push(cell);
  }
}

function createCells(count: number): Cell[] {
  const cells = new Array<Cell>(count);
  for (let i = 0; i < count; i++) cells[i] = VACANT;
  return cells;
}
