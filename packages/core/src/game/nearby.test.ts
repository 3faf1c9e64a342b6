import { afterEach, expect, test } from 'vitest';
import { Dice } from '../sync/test-support.ts';
import { nearby } from './nearby.ts';
import { viewPass } from './view-pass.ts';

afterEach(() => {
  viewPass.memo = undefined;
});

test('with an index or without, it finds what a filter finds, in the same order', () => {
  for (let seed = 0; seed < 40; seed++) {
    const dice = new Dice(seed);
    const unit = dice.pick([1, 0.1, 1e-3, 1e9]);
    const number = () => (dice.below(41) - 20) * unit;
    const any = () => (dice.below(30) ? number() : dice.pick([NaN, Infinity, 1e300, undefined]));
    const items = Array.from({ length: dice.below(300) }, () => ({ x: any(), y: any() }));
    viewPass.memo = seed % 4 ? new Map() : undefined;
    for (let query = 0; query < 20; query++) {
      const [x, y, wide, high] = [number(), number(), dice.pick([0, 1, 3, 5, 50]) * unit, dice.below(6) * unit];
      const inBox = (height) => items.filter((it) => Math.abs(it.x - x) <= wide && Math.abs(it.y - y) <= height);
      const inCircle = inBox(wide).filter((it) => (it.x - x) * (it.x - x) + (it.y - y) * (it.y - y) <= wide * wide);
      expect(nearby(items, { x, y }, wide), `seed ${seed}`).toEqual(inCircle);
      expect(nearby(items, [x, y], { x: wide, y: high }), `seed ${seed}`).toEqual(inBox(high));
    }
  }
});

test('it gives back the kind of collection that it was given, with the same items', () => {
  const [near, far] = [{ pos: [1, 1] }, { pos: { x: 9, y: 9 } }];
  const find = (collection) => nearby(collection, { x: 0, y: 0 }, 2, { position: 'pos' });
  expect(find({ near, far, gone: null })).toStrictEqual({ near });
  expect(find({ near }).near).toBe(near);
  expect(find(new Map([near, far].entries()))).toStrictEqual(new Map([[0, near]]));
  expect(Object.keys(find(JSON.parse('{"__proto__":{"pos":[0,0]}}')))).toEqual(['__proto__']);
});

test('the views of one frame read each position once, and other callers read them afresh', () => {
  let reads = 0;
  let x = 0;
  const item = {
    y: 0,
    get x() {
      reads++;
      return x;
    },
  };
  const items = [item];
  viewPass.memo = new Map();
  for (let player = 0; player < 5; player++) expect(nearby(items, [0, 0], 1)).toHaveLength(1);
  expect(reads).toBe(1);
  viewPass.memo = undefined;
  x = 5;
  expect(nearby(items, [0, 0], 1)).toHaveLength(0);
});

test.each([
  [undefined, [0, 0], 1],
  [new Set(), [0, 0], 1],
  [[], undefined, 1],
  [[], { x: 0, y: NaN }, 1],
  [[], [0, 0], -1],
  [[], [0, 0], undefined],
])('nearby(%o, %o, %o) is refused', (...args) => {
  expect(() => nearby(...args)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});
