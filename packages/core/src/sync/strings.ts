import { type BitReader, type BitWriter, bitLength, check } from './bits.ts';

/** Longer strings seldom repeat, and would soon fill the table. */
const MAX_LENGTH = 12;
/** Between messages. Every snapshot carries the table, so it must stay small. */
const MAX_TABLE_BYTES = 400;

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
