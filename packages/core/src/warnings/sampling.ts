import type { Rules } from '../match/rules.ts';

/** A mistake in a piece of game code nearly always shows in its first runs. */
const FIRST_RUNS = 16;

/** Counts each runtime's runs of `name`, and says which to check: each of the first, then the 32nd, the 64th and so on. */
export function createSampler(): (rules: Rules, name: string) => boolean {
  /** By `limits`, which is one object for all of a runtime's layers. */
  const runs = new WeakMap<object, Map<string, number>>();
  return ({ limits }, name) => {
    let counts = runs.get(limits);
    if (!counts) {
      counts = new Map();
      runs.set(limits, counts);
    }
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count <= FIRST_RUNS || !(count & (count - 1));
  };
}
