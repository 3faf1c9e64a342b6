import { systemClock, type TickClock } from '@batonkit/core/internal';

/** Enough to share the cost of a wake-up, and few enough that a batch keeps input waiting for about 2 ms. */
const MATCHES_PER_BATCH = 16;
/** Batches take turns at this many evenly spaced moments in each tick. */
const PHASES = 8;

/** Counted for the whole process, since all its servers share one thread. */
let matchesStarted = 0;

/**
 * Real time, on which matches tick in batches. A process that wakes for one match at a time pays for a system call and
 * for cold caches on every tick of every match.
 */
export const batchingClock: TickClock = {
  ...systemClock,
  firstTickAt(now, tickMs) {
    const phase = (Math.floor(matchesStarted++ / MATCHES_PER_BATCH) % PHASES) / PHASES;
    return (Math.floor(now / tickMs - phase) + 1 + phase) * tickMs;
  },
};
