import type { Rules } from '../match/rules.ts';

/** A mistake in a piece of game code nearly always shows in its first runs. */
const FIRST_RUNS = 16;

/** By `limits`, which is one object for all of a runtime's layers. */
const runs = new WeakMap<object, Map<string, number>>();

/** Counts a run of `what`, and says whether it is one to check: each of the first, then the 32nd, the 64th and so on. */
export function isSampled({ limits }: Rules, what: string): boolean {
  let counts = runs.get(limits);
  if (!counts) {
    counts = new Map();
    runs.set(limits, counts);
  }
  const count = (counts.get(what) ?? 0) + 1;
  counts.set(what, count);
  return count <= FIRST_RUNS || !(count & (count - 1));
}
