import { isObject } from '../base/collections.ts';
import { backUp, Draft, type DraftOwner, unwrap } from './draft.ts';
import {
  ARRAY,
  createContainer,
  DATE,
  type Fields,
  INVALID,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  readEntry,
  refill,
  refuse,
  TYPED_ARRAY,
} from './kinds.ts';
import { leafBytes } from './leaf.ts';
import { keyBytes, SLOT_BYTES } from './slot.ts';

/** A typed array up to this size is copied when first read, and game code gets the real one. */
const MAX_COPIED_BYTES = 16_384;

/** What the state counts against its limit: at most `bytes`, as far as deltas and actions have shown. */
export interface StateSize {
  bytes: number;
  maxBytes: number;
}

/** Whether a draft's object is still where game code found it. */
function isInPlace({ parent, path, raw }: Draft): boolean {
  const key = path.at(-1);
  return !parent || (parent.holds(key) && unwrap(readEntry(parent.raw, parent.kind, key)) === raw && isInPlace(parent));
}

/** The writes of one action: all kept, or all undone. */
export class Transaction implements DraftOwner {
  readonly undo: (() => void)[] = [];
  readonly mark: DraftOwner['mark'];
  ended = false;
  /** The state's objects that game code has met. One with no Draft is given to it as it is. */
  #drafts = new Map<unknown, Draft | undefined>();
  #writes: [parent: Draft, key: unknown, value: unknown][] = [];
  /** The bytes of the keys and leaves written. Nothing is taken off for what they replaced. */
  #growth = 0;
  #maxDepth: number;

  constructor(mark: DraftOwner['mark'], maxDepth: number) {
    this.mark = mark;
    this.#maxDepth = maxDepth;
  }

  reveal(value: unknown, parent?: Draft, key?: unknown): unknown {
    const raw = unwrap(value) as Fields;
    if (!this.#drafts.has(raw)) {
      const kind = kindOf(raw);
      let draft: Draft | undefined;
      if (kind <= MAP || (kind === TYPED_ARRAY && (raw.byteLength as number) > MAX_COPIED_BYTES)) {
        const step = parent?.kind === ARRAY ? Number(key) : key;
        draft = new Draft(raw, kind, this, parent ? [...parent.path, step] : ['state'], parent);
      } else if (kind === DATE || kind === TYPED_ARRAY) this.undo.push(backUp(raw, kind));
      this.#drafts.set(raw, draft);
    }
    return this.#drafts.get(raw)?.proxy ?? raw;
  }

  wrote(parent: Draft, key: unknown, value: unknown, held?: boolean): void {
    const kind = kindOf(value);
    // An object that the action made needs no undoing, and has to stay equal to the action's own reference.
    if (isObject(value) && value === unwrap(value) && !this.#drafts.has(value)) this.#drafts.set(value, undefined);
    if (isObject(value) || kind === INVALID) this.#writes.push([parent, key, unwrap(value)]);
    else this.#growth += leafBytes(kind, value);
    // A Map's key is a value of its own.
    if (!held) this.#growth += SLOT_BYTES + keyBytes(key) + leafBytes(kindOf(key), key);
  }

  /** Checks what was written and takes the drafts out of it. If this throws, nothing is committed. */
  commit(state: unknown, size: StateSize): void {
    const bytes = this.#checkSize(state, size);
    const copies = new Map<unknown, unknown>();
    const holders = this.#writes.length ? this.#settle(copies) : [];
    this.#end(true);
    size.bytes = bytes;
    for (const { raw, kind } of holders) {
      const items = itemsOf(raw, kind).map((item) => copies.get(item) ?? item);
      refill(raw, kind, items, keysOf(raw, kind));
    }
  }

  /** Puts the state back as it was. */
  rollBack(): void {
    for (const step of this.undo.reverse()) step();
    this.#end(false);
  }

  #end(kept: boolean): void {
    for (const draft of this.#drafts.values()) draft?.end(kept);
    this.ended = true;
  }

  /** A bound on the state's new size. Only when that is over the limit is the whole state weighed. */
  #checkSize(state: unknown, { bytes, maxBytes }: StateSize): number {
    if (maxBytes === Infinity) return bytes;
    const ancestors: unknown[] = [];
    let moved: Set<unknown> | undefined = new Set();
    let total = bytes + this.#growth;
    const add = (item: unknown): void => {
      const value = unwrap(item);
      const kind = kindOf(value);
      const draft = moved && this.#drafts.get(value);
      if (draft && !moved?.has(value) && !isInPlace(draft)) return void moved?.add(value);
      total += leafBytes(kind, value);
      if (kind > MAP || ancestors.includes(value) || ancestors.length >= this.#maxDepth) return;
      const items = itemsOf(value, kind);
      total += items.length * SLOT_BYTES;
      for (const key of keysOf(value, kind) ?? []) total += key.length;
      ancestors.push(value);
      for (let i = 0; i < items.length && total <= maxBytes; i++) add(items[i]);
      ancestors.pop();
    };

    for (const [, , value] of this.#writes) add(value);
    if (total <= maxBytes || total === bytes) return total;
    for (const draft of this.#drafts.values()) draft?.deleteNow();
    moved = undefined;
    total = SLOT_BYTES;
    add(state);
    if (total > maxBytes) throw refuse('too-large', ['state']);
    return total;
  }

  /**
   * Checks the written objects, and replaces the drafts in them. A frozen one that holds drafts gets an entry in
   * `copies`; the state's containers that hold such an object are returned.
   */
  #settle(copies: Map<unknown, unknown>): Set<Draft> {
    const holders = new Set<Draft>();
    const checkedAt = new Map<unknown, number>();
    let path: unknown[];
    let ancestors: unknown[];

    const settle = (value: unknown, key: unknown): unknown => {
      const kind = kindOf(value);
      const depth = path.push(key);
      if (kind === INVALID || (kind <= MAP && ancestors.includes(value))) throw refuse('invalid-value', path);
      // A tracked collection that is also stored here can be written to unseen.
      if (kind <= MAP) this.mark(value as Fields, value);
      // What was in the state already is sound, and can neither close a cycle nor be too deep unless it sinks.
      const draft = this.#drafts.get(value);
      if (kind <= MAP && depth > (checkedAt.get(value) ?? draft?.path.length ?? 0)) {
        if (depth > this.#maxDepth) throw refuse('too-deep', path);
        checkedAt.set(value, depth);
        ancestors.push(value);
        draft?.deleteNow();
        const keys = keysOf(value, kind);
        const items = itemsOf(value, kind);
        const raws = items.map((item, i) => settle(unwrap(item), keys ? keys[i] : kind === MAP ? items[i & ~1] : i));
        if (!draft && !copies.has(value) && raws.some((raw, i) => !Object.is(raw, items[i]))) {
          if (Object.isExtensible(value)) refill(value, kind, raws, keys);
          else copies.set(value, Object.freeze(createContainer(kind, raws, keys)));
        }
        ancestors.pop();
      }
      path.pop();
      return copies.get(value) ?? value;
    };

    for (const [parent, key, value] of this.#writes) {
      const { raw, kind, drift } = parent;
      path = [...parent.path];
      ancestors = [raw];
      if (kind === ARRAY && Number(String(key)) >= 0) {
        const written = Number(key);
        let at = Math.max(0, written - drift);
        while (at <= written + drift && raw[at] !== value) at++;
        if (raw[at] === value) settle(value, at);
      } else if (parent.holds(key)) {
        if (kind === MAP) settle(key, key);
        settle(unwrap(readEntry(raw, kind, key)), key);
      }
      if (copies.has(value)) holders.add(parent);
    }
    return holders;
  }
}
