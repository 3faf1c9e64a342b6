import {
  Admission,
  type AdmissionOptions,
  checkServerOptions,
  DEFAULT_TTL_MS,
  type HostingOptions,
  type MatchStore,
} from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { parseConfig } from '@batonkit/core/adapter';
import * as z from 'zod/mini';
import type { Namespace } from './platform.ts';

/** With a `game`, each room's object hosts its match. Without one, it is a relay and a player hosts. */
export interface WorkerOptions
  extends Omit<AdmissionOptions, 'trustProxy'>,
    Partial<Omit<HostingOptions, 'store' | 'stallTimeoutMs'>> {
  /** The name of the binding to the `Room` class. Default `BATON`. */
  binding?: string;
  /**
   * Answers an action only once its result is stored, so that no eviction or deploy loses it. That is a write for each
   * change, so the default is true only for a game with no `tick`.
   */
  confirmWhenStored?: boolean;
  /** How long a match that nobody returns to is kept. Default 7 days. */
  ttlMs?: number;
  /** Silence, despite pings, after which a socket is dropped. A room wakes three times in it. Default 90,000. */
  silenceTimeoutMs?: number;
}

/** Options, checked. */
export interface CheckedOptions {
  readonly admission: AdmissionOptions;
  /** Each object adds its own `store`. */
  readonly hosting: HostingOptions | undefined;
  readonly binding: string;
  readonly ttlMs: number;
  readonly silenceTimeoutMs: number;
}

/** Options, checked, with the binding that they name. */
export interface Setup extends CheckedOptions {
  readonly namespace: Namespace;
}

const NODE_ONLY = {
  store: "Matches are kept in each room's own storage",
  trustProxy: 'The address comes from Cloudflare',
  stallTimeoutMs: 'Cloudflare resets an object that runs out of CPU time',
};

/** Checks a Worker's options, and fills in the defaults. Throws `invalid-config`. */
export function checkOptions(options: WorkerOptions): CheckedOptions {
  const shape = {
    binding: z._default(z.string().check(z.trim(), z.minLength(1)), 'BATON'),
    ttlMs: z._default(z.number().check(z.positive(), z.lte(1e12)), DEFAULT_TTL_MS),
    silenceTimeoutMs: z._default(z.number().check(z.positive(), z.lte(3_600_000)), 90_000),
  };
  const own = parseConfig('server', z.object(shape), options);
  for (const [name, reason] of Object.entries(NODE_ONLY)) {
    if (options[name as keyof WorkerOptions] === undefined) continue;
    throw new BatonError('invalid-config', `Invalid server config: "${name}" is for Node. ${reason}.`);
  }
  // Its constructor checks the limits and the origins.
  new Admission(options);
  const { game } = options;
  const stored = game && { store: NOT_YET, confirmWhenStored: options.confirmWhenStored ?? !Object(game).tick };
  return { ...own, admission: options, hosting: checkServerOptions({ ...options, ...stored }, Object.keys(shape)) };
}

/** Finds the binding. Throws `invalid-config`. */
export function bind(options: CheckedOptions, env: unknown): Setup {
  const namespace: Namespace | undefined = Object(env)[options.binding];
  if (typeof namespace?.idFromName === 'function') return { ...options, namespace };
  const remedy = 'Bind the exported Room class under that name in "durable_objects", or set "binding".';
  throw new BatonError('invalid-config', `The Worker has no Durable Object binding "${options.binding}". ${remedy}`);
}

/** Stands in for an object's store while the options are checked, which is before there is an object. */
const NOT_YET: MatchStore = { load: unreachable, save: unreachable, delete: unreachable };

function unreachable(): never {
  throw new Error('No object has given its store yet.');
}
