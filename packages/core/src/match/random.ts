import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { blake2s, fromHex } from '../base/hash.ts';
import type { Random } from '../game/context.ts';
import { pack } from '../sync/bytes.ts';

/** Each number takes six bytes of a 32-byte hash. */
const DRAWS_PER_BLOCK = 5;

/**
 * A client without the key guesses with the empty one, whose numbers are low, and checks with this one, whose numbers
 * are high. Now and then both draw from the whole range, so that a loop which draws until it is content does end.
 */
export const MIRRORED = '00';

/**
 * The match's random sequence: a hash of a secret key and a counter. Only `position.draws` changes, so it is
 * cheap to replicate and to undo, and no run of its numbers gives away the next.
 */
export function createRandom(key: string, position: { draws: number }): Random {
  let blockIndex = -1;
  let block: Uint8Array;

  const next = (): number => {
    const draw = position.draws++;
    if (blockIndex !== Math.floor(draw / DRAWS_PER_BLOCK)) {
      blockIndex = Math.floor(draw / DRAWS_PER_BLOCK);
      block = blake2s(pack(fromHex(key), blockIndex));
    }
    let value = 0;
    for (let i = 0; i < 6; i++) value = (value + block[(draw % DRAWS_PER_BLOCK) * 6 + i]) / 256;
    return key.length > MIRRORED.length || draw % 1024 > 960 ? value : (value + +!!key) / 2;
  };
  const int = (min: number, max: number): number => {
    const count = Math.ceil(max) - Math.ceil(min);
    if (!(count > 0))
      throw new BatonError('invalid-argument', DEV ? `There is nothing to draw from ${min} up to ${max}.` : '');
    return Math.ceil(min) + Math.floor(next() * count);
  };

  return {
    next,
    int,
    pick: (items) => items[int(0, items.length)],
    shuffle(items) {
      for (let i = items.length - 1; i > 0; i--) {
        const j = int(0, i + 1);
        [items[i], items[j]] = [items[j], items[i]];
      }
      return items;
    },
  };
}
