import { expect, test } from 'vitest';
import { compileRules } from './paths.ts';

const rules = compileRules({ x: 'name', '*.*.x': 'loose', 'players.*.x': 'path', 'pos.1': 'index', 'grid.*': 'any' });
const at = (...path) => path.reduce((place, key) => place.child(key), rules);

test('a field name applies at any depth, and a dotted path from the root', () => {
  expect([at('x'), at('a', 'x'), at('a', 3, 'b', 'x')].map((place) => place.value)).toEqual(['name', 'name', 'name']);
  expect([at('pos', 1), at('pos', '1'), at('grid', 9)].map((place) => place.value)).toEqual(['index', 'index', 'any']);
  for (const place of [at(), at('pos', 0), at('a', 'pos', 1), at('grid'), at('grid', 1, 2), at('x', 'y')]) {
    expect(place.value).toBeUndefined();
  }
});

test('a path beats a name, and the path with fewer wildcards wins', () => {
  expect(at('players', 'p1', 'x').value).toBe('path');
  expect(at('ships', 'p1', 'x').value).toBe('loose');
});

test('ever-new keys and ever-deeper places make no new rules', () => {
  const seen = new Set();
  for (let i = 0, place = rules; i < 1000; i++) {
    place = place.child(i % 2 ? 'x' : `key${i}`);
    seen.add(place).add(at('players', `id${i}`));
  }
  expect(seen.size).toBeLessThan(8);
});

test('no table gives no value', () => {
  expect(compileRules(undefined).child('constructor').child('*').value).toBeUndefined();
});
