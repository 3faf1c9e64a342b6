import { MASK_BITS, NO_STEPS, type Slot } from './slot.ts';

// Each number of the shadow takes a cell and an entry of `Slot.motions`, and neither is ever an object:
//
//            the cell                  the entry
//   STEPS    its count                 its motion + its curve / CURVE_UNIT
//   FLOAT    FLOAT_AT_REST + motion    its value
//
// The motion is the last change. The curve tells how that has been changing: up to STREAK in size it counts the changes
// in one direction, and beyond that it is the last such change itself, which is then expected again.

/** The cell of a FLOAT with no motion. 2^30, which leaves every FLOAT's cell above NO_STEPS. */
export const FLOAT_AT_REST = 0x4000_0000;
/** 2^22, which leaves a motion and a curve within the 53 bits of a double. */
const CURVE_UNIT = 0x40_0000;
/** So many changes in one direction are seldom chance. No larger than this, a change may be only rounding. */
export const STREAK = 3;

/** A list of `length` zeros. They are negative so that engines store doubles in it from the start. */
export function createMotions(length: number): number[] {
  const motions = new Array<number>(length);
  for (let i = 0; i < length; i++) motions[i] = -0;
  return motions;
}

/** A container's entries, which it gets when the first is needed. */
export function motionsOf(slot: Slot): number[] {
  slot.motions ??= createMotions(slot.children.length);
  return slot.motions;
}

/** The entry of the child at `index`. */
export function entryAt({ motions }: Slot, index: number): number {
  return motions ? motions[index] : 0;
}

/** The entry of a count. */
export function toEntry(motion: number, curve: number): number {
  return motion + curve / CURVE_UNIT;
}

/** The motion in a count's entry. */
export function motionIn(entry: number): number {
  return Math.floor(entry + 0.5) | 0;
}

/** The curve in a count's entry. */
export function curveIn(entry: number, motion: number): number {
  return ((entry - motion) * CURVE_UNIT) | 0;
}

/** Records that a count's motion has changed by `bend`. With no motion there is no curve. */
export function bendMotion(motions: number[], index: number, motion: number, curve: number, bend: number): void {
  const size = Math.abs(bend);
  const direction = bend > 0 ? 1 : -1;
  const streak = Math.imul(curve, direction);
  motion += bend;
  if (size <= STREAK || size >= CURVE_UNIT / 2 || !motion) curve = 0;
  else curve = streak < 0 ? direction : streak < STREAK ? curve + direction : bend;
  motions[index] = toEntry(motion, curve);
}

/** Whether the number at `index` can have a motion. One that the mask could name, and does not, is at rest. */
export function mayMove({ mask }: Slot, index: number): boolean {
  return index >= MASK_BITS || !!((mask >> index) & 1);
}

/** Records which of a container's numbers changed, and brings the others among `moving` to rest. */
export function setMask(slot: Slot, mask: number, moving: number = slot.mask): void {
  const { children, motions } = slot;
  slot.mask = mask;
  for (let stopped = moving & ~mask, i = 0; motions && stopped && i < children.length; stopped >>>= 1, i++) {
    const cell = children[i];
    if (!(stopped & 1) || typeof cell !== 'number') continue;
    if (cell < NO_STEPS) motions[i] = 0;
    else children[i] = FLOAT_AT_REST;
  }
}
