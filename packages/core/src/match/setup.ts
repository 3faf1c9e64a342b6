import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import type { AnyGame } from '../game/definition.ts';
import { cloneValue } from '../sync/value.ts';
import { watchContext } from '../warnings/unknown-names.ts';
import { catchPromise } from './game-code.ts';
import { checkOptions } from './inputs.ts';
import { setPassword } from './password.ts';
import { createRandom } from './random.ts';
import { type MatchRecord, paramsOf, type Secrets, unledRoster } from './record.ts';
import { copyWithin, inputLimits, type Rules } from './rules.ts';

/** The record of a match that has just been set up. `entropy` is 64 hex digits. */
export function createRecord(rules: Rules, entropy: string, password = '', params?: unknown): MatchRecord {
  const randomKey = tag(entropy, 'random');
  const record: MatchRecord = {
    frame: 0,
    tick: 0,
    now: 0,
    draws: 0,
    state: undefined,
    roster: {
      id: tag(entropy, 'id'),
      host: '',
      ...unledRoster(0),
      started: false,
      recoveries: 0,
      seats: {},
      events: [],
      randomKey,
      secrets: { password: '', bans: [], timers: [], timerCount: 0 },
    },
  };
  setPassword(record.roster, password);
  setParams(rules, record, params);
  const random = createRandom(randomKey, record);
  const context = { random, params: cloneValue(paramsOf(record.roster)) };
  if (DEV) watchContext(rules, context, 'setup');
  setState(rules, record, rules.game.setup(context));
  return record;
}

/** Makes a copy of `state` the record's. That checks it, and keeps matches from sharing a module's constants. */
export function setState({ limits }: Rules, record: MatchRecord, state: unknown): void {
  if (catchPromise(state)) throw new BatonError('invalid-game', DEV ? 'setup and migrate must be synchronous.' : '');
  record.state = copyWithin(state, { maxBytes: limits.maxStateBytes, maxDepth: limits.maxDepth }, 'state');
}

/** Checks a match's parameters and puts them in its record. Throws `invalid-input`, and then changes nothing. */
export function setParams({ game, limits }: Rules, { roster }: MatchRecord, given: unknown): void {
  const value = copyWithin(checkOptions(game.params, given, 'params'), inputLimits(limits), 'params');
  if (value === undefined) return;
  (roster.secrets as Secrets).params = { given: copyWithin(given, inputLimits(limits), 'params'), value };
  // Under `view` they may be secret, so only a game whose clients run its code sends them to all.
  const predicts = [game, ...Object.values(game.actions ?? {})].some((part) => (part as AnyGame).predict);
  roster.params = !game.view || predicts ? cloneValue(value) : undefined;
}
