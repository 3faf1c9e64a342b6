import type { Scheduler } from '../base/scheduler.ts';
import type { PlayerId } from '../game/context.ts';
import { playersOf, type Roster } from '../match/record.ts';
import type { Follower } from './follower.ts';

/** The longest that a new host waits to hear what the players did in the gap. It allows for two lost packets. */
const MAX_WAIT_MS = 1000;

/**
 * The ticks that predicting players ran while there was no host. The successor runs them too, once each player has
 * sent the inputs and commands that they stamped for them, so that no one is set back.
 */
export class MissedTicks {
  readonly #time: Scheduler;
  readonly #since: number;
  readonly #awaited: PlayerId[];
  readonly #commands = new Map<() => void, number>();
  /** The latest tick that each player has stamped a command with. */
  readonly #newest: Record<PlayerId, number> = {};

  /** `roster` is as the last host left it: a player who has not yet noticed the crash is waited for too. */
  constructor(time: Scheduler, roster: Roster) {
    this.#time = time;
    this.#since = time.awake;
    this.#awaited = playersOf(roster).filter((id) => id !== roster.host && roster.seats[id].connected);
  }

  /** Whether to run them now. A player's first acknowledgement follows all that they had to send. */
  isReady(followers: ReadonlyMap<PlayerId, Follower>): boolean {
    return this.#awaited.every((id) => followers.get(id)?.acked !== 0) || this.#time.expired(this.#since, MAX_WAIT_MS);
  }

  /** Keeps a command that was submitted after `tick`. It stays behind its player's others, even if their clock went back. */
  keep(playerId: PlayerId, tick: number, apply: () => void): unknown {
    this.#newest[playerId] = Math.max(this.#newest[playerId] ?? 0, tick);
    return this.#commands.set(apply, this.#newest[playerId]);
  }

  /** Applies the commands that were submitted before the tick after `tick`. */
  applyUpTo(tick: number): void {
    for (const [apply, after] of this.#commands) if (after <= tick && this.#commands.delete(apply)) apply();
  }
}
