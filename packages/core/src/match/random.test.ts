import { expect, it } from 'vitest';
import { createRandom } from './random.ts';

const KEY = '000102030405060708090a0b0c0d0e0f';

it('carries on from any position, and differs by key', () => {
  const { next } = createRandom(KEY, { draws: 0 });
  const sequence = Array.from({ length: 12 }, next);

  expect(sequence.map((_, draws) => createRandom(KEY, { draws }).next())).toEqual(sequence);
  expect(sequence).not.toContain(createRandom(`${KEY.slice(1)}0`, { draws: 0 }).next());
});

it('draws whole numbers and shuffles evenly', () => {
  const random = createRandom(KEY, { draws: 0 });
  const counts = {};
  for (let i = 0; i < 6000; i++) {
    for (const outcome of [random.int(-3, 3), random.shuffle(['a', 'b', 'c']).join('')]) {
      counts[outcome] = (counts[outcome] ?? 0) + 1;
    }
  }

  expect(Object.keys(counts).sort().join(' ')).toBe('-1 -2 -3 0 1 2 abc acb bac bca cab cba');
  for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(120);
});

it('refuses to draw from nothing', () => {
  const random = createRandom(KEY, { draws: 0 });
  for (const draw of [() => random.pick([]), () => random.int(2, 2), () => random.int(0, Number.NaN)]) {
    expect(draw).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
  }
});
