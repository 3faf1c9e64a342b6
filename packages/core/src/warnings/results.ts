import { isObject } from '../base/collections.ts';
import type { Rules } from '../match/rules.ts';
import { unwrap } from '../sync/draft.ts';
import { type Fields, kindOf, OBJECT } from '../sync/kinds.ts';

/** Warns that a function is async. */
export function warnOfPromise(rules: Rules, where: string): void {
  rules.warn?.(
    'async-game-code',
    `${where} is async, and Baton does not wait for it: it counts as done at its first await, and can no longer ` +
      'be undone. Make it synchronous. Load data before the match, or ask a server for work with context.effect.',
  );
}

/** Warns that an action's result was dropped, because it held the state. */
export function warnOfStateReturned(rules: Rules, where: string): void {
  rules.warn?.(
    'state-returned',
    `${where} returned the state, which would have gone to its submitter past "view", so they got undefined. ` +
      'Put braces round its body, and return only what that player may know.',
  );
}

/**
 * Warns of a result that looks like a reducer's new state, or like a hidden field that an arrow returned by accident.
 * `leaks` says that the result goes to a player who is otherwise sent only a view.
 */
export function checkResult(rules: Rules, where: string, result: unknown, state: unknown, leaks = false): void {
  if (!isObject(result) || result === state || !isObject(state)) return;
  const fields = unwrap(state) as Fields;
  const keys = kindOf(fields) === OBJECT ? Object.keys(fields) : [];
  const field = leaks && keys.find((key) => unwrap(fields[key]) === unwrap(result));
  if (field) {
    rules.warn?.(
      'state-returned',
      `${where} returned state.${field}, which goes to its submitter past "view". Put braces round its body, or if ` +
        'that player may know all of it, say so by returning context.copy of it.',
    );
  }
  if (result !== unwrap(result) || !keys.length || !keys.every((key) => Object.hasOwn(result, key))) return;
  // A few numbers that are the same as the state's are more likely an answer.
  if (!leaks && keys.every((key) => !isObject(result[key]) && Object.is(result[key], fields[key]))) return;
  const leak = leaks ? ', and goes to its submitter past "view"' : '';
  rules.warn?.(
    'state-returned',
    `${where} returned a copy of the state. That changes nothing${leak}. Change the state in place.`,
  );
}

/** Warns that `view` returned nothing. */
export function warnOfEmptyView(rules: Rules): void {
  rules.warn?.(
    'empty-view',
    'view returned undefined, which is then all that its player has. Return what they may know.',
  );
}

/** Warns that `view` wrote to the state. */
export function warnOfWritingView(rules: Rules): void {
  rules.warn?.(
    'view-writes',
    'view changes the state that it is given, so each call now gets a copy, which is slow. Build a new value ' +
      'instead, and mind sort, reverse and splice, which work in place.',
  );
}
