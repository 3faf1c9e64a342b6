import type { PeerId } from '@batonkit/core';
import type { PeerClock } from '../time/peer-clock.ts';
import type { VirtualTransport } from './virtual-transport.ts';

/** The state of a path from one peer to another. A relay's two legs share it between them. */
export interface NetworkConditions {
  /** One way, so half the round trip. Default 25. */
  latencyMs: number;
  /** Each packet is delayed by up to this much more, evenly spread. It reorders unreliable ones. Default 0. */
  jitterMs: number;
  /** The share of packets lost. A reliable one is sent again, and holds up those behind it. Default 0. */
  loss: number;
  /** The longest that loss may hold up a reliable message. Default unlimited. */
  maxRetransmitMs: number;
  /** The share of unreliable messages that arrive twice. Default 0. */
  duplication: number;
}

/** One virtual room. */
export interface VirtualNetworkOptions extends Partial<NetworkConditions> {
  /** `relay`: everything passes through one server. `mesh`: a connection for each pair. Default `mesh`. */
  topology?: 'relay' | 'mesh';
  /** Whether a mesh has an unreliable channel. Default true. */
  unreliable?: boolean;
  /** Default 16,384. */
  maxMessageBytes?: number;
  /** What diagnostics give as the transport's type. Default: the topology. */
  type?: string;
  /** Default 1. */
  seed?: number;
}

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

/** One end of a cut. `all` is everyone who is not at the other end, later arrivals too. */
export type CutEnd = VirtualTransport | readonly VirtualTransport[] | 'all';

/** What a cut does to the connections that cross it. */
export interface CutOptions {
  /**
   * False (the default): reliable messages wait until it heals. True: connections break both ways and lose what is
   * on them; peers leave, and join again when it heals, on a relay with a new id.
   */
  breaks?: boolean;
  /** How long the transports take to report it: leaves if it breaks, and `reconnecting` on a relay. Default never. */
  noticeMs?: number;
}

/** One message to one target, as it is sent. */
export type Tap = (data: Uint8Array, from: VirtualTransport, to: VirtualTransport, reliable: boolean) => void;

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
