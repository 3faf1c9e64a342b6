import type { Scheduler } from '../base/scheduler.ts';
import type { Roster } from '../match/record.ts';
import type { Follower } from './follower.ts';

/** The longest that a new host waits to hear what the players did in the gap. */
const MAX_WAIT_MS = 700;

/**
 * The ticks that predicting players ran while there was no host. The successor runs them too, once each player has
 * sent the inputs and commands that they stamped for them, so that no one is set back.
 */
export class MissedTicks {
  readonly #time: Scheduler;
  readonly #since: number;
  #commands: { tick: number; apply: () => void }[] = [];

  constructor(time: Scheduler) {
    this.#time = time;
    this.#since = time.awake;
  }

  /** Whether to run them now. A player's first acknowledgement follows all that they had to send. */
  isReady(followers: Iterable<Follower>, { seats }: Roster): boolean {
    const isHeard = ({ player, acked }: Follower): boolean =>
      acked > 0 || !seats[player].connected || seats[player].spectator;
    return [...followers].every(isHeard) || this.#time.expired(this.#since, MAX_WAIT_MS);
  }

  /** Keeps a command that was submitted after `tick`. */
  keep(tick: number, apply: () => void): true {
    this.#commands.push({ tick, apply });
    return true;
  }

  /** Applies the commands that were submitted before the tick after `tick`. */
  applyUpTo(tick: number): void {
    const due = this.#commands.filter((command) => command.tick <= tick);
    this.#commands = this.#commands.filter((command) => command.tick > tick);
    for (const { apply } of due) apply();
  }
}
