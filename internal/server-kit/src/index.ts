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
export { HostedRoom } from './hosting/hosted-room.ts';
export { type HostedGame, type HostingOptions, parseHostingOptions } from './hosting/options.ts';
export { randomPeerId } from './hosting/server-end.ts';
export { Lobby, type LobbyRoom } from './lobby/lobby.ts';
export { parseRoomId, parseRoomSettings, RESERVATION_MS } from './lobby/settings.ts';
export type { LobbyOptions, QuickMatchOptions, RoomListing, RoomMetadata, RoomSettings } from './lobby/types.ts';
export type { ServerLogger } from './logger.ts';
export { type FileStoreOptions, fileStore } from './stores/file-store.ts';
export { type RedisStoreOptions, redisStore } from './stores/redis-store.ts';
export type { MatchStore } from './stores/store.ts';
