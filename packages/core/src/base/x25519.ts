import { fromHex, toHex } from './hash.ts';

const P = 2n ** 255n - 19n;

const toInteger = (littleEndian: Uint8Array): bigint => BigInt(`0x${toHex(Uint8Array.from(littleEndian).reverse())}`);

/** Diffie-Hellman on Curve25519 (RFC 7748): 32 bytes from a 32-byte secret and a 32-byte public point. */
export function x25519(secret: Uint8Array, point: Uint8Array): Uint8Array {
  const scalar = (toInteger(secret) & (2n ** 254n - 8n)) | (2n ** 254n);
  const u = toInteger(point) % 2n ** 255n;
  // The Montgomery ladder, on projective (x, z) pairs.
  const rungs = [
    [1n, 0n],
    [u, 1n],
  ];
  for (let index = 254n; index >= 0n; index--) {
    const bit = Number((scalar >> index) & 1n);
    const [x, z] = rungs[bit];
    const [otherX, otherZ] = rungs[1 - bit];
    const sumSquared = (x + z) ** 2n % P;
    const differenceSquared = (x - z) ** 2n % P;
    const e = sumSquared - differenceSquared;
    const da = ((otherX - otherZ) * (x + z)) % P;
    const cb = ((otherX + otherZ) * (x - z)) % P;
    rungs[bit] = [(sumSquared * differenceSquared) % P, (e * (sumSquared + 121665n * e)) % P];
    rungs[1 - bit] = [(da + cb) ** 2n % P, (u * (da - cb) ** 2n) % P];
  }
  // x / z, as x * z^(P - 2).
  let [result, power] = rungs[0];
  for (let exponent = P - 2n; exponent; exponent >>= 1n) {
    if (exponent & 1n) result = (result * power) % P;
    power = (power * power) % P;
  }
  return fromHex(((result + P) % P).toString(16).padStart(64, '0')).reverse();
}
