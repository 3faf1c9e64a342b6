import { createPrivateKey, createPublicKey, diffieHellman } from 'node:crypto';

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

/** X25519 by OpenSSL, for core's handshake with each peer. Keys go in as JWK, which OpenSSL reads far faster than DER. */
export function nativeX25519(secret: Uint8Array, point: Uint8Array): Uint8Array {
  const curve = { kty: 'OKP', crv: 'X25519' };
  // Node wants an `x` beside `d`, but works out the real one itself.
  const privateKey = createPrivateKey({ format: 'jwk', key: { ...curve, d: base64url(secret), x: '' } });
  const publicKey = createPublicKey({ format: 'jwk', key: { ...curve, x: base64url(point) } });
  try {
    return new Uint8Array(diffieHellman({ privateKey, publicKey }));
  } catch (error) {
    // OpenSSL refuses a point of low order, for which core's own gives zeros.
    if ((error as NodeJS.ErrnoException).code === 'ERR_OSSL_FAILED_DURING_DERIVATION') return new Uint8Array(32);
    throw error;
  }
}
