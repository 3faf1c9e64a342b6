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
export { createServer, type Server } from './server/create-server.ts';
export type { ServerOptions } from './server/options.ts';
export type { ServerStats } from './service/stats.ts';
