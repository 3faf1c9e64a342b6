import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { fromHex, systemEntropy, tag, toHex } from '../base/hash.ts';
import { x25519 } from '../base/x25519.ts';

/** Replaceable sources of randomness and key agreement, for simulators and servers. */
export interface CryptoOptions {
  entropy?(length: number): Uint8Array;
  agree?(secret: Uint8Array, point: Uint8Array): Uint8Array;
}

/** A player id is 80 bits of its public key's hash. A link id is that, then 32 bits of session. */
const PLAYER_ID_LENGTH = 20;

/** The id of the runtime that has this key and session. */
export function toLinkId(publicKey: Uint8Array, session: Uint8Array): string {
  return tag(toHex(publicKey)).slice(0, PLAYER_ID_LENGTH) + toHex(session);
}

/** The player whom a link id belongs to. */
export function playerOf(linkId: string): string {
  return linkId.slice(0, PLAYER_ID_LENGTH);
}

/** A resume token, a stored format: `b1`, the secret key in hex, then four hex digits that catch damage. */
export function toResumeToken(secret: Uint8Array): string {
  const body = `b1${toHex(secret)}`;
  return body + tag(body).slice(0, 4);
}

/** Whether `text` is an undamaged resume token. */
export function isResumeToken(text: string): boolean {
  return text.length === 70 && text === toResumeToken(fromHex(text.slice(2, 66)));
}

/** Who one runtime is. The secret key is the resume token, and never leaves this peer. */
export class Identity {
  readonly publicKey: Uint8Array;
  /** Tells this runtime from an earlier one, or a duplicated tab, with the same key. */
  readonly session: Uint8Array;
  readonly id: string;
  readonly player: string;
  readonly token: string;
  readonly entropy: (length: number) => Uint8Array;
  /** The secret that only this key's owner and `publicKey`'s owner can work out. */
  readonly agree: (publicKey: Uint8Array) => Uint8Array;

  constructor({ entropy = systemEntropy, agree = x25519, resumeToken }: CryptoOptions & { resumeToken?: string }) {
    const given = String(resumeToken ?? '').trim();
    const secret = given ? fromHex(given.slice(2, 66)) : entropy(32);
    this.token = toResumeToken(secret);
    if (given && !isResumeToken(given)) {
      throw new BatonError(
        'invalid-token',
        DEV ? 'The resume token is damaged. Join without it to take a new seat.' : '',
      );
    }
    const basePoint = new Uint8Array(32);
    basePoint[0] = 9;
    this.entropy = entropy;
    this.agree = (publicKey) => agree(secret, publicKey);
    this.publicKey = this.agree(basePoint);
    this.session = entropy(4);
    this.id = toLinkId(this.publicKey, this.session);
    this.player = playerOf(this.id);
  }
}
