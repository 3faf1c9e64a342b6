/** For Baton's own packages, which are versioned together with core. Not public API: it changes without notice. */
export { BOT_INTERVAL_MS, playBot } from './authority/bots.ts';
export type { TickClock } from './authority/ticker.ts';
export { systemClock } from './base/clock.ts';
export { DEV } from './base/dev.ts';
export { toBatonError } from './base/errors.ts';
export { Handlers } from './base/handlers.ts';
export { DEFAULT_LIMITS } from './base/limits.ts';
export { describeUnknownKeys, nearestName, refuseNearMisses } from './base/names.ts';
export { TokenBucket } from './base/token-bucket.ts';
export { type Warn, Warnings } from './base/warnings.ts';
export { x25519 } from './base/x25519.ts';
export type { AnyGame } from './game/define-game.ts';
export { countDefinedGames } from './game/defined-games.ts';
export { createRecord, findAction, Match, type Rules, tickMsOf } from './match/match.ts';
export type { MatchRecord, PendingEffect, Seat } from './match/record.ts';
export { DedicatedHost, type DedicatedHostOptions } from './runtime/dedicated-host.ts';
export type { InternalOptions } from './runtime/settings.ts';
export { cloneValue, decodeValue, encodeValue } from './sync/value.ts';
