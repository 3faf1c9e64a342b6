import { isObject } from '../base/collections.ts';
import { align, labelOf } from './align.ts';
import { BitWriter } from './bits.ts';
import { Capture, type EncoderOptions } from './capture.ts';
import { hashSlot } from './checksum.ts';
import { DeltaWriter, Level } from './delta-writer.ts';
import {
  ARRAY,
  type Fields,
  FLOAT,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  readEntry,
  STEPS,
  TYPED_ARRAY,
  UNDEFINED,
} from './kinds.ts';
import { isSameLayout, isSameTime } from './leaf.ts';
import { NO_STEPS, toSteps, writeNumber } from './numbers.ts';
import { MASK_BITS, Shadow } from './shadow.ts';
import { accessKey, keyBytes, type Slot, VACANT, weigh } from './slot.ts';
import { StringTable } from './strings.ts';
import { modelForVacancy, writeSubtree } from './subtree.ts';
import type { Marks } from './tracker.ts';

export type { CodecOptions } from './shadow.ts';

/** A short cut for the rows of a grid: whether a list holds only numbers, none of which has moved by a step. */
function isStill(slots: readonly Slot[], items: readonly unknown[]): boolean {
  let i = 0;
  while (i < slots.length && i < items.length && holdsNumber(slots[i], items[i])) i++;
  return i === slots.length && i === items.length;
}

function holdsNumber(slot: Slot, value: unknown): boolean {
  return typeof value === 'number' && slot.kind === STEPS && toSteps(value, slot.rules.value) === slot.value;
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
    const notice = (slot: Slot): void => {
      if (slot.target) options.tracker?.notice(slot);
      slot.children.forEach(notice);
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
    const mask = this.#patchChild(shadow.holder.children[0], 0, value, top);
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
    writeSubtree(writer, strings, true, this.#shadow.holder, 0);
    writer.golomb(chainStrings.length);
    for (const text of chainStrings) strings.write(writer, text);
    return writer.finish();
  }

  /** A 32-bit hash of the last encoded state, equal to `Decoder.checksum()` on a client in good order. */
  checksum(): number {
    return hashSlot(this.#shadow.holder, 0) >>> 0;
  }

  /** Finds and writes the changes in a container whose live object is `slot.target`. */
  #patch(slot: Slot, level: Level): void {
    const marks = this.#options.tracker?.marksFor(slot.target as Fields);
    let mask = -1;
    try {
      if (marks) mask = this.#patchMarked(slot, level, marks);
      else if (slot.kind < ARRAY) mask = this.#patchFields(slot, level);
      if (mask < 0) mask = this.#patchItems(slot, level, marks);
    } catch {
      // A getter threw. Each edit so far is whole, and the rest of the container stays as it was.
      this.#capture.refuse('invalid-value', slot);
      mask = 0;
    }
    if (mask || level.opened) this.#writer.close(level, this.#shadow, slot, mask);
  }

  // Each of the next four returns the mask of the numbers that it found changed, which are still to be written.
  // The first two are short cuts, and return -1, having written nothing, where they do not apply.

  /** The hot path: a plain object that still has the same keys. For-in reads it with no lookups and no lists. */
  #patchFields({ children, target }: Slot, level: Level): number {
    const { numbers, fields } = level;
    let index = 0;
    let others = 0;
    let mask = 0;
    for (const key in target) {
      if (index >= children.length || children[index].key !== key) return -1;
      const child = children[index];
      const value = target[key];
      const count = typeof value === 'number' && child.kind === STEPS ? toSteps(value, child.rules.value) : NO_STEPS;
      if (count !== NO_STEPS && index < MASK_BITS) {
        numbers[index] = count;
        if (count !== child.value) mask |= 1 << index;
      } else if (typeof value !== 'string' || value !== child.value) {
        fields[others++] = index;
        fields[others++] = value;
      }
      index++;
    }
    if (index < children.length) return -1;
    for (let i = 0; i < others; i += 2)
      mask |= this.#patchChild(children[fields[i] as number], fields[i] as number, fields[i + 1], level);
    return mask;
  }

  /** Only the marked children of a tracked collection. */
  #patchMarked(slot: Slot, level: Level, marks: Marks): number {
    const indexes = marks.indexesIn(slot);
    if (!indexes) return -1;
    let mask = 0;
    for (const index of indexes) {
      const child = slot.children[index];
      mask |= this.#patchChild(child, index, readEntry(slot.target as Fields, slot.kind, accessKey(child)), level);
    }
    return mask;
  }

  /** Any container, whose children may have come, gone or changed places. */
  #patchItems(slot: Slot, level: Level, marks: Marks | undefined): number {
    const keys = keysOf(slot.target, slot.kind);
    const items = itemsOf(slot.target, slot.kind);
    // An array's length costs its owner nothing, so it can be anything.
    if (!this.#capture.hasRoom(slot, items.length - this.#shadow.bytes)) return 0;
    if (!keys && !marks && isStill(slot.children, items)) return 0;
    const sources = align(slot, items, keys);
    if (sources && !this.#rearrange(slot, level, sources, items, keys)) return 0;
    const { children } = slot;
    const trusted = marks?.slot === slot;
    let mask = 0;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const value = items[i];
      if (holdsNumber(child, value)) continue;
      if (trusted && child.target && value === child.target && marks.isUntouched(child)) continue;
      mask |= this.#patchChild(child, i, value, level);
    }
    if (marks) marks.slot = slot;
    return mask;
  }

  /** One child of any kind. */
  #patchChild(slot: Slot, index: number, value: unknown, level: Level): number {
    const { kind } = slot;
    if (slot.target) {
      if (value !== slot.target && kindOf(value) === kind) this.#capture.bind(slot, value as Fields);
      if (value === slot.target) {
        if (kind <= MAP) this.#patch(slot, level.enter(index));
        else if (kind === TYPED_ARRAY && isSameLayout(value, slot.value)) this.#writer.runs(level.enter(index), slot);
        else if (kind === TYPED_ARRAY || !isSameTime(value, slot.value)) this.#replace(slot, index, value, level);
        return 0;
      }
    } else if (typeof value === 'number' && (kind === STEPS || kind === FLOAT)) {
      const count = toSteps(value, slot.rules.value);
      const next = kind === FLOAT ? value : count;
      if ((count === NO_STEPS) === (kind === FLOAT)) {
        if (Object.is(next, slot.value)) return 0;
        if (index < MASK_BITS) {
          level.numbers[index] = next;
          return 1 << index;
        }
        this.#writer.child(level, index, 0);
        writeNumber(this.#writer, slot, next);
        return 0;
      }
    } else if (kind === VACANT || value === slot.value) return 0;
    else if (kind === UNDEFINED && this.#capture.admit(slot, value) === UNDEFINED) return 0;
    this.#replace(slot, index, value, level);
    return 0;
  }

  #replace(slot: Slot, index: number, value: unknown, level: Level): void {
    this.#writer.child(level, index, 1);
    this.#shadow.vacate(slot.parent as Slot, index);
    this.#arrivals.push(value);
  }

  /** Gives a container its new children. False if it would outgrow the limit, and so stays as it was. */
  #rearrange(slot: Slot, level: Level, sources: number[], items: unknown[], keys: string[] | undefined): boolean {
    const { children } = slot;
    const byIndex = slot.kind === ARRAY && this.#shadow.namesIndexes;
    let same = sources.length === children.length;
    let growth = 0;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (byIndex && source >= 0 && children[source].rules !== slot.rules.child(i)) sources[i] = -1;
      if (sources[i] < 0) growth += keyBytes(keys?.[i]);
      same &&= sources[i] === i;
    }
    if (same) return true;
    if (this.#shadow.bytes + growth > this.#options.maxBytes) {
      const kept = new Set(sources);
      growth = children.reduce((sum, child, i) => (kept.has(i) ? sum : sum - weigh(child)), growth);
      if (!this.#capture.hasRoom(slot, growth)) return false;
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
      for (; indexed < removed.length; indexed++) removedAt.set(labelOf(removed[indexed].target as Fields), indexed);
      const at = isObject(value) ? (removedAt.get(labelOf(value)) ?? -1) : -1;
      const moved =
        at >= 0 &&
        removed[at].kind === kindOf(value) &&
        shadow.move(removed[at], parent, index, this.#options.maxBytes);
      if (removed.length && writer.flag(moved)) {
        writer.golomb(at);
        if (value !== removed[at].target) this.#capture.bind(removed[at], value as Fields);
        // If it has also changed, it is named as child 0 of nothing, and patched.
        this.#top.opened = false;
        this.#patch(removed[at], this.#top.enter(0));
        if (!this.#top.opened) writer.bits(0, 1);
      } else {
        this.#capture.fill(parent, index, value);
        writeSubtree(writer, shadow.strings, false, parent, index, modelForVacancy(vacancies[i]));
      }
    }
    this.#arrivals = [];
  }
}
