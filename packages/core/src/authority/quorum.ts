import type { PlayerId } from '../game/context.ts';
import type { Match, Rules } from '../match/match.ts';
import type { Seat } from '../match/record.ts';
import type { Follower } from './follower.ts';

/** What a Quorum needs from the host. */
export interface QuorumOptions extends Rules {
  readonly dedicated?: boolean;
  /** For a host with no one left, or with just half of the room: whether it may be the one cut off. `away` are the link ids it has lost. */
  isCutOff?(away: string[]): boolean;
}

/**
 * Decides when an action counts as confirmed.
 *
 * A seat that drops stays a voter until half of the voters have acknowledged a frame that says so. That is why
 * the two sides of a split cannot both shrink their way to a majority.
 */
export class Quorum {
  /** The newest frame that would survive the loss of the host. */
  safe = 0;
  /** The newest safe frame that half of the voters have: no split can undo it. */
  stable = 0;
  /** Whether each frame is safe as soon as it is published, since no one could take over. */
  immediate = false;
  /** Whether acks are needed to vote someone out. */
  voting = false;
  /** On a server that confirms only what is stored: the newest frame that is. */
  stored: number | undefined;
  readonly #options: QuorumOptions;
  readonly #match: Match;
  readonly #followers: ReadonlyMap<PlayerId, Follower>;
  #droppedIn = 0;

  constructor(options: QuorumOptions, match: Match, followers: ReadonlyMap<PlayerId, Follower>) {
    this.#options = options;
    this.#match = match;
    this.#followers = followers;
  }

  /** Whether a seat could take over. */
  isHeir(seat: Seat): boolean {
    return !this.#options.dedicated && seat.canHost && (!this.#options.game.view || seat.standby);
  }

  /** Notes that the next frame will tell of a drop. */
  onDrop(): void {
    this.#droppedIn = this.#match.record.frame + 1;
  }

  /** Takes in the latest acks and seats. */
  review(): void {
    const match = this.#match;
    const { roster, frame } = match.record;
    if (this.#options.dedicated) {
      this.immediate = this.stored === undefined;
      this.safe = this.stable = this.stored ?? frame;
      return;
    }
    const away: Seat[] = [];
    const acks = [frame];
    let holds = -1;
    // A seat that is only believed to be connected, as after an election, may yet go back to the old host.
    let inTouch = 1;
    // Only a side that has an heir can go on without this one.
    let rivals = false;
    let heirsKnow = true;
    for (const follower of this.#followers.values()) {
      const seat = roster.seats[follower.player];
      if (!seat.voter) continue;
      if (seat.connected) acks.push(follower.acked);
      else away.push(seat);
      if (follower.link) inTouch++;
      if (!this.isHeir(seat) && !follower.demoted) continue;
      holds = Math.max(holds, seat.connected ? follower.holds : 0);
      rivals ||= !seat.connected;
      heirsKnow &&= seat.connected && follower.acked >= this.#droppedIn;
    }
    const half = Math.ceil((acks.length + away.length) / 2);
    const heldByHalf = acks.sort((a, b) => b - a)[half - 1] ?? 0;
    const doubtful = acks.length === 1 || (rivals && inTouch * 2 === acks.length + away.length);
    const cutOff = doubtful && !!this.#options.isCutOff?.(away.map(({ link }) => link));
    const holding = cutOff || (rivals && inTouch < half);
    // The first frame that confirms anything must already outrank a host that is still away.
    if (roster.holding && !holding && away.length) roster.term++;
    match.update(roster, { holding });

    this.voting = !holding && away.length > 0;
    if (this.voting && (heirsKnow || heldByHalf >= this.#droppedIn)) {
      for (const seat of away) seat.voter = false;
      match.update(roster, { term: roster.term + 1 });
      this.review();
      return;
    }
    this.immediate = !holding && holds < 0;
    if (holding) return;
    this.safe = Math.max(this.safe, this.immediate ? frame : holds);
    this.stable = Math.max(this.stable, Math.min(this.safe, heldByHalf));
  }
}
