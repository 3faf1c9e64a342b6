import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';

// Bits fill each byte from its low end. Varints, text and raw bytes start on a byte boundary.

/** The most bits that engines hold in an integer without allocating. */
const SMALL_INTEGER_BITS = 30;
/** The most bits that fit one, wherever in a byte they start. */
const WORD_BITS = 23;
/** A larger buffer is dropped after use, so that one snapshot does not pin its size for good. */
const MAX_SPARE_BYTES = 1 << 18;

/** One double, and its two halves (low first). Scratch space. */
export const float64: Float64Array = new Float64Array(1);
export const halves: Int32Array = new Int32Array(float64.buffer);

/** How many contexts the adaptive code has. Engines allocate an array of up to 64 bytes quickly. */
const CONTEXTS = 64;

/** Memory that is read and written a word at a time. */
class Scratch {
  readonly bytes: Uint8Array;
  readonly words: DataView;

  constructor(length: number) {
    this.bytes = new Uint8Array(length);
    this.words = new DataView(this.bytes.buffer);
  }
}

let spare: Scratch | undefined;

/** Memory for `length` bytes and a word more, which nothing else uses until it is released. */
function borrow(length: number): Scratch {
  const scratch = spare && spare.bytes.length >= length + 4 ? spare : new Scratch(length * 2 + 1024);
  spare = undefined;
  return scratch;
}

function release(scratch: Scratch): void {
  if (scratch.bytes.length <= MAX_SPARE_BYTES) spare = scratch;
}

/** How many bits `value` needs. */
export function bitLength(value: number): number {
  return 32 - Math.clz32(value);
}

/** Folds the sign into the low bit: 0, -1, 1, -2 become 0, 1, 2, 3. */
export function zigzag(value: number): number {
  return (value << 1) ^ (value >> 31);
}

/** The inverse of `zigzag`. */
export function unzigzag(value: number): number {
  return (value >>> 1) ^ -(value & 1);
}

// A context is a running mean, in eighths, of the bit lengths coded in it. Each message starts them all at 0.
function orderOf(mean: number): number {
  return mean < 12 ? 0 : (mean - 4) >> 3;
}

function learn(mean: number, value: number): number {
  return mean + ((bitLength(value) * 8 - mean + 2) >> 2);
}

/** Throws unless the input being read is as it must be. `parse` turns that into `bad-message`. */
export function check(condition: unknown): asserts condition {
  if (!condition) throw new Error();
}

/** Reads one whole message. Whatever goes wrong, including bytes left over, is a `bad-message`. */
export function parse<T>(bytes: Uint8Array, read: (reader: BitReader) => T): T {
  try {
    // A copy with room after it lets the reader take a whole word anywhere.
    const scratch = borrow(bytes.length);
    scratch.bytes.set(bytes);
    const reader = new BitReader(scratch, bytes.length);
    const result = read(reader);
    check(reader.bitsLeft < 8);
    release(scratch);
    return result;
  } catch (cause) {
    throw new BatonError('bad-message', DEV ? 'The data is damaged, or over the limits.' : '', { cause });
  }
}

/** Writes one message. */
export class BitWriter {
  #scratch = borrow(0);
  #at = 0;
  /** The newest bits, which are not in memory yet. */
  #partial = 0;
  #partialBits = 0;
  #means = new Uint8Array(CONTEXTS);

  /** Whole bytes written so far. */
  get length(): number {
    return this.#at + (this.#partialBits >> 3);
  }

  /** Writes the low `count` bits of `value`, up to 32. */
  bits(value: number, count: number): void {
    if (count > WORD_BITS) {
      this.bits(value, 16);
      value >>>= 16;
      count -= 16;
    }
    if (this.#partialBits + count > SMALL_INTEGER_BITS) this.#flush(0);
    this.#partial |= (value & ((1 << count) - 1)) << this.#partialBits;
    this.#partialBits += count;
  }

  /** An exponential Golomb code, for 0 to 2^31 - 1: short for values near 2^order. */
  golomb(value: number, order = 0): void {
    const shifted = value + (1 << order);
    const width = 31 - Math.clz32(shifted);
    const zeros = width - order;
    if (zeros + width < WORD_BITS) this.bits(((shifted << 1) | 1) << zeros, zeros + width + 1);
    else {
      this.bits(1 << zeros, zeros + 1);
      this.bits(shifted, width);
    }
  }

  /** A Golomb code whose order follows the values written before it in the same `context`. */
  adaptive(value: number, context: number): void {
    const mean = this.#means[context];
    this.#means[context] = learn(mean, value);
    this.golomb(value, orderOf(mean));
  }

  /** Writes whether `condition` holds, and returns it. */
  flag(condition: boolean): boolean {
    this.bits(+condition, 1);
    return condition;
  }

  float(value: number): void {
    float64[0] = value;
    this.bits(halves[0], 32);
    this.bits(halves[1], 32);
  }

  /** LEB128, up to 32 bits. */
  varint(value: number): void {
    this.#align();
    for (; value >>> 7; value >>>= 7) this.bits(value | 128, 8);
    this.bits(value, 8);
  }

  /** UTF-16 units as varints: ASCII stays as it is, and a lone surrogate survives. */
  text(value: string): void {
    this.varint(value.length);
    for (let i = 0; i < value.length; i++) this.varint(value.charCodeAt(i));
  }

  bytes(value: Uint8Array): void {
    this.varint(value.length);
    this.#flush(value.length);
    this.#scratch.bytes.set(value, this.#at);
    this.#at += value.length;
  }

  /** Ends the message and returns it. */
  finish(): Uint8Array {
    this.#align();
    this.#flush(0);
    release(this.#scratch);
    return this.#scratch.bytes.slice(0, this.#at);
  }

  #align(): void {
    this.bits(0, -this.#partialBits & 7);
  }

  /** Stores the whole bytes of `#partial`, and makes room for `count` more. */
  #flush(count: number): void {
    const { bytes } = this.#scratch;
    if (this.#at + count + 4 > bytes.length) {
      this.#scratch = borrow(bytes.length + count);
      this.#scratch.bytes.set(bytes);
    }
    this.#scratch.words.setInt32(this.#at, this.#partial, true);
    this.#at += this.#partialBits >> 3;
    this.#partial >>= this.#partialBits & 24;
    this.#partialBits &= 7;
  }
}

/** Reads what a BitWriter wrote, method for method. It throws rather than pass the end. */
export class BitReader {
  #bytes: Uint8Array;
  #words: DataView;
  #end: number;
  #bit = 0;
  #means = new Uint8Array(CONTEXTS);

  constructor({ bytes, words }: Scratch, length: number) {
    this.#bytes = bytes;
    this.#words = words;
    this.#end = length * 8;
  }

  get bitsLeft(): number {
    return this.#end - this.#bit;
  }

  bits(count: number): number {
    if (count > WORD_BITS) return this.bits(16) | (this.bits(count - 16) << 16);
    const word = this.#peek();
    this.#skip(count);
    return word & ((1 << count) - 1);
  }

  golomb(order = 0): number {
    const word = this.#peek();
    let zeros = 31 - Math.clz32(word & -word);
    let width = zeros + order;
    if (word && zeros + width < WORD_BITS) {
      this.#skip(zeros + width + 1);
      return ((word >> (zeros + 1)) & ((1 << width) - 1)) + (1 << width) - (1 << order);
    }
    for (zeros = 0; !this.bits(1); ) check(++zeros + order < 32);
    width = zeros + order;
    const value = this.bits(width) + 2 ** width - 2 ** order;
    check(value < 2 ** 31);
    return value | 0;
  }

  adaptive(context: number): number {
    const mean = this.#means[context];
    const value = this.golomb(orderOf(mean));
    this.#means[context] = learn(mean, value);
    return value;
  }

  float(): number {
    halves[0] = this.bits(32);
    halves[1] = this.bits(32);
    return float64[0];
  }

  varint(): number {
    this.#skip(-this.#bit & 7);
    let value = 0;
    for (let shift = 0, byte = 128; byte & 128; shift += 7) {
      check(shift < 32);
      byte = this.bits(8);
      value |= (byte & 127) << shift;
    }
    return value >>> 0;
  }

  text(): string {
    let text = '';
    // In pieces, since a call takes only so many arguments.
    for (let left = this.varint(); left; ) {
      const units: number[] = [];
      for (; left && units.length < 4096; left--) units.push(this.varint());
      text += String.fromCharCode(...units);
    }
    return text;
  }

  /** A view, which is valid only while the message is being read. */
  bytes(): Uint8Array {
    const length = this.varint();
    const start = this.#bit / 8;
    this.#skip(length * 8);
    return this.#bytes.subarray(start, start + length);
  }

  #peek(): number {
    return this.#words.getInt32(this.#bit >>> 3, true) >> (this.#bit & 7);
  }

  #skip(count: number): void {
    this.#bit += count;
    check(this.#bit <= this.#end);
  }
}
