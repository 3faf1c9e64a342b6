import { type Difference, findDifference, numbersIn } from '../difference.ts';

/**
 * A number that changes on this many ticks in a row, but stands still whenever `local` is rebuilt, is driven by
 * something that the state lacks, such as a velocity that only the engine holds.
 */
const STALLED_TICKS = 10;
/** Less than this is an engine's noise, not movement. */
const MIN_MOVE = 1e-3;

/**
 * Compares a step as it first ran with the same step after `local` was rebuilt from the state. An engine's caches make
 * fractions come out a little differently, so they count only past `tolerance`, or when their movement is lost.
 */
export class LocalDrift {
  readonly #tolerance: number;
  #stalls = new Map<string, number>();

  constructor(tolerance: number) {
    this.#tolerance = tolerance;
  }

  /** The first difference that counts. `before` is what both started from, if the step is a tick. */
  find(first: object, rebuilt: object, before?: object): Difference | undefined {
    const difference = findDifference(first, rebuilt, '', Infinity);
    if (difference) return difference;
    const [theirs, earlier] = [numbersIn(rebuilt), numbersIn(before)];
    const stalls = new Map<string, number>();
    for (const [path, left] of numbersIn(first)) {
      const right = theirs.get(path) as number;
      const gap = Math.abs(left - right);
      const stalled = right === earlier.get(path) && gap > MIN_MOVE ? (this.#stalls.get(path) ?? 0) + 1 : 0;
      const tolerance = Number.isInteger(left) && Number.isInteger(right) ? 0 : this.#tolerance;
      if (gap > tolerance || stalled >= STALLED_TICKS) return { path, left, right };
      if (stalled) stalls.set(path, stalled);
    }
    if (before) this.#stalls = stalls;
  }
}
