import { isObject } from '../base/collections.ts';
import { align, formerLabel, labelOf } from './align.ts';
import { BitWriter } from './bits.ts';
import { Capture, type EncoderOptions } from './capture.ts';
import { hashSlot } from './checksum.ts';
import type { Decoder } from './decoder.ts';
import { DeltaWriter, Level } from './delta-writer.ts';
import { ARRAY, DATE, type Fields, itemsOf, keysOf, kindOf, MAP, readEntry, TYPED_ARRAY, UNDEFINED } from './kinds.ts';
import { isSameLayout, isSameTime } from './leaf.ts';
import { entryAt } from './motion.ts';
import { toSteps, writeNumber } from './numbers.ts';
import { Shadow } from './shadow.ts';
import {
  accessKey,
  type Cell,
  floatListOf,
  isSlot,
  isSteps,
  keyBytes,
  MASK_BITS,
  NO_STEPS,
  rulesAt,
  type Slot,
  scaleAt,
  scalesOf,
  VACANT,
  weigh,
} from './slot.ts';
import { StringTable } from './strings.ts';
import { modelForVacancy, writeSubtree } from './subtree.ts';
import type { Marks } from './tracker.ts';

/** A short cut for the rows of a grid: the first item from `start` on that is not a number within its step. */
function skipStill({ children }: Slot, items: readonly unknown[], scale: number, start: number): number {
  for (; scale >= 0 && start < children.length && start < items.length; start++) {
    const item = items[start];
    if (typeof item !== 'number') break;
    // Only a count is both a cell and below NO_STEPS, so a whole number needs no rounding to compare.
    if (scale ? toSteps(item, scale) !== children[start] : !(Object.is(item, children[start]) && item < NO_STEPS))
      break;
  }
  return start;
}

/** Whether `slot` can be patched to show `value`, or has to be replaced. */
function canShow(slot: Slot, value: Fields): boolean {
  const { kind } = slot;
  if (!slot.value) return value === slot.target || kindOf(value) === kind;
  if (kindOf(value) !== (kind === DATE ? DATE : TYPED_ARRAY)) return false;
  if (kind === ARRAY) return floatListOf(value) === slot.value && value.length === slot.children.length;
  return kind === DATE ? isSameTime(value, slot.value) : isSameLayout(value, slot.value);
}

/** For a new host: an Encoder that continues a decoder's chain. Its `value` is made anew, out of client code's reach. */
export function toEncoder(decoder: Decoder, options: EncoderOptions): Encoder {
  decoder.rebuild();
  return new Encoder(decoder.value, options, decoder.shadow);
}

/** Turns the successive values of one state into a chain of deltas. */
export class Encoder {
  #shadow: Shadow;
  #capture: Capture;
  #options: EncoderOptions;
  #writer!: DeltaWriter;
  /** The host's value for each of the shadow's vacancies. */
  #arrivals: unknown[] = [];
  #top = new Level();

  /** Starts a chain at `value`, or continues the one that a Decoder's `shadow` has followed. */
  constructor(value: unknown, options: EncoderOptions, shadow?: Shadow) {
    this.#options = options;
    this.#shadow = shadow ?? new Shadow(options);
    this.#capture = new Capture(this.#shadow, options);
    const notice = (cell: Cell): void => {
      if (!isSlot(cell)) return;
      options.tracker?.notice(cell);
      cell.children.forEach(notice);
    };
    if (shadow) notice(shadow.holder.children[0]);
    else this.#capture.fill(this.#shadow.holder, 0, value);
    this.#capture.finish();
  }

  /** About how many values the last encoded state holds. Eight bytes of text or of a typed array count as one. */
  get size(): number {
    return Math.ceil(this.#shadow.bytes / 8);
  }

  /** The delta from the last encoded state to `value`, or undefined if clients would see no difference. */
  encode(value: unknown): Uint8Array | undefined {
    const shadow = this.#shadow;
    this.#options.tracker?.markAliases(shadow.holder);
    const top = this.#top;
    this.#writer = new DeltaWriter();
    top.opened = false;
    const mask = this.#patchChild(shadow.holder, 0, value, top);
    const changed = mask || top.opened;
    if (changed) this.#writer.close(top, shadow, shadow.holder, mask);
    this.#fillVacancies();
    shadow.endMessage();
    const delta = this.#writer.finish();
    this.#capture.finish();
    return changed ? delta : undefined;
  }

  /** The last encoded state, with all that a Decoder needs to follow the chain from here. */
  snapshot(): Uint8Array {
    const writer = new BitWriter();
    const strings = new StringTable();
    const chainStrings = this.#shadow.strings.list;
    writer.bits(this.#shadow.holder.mask, 1);
    writeSubtree(writer, strings, true, this.#shadow.holder, 0, VACANT);
    writer.golomb(chainStrings.length);
    for (const text of chainStrings) strings.write(writer, text);
    return writer.finish();
  }

  /** A 32-bit hash of the last encoded state, equal to `Decoder.checksum()` on a client in good order. */
  checksum(): number {
    return hashSlot(this.#shadow.holder, 0) >>> 0;
  }

  /** Finds and writes the changes in an object, which `canShow` the live `target`. */
  #patch(slot: Slot, target: Fields, level: Level): void {
    if (target !== slot.target) this.#capture.bind(slot, target);
    if (slot.kind === TYPED_ARRAY) this.#writer.runs(level, slot);
    else if (slot.kind <= MAP) {
      const marks = this.#options.tracker?.marksFor(target);
      const indexes = marks?.indexesIn(slot);
      let mask = 0;
      try {
        const isRecord = !marks && slot.kind < ARRAY && slot.layout.uses > 1 && slot.children.length <= MASK_BITS;
        const found = indexes
          ? this.#patchMarked(slot, level, indexes)
          : isRecord
            ? this.#patchFields(slot, level)
            : -1;
        mask = found < 0 ? this.#patchItems(slot, level, marks) : found;
      } catch {
        // A getter threw. Each edit so far is whole, and the rest of the container stays as it was.
        this.#capture.refuse('invalid-value', slot.parent as Slot, slot.index);
      }
      if (mask || level.opened) this.#writer.close(level, this.#shadow, slot, mask);
    }
    this.#capture.release(slot);
  }

  // Each of the next four returns the mask of the numbers that it found changed, which are still to be written.

  /**
   * The hot path: a small plain object with the same keys as others. For-in reads it with no lookups and no lists, but
   * slows down for good once it has met a hash table, as a table of players becomes when one is deleted.
   * Returns -1, having written nothing, if the keys have changed.
   */
  #patchFields(slot: Slot, level: Level): number {
    const { children, layout } = slot;
    const target = slot.target as Fields;
    const keys = layout.keys as string[];
    const scales = scalesOf(layout);
    let mask = 0;
    let others = 0;
    let i = 0;
    for (const key in target) {
      if (i === keys.length || key !== keys[i]) return -1;
      const value = target[key];
      const cell = children[i];
      const count = typeof value === 'number' && isSteps(cell) ? toSteps(value, scales[i]) : NO_STEPS;
      if (count < NO_STEPS) {
        level.numbers[i] = count;
        if (count !== cell) mask |= 1 << i;
      } else if (typeof value !== 'string' || value !== cell) others |= 1 << i;
      i++;
    }
    if (i < keys.length) return -1;
    for (i = 0; others; others >>= 1, i++) if (others & 1) mask |= this.#patchChild(slot, i, target[keys[i]], level);
    return mask;
  }

  /** Only the marked children of a tracked collection. */
  #patchMarked(slot: Slot, level: Level, indexes: Int32Array): number {
    let mask = 0;
    for (const index of indexes) {
      mask |= this.#patchChild(slot, index, readEntry(slot.target, slot.kind, accessKey(slot, index)), level);
    }
    return mask;
  }

  /** Any container, whose children may have come, gone or changed places. */
  #patchItems(slot: Slot, level: Level, marks: Marks | undefined): number {
    const target = slot.target as Fields;
    const keys = keysOf(target, slot.kind);
    // Object.values is three times slower on a dictionary.
    const items = keys ? keys.map((key) => target[key]) : itemsOf(target, slot.kind);
    // An array's length costs its owner nothing, so it can be anything.
    if (!this.#capture.hasRoom(slot.parent as Slot, slot.index, items.length - this.#shadow.bytes)) return 0;
    const scale = slot.layout.items ? scaleAt(slot, 0) : -1;
    let i = skipStill(slot, items, scale, 0);
    const sources = slot.value ? undefined : align(slot, items, i, keys);
    if (sources) {
      if (!this.#rearrange(slot, level, sources, items, keys)) return 0;
      i = 0;
    }
    const { children } = slot;
    const trusted = marks?.slot === slot;
    let mask = 0;
    while (i < children.length) {
      const cell = children[i];
      const value = items[i];
      if (!(trusted && isSlot(cell) && value === cell.target && marks.isUntouched(cell))) {
        mask |= this.#patchChild(slot, i, value, level);
      }
      i = typeof value === 'number' ? skipStill(slot, items, scale, i + 1) : i + 1;
    }
    if (marks) marks.slot = slot;
    return mask;
  }

  /** One child of any kind. */
  #patchChild(parent: Slot, index: number, value: unknown, level: Level): number {
    const cell = parent.children[index];
    if (isSlot(cell)) {
      if (isObject(value) && canShow(cell, value)) {
        this.#patch(cell, value, level.enter(index, cell));
        return 0;
      }
    } else if (typeof cell === 'number') {
      const isFloat = cell >= NO_STEPS;
      const count = typeof value === 'number' && toSteps(value, scaleAt(parent, index));
      if (count !== false && isFloat === (count === NO_STEPS)) {
        if (isFloat ? Object.is(value, entryAt(parent, index)) : count === cell) return 0;
        const next = isFloat ? (value as number) : count;
        if (index < MASK_BITS) {
          level.numbers[index] = next;
          return 1 << index;
        }
        this.#writer.child(level, index, 0);
        writeNumber(this.#writer, parent, index, next);
        return 0;
      }
    } else if (cell === VACANT || value === cell) return 0;
    else if (cell === undefined && this.#capture.admit(parent, index, value) === UNDEFINED) return 0;
    this.#writer.child(level, index, 1);
    this.#shadow.vacate(parent, index);
    this.#arrivals.push(value);
    return 0;
  }

  /** Gives a container its new children. False if it would outgrow the limit, and so stays as it was. */
  #rearrange(slot: Slot, level: Level, sources: number[], items: unknown[], keys: string[] | undefined): boolean {
    const { children, layout } = slot;
    const byIndex = slot.kind === ARRAY && !layout.items;
    let same = sources.length === children.length;
    let growth = 0;
    for (let i = 0; i < sources.length; i++) {
      if (byIndex && sources[i] >= 0 && rulesAt(slot, sources[i]) !== rulesAt(slot, i)) sources[i] = -1;
      if (sources[i] < 0) growth += keyBytes(keys?.[i]);
      same &&= sources[i] === i;
    }
    if (same) return true;
    if (this.#shadow.bytes + growth > this.#options.maxBytes) {
      const kept = new Set(sources);
      for (let i = 0; i < children.length; i++)
        if (!kept.has(i)) growth -= keyBytes(layout.keys?.[i]) + weigh(children[i]);
      if (!this.#capture.hasRoom(slot.parent as Slot, slot.index, growth)) return false;
    }
    this.#writer.order(level, this.#shadow, sources, keys);
    this.#shadow.rearrange(slot, sources, keys);
    for (let i = 0; i < sources.length; i++) if (sources[i] < 0) this.#arrivals.push(items[i]);
    return true;
  }

  /** Writes the new values. They come last, when it is known which of them were only moved from elsewhere. */
  #fillVacancies(): void {
    const shadow = this.#shadow;
    const { vacancies, removed } = shadow;
    if (!vacancies.length) return;
    const writer = this.#writer;
    const removedAt = new Map<unknown, number>();
    // Patching a moved container can add to both lists.
    for (let i = 0, indexed = 0; i < vacancies.length; i++) {
      const [parent, index] = vacancies[i];
      const value = this.#arrivals[i];
      for (; indexed < removed.length; indexed++) removedAt.set(formerLabel(removed[indexed]), indexed);
      const at = isObject(value) ? (removedAt.get(labelOf(value)) ?? -1) : -1;
      const moved =
        at >= 0 &&
        removed[at].kind === kindOf(value) &&
        shadow.move(removed[at], parent, index, this.#options.maxBytes);
      if (removed.length && writer.flag(moved)) {
        writer.golomb(at);
        // If it has also changed, it is named as child 0 of nothing, and patched.
        this.#top.opened = false;
        this.#patch(removed[at], value as Fields, this.#top.enter(0, removed[at]));
        if (!this.#top.opened) writer.bits(0, 1);
      } else {
        this.#capture.fill(parent, index, value);
        writeSubtree(writer, shadow.strings, false, parent, index, modelForVacancy(vacancies[i]));
      }
    }
    this.#arrivals = [];
  }
}
