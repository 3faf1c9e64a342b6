import { isObject } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { Draft, type DraftOwner, needsCopy, unwrap } from './draft.ts';
import { Suspects } from './inherited.ts';
import { ARRAY, type Fields, kindOf, MAP } from './kinds.ts';
import { accessKey, isSlot, type Slot } from './slot.ts';
import { type Inspect, type StateSize, Transaction } from './transaction.ts';

/** Past this many marks, searching is as quick. It also bounds memory when nothing encodes the state. */
const MAX_MARKS = 65_536;

/** What game code may have changed in one tracked collection since the last delta. */
export class Marks {
  /** The children that it has read or written. Whatever lies under them is searched. */
  keys: Set<unknown> = new Set();
  /** Whether children were added, removed or reordered. */
  reshaped = false;
  /** The slot that the marks are relative to. Unset, they say nothing, and the whole collection is searched. */
  slot: Slot | undefined;
  /** What stands in for the collection during a tick. */
  readonly standIn: Draft;
  /** An index from key to position, and the list of children that it was made from. */
  #positions = new Map<unknown, number>();
  #indexed: unknown[] | undefined;

  constructor(draft: Draft) {
    this.standIn = draft;
  }

  /** The positions of the marked children in order, unless the collection has to be gone through whole. */
  indexesIn(slot: Slot): Int32Array | undefined {
    const { kind, children, target } = slot;
    if (this.reshaped || this.slot !== slot) return;
    if (kind !== ARRAY && this.#indexed !== children) {
      this.#indexed = children;
      this.#positions = new Map(children.map((_, index) => [accessKey(slot, index), index]));
    }
    const indexes = new Int32Array(this.keys.size);
    let count = 0;
    for (const key of this.keys) {
      const index = (kind === ARRAY ? +(key as string) : this.#positions.get(key)) ?? -1;
      if (!(index in children)) return;
      const child = children[index];
      // An array with another object in a marked place has probably been sorted.
      if (kind === ARRAY && isSlot(child) && child.target !== target?.[index]) return;
      indexes[count++] = index;
    }
    return indexes.sort();
  }

  /** Whether nothing under `child` can have changed. */
  isUntouched(child: Slot): boolean {
    return !this.keys.has(markKey(child));
  }
}

/** A proxy is told an array's indexes as strings. */
function markKey({ parent, index }: Slot): unknown {
  return parent?.kind === ARRAY ? `${index}` : accessKey(parent as Slot, index);
}

/** `structuredClone` takes no Proxy, and its own error does not say what to do. */
function explain(error: unknown): unknown {
  return (error as Error | undefined)?.name === 'DataCloneError' ? needsCopy(error) : error;
}

/**
 * Runs game code on the state. It undoes failed actions, and tells an Encoder where in the tracked collections
 * to look. With tracked paths, all writes to the state have to happen inside `run` or `transact`.
 */
export class Tracker {
  /** The state's size, which the Encoder sets after each delta. With no Encoder there is no limit. */
  readonly size: StateSize = { bytes: 0, maxBytes: Infinity };
  /** Is shown each new object that an action stores. */
  inspect: Inspect | undefined;
  #paths: string[][];
  #maxDepth: number;
  #marks = new Map<unknown, Marks>();
  /** The slots that stand for each live object, and the groups of more than one. */
  #slots = new WeakMap<object, Slot[]>();
  #aliases = new Set<Slot[]>();
  /** The inherited names in any text so far. A tick reads most of the state unseen, so it is wary of them all. */
  #met: string[] = [];
  #owner: DraftOwner = {
    suspects: new Suspects(),
    reveal: (value) => value,
    // A tracked collection that is stored in another loses its proxy, and can then be written to unseen.
    wrote: (_parent, _key, value) => this.#distrust(unwrap(value)),
    mark: (collection, key, reshaped) => {
      const marks = this.#marks.get(collection);
      if (!marks?.slot) return;
      marks.reshaped ||= !!reshaped;
      // The Encoder reaches a Map's values by key, but not what is inside a key.
      if (isObject(key) || marks.keys.add(key).size > MAX_MARKS) marks.slot = undefined;
    },
  };

  /** Each path is dotted, may have `*`, and names a plain object, an array or a Map. */
  constructor(trackedPaths: readonly string[] | undefined, limits: { maxDepth: number }) {
    this.#paths = (trackedPaths ?? []).map((path) => path.split('.'));
    this.#maxDepth = limits.maxDepth;
  }

  /** Notes that the running game code is given `value`, which may hold a player's text. Returns it. */
  suspect<T>(value: T): T {
    if (this.#paths.length) this.#met = new Suspects().inheritedIn([this.#met, value]);
    return this.#owner.suspects.note(value);
  }

  /**
   * Runs tick code. Only the tracked collections themselves are proxies; their children are the real objects.
   * A proxy that the tick stores at some other path stays there, and goes on working.
   */
  run<T, R>(state: T, fn: (state: T) => R): R {
    this.#owner.suspects = new Suspects();
    if (!this.#paths.length) return fn(state);
    this.#owner.suspects.note(this.#met);
    const places = this.#watch(state);
    for (const [parent, key] of places) {
      const marks = this.#marks.get(unwrap(parent[key])) as Marks;
      marks.standIn.mirror();
      if (!Reflect.set(parent, key, marks.standIn.proxy)) marks.slot = undefined;
    }
    try {
      return fn(state);
    } catch (error) {
      throw DEV ? explain(error) : error;
    } finally {
      // The tick may have copied a proxy into a new parent.
      for (const [parent, key] of [...places, ...this.#find(state)]) {
        if (parent[key] !== unwrap(parent[key])) Reflect.set(parent, key, unwrap(parent[key]));
      }
    }
  }

  /**
   * Runs an action on a draft of the state. If it throws, writes a value that cannot travel or outgrows the size limit,
   * all its writes are undone. The state keeps copies of the new objects that it stores.
   */
  transact<T, R>(state: T, fn: (draft: T) => R): R {
    if (this.#paths.length) this.#watch(state);
    this.#owner.suspects = new Suspects();
    const transaction = new Transaction(this.#owner, this.#maxDepth, this.inspect);
    try {
      const result = fn(transaction.reveal(state) as T);
      transaction.commit(unwrap(state), this.size);
      return result;
    } catch (error) {
      transaction.rollBack();
      throw DEV ? explain(error) : error;
    } finally {
      // This may have been a hook within a tick, which now goes on.
      this.#owner.suspects.note(this.#met);
    }
  }

  /** For the Encoder: the marks of a tracked collection. */
  marksFor(collection: object): Marks | undefined {
    return this.#marks.size ? this.#marks.get(collection) : undefined;
  }

  /** For the Encoder: `slot` has a new live object, which the state may also hold somewhere else. */
  notice(slot: Slot): void {
    if (!this.#paths.length) return;
    const target = unwrap(slot.target as Fields);
    const group = this.#slots.get(target);
    this.#distrust(target);
    if (!group) this.#slots.set(target, [slot]);
    else if (!group.includes(slot)) {
      group.push(slot);
      this.#aliases.add(group);
    }
  }

  /** For the Encoder: marks each object that is held twice, since a write by the other way leaves no mark. */
  markAliases(holder: Slot): void {
    for (const group of this.#aliases) {
      let count = 0;
      for (const slot of group) {
        let top = slot;
        while (top.parent) top = top.parent;
        if (top === holder && this.#slots.get(unwrap(slot.target as Fields)) === group) group[count++] = slot;
      }
      group.length = count;
      if (count < 2) this.#aliases.delete(group);
      for (let slot of count < 2 ? [] : group) {
        this.#distrust(slot.target);
        for (; slot.parent; slot = slot.parent) this.#owner.mark(slot.parent.target as Fields, markKey(slot));
      }
    }
  }

  /** For the Encoder: every marked change has been encoded. */
  reset(): void {
    for (const marks of this.#marks.values()) {
      marks.keys.clear();
      marks.reshaped = false;
    }
  }

  /** If this is a tracked collection, has it searched whole next time. */
  #distrust(collection: unknown): void {
    const marks = this.#marks.get(collection);
    if (marks) marks.slot = undefined;
  }

  /** Where the tracked collections are now. */
  #find(state: unknown): [parent: Fields, key: string][] {
    const places: [Fields, string][] = [];
    const descend = (parent: unknown, [step, ...rest]: string[]): void => {
      if (kindOf(parent) > ARRAY) return;
      for (const key of step === '*' ? Object.keys(parent as Fields) : [step]) {
        const child = unwrap((parent as Fields)[key]);
        const kind = kindOf(child);
        if (rest.length) descend(child, rest);
        else if (kind <= ARRAY || kind === MAP) places.push([parent as Fields, key]);
      }
    };
    for (const path of this.#paths) descend(state, path);
    return places;
  }

  /** Keeps marks for exactly the collections that are at the tracked paths now. */
  #watch(state: unknown): [parent: Fields, key: string][] {
    const places = this.#find(state);
    const before = this.#marks;
    this.#marks = new Map();
    for (const [parent, key] of places) {
      const raw = unwrap(parent[key]) as Fields;
      const marks = before.get(raw);
      // A tick may have frozen the proxy.
      const isUsable = marks && Object.isExtensible(marks.standIn.proxy);
      this.#marks.set(raw, isUsable ? marks : new Marks(new Draft(raw, kindOf(raw), this.#owner, [])));
    }
    return places;
  }
}
