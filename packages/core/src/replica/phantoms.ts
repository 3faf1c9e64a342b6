import { itemsOf, kindOf, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import { membersOf, withMembers } from './containers.ts';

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
  const all = [guess, rival, confirmed];
  const kind = kindOf(guess);
  if (isSame(guess, rival)) return guess;
  if (all.some((value) => kindOf(value) !== kind)) return confirmed;
  if (kind > MAP) {
    const [a, b, from] = all.map(Number);
    return Math.abs(a - b) < Math.abs(a - from) * MAX_NOISE ? guess : confirmed;
  }
  const [own, others, known] = all.map(membersOf);
  const ids = [...new Map([...own, ...others]).keys()];
  return withMembers(
    guess,
    ids.map((id) => [id, withoutPhantoms(own.get(id), others.get(id), known.get(id))]),
  );
}
