import { isObject } from '../base/collections.ts';
import type { BatonError } from '../base/errors.ts';
import {
  type Fields,
  FLOAT,
  INVALID,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  type Refusal,
  refuse,
  STEPS,
  UNDEFINED,
} from './kinds.ts';
import { copyLeaf, leafBytes } from './leaf.ts';
import { NO_STEPS, toSteps } from './numbers.ts';
import type { CodecOptions, Shadow } from './shadow.ts';
import { accessKey, rulesAt, SLOT_BYTES, type Slot } from './slot.ts';
import type { Tracker } from './tracker.ts';

/** An Encoder's options. */
export interface EncoderOptions extends CodecOptions {
  /** Says what game code has touched under its tracked paths. Give one tracker to one Encoder. */
  tracker?: Tracker;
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

  /** The kind that `value` travels as in `slot`: UNDEFINED if it is refused. */
  admit(slot: Slot, value: unknown): number {
    const kind = kindOf(value);
    let valid = kind !== INVALID;
    let bytes = leafBytes(kind, value);
    if (kind <= MAP) {
      for (let above = slot.parent; above; above = above.parent) valid &&= above.target !== value;
      try {
        this.#keys = keysOf(value, kind);
        this.#items = itemsOf(value, kind);
        bytes = this.#items.length * SLOT_BYTES;
        for (const key of this.#keys ?? []) bytes += key.length;
      } catch {
        valid = false;
      }
    }
    if (!valid) this.refuse('invalid-value', slot);
    else if (kind <= MAP && this.#shadow.depthLeft(slot.parent as Slot) < 1) this.refuse('too-deep', slot);
    else if (this.hasRoom(slot, bytes)) return kind;
    return UNDEFINED;
  }

  /** Whether the state may grow by `bytes` at `slot`. If not, that is reported. */
  hasRoom(slot: Slot, bytes: number): boolean {
    const fits = bytes <= 0 || this.#shadow.bytes + bytes <= this.#options.maxBytes;
    if (!fits) this.refuse('too-large', slot);
    return fits;
  }

  /** Fills the vacant child of `parent` at `index` with `value`, in depth. */
  fill(parent: Slot, index: number, value: unknown): void {
    const slot = parent.children[index];
    const kind = this.admit(slot, value);
    slot.kind = kind;
    slot.rules = rulesAt(parent, index);
    if (kind === UNDEFINED) return;
    if (isObject(value)) this.bind(slot, value);
    if (kind <= MAP) {
      const keys = this.#keys;
      const items = this.#items;
      slot.children = new Array(items.length);
      for (let i = 0; i < items.length; i++) slot.children[i] = this.#shadow.createSlot(slot, keys ? keys[i] : i);
      for (let i = 0; i < items.length; i++) this.fill(slot, i, items[i]);
      return;
    }
    const count = kind === FLOAT ? toSteps(value as number, slot.rules.value) : NO_STEPS;
    if (count === NO_STEPS) slot.value = copyLeaf(kind, value);
    else {
      slot.kind = STEPS;
      slot.value = count;
    }
    this.#shadow.bytes += leafBytes(kind, value);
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

  /** Notes that the value at `slot` cannot travel, to be reported by `finish`. */
  refuse(code: Refusal, slot: Slot): void {
    this.#refused = true;
    const fault = code + (code === 'invalid-value' && typeof slot.key === 'string' ? slot.key : '');
    if (this.#reported.has(fault) || this.#reported.size >= MAX_REPORTS) return;
    this.#reported.add(fault);
    const path: unknown[] = [];
    for (; slot.parent?.parent; slot = slot.parent) path.unshift(accessKey(slot));
    this.#errors.push(refuse(code, [this.#options.name ?? 'state', ...path]));
  }
}
