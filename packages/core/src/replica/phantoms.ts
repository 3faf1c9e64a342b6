import { type Fields, itemsOf, kindOf, MAP, SET, TYPED_ARRAY } from '../sync/kinds.ts';
import { copyOf, counterpartKey, counterpartOf, keysIn, memberOf, putMember, withoutHoles } from './containers.ts';

/** A number stays predicted if chance has less than this share in how far it has moved. */
const MAX_NOISE = 1 / 8;

function isSame(a: unknown, b: unknown): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  // A typed array has no members that come and go, and may well hold the player's own position.
  if (kind > MAP) return kind === TYPED_ARRAY || `${a}` === `${b}`;
  const [left, right] = [itemsOf(a, kind), itemsOf(b, kind)];
  return left.length === right.length && left.every((item, i) => isSame(item, right[i]));
}

/**
 * A predicted `guess`, less what it did to the `confirmed` state by chance: whatever a `rival` prediction, which drew
 * other random numbers, did not do too. Nothing is changed in place.
 */
export function withoutPhantoms(guess: unknown, rival: unknown, confirmed: unknown): unknown {
  const kind = kindOf(guess);
  if (isSame(guess, rival)) return guess;
  if (typeof guess === 'number' && typeof rival === 'number' && typeof confirmed === 'number') {
    return Math.abs(guess - rival) < Math.abs(guess - confirmed) * MAX_NOISE ? guess : confirmed;
  }
  if (kind > MAP || kind === SET || kind !== kindOf(rival) || kind !== kindOf(confirmed)) return confirmed;
  const result = copyOf(guess as Fields);
  for (const key of keysIn(result)) {
    const member = memberOf(result, key);
    const [other, known] = [rival, confirmed].map((container) => counterpartOf(container as Fields, key, member));
    const kept = withoutPhantoms(member, other, known);
    if (kept !== member) putMember(result, key, kept);
  }
  // What only the guess has removed is put back.
  for (const key of keysIn(rival as Fields)) {
    const member = memberOf(rival as Fields, key);
    const [kept, known] = [guess, confirmed].map((container) => counterpartOf(container as Fields, key, member));
    if (kept === undefined && known !== undefined) putMember(result, counterpartKey(result, key, member), known);
  }
  return withoutHoles(result);
}
