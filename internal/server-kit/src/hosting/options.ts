import { BatonError, type GameDefinition, type RuntimeOptions } from '@batonkit/core';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { MAX_TIMER_MS } from '../admission/limits.ts';
import type { RoomMetadata } from '../lobby/types.ts';
import type { ServerLogger } from '../logger.ts';
import type { MatchStore } from '../stores/store.ts';

/** Any game from `defineGame`. */
export type HostedGame = GameDefinition<unknown, unknown, unknown, unknown>;

/** Which run of an effect this is. */
export interface EffectInfo {
  /** Unique among all matches, and the same on every retry. Record it with the result, and skip an id seen before. */
  readonly id: string;
  readonly roomId: string;
}

/** Written as a method, so that a handler may declare the type of its payload. */
type EffectHandler = { run(payload: unknown, info: EffectInfo): unknown }['run'];

/** What a dedicated server runs in each room, and how it keeps it. */
export interface HostingOptions {
  game: HostedGame;
  /** Keeps matches across restarts. Without one, they end with the process. */
  store?: MatchStore;
  /** How often a changing match is stored, and so how much a crash can lose. Default 2,000. */
  checkpointMs?: number;
  /** Answers an action only once its result is in the store, so that a crash loses no confirmed action. Default false. */
  confirmWhenStored?: boolean;
  /** What a hosting player would pass to `GameRuntime`. `reconnectGraceMs` may be `Infinity`. */
  runtime?: Pick<RuntimeOptions, 'password' | 'reconnectGraceMs' | 'hostTimeoutMs' | 'limits' | 'params'>;
  /**
   * What `context.effect(name, payload)` runs, once the match that asked for it is stored. Each runs at least once: one
   * that throws, or that a crash cuts short, runs again with the same `id`.
   */
  effects?: Readonly<Record<string, EffectHandler>>;
  /** Runs as an effect does, when a match ends. */
  onMatchEnd?(outcome: unknown, info: EffectInfo): unknown;
  /**
   * The `params` of a match that a player opens. It may be async, and may throw a BatonError to refuse the room.
   * Default: `runtime.params`, or else the room's lobby `metadata` if the game has a `params` schema to check it.
   */
  params?(room: { roomId: string; metadata: RoomMetadata | undefined }): unknown;
  /** Names the account of an identity from `authenticate`. Each account has one seat, which no other can take. */
  seatKey?(identity: unknown): string;
  /**
   * Whether match time runs on, and scheduled actions fire, while a match is in the store. Default `run` with a
   * `seatKey` or an infinite `reconnectGraceMs`, and otherwise `pause`.
   */
  whileAway?: 'run' | 'pause';
  /** For a stored match of an older `version` that `migrate` cannot open. `discard` starts a new one. Default `refuse`. */
  onVersionMismatch?: 'refuse' | 'discard';
  /** Game code that runs for this long without returning is stopped, and its room set aside. Default 5,000. */
  stallTimeoutMs?: number;
  /** Default: errors go to the console, and nothing else is logged. */
  logger?: ServerLogger;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const callback = <T>() => z.custom<T>(isFunction, 'expected a function');

const optionsShape = {
  game: z.custom<HostedGame>((game) => isFunction(Object(game).setup), 'expected the result of defineGame'),
  store: z.optional(
    z.custom<MatchStore>(
      (store) => ['load', 'save', 'delete'].every((method) => isFunction(Object(store)[method])),
      'expected a store such as fileStore({ directory })',
    ),
  ),
  checkpointMs: z.optional(z.number().check(z.positive(), z.lte(MAX_TIMER_MS))),
  confirmWhenStored: z.optional(z.boolean()),
  runtime: z.optional(
    z.looseObject({
      password: z.optional(z.string()),
      reconnectGraceMs: z.optional(z.number().check(z.gte(0))),
      hostTimeoutMs: z.optional(z.number().check(z.positive())),
    }),
  ),
  effects: z.optional(z.record(z.string(), callback<EffectHandler>())),
  onMatchEnd: z.optional(callback<HostingOptions['onMatchEnd']>()),
  params: z.optional(z.custom<HostingOptions['params']>(isFunction, 'expected a function. Fixed ones go in "runtime"')),
  seatKey: z.optional(callback<HostingOptions['seatKey']>()),
  whileAway: z.optional(z.enum(['run', 'pause'])),
  onVersionMismatch: z.optional(z.enum(['refuse', 'discard'])),
  stallTimeoutMs: z.optional(z.number().check(z.gte(100))),
};

/** The names of the hosting options. */
export const HOSTING_NAMES: readonly string[] = Object.keys(optionsShape);
/** Stands for `Infinity`, which a schema and JSON both refuse. */
export const FOR_EVER_MS: number = Number.MAX_SAFE_INTEGER;

/** Checks hosting options once, when the server starts. Throws `invalid-config`. */
export function parseHostingOptions(options: HostingOptions): HostingOptions {
  const finite = (ms: unknown): unknown => (Number(ms) === Infinity ? FOR_EVER_MS : ms);
  const { runtime } = options;
  const checked = parseConfig('server', z.object(optionsShape), {
    ...Object.fromEntries(HOSTING_NAMES.map((name) => [name, options[name as keyof HostingOptions]])),
    stallTimeoutMs: finite(options.stallTimeoutMs),
    runtime: runtime?.reconnectGraceMs ? { ...runtime, reconnectGraceMs: finite(runtime.reconnectGraceMs) } : runtime,
  });
  if (checked.confirmWhenStored && !checked.store) {
    throw new BatonError('invalid-config', 'Invalid server config: "confirmWhenStored" needs a "store".');
  }
  return { ...checked, logger: options.logger };
}
