import { type InternalOptions, x25519 } from '@batonkit/core/internal';
import { Dice } from '../dice.ts';

/** Key agreement takes a millisecond, so all simulations draw their keys from a few, and share the results. */
const POOL_SIZE = 16;
const MAX_REMEMBERED = 10_000;
/** Every secret key starts with this, so that one scan of a message looks for them all. */
const MARK = [0xb7, 0x5e, 0xc2, 0x1d, 0x93, 0x6a, 0xf4, 0x08];
const MARK_AS_TEXT = [...new TextEncoder().encode(MARK.map((byte) => byte.toString(16).padStart(2, '0')).join(''))];

const agreements = new Map<string, Uint8Array>();

function agree(secret: Uint8Array, point: Uint8Array): Uint8Array {
  const key = String.fromCharCode(...secret, ...point);
  const shared = agreements.get(key) ?? x25519(secret, point);
  if (agreements.size < MAX_REMEMBERED) agreements.set(key, shared);
  return shared;
}

function contains(data: Uint8Array, pattern: readonly number[]): boolean {
  for (let start = 0; start + pattern.length <= data.length; start++) {
    if (data[start] === pattern[0] && pattern.every((byte, index) => data[start + index] === byte)) return true;
  }
  return false;
}

/** Whether a message holds a player's secret key, as bytes or as a resume token. */
export function leaksSecret(data: Uint8Array): boolean {
  return contains(data, MARK) || contains(data, MARK_AS_TEXT);
}

/** Seeded keys and randomness for the runtimes of one simulation. */
export class Identities {
  readonly #dice: Dice;
  readonly #unused: number[];
  #made = POOL_SIZE;

  constructor(dice: Dice) {
    this.#dice = dice;
    this.#unused = dice.shuffle([...Array(POOL_SIZE).keys()]);
  }

  /** The options for one runtime: a new player's, or with a token, a returning one's. */
  optionsFor(resumeToken?: string): Pick<InternalOptions, 'entropy' | 'agree' | 'resumeToken'> {
    const dice = this.#dice.fork();
    let needsSecret = !resumeToken;
    const entropy = (length: number): Uint8Array => {
      if (!needsSecret) return dice.bytes(length);
      needsSecret = false;
      return Uint8Array.of(...MARK, ...new Dice(this.#unused.pop() ?? this.#made++).bytes(length - MARK.length));
    };
    return { entropy, agree, resumeToken };
  }
}
