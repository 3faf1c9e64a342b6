import type { JoinRoomCallbacks, Room } from '@trystero-p2p/nostr';

/** A Trystero strategy: what any of the `@trystero-p2p/*` packages exports. */
export interface TrysteroStrategy {
  joinRoom(config: never, roomId: string, callbacks?: JoinRoomCallbacks): Room;
  readonly selfId: string;
  /** Without this, `connect` cannot tell relays that are out of reach from a room that is empty. */
  getRelaySockets?(): Record<string, { readyState: number }>;
}

/** A strategy, or a function that imports one when it is first needed. */
export type StrategySource = TrysteroStrategy | (() => Promise<TrysteroStrategy>);
