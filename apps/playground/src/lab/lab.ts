import { type BatonError, createRoomCode } from '@batonkit/core';
import type { Game } from '../games/game.ts';
import { NAMES } from '../games/profile.ts';
import { type Fault, LabPeer, type PeerOptions } from './lab-peer.ts';

export interface Conditions {
  roundTripMs: number;
  jitterMs: number;
  lossPercent: number;
}

/** An outcome that the caption will report once it has come about. */
type Outcome = { kind: 'takeover'; from: LabPeer; since: number } | { kind: 'reload'; since: number };

const MAX_PEERS = 6;
const FAULT_WORDS: Record<Fault, string> = { cut: 'was cut off', frozen: 'froze', crashed: 'crashed' };

/** A whole room in one page, on the loopback transport. One peer is the visitor's, and bots play the rest. */
export class Lab {
  readonly game: Game;
  peers: readonly LabPeer[] = [];
  /** The peer that the keyboard drives and the devtools show. */
  controlled: LabPeer | undefined;
  /** The latest thing that was done to the room, and what came of it. */
  caption = '';
  /** While the room is split, the slots on its first side. Everyone else is on the second. */
  firstSide: ReadonlySet<number> | undefined;
  readonly #roomId = createRoomCode();
  readonly #onChange: () => void;
  #conditions: Conditions;
  #awaited: Outcome | undefined;
  #isDestroyed = false;

  constructor(game: Game, conditions: Conditions, onChange: () => void) {
    this.game = game;
    this.#conditions = conditions;
    this.#onChange = onChange;
    // A bot hosts first, so that the visitor's first crash is not their own.
    this.peers = [true, false, false].map((isHost, slot) => this.#connect(slot, { isHost }));
    this.controlled = this.peers[1];
  }

  get #healthy(): LabPeer[] {
    return this.peers.filter((peer) => peer.isAwake && !peer.fault);
  }

  /** The host, if there is one and someone is left to take over from it. */
  get replaceableHost(): LabPeer | undefined {
    if (this.#healthy.length < 2) return undefined;
    return this.#healthy.find(({ runtime }) => runtime.isHost() && runtime.getStatus() === 'playing');
  }

  get hasRoom(): boolean {
    return this.peers.length < MAX_PEERS;
  }

  /** Whether every player is awake, in touch and playing. */
  get isWhole(): boolean {
    const isPlaying = (peer: LabPeer) => peer.hasJoined && !peer.fault && peer.runtime.getStatus() === 'playing';
    return !this.firstSide && this.peers.every(isPlaying);
  }

  setConditions(conditions: Conditions): void {
    this.#conditions = conditions;
    for (const peer of this.peers) peer.transport.setConditions(this.#networkConditions());
  }

  addPlayer(): void {
    const slot = NAMES.findIndex((_, free) => this.peers.every((peer) => peer.slot !== free));
    this.peers = [...this.peers, this.#connect(slot, {})];
    this.#cutAcrossSplit();
    this.#announce(`${NAMES[slot]} joins late, and is sent the world as it stands.`);
  }

  remove(peer: LabPeer): void {
    this.peers = this.peers.filter((other) => other !== peer);
    peer.setBot(false);
    if (peer.fault) peer.destroy();
    else void peer.runtime.leave();
    this.#announce(`${peer.name} left.`, peer);
  }

  control(peer: LabPeer): void {
    this.controlled = peer;
    this.#update();
  }

  break(peer: LabPeer, fault: Fault): void {
    this.#announce(`${peer.name} ${FAULT_WORDS[fault]}.`, peer);
    peer.fail(fault);
    this.#update();
  }

  /** Heals, wakes or restarts a peer. A restarted one shows its resume token, as a reloaded page would. */
  repair(peer: LabPeer): void {
    if (peer.runtime.getStatus() === 'closed') this.#restart(peer);
    else peer.recover();
    this.#cutAcrossSplit();
    this.#announce(`${peer.name} is coming back.`);
  }

  /** Cuts every link between the first half of the players and the rest. */
  split(): void {
    const half = Math.floor(this.peers.length / 2);
    const sides = [this.peers.slice(0, half), this.peers.slice(half)];
    this.firstSide = new Set(sides[0].map(({ slot }) => slot));
    this.#cutAcrossSplit();
    const [first, second] = sides.map((side) => side.map(({ name }) => name).join(' and '));
    this.#announce(`The room is split: ${first} on one side, ${second} on the other.`);
  }

  mendSplit(): void {
    this.firstSide = undefined;
    for (const peer of this.#linked) peer.transport.heal();
    this.#announce('The two sides meet. One match goes on, and the actions of the other side are run in it.');
  }

  /** Stops every runtime in the same instant, and starts each again from its storage, as if all had pressed F5. */
  reloadEveryone(): void {
    const { peers, controlled } = this;
    for (const peer of peers) peer.destroy();
    for (const peer of peers) this.#restart(peer);
    this.controlled = this.peers.find(({ slot }) => slot === controlled?.slot);
    this.#announce('Everyone reloaded at once.');
    this.#awaited = { kind: 'reload', since: performance.now() };
  }

  handOver(host: LabPeer): void {
    const healthy = this.#healthy;
    const next = healthy[(healthy.indexOf(host) + 1) % healthy.length];
    this.#announce(`${host.name} passed the baton.`, host);
    host.runtime.transferHost(next.runtime.getPlayerId()).catch((error: BatonError) => this.#announce(error.message));
  }

  destroy(): void {
    this.#isDestroyed = true;
    for (const peer of this.peers) peer.destroy();
  }

  #networkConditions() {
    const { roundTripMs, jitterMs, lossPercent } = this.#conditions;
    return { latencyMs: roundTripMs / 2, jitterMs, loss: lossPercent / 100 };
  }

  #restart(peer: LabPeer): void {
    const restarted = this.#connect(peer.slot, peer.resumeOptions);
    this.peers = this.peers.map((other) => (other === peer ? restarted : other));
  }

  /** The peers that have no fault of their own. One that has keeps all its links cut. */
  get #linked(): LabPeer[] {
    return this.peers.filter(({ fault }) => !fault);
  }

  #cutAcrossSplit(): void {
    const side = this.firstSide;
    for (const peer of this.#linked) {
      const across = this.peers.filter(({ slot }) => side?.has(slot) !== side?.has(peer.slot));
      for (const other of across) peer.transport.cut(other.transport.getPeerId());
    }
  }

  #connect(slot: number, options: PeerOptions): LabPeer {
    const peer = new LabPeer(this.game, slot, { roomId: this.#roomId, ...this.#networkConditions() }, options);
    const update = () => this.#update();
    const noteError = (error: BatonError) => {
      peer.error = error;
    };
    peer.runtime.onError(noteError);
    peer.runtime.onStatus(update);
    peer.runtime.onHostChange(update);
    peer.runtime.onHealth(update);
    peer.runtime.ready
      .then(() => {
        peer.hasJoined = true;
      }, noteError)
      .then(update);
    return peer;
  }

  /** Replaces the caption, and forgets what the last one waited for. If `subject` is host, it waits for a takeover. */
  #announce(caption: string, subject?: LabPeer): void {
    this.caption = caption;
    const isHost = subject?.isAwake && subject.runtime.isHost();
    this.#awaited = isHost ? { kind: 'takeover', from: subject, since: performance.now() } : undefined;
    this.#update();
  }

  #update(): void {
    if (this.#isDestroyed) return;
    const isOutOfPlay = (peer: LabPeer) => !this.peers.includes(peer) || (peer.hasJoined && !peer.isAwake);
    if (!this.controlled || isOutOfPlay(this.controlled)) this.controlled = this.peers.find((peer) => peer.isAwake);
    for (const peer of this.peers) peer.setBot(peer.isAwake && peer !== this.controlled);
    this.#reportOutcome();
    this.#onChange();
  }

  #reportOutcome(): void {
    const awaited = this.#awaited;
    if (!awaited) return;
    const seconds = ((performance.now() - awaited.since) / 1000).toFixed(2);
    if (awaited.kind === 'reload') {
      if (!this.isWhole) return;
      this.caption += ` In ${seconds} s they were back in the same match, with no server.`;
    } else {
      const successor = this.#successorOf(awaited.from);
      if (!successor) return;
      this.caption += ` ${successor.name} took over in ${seconds} s, and the match went on.`;
    }
    this.#awaited = undefined;
  }

  /** The new host, once every other healthy peer follows it. */
  #successorOf(oldHost: LabPeer): LabPeer | undefined {
    const others = this.#healthy.filter((peer) => peer !== oldHost);
    const successor = others.find((peer) => peer.runtime.isHost());
    const follows = ({ runtime }: LabPeer) =>
      runtime.getStatus() === 'playing' && runtime.getHostId() === successor?.runtime.getPlayerId();
    return others.every(follows) ? successor : undefined;
  }
}
