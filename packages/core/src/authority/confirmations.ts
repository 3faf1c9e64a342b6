import { answersOf, isMajority, type Side } from '../election/policy.ts';
import type { PlayerId } from '../game/context.ts';
import type { Links } from '../link/links.ts';
import type { Match } from '../match/match.ts';
import { firmMarkOf, type Seat, seatOf, shouldBeMember } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import type { Follower } from './follower.ts';

/** What Confirmations needs from the host. A dedicated server gives none of the functions. */
export interface ConfirmationsOptions extends Rules {
  readonly links: Links;
  readonly dedicated?: boolean;
  /** Asking pings the relay. */
  getRelay?(): Side['relay'];
  /** Whether another host of this match has been met, and neither has given way yet. */
  isContested?(): boolean;
  /** The newest frame that this peer would come back with after a crash. */
  getStoredFrame?(): number;
}

/** Works out, from the followers' acknowledgements, what may be answered, what is settled, and who is a member. */
export class Confirmations {
  /** The newest frame whose commands may be answered. */
  safe = 0;
  /** The newest frame that every seat which could host has for good. Journals forget what it holds. */
  settled = 0;
  /** Whether each frame is safe as soon as it is published, since no one connected could take over. */
  immediate = false;
  /** Whether this host is known to be off its relay. */
  offline = false;
  /** Whether this host's own copy may be old. It then counts itself only once every other member is with it. */
  stale = false;
  /** On a server that confirms only what is stored: the newest frame that is. */
  stored: number | undefined;
  /** The frame of each command that is not safe yet. */
  readonly unconfirmed: number[] = [];
  readonly #options: ConfirmationsOptions;
  readonly #match: Match;
  readonly #followers: ReadonlyMap<PlayerId, Follower>;
  /** A change of members, and the frame that a majority of the present ones must acknowledge first. */
  #proposal: { members: string; frame: number } | undefined;

  constructor(options: ConfirmationsOptions, match: Match, followers: ReadonlyMap<PlayerId, Follower>) {
    this.#options = options;
    this.#match = match;
    this.#followers = followers;
  }

  /** Whether acknowledgements are needed to change the members. */
  get voting(): boolean {
    return !!this.#proposal;
  }

  /** Whether a seat is sent all that it would need to take over. */
  isHeir(seat: Seat): boolean {
    return !this.#options.dedicated && seat.canHost && (!this.#options.game.view || seat.standby);
  }

  /** Takes in the latest acknowledgements and seats. */
  review(): void {
    const { dedicated, getStoredFrame } = this.#options;
    const { roster, frame } = this.#match.record;
    if (dedicated) {
      this.immediate = this.stored === undefined;
      this.safe = this.settled = this.stored ?? frame;
      this.unconfirmed.length = 0;
      return;
    }
    this.#reviewSide();
    if (this.#changeMembers()) this.#reviewSide();

    let secondCopy: number | undefined;
    // A kicked member may not have heard, and could still be hosting the other side of a split.
    let kept = roster.members.every((id) => seatOf(roster, id)) ? (getStoredFrame?.() ?? frame) : 0;
    for (const follower of this.#followers.values()) {
      const seat = roster.seats[follower.player];
      // An heir that has just dropped is waited for until a majority has voted it out, since more may be dropping.
      const isExpected = seat.connected || (this.voting && roster.members.includes(follower.player));
      if (isExpected && this.isHeir(seat)) secondCopy = Math.max(secondCopy ?? 0, follower.holds);
      if (seat.canHost) kept = Math.min(kept, follower.link && follower.epoch === roster.epoch ? follower.kept : 0);
    }
    this.immediate = roster.answers !== 'held' && secondCopy === undefined;
    if (roster.answers === 'held') return;
    this.safe = Math.max(this.safe, secondCopy ?? frame);
    this.settled = Math.max(this.settled, Math.min(this.safe, kept));
    this.unconfirmed.splice(0, this.unconfirmed.findLastIndex((applied) => applied <= this.safe) + 1);
  }

  /** How many members are this host, or followers who back it and pass `test`. */
  #count(test: (follower: Follower) => boolean): number {
    const { host, members } = this.#match.record.roster;
    return members.filter((id) => {
      const follower = this.#followers.get(id);
      return id === host ? !this.stale : follower?.backs && test(follower);
    }).length;
  }

  /** Applies the policy, and notes how far the match had got when it last had a majority. */
  #reviewSide(): void {
    const { links, getRelay, isContested } = this.#options;
    const match = this.#match;
    const { roster } = match.record;
    const members = roster.members.length;
    const missing = roster.members.filter((id) => id !== roster.host && !this.#followers.get(id)?.backs);
    this.stale &&= missing.length > 0;
    const isFirm = isMajority(this.#count(Boolean), members);
    // Followers time out one by one, so a side that has lost its majority counts only those that it still hears.
    const present = this.#count(({ heardAt }) => isFirm || !links.time.elapsed(heardAt, links.time.timeoutMs / 2));
    const relay = isFirm ? undefined : getRelay?.();
    const seats = missing.map((id) => seatOf(roster, id));
    const noRival = seats.every((seat) => seat && !seat.canHost);
    const stopped = seats.filter((seat) => noRival || (seat && links.ended.has(seat.link))).length;
    let answers = answersOf({ members, present, stopped, relay });
    // Within a round trip or two it will be known who else is on this side, so nothing need run twice.
    if (answers === 'provisional' && (isContested?.() || seats.some((seat) => seat?.connected))) answers = 'held';
    this.offline = relay === 'off';

    if (answers !== 'firm' && roster.answers === 'firm') roster.firm = firmMarkOf(roster, this.unconfirmed.length);
    match.update(roster, { answers });
    const accepted = this.#count(({ epoch }) => epoch === roster.epoch);
    if (isMajority(accepted, members)) match.update(roster.firm, { epoch: roster.epoch });
  }

  /** Makes the members those who are connected, once a majority of the present ones know who that is. */
  #changeMembers(): boolean {
    const match = this.#match;
    const { roster, frame } = match.record;
    const wanted = Object.keys(roster.seats).filter((id) => {
      return roster.seats[id].connected && shouldBeMember(this.#options.game, roster, id);
    });
    const members = wanted.join();
    if (roster.answers !== 'firm' || members === roster.members.join()) {
      this.#proposal = undefined;
      return false;
    }
    if (members !== this.#proposal?.members) {
      this.#proposal = { members, frame: frame + 1 };
      // The frame must go out even if nothing else changes, as when a hold has just ended.
      match.rosterChanged = true;
    }
    const proposal = this.#proposal;
    const informed = this.#count(({ acked }) => acked >= proposal.frame);
    if (!isMajority(informed, roster.members.length)) return false;
    this.#proposal = undefined;
    match.update(roster, { members: wanted });
    return true;
  }
}
