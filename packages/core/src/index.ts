export type { Clock } from './base/clock.ts';
export { BatonError } from './base/errors.ts';
export type { Unsubscribe } from './base/handlers.ts';
export type { Limits } from './base/limits.ts';
export { bindEntities, type EntityBinding, type EntityHooks } from './game/bind-entities.ts';
export type {
  ActionContext,
  Bot,
  Context,
  JoinContext,
  PlayerId,
  PlayerInfo,
  Random,
  SetupContext,
  TickContext,
} from './game/context.ts';
export { type ActionResult, defineGame, type StateOf } from './game/define-game.ts';
export type { Action, GameDefinition, Schema } from './game/definition.ts';
export type { GameTypes } from './game/game-types.ts';
export { type NearbyOptions, nearby, type Point } from './game/nearby.ts';
export { createTransport } from './runtime/create-transport.ts';
export { GameRuntime, type RuntimeOf } from './runtime/game-runtime.ts';
export { sessionResumeToken } from './runtime/session-token.ts';
export type {
  Health,
  PeerPath,
  Player,
  Revision,
  RuntimeOptions,
  RuntimeStats,
  RuntimeStatus,
} from './runtime/types.ts';
export { createStore, type Store } from './store/create-store.ts';
export { createRoomCode, parseRoomCode } from './transport/room-code.ts';
export type {
  PeerId,
  Route,
  Transport,
  TransportConfig,
  TransportDiagnostics,
  TransportProvider,
  TransportStatus,
} from './transport/transport.ts';
