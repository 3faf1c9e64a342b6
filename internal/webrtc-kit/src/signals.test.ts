import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeSignal } from './signals.ts';

test.each([
  ['{"type":"hello","visit":"0a1b2c3d"}', { type: 'hello', visit: '0a1b2c3d' }],
  ['{"type":"peers","addresses":["baton-x-0","Zq9"],"later":1}', { type: 'peers', addresses: ['baton-x-0', 'Zq9'] }],
  ['{"type":"full"}', { type: 'full' }],
  ['{"type":"bye"}', { type: 'bye' }],
])('reads %s', (text, signal) => {
  expect(decodeSignal(text)).toEqual(signal);
});

test.each([
  ['no JSON', '{"type":'],
  ['null', 'null'],
  ['a kind from a later version', '{"type":"wave"}'],
  ['a visit that would blur where the address ends', '{"type":"hello","visit":"a.b"}'],
  ['a roster that is no list', '{"type":"peers","addresses":"abc"}'],
  ['an oversized roster', JSON.stringify({ type: 'peers', addresses: Array(5_000).fill('name') })],
])('ignores %s', (_, text) => {
  expect(decodeSignal(text)).toBeUndefined();
});

test('gives only names, whatever it is sent', () => {
  const field = fc.oneof(fc.jsonValue(), fc.array(fc.string()));
  const message = fc.record({ type: fc.constantFrom('hello', 'peers'), visit: field, addresses: field });
  fc.assert(
    fc.property(message, (sent) => {
      const signal = decodeSignal(JSON.stringify(sent));
      const names = signal?.type === 'hello' ? [signal.visit] : (signal?.addresses ?? []);
      for (const name of names) expect(name).toMatch(/^[\w-]+$/);
    }),
    { seed: 1, numRuns: 500 },
  );
});
