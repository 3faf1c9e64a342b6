import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';

/** The error for bytes that do not parse. */
export function badMessage(): BatonError {
  return new BatonError('bad-message', DEV ? 'A peer sent a malformed message.' : '');
}

/** Joins fields: a number as a varint of seven bits a byte, low bits first, and bytes as they are. */
export function pack(...fields: (number | Uint8Array)[]): Uint8Array {
  let length = 0;
  for (let field of fields) {
    if (typeof field !== 'number') length += field.length;
    else for (length++; field > 127; field = Math.floor(field / 128)) length++;
  }
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (let field of fields) {
    if (typeof field !== 'number') {
      bytes.set(field, offset);
      offset += field.length;
    } else {
      for (; field > 127; field = Math.floor(field / 128)) bytes[offset++] = (field % 128) + 128;
      bytes[offset++] = field;
    }
  }
  return bytes;
}

/** Reads what `pack` wrote. Throws `bad-message` when the bytes run out. */
export class Unpacker {
  readonly #bytes: Uint8Array;
  #offset: number;

  constructor(bytes: Uint8Array, offset = 0) {
    this.#bytes = bytes;
    this.#offset = offset;
  }

  /** How many bytes are left. */
  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  /** A varint. */
  number(): number {
    for (let value = 0, scale = 1; this.remaining > 0 && scale < 2 ** 50; scale *= 128) {
      const byte = this.#bytes[this.#offset++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw badMessage();
  }

  /** The next `length` bytes, or all the rest, without copying. */
  bytes(length: number = this.remaining): Uint8Array {
    if (length > this.remaining) throw badMessage();
    this.#offset += length;
    return this.#bytes.subarray(this.#offset - length, this.#offset);
  }

  /** Bytes that follow their length. */
  block(): Uint8Array {
    return this.bytes(this.number());
  }
}
