/** How long ticks have taken, each with the frame that it caused. */
export interface TickStats {
  count: number;
  totalMs: number;
  /** How many took at most each time, shortest first. */
  buckets: { maxMs: number; count: number }[];
}

/** What a dedicated server counts, since it started. On a relay they stay at 0. */
export interface HostingStats {
  /** Writes of a match to the store that worked. */
  checkpoints: number;
  /** Writes of a match to the store that failed. */
  failedCheckpoints: number;
  /** All calls to the store that failed, those and the readiness checks included. */
  storeErrors: number;
  /** Rooms that another process took over. */
  lostLeases: number;
  /** Exceptions in game code. */
  gameErrors: number;
  roomsSetAside: number;
  /** The effects of open rooms that have yet to succeed. */
  pendingEffects: number;
  /** Attempts at an effect that threw or timed out. */
  failedEffects: number;
  ticks: TickStats;
}

const BUCKETS_MS = [0.25, 0.5, 1, 2.5, 5, 10, 25, 50, 100, 250];

/** Stats with nothing counted yet. */
export function emptyStats(): HostingStats {
  return {
    checkpoints: 0,
    failedCheckpoints: 0,
    storeErrors: 0,
    lostLeases: 0,
    gameErrors: 0,
    roomsSetAside: 0,
    pendingEffects: 0,
    failedEffects: 0,
    ticks: { count: 0, totalMs: 0, buckets: BUCKETS_MS.map((maxMs) => ({ maxMs, count: 0 })) },
  };
}

/** Adds one tick. */
export function countTick(ticks: TickStats, durationMs: number): void {
  ticks.count++;
  ticks.totalMs += durationMs;
  for (const bucket of ticks.buckets) if (durationMs <= bucket.maxMs) bucket.count++;
}
