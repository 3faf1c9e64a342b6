import { expect, test } from 'vitest';
import { backoffMs } from './backoff.ts';

test.each([
  [0, 100],
  [3, 800],
  [5000, 2000],
])('attempt %i waits a varying time in the upper half of %i ms', (attempt, ceilingMs) => {
  const waits = Array.from({ length: 100 }, () => backoffMs(attempt, 100, 2000));
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(ceilingMs / 2);
  expect(Math.max(...waits)).toBeLessThanOrEqual(ceilingMs);
  expect(new Set(waits).size).toBeGreaterThan(50);
});
