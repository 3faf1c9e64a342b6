import type { Rules } from '../match/rules.ts';
import { checkResult } from './results.ts';
import { createSampler } from './sampling.ts';
import { watchContext } from './unknown-names.ts';

// These are called with every action and tick. `name` is that of a hook, or with `isAction`, of an action.

const describe = (name: string, isAction?: boolean): string => (isAction ? `The action "${name}"` : name);

const isContextSampled = /* @__PURE__ */ createSampler();
const isResultSampled = /* @__PURE__ */ createSampler();

/** Is shown each context before game code gets it. */
export function onContext(rules: Rules, context: object, name: string, isAction?: boolean): void {
  if (isContextSampled(rules, name)) watchContext(rules, context, describe(name, isAction));
}

/** Is shown what game code returned. */
export function onResult(rules: Rules, result: unknown, state: unknown, name: string, isAction?: boolean): void {
  if (!result || !isResultSampled(rules, name)) return;
  checkResult(rules, describe(name, isAction), result, state, isAction && !!rules.game.view);
}
