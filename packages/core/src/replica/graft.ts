import { isObject } from '../base/collections.ts';
import { copyOf, counterpartKey, idOfItem, keysIn, memberOf, putMember, withoutHoles } from './containers.ts';

/**
 * `base`, with what lies at `paths` taken from `top`: added if only `top` has it, and dropped if only `base` has.
 * The paths were written for `named`, which is one of the two. A step is a key, an index, an item's id, or `*`.
 */
export function graft(base: unknown, top: unknown, named: unknown, paths: readonly string[][]): unknown {
  if (!isObject(base) || !isObject(top) || !isObject(named)) return base;
  const below = new Map<unknown, string[][]>();
  for (const [step, ...rest] of paths) {
    const isMeant = (key: unknown): boolean =>
      step === '*' || step === `${key}` || (Array.isArray(named) && step === idOfItem(named[key as number]));
    for (const key of memberOf(named, step) === undefined ? keysIn(named).filter(isMeant) : [step]) {
      below.set(key, [...(below.get(key) ?? []), rest]);
    }
  }
  const result = copyOf(base);
  for (const [key, rests] of below) {
    const member = memberOf(named, key);
    const at = counterpartKey(result, key, member);
    const taken = memberOf(top, counterpartKey(top, key, member));
    const isWhole = rests.some((rest) => !rest.length);
    putMember(result, at, isWhole ? taken : graft(memberOf(result, at), taken, member, rests));
  }
  return withoutHoles(result);
}
