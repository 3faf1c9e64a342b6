import { type BitReader, type BitWriter, check, float64, halves, unzigzag, zigzag } from './bits.ts';
import { bendMotion, curveIn, entryAt, FLOAT_AT_REST, motionIn, motionsOf, STREAK } from './motion.ts';
import { NO_STEPS, type Slot } from './slot.ts';

// A changed number travels as its distance from a guess: that it changed by as much as last time, or, on a curved
// path, by as much more as last time.

// Contexts of the adaptive code. 0 to 16 are for STEPS, by the size of the last change, or in a snapshot for their
// curves, by field.
const FLOAT_CONTEXT = 17;
/** Two: the gap before a run of changed bytes, and its length. */
export const BYTES_CONTEXT = 18;
/** Eight, by depth. */
export const GAP_CONTEXT = 20;
/** Sixteen, for the fields of a new object. */
export const FIELD_CONTEXT = 28;
/** Sixteen, for their motions. */
export const FIELD_MOTION_CONTEXT = 44;
/** STEPS on a curved path. */
const CURVE_CONTEXT = 60;

const float32 = new Float32Array(1);
const float32Bits = new Int32Array(float32.buffer);

/**
 * How many steps make `value`, where `scale` of them make 1. With no scale, only a whole number has a count.
 * NO_STEPS says that it has to travel as a float. Unlike NaN, that keeps the arithmetic whole.
 */
export function toSteps(value: number, scale: number): number {
  if (!scale && !Object.is(value, value | 0)) return NO_STEPS;
  const count = scale ? Math.floor(value * scale + 0.5) : value;
  return Math.abs(count) < NO_STEPS ? count | 0 : NO_STEPS;
}

/** Returns a count that came off the wire, if it is in range. */
export function checkSteps(count: number): number {
  check(Math.abs(count) < NO_STEPS);
  return count;
}

/** Leaves the guess for a FLOAT in `float64`. Its motion is the top 30 bits of a float32, to keep snapshots small. */
function guessFloat(slot: Slot, index: number): void {
  float32Bits[0] = ((slot.children[index] as number) - FLOAT_AT_REST) << 2;
  float64[0] = entryAt(slot, index) + float32[0];
}

function setFloat(slot: Slot, index: number, value: number): void {
  // Engines differ in the bits of NaN, so none may reach the coder's state.
  float32[0] = value - entryAt(slot, index) || 0;
  slot.children[index] = FLOAT_AT_REST + (float32Bits[0] >> 2);
  motionsOf(slot)[index] = value;
}

/** By how much a motion is expected to change. */
function expectedBend(curve: number): number {
  return curve > STREAK || curve < -STREAK ? curve : 0;
}

function contextOf(motion: number, expected: number): number {
  return expected ? CURVE_CONTEXT : Math.clz32(Math.abs(motion)) >> 1;
}

/** Writes the new value of the number at `index` (for STEPS, its count), and puts it in the shadow. */
export function writeNumber(writer: BitWriter, slot: Slot, index: number, value: number): void {
  const cell = slot.children[index] as number;
  const motions = motionsOf(slot);
  if (cell < NO_STEPS) {
    const motion = motionIn(motions[index]);
    const curve = curveIn(motions[index], motion);
    const expected = expectedBend(curve);
    const bend = (value - cell - motion) | 0;
    writer.adaptive(zigzag(bend - expected), contextOf(motion, expected));
    slot.children[index] = value | 0;
    bendMotion(motions, index, motion, curve, bend);
  } else writeFloat(writer, slot, index, value);
}

function writeFloat(writer: BitWriter, slot: Slot, index: number, value: number): void {
  float64[0] = value;
  const low = halves[0];
  const high = halves[1];
  guessFloat(slot, index);
  // Near doubles share their high half, and then the low halves tell the distance exactly.
  if (writer.flag(high === halves[1] && Number.isFinite(float64[0]) && Math.abs((low - halves[0]) | 0) < NO_STEPS)) {
    writer.adaptive(zigzag(low - halves[0]), FLOAT_CONTEXT);
  } else writer.float(value);
  setFloat(slot, index, value);
}

/** Reads what `writeNumber` wrote into the shadow. Returns the count, or NO_STEPS for a FLOAT. */
export function readNumber(reader: BitReader, slot: Slot, index: number): number {
  const cell = slot.children[index];
  check(typeof cell === 'number');
  const motions = motionsOf(slot);
  if (cell >= NO_STEPS) return readFloat(reader, slot, index);
  const motion = motionIn(motions[index]);
  const curve = curveIn(motions[index], motion);
  const expected = expectedBend(curve);
  const bend = unzigzag(reader.adaptive(contextOf(motion, expected))) + expected;
  const count = checkSteps(cell + motion + bend);
  slot.children[index] = count;
  bendMotion(motions, index, motion, curve, bend);
  return count;
}

function readFloat(reader: BitReader, slot: Slot, index: number): number {
  if (reader.bits(1)) {
    guessFloat(slot, index);
    halves[0] += unzigzag(reader.adaptive(FLOAT_CONTEXT));
  } else reader.float();
  // Reading a float leaves it there too.
  setFloat(slot, index, float64[0]);
  return NO_STEPS;
}
