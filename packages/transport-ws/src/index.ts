export type { LobbyOptions, QuickMatchOptions, RoomListing, RoomMetadata } from '@baton-internal/server-kit';
export type { WebSocketConfig } from './client/config.ts';
export { listRooms, quickMatch } from './client/lobby.ts';
export { WebSocketTransport, ws } from './client/transport.ts';
