export type { LobbyOptions, QuickMatchOptions } from '@baton-internal/client-kit';
export type { RoomListing, RoomMetadata } from '@baton-internal/server-kit';
export type { WebSocketConfig } from './client/config.ts';
export { listRooms, quickMatch } from './client/lobby.ts';
export { WebSocketTransport, ws } from './client/transport.ts';
