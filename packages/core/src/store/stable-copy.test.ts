import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCopier } from './stable-copy.ts';

const values = fc.anything({ withMap: true, withSet: true, withDate: true, withTypedArray: true, withBigInt: true });

test('a copy equals the value whatever came before, and is kept while the value stays equal', () => {
  fc.assert(
    fc.property(values, values, (earlier, value) => {
      const copy = createCopier();
      copy(earlier);
      const snapshot = copy(value);
      expect(snapshot).toEqual(value);
      expect(copy(structuredClone(value))).toBe(snapshot);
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
  const copy = createCopier();
  const before = copy(value);
  change(value);
  expect(copy(value)).toEqual(value);
  expect(before).toEqual(make());
});

test.each([
  ['a record', (items) => Object.fromEntries(items.map((item) => [`k${item.n}`, { ...item }]))],
  ['a Map', (items) => new Map(items.map((item) => [item.n, { ...item }]))],
  ['an array of things with ids', (items) => items.map(({ n }) => ({ id: n }))],
  ['an array of the same objects', (items) => items],
  ['a Set', (items) => new Set(items)],
])('the entries of %s keep their identity when a neighbour is removed', (_, collect) => {
  const copy = createCopier();
  const items = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const last = (collection) => [...(collection.values?.() ?? Object.values(collection))].at(-1);
  const before = last(copy(collect(items)));
  expect(last(copy(collect(items.slice(1))))).toBe(before);
});

test('a new key order is a change', () => {
  const copy = createCopier();
  copy({ a: 1, b: 1 });
  expect(Object.keys(copy({ b: 1, a: 1 }))).toEqual(['b', 'a']);
});

test('a cycle ends in undefined, and a class instance is passed through', () => {
  const value = { url: new URL('http://localhost') };
  const snapshot = createCopier()(Object.assign(value, { self: value }));
  expect([snapshot.self, snapshot.url === value.url]).toEqual([undefined, true]);
});

test('"__proto__" is an ordinary key', () => {
  const copy = createCopier()(JSON.parse('{ "__proto__": { "isAdmin": true } }'));
  expect(Object.keys(copy)).toEqual(['__proto__']);
  expect(copy.isAdmin).toBeUndefined();
});
