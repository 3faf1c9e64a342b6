import { isObject } from '../base/collections.ts';
import {
  copyOf,
  counterpartKey,
  counterpartOf,
  idOfItem,
  keysIn,
  memberOf,
  putMember,
  withoutHoles,
} from './containers.ts';

/**
 * `base`, with what lies at `paths` taken from `top`: added if only `top` has it, and dropped if only `base` has.
 * The paths were written for `named`, which is one of the two. A step is a key, an index, an item's id, or `*`.
 */
export function graft(base: unknown, top: unknown, named: unknown, paths: readonly string[][]): unknown {
  if (paths.some((path) => !path.length)) return top;
  if (!isObject(base) || !isObject(top) || !isObject(named)) return base;
  const result = copyOf(base);
  const steps = new Set(paths.map(([step]) => step));
  for (const key of keysIn(named)) {
    const member = memberOf(named, key);
    const [name, id] = [`${key}`, idOfItem(member) as string];
    if (!steps.has(name) && !steps.has(id) && !steps.has('*')) continue;
    const rests = paths.filter(([step]) => step === name || step === id || step === '*').map((path) => path.slice(1));
    const at = counterpartKey(result, key, member);
    putMember(result, at, graft(memberOf(result, at), counterpartOf(top, key, member), member, rests));
  }
  return withoutHoles(result);
}
