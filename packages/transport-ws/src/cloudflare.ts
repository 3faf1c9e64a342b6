export type { AuthRequest, EffectInfo, NewRoomOptions, ServerLimits, ServerLogger } from '@baton-internal/server-kit';
export { type BatonWorker, createWorker } from './cloudflare/create-worker.ts';
export type { RemoteRoomHandle, RemoteRooms } from './cloudflare/handles.ts';
export type { WorkerOptions } from './cloudflare/options.ts';
