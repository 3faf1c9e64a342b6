import { isObject } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';

// These numbers are the tags of a stored format (docs/wire-format.md): never renumber them.
// Containers come first, and plain objects first among them, so that one comparison tells each group.
export const OBJECT = 0;
/** An object with no prototype. */
const BARE_OBJECT = 1;
export const ARRAY = 2;
export const SET = 3;
export const MAP = 4;
export const UNDEFINED = 5;
// 6, 7 and 8 are the other CONSTANTS.
/** A number held as a whole count of its step. Without a declared precision the step is 1. */
export const STEPS = 9;
export const FLOAT = 10;
export const STRING = 11;
export const BIGINT = 12;
export const DATE = 13;
export const TYPED_ARRAY = 14;
/** What cannot travel. Never on the wire. */
export const INVALID = 15;

/** The values that are their own kind, from UNDEFINED on. */
export const CONSTANTS: readonly unknown[] = [undefined, null, false, true];

/** In wire order. */
const TYPED_ARRAYS: readonly string[] =
  'Uint8 Int8 Uint8Clamped Uint16 Int16 Uint32 Int32 Float32 Float64 BigUint64 BigInt64 Float16'
    .split(' ')
    .map((name) => `${name}Array`);

/** The key under which what game code is given has its Draft. */
export const DRAFT: unique symbol = Symbol();

/** A plain object or an array, seen as something to index. */
export type Fields = Record<PropertyKey, unknown>;

/** Which of TYPED_ARRAYS this is, or -1. Goes by name, so a Buffer or another realm's array counts. */
export function typedArrayIndex(value: unknown): number {
  return TYPED_ARRAYS.indexOf((value as Fields)[Symbol.toStringTag] as string);
}

/** Sorts a value into its kind. Every number is a FLOAT here; the coders decide which are STEPS. */
export function kindOf(value: unknown): number {
  if (typeof value === 'number') return FLOAT;
  if (typeof value === 'string') return STRING;
  if (typeof value === 'bigint') return BIGINT;
  if (!isObject(value)) return CONSTANTS.includes(value) ? UNDEFINED + CONSTANTS.indexOf(value) : INVALID;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return OBJECT;
  if (!prototype) return BARE_OBJECT;
  // Array.prototype is itself an array, in every realm; a subclass's prototype is not.
  if (Array.isArray(prototype)) return ARRAY;
  if (prototype === Set.prototype) return SET;
  if (prototype === Map.prototype) return MAP;
  if (value instanceof Date) return DATE;
  if (typedArrayIndex(value) >= 0) return TYPED_ARRAY;
  // A draft of a Map or a Set has one more prototype than the real thing.
  if (value[DRAFT]) return kindOf(prototype);
  return Object.getPrototypeOf(prototype) ? INVALID : OBJECT;
}

/** The memory of a typed array, not copied. */
export function bytesOf(array: unknown): Uint8Array {
  const { buffer, byteOffset, byteLength } = array as Uint8Array;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** A new typed array that holds a copy of `bytes`. */
export function createTypedArray(index: number, bytes: Uint8Array): Uint8Array {
  const type = (globalThis as Fields)[TYPED_ARRAYS[index]] as Uint8ArrayConstructor;
  return new type(new Uint8Array(bytes).buffer);
}

/** A plain object's keys. Other containers have none. */
export function keysOf(container: unknown, kind: number): string[] | undefined {
  return kind < ARRAY ? Object.keys(container as Fields) : undefined;
}

/** A container's contents in order. A Map gives key, value, key, value. An array gives itself. */
export function itemsOf(container: unknown, kind: number): unknown[] {
  if (kind < ARRAY) return Object.values(container as Fields);
  if (kind === ARRAY) return container as unknown[];
  const items: unknown[] = [];
  (container as Map<unknown, unknown>).forEach((item, key) => {
    if (kind === MAP) items.push(key);
    items.push(item);
  });
  return items;
}

/** What a container holds under `key`. In a Set, each member is its own key. */
export function readEntry(container: unknown, kind: number, key: unknown): unknown {
  if (kind === SET) return key;
  return kind === MAP ? (container as Map<unknown, unknown>).get(key) : (container as Fields)[key as string];
}

/** Sets an own property, even one called `__proto__`. */
export function setField(target: Fields, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Makes `items`, as `itemsOf` lists them, the whole contents of `container`. */
export function refill<T>(container: T, kind: number, items: readonly unknown[], keys?: readonly string[]): T {
  if (kind > ARRAY) (container as Set<unknown>).clear();
  else if (keys) for (const key in container) delete container[key];
  else (container as unknown[]).length = items.length;
  for (let i = 0; i < items.length; i++) {
    if (kind === SET) (container as Set<unknown>).add(items[i]);
    else if (kind === MAP) (container as Map<unknown, unknown>).set(items[i], items[++i]);
    else setField(container as Fields, keys ? keys[i] : i, items[i]);
  }
  return container;
}

/** The inverse of `itemsOf` and `keysOf`. An array keeps `items` as itself. */
export function createContainer(kind: number, items: unknown[], keys?: readonly string[]): unknown {
  if (kind === ARRAY) return items;
  const empty = kind === OBJECT ? {} : kind === SET ? new Set() : kind === MAP ? new Map() : Object.create(null);
  return refill(empty, kind, items, keys);
}

/** Why a value cannot travel. */
export type Refusal = 'invalid-value' | 'too-deep' | 'too-large';

/** The error for a value that cannot travel. `path` starts with the name of the root. */
export function refuse(code: Refusal, [root, ...path]: readonly unknown[]): BatonError {
  const steps = path.map((key) => (typeof key === 'string' ? `.${key}` : `[${isObject(key) ? '?' : String(key)}]`));
  const reason =
    code === 'invalid-value'
      ? DEV
        ? 'is a function, a symbol, a class instance or a cycle. Use plain data'
        : 'is not plain data'
      : DEV
        ? `is ${code.replace('-', ' ')}. Shrink it, or raise \`limits\``
        : `is ${code.replace('-', ' ')}`;
  return new BatonError(code, `${root}${steps.join('')} ${reason}.`);
}
