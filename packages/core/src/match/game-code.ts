import { isObject } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { onResult } from '../warnings/hot-checks.ts';
import { warnOfPromise, warnOfStateReturned } from '../warnings/results.ts';
import type { Rules } from './rules.ts';

/** Whether `result` is a promise. If so, its failure goes to `onRejected`, and cannot end the process. */
export function catchPromise(result: unknown, onRejected: (error: unknown) => void = () => {}): boolean {
  return result instanceof Promise && !!result.catch(onRejected);
}

/** What a player is told when game code fails on their join. What it threw may quote hidden state. */
export function joinFailed(): BatonError {
  return new BatonError('game-failed', DEV ? 'onPlayerJoin or view failed on the host.' : '');
}

/** Warns of what a hook or a tick returned, which means nothing. What an async one did before its first `await` counts. */
export function checkDiscarded(rules: Rules, name: string, result: unknown, state: unknown): void {
  if (result instanceof Promise) warnOfPromise(rules, name);
  onResult(rules, result, state, name);
}

/** What an action's submitter may be sent of its result. `(s) => Object.assign(s, ...)` returns the whole state. */
export function withoutSecrets(rules: Rules, name: string, result: unknown, state: unknown): unknown {
  if (!isObject(result)) return result;
  if (!rules.game.view || (result !== state && !Object.values(result).includes(state))) {
    if (DEV) onResult(rules, result, state, name, true);
    return result;
  }
  if (DEV) warnOfStateReturned(rules, `The action "${name}"`);
}
