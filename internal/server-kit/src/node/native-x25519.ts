import { createPrivateKey, createPublicKey, diffieHellman } from 'node:crypto';
import { x25519 } from '@batonkit/core/internal';

const CURVE = { kty: 'OKP', crv: 'X25519' };
/** What comes before the secret in PKCS#8. */
const PKCS8_HEADER = '302e020100300506032b656e04220420';

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

/** X25519 by the runtime's own library, for core's handshake with each peer. */
export function nativeX25519(secret: Uint8Array, point: Uint8Array): Uint8Array {
  try {
    // Node reads a JWK far faster than DER, and works out the real `x` itself. Bun refuses an empty one.
    const privateKey =
      process.versions.bun || process.versions.deno
        ? createPrivateKey({
            format: 'der',
            type: 'pkcs8',
            key: Buffer.concat([Buffer.from(PKCS8_HEADER, 'hex'), secret]),
          })
        : createPrivateKey({ format: 'jwk', key: { ...CURVE, d: base64url(secret), x: '' } });
    const publicKey = createPublicKey({ format: 'jwk', key: { ...CURVE, x: base64url(point) } });
    return new Uint8Array(diffieHellman({ privateKey, publicKey }));
  } catch {
    // A runtime may lack the curve, and OpenSSL refuses a point of low order. Core's own answers for both.
    return x25519(secret, point);
  }
}
