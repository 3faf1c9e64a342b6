import { float64, halves } from './bits.ts';
import { bytesOf, DATE, itemsOf, keysOf, MAP, OBJECT, TYPED_ARRAY } from './kinds.ts';
import { isSameKeys } from './layout.ts';
import { isSameTime } from './leaf.ts';
import { entryAt } from './motion.ts';
import { type Cell, createShown, isSlot, kindIn, type Slot, shownItems } from './slot.ts';

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

function mixNumber(hash: number, value: number): number {
  // Engines differ in the bits of NaN.
  float64[0] = value || 0;
  return mix(mix(hash, halves[0]), halves[1]);
}

/** Hashes a subtree of the shadow: its keys, kinds and values, and the coder's state. */
export function hashSlot(slot: Slot, hash: number): number {
  const { kind, children, value, layout } = slot;
  hash = mix(mix(hash, kind + 16 * children.length), slot.mask);
  if (kind === DATE) return mixNumber(hash, +(value as Date));
  if (kind === TYPED_ARRAY) for (const byte of bytesOf(value)) hash = mix(hash, byte);
  for (let i = 0; i < children.length; i++) {
    const cell = children[i];
    if (layout.keys) hash = mixText(hash, layout.keys[i]);
    if (typeof cell === 'number') hash = mixNumber(mix(hash, cell), entryAt(slot, i));
    else if (isSlot(cell)) hash = hashSlot(cell, hash);
    // Hexadecimal for a bigint, since decimal takes more than linear time.
    else hash = mixText(mix(hash, kindIn(cell)), cell ? (cell as bigint).toString(16) : '');
  }
  return hash;
}

/** Whether the live object is still what the decoder made of `slot`. It visits no more than the shadow holds. */
export function isIntact(slot: Cell): boolean {
  if (!isSlot(slot)) return true;
  const { kind, children, target } = slot;
  if (kind === DATE) return isSameTime(target, slot.value);
  if (kind > MAP) {
    const bytes = bytesOf(target);
    return bytesOf(slot.value).every((byte, i) => byte === bytes[i]);
  }
  const items = itemsOf(target, kind);
  // In a Set or a Map, the members that could not travel have all become one `undefined`. A Float32Array rounds.
  const expected = kind === OBJECT ? shownItems(slot) : itemsOf(createShown(slot), kind);
  return (
    items.length === expected.length &&
    isSameKeys(keysOf(target, kind), slot.layout.keys) &&
    expected.every((item, i) => Object.is(item, items[i])) &&
    children.every(isIntact)
  );
}
