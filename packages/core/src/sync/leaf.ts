import type { BitReader, BitWriter } from './bits.ts';
import {
  BIGINT,
  bytesOf,
  CONSTANTS,
  createTypedArray,
  DATE,
  FLOAT,
  STRING,
  TYPED_ARRAY,
  typedArrayIndex,
  UNDEFINED,
} from './kinds.ts';

// What follows the kind of a value that holds no others. Stored values and state frames share it.

/** Writes a leaf of any kind but STEPS. */
export function writeLeaf(writer: BitWriter, kind: number, value: unknown): void {
  if (kind === FLOAT || kind === DATE) writer.float(+(value as number));
  else if (kind === STRING) writer.text(value as string);
  // Hexadecimal, since parsing decimal takes more than linear time.
  else if (kind === BIGINT) writer.text((value as bigint).toString(16));
  else if (kind === TYPED_ARRAY) {
    writer.varint(typedArrayIndex(value));
    writer.bytes(bytesOf(value));
  }
}

/** Reads what `writeLeaf` wrote. */
export function readLeaf(reader: BitReader, kind: number): unknown {
  if (kind === FLOAT) return reader.float();
  if (kind === DATE) return new Date(reader.float());
  if (kind === STRING) return reader.text();
  if (kind === TYPED_ARRAY) return createTypedArray(reader.varint(), reader.bytes());
  if (kind !== BIGINT) return CONSTANTS[kind - UNDEFINED];
  const hex = reader.text();
  return hex[0] === '-' ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`);
}

/** Copies the leaves that can be changed in place, and passes the others through. */
export function copyLeaf(kind: number, value: unknown): unknown {
  if (kind === DATE) return new Date(+(value as Date));
  return kind === TYPED_ARRAY ? createTypedArray(typedArrayIndex(value), bytesOf(value)) : value;
}

/** The bytes that a leaf of varying size takes, near enough for limits. */
export function leafBytes(kind: number, value: unknown): number {
  if (kind === TYPED_ARRAY) return (value as Uint8Array).byteLength;
  if (kind === BIGINT) return (value as bigint).toString(16).length;
  return kind === STRING ? (value as string).length : 0;
}

/** Whether two typed arrays have the same type and length. */
export function isSameLayout(a: unknown, b: unknown): boolean {
  return (a as Uint8Array).length === (b as Uint8Array).length && typedArrayIndex(a) === typedArrayIndex(b);
}

/** Whether two Dates have the same time, or are both invalid. */
export function isSameTime(a: unknown, b: unknown): boolean {
  return Object.is(+(a as Date), +(b as Date));
}
