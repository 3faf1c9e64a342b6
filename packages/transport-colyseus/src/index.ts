export type { RoomListing, RoomMetadata } from '@baton-internal/server-kit';
export type { ColyseusConfig, LobbyOptions, QuickMatchOptions } from './client/config.ts';
export type { ColyseusOptions } from './client/joiner.ts';
export { listRooms, quickMatch } from './client/lobby.ts';
export type { ColyseusClient, ColyseusRoom } from './client/sdk.ts';
export { ColyseusTransport, colyseus } from './client/transport.ts';
