import type { PlayerId } from '@batonkit/core';
import { inspect } from '@batonkit/core/internal';
import type { Peer } from './peer.ts';
import type { Room } from './room.ts';

/** One round of faults on a room at rest. It keeps what was done, which decides what the promises then allow. */
export class Episode {
  readonly room: Room;
  readonly startedAt: number;
  /** Who was in the room at the start. */
  readonly present: readonly Peer[];
  /** The host at the start, if the room had one. */
  readonly host: Peer | undefined;
  /** The newest ledger entry that everyone had at the start. */
  readonly base: string | undefined;
  /** Whether the room began with a majority, and so with just its present players as members. */
  readonly wasFirm: boolean;
  readonly firstTicket: number;
  /** Whether one fault is all that happens. */
  readonly isSingle: boolean;
  /** Peers that were stopped, frozen, cut off or replaced. */
  readonly disturbed = new Set<Peer>();
  /** Those of them that went on running out of the others' reach, or that may have seemed to. */
  readonly separated = new Set<Peer>();
  /** Players whose seat was given up, or taken away. */
  readonly departed = new Set<PlayerId>();
  readonly kicked = new Set<Peer>();
  readonly faults: string[] = [];
  /** What ends the faults that never heal, once the checks are done. */
  readonly cleanUps: (() => void)[] = [];
  /** Whether a fault lasted beyond the grace period. */
  outlastsGrace = false;
  /** Whether the host was asked to hand over. */
  isHandover = false;
  /** When the last fault ends. */
  endsAt: number;
  /** How many standbys the host could count on at the start. With no majority, those who are away keep their places. */
  readonly #standbys: number;
  readonly #firstPeer: number;
  readonly #hostRoleChanges: number | undefined;
  readonly #roleChanges: number;

  constructor(room: Room, isSingle: boolean) {
    this.room = room;
    this.isSingle = isSingle;
    this.startedAt = this.endsAt = room.clock.now();
    this.present = room.live;
    this.host = this.present.find((peer) => peer.runtime.isHost());
    this.base = room.hosts[0]?.head;
    this.wasFirm = this.present.every(({ runtime }) => runtime.getHealth().answers === 'firm');
    const isStandby = ({ playerId }: Peer): unknown => this.host && inspect(this.host.runtime)?.isStandby(playerId);
    const standingBy = this.present.filter((peer) => peer !== this.host && isStandby(peer));
    this.#standbys = this.wasFirm ? (room.game.standbys ?? 0) : standingBy.length;
    this.firstTicket = room.tickets.length;
    this.#firstPeer = room.peers.length;
    this.#hostRoleChanges = this.host?.roleChanges;
    this.#roleChanges = room.roleChanges;
  }

  /** The runtimes that started during this episode. */
  get arrivals(): Peer[] {
    return this.room.peers.slice(this.#firstPeer);
  }

  /** Whether the first host has stopped, or has given up the role, even for a moment. */
  get hostChanged(): boolean {
    return !!this.host?.end || this.host?.roleChanges !== this.#hostRoleChanges;
  }

  /** Whether the first host has gone, or any other peer has hosted meanwhile. */
  get hadOtherHost(): boolean {
    return this.hostChanged || this.room.roleChanges > this.#roleChanges;
  }

  /** Those of `peers` who count towards a majority, as far as a player can tell. */
  membersAmong(peers: readonly Peer[]): Peer[] {
    return peers.filter((peer) => peer.isPlayer || peer === this.host);
  }

  /** Whether the peers that were left alone are more than half of the room, and of its members. */
  get majorityUntouched(): boolean {
    const isUntouched = (peers: readonly Peer[]): boolean =>
      peers.filter((peer) => this.disturbed.has(peer)).length * 2 < peers.length;
    return this.wasFirm && isUntouched(this.present) && isUntouched(this.membersAmong(this.present));
  }

  /**
   * Whether every peer that could have carried the match on may be gone for good, or have seemed so. With storage, a
   * reload or a cut is not enough for that.
   */
  get mayLoseAllHeirs(): boolean {
    const { present, host, disturbed, room } = this;
    const { view } = room.game;
    const isGone = (peer: Peer): boolean =>
      peer.reloadedAs ? isGone(peer.reloadedAs) : !!peer.end || (!peer.storage && disturbed.has(peer));
    if (room.server) return false;
    const heirs = present.filter(({ options }) => options.canHost !== false && !(view && options.spectator));
    if (heirs.every(isGone)) return true;
    if (!view || !host || !(disturbed.has(host) || this.isHandover)) return false;
    // A host that leaves hands over, standbys or none.
    const gone = [...new Set([...present, ...this.arrivals])].filter(isGone);
    return gone.length > this.#standbys && !(disturbed.size === 1 && host.end === 'leave' && !this.separated.size);
  }

  /** Whether the only copies left may be ones that were stored before a crash, while a submitter is gone for good. */
  get mayLoseNewestCopies(): boolean {
    const { view } = this.room.game;
    const heirs = view ? [this.host] : this.present.filter(({ options }) => options.canHost !== false);
    return heirs.every((peer) => peer?.end) && this.room.peers.some(({ end }) => end === 'crash');
  }

  /** Whether a page crashed, and came back with its stored copy. */
  get resumedAfterCrash(): boolean {
    return this.present.some(({ end, reloadedAs }) => end === 'crash' && reloadedAs);
  }

  /** Whether that happened, and everyone who had a newer one was told that their seat had expired. */
  get leftOnlyCrashedCopies(): boolean {
    const hasExpired = ({ errors }: Peer): boolean => errors.some(({ code }) => code === 'seat-expired');
    return this.outlastsGrace && this.resumedAfterCrash && this.present.every((peer) => peer.end || hasExpired(peer));
  }

  /** Notes that these peers are out of reach for a while. */
  separate(peers: readonly Peer[]): void {
    for (const peer of peers) this.disturbed.add(peer);
    for (const peer of peers) this.separated.add(peer);
  }

  /** Does something later in this episode. */
  after(delayMs: number, action: () => void): void {
    const { clock } = this.room;
    this.endsAt = Math.max(this.endsAt, clock.now() + delayMs);
    clock.setTimer(action, delayMs);
  }

  /** How long a fault lasts: a blip, about the host timeout, a few times that, or rarely longer than the grace. */
  drawDuration(): number {
    const { dice, plan } = this.room;
    if (dice.chance(0.04)) {
      this.outlastsGrace = true;
      return plan.reconnectGraceMs + dice.between(-1, 3) * plan.hostTimeoutMs;
    }
    const [min, max] = dice.pick([
      [0.05, 0.8],
      [0.8, 1.3],
      [1.3, 3],
      [3, 6],
    ]);
    return dice.between(min, max) * plan.hostTimeoutMs;
  }
}
