import type { LobbyRoom } from './lobby.ts';
import type { RoomSettings } from './types.ts';

/** How full a room is, as plain data for a lobby in another process. */
export interface Occupancy {
  readonly settings: RoomSettings;
  readonly connections: number;
  readonly players: number;
  /** Players, and connections that are about to be. */
  readonly placesTaken: number;
  /** Whether its match takes no new players. */
  readonly isLocked?: boolean;
}

/** Stands in for a room that has reported its occupancy. */
export function lobbyRoomOf({ settings, connections, players, placesTaken, isLocked }: Occupancy): LobbyRoom {
  return {
    settings,
    isClosing: false,
    isLocked,
    members: { size: connections },
    countPlayers: () => players,
    countPlacesTaken: () => placesTaken,
  };
}
