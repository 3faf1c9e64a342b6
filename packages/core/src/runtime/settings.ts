import type { Clock } from '../base/clock.ts';
import { systemClock } from '../base/clock.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import { refuseNearMisses } from '../base/names.ts';
import type { CryptoOptions } from '../link/identity.ts';
import type { RuntimeOptions } from './types.ts';

/** RuntimeOptions, and what a simulator or a server may replace besides. */
export type InternalOptions = RuntimeOptions & CryptoOptions;

/** The options that have defaults, checked. */
export interface Settings {
  readonly timeoutMs: number;
  /** Whether the app left the timeout to follow each link. */
  readonly adaptive: boolean;
  readonly graceMs: number;
  readonly joinTimeoutMs: number;
  readonly limits: Limits;
  readonly clock: Clock;
}

/** Fills in the defaults. Throws `invalid-option`, naming it. */
export function resolveSettings(options: RuntimeOptions): Settings {
  const number = (name: string, value: unknown, fallback: number, min: number): number => {
    const resolved = Number(value ?? fallback);
    if (!(resolved >= min))
      throw new BatonError('invalid-option', DEV ? `${name} must be a number, at least ${min}.` : `Invalid ${name}.`);
    return resolved;
  };
  refuseNearMisses(options, [['password', 'passwd', 'pwd']], DEV ? 'The options object' : '', 'invalid-option');
  const limits = { ...DEFAULT_LIMITS };
  for (const key of Object.keys(limits) as (keyof Limits)[]) {
    limits[key] = number(`limits.${key}`, options.limits?.[key], limits[key], 1);
  }
  if (DEV) {
    number('inputDelayTicks', options.inputDelayTicks, 0, 0);
    if (options.hostInputDelayTicks !== 'auto') number('hostInputDelayTicks', options.hostInputDelayTicks, 0, 0);
    number('maxPredictionTicks', options.maxPredictionTicks, 1, 1);
  }
  return {
    timeoutMs: number('hostTimeoutMs', options.hostTimeoutMs, 1500, 10),
    adaptive: options.hostTimeoutMs === undefined,
    graceMs: number('reconnectGraceMs', options.reconnectGraceMs, 30_000, 0),
    joinTimeoutMs: number('joinTimeoutMs', options.joinTimeoutMs, 15_000, 1),
    limits,
    clock: options.clock ?? systemClock,
  };
}
