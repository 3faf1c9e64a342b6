import { isObject } from '../base/collections.ts';
import { BatonError } from '../base/errors.ts';
import {
  ARRAY,
  bytesOf,
  DATE,
  type Fields,
  itemsOf,
  keysOf,
  MAP,
  readEntry,
  refill,
  SET,
  setField,
  TYPED_ARRAY,
} from './kinds.ts';

/** What a Draft reports to. */
export interface DraftOwner {
  /** The steps that take every write back, oldest first. Absent where writes are only tracked. */
  undo?: (() => void)[];
  /** Whether the action has ended, after which its drafts can only be read. */
  ended?: boolean;
  /** What game code gets for `value`, which it read from `parent` under `key`. */
  reveal(value: unknown, parent: Draft, key: unknown): unknown;
  /** Game code has stored `value` in `parent` under `key`, which is new to it unless `held`. */
  wrote(parent: Draft, key: unknown, value: unknown, held?: boolean): void;
  /** The child `key` of `collection` may change; with `reshaped`, so may its keys or their order.
   * An object as `key` says that any child may. */
  mark(collection: object, key: unknown, reshaped?: boolean): void;
}

type Collection = Map<unknown, unknown> & Set<unknown>;

const RAW = Symbol();
/** A call takes only so many. */
const MAX_ARGUMENTS = 10_000;

/** The state's own object behind a draft. Anything else is passed through. */
export function unwrap<T>(value: T): T {
  return isObject(value) ? ((value[RAW] as T) ?? value) : value;
}

const readOnlyViews = new WeakMap<object, unknown>();

/** A built-in function that can be called, but through which nothing can be written. */
function readOnly(value: unknown): unknown {
  if (Object(value) !== value) return value;
  const target = value as ArrayConstructor;
  if (!readOnlyViews.has(target)) {
    const view = new Proxy(target, {
      get: (_, key) => readOnly(Reflect.get(target, key)),
      construct: (_, args) => new target(...args),
      set: () => false,
      deleteProperty: () => false,
    });
    readOnlyViews.set(target, view);
  }
  return readOnlyViews.get(target);
}

/** Returns a function that puts an object's own contents back as they are now. */
export function backUp(target: Fields, kind: number): () => void {
  if (kind === DATE) {
    const time = +target;
    return () => (target as unknown as Date).setTime(time);
  }
  if (kind === TYPED_ARRAY) {
    const bytes = bytesOf(target).slice();
    return () => bytesOf(target).set(bytes);
  }
  const keys = keysOf(target, kind);
  const items = itemsOf(target, kind).slice();
  return () => refill(target, kind, items, keys);
}

/** Stands in for one container while game code runs. Writes go straight through, and are reported. */
export class Draft implements ProxyHandler<Fields> {
  readonly raw: Fields;
  readonly kind: number;
  readonly proxy: Fields;
  /** The keys by which game code first came here, and the draft that it came from. */
  readonly path: unknown[];
  readonly parent: Draft | undefined;
  /** In an array: the furthest that splices may have moved an item from where it was written. */
  drift = 0;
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
    // A proxy has to give a frozen target's children as they are, which would hide writes to them.
    const thaw = kind <= ARRAY && !Object.isExtensible(raw) && Object.isFrozen(raw);
    this.proxy = new Proxy(thaw ? ((kind === ARRAY ? [...itemsOf(raw, kind)] : { ...raw }) as Fields) : raw, this);
  }

  get(_: Fields, key: string | symbol): unknown {
    const { raw, kind } = this;
    if (key === RAW) return raw;
    // A key may be a player's text, so it must not lead to a prototype.
    if ((key === '__proto__' || (key === 'constructor' && kind < ARRAY)) && !this.holds(key)) return undefined;
    if (kind === SET || kind === MAP) return this.#member(key);
    if (kind === ARRAY && (key === 'shift' || key === 'unshift' || key === 'splice'))
      return readOnly(this.#shifter(key));
    const value = this.#deleted?.has(key) ? Object.getPrototypeOf(raw)?.[key] : raw[key];
    if (kind !== TYPED_ARRAY) return typeof value === 'function' ? readOnly(value) : this.#reveal(value, key);
    if ((typeof value !== 'function' && key !== 'buffer') || key === 'constructor') return value;
    // Methods, and views of the buffer, write unseen.
    this.#backUp();
    return typeof value === 'function' ? value.bind(raw) : value;
  }

  set(_: Fields, key: string | symbol, value: unknown): boolean {
    this.#checkOpen();
    if (this.kind === ARRAY && key === 'length') {
      const array = this.raw as unknown as unknown[];
      for (let i = array.length; i-- > (value as number); ) this.#delete(`${i}`);
      const { length } = array;
      this.#owner.undo?.push(() => setField(this.raw, key, length));
      if (value !== length) this.#owner.mark(array, key, true);
      array.length = value as number;
      if (array.length > length) this.#owner.wrote(this, key, new Array(array.length - length));
    } else this.#write(key, value);
    return true;
  }

  defineProperty(target: Fields, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    return 'value' in descriptor && this.set(target, key, descriptor.value);
  }

  deleteProperty(_: Fields, key: string | symbol): boolean {
    this.#delete(key);
    return true;
  }

  /** Freezing could not be undone. */
  preventExtensions(): boolean {
    return false;
  }

  has(_: Fields, key: string | symbol): boolean {
    return key in this.raw && !this.#deleted?.has(key);
  }

  ownKeys(target: Fields): (string | symbol)[] {
    this.deleteNow();
    return Reflect.ownKeys(target);
  }

  getOwnPropertyDescriptor(target: Fields, key: string | symbol): PropertyDescriptor | undefined {
    const descriptor = this.#deleted?.has(key) ? undefined : Reflect.getOwnPropertyDescriptor(target, key);
    if (isObject(descriptor?.value)) descriptor.value = this.#reveal(descriptor.value, key);
    return descriptor;
  }

  /** Whether the container has `key`, as game code sees it. */
  holds(key: unknown): boolean {
    const { raw, kind } = this;
    if (this.#deleted?.has(key)) return false;
    return kind === SET || kind === MAP ? (raw as unknown as Collection).has(key) : Object.hasOwn(raw, key as string);
  }

  /** Carries out the deletions that were put off, or forgets them. */
  end(kept: boolean): void {
    if (kept) for (const key of this.#deleted ?? []) this.#drop(key);
    this.#deleted = undefined;
  }

  #reveal(value: unknown, key: unknown): unknown {
    if (!isObject(value)) return value;
    this.#owner.mark(this.raw, key);
    return this.#owner.reveal(value, this, key);
  }

  #put(key: unknown, value: unknown): void {
    const collection = this.raw as unknown as Collection;
    if (this.kind === SET) collection.add(key);
    else if (this.kind === MAP) collection.set(key, value);
    else setField(this.raw, key as string, value);
  }

  #drop(key: unknown): void {
    if (this.kind === SET || this.kind === MAP) (this.raw as unknown as Collection).delete(key);
    else delete this.raw[key as string];
  }

  #checkOpen(): void {
    if (this.#owner.ended) throw new BatonError('invalid-game', 'An action wrote to the state after it had returned.');
  }

  #write(givenKey: unknown, value: unknown): void {
    this.#checkOpen();
    const key = unwrap(givenKey);
    if (this.#deleted?.has(key)) this.deleteNow();
    const held = this.holds(key);
    const old = readEntry(this.raw, this.kind, key);
    const length = this.kind === ARRAY ? this.raw.length : undefined;
    this.#put(key, unwrap(value));
    this.#owner.undo?.push(() => {
      if (held) this.#put(key, old);
      else this.#drop(key);
      if (length !== undefined) this.raw.length = length;
    });
    this.#owner.mark(this.raw, key, !held);
    this.#owner.wrote(this, key, value, held);
    if (isObject(givenKey)) this.#owner.wrote(this, key, givenKey);
  }

  #delete(key: unknown): boolean {
    this.#checkOpen();
    if (!this.holds(key)) return false;
    this.#owner.mark(this.raw, key, true);
    if (
      this.#owner.undo &&
      !this.#backedUp &&
      (this.kind < ARRAY ? Object.isExtensible(this.raw) : this.kind > ARRAY)
    ) {
      this.#deleted ??= new Set();
      this.#deleted.add(key);
    } else {
      const old = readEntry(this.raw, this.kind, key);
      this.#drop(key);
      this.#owner.undo?.push(() => this.#put(key, old));
    }
    return true;
  }

  /** Carries out the deletions that were put off, in a way that can be undone. */
  deleteNow(): void {
    if (this.#deleted) this.#backUp();
    this.end(true);
  }

  #backUp(): void {
    this.#checkOpen();
    if (!this.#backedUp) this.#owner.undo?.push(backUp(this.raw, this.kind));
    this.#backedUp = true;
  }

  /** A stand-in for a method that, through the traps, would read and write every later item of an array. */
  #shifter(name: 'shift' | 'unshift' | 'splice'): unknown {
    if (name === 'shift') return () => this.#splice(0, 1)[0];
    if (name === 'splice') return (...args: unknown[]) => this.#splice(...args);
    return (...items: unknown[]) => this.#splice(0, 0, ...items) && this.raw.length;
  }

  #splice(...args: unknown[]): unknown[] {
    this.#checkOpen();
    const array = this.raw as unknown as unknown[];
    const from = Math.trunc(args[0] as number) || 0;
    const start = from < 0 ? Math.max(array.length + from, 0) : Math.min(from, array.length);
    const added = args.slice(2);
    const removed = array.splice(...(args.map(unwrap) as [number, number]));
    this.#owner.undo?.push(() => {
      if (removed.length < MAX_ARGUMENTS) array.splice(start, added.length, ...removed);
      else for (const item of removed.concat(array.splice(start).slice(added.length))) array.push(item);
    });
    this.drift += Math.abs(added.length - removed.length);
    this.#owner.mark(array, array, true);
    for (const [i, item] of added.entries()) this.#owner.wrote(this, start + i, item);
    return removed.map((item, i) => this.#reveal(item, start + i));
  }

  /** A property of a Set or a Map. Their own methods work only on the real thing, so each has a stand-in. */
  #member(name: string | symbol): unknown {
    const raw = this.raw as unknown as Collection;
    const { proxy } = this;
    const isSet = this.kind === SET;
    switch (name) {
      case 'size':
        return raw.size - (this.#deleted?.size ?? 0);
      case 'has':
        return (key: unknown) => this.holds(unwrap(key));
      case 'delete':
        return (key: unknown) => this.#delete(unwrap(key));
      case isSet ? 'add' : 'set':
        return (key: unknown, value: unknown) => {
          this.#write(key, isSet ? key : value);
          return proxy;
        };
      case !isSet && 'get':
        return (key: unknown) =>
          this.holds(unwrap(key)) ? this.#reveal(raw.get(unwrap(key)), unwrap(key)) : undefined;
      case 'clear':
        return () => {
          for (const key of raw.keys()) this.#delete(key);
        };
      case 'forEach':
        return (visit: (...args: unknown[]) => void, self: unknown) => {
          for (const [key, value] of this.#iterate('entries') as Iterable<unknown[]>)
            visit.call(self, value, key, proxy);
        };
      case Symbol.iterator:
        return () => this.#iterate(isSet ? 'values' : 'entries');
      case 'keys':
      case 'values':
      case 'entries':
        return () => this.#iterate(name);
    }
    const member = this.raw[name];
    if (typeof member !== 'function' || name in {}) return member;
    // Newer methods, such as `union`, only read: they run on a copy that holds drafts.
    return member.bind(isSet ? new Set(this.#iterate('values')) : raw);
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
