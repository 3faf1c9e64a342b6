export {
  type AuthRequest,
  type FileStoreOptions,
  fileStore,
  type MatchStore,
  type RedisStoreOptions,
  redisStore,
  type ServerLimits,
  type ServerLogger,
} from '@baton-internal/server-kit';
export type { RoomClassOptions } from './server/options.ts';
export { createRoomClass, RelayRoom } from './server/room-classes.ts';
