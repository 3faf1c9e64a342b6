import { isObject } from '../base/collections.ts';
import { membersOf, withMembers } from './containers.ts';

/**
 * `base`, with what lies at `paths` taken from `top`: added if only `top` has it, and dropped if only `base` has.
 * The paths were written for `named`, which is one of the two. A step is a key, an index, an item's id, or `*`.
 */
export function graft(base: unknown, top: unknown, named: unknown, paths: readonly string[][]): unknown {
  if (paths.some((path) => !path.length)) return top;
  if (!isObject(base) || !top) return base;
  const [bases, tops] = [base, top].map(membersOf);
  const changes = [...membersOf(named)].flatMap(([id, member], index): [unknown, unknown][] => {
    const steps = ['*', `${Array.isArray(named) ? index : id}`, id];
    const rests = paths.filter(([step]) => steps.includes(step)).map((path) => path.slice(1));
    return rests.length ? [[id, graft(bases.get(id), tops.get(id), member, rests)]] : [];
  });
  return withMembers(base, changes);
}
