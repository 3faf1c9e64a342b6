import { BatonError, type GameDefinition, type RuntimeOptions } from '@batonkit/core';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import { MAX_TIMER_MS } from '../admission/limits.ts';
import type { ServerLogger } from '../logger.ts';
import type { MatchStore } from '../stores/store.ts';

/** Any game from `defineGame`. */
export type HostedGame = GameDefinition<unknown, unknown, unknown, unknown>;

/** What a dedicated server runs in each room, and how it keeps it. */
export interface HostingOptions {
  game: HostedGame;
  /** Keeps matches across restarts. Without one, they end with the process. */
  store?: MatchStore;
  /** How often a changing match is stored, and so how much a crash can lose. Default 2,000. */
  checkpointMs?: number;
  /** Answers an action only once its result is in the store, so that a crash loses no confirmed action. Default false. */
  confirmWhenStored?: boolean;
  /** What a hosting player would pass to `GameRuntime`. */
  runtime?: Pick<RuntimeOptions, 'password' | 'reconnectGraceMs' | 'hostTimeoutMs' | 'limits'>;
  /** Default: errors go to the console, and nothing else is logged. */
  logger?: ServerLogger;
}

const isFunction = (value: unknown): boolean => typeof value === 'function';
const optionsSchema = z.object({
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
});

/** Checks hosting options once, when the server starts. Throws `invalid-config`. */
export function parseHostingOptions(options: HostingOptions): HostingOptions {
  const checked = parseConfig('server', optionsSchema, options);
  if (checked.confirmWhenStored && !checked.store) {
    throw new BatonError('invalid-config', 'Invalid server config: "confirmWhenStored" needs a "store".');
  }
  return { ...checked, logger: options.logger };
}
