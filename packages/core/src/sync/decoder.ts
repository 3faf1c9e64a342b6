import { type BitReader, check, parse, unzigzag } from './bits.ts';
import type { EncoderOptions } from './capture.ts';
import { hashSlot, isIntact } from './checksum.ts';
import { Encoder } from './encoder.ts';
import { ARRAY, bytesOf, type Fields, MAP, refill, setField, TYPED_ARRAY } from './kinds.ts';
import { BYTES_CONTEXT, GAP_CONTEXT, readNumber, setMask } from './numbers.ts';
import { type CodecOptions, MASK_BITS, NEW_MASK, REARRANGE, SAME_MASK, Shadow } from './shadow.ts';
import { accessKey, materialize, SLOT_BYTES, type Slot, shownValue } from './slot.ts';
import { StringTable } from './strings.ts';
import { modelForVacancy, subtreeReader } from './subtree.ts';

export type { CodecOptions } from './shadow.ts';

/** Follows an Encoder's chain from one of its snapshots. After an error it is of no further use. */
export class Decoder {
  #shadow: Shadow;
  #maxBytes: number;
  /** The Sets and Maps whose members changed in this delta. They keep their order only by being refilled. */
  #stale = new Set<Slot>();

  /** Throws `bad-message`. */
  constructor(snapshot: Uint8Array, options: CodecOptions) {
    const shadow = new Shadow(options);
    this.#shadow = shadow;
    this.#maxBytes = Math.max(options.maxBytes, SLOT_BYTES);
    parse(snapshot, (reader) => {
      const strings = new StringTable();
      subtreeReader(reader, strings, true, shadow, this.#maxBytes)(shadow.holder, 0);
      for (let count = reader.golomb(); count--; shadow.strings.trim()) shadow.strings.add(strings.read(reader));
      materialize(shadow.holder);
    });
  }

  /** The state. Deltas change it in place, unless they replace the root by a value of another kind. */
  get value(): unknown {
    return shownValue(this.#shadow.holder.children[0]);
  }

  /** Applies the next delta of the chain. Throws `bad-message`. */
  apply(delta: Uint8Array): void {
    parse(delta, (reader) => {
      const shadow = this.#shadow;
      this.#patch(reader, shadow.holder, 0);
      check(shadow.holder.children.length === 1);
      if (shadow.vacancies.length) this.#fillVacancies(reader);
      if (this.#stale.size) {
        for (const slot of this.#stale) refill(slot.target, slot.kind, slot.children.map(shownValue));
        this.#stale.clear();
      }
      shadow.endMessage();
    });
  }

  /** Equal to `Encoder.checksum()` at the same point of the chain, unless `value` has been written to. */
  checksum(): number {
    const { holder } = this.#shadow;
    let intact = false;
    try {
      intact = isIntact(holder.children[0]);
    } catch {
      // Only a getter or a detached buffer throws, and neither came from the host.
    }
    return (hashSlot(holder, 0) ^ +!intact) >>> 0;
  }

  /** For a new host: an Encoder that continues this chain, and a state that no client code has had hold of. */
  toEncoder(options: EncoderOptions): [encoder: Encoder, value: unknown] {
    const value = materialize(this.#shadow.holder.children[0]);
    return [new Encoder(value, options, this.#shadow), value];
  }

  #patch(reader: BitReader, slot: Slot, depth: number): void {
    const shadow = this.#shadow;
    let code: number;
    for (let next = 0, first = true; ; first = false) {
      if (reader.bits(1)) {
        const entry = reader.adaptive(GAP_CONTEXT + (depth & 7));
        next += entry >> 1;
        if (entry & 1) shadow.vacate(slot, next);
        else this.#patchChild(reader, slot, slot.children[next], depth);
        next++;
        continue;
      }
      code = reader.golomb();
      if (code < REARRANGE) break;
      check(first && code === REARRANGE);
      this.#rearrange(reader, slot);
    }

    const { children } = slot;
    let mask = code === SAME_MASK ? slot.motion || shadow.lastMask : 0;
    if (code === NEW_MASK) mask = shadow.lastMask = reader.bits(Math.min(children.length, MASK_BITS));
    setMask(slot, mask);
    for (let i = 0; mask; mask >>>= 1, i++) {
      if (!(mask & 1)) continue;
      const child = children[i];
      readNumber(reader, child);
      // The hot path. Assigning a number is safe even under `__proto__`.
      if (slot.kind < ARRAY) (slot.target as Fields)[child.key] = shownValue(child);
      else this.#show(slot, child);
    }
  }

  #patchChild(reader: BitReader, parent: Slot, slot: Slot, depth: number): void {
    if (slot.kind <= MAP) this.#patch(reader, slot, depth + 1);
    else if (slot.kind === TYPED_ARRAY) {
      const kept = bytesOf(slot.value);
      const shown = bytesOf(slot.target);
      for (let at = 0, count = reader.adaptive(BYTES_CONTEXT); count; count = reader.adaptive(BYTES_CONTEXT)) {
        at += reader.adaptive(BYTES_CONTEXT + 1);
        check(at + count <= kept.length);
        for (; count--; at++) shown[at] = kept[at] = reader.bits(8);
      }
    } else {
      readNumber(reader, slot);
      this.#show(parent, slot);
    }
  }

  /** Puts a child's value into its parent's live object. */
  #show(parent: Slot, slot: Slot): void {
    const target = parent.target as Fields;
    const value = shownValue(slot);
    if (parent.kind <= ARRAY) setField(target, slot.key, value);
    else if (parent.kind === MAP && (slot.key as number) & 1) {
      (target as unknown as Map<unknown, unknown>).set(accessKey(slot), value);
    } else this.#stale.add(parent);
  }

  #rearrange(reader: BitReader, slot: Slot): void {
    const shadow = this.#shadow;
    const { kind, children } = slot;
    const target = slot.target as Fields;
    const sources: number[] = [];
    const keys: string[] | undefined = kind < ARRAY ? [] : undefined;
    for (let next = 0, keyBytes = 0, count = reader.golomb(1); count; count = reader.golomb(1)) {
      const kept = reader.bits(1);
      if (kept) next += unzigzag(reader.golomb());
      // Each vacancy takes at least a bit to fill, so a short message cannot ask for much memory.
      check(
        next >= 0 && sources.length + count <= Math.min(this.#maxBytes / SLOT_BYTES, children.length + reader.bitsLeft),
      );
      for (let i = 0; keys && i < count; i++) {
        const key = kept ? (children[next + i].key as string) : shadow.strings.readKey(reader, keys.at(-1));
        keys.push(key);
        // A key can be as long as the one before it, for three bits.
        keyBytes += key.length;
        check(keyBytes <= this.#maxBytes);
      }
      while (count--) sources.push(kept ? next++ : -1);
    }
    check(!(kind === MAP && sources.length & 1));
    shadow.rearrange(slot, sources, keys);
    check(shadow.bytes <= this.#maxBytes);

    if (kind > ARRAY) this.#stale.add(slot);
    else if (!keys) {
      const list = target as unknown as unknown[];
      for (let i = 0; i < sources.length; i++) if (sources[i] !== i) list[i] = shownValue(slot.children[i]);
      list.length = sources.length;
    } else {
      // `rearrange` leaves only the removed children in the old list.
      for (const child of children) if (child) delete target[child.key];
      // Keys stay put for as long as they keep their order. The rest go to the end, one by one.
      let i = 0;
      while (sources[i] > (i ? sources[i - 1] : -1)) i++;
      for (; i < keys.length; i++) {
        if (sources[i] >= 0) delete target[keys[i]];
        this.#show(slot, slot.children[i]);
      }
    }
  }

  #fillVacancies(reader: BitReader): void {
    const shadow = this.#shadow;
    const readSubtree = subtreeReader(reader, shadow.strings, false, shadow, this.#maxBytes);
    for (const vacancy of shadow.vacancies) {
      const [parent, index] = vacancy;
      if (shadow.removed.length && reader.bits(1)) {
        const moved = shadow.removed[reader.golomb()];
        check(shadow.move(moved, parent, index, this.#maxBytes));
        if (reader.bits(1)) {
          check(!reader.adaptive(GAP_CONTEXT));
          this.#patch(reader, moved, 1);
        }
      } else {
        readSubtree(parent, index, modelForVacancy(vacancy));
        materialize(parent.children[index]);
      }
      this.#show(parent, parent.children[index]);
    }
  }
}
