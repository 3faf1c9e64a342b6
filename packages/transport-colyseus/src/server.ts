export {
  type AuthRequest,
  type DrainOptions,
  type EffectInfo,
  type FileStoreOptions,
  fileStore,
  type MatchStore,
  type RedisStoreOptions,
  type RoomHandle,
  redisStore,
  type ServerLimits,
  type ServerLogger,
  type ServerRooms,
} from '@baton-internal/server-kit';
export type { RoomClassStats } from './server/operations.ts';
export type { RoomClassOptions } from './server/options.ts';
export { createRoomClass, RelayRoom } from './server/room-classes.ts';
