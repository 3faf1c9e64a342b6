import { float64, halves } from './bits.ts';
import { ARRAY, BIGINT, bytesOf, createContainer, DATE, itemsOf, keysOf, MAP, TYPED_ARRAY } from './kinds.ts';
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
  const keys = keysOf(value, kind);
  const items = itemsOf(value, kind);
  let expected = children.map(shownValue);
  // Members that could not travel have all become one `undefined`.
  if (kind > ARRAY) expected = itemsOf(createContainer(kind, expected), kind);
  return (
    items.length === expected.length &&
    expected.every((item, i) => Object.is(item, items[i]) && (!keys || keys[i] === children[i].key)) &&
    children.every(isIntact)
  );
}
