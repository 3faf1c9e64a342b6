import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stableCopy } from './stable-copy.ts';

const values = fc.anything({ withMap: true, withSet: true, withDate: true, withTypedArray: true, withBigInt: true });

test('a copy equals the value whatever came before, and is kept while the value stays equal', () => {
  fc.assert(
    fc.property(values, values, (earlier, value) => {
      const copy = stableCopy(value, stableCopy(earlier, undefined));
      expect(copy).toEqual(value);
      expect(stableCopy(structuredClone(value), copy)).toBe(copy);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['an object', () => ({ a: { b: 1 } }), (value) => value.a.b++],
  ['an array', () => [1, 2], (value) => value.pop()],
  ['a Map', () => new Map([['a', { b: 1 }]]), (value) => value.get('a').b++],
  ['a Set', () => new Set([1]), (value) => value.add(2)],
  ['a Date', () => new Date(0), (value) => value.setTime(1)],
  ['a typed array', () => new Uint8Array(2), (value) => value.fill(1)],
])('a change in place to %s makes a new copy and leaves the old one alone', (_, make, change) => {
  const value = make();
  const before = stableCopy(value, undefined);
  change(value);
  expect(stableCopy(value, before)).toEqual(value);
  expect(before).toEqual(make());
});

test('entries keep their identity when a neighbour is removed', () => {
  const before = stableCopy({ a: { n: 1 }, b: { n: 2 } }, undefined);
  expect(stableCopy({ b: { n: 2 } }, before).b).toBe(before.b);
});

test('a new key order is a change', () => {
  expect(Object.keys(stableCopy({ b: 1, a: 1 }, { a: 1, b: 1 }))).toEqual(['b', 'a']);
});

test('"__proto__" is an ordinary key', () => {
  const copy = stableCopy(JSON.parse('{ "__proto__": { "isAdmin": true } }'), undefined);
  expect(Object.keys(copy)).toEqual(['__proto__']);
  expect(copy.isAdmin).toBeUndefined();
});
