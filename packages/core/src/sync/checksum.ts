import { float64, halves } from './bits.ts';
import { ARRAY, BIGINT, bytesOf, createContainer, DATE, itemsOf, MAP, TYPED_ARRAY } from './kinds.ts';
import { isSameTime } from './leaf.ts';
import { type Slot, shownValue } from './slot.ts';

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixText(hash: number, text: string): number {
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return mix(hash, text.length);
}

/** Hashes a subtree of the shadow: its keys, kinds and values, and the coder's state. */
export function hashSlot({ kind, key, value, motion, children }: Slot, hash: number): number {
  hash = mix(mix(hash, kind + 16 * children.length), motion);
  if (typeof key === 'string') hash = mixText(hash, key);
  if (typeof value === 'string' || kind === BIGINT) return mixText(hash, (value as bigint).toString(16));
  if (typeof value === 'number' || kind === DATE) {
    // Engines differ in the bits of NaN.
    float64[0] = +(value as number) || 0;
    return mix(mix(hash, halves[0]), halves[1]);
  }
  if (kind === TYPED_ARRAY) return bytesOf(value).reduce(mix, hash);
  for (const child of children) hash = hashSlot(child, hash);
  return hash;
}

/** Whether the live object is still what the decoder made of `slot`. It visits no more than the shadow holds. */
export function isIntact(slot: Slot): boolean {
  const { kind, children } = slot;
  const value: unknown = slot.target;
  if (kind === DATE) return isSameTime(value, slot.value);
  if (kind === TYPED_ARRAY) {
    const bytes = bytesOf(value);
    return bytesOf(slot.value).every((byte, i) => byte === bytes[i]);
  }
  if (kind > MAP) return true;
  if (kind < ARRAY) {
    let count = 0;
    for (const key in slot.target) {
      const child = children[count++];
      if (child?.key !== key || !Object.is(slot.target[key], shownValue(child))) return false;
      if (child.target && !isIntact(child)) return false;
    }
    return count === children.length;
  }
  const items = itemsOf(value, kind);
  // In a Set or a Map, the members that could not travel have all become one `undefined`.
  const expected = itemsOf(createContainer(kind, children.map(shownValue)), kind);
  return (
    items.length === expected.length &&
    expected.every((item, i) => Object.is(item, items[i])) &&
    children.every(isIntact)
  );
}
