import { DEV } from '../base/dev.ts';
import type { Rules } from '../match/rules.ts';
import { checkResult } from './results.ts';
import { createSampler } from './sampling.ts';
import { watchContext } from './unknown-names.ts';

// These run with every action and tick, where even reading NODE_ENV would show in a server's profile. So it is read
// once, here, and each is undefined in production. `name` is that of a hook, or with `isAction`, of an action.

const describe = (name: string, isAction?: boolean): string => (isAction ? `The action "${name}"` : name);

function sampleContexts(): (rules: Rules, context: object, name: string, isAction?: boolean) => void {
  const isSampled = createSampler();
  return (rules, context, name, isAction) => {
    if (isSampled(rules, name)) watchContext(rules, context, describe(name, isAction));
  };
}

function sampleResults(): (rules: Rules, result: unknown, state: unknown, name: string, isAction?: boolean) => void {
  const isSampled = createSampler();
  return (rules, result, state, name, isAction) => {
    if (!result || !isSampled(rules, name)) return;
    checkResult(rules, describe(name, isAction), result, state, isAction && !!rules.game.view);
  };
}

/** Is shown each context before game code gets it. */
export const onContext = DEV ? sampleContexts() : undefined;

/** Is shown what game code returned. */
export const onResult = DEV ? sampleResults() : undefined;
