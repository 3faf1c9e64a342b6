import { type BitReader, type BitWriter, bitLength, check } from './bits.ts';

/** Longer strings seldom repeat, and would soon fill the table. */
const MAX_LENGTH = 12;
/** Between messages. Every snapshot carries the table, so it must stay small. */
const MAX_TABLE_BYTES = 400;

const SERIAL = /\d{1,9}$/;

function serialOf(key: string): number {
  return Number(SERIAL.exec(key)?.[0]);
}

function advance(key: string, gap: number): string {
  return key.replace(SERIAL, (serial) => `${+serial + gap}`);
}

/** Short strings that were sent lately, so that a repeat costs an index. Each chain has its own. */
export class StringTable {
  list: string[] = [];
  #indexes = new Map<string, number>();
  #bytes = 0;

  write(writer: BitWriter, text: string): void {
    const index = this.#indexes.get(text) ?? -1;
    if (writer.flag(index >= 0)) writer.bits(index, bitLength(this.list.length));
    else writer.text(this.add(text));
  }

  read(reader: BitReader): string {
    const text = reader.bits(1) ? this.list[reader.bits(bitLength(this.list.length))] : this.add(reader.text());
    check(text !== undefined);
    return text;
  }

  /** Writes an object's key. One that counts on from the `previous` key, as `e12` from `e11`, takes three bits. */
  writeKey(writer: BitWriter, key: string, previous = ''): void {
    const gap = serialOf(key) - serialOf(previous);
    if (writer.flag(gap > 0 && advance(previous, gap) === key)) writer.golomb(gap - 1, 1);
    else this.write(writer, key);
  }

  readKey(reader: BitReader, previous = ''): string {
    return reader.bits(1) ? advance(previous, reader.golomb(1) + 1) : this.read(reader);
  }

  /** Remembers `text` if it is short, and returns it. */
  add(text: string): string {
    if (text.length <= MAX_LENGTH) {
      this.#indexes.set(text, this.list.push(text) - 1);
      this.#bytes += text.length + 1;
    }
    return text;
  }

  /** Starts afresh if the table has grown too large. */
  trim(): void {
    if (this.#bytes <= MAX_TABLE_BYTES) return;
    this.list = [];
    this.#indexes.clear();
    this.#bytes = 0;
  }
}
