import { BatonError, type Clock, type PeerId, type TransportDiagnostics } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { systemClock } from '@batonkit/core/internal';
import { type Bus, type Greeting, openProcessBus, type Packet, type Parcel } from './bus.ts';
import { type LoopbackConfig, type NetworkConditions, parseConditions, parseLoopbackConfig } from './config.ts';
import { Cuts } from './cuts.ts';
import { Inbox } from './inbox.ts';
import { openTabBus } from './tab-bus.ts';
import { Uplink } from './uplink.ts';

const DEFAULT_MAX_MESSAGE_BYTES = 262_144;
/** Tabs answer a newcomer within a few milliseconds; the rest is for one that is busy drawing or loading. */
const TAB_DISCOVERY_MS = 300;
/** Stands for the peers that are not known yet. Only a cut of every link applies to it. */
const UNKNOWN_PEERS = '';

/** A network in memory, or across tabs, whose conditions can be set and changed while it runs. */
export class LoopbackTransport extends BaseTransport {
  readonly maxMessageBytes: number;
  readonly supportsUnreliable: boolean = true;
  readonly discoveryMs: number;
  readonly roomKey: string;
  readonly #config: LoopbackConfig;
  readonly #uplink: Uplink;
  readonly #inbox: Inbox;
  readonly #cuts = new Cuts();
  #peerId = createPeerId();
  #bus: Bus | undefined;
  #connecting: Promise<void> | undefined;

  /** With a `clock`, delays pass in its time: give the runtime the same one. */
  constructor(config: LoopbackConfig, options: { clock?: Clock } = {}) {
    super();
    const { clock = systemClock } = options;
    this.#config = parseLoopbackConfig(config);
    this.maxMessageBytes = this.#config.maxMessageBytes ?? DEFAULT_MAX_MESSAGE_BYTES;
    this.discoveryMs = this.#config.crossTab ? TAB_DISCOVERY_MS : 0;
    this.roomKey = `loopback:${this.#config.roomId}`;
    this.#uplink = new Uplink(clock);
    this.#uplink.setConditions(this.#config);
    this.#inbox = new Inbox(clock, (parcel) => this.#onArrival(parcel));
  }

  connect(): Promise<void> {
    if (this.#connecting) return this.#connecting;
    if (this.status === 'closed') this.#peerId = createPeerId();
    const connecting: Promise<void> = Promise.resolve().then(() => this.#open(() => this.#connecting === connecting));
    this.#connecting = connecting;
    this.setStatus('connecting');
    return connecting;
  }

  async disconnect(): Promise<void> {
    for (const to of this.getPeerIds()) {
      if (this.#cuts.isCut(to)) continue;
      const delayMs = this.#uplink.transmit(to, 0, true) ?? 0;
      this.#bus?.post({ kind: 'leave', from: this.#peerId, to, delayMs, reliable: true });
    }
    this.#bus?.close();
    this.#bus = this.#connecting = undefined;
    this.#inbox.clear();
    this.#cuts.dropHeld();
    this.setStatus('closed');
  }

  getPeerId(): PeerId {
    return this.#peerId;
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[], options?: { reliable?: boolean }): void {
    if (data.length > this.maxMessageBytes) {
      throw new BatonError(
        'too-large',
        `A message of ${data.length} bytes is over the limit of ${this.maxMessageBytes}.`,
      );
    }
    for (const to of this.resolveTargets(target)) {
      if (options?.reliable !== false) this.#cuts.pass(to, () => this.#transmit(data, to, true), data.length);
      else if (!this.#cuts.isCut(to)) this.#transmit(data, to, false);
    }
  }

  /** Bytes for this peer that wait for bandwidth, or for a cut to heal. */
  getBufferedBytes(peerId: PeerId): number {
    return this.#uplink.getBufferedBytes(peerId) + this.#cuts.getHeldBytes(peerId);
  }

  /** The phase is the status, and every route is `local`. */
  getDiagnostics(): TransportDiagnostics {
    const routes = Object.fromEntries(this.getPeerIds().map((peerId) => [peerId, 'local' as const]));
    return { type: 'loopback', phase: this.status ?? 'idle', timingsMs: {}, routes };
  }

  /** Changes the conditions that are given, for what this peer sends from now on. */
  setConditions(conditions: NetworkConditions): void {
    this.#uplink.setConditions(parseConditions(conditions));
  }

  /**
   * Stops traffic both ways between this peer and one other, or all others, and tells no one. Unreliable messages
   * are lost, and reliable ones wait for `heal`. To fake a crash, cut every link and then destroy the runtime.
   */
  cut(peerId?: PeerId): void {
    this.#cuts.set(true, peerId);
  }

  /** Undoes this transport's `cut` for one peer, or for all. */
  heal(peerId?: PeerId): void {
    this.#cuts.set(false, peerId);
  }

  async #open(isWanted: () => boolean): Promise<void> {
    const { roomId, crossTab, seed = 0 } = this.#config;
    const receive = (packet: Packet) => this.#receive(packet);
    let bus: Bus | undefined;
    try {
      if (crossTab) bus = await openTabBus(roomId, this.#peerId, receive);
      else bus = openProcessBus(roomId, this.#peerId, receive);
    } catch (error) {
      await this.disconnect();
      throw error;
    }
    if (!isWanted()) {
      bus.close();
      throw new BatonError('closed', 'The transport was disconnected before it had connected.');
    }
    this.#bus = bus;
    this.#uplink.seed(seed, bus.arrival);
    this.setStatus('connected');
    this.#cuts.pass(UNKNOWN_PEERS, () => this.#bus?.post({ kind: 'hello', from: this.#peerId }));
  }

  #transmit(data: Uint8Array, to: PeerId, reliable: boolean): void {
    const delayMs = this.#uplink.transmit(to, data.length, reliable);
    if (delayMs !== undefined) this.#bus?.post({ kind: 'data', from: this.#peerId, to, delayMs, reliable, data });
  }

  #receive(packet: Packet): void {
    if (packet.kind === 'hello' || packet.kind === 'welcome') {
      this.#cuts.pass(packet.from, () => this.#onGreeting(packet));
      return;
    }
    this.#inbox.add(packet);
    // A channel is asynchronous already, and a hidden tab's timers may fire only once a second.
    if (this.#config.crossTab) this.#inbox.flush();
  }

  #onGreeting({ kind, from }: Greeting): void {
    if (kind === 'hello') this.#bus?.post({ kind: 'welcome', from: this.#peerId, to: from });
    if (this.#bus) this.addPeer(from);
  }

  #onArrival(parcel: Parcel): void {
    const { from } = parcel;
    if (parcel.kind === 'leave') this.#cuts.pass(from, () => this.removePeer(from));
    else if (parcel.reliable) this.#cuts.pass(from, () => this.deliver(parcel.data, from));
    else if (!this.#cuts.isCut(from)) this.deliver(parcel.data, from);
  }
}

/** Not `randomUUID`, which insecure pages lack. */
function createPeerId(): PeerId {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('-');
}
