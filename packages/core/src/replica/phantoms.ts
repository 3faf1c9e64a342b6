import { isObject } from '../base/collections.ts';
import { type Fields, itemsOf, kindOf, MAP, SET } from '../sync/kinds.ts';
import { copyOf, counterpartKey, keysIn, memberOf, putMember, withoutHoles } from './containers.ts';

function isSame(a: unknown, b: unknown): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind > MAP) return a === b || `${a}` === `${b}`;
  const [left, right] = [itemsOf(a, kind), itemsOf(b, kind)];
  return left.length === right.length && left.every((item, i) => isSame(item, right[i]));
}

/**
 * A predicted `guess`, less the things that it added to the `confirmed` state by chance: those that a `rival`
 * prediction, which drew other random numbers, did not add just so. Nothing is changed in place.
 */
export function withoutPhantoms(guess: unknown, rival: unknown, confirmed: unknown): unknown {
  const kind = kindOf(guess);
  if ((kind > MAP && !isObject(rival) && confirmed !== undefined) || isSame(guess, rival)) return guess;
  if (kind > MAP || kind === SET || kind !== kindOf(rival) || kind !== kindOf(confirmed)) return confirmed;
  const result = copyOf(guess as Fields);
  for (const key of keysIn(result)) {
    const member = memberOf(result, key);
    const [other, known] = [rival as Fields, confirmed as Fields].map((container) =>
      memberOf(container, counterpartKey(container, key, member)),
    );
    const kept = withoutPhantoms(member, other, known);
    if (kept !== member) putMember(result, key, kept);
  }
  return withoutHoles(result);
}
