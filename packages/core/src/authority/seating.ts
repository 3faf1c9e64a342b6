import { best, compareLists } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import type { Links } from '../link/links.ts';
import { retireRuntime } from '../match/counters.ts';
import { joinFailed } from '../match/game-code.ts';
import type { Match } from '../match/match.ts';
import { countPlayers, type Seat, seatOf } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { Attach, Refuse } from '../protocol/messages.ts';
import { Admission, type SeatRequest, seatTaken } from './admission.ts';
import { Follower } from './follower.ts';

/** The most bans that a match remembers. */
const MAX_BANS = 1024;
/** The most that one Attach may raise the epoch by, so that a false one cannot use up the numbers. */
const MAX_EPOCH_STEP = 65_536;

/** What Seating needs from the host. */
export interface SeatingOptions extends Rules {
  readonly links: Links;
  readonly graceMs: number;
  readonly dedicated?: boolean;
  /** A dedicated server's own knowledge of a connection. */
  identify?(peerId: string): unknown;
}

/** The life of each seat: taken, dropped, taken back, given up. */
export class Seating {
  readonly followers = new Map<PlayerId, Follower>();
  /** The player whom the host is handing over to, who must be sent the whole state. */
  heir: PlayerId | undefined;
  /** The first frame of the present epoch. */
  epochFrame = 0;
  readonly #options: SeatingOptions;
  readonly #match: Match;
  readonly #admission: Admission;
  readonly #onDrop: (playerId: PlayerId) => void;
  /** The runtime of each player whom this host has kicked. */
  readonly #kicked = new Map<PlayerId, string>();
  /** The match time of the newest kick, or else at which hosting began. */
  #kickedAt: number;
  /** How many standbys have been replaced for being slow. */
  #relieved = 0;
  /** Each is repeated when asked, since a peer that had lost its host meanwhile ignored it. */
  readonly #refusals = new WeakMap<Link, BatonError>();

  /** `onDrop` is called when a seat's runtime is lost or replaced. */
  constructor(options: SeatingOptions, match: Match, onDrop: (playerId: PlayerId) => void) {
    this.#options = options;
    this.#match = match;
    this.#admission = new Admission(options, match);
    this.#onDrop = onDrop;
    this.#kickedAt = match.record.now;
  }

  /** Takes over the roster. `present` are the link ids believed alive; every other seat dropped at `awayAt`. */
  start(own: SeatRequest | undefined, present: readonly string[], awayAt?: number): void {
    const { identity } = this.#options.links;
    const { roster } = this.#match.record;
    // One who restores a full match without a token of theirs takes the place of the player who saved it.
    const full = countPlayers(roster) >= (this.#options.game.maxPlayers ?? Infinity);
    if (full && !roster.ended && own && !own.spectator && !seatOf(roster, identity.player)) {
      const players = Object.keys(roster.seats).filter((id) => !roster.seats[id].spectator);
      this.#match.leave(players.includes(roster.host) ? roster.host : players[0]);
    }
    this.#match.update(roster, { host: own ? identity.player : 'server' });
    if (own) this.#admission.giveSeat(identity.id, identity.player, own).standby = true;
    for (const [playerId, seat] of Object.entries(roster.seats)) {
      if (playerId === roster.host && seat.spectator) seat.hosted = true;
      if (playerId === roster.host || seat.bot) continue;
      const follower = this.#followerOf(playerId);
      if (!present.includes(seat.link)) this.drop(follower, awayAt);
    }
  }

  /** The follower that `link` is attached as. */
  attachedAs(link: Link): Follower | undefined {
    const follower = this.followers.get(link.player);
    return follower?.link === link ? follower : undefined;
  }

  /** Takes an Attach. Its welcome follows the next frame. */
  attach(link: Link, message: Uint8Array): void {
    const { links, identify } = this.#options;
    const attach = Attach.decode(message);
    if (this.attachedAs(link)?.nonce === attach.nonce && !attach.probe) return;
    const { roster } = this.#match.record;
    try {
      if (this.#refusals.has(link)) throw this.#refusals.get(link);
      if (!this.#admission.check(link, attach, links.time.now)) return;
      const previous = this.followers.get(link.player);
      if (previous && this.#seatOf(previous).link !== link.id) {
        if (previous.link) this.#refuse(previous.link, seatTaken());
        this.drop(previous);
      }
      if (identify) this.#match.identities[link.player] = identify(link.path.peerId);
      this.#admission.giveSeat(link.id, link.player, attach);
    } catch (error) {
      if (!(error instanceof BatonError)) throw error;
      if (!seatOf(roster, link.player)) delete this.#match.identities[link.player];
      this.#refuse(link, error);
      return;
    }
    const follower = this.#followerOf(link.player);
    if (attach.epoch > roster.epoch) {
      this.#match.update(roster, { epoch: Math.min(attach.epoch, roster.epoch + MAX_EPOCH_STEP) });
      this.epochFrame = this.#match.record.frame + 1;
    }
    follower.epoch = roster.epoch;
    follower.suspectsHost = false;
    follower.kept = 0;
    follower.link = link;
    follower.nonce = attach.nonce;
    // A copy from before this seat was taken would show the player their old seat first.
    follower.request = {
      chain: attach.frame < this.#seatOf(follower).joinedIn ? 0 : attach.chain,
      frame: attach.frame,
    };
    follower.heardAt = links.time.awake;
    this.chooseStandbys();
  }

  /** Marks a seat as away. It is kept for the grace period. */
  drop(follower: Follower, awayAt: number = this.#match.record.now): void {
    const seat = this.#seatOf(follower);
    follower.link = follower.feed = follower.request = undefined;
    if (!seat.connected) return;
    this.#match.update(seat, { connected: false, awayAt });
    this.#onDrop(follower.player);
  }

  /** Removes a player, who may not come back under the same resume token. */
  kick(playerId: PlayerId, reason = DEV ? 'The host removed this player.' : ''): void {
    const follower = this.followers.get(playerId);
    if (seatOf(this.#match.record.roster, playerId)?.bot) this.#match.leave(playerId);
    if (!follower) return;
    const { secrets } = this.#match;
    secrets.bans = [...secrets.bans, playerId].slice(-MAX_BANS);
    if (follower.link) this.#refuse(follower.link, new BatonError('kicked', String(reason).slice(0, 4096)));
    this.#kicked.set(playerId, this.#seatOf(follower).link);
    this.#kickedAt = this.#match.record.now;
    this.#remove(follower);
  }

  /**
   * Drops the seats that have gone silent or said goodbye, and frees those whose grace has ended. `absentMs` is how
   * long this host has itself been away since the last call, which uses up no one else's grace.
   */
  poll(absentMs: number): void {
    const { links } = this.#options;
    const { time } = links;
    const match = this.#match;
    const { roster, now } = match.record;
    for (const follower of this.followers.values()) {
      const { link } = follower;
      const seat = this.#seatOf(follower);
      const failed = match.failedJoins.has(seat);
      if (failed && link) this.#refuse(link, joinFailed());
      const left = failed || links.ended.get(seat.link);
      const heardAt = Math.max(follower.heardAt, link?.progressAt ?? -Infinity);
      const timeoutMs = (link ?? links.all.get(seat.link) ?? time).timeoutMs;
      if (!seat.connected) match.update(seat, { awayAt: Math.min(now, seat.awayAt + Math.round(absentMs)) });
      else if (left !== undefined || time.expired(heardAt, timeoutMs)) this.drop(follower);
      if (left || (!seat.connected && this.#graceHasEnded(seat.awayAt))) this.#remove(follower);
    }
    // A kicked player stays a member until they are known to have gone, or a host could kick its way to a majority.
    const lingers = (id: PlayerId): boolean =>
      match.secrets.bans.includes(id) &&
      !links.ended.has(this.#kicked.get(id) ?? '') &&
      !this.#graceHasEnded(this.#kickedAt);
    const members = roster.members.filter((id) => seatOf(roster, id) || lingers(id));
    if (members.length < roster.members.length) match.update(roster, { members });
    this.chooseStandbys();
  }

  /** Whether a player who could host is in the room, though perhaps not yet attached to this host. */
  get hasCandidate(): boolean {
    return this.#candidates().some((follower) => this.#seatOf(follower).connected);
  }

  /** The follower best placed to be handed the match. */
  chooseHeir(): Follower | undefined {
    const { time } = this.#options.links;
    return best(
      this.#candidates().filter(({ link }) => link),
      (follower) => {
        const { standby, spectator, slow } = this.#seatOf(follower);
        const { player, heardAt, visible, link, skipping, feed } = follower;
        // The heir already chosen has no feed while it waits for the whole state.
        const healthy = (feed || player === this.heir) && !skipping && !time.elapsed(heardAt, time.timeoutMs / 2);
        return [
          +!!healthy,
          +!link?.path.port.via,
          +(standby || !this.#options.game.view),
          +!slow,
          +!spectator,
          +visible,
          -(link?.path.rttMs ?? 0),
        ];
      },
    );
  }

  /** Keeps `standbys` players trusted with the whole state, changing them as seldom as it can. */
  chooseStandbys(): void {
    const { game, dedicated } = this.#options;
    if (!game.view || dedicated) return;
    const { standbys = 0 } = game;
    // Everyone's confirmations wait for a standby, so a slow one gives way to an attached player who is not. If that
    // does not help, the narrow line is the host's, and more changes would only pass the secrets round the room.
    const rank = (follower: Follower): number[] => {
      const [standby, attached] = [+this.#seatOf(follower).standby, +!!follower.link];
      const givesWay = follower.slow && (!standby || this.#relieved < standbys);
      return givesWay ? [0, 0, standby, attached] : [standby, attached, standby, attached];
    };
    const { members } = this.#match.record.roster;
    const candidates = this.#candidates().filter((one) => this.#seatOf(one).connected || members.includes(one.player));
    const chosen = candidates.sort((a, b) => compareLists(rank(b), rank(a))).slice(0, standbys);
    for (const follower of this.followers.values()) {
      const seat = this.#seatOf(follower);
      const standby = chosen.includes(follower) || follower.player === this.heir;
      if (standby === seat.standby) continue;
      if (follower.slow && !standby) {
        // Until its replacement has the whole state, it is the only other copy.
        if (chosen.some(({ holds }) => !holds)) continue;
        this.#relieved++;
      }
      this.#match.update(seat, { standby });
      follower.feed = undefined;
      follower.holds = 0;
      if (follower.link) follower.request = { chain: 0, frame: 0 };
    }
  }

  /** Whether a seat may be handed the match. A spectator may not be shown a game's secrets, unless it has held them. */
  mayHost({ canHost, spectator, hosted }: Seat): boolean {
    return canHost && !(spectator && !hosted && this.#options.game.view);
  }

  #graceHasEnded(awayAt: number): boolean {
    const { links, graceMs } = this.#options;
    return links.time.expired(links.time.awake - (this.#match.record.now - awayAt), graceMs);
  }

  #candidates(): Follower[] {
    return [...this.followers.values()].filter((follower) => this.mayHost(this.#seatOf(follower)));
  }

  #seatOf({ player }: Follower): Seat {
    return this.#match.record.roster.seats[player];
  }

  #followerOf(playerId: PlayerId): Follower {
    const { links, limits } = this.#options;
    const follower = this.followers.get(playerId) ?? new Follower(playerId, links.time.awake, limits);
    this.followers.set(playerId, follower);
    return follower;
  }

  #remove(follower: Follower): void {
    this.drop(follower);
    this.followers.delete(follower.player);
    retireRuntime(this.#match.record.roster, follower.player);
    this.#match.leave(follower.player);
  }

  #refuse(link: Link, error: BatonError): void {
    this.#refusals.set(link, error);
    if (link.backlog < this.#options.limits.maxQueuedBytes)
      link.send(Refuse.encode({ code: error.code, reason: error.message }));
  }
}
