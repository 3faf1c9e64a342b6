import { isObject } from '../base/collections.ts';
import { type BitReader, BitWriter, check, parse, unzigzag, zigzag } from './bits.ts';
import {
  ARRAY,
  createContainer,
  type Fields,
  FLOAT,
  INVALID,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  OBJECT,
  refuse,
  STEPS,
} from './kinds.ts';
import { copyLeaf, leafBytes, readLeaf, writeLeaf } from './leaf.ts';

/** How large and how deep a value may be. */
export interface ValueLimits {
  maxBytes: number;
  /** The most containers that may lie one inside another. */
  maxDepth: number;
}

/**
 * Encodes one value exactly, in a self-contained and stable format. `name` starts the path in an error:
 * `invalid-value`, `too-large` or `too-deep`.
 */
export function encodeValue(value: unknown, limits: ValueLimits, name: string): Uint8Array {
  const writer = new BitWriter();
  const path: unknown[] = [name];
  const ancestors: unknown[] = [];

  function write(value: unknown): void {
    let kind = kindOf(value);
    if (kind === FLOAT && Object.is(value, (value as number) | 0)) kind = STEPS;
    if (kind === INVALID || (kind <= MAP && ancestors.includes(value))) throw refuse('invalid-value', path);
    if (writer.length + leafBytes(kind, value) > limits.maxBytes) throw refuse('too-large', [name]);
    writer.bits(kind, 8);
    if (kind === STEPS) writer.varint(zigzag(value as number));
    else if (kind > MAP) writeLeaf(writer, kind, value);
    else {
      if (ancestors.push(value) > limits.maxDepth) throw refuse('too-deep', path);
      const keys = keysOf(value, kind);
      const items = itemsOf(value, kind);
      writer.varint(items.length);
      for (let i = 0; i < items.length; i++) {
        if (keys) writer.text(keys[i]);
        path.push(keys ? keys[i] : kind === MAP ? items[i & ~1] : i);
        write(items[i]);
        path.pop();
      }
      ancestors.pop();
    }
  }

  write(value);
  if (writer.length > limits.maxBytes) throw refuse('too-large', [name]);
  return writer.finish();
}

function readValue(reader: BitReader, depthLeft: number): unknown {
  const kind = reader.bits(8);
  check(kind < INVALID);
  if (kind === STEPS) return unzigzag(reader.varint());
  if (kind > MAP) return readLeaf(reader, kind);
  const count = reader.varint();
  check(depthLeft > 0 && !(kind === MAP && count & 1));
  const keys: string[] | undefined = kind < ARRAY ? [] : undefined;
  const items: unknown[] = [];
  // Nothing is allocated ahead of the bytes that fill it, so a false count costs nothing.
  while (items.length < count) {
    keys?.push(reader.text());
    items.push(readValue(reader, depthLeft - 1));
  }
  return createContainer(kind, items, keys);
}

/** Decodes what `encodeValue` made, in time and memory linear in `bytes`. Throws `bad-message`. */
export function decodeValue(bytes: Uint8Array, limits: ValueLimits): unknown {
  return parse(bytes, (reader) => {
    check(bytes.length <= limits.maxBytes);
    return readValue(reader, limits.maxDepth);
  });
}

function clone(value: Fields, ancestors: unknown[]): unknown {
  const kind = kindOf(value);
  if (kind > MAP) return copyLeaf(kind, value);
  if (ancestors.includes(value)) return undefined;
  ancestors.push(value);
  let copy: unknown;
  if (kind === OBJECT) {
    // A spread copies the layout in one go, and makes `__proto__` an own key that is then safe to assign.
    const fields = { ...value };
    for (const key in fields) {
      const item = fields[key];
      if (isObject(item)) fields[key] = clone(item, ancestors);
    }
    copy = fields;
  } else {
    const items = itemsOf(value, kind).map((item) => (isObject(item) ? clone(item, ancestors) : item));
    copy = createContainer(kind, items, keysOf(value, kind));
  }
  ancestors.pop();
  return copy;
}

/**
 * Copies a state value, or a draft of one, in depth. As on a client, an object held twice becomes two, and a
 * cycle ends in `undefined`. Functions and class instances are shared, not copied.
 */
export function cloneValue<T>(value: T): T {
  return isObject(value) ? (clone(value, []) as T) : value;
}
