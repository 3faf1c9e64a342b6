import { BatonError, type PeerId, type TransportDiagnostics } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import type { PeerClock } from '../time/peer-clock.ts';

/** One peer's own line. In a mesh each connection has the whole rate; a relay's uplink is shared by all targets. */
export interface AccessLine {
  /** Added to every path to and from this peer. Default 0. */
  extraLatencyMs: number;
  /** Default unlimited. */
  uplinkBytesPerSecond: number;
  /** Default unlimited. */
  downlinkBytesPerSecond: number;
}

/** One peer of a virtual room. */
export interface VirtualTransportOptions extends Partial<AccessLine> {
  /** Its peer id. Default `p1`, `p2`, ... */
  name?: string;
  /** The process that it belongs to. Default: a new one. */
  clock?: PeerClock;
  /** In a mesh: this is a dedicated server's end, and the only peer that the others meet. Create it first. */
  isServer?: boolean;
}

/** What a topology may do to a transport. Each call runs on that peer's event loop. */
export interface Endpoint {
  readonly transport: VirtualTransport;
  connected(id: PeerId, peerIds: readonly PeerId[]): void;
  reconnecting(forgetPeers: boolean): void;
  /** A stalled connection works again, and has lost nothing. */
  resumed(): void;
  joined(peerId: PeerId): void;
  left(peerId: PeerId): void;
  received(data: Uint8Array, senderId: PeerId): void;
}

/** How the peers of a room are wired together. */
export interface Topology {
  enter(endpoint: Endpoint): void;
  /** `crash` loses what has not been transmitted; a `silent-crash` tells no one either. */
  exit(endpoint: Endpoint, how: 'disconnect' | 'crash' | 'silent-crash'): void;
  send(endpoint: Endpoint, data: Uint8Array, targets: readonly PeerId[], reliable: boolean): void;
  bufferedBytes(endpoint: Endpoint, peerId: PeerId): number;
  ping?(endpoint: Endpoint, onReply: () => void): void;
  /** Brings connections in line with the cuts. */
  reconcile(): void;
}

/** What a network tells each of its transports. */
export interface RoomTraits {
  readonly topology: Topology;
  readonly type: string;
  readonly maxMessageBytes: number;
  readonly supportsUnreliable: boolean;
  readonly discoveryMs: number;
  readonly serverId: PeerId | undefined;
}

/** One peer's end of a `VirtualNetwork`. */
export class VirtualTransport extends BaseTransport {
  readonly maxMessageBytes: number;
  readonly supportsUnreliable: boolean;
  readonly discoveryMs: number;
  /** Its first peer id. A relay gives it another after each broken connection. */
  readonly name: string;
  /** Its process. Pass it to the runtime as `clock`; freezing it holds this transport's events too. */
  readonly clock: PeerClock;
  /** May be changed at any time. */
  readonly line: AccessLine;
  readonly isServer: boolean;
  readonly pingRelay: ((onReply: () => void) => void) | undefined;
  readonly #room: RoomTraits;
  readonly #endpoint: Endpoint;
  #id: PeerId;
  #hasExited = false;
  /** Whether the connection in use has been opened, as against one still opening or known to be broken. */
  #isOpen = false;
  #connecting: { promise: Promise<void>; settle(error?: Error): void } | undefined;

  /** Use `VirtualNetwork.createTransport`. */
  constructor(room: RoomTraits, options: VirtualTransportOptions & { name: string; clock: PeerClock }) {
    super();
    const { extraLatencyMs = 0, uplinkBytesPerSecond = Infinity, downlinkBytesPerSecond = Infinity } = options;
    this.line = { extraLatencyMs, uplinkBytesPerSecond, downlinkBytesPerSecond };
    this.name = this.#id = options.name;
    this.clock = options.clock;
    this.isServer = options.isServer ?? false;
    this.maxMessageBytes = room.maxMessageBytes;
    this.supportsUnreliable = room.supportsUnreliable;
    this.discoveryMs = room.discoveryMs;
    this.#room = room;
    this.#endpoint = this.#createEndpoint();
    this.pingRelay = room.topology.ping?.bind(room.topology, this.#endpoint);
  }

  connect(): Promise<void> {
    if (this.#hasExited) return Promise.reject(new BatonError('closed', 'This transport is closed. Create another.'));
    if (this.#connecting) return this.#connecting.promise;
    let settle: (error?: Error) => void = () => {};
    const promise = new Promise<void>((resolve, reject) => {
      settle = (error) => (error ? reject(error) : resolve());
    });
    this.#connecting = { promise, settle };
    this.#room.topology.enter(this.#endpoint);
    this.setStatus('connecting');
    return promise;
  }

  async disconnect(): Promise<void> {
    this.#exit('disconnect');
    this.#connecting?.settle(new BatonError('closed', 'The transport was closed before it connected.'));
    this.setStatus('closed');
  }

  /** Kills the peer's process. Only what is already on the wire arrives. The others get a leave if it is `reported`. */
  crash({ reported = false } = {}): void {
    this.clock.kill();
    this.#exit(reported ? 'crash' : 'silent-crash');
  }

  getPeerId(): PeerId {
    return this.#id;
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[], options?: { reliable?: boolean }): void {
    if (data.length > this.maxMessageBytes) {
      throw new BatonError('too-large', `A message of ${data.length} bytes is over ${this.maxMessageBytes}. Split it.`);
    }
    const targets = this.resolveTargets(target);
    if (this.#hasExited || targets.length === 0) return;
    this.#room.topology.send(this.#endpoint, data, targets, options?.reliable !== false || !this.supportsUnreliable);
  }

  getBufferedBytes(peerId: PeerId): number {
    return this.#room.topology.bufferedBytes(this.#endpoint, peerId);
  }

  getServerId(): PeerId | undefined {
    return this.#room.serverId;
  }

  getDiagnostics(): TransportDiagnostics {
    const route = this.pingRelay || this.#room.serverId ? 'server' : 'direct';
    const routes = Object.fromEntries(this.getPeerIds().map((peerId) => [peerId, route] as const));
    return { type: this.#room.type, phase: this.status ?? 'idle', timingsMs: {}, routes };
  }

  #exit(how: Parameters<Topology['exit']>[1]): void {
    if (!this.#hasExited) this.#room.topology.exit(this.#endpoint, how);
    this.#hasExited = true;
  }

  #createEndpoint(): Endpoint {
    const dispatch = (task: () => void): void => this.clock.dispatch(() => this.#hasExited || task());
    return {
      transport: this,
      connected: (id, peerIds) => dispatch(() => this.#onConnected(id, peerIds)),
      reconnecting: (forgetPeers) => dispatch(() => this.#onCutOff(forgetPeers)),
      resumed: () => dispatch(() => this.#isOpen && this.setStatus('connected')),
      joined: (peerId) => dispatch(() => this.addPeer(peerId)),
      left: (peerId) => dispatch(() => this.removePeer(peerId)),
      received: (data, senderId) => this.clock.dispatch(() => this.deliver(data, senderId)),
    };
  }

  #onConnected(id: PeerId, peerIds: readonly PeerId[]): void {
    this.#id = id;
    this.#isOpen = true;
    this.setStatus('connected');
    for (const peerId of peerIds) if (!this.#hasExited) this.addPeer(peerId);
    this.#connecting?.settle();
  }

  #onCutOff(forgetPeers: boolean): void {
    if (this.status === 'connected') this.setStatus('reconnecting');
    if (!forgetPeers) return;
    this.#isOpen = false;
    for (const peerId of this.getPeerIds()) this.removePeer(peerId);
  }
}
