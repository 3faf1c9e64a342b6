import { type BitReader, type BitWriter, check, float64, halves, unzigzag, zigzag } from './bits.ts';
import { FLOAT, STEPS } from './kinds.ts';
import type { Slot } from './slot.ts';

// A changed number travels as its distance from a guess: that it changed by as much as last time.

/** Keeps a count, its change and the change of that within 31 bits. Larger numbers travel as floats. */
const MAX_STEPS = 2 ** 28;

// Contexts of the adaptive code. 0 to 16 are for STEPS, by the size of the last change.
const FLOAT_CONTEXT = 17;
/** Two: the gap before a run of changed bytes, and its length. */
export const BYTES_CONTEXT = 18;
/** Eight, by depth. */
export const GAP_CONTEXT = 20;
/** Two for each of sixteen fields of a new object: its value and its motion. */
export const FIELD_CONTEXT = 28;

const float32 = new Float32Array(1);
const float32Bits = new Int32Array(float32.buffer);

/** What `toSteps` gives for a number that has to travel as a float. Unlike NaN, it keeps the arithmetic whole. */
export const NO_STEPS: number = MAX_STEPS;

/** How many steps make `value`, where `scale` of them make 1. With no scale, only a whole number has a count. */
export function toSteps(value: number, scale: number | undefined): number {
  if (!scale && !Object.is(value, value | 0)) return NO_STEPS;
  const count = scale ? Math.floor(value * scale + 0.5) : value;
  return Math.abs(count) < MAX_STEPS ? count | 0 : NO_STEPS;
}

/** Returns a count that came off the wire, if it is in range. */
export function checkSteps(count: number): number {
  check(Math.abs(count) < MAX_STEPS);
  return count;
}

/** Leaves the guess for a FLOAT in `float64`. Its motion is the top 30 bits of a float32, to keep snapshots small. */
function guessFloat(slot: Slot): void {
  float32Bits[0] = slot.motion << 2;
  float64[0] = (slot.value as number) + float32[0];
}

function contextOf({ motion }: Slot): number {
  return Math.clz32(Math.abs(motion)) >> 1;
}

function setFloat(slot: Slot, value: number): void {
  // Engines differ in the bits of NaN, so none may reach the coder's state.
  float32[0] = value - (slot.value as number) || 0;
  slot.motion = float32Bits[0] >> 2;
  slot.value = value;
}

/** Writes a number's new value (for STEPS, its count), and puts it in `slot`. */
export function writeNumber(writer: BitWriter, slot: Slot, value: number): void {
  if (slot.kind === STEPS) {
    const count = value | 0;
    const motion = count - (slot.value as number);
    writer.adaptive(zigzag(motion - slot.motion), contextOf(slot));
    slot.motion = motion;
    slot.value = count;
    return;
  }
  float64[0] = value;
  const low = halves[0];
  const high = halves[1];
  guessFloat(slot);
  // Near doubles share their high half, and then the low halves tell the distance exactly.
  if (writer.flag(high === halves[1] && Number.isFinite(float64[0]) && Math.abs((low - halves[0]) | 0) < MAX_STEPS)) {
    writer.adaptive(zigzag(low - halves[0]), FLOAT_CONTEXT);
  } else writer.float(value);
  setFloat(slot, value);
}

/** Reads what `writeNumber` wrote into `slot`. */
export function readNumber(reader: BitReader, slot: Slot): void {
  if (slot.kind === STEPS) {
    slot.motion += unzigzag(reader.adaptive(contextOf(slot)));
    slot.value = checkSteps((slot.value as number) + slot.motion);
    return;
  }
  check(slot.kind === FLOAT);
  if (reader.bits(1)) {
    guessFloat(slot);
    halves[0] += unzigzag(reader.adaptive(FLOAT_CONTEXT));
    setFloat(slot, float64[0]);
  } else setFloat(slot, reader.float());
}

/** Records which of a container's numbers changed. Those that did last time and not now are at rest. */
export function setMask(container: Slot, mask: number): void {
  for (let stopped = container.motion & ~mask, i = 0; stopped; stopped >>>= 1, i++) {
    const slot = container.children[i];
    if (stopped & 1 && (slot?.kind === STEPS || slot?.kind === FLOAT)) slot.motion = 0;
  }
  container.motion = mask;
}
