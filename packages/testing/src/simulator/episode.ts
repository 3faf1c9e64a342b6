import type { PlayerId } from '@batonkit/core';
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
  /** Whether a fault lasted beyond the grace period. */
  outlastsGrace = false;
  /** Whether the host was asked to hand over. */
  isHandover = false;
  /** When the last fault ends. */
  endsAt: number;
  readonly #firstPeer: number;
  readonly #hostRoleChanges: number | undefined;
  readonly #roleChanges: number;
  readonly #gameRefusals: number;

  constructor(room: Room, isSingle: boolean) {
    this.room = room;
    this.isSingle = isSingle;
    this.startedAt = this.endsAt = room.clock.now();
    this.present = room.live;
    this.host = this.present.find((peer) => peer.runtime.isHost());
    this.base = this.host?.runtime.getState().head;
    this.firstTicket = room.tickets.length;
    this.#firstPeer = room.peers.length;
    this.#hostRoleChanges = this.host?.roleChanges;
    this.#roleChanges = room.roleChanges;
    this.#gameRefusals = room.ledger.gameRefusals;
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

  /** Whether one of the game's own actions has failed since the start. */
  get gameRefused(): boolean {
    return this.room.ledger.gameRefusals > this.#gameRefusals;
  }

  /** Whether the peers that were left alone are more than half of the room. */
  get majorityUntouched(): boolean {
    return this.disturbed.size * 2 < this.present.length;
  }

  /** Whether every peer that could have carried the match on may have been lost, or out of reach. */
  get mayLoseAllHeirs(): boolean {
    const { present, host, disturbed, separated } = this;
    const { view, standbys = 0 } = this.room.game;
    const heirs = present.filter(({ options }) => options.canHost !== false && !(view && options.spectator));
    if (heirs.every((peer) => disturbed.has(peer))) return true;
    if (!view || !host || !(disturbed.has(host) || this.isHandover)) return false;
    // A host that leaves hands over, standbys or none.
    return disturbed.size > standbys && !(disturbed.size === 1 && host.end === 'leave' && !separated.size);
  }

  /** Whether the promises let both sides of a split confirm. */
  get mayDiverge(): boolean {
    const { room, disturbed, separated, present, isSingle } = this;
    if (separated.size === 0) return false;
    if (this.outlastsGrace) return true;
    // Nor can a match whose secrets were all out of reach go on, but from an older copy.
    if (disturbed.size > 1 && room.game.view && this.mayLoseAllHeirs) return true;
    if (room.isPeerToPeer) return !this.majorityUntouched;
    // A relay vouches for one side at a time. Two halves can still take turns to be the one that is away.
    return !isSingle && disturbed.size * 2 > present.length;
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
