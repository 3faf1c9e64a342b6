/** What a room shows in the lobby, such as its name, mode or map. Plain JSON, at most 2 KiB. It is players' text. */
export type RoomMetadata = Record<string, unknown>;

/** One public room. */
export interface RoomListing {
  roomId: string;
  /** On a dedicated server, seats, without spectators. On a relay, which knows no seats, connections. */
  players: number;
  maxPlayers: number;
  metadata: RoomMetadata;
}

/** How a room appears in the lobby. The peer that opens the room decides, and later peers' settings are ignored. */
export interface RoomSettings {
  /** Lists the room, and lets quick-match fill it. Default false: only those who know its id can find it. */
  public?: boolean;
  metadata?: RoomMetadata;
  /** The most players that the room seats. Default, and at most: the hosted game's `maxPlayers`, or the server's room size. */
  maxPlayers?: number;
}
