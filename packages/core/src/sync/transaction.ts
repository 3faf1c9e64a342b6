import { isObject } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { refuseBypasses } from './bypass.ts';
import { backUp, Draft, type DraftOwner, unwrap } from './draft.ts';
import type { Suspects } from './inherited.ts';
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
  SET,
  TYPED_ARRAY,
} from './kinds.ts';
import { copyLeaf, leafBytes } from './leaf.ts';
import { keyBytes, SLOT_BYTES } from './slot.ts';
import { draftOf } from './stand-ins.ts';

/** An array's length costs its maker nothing, so one that is longer than this is not gone through. */
const MAX_KEPT_ITEMS = 1_000_000;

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

/** Is shown an object, and the keys to it from the word `state`. */
export type Inspect = (value: object, kind: number, path: readonly unknown[]) => void;

/**
 * The writes of one action: all kept, or all undone.
 *
 * An object that the action stores may be a module's constant, which other matches store too. While the action runs it
 * stays itself, as in plain code. At the end the state takes a copy, and the object is put back as it came.
 */
export class Transaction implements DraftOwner {
  readonly undo: (() => void)[] = [];
  readonly mark: DraftOwner['mark'];
  readonly suspects: Suspects;
  ended = false;
  /** The state's objects that game code has met. One with no Draft is given to it as it is. */
  #drafts = new Map<unknown, Draft | undefined>();
  /** The objects that game code has brought in, each with the step that puts it back. */
  #brought = new Map<unknown, (() => void) | undefined>();
  #writes: [parent: Draft, key: unknown, value: unknown][] = [];
  /** The bytes of the keys and leaves written. Nothing is taken off for what they replaced. */
  #growth = 0;
  #maxDepth: number;
  #inspect: Inspect | undefined;

  constructor({ mark, suspects }: DraftOwner, maxDepth: number, inspect?: Inspect) {
    this.mark = mark;
    this.suspects = suspects;
    this.#maxDepth = maxDepth;
    if (DEV) this.#inspect = inspect;
  }

  reveal(value: unknown, parent?: Draft, key?: unknown): unknown {
    const raw = unwrap(value) as Fields;
    if (!this.#drafts.has(raw) && !this.#brought.has(raw)) {
      const kind = kindOf(raw);
      let draft: Draft | undefined;
      if (kind <= MAP) {
        const step = parent?.kind === ARRAY ? Number(String(key)) : key;
        draft = new Draft(raw, kind, this, parent ? [...parent.path, step] : ['state'], parent);
      } else if (kind === DATE || kind === TYPED_ARRAY) this.undo.push(backUp(raw, kind));
      this.#drafts.set(raw, draft);
      draft?.mirror();
    }
    return this.#drafts.get(raw)?.proxy ?? raw;
  }

  wrote(parent: Draft, key: unknown, value: unknown, held?: boolean): void {
    const kind = kindOf(value);
    this.#bring(value);
    if (isObject(value) || kind === INVALID) this.#writes.push([parent, key, unwrap(value)]);
    else this.#growth += leafBytes(kind, value);
    // A Map's key is a value of its own.
    if (!held) this.#growth += SLOT_BYTES + keyBytes(key) + leafBytes(kindOf(key), key);
  }

  /** Checks what was written, and puts copies with no drafts in its place. If this throws, nothing is committed. */
  commit(state: unknown, size: StateSize): void {
    if (DEV) refuseBypasses(this.#drafts);
    const bytes = this.#checkSize(state, size);
    const copies = new Map<unknown, unknown>();
    const holders = this.#writes.length ? this.#settle(copies) : [];
    this.#end(true);
    size.bytes = bytes;
    for (const { raw, kind } of holders) {
      const items = itemsOf(raw, kind).map((item) => copies.get(item) ?? item);
      refill(raw, kind, items);
    }
  }

  /** Puts the state back as it was. */
  rollBack(): void {
    for (const step of this.undo.reverse()) step();
    this.#end(false);
  }

  #bring(value: unknown): void {
    if (!isObject(value) || draftOf(value) || this.#drafts.has(value) || this.#brought.has(value)) return;
    const kind = kindOf(value);
    const items = kind <= MAP ? itemsOf(value, kind) : [];
    const isSound = kind !== INVALID && items.length < MAX_KEPT_ITEMS;
    this.#brought.set(value, isSound ? backUp(value, kind) : undefined);
    if (isSound) for (const item of items) this.#bring(item);
  }

  #end(kept: boolean): void {
    for (const draft of this.#drafts.values()) draft?.end(kept);
    this.ended = true;
    for (const putBack of this.#brought.values()) {
      try {
        putBack?.();
      } catch {
        // Game code has frozen it since, which it would not do to a constant that it changes.
      }
    }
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
   * Checks the written objects, and replaces each new one by its copy, which it enters in `copies`. Returns the Sets
   * and Maps that hold one as a key, where it cannot be replaced in its place.
   */
  #settle(copies: Map<unknown, unknown>): Set<Draft> {
    const holders = new Set<Draft>();
    const checkedAt = new Map<unknown, number>();
    let path: unknown[];
    let ancestors: unknown[];

    const settle = (item: unknown, key: unknown, inNew?: boolean): unknown => {
      const value = unwrap(item);
      const kind = kindOf(value);
      const depth = path.push(key);
      if (kind === INVALID || (kind <= MAP && ancestors.includes(value))) throw refuse('invalid-value', path);
      const isNew =
        isObject(value) && value === item && !this.#drafts.has(value) && (inNew || this.#brought.has(value));
      // A copy is not frozen, so each place that holds a frozen object gets its own.
      const isCopied = isNew && !(copies.has(value) && Object.isExtensible(value));
      // A tracked collection that is also stored here can be written to unseen.
      if (kind <= MAP) this.mark(value as Fields, value);
      else if (isCopied) copies.set(value, copyLeaf(kind, value));
      // What was in the state already is sound, and can neither close a cycle nor be too deep unless it sinks.
      const draft = this.#drafts.get(value);
      if (kind <= MAP && (isCopied || depth > (checkedAt.get(value) ?? draft?.path.length ?? 0))) {
        if (depth > this.#maxDepth) throw refuse('too-deep', path);
        checkedAt.set(value, depth);
        ancestors.push(value);
        draft?.deleteNow();
        const keys = keysOf(value, kind);
        const items = itemsOf(value, kind);
        const raws = items.map((each, i) => settle(each, keys ? keys[i] : kind === MAP ? items[i & ~1] : i, isNew));
        if (isCopied) {
          if (DEV) this.#inspect?.(value, kind, path);
          copies.set(value, createContainer(kind, raws, keys));
        }
        ancestors.pop();
      }
      path.pop();
      return copies.get(value) ?? value;
    };

    for (const [parent, key, value] of this.#writes) {
      const { raw, kind, drift } = parent;
      const index = kind === ARRAY ? Number(String(key)) : Number.NaN;
      path = [...parent.path];
      ancestors = [raw];
      if (index >= 0) {
        for (let at = Math.max(0, index - drift); at <= index + drift; at++) {
          if (raw[at] === value) raw[at] = settle(value, at);
        }
      } else if (parent.holds(key)) {
        if (kind > ARRAY && !Object.is(settle(key, key), key)) holders.add(parent);
        if (kind !== SET) parent.put(key, settle(readEntry(raw, kind, key), key));
      }
    }
    return holders;
  }
}
