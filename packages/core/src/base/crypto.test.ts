import { createHash, createPrivateKey, createPublicKey, diffieHellman } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blake2s, fromHex, hash, toHex } from './hash.ts';
import { x25519 } from './x25519.ts';

it('hashes as OpenSSL does, at every length around the block size', () => {
  for (let length = 0; length < 300; length++) {
    const data = Uint8Array.from({ length }, (_, i) => i * 37 + length);
    expect(toHex(blake2s(data))).toBe(createHash('blake2s256').update(data).digest('hex'));
  }
});

it('keeps the parts of a hash apart', () => {
  expect(hash('ab', 'c')).not.toEqual(hash('a', 'bc'));
});

it('agrees on keys as OpenSSL does', () => {
  const der = (prefix, key) => ({ key: Buffer.concat([fromHex(prefix), key]), format: 'der' });
  const key = fc.uint8Array({ minLength: 32, maxLength: 32 });
  const basePoint = new Uint8Array(32).fill(9, 0, 1);
  fc.assert(
    fc.property(key, key, (mine, theirs) => {
      const point = x25519(theirs, basePoint);
      const expected = diffieHellman({
        privateKey: createPrivateKey({ ...der('302e020100300506032b656e04220420', mine), type: 'pkcs8' }),
        publicKey: createPublicKey({ ...der('302a300506032b656e032100', point), type: 'spki' }),
      });
      expect(toHex(x25519(mine, point))).toBe(expected.toString('hex'));
      expect(toHex(x25519(theirs, x25519(mine, basePoint)))).toBe(expected.toString('hex'));
    }),
    { seed: 1, numRuns: 30 },
  );
});
