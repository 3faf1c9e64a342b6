import { BatonError } from '@batonkit/core';
import { DEV } from '@batonkit/core/internal';

/** Text for a server's `authenticate`, or a function that is asked for it on each dial. */
export type Token = string | (() => string | Promise<string>);

/** The token for one dial. Rejects with `unauthorized` if its function fails, or with a BatonError that it throws. */
export async function resolveToken(token: Token | undefined): Promise<string | undefined> {
  try {
    // `null` is what `localStorage.getItem` gives someone who has not signed in.
    const text = (typeof token === 'function' ? await token() : token) ?? undefined;
    // In production the server refuses it, with `bad-message`.
    if (DEV && text !== undefined && typeof text !== 'string')
      throw new BatonError('invalid-config', '"token" must return a string.');
    return text;
  } catch (cause) {
    throw cause instanceof BatonError ? cause : new BatonError('unauthorized', `"token" threw: ${cause}`, { cause });
  }
}
