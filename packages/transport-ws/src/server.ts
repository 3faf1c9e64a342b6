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
export { createServer, type Server } from './server/create-server.ts';
export type { ServerOptions } from './server/options.ts';
export type { ServerStats } from './server/stats.ts';
