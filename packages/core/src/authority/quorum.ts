import type { PlayerId } from '../game/context.ts';
import type { Links } from '../link/links.ts';
import type { Match, Rules } from '../match/match.ts';
import type { Voter } from '../match/record.ts';
import type { Follower } from './follower.ts';

/** How many frames the slowest heir may keep the others from forgetting their commands. */
const MAX_HEIR_LAG = 256;

/** What a Quorum needs from the host. */
export interface QuorumOptions extends Rules {
  readonly links: Links;
  readonly dedicated?: boolean;
  /**
   * For a host with no one left, or with just half of the room: whether the others may have gone on without it.
   * `away` are the link ids that it has lost. If one of them could host, `wholeAt` is when it last had every voter.
   */
  isCutOff?(away: string[], wholeAt: number | undefined): boolean;
}

/** The voters, as the host has them now. */
interface Count {
  /** The newest frame of each one that is connected. */
  acks: number[];
  away: Voter[];
  /** Leaves out a seat that is only believed to be connected, as after an election: it may go back to the old host. */
  inTouch: number;
  /** For each heir, the newest frame of the whole state that it has. One that is away has 0. */
  holds: number[];
  /** Whether an heir is away. Only a side that has one can go on without this side. */
  rivals: boolean;
  /** Whether every heir has the frame that tells of the last drop. */
  heirsKnow: boolean;
  /** The `awake` time since which each has been heard from. */
  metAt: number;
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
  /** The newest safe frame that half of the voters and every heir that keeps up have: no split can undo it. */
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
  #wholeAt = -Infinity;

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
    const { roster, frame } = match.record;
    if (this.#options.dedicated) {
      this.immediate = this.stored === undefined;
      this.safe = this.stable = this.stored ?? frame;
      return;
    }
    const { acks, away, inTouch, holds, rivals, heirsKnow, metAt } = this.#count();
    const voters = acks.length + away.length;
    const half = Math.ceil(voters / 2);
    const heldByHalf = acks.sort((a, b) => b - a)[half - 1] ?? 0;
    this.#wholeAt = Math.max(this.#wholeAt, metAt);
    const doubtful = acks.length <= 1 || (rivals && inTouch * 2 === voters);
    const lost = away.map(({ link }) => link);
    const cutOff = doubtful && !!this.#options.isCutOff?.(lost, rivals ? this.#wholeAt : undefined);
    const holding = cutOff || (rivals && inTouch < half);
    if (roster.holding && !holding && this.#admitLatecomers()) {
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
    this.immediate = !holding && !holds.length;
    if (holding) return;
    this.safe = Math.max(this.safe, this.immediate ? frame : Math.max(...holds));
    const heldByHeirs = Math.max(frame - MAX_HEIR_LAG, Math.min(...holds));
    this.stable = Math.max(this.stable, Math.min(this.safe, heldByHalf, heldByHeirs));
  }

  /** Lets the late seats that are still here count. Returns whether there were any. */
  #admitLatecomers(): boolean {
    const late = Object.values(this.#match.record.roster.seats).filter((seat) => seat.late);
    for (const seat of late) this.#match.update(seat, { late: false, voter: seat.connected });
    return late.length > 0;
  }

  #count(): Count {
    const { roster, frame } = this.#match.record;
    const acks = roster.seats[roster.host].late ? [] : [frame];
    const metAt = this.#options.links.time.awake;
    const count: Count = { acks, away: [], inTouch: acks.length, holds: [], rivals: false, heirsKnow: true, metAt };
    const addAway = (voter: Voter, isHeir: boolean): void => {
      count.away.push(voter);
      if (!isHeir) return;
      count.holds.push(0);
      count.rivals = true;
      count.heirsKnow = false;
    };
    for (const follower of this.#followers.values()) {
      const seat = roster.seats[follower.player];
      if (!seat.voter || seat.late) continue;
      const isHeir = this.isHeir(seat) || follower.demoted;
      count.metAt = Math.min(count.metAt, follower.metAt);
      if (!seat.connected) {
        addAway(seat, isHeir);
        continue;
      }
      acks.push(follower.acked);
      if (follower.link) count.inTouch++;
      if (!isHeir) continue;
      count.holds.push(follower.holds);
      count.heirsKnow &&= follower.acked >= this.#droppedIn;
    }
    for (const kicked of roster.ousted ?? []) {
      if (!kicked.voter) continue;
      addAway(kicked, this.isHeir(kicked));
      count.metAt = -Infinity;
    }
    return count;
  }
}
