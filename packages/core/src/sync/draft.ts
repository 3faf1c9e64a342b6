import { isObject, isSameList } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { labelForConsole } from './console-label.ts';
import { readOnly, type Suspects } from './inherited.ts';
import {
  ARRAY,
  bytesOf,
  DATE,
  DRAFT,
  type Fields,
  itemsOf,
  keysOf,
  MAP,
  readEntry,
  refill,
  SET,
  setField,
} from './kinds.ts';
import { type Collection, createCollection, draftOf, methodFor } from './stand-ins.ts';

/** What a Draft reports to. */
export interface DraftOwner {
  /** The steps that take every write back, oldest first. Absent where writes are only tracked. */
  undo?: (() => void)[];
  /** Whether the action has ended, after which its drafts can only be read. */
  ended?: boolean;
  suspects: Suspects;
  /** What game code gets for `value`, which it read from `parent` under `key`. */
  reveal(value: unknown, parent: Draft, key: unknown): unknown;
  /** Game code has stored `value` in `parent` under `key`, which is new to it unless `held`. */
  wrote(parent: Draft, key: unknown, value: unknown, held?: boolean): void;
  /** The child `key` of `collection` may change; with `reshaped`, so may its keys or their order.
   * An object as `key` says that any child may. */
  mark(collection: object, key: unknown, reshaped?: boolean): void;
}

/** A Map or a Set up to this size really holds its entries, for code that goes round its methods. */
const MAX_MIRRORED = 32;

/** The memory that each typed array is backed up in. Getting it anew would cost ten times as much as the copy. */
const spares = new WeakMap<object, Uint8Array>();

/** The state's own object behind a draft. Anything else is passed through. */
export function unwrap<T>(value: T): T {
  return (draftOf(value)?.raw as T) ?? value;
}

/** The error for what a draft cannot do. */
export function needsCopy(cause?: unknown): BatonError {
  return DEV
    ? new BatonError('invalid-game', 'A draft of the state cannot do that. Use context.copy(value).', { cause })
    : new BatonError('invalid-game', '');
}

/** Returns a function that puts an object's own contents back as they are now. */
export function backUp(target: Fields, kind: number): () => void {
  if (kind === DATE) {
    const time = +target;
    return () => (target as unknown as Date).setTime(time);
  }
  if (kind > MAP) {
    const bytes = spares.get(target) ?? bytesOf(target).slice();
    spares.set(target, bytes);
    bytes.set(bytesOf(target));
    return () => bytesOf(target).set(bytes);
  }
  const keys = keysOf(target, kind);
  const items = itemsOf(target, kind).slice();
  return () =>
    (isSameList(itemsOf(target, kind), items) && isSameList(keysOf(target, kind), keys)) ||
    refill(target, kind, items, keys);
}

const label = DEV ? labelForConsole : undefined;

/** Stands in for one container while game code runs. Writes go straight through, and are reported. */
export class Draft implements ProxyHandler<Fields> {
  readonly raw: Fields;
  readonly kind: number;
  /** What game code gets. */
  readonly proxy: Fields;
  /** The keys by which game code first came here, and the draft that it came from. */
  readonly path: unknown[];
  readonly parent: Draft | undefined;
  /** In an array: the furthest that splices may have moved an item from where it was written. */
  drift = 0;
  /** Whether game code has frozen or sealed the proxy, as immer does. Its target then holds what it holds. */
  sealed = false;
  #owner: DraftOwner;
  /**
   * Keys that game code has deleted and the container still has. Putting a key back in its place takes a copy
   * of the whole container, so deleting waits until the action has succeeded, or lists the keys anyway.
   */
  #deleted: Set<unknown> | undefined;
  #backedUp = false;

  constructor(raw: Fields, kind: number, owner: DraftOwner, path: unknown[], parent?: Draft) {
    this.raw = raw;
    this.kind = kind;
    this.path = path;
    this.parent = parent;
    this.#owner = owner;
    // The target is a stranger, so that freezing the proxy leaves the state alone.
    const target = (kind === ARRAY ? [] : {}) as Fields;
    label?.(target, raw);
    this.proxy = kind > ARRAY ? createCollection(this) : new Proxy(target, this);
  }

  /** Fills a Map's or a Set's stand-in. A large one gets only a symbol, which makes `structuredClone` refuse it. */
  mirror(): void {
    const raw = this.raw as unknown as Collection;
    if (this.kind <= ARRAY) return;
    const show = (value: unknown, key: unknown): unknown =>
      isObject(value) ? this.#owner.reveal(value, this, key) : value;
    raw.clear.call(this.proxy);
    if (raw.size > MAX_MIRRORED) this.put(DRAFT, raw, this.proxy);
    else
      for (const [key, value] of raw.entries())
        this.holds(key) && this.put(show(key, key), show(value, key), this.proxy);
  }

  get(_: Fields, key: string | symbol): unknown {
    const { raw, kind } = this;
    if (key === DRAFT) return this;
    if (key === '__proto__' && (kind > ARRAY || !this.holds(key))) return undefined;
    let value = kind < ARRAY && this.#deleted?.has(key) ? Object.getPrototypeOf(raw)?.[key] : raw[key];
    if (kind > ARRAY) {
      if (key === 'size') return value - (this.#deleted?.size ?? 0);
      if (typeof value !== 'function') return value;
    }
    if (typeof value !== 'function') return this.#reveal(value, key);
    // Through the traps, these three would read and write every later item of an array.
    const shifts = kind === ARRAY && (key === 'shift' || key === 'unshift' || key === 'splice');
    if (shifts || (kind > ARRAY && !(key in {}))) value = methodFor(value);
    if (typeof key !== 'string' || !this.#owner.suspects.has(key)) return value;
    return key === 'constructor' && kind < ARRAY ? undefined : readOnly(value);
  }

  set(target: Fields, key: string | symbol, value: unknown): boolean {
    if (this.sealed && !Reflect.set(target, key, value)) return false;
    this.#assign(key, value);
    return true;
  }

  defineProperty(target: Fields, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const hasValue = 'value' in descriptor;
    if (this.sealed) {
      if (!Reflect.defineProperty(target, key, descriptor)) return false;
    } else if (!hasValue || descriptor.configurable === false) throw needsCopy();
    if (hasValue) this.#assign(key, descriptor.value);
    return true;
  }

  deleteProperty(target: Fields, key: string | symbol): boolean {
    if (this.sealed && !Reflect.deleteProperty(target, key)) return false;
    this.#delete(key);
    return true;
  }

  /** It lasts for as long as the proxy does. The next host would not get a frozen object either. */
  preventExtensions(target: Fields): boolean {
    if (this.sealed) return true;
    label?.(target);
    Object.setPrototypeOf(target, this.getPrototypeOf());
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(this.proxy));
    this.sealed = true;
    return Reflect.preventExtensions(target);
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.raw);
  }

  setPrototypeOf(): never {
    throw needsCopy();
  }

  has(_: Fields, key: string | symbol): boolean {
    return this.#deleted?.has(key) ? !!this.getPrototypeOf() && key in {} : key in this.raw;
  }

  ownKeys(): (string | symbol)[] {
    this.deleteNow();
    const keys = Reflect.ownKeys(this.raw);
    return this.kind < ARRAY ? this.#owner.suspects.note(keys) : keys;
  }

  getOwnPropertyDescriptor(target: Fields, key: string | symbol): PropertyDescriptor | undefined {
    if (this.sealed) return Reflect.getOwnPropertyDescriptor(target, key);
    if (!this.holds(key)) return undefined;
    const isField = this.kind < ARRAY || key !== 'length';
    return { value: this.#reveal(this.raw[key], key), writable: true, enumerable: isField, configurable: isField };
  }

  /** Whether the container has `key`, as game code sees it. */
  holds(key: unknown): boolean {
    const { raw, kind } = this;
    if (this.#deleted?.has(key)) return false;
    return kind > ARRAY ? (raw as unknown as Collection).has(key) : Object.hasOwn(raw, key as string);
  }

  /** Carries out the deletions that were put off, or forgets them. */
  end(kept: boolean): void {
    if (kept) for (const key of this.#deleted ?? []) this.#drop(key);
    this.#deleted = undefined;
  }

  /** Carries out the deletions that were put off, in a way that can be undone. */
  deleteNow(): void {
    if (this.#deleted && !this.#backedUp) {
      this.#owner.undo?.push(backUp(this.raw, this.kind));
      this.#backedUp = true;
    }
    this.end(true);
  }

  /** Stores a value, and tells no one. */
  put(key: unknown, value: unknown, target: Fields = this.raw): void {
    const collection = this.raw as unknown as Collection;
    if (this.kind > ARRAY) (this.kind === SET ? collection.add : collection.set).call(target, key, value);
    else setField(target, key as string, value);
  }

  /** Does the work of a method of a Map or a Set, or of an array's `shift`, `unshift` or `splice`. */
  call(name: string, args: unknown[]): unknown {
    const raw = this.raw as unknown as Collection;
    const { proxy, kind } = this;
    const [given, second] = args;
    const key = unwrap(given);
    switch (name) {
      case 'shift':
        return this.#splice([0, 1])[0];
      case 'unshift':
        return this.#splice([0, 0, ...args]) && this.raw.length;
      case 'splice':
        return this.#splice(args);
      case 'has':
        return this.holds(key);
      case 'get':
        return this.holds(key) ? this.#reveal(raw.get(key), key) : undefined;
      case 'add':
      case 'set':
        this.#write(given, kind === SET ? given : second);
        return proxy;
      case 'delete':
        return this.#delete(key);
      case 'clear':
        for (const each of raw.keys()) this.#delete(each);
        return;
      case 'forEach':
        for (const [each, value] of this.#iterate('entries') as Iterable<unknown[]>) {
          (given as (...args: unknown[]) => void).call(second, value, each, proxy);
        }
        return;
      case 'keys':
      case 'values':
      case 'entries':
        // Leaving a loop closes a generator, but not a real collection's iterator.
        return Object.defineProperty(this.#iterate(name), 'return', {});
    }
    if (name.startsWith('getOrInsert')) {
      if (!this.holds(key)) this.#write(given, typeof second === 'function' ? second(given) : second);
      return this.call('get', args);
    }
    // Newer methods of a Set, such as `union`, only read: they run on a copy that holds drafts.
    return (this.raw[name] as () => unknown).apply(new Set(proxy as never), args as []);
  }

  #reveal(value: unknown, key: unknown): unknown {
    if (!isObject(value)) return this.#owner.suspects.note(value);
    this.#owner.mark(this.raw, key);
    return this.#owner.reveal(value, this, key);
  }

  #drop(key: unknown): void {
    if (this.kind > ARRAY) (this.raw as unknown as Collection).delete(key);
    else delete this.raw[key as string];
  }

  #checkOpen(): void {
    if (!this.#owner.ended) return;
    throw new BatonError('invalid-game', DEV ? 'Game code wrote to the state after it had returned.' : '');
  }

  #assign(key: string | symbol, value: unknown): void {
    const array = this.raw as unknown as unknown[];
    const length = this.kind === ARRAY ? array.length : -1;
    if (length < 0 || key !== 'length') this.#write(key, value);
    else if (value !== length) {
      this.#checkOpen();
      for (let i = length; i-- > (value as number); ) this.#delete(`${i}`);
      this.#owner.mark(array, key, true);
      array.length = value as number;
    }
    if (length < 0 || array.length === length) return;
    this.#owner.undo?.push(() => setField(this.raw, 'length', length));
    // Holes count against the size limit.
    const holes = array.length - length - +(key !== 'length');
    if (holes > 0) this.#owner.wrote(this, 'length', new Array(holes));
  }

  #write(givenKey: unknown, value: unknown): void {
    this.#checkOpen();
    const key = unwrap(givenKey);
    if (this.#deleted?.has(key)) this.deleteNow();
    const held = this.holds(key);
    const old = readEntry(this.raw, this.kind, key);
    this.put(key, unwrap(value));
    this.#owner.undo?.push(() => (held ? this.put(key, old) : this.#drop(key)));
    this.#owner.mark(this.raw, key, !held);
    this.#owner.wrote(this, key, value, held);
    if (isObject(givenKey)) this.#owner.wrote(this, key, givenKey);
    this.mirror();
  }

  #delete(key: unknown): boolean {
    this.#checkOpen();
    const { raw, kind } = this;
    if (!this.holds(key)) return false;
    this.#owner.mark(raw, key, true);
    // A backup has no symbol keys, and an object that is frozen must refuse now.
    const canWait = kind < ARRAY ? typeof key === 'string' && Object.isExtensible(raw) : kind > ARRAY;
    if (canWait && this.#owner.undo && !this.#backedUp) {
      this.#deleted ??= new Set();
      this.#deleted.add(key);
    } else {
      const old = readEntry(raw, kind, key);
      this.#drop(key);
      this.#owner.undo?.push(() => this.put(key, old));
    }
    this.mirror();
    return true;
  }

  #splice(args: unknown[]): unknown[] {
    this.#checkOpen();
    const array = this.raw as unknown as unknown[];
    const from = Math.trunc(args[0] as number) || 0;
    const start = from < 0 ? Math.max(array.length + from, 0) : Math.min(from, array.length);
    const added = args.slice(2);
    const removed = array.splice(...(args.map(unwrap) as [number, number]));
    this.#owner.undo?.push(() => {
      const rest = removed.concat(array.splice(start).slice(added.length));
      array.length = start + rest.length;
      // This leaves the holes as they were.
      rest.forEach((item, i) => {
        array[start + i] = item;
      });
    });
    this.drift += Math.abs(added.length - removed.length);
    this.#owner.mark(array, array, true);
    for (const [i, item] of added.entries()) this.#owner.wrote(this, start + i, item);
    return removed.map((item, i) => this.#reveal(item, start + i));
  }

  *#iterate(what: string): Generator<unknown> {
    this.deleteNow();
    for (const [key, value] of (this.raw as unknown as Collection).entries()) {
      if (this.#deleted?.has(key)) continue;
      const shownKey = this.#reveal(key, key);
      const shownValue = what === 'keys' ? shownKey : this.#reveal(value, key);
      yield what === 'entries' ? [shownKey, shownValue] : shownValue;
    }
  }
}
