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
