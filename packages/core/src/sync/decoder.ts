import { type BitReader, bitLength, check, parse, unzigzag } from './bits.ts';
import { hashSlot, isIntact } from './checksum.ts';
import { ARRAY, bytesOf, type Fields, MAP, refill, setField } from './kinds.ts';
import { setMask } from './motion.ts';
import { BYTES_CONTEXT, GAP_CONTEXT, readNumber } from './numbers.ts';
import { CHILD, type CodecOptions, favourMask, NEW_MASK, REARRANGE, SAME_MASK, Shadow } from './shadow.ts';
import {
  accessKey,
  isSlot,
  MASK_BITS,
  materialize,
  NO_STEPS,
  SLOT_BYTES,
  type Slot,
  scalesOf,
  shownAt,
  shownItems,
  VACANT,
} from './slot.ts';
import { StringTable } from './strings.ts';
import { modelForVacancy, subtreeReader } from './subtree.ts';

/** Follows an Encoder's chain from one of its snapshots. After an error it is of no further use. */
export class Decoder {
  readonly shadow: Shadow;
  #maxBytes: number;
  /** The Sets and Maps whose members changed in this delta. They keep their order only by being refilled. */
  #stale = new Set<Slot>();

  /** Throws `bad-message`. */
  constructor(snapshot: Uint8Array, options: CodecOptions) {
    const shadow = new Shadow(options);
    this.shadow = shadow;
    this.#maxBytes = Math.max(options.maxBytes, SLOT_BYTES);
    parse(snapshot, (reader) => {
      const strings = new StringTable();
      shadow.holder.mask = reader.bits(1);
      subtreeReader(reader, strings, true, shadow, this.#maxBytes)(shadow.holder, 0, VACANT);
      for (let count = reader.golomb(); count--; shadow.strings.trim()) shadow.strings.add(strings.read(reader));
      materialize(shadow.holder.children[0]);
    });
  }

  /** The state. Deltas change it in place, unless they replace the root by a value of another kind. */
  get value(): unknown {
    return shownAt(this.shadow.holder, 0);
  }

  /** Applies the next delta of the chain. Throws `bad-message`. */
  apply(delta: Uint8Array): void {
    parse(delta, (reader) => {
      const shadow = this.shadow;
      this.#patch(reader, shadow.holder, 0);
      if (shadow.vacancies.length) this.#fillVacancies(reader);
      if (this.#stale.size) {
        for (const slot of this.#stale) refill(slot.target, slot.kind, shownItems(slot));
        this.#stale.clear();
      }
      shadow.endMessage();
    });
  }

  /** Equal to `Encoder.checksum()` at the same point of the chain, unless `value` has been written to. */
  checksum(): number {
    const { holder } = this.shadow;
    let intact = false;
    try {
      intact = isIntact(holder.children[0]);
    } catch {
      // Only a getter or a detached buffer throws, and neither came from the host.
    }
    return (hashSlot(holder, 0) ^ +!intact) >>> 0;
  }

  /** Makes `value` anew from the shadow. Later deltas change the new objects, and leave the old ones alone. */
  rebuild(): void {
    materialize(this.shadow.holder.children[0]);
  }

  #patch(reader: BitReader, slot: Slot, depth: number): void {
    const shadow = this.shadow;
    const favoursMask = depth && slot.mask;
    let code: number;
    let next = 0;
    for (let first = true; ; first = false) {
      code = reader.bits(1) ? CHILD : reader.golomb();
      if (favoursMask && !next) code = favourMask(code);
      if (code === CHILD) {
        const entry = reader.adaptive(GAP_CONTEXT + (depth & 7));
        next += entry >> 1;
        if (entry & 1) shadow.vacate(slot, next);
        else this.#patchChild(reader, slot, next, depth);
        next++;
      } else if (code === REARRANGE) {
        check(first && depth && !slot.value);
        this.#rearrange(reader, slot);
      } else break;
    }

    let mask = code === SAME_MASK ? shadow.expectedMask(slot, next) : 0;
    if (code >= NEW_MASK) {
      const width = Math.min(slot.children.length, MASK_BITS);
      mask = shadow.lastMask = code === NEW_MASK ? reader.bits(width) : 1 << reader.bits(bitLength(width - 1));
      check(!(mask >> MASK_BITS));
    }
    setMask(slot, mask);
    const { keys } = slot.layout;
    const scales = mask && keys && scalesOf(slot.layout);
    for (let i = 0; mask; mask >>>= 1, i++) {
      if (!(mask & 1)) continue;
      const count = readNumber(reader, slot, i);
      // The hot path. Assigning a number is safe even under `__proto__`.
      if (scales && count < NO_STEPS) (slot.target as Fields)[keys[i]] = count / (scales[i] || 1);
      else this.#show(slot, i);
    }
  }

  #patchChild(reader: BitReader, parent: Slot, index: number, depth: number): void {
    const slot = parent.children[index];
    if (!isSlot(slot)) {
      readNumber(reader, parent, index);
      this.#show(parent, index);
      return;
    }
    if (slot.kind <= MAP) this.#patch(reader, slot, depth + 1);
    else {
      // A Date has no bytes, so it takes no run.
      const kept = bytesOf(slot.value);
      const shown = bytesOf(slot.target);
      for (let at = 0, count = reader.adaptive(BYTES_CONTEXT); count; count = reader.adaptive(BYTES_CONTEXT)) {
        at += reader.adaptive(BYTES_CONTEXT + 1);
        check(at + count <= kept.length);
        for (; count--; at++) shown[at] = kept[at] = reader.bits(8);
      }
    }
  }

  /** Puts the value of the child at `index` into its parent's live object. */
  #show(parent: Slot, index: number): void {
    const { kind, target } = parent;
    // The holder has no live object.
    if (!target) return;
    const value = shownAt(parent, index);
    if (kind < ARRAY) setField(target, accessKey(parent, index) as string, value);
    else if (kind === ARRAY) target[index] = value;
    else if (kind === MAP && index & 1)
      (target as unknown as Map<unknown, unknown>).set(accessKey(parent, index), value);
    else this.#stale.add(parent);
  }

  #rearrange(reader: BitReader, slot: Slot): void {
    const shadow = this.shadow;
    const { kind, children } = slot;
    const target = slot.target as Fields;
    const former = slot.layout.keys as string[];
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
        const key = kept ? former[next + i] : shadow.strings.readKey(reader, keys.at(-1));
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
      for (let i = 0; i < sources.length; i++) if (sources[i] !== i) list[i] = shownAt(slot, i);
      list.length = sources.length;
    } else {
      // `rearrange` leaves only the removed children in the old list.
      for (let i = 0; i < children.length; i++) if (children[i] !== VACANT) delete target[former[i]];
      // Keys stay put for as long as they keep their order. The rest go to the end, one by one.
      let i = 0;
      while (sources[i] > (i ? sources[i - 1] : -1)) i++;
      for (; i < keys.length; i++) {
        if (sources[i] >= 0) delete target[keys[i]];
        this.#show(slot, i);
      }
    }
  }

  #fillVacancies(reader: BitReader): void {
    const shadow = this.shadow;
    const readSubtree = subtreeReader(reader, shadow.strings, false, shadow, this.#maxBytes);
    for (const vacancy of shadow.vacancies) {
      const [parent, index] = vacancy;
      if (shadow.removed.length && reader.bits(1)) {
        const moved = shadow.removed[reader.golomb()];
        check(shadow.move(moved, parent, index, this.#maxBytes));
        if (reader.bits(1)) {
          check(!reader.adaptive(GAP_CONTEXT));
          this.#patchChild(reader, parent, index, 0);
        }
      } else {
        readSubtree(parent, index, modelForVacancy(vacancy));
        materialize(parent.children[index]);
      }
      this.#show(parent, index);
    }
  }
}
