import { alignEntries, alignFields, alignItems, labelOf, mayHaveShifted } from './align.ts';
import { BitWriter, zigzag } from './bits.ts';
import { Capture, type EncoderOptions } from './capture.ts';
import { hashSlot } from './checksum.ts';
import {
  ARRAY,
  bytesOf,
  DATE,
  type Fields,
  FLOAT,
  isObject,
  itemsOf,
  keysOf,
  kindOf,
  MAP,
  STEPS,
  TYPED_ARRAY,
  typedArrayIndex,
  UNDEFINED,
} from './kinds.ts';
import { BYTES_CONTEXT, GAP_CONTEXT, setMask, toSteps, writeNumber } from './numbers.ts';
import { MASK_BITS, NEW_MASK, NO_MASK, REARRANGE, SAME_MASK, Shadow } from './shadow.ts';
import { accessKey, keyBytes, type Slot, VACANT, weigh } from './slot.ts';
import { StringTable } from './strings.ts';
import { modelForVacancy, writeSubtree } from './subtree.ts';
import type { Marks } from './tracker.ts';

export type { CodecOptions } from './shadow.ts';

/** Turns the successive values of one state into a chain of deltas. docs/wire-format.md gives the grammar. */
export class Encoder {
  #shadow: Shadow;
  #capture: Capture;
  #options: EncoderOptions;
  #writer!: BitWriter;
  /** The host's value for each of the shadow's vacancies. */
  #arrivals: unknown[] = [];
  // The way down to a change is written only once there is one. By depth: the child being searched, and the
  // first child that has not been written about. The way is written as far as depth `#opened`; -1 is not at all.
  #searching: number[] = [];
  #unwritten: number[] = [];
  #opened = -1;
  /** By depth, a reused list for an object's values. */
  #scratch: unknown[][] = [];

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
    this.#writer = new BitWriter();
    this.#opened = -1;
    this.#patchChildren(shadow.holder, [value], 0);
    const changed = this.#opened >= 0;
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

  /** Writes the way down to the container at `depth`, as far as it is not written yet. */
  #open(depth: number): void {
    for (; this.#opened < depth; this.#unwritten[++this.#opened] = 0) {
      if (this.#opened >= 0) this.#nameChild(this.#opened, this.#searching[this.#opened], 0);
    }
  }

  #nameChild(depth: number, index: number, replaced: number): void {
    this.#writer.bits(1, 1);
    this.#writer.adaptive((index - this.#unwritten[depth]) * 2 + replaced, GAP_CONTEXT + (depth & 7));
    this.#unwritten[depth] = index + 1;
  }

  #writeCode(code: number): void {
    this.#writer.bits(0, 1);
    this.#writer.golomb(code);
  }

  /** Finds and writes the changes in a container whose live object is `slot.target`. */
  #patch(slot: Slot, depth: number): void {
    const { kind, children } = slot;
    const target = slot.target as Fields;
    const marks = this.#options.tracker?.marksFor(target);
    if (marks && this.#patchMarked(slot, marks, depth)) return;

    let items: unknown[];
    let sources: number[] | undefined;
    let keys: string[] | undefined;
    if (kind < ARRAY) {
      // The hot path. A for-in loop reads an object's fields with no lookup and no allocation.
      items = this.#scratch[depth] ??= [];
      let count = 0;
      for (const key in target) {
        if (count >= children.length || children[count].key !== key) {
          count = -1;
          break;
        }
        items[count++] = target[key];
      }
      if (count !== children.length) {
        keys = keysOf(target, kind) as string[];
        items = itemsOf(target, kind);
        sources = alignFields(children, keys);
      }
    } else {
      items = itemsOf(target, kind);
      if (kind === MAP) sources = alignEntries(children, items);
      else if (items.length > this.#options.maxBytes) return void this.#capture.hasRoom(slot, items.length);
      else if (mayHaveShifted(children, items)) sources = alignItems(children, items);
    }
    if (!sources || this.#rearrange(slot, sources, items, keys, depth)) this.#patchChildren(slot, items, depth, marks);
  }

  /** Patches only the marked children of a tracked collection. False if it has to be gone through whole. */
  #patchMarked(slot: Slot, marks: Marks, depth: number): boolean {
    const { kind, children } = slot;
    const target = slot.target as Fields;
    if (marks.reshaped || marks.slot !== slot) return false;
    if (kind !== ARRAY && marks.indexed !== children) {
      marks.indexed = children;
      marks.indexes = new Map(children.map((child, index) => [accessKey(child), index]));
    }
    const indexes = new Int32Array(marks.keys.size);
    let count = 0;
    for (const key of marks.keys) {
      const index = kind === ARRAY ? +(key as string) : (marks.indexes?.get(key) ?? -1);
      const child = children[index];
      if (!child || (kind === ARRAY && child.target && child.target !== target[index])) return false;
      indexes[count++] = index;
    }
    for (const index of indexes.sort()) {
      const child = children[index];
      const value =
        kind === MAP ? (target as unknown as Map<unknown, unknown>).get(accessKey(child)) : target[child.key];
      if (this.#patchChild(slot, index, value, depth)) this.#adjust(child, index, value, depth);
    }
    this.#close(slot, 0, indexes, depth);
    return true;
  }

  /** Writes a container's new order of children. False if it would outgrow the limit, and so stays as it was. */
  #rearrange(slot: Slot, sources: number[], items: unknown[], keys: string[] | undefined, depth: number): boolean {
    const { children } = slot;
    let same = sources.length === children.length;
    let growth = 0;
    for (let i = 0; i < sources.length; i++) {
      // A path can give each index its own precision.
      if (slot.kind === ARRAY && sources[i] !== i && children[sources[i]]?.rules !== slot.rules.child(i))
        sources[i] = -1;
      if (sources[i] < 0) growth += keyBytes(keys?.[i]);
      same &&= sources[i] === i;
    }
    if (same) return true;
    if (this.#shadow.bytes + growth > this.#options.maxBytes) {
      const kept = new Set(sources);
      growth = children.reduce((sum, child, i) => (kept.has(i) ? sum : sum - weigh(child)), growth);
      if (!this.#capture.hasRoom(slot, growth)) return false;
    }

    const writer = this.#writer;
    this.#open(depth);
    this.#writeCode(REARRANGE);
    for (let start = 0, next = 0; start < sources.length; ) {
      const source = sources[start];
      let end = start + 1;
      while (source < 0 ? sources[end] < 0 : sources[end] === source + end - start) end++;
      writer.golomb(end - start, 1);
      if (writer.flag(source >= 0)) {
        writer.golomb(zigzag(source - next));
        next = source + end - start;
      } else {
        for (let i = start; i < end; i++) {
          if (keys) this.#shadow.strings.write(writer, keys[i]);
          this.#arrivals.push(items[i]);
        }
      }
      start = end;
    }
    writer.golomb(0, 1);
    this.#shadow.rearrange(slot, sources, keys);
    return true;
  }

  #patchChildren(slot: Slot, items: unknown[], depth: number, marks?: Marks): void {
    const { children } = slot;
    const trusted = marks?.slot === slot;
    let mask = 0;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const value = items[i];
      if (child.kind === STEPS && typeof value === 'number') {
        const count = toSteps(value, child.rules.value);
        if (count === child.value) continue;
        if (i < MASK_BITS && !Number.isNaN(count)) {
          mask |= 1 << i;
          continue;
        }
      } else if (typeof value === 'string' && value === child.value) continue;
      if (trusted && child.target && value === child.target && marks.isUntouched(child)) continue;
      if (!this.#patchChild(slot, i, value, depth)) continue;
      if (i < MASK_BITS) mask |= 1 << i;
      else this.#adjust(child, i, value, depth);
    }
    if (marks) marks.slot = slot;
    this.#close(slot, mask, items, depth);
  }

  /** Writes what has changed in one child, except a changed number: for that it returns true. */
  #patchChild(parent: Slot, index: number, value: unknown, depth: number): boolean {
    const slot = parent.children[index];
    const { kind } = slot;
    this.#searching[depth] = index;
    if (kind <= MAP || kind === TYPED_ARRAY || kind === DATE) {
      if (value !== slot.target && kindOf(value) === kind) this.#capture.bind(slot, value as Fields);
      if (value === slot.target) {
        if (kind <= MAP) this.#patch(slot, depth + 1);
        const kept =
          kind <= MAP ||
          (kind === DATE ? Object.is(+(value as Date), +(slot.value as Date)) : this.#patchBytes(slot, depth + 1));
        if (this.#opened > depth) this.#opened = depth;
        if (kept) return false;
      }
    } else if (typeof value === 'number' && (kind === STEPS || kind === FLOAT)) {
      const count = toSteps(value, slot.rules.value);
      if (Number.isNaN(count) === (kind === FLOAT))
        return kind === FLOAT ? !Object.is(value, slot.value) : count !== slot.value;
    } else if (kind === VACANT || value === slot.value) return false;
    else if (kind === UNDEFINED && this.#capture.admit(slot, value) === UNDEFINED) return false;

    this.#open(depth);
    this.#nameChild(depth, index, 1);
    this.#shadow.vacate(parent, index);
    this.#arrivals.push(value);
    return false;
  }

  /** Writes a changed number that no mask covers. */
  #adjust(slot: Slot, index: number, value: unknown, depth: number): void {
    this.#open(depth);
    this.#nameChild(depth, index, 0);
    writeNumber(this.#writer, slot, value as number);
  }

  /** Ends a container, if anything in it has changed, with the numbers in `mask`. */
  #close(slot: Slot, mask: number, items: ArrayLike<unknown>, depth: number): void {
    if (!mask && this.#opened < depth) return;
    const shadow = this.#shadow;
    const { children } = slot;
    this.#open(depth);
    if (mask === (slot.motion || shadow.lastMask)) this.#writeCode(SAME_MASK);
    else if (!mask) this.#writeCode(NO_MASK);
    else {
      this.#writeCode(NEW_MASK);
      this.#writer.bits(mask, Math.min(children.length, MASK_BITS));
      shadow.lastMask = mask;
    }
    setMask(slot, mask);
    for (let i = 0; mask; mask >>>= 1, i++) if (mask & 1) writeNumber(this.#writer, children[i], items[i] as number);
  }

  /** Writes the runs of changed bytes in a typed array. False if its type or length has changed. */
  #patchBytes(slot: Slot, depth: number): boolean {
    const before = bytesOf(slot.value);
    const after = bytesOf(slot.target);
    const { length } = after;
    if (length !== before.length || typedArrayIndex(slot.value) !== typedArrayIndex(slot.target)) return false;
    const writer = this.#writer;
    const beforeView = new DataView(before.buffer);
    const afterView = new DataView(after.buffer, after.byteOffset);
    for (let start = 0, done = 0; start < length; start++) {
      while (start + 4 < length && beforeView.getInt32(start, true) === afterView.getInt32(start, true)) start += 4;
      let end = start;
      while (end < length && before[end] !== after[end]) end++;
      if (end === start) continue;
      this.#open(depth);
      writer.adaptive(end - start, BYTES_CONTEXT);
      writer.adaptive(start - done, BYTES_CONTEXT + 1);
      for (; start < end; start++) {
        writer.bits(after[start], 8);
        before[start] = after[start];
      }
      done = end;
    }
    if (this.#opened === depth) writer.adaptive(0, BYTES_CONTEXT);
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
        this.#opened = -1;
        this.#searching[0] = 0;
        this.#patch(removed[at], 1);
        if (this.#opened < 0) writer.bits(0, 1);
      } else {
        this.#capture.fill(parent, index, value);
        writeSubtree(writer, shadow.strings, false, parent, index, modelForVacancy(vacancies[i]));
      }
    }
    this.#arrivals = [];
  }
}
