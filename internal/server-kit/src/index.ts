export {
  Admission,
  type AdmissionOptions,
  type AuthRequest,
  type Pass,
  type RequestHeaders,
} from './admission/admission.ts';
export type { ServerLimits } from './admission/limits.ts';
export { RateMeter } from './admission/rate-meter.ts';
export { isTemporary, refusal } from './admission/refusal.ts';
export { type DrainOptions, unstoredError, waitForMatches } from './hosting/drain.ts';
export {
  checkRoomId,
  createRoomHandles,
  failedAction,
  type HandledRoom,
  type NewRoomOptions,
  type RoomHandle,
  type RoomSource,
  type ServerRooms,
} from './hosting/handles.ts';
export { HostedRoom } from './hosting/hosted-room.ts';
export { Hosting } from './hosting/hosting.ts';
export { failsAlike, type Opening } from './hosting/opening.ts';
export type { EffectInfo, HostedGame, HostingOptions } from './hosting/options.ts';
export type { Platform } from './hosting/platform.ts';
export { type RoomShell, randomPeerId } from './hosting/server-end.ts';
export { Waker } from './hosting/waker.ts';
export { Lobby, type LobbyRoom } from './lobby/lobby.ts';
export { lobbyRoomOf, type Occupancy } from './lobby/occupancy.ts';
export { parseRoomId, parseRoomSettings, RESERVATION_MS } from './lobby/settings.ts';
export type { RoomListing, RoomMetadata, RoomSettings } from './lobby/types.ts';
export type { ServerLogger } from './logger.ts';
export { formatMetrics } from './monitoring/metrics.ts';
export { emptyStats, type HostingStats } from './monitoring/stats.ts';
export { nodePlatform } from './node/platform.ts';
export { checkServerOptions } from './server-options.ts';
export { type FileStoreOptions, fileStore } from './stores/file-store.ts';
export { type RedisStoreOptions, redisStore } from './stores/redis-store.ts';
export { DEFAULT_TTL_MS, type MatchStore } from './stores/store.ts';
