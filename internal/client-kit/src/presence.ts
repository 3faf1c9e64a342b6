import type { RoomSettings } from '@baton-internal/server-kit';
import type { PeerId } from '@batonkit/core';

/** A server's first notice to a peer, in either protocol. Peers go by handles: numbers that are short on the wire. */
export interface Welcome {
  type: 'welcome';
  peers: [handle: number, peerId: PeerId][];
  /** Only from a dedicated server. */
  serverId?: PeerId;
  /** Only from a dedicated server: how long it keeps the seat of a player who is away. */
  graceMs?: number;
  /** Only from a relay that takes `lock`. An older one would close the connection over it. */
  lockable?: boolean;
  maxMessageBytes: number;
  /** The room's own, which the client repeats when it redials, so that a restarted relay lists the room as before. */
  settings: RoomSettings;
}

/** Another peer has entered or left the room. */
export type PeerChange = { type: 'join'; handle: number; peerId: PeerId } | { type: 'leave'; handle: number };
