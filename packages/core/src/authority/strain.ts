import type { Scheduler } from '../base/scheduler.ts';
import type { Follower } from './follower.ts';

/** One stall is forgotten in this long, so only a run of them adds up. */
const STALL_MEMORY_MS = 4000;
/** Loading a level may take a stall or two. This many mean that the host hardly runs. */
const MAX_STALLS = 3;

/** Tells when a host is alive but cannot keep up: it is starved of time, or its line is too narrow for its frames. */
export class Strain {
  #stalls = 0;
  #polledAt = 0;

  /** `frozenMs` is the time that the host has lost since the last call. Returns whether another should host. */
  poll(time: Scheduler, frozenMs: number, followers: Iterable<Follower>): boolean {
    const attached = [...followers].filter(({ link }) => link);
    const remembered = Math.max(0, this.#stalls - (time.now - this.#polledAt) / STALL_MEMORY_MS);
    // A hidden tab is slow only until it has a visible player, whose messages then wake it.
    this.#stalls = attached.some(({ visible }) => visible) ? remembered + +(frozenMs > 100) : 0;
    this.#polledAt = time.now;
    return this.#stalls > MAX_STALLS || attached.filter(({ starved }) => starved).length * 2 > attached.length;
  }
}
