import fc from 'fast-check';
import { expect, test } from 'vitest';
import { WebSocketTransport } from './index.ts';
import { serve } from './test-support/peers.ts';
import { releasedClientCases } from './test-support/released/cases.ts';
import { released } from './test-support/released/client.ts';

releasedClientCases(() => serve({ authenticate: ({ token }) => token === 'good' }));

test('takes the configs that the released client took, and refuses the rest in the same words', () => {
  const verdict = (Transport, config) => {
    try {
      return new Transport(config) && 'accepted';
    } catch ({ code, message }) {
      return `${code}: ${message}`;
    }
  };
  const odd = fc.constantFrom(
    ...[
      undefined,
      null,
      '',
      ' ',
      'text',
      ' 4 ',
      '0x10',
      '2.5',
      '-1',
      'Infinity',
      'true',
      ' FALSE',
      true,
      0,
      3,
      -2,
      1.5,
    ],
    ...[Number.NaN, Infinity, 1e300, 7n, [], [1], {}, { a: 1 }, new Map(), new Date(0), Symbol.iterator],
  );
  const field = (...sound) => fc.oneof({ arbitrary: fc.constantFrom(...sound), weight: 4 }, odd);
  const configs = fc.record({
    url: field('ws://a.example', '"a.example/x/"'),
    roomId: field('room'),
    token: field('t', undefined),
    public: field(true, undefined),
    metadata: field({}, undefined),
    maxPlayers: field(2, undefined),
    connectTimeoutMs: field(5, undefined),
    silenceTimeoutMs: field(5, undefined),
    region: odd,
  });
  const verdicts = new Set();
  fc.assert(
    fc.property(fc.oneof({ arbitrary: configs, weight: 10 }, odd), (config) => {
      const expected = verdict(released.WebSocketTransport, config);
      verdicts.add(expected);
      expect(verdict(WebSocketTransport, config)).toBe(expected);
    }),
    { seed: 3, numRuns: 2000 },
  );
  expect(verdicts).toContain('accepted');
  expect(verdicts.size).toBeGreaterThan(100);
});
