import {
  type Clock,
  type GameDefinition,
  GameRuntime,
  type PeerId,
  type RuntimeOptions,
  type Unsubscribe,
} from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';

/** At the default tick rate. */
export const TICK_MS: number = 1000 / 30;

const MAX_JOIN_TICKS = 600;

/** One peer's transport and clock. It does as little as it can, and nothing until `advance`. */
export class Peer extends BaseTransport implements Clock {
  readonly maxMessageBytes = 65_536;
  /** Counted once for each target. */
  bytesSent = 0;
  bytesReceived = 0;
  #id: PeerId;
  #peers: Map<PeerId, Peer>;
  #latencyMs: number;
  #now: number;
  #timers: { at: number; callback: () => void }[] = [];
  #inbox: { at: number; data: Uint8Array; from: PeerId }[] = [];

  constructor(peers: Map<PeerId, Peer>, now: number, latencyMs: number) {
    super();
    this.#id = `peer${peers.size}`;
    this.#peers = peers;
    this.#now = now;
    this.#latencyMs = latencyMs;
  }

  async connect(): Promise<void> {
    const others = [...this.#peers.values()];
    this.#peers.set(this.#id, this);
    this.setStatus('connected');
    for (const other of others) {
      this.addPeer(other.#id);
      other.addPeer(this.#id);
    }
  }

  async disconnect(): Promise<void> {
    this.setStatus('closed');
  }

  getPeerId(): PeerId {
    return this.#id;
  }

  send(data: Uint8Array, target: PeerId | readonly PeerId[] = this.getPeerIds()): void {
    for (const id of typeof target === 'string' ? [target] : target) {
      this.bytesSent += data.length;
      (this.#peers.get(id) as Peer).#inbox.push({ at: this.#now + this.#latencyMs, data, from: this.#id });
    }
  }

  now(): number {
    return this.#now;
  }

  setTimer(callback: () => void, delayMs: number): Unsubscribe {
    const timer = { at: this.#now + delayMs, callback };
    const timers = this.#timers;
    // The soonest is last.
    timers.splice(timers.findLastIndex((other) => other.at > timer.at) + 1, 0, timer);
    return () => {
      if (timers.includes(timer)) timers.splice(timers.indexOf(timer), 1);
    };
  }

  /** Delivers the messages and fires the timers of the next `ms`, in order. */
  advance(ms: number): void {
    const end = this.#now + ms;
    for (;;) {
      const messageAt = this.#inbox.length ? this.#inbox[0].at : Infinity;
      const at = Math.min(messageAt, this.#timers.at(-1)?.at ?? Infinity);
      if (at > end) break;
      this.#now = Math.max(this.#now, at);
      const message = at === messageAt ? this.#inbox.shift() : undefined;
      if (!message) this.#timers.pop()?.callback();
      else {
        this.bytesReceived += message.data.length;
        this.deliver(message.data, message.from);
      }
    }
    this.#now = end;
  }
}

/** A runtime and what it runs on. */
export interface Member<State, Actions, View> {
  peer: Peer;
  runtime: GameRuntime<State, unknown, Actions, View>;
}

/** Real runtimes in virtual time. The first to join hosts. */
export class Room<State, Actions, View> {
  readonly members: Member<State, Actions, View>[] = [];
  #game: GameDefinition<State, unknown, Actions, View>;
  #options: RuntimeOptions & { latencyMs?: number };
  #peers = new Map<PeerId, Peer>();
  #error: Error | undefined;

  constructor(
    game: GameDefinition<State, unknown, Actions, View>,
    options: RuntimeOptions & { latencyMs?: number } = {},
  ) {
    this.#game = game;
    this.#options = options;
  }

  get host(): Member<State, Actions, View> {
    return this.members[0];
  }

  /** Adds players, and resolves once they all have the state. */
  async join(count: number): Promise<this> {
    const { latencyMs = 0, ...options } = this.#options;
    for (let i = 0; i < count; i++) {
      const peer = new Peer(this.#peers, this.host?.peer.now() ?? 0, latencyMs);
      const runtime = new GameRuntime(this.#game, peer, { ...options, isHost: !this.host, clock: peer });
      runtime.onError((error) => {
        this.#error ??= error;
      });
      this.members.push({ peer, runtime });
      await new Promise(setImmediate);
      for (let ticks = 0; runtime.getStatus() === 'connecting' && ticks < MAX_JOIN_TICKS; ticks++) this.advance(1);
      await runtime.ready;
    }
    return this;
  }

  /** Gives the host one tick of time. */
  advanceHost(): void {
    this.members[0].peer.advance(TICK_MS);
  }

  /** Gives each client one tick of time. */
  advanceClients(): void {
    for (let i = 1; i < this.members.length; i++) this.members[i].peer.advance(TICK_MS);
  }

  advance(ticks: number): void {
    for (let i = 0; i < ticks; i++) {
      this.advanceHost();
      this.advanceClients();
    }
  }

  /** Stops every runtime. Throws if any had an error, such as a failed checksum, or if the host changed. */
  close(): void {
    if (!this.host.runtime.isHost()) this.#error ??= new Error('The host changed in the middle of a benchmark.');
    for (const { runtime } of this.members) runtime.destroy();
    if (this.#error) throw this.#error;
  }
}
