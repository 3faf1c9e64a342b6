import { isObject } from '../base/collections.ts';
import type { BatonError } from '../base/errors.ts';
import {
  ARRAY,
  type Fields,
  FLOAT,
  INVALID,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  type Refusal,
  refuse,
  TYPED_ARRAY,
  UNDEFINED,
} from './kinds.ts';
import { copyLeaf, leafBytes } from './leaf.ts';
import { FLOAT_AT_REST, motionsOf } from './motion.ts';
import { toSteps } from './numbers.ts';
import type { CodecOptions, Shadow } from './shadow.ts';
import {
  accessKey,
  type Cell,
  floatListOf,
  hasPrecision,
  NO_STEPS,
  rulesAt,
  SLOT_BYTES,
  type Slot,
  scaleAt,
} from './slot.ts';
import type { Tracker } from './tracker.ts';

/** An Encoder's options. */
export interface EncoderOptions extends CodecOptions {
  /** Says what game code has touched under its tracked paths. Give one tracker to one Encoder. */
  tracker?: Tracker;
  /**
   * For views. The shadow then keeps no hold of the state's objects from one delta to the next, so the bytes depend on
   * the values alone, and cannot show a shuffle of things that look alike.
   */
  byValue?: boolean;
  /** Told of a value that cannot travel, once for as long as the state has such values. */
  onError(error: BatonError): void;
}

/** A thousand entities with the same fault are not a thousand pieces of news. */
const MAX_REPORTS = 8;

/** Takes the host's values into the shadow, and refuses those that cannot travel. */
export class Capture {
  #shadow: Shadow;
  #options: EncoderOptions;
  #reported = new Set<string>();
  #errors: BatonError[] = [];
  #refused = false;
  /** The contents of the container that `admit` saw last. */
  #keys: string[] | undefined;
  #items: unknown[] = [];

  constructor(shadow: Shadow, options: EncoderOptions) {
    this.#shadow = shadow;
    this.#options = options;
  }

  /** Makes `slot` stand for the live object `target`. */
  bind(slot: Slot, target: Fields): void {
    slot.target = target;
    this.#options.tracker?.notice(slot);
  }

  /** Ends the work on `slot` for this delta. */
  release(slot: Slot): void {
    if (this.#options.byValue) slot.target = undefined;
  }

  /** The kind that `value` travels as in the child of `parent` at `index`: UNDEFINED if it is refused. */
  admit(parent: Slot, index: number, value: unknown): number {
    let kind = kindOf(value);
    if (kind === TYPED_ARRAY && floatListOf(value) && hasPrecision(rulesAt(parent, index))) kind = ARRAY;
    let valid = kind !== INVALID;
    let bytes = leafBytes(kind, value);
    if (kind <= MAP) {
      for (let above: Slot | undefined = parent; above; above = above.parent) valid &&= above.target !== value;
      // In a view, a cycle just ends.
      if (!valid && this.#options.byValue) return UNDEFINED;
      try {
        this.#keys = keysOf(value, kind);
        this.#items = itemsOf(value, kind);
        bytes = this.#items.length * SLOT_BYTES;
        for (const key of this.#keys ?? []) bytes += key.length;
      } catch {
        valid = false;
      }
    }
    if (!valid) this.refuse('invalid-value', parent, index);
    else if (kind <= MAP && this.#shadow.depthLeft(parent) < 1) this.refuse('too-deep', parent, index);
    else if (this.hasRoom(parent, index, bytes)) return kind;
    return UNDEFINED;
  }

  /** Whether the state may grow by `bytes` in the child of `parent` at `index`. If not, that is reported. */
  hasRoom(parent: Slot, index: number, bytes: number): boolean {
    const fits = bytes <= 0 || this.#shadow.bytes + bytes <= this.#options.maxBytes;
    if (!fits) this.refuse('too-large', parent, index);
    return fits;
  }

  /** Fills the vacant child of `parent` at `index` with `value`, in depth. */
  fill(parent: Slot, index: number, value: unknown): void {
    const shadow = this.#shadow;
    const kind = this.admit(parent, index, value);
    shadow.bytes += leafBytes(kind, value);
    if (kind === FLOAT) {
      const count = toSteps(value as number, scaleAt(parent, index));
      parent.children[index] = count === NO_STEPS ? FLOAT_AT_REST : count;
      if (count === NO_STEPS) motionsOf(parent)[index] = value as number;
    } else if (kind === UNDEFINED) parent.children[index] = undefined;
    else if (!isObject(value)) parent.children[index] = value as Cell;
    else {
      const items = kind <= MAP ? this.#items : [];
      const slot = shadow.createSlot(kind, parent, index, items.length, kind <= MAP ? this.#keys : undefined);
      if (kind >= ARRAY) slot.value = kind > MAP ? copyLeaf(kind, value) : floatListOf(value);
      this.bind(slot, value);
      for (let i = 0; i < slot.children.length; i++) this.fill(slot, i, items[i]);
      this.release(slot);
    }
  }

  /** Ends a pass over the state, and reports what was refused in it. */
  finish(): void {
    const { tracker, maxBytes } = this.#options;
    if (tracker) {
      tracker.size.bytes = this.#shadow.bytes;
      tracker.size.maxBytes = maxBytes;
    }
    // What was refused must be looked at again, so the tracker keeps its marks until a pass is clean.
    if (!this.#refused) {
      if (this.#reported.size) this.#reported.clear();
      tracker?.reset();
    }
    this.#refused = false;
    while (this.#errors.length) this.#options.onError(this.#errors.shift() as BatonError);
  }

  /** Notes that the child of `parent` at `index` cannot travel, to be reported by `finish`. */
  refuse(code: Refusal, parent: Slot, index: number): void {
    this.#refused = true;
    const fault = code + ((code === 'invalid-value' && parent.layout.keys?.[index]) || '');
    if (this.#reported.has(fault) || this.#reported.size >= MAX_REPORTS) return;
    this.#reported.add(fault);
    const path: unknown[] = [];
    for (; parent.parent; index = parent.index, parent = parent.parent) path.unshift(accessKey(parent, index));
    this.#errors.push(refuse(code, [this.#options.name ?? 'state', ...path]));
  }
}
