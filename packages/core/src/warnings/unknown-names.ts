import { isObject } from '../base/collections.ts';
import { DEFAULT_LIMITS } from '../base/limits.ts';
import { describeUnknownKeys, nearestName } from '../base/names.ts';
import type { Warn } from '../base/warnings.ts';
import type { AnyGame } from '../game/definition.ts';
import type { Rules } from '../match/rules.ts';
import type { RuntimeOptions } from '../runtime/types.ts';
import { ACTION_ADVICE, CONTEXT_ADVICE, GAME_ADVICE, OPTION_ADVICE } from './advice.ts';
import { ACTION_NAMES, GAME_NAMES, LOCAL_NAMES, OPTION_NAMES, SMOOTHING_NAMES, SYNC_NAMES } from './known-names.ts';

function check(warn: Warn, given: unknown, known: object, where: string, advice?: Record<string, string>): void {
  if (!isObject(given)) return;
  for (const message of describeUnknownKeys(given, Object.keys(known), where, advice)) warn('unknown-key', message);
}

/** Warns of each key of a game that Baton does not read. */
export function warnOfGameKeys(game: AnyGame, warn: Warn): void {
  check(warn, game, GAME_NAMES, 'The game', GAME_ADVICE);
  check(warn, game.sync, SYNC_NAMES, "The game's sync");
  check(warn, game.smoothing, SMOOTHING_NAMES, "The game's smoothing");
  check(warn, game.local, LOCAL_NAMES, "The game's local");
  for (const [name, action] of Object.entries(game.actions ?? {})) {
    check(warn, action, ACTION_NAMES, `The action "${name}"`, ACTION_ADVICE);
  }
}

/** Warns of each of a runtime's options, and of its game's keys, that Baton does not read. */
export function warnOfRuntimeKeys(game: AnyGame, options: RuntimeOptions, warn: Warn): void {
  warnOfGameKeys(game, warn);
  check(warn, options, OPTION_NAMES, "GameRuntime's options object", OPTION_ADVICE);
  check(warn, options.limits, DEFAULT_LIMITS, "GameRuntime's limits object");
}

/** Warns that `submitAction` was given more than one input. */
export function warnOfExtraArguments(name: string, warn: Warn): void {
  const fix = 'Put all that the action needs, such as a targetId, in that one value.';
  warn('unknown-key', `submitAction("${name}") was given more than one input, and sends only the first. ${fix}`);
}

/** Has `where`'s context warn when game code reads a name that it lacks, and might be thought to have. */
export function watchContext(rules: Rules, context: object, where: string): void {
  const get = (plain: object, key: string | symbol, receiver: unknown): unknown => {
    if (typeof key === 'string' && !(key in plain)) {
      const near = nearestName(key, Object.keys(context));
      const advice = near ? `Did you mean "${near}"?` : undefined;
      const fix = Object.hasOwn(CONTEXT_ADVICE, key) ? CONTEXT_ADVICE[key] : advice;
      if (fix) rules.warn?.('unknown-key', `${where} read "${key}", which its context does not have. ${fix}`);
    }
    return Reflect.get(plain, key, receiver);
  };
  Object.setPrototypeOf(context, new Proxy({}, { get }));
}
