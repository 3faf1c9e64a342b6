import type { PlayerId } from '../game/context.ts';
import type { Match, Rules } from '../match/match.ts';
import type { Voter } from '../match/record.ts';
import type { Follower } from './follower.ts';

/** What a Quorum needs from the host. */
export interface QuorumOptions extends Rules {
  readonly dedicated?: boolean;
  /**
   * For a host with no one left, or with just half of the room: whether the others may have gone on without it.
   * `away` are the link ids that it has lost, and `rivalsAwayMs` how long ago it first lost one that could host.
   */
  isCutOff?(away: string[], rivalsAwayMs: number | undefined): boolean;
}

/** The voters, as the host has them now. */
interface Count {
  /** The newest frame of each one that is connected, the host's too. */
  acks: number[];
  away: Voter[];
  /** Leaves out a seat that is only believed to be connected, as after an election: it may go back to the old host. */
  inTouch: number;
  /** When the first heir was lost, or Infinity. Only a side that has an heir can go on without this one. */
  rivalsAwayAt: number;
  /** The newest frame that an heir holds, or -1 if there is no heir. */
  holds: number;
  /** Whether every heir has the frame that tells of the last drop. */
  heirsKnow: boolean;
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
  /** While confirmations are held: who was a voter when that began. A newcomer cannot stand in for one who is away. */
  #electorate: ReadonlySet<PlayerId> | undefined;

  constructor(options: QuorumOptions, match: Match, followers: ReadonlyMap<PlayerId, Follower>) {
    this.#options = options;
    this.#match = match;
    this.#followers = followers;
  }

  /** Whether a seat could take over. */
  isHeir(seat: Voter): boolean {
    return !this.#options.dedicated && seat.canHost && (!this.#options.game.view || seat.standby);
  }

  /** Notes that the next frame will tell of a drop. */
  onDrop(): void {
    this.#droppedIn = this.#match.record.frame + 1;
  }

  /** Takes in the latest acks and seats. */
  review(): void {
    const match = this.#match;
    const { roster, frame, now } = match.record;
    if (this.#options.dedicated) {
      this.immediate = this.stored === undefined;
      this.safe = this.stable = this.stored ?? frame;
      return;
    }
    const { acks, away, inTouch, rivalsAwayAt, holds, heirsKnow } = this.#count();
    const rivals = rivalsAwayAt < Infinity;
    const half = Math.ceil((acks.length + away.length) / 2);
    const heldByHalf = acks.sort((a, b) => b - a)[half - 1] ?? 0;
    const doubtful = acks.length === 1 || (rivals && inTouch * 2 === acks.length + away.length);
    const lost = away.map(({ link }) => link);
    const cutOff = doubtful && !!this.#options.isCutOff?.(lost, rivals ? now - rivalsAwayAt : undefined);
    const holding = cutOff || (rivals && inTouch < half);
    if (holding) this.#electorate ??= new Set(Object.keys(roster.seats).filter((id) => roster.seats[id].voter));
    else if (this.#electorate) {
      this.#electorate = undefined;
      this.review();
      return;
    }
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

  #count(): Count {
    const { roster, frame } = this.#match.record;
    const count: Count = { acks: [frame], away: [], inTouch: 1, rivalsAwayAt: Infinity, holds: -1, heirsKnow: true };
    const addAway = (voter: Voter, isHeir: boolean): void => {
      count.away.push(voter);
      if (!isHeir) return;
      count.rivalsAwayAt = Math.min(count.rivalsAwayAt, voter.awayAt);
      count.holds = Math.max(count.holds, 0);
      count.heirsKnow = false;
    };
    for (const follower of this.#followers.values()) {
      const seat = roster.seats[follower.player];
      if (!seat.voter || this.#electorate?.has(follower.player) === false) continue;
      const isHeir = this.isHeir(seat) || follower.demoted;
      if (!seat.connected) {
        addAway(seat, isHeir);
        continue;
      }
      count.acks.push(follower.acked);
      if (follower.link) count.inTouch++;
      if (!isHeir) continue;
      count.holds = Math.max(count.holds, follower.holds);
      count.heirsKnow &&= follower.acked >= this.#droppedIn;
    }
    for (const kicked of roster.ousted ?? []) if (kicked.voter) addAway(kicked, this.isHeir(kicked));
    return count;
  }
}
