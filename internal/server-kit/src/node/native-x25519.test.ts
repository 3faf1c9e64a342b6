import { x25519 } from '@batonkit/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nativeX25519 } from './native-x25519.ts';

test("agrees with core's own, on points of low order too", () => {
  const bytes = fc.uint8Array({ minLength: 32, maxLength: 32 });
  const secret = new Uint8Array(32).fill(7);
  const examples = [0, 1, 9].map((first) => [secret, new Uint8Array(32).fill(first, 0, 1)]);
  fc.assert(
    fc.property(bytes, bytes, (scalar, point) => {
      expect(nativeX25519(scalar, point)).toEqual(x25519(scalar, point));
    }),
    { seed: 1, numRuns: 25, examples },
  );
});
