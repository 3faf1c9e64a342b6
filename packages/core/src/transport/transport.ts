import type { Unsubscribe } from '../base/handlers.ts';

/** One connection. It may change on reload or reconnect; a PlayerId does not. */
export type PeerId = string;

/** `reconnecting` means that this peer is cut off from the room and trying to get back. */
export type TransportStatus = 'connecting' | 'connected' | 'reconnecting' | 'closed';

/** How bytes reach a peer: in this process or browser, through a server, or by one of WebRTC's three routes. */
export type Route = 'local' | 'server' | 'direct' | 'stun' | 'turn';

/** What an adapter knows of its connection, for inspectors and bug reports. */
export interface TransportDiagnostics {
  /** The adapter's config `type`. */
  readonly type: string;
  /** The step of connecting that it has reached, in the adapter's own words. */
  readonly phase: string;
  /** Milliseconds from `connect` to the start of each phase so far. */
  readonly timingsMs: Readonly<Record<string, number>>;
  /** The route to each peer, where known. */
  readonly routes: Readonly<Record<PeerId, Route>>;
}

/** Moves bytes between the peers of one room. It knows nothing of games, players or hosts. */
export interface Transport {
  /** The largest message that `send` takes: at least 64. Core splits anything larger. */
  readonly maxMessageBytes: number;
  /** True where `{ reliable: false }` really skips retransmission. */
  readonly supportsUnreliable?: boolean;
  /**
   * How long after `connect` the peers already in the room may take to turn up. A lone peer waits this long
   * before it starts a match. 0 where they are all announced before `connect` resolves. Default 250.
   */
  readonly discoveryMs?: number;
  /**
   * Names the room, and whatever tells it from a room of the same id elsewhere, such as the server's URL. It is known
   * before `connect`. A match is kept across a reload, by default, only on a transport that has one.
   */
  readonly roomKey?: string;

  /**
   * Enters the room. The runtime subscribes first, then calls this. Peers arrive through `onPeerJoin`.
   * An adapter that rejects but keeps trying says so with the status `reconnecting`: as a fallback list's
   * member, it is then kept for when it gets through.
   */
  connect(): Promise<void>;
  /** Always completes, at any stage, any number of times. What was sent before it is delivered if it can be. */
  disconnect(): Promise<void>;
  /** This peer, as the others see it in `senderId`. Right by the time the first peer is announced. */
  getPeerId(): PeerId;
  /** The other peers. */
  getPeerIds(): PeerId[];
  /**
   * No target means every other peer. Reliable (the default) is ordered and exactly once while the peer
   * stays joined. A departed target is ignored. The caller does not touch `data` afterwards.
   */
  send(data: Uint8Array, target?: PeerId | readonly PeerId[], options?: { reliable?: boolean }): void;
  /** `senderId` comes from the connection, never from the message. Handlers may keep `data` but not change it. */
  onMessage(handler: (data: Uint8Array, senderId: PeerId) => void): Unsubscribe;
  /** Fires for each peer before its first message, and for the peers that were already in the room. */
  onPeerJoin(handler: (peerId: PeerId) => void): Unsubscribe;
  /** A hint that speeds things up. It may come late or never. */
  onPeerLeave(handler: (peerId: PeerId) => void): Unsubscribe;
  /** Fires on each change of status. */
  onStatus(handler: (status: TransportStatus) => void): Unsubscribe;
  /** Faults after `connect`. A fatal one is followed by the status `closed`. */
  onError(handler: (error: Error) => void): Unsubscribe;

  /** Bytes taken by `send` for this peer that have not left yet. */
  getBufferedBytes?(peerId: PeerId): number;
  /** The dedicated server's own peer id, if one hosts this room. It comes from the connection, not from a peer. */
  getServerId?(): PeerId | undefined;
  /**
   * Only where every message passes through one relay: calls back after a round trip to it, or never.
   * This is how a peer that hears no one learns whether it is the one cut off.
   */
  pingRelay?(onReply: () => void): void;
  /**
   * Only where a server lists rooms without hosting them: whether the match takes no new players. Every peer calls it
   * when that changes, starting from false, so the newest word stands. Repeat a `true` after a redial.
   */
  setLocked?(locked: boolean): void;
  /** The most players that the room was opened for, as by `quickMatch`. Its host seats no more, spectators aside. */
  readonly maxPlayers?: number;
  /** The connection's phase, timings and routes. */
  getDiagnostics?(): TransportDiagnostics;
}

/** Plain JSON, so it can come from a file, an environment variable or a URL. */
export interface TransportConfig {
  type: string;
  roomId: string;
  [option: string]: unknown;
}

/** Each adapter package exports one: `loopback`, `ws`, `colyseus`, `trystero`, `peerjs`. */
export interface TransportProvider {
  readonly type: string;
  /** Checks the config with the adapter's schema. Opens nothing until `connect`. */
  create(config: TransportConfig): Transport;
}
