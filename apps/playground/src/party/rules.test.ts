import { expect, test } from 'vitest';
import { mostPopular } from './rules.ts';

test.each([
  [{ a: 1, b: 1, c: 2 }, [1]],
  [{ a: 0, b: 3, c: 0, d: 3, e: 1 }, [0, 3]],
  [{ a: 0, b: 1, c: 2 }, []],
  [{}, []],
])('of the picks %j, %j score', (picks, popular) => {
  expect(mostPopular(picks)).toEqual(popular);
});
