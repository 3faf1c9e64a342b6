import { expect, test } from 'vitest';
import { BUDGETS, byFile, weigh } from './bundle.ts';

test.each(BUDGETS)('$name stay under their ceiling', async ({ source, maxBytes }) => {
  expect(await weigh(source)).toBeLessThanOrEqual(maxBytes);
});

test('what a game does not import is left out of its bundle', async () => {
  const paths = (await byFile(BUDGETS[0].source)).map(([path]) => path).join('\n');
  expect(paths).toContain('game-runtime.ts');
  expect(paths).not.toMatch(/combined-transport|create-transport|room-code|dedicated-host|test-support/);
});
