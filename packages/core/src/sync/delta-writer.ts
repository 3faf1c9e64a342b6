import { BitWriter, bitLength, zigzag } from './bits.ts';
import { bytesOf } from './kinds.ts';
import { setMask } from './motion.ts';
import { BYTES_CONTEXT, GAP_CONTEXT, writeNumber } from './numbers.ts';
import { CHILD, favourMask, NEW_MASK, NO_MASK, ONE_NUMBER, REARRANGE, SAME_MASK, type Shadow } from './shadow.ts';
import { MASK_BITS, type Slot } from './slot.ts';

/** In a container with more children than this, a mask of one bit is shorter as an index. */
const SHORT_MASK_BITS = 7;

/** Where the Encoder is in one of the containers on its way down the state. Reused for each at that depth. */
export class Level {
  readonly above: Level | undefined;
  readonly depth: number;
  /** Whether the way to this container has been written. That happens only once a change is found in it. */
  opened = false;
  /** The mask that the container had before this delta. */
  formerMask = 0;
  /** The child being searched. */
  searching = 0;
  /** The first child that has not been written about. */
  unwritten = 0;
  /** The new values of the numbers that the container's mask names: counts, for STEPS. */
  readonly numbers: Float64Array = new Float64Array(MASK_BITS);
  #below: Level | undefined = undefined;

  constructor(above?: Level) {
    this.above = above;
    this.depth = above ? above.depth + 1 : 0;
  }

  /** Goes down into the child at `index`. */
  enter(index: number, { mask }: Slot): Level {
    this.searching = index;
    this.#below ??= new Level(this);
    this.#below.opened = false;
    this.#below.formerMask = mask;
    return this.#below;
  }
}

/** Writes the changes that an Encoder finds, in the grammar that docs/wire-format.md gives. */
export class DeltaWriter extends BitWriter {
  /** Names a changed child: as `replaced`, or as about to be patched. */
  child(level: Level, index: number, replaced: number): void {
    this.#code(level, CHILD);
    this.adaptive((index - level.unwritten) * 2 + replaced, GAP_CONTEXT + (level.depth & 7));
    level.unwritten = index + 1;
  }

  /** Ends a container that has changed, with the numbers in `mask`. */
  close(level: Level, shadow: Shadow, slot: Slot, mask: number): void {
    if (!level.opened) this.#open(level);
    const width = Math.min(slot.children.length, MASK_BITS);
    if (mask === shadow.expectedMask(slot, level.unwritten)) this.#code(level, SAME_MASK);
    else if (!mask) this.#code(level, NO_MASK);
    else {
      const isOne = width > SHORT_MASK_BITS && !(mask & (mask - 1));
      this.#code(level, isOne ? ONE_NUMBER : NEW_MASK);
      if (isOne) this.bits(bitLength(mask) - 1, bitLength(width - 1));
      else this.bits(mask, width);
      shadow.lastMask = mask;
    }
    setMask(slot, mask);
    for (let i = 0; mask; mask >>>= 1, i++) if (mask & 1) writeNumber(this, slot, i, level.numbers[i]);
  }

  /** Writes a new order of children as runs: of old ones in their old order, or of new ones with their keys. */
  order(level: Level, shadow: Shadow, sources: readonly number[], keys: readonly string[] | undefined): void {
    this.#code(level, REARRANGE);
    for (let start = 0, next = 0; start < sources.length; ) {
      const source = sources[start];
      let end = start + 1;
      while (end < sources.length && (source < 0 ? sources[end] < 0 : sources[end] === source + end - start)) end++;
      this.golomb(end - start, 1);
      if (this.flag(source >= 0)) {
        this.golomb(zigzag(source - next));
        next = source + end - start;
      } else for (let i = start; keys && i < end; i++) shadow.strings.writeKey(this, keys[i], keys[i - 1]);
      start = end;
    }
    this.golomb(0, 1);
  }

  /** Writes the runs of bytes in which a typed array differs from its shadow, if any, and copies them over. */
  runs(level: Level, slot: Slot): void {
    const before = bytesOf(slot.value);
    const after = bytesOf(slot.target);
    const { length } = after;
    const beforeWords = new DataView(before.buffer);
    const afterWords = new DataView(after.buffer, after.byteOffset);
    for (let start = 0, done = 0; start < length; start++) {
      while (start + 4 < length && beforeWords.getInt32(start, true) === afterWords.getInt32(start, true)) start += 4;
      let end = start;
      while (end < length && before[end] !== after[end]) end++;
      if (end === start) continue;
      if (!level.opened) this.#open(level);
      this.adaptive(end - start, BYTES_CONTEXT);
      this.adaptive(start - done, BYTES_CONTEXT + 1);
      for (; start < end; start++) {
        this.bits(after[start], 8);
        before[start] = after[start];
      }
      done = end;
    }
    if (level.opened) this.adaptive(0, BYTES_CONTEXT);
  }

  #code(level: Level, code: number): void {
    if (!level.opened) this.#open(level);
    if (level.formerMask && !level.unwritten) code = favourMask(code);
    if (!this.flag(code === CHILD)) this.golomb(code);
  }

  #open(level: Level): void {
    if (level.above) this.child(level.above, level.above.searching, 0);
    level.opened = true;
    level.unwritten = 0;
  }
}
