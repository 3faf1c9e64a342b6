import { BatonError } from '@batonkit/core';
import { DEV, nearestName, refuseNearMisses } from '@batonkit/core/internal';

/**
 * Throws `invalid-config` for a misspelt `mustExist`, which would open the room that it was meant to refuse. Other
 * unknown keys are allowed, since one config often serves several adapters.
 */
export function checkOptionNames(type: string, config: object, known: readonly string[]): void {
  refuseNearMisses(config, [['mustExist']], `The ${type} config`, 'invalid-config');
  if (DEV) warnOfLikelyMistakes(type, config, known);
}

function warnOfLikelyMistakes(type: string, config: object, known: readonly string[]): void {
  const given = Object.entries(config).flatMap(([key, value]) => (value === undefined ? [] : [key]));
  const unset = known.filter((name) => !given.includes(name));
  for (const key of given) {
    if (known.includes(key)) continue;
    const near = nearestName(key, unset);
    const advice =
      key === 'password' ? 'Give it to GameRuntime, or anyone can join.' : near && `Did you mean "${near}"?`;
    if (advice)
      console.warn(new BatonError('unknown-key', `The ${type} config has "${key}", which it ignores. ${advice}`));
  }
}
