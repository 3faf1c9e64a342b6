import type { ActionDefinition, AnyGame, LocalDefinition, SmoothingOptions, SyncOptions } from '../game/definition.ts';
import type { InternalOptions } from '../runtime/settings.ts';

/** Every key of `T`, so that the compiler asks for each new one. */
type Names<T> = Record<keyof T, 1>;

/** The keys of a game. */
export const GAME_NAMES: Names<AnyGame> = {
  version: 1,
  minPlayers: 1,
  maxPlayers: 1,
  params: 1,
  metadata: 1,
  events: 1,
  setup: 1,
  migrate: 1,
  actions: 1,
  onPlayerJoin: 1,
  onPlayerLeave: 1,
  onPlayerDrop: 1,
  onPlayerReturn: 1,
  bot: 1,
  tickRate: 1,
  sendRate: 1,
  input: 1,
  tick: 1,
  predict: 1,
  local: 1,
  lagCompensationMs: 1,
  view: 1,
  standbys: 1,
  sync: 1,
  smoothing: 1,
};

/** The keys of an action in its long form. */
export const ACTION_NAMES: Names<ActionDefinition<unknown>> = {
  input: 1,
  predict: 1,
  hostOnly: 1,
  ownerOnly: 1,
  apply: 1,
};

/** The keys of `sync`. */
export const SYNC_NAMES: Names<SyncOptions> = { precision: 1, tracked: 1 };

/** The keys of `local`. */
export const LOCAL_NAMES: Names<LocalDefinition<unknown>> = { create: 1, adopt: 1, dispose: 1 };

/** The keys of `smoothing`. */
export const SMOOTHING_NAMES: Names<SmoothingOptions> = {
  angles: 1,
  degrees: 1,
  quaternions: 1,
  exclude: 1,
  spawns: 1,
  predicted: 1,
  teleport: 1,
};

/** The keys of a runtime's options. */
export const OPTION_NAMES: Names<InternalOptions> = {
  isHost: 1,
  canHost: 1,
  spectator: 1,
  password: 1,
  metadata: 1,
  params: 1,
  resumeToken: 1,
  restore: 1,
  storage: 1,
  hostTimeoutMs: 1,
  reconnectGraceMs: 1,
  joinTimeoutMs: 1,
  inputDelayTicks: 1,
  maxPredictionTicks: 1,
  hostInputDelayTicks: 1,
  isVisible: 1,
  limits: 1,
  clock: 1,
  entropy: 1,
  agree: 1,
};
