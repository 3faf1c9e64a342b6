import { expect, test } from 'vitest';
import { BUDGETS, weigh } from './bundle.ts';

test.each(BUDGETS)('$name stays under its ceiling', async (budget) => {
  expect((await weigh(budget)).bytes).toBeLessThanOrEqual(budget.maxBytes);
});

test('what a game does not import is left out of its bundle', async () => {
  const paths = (await weigh(BUDGETS[0])).files.map(([path]) => path).join('\n');
  expect(paths).toContain('game-runtime.ts');
  expect(paths).not.toMatch(
    /combined-transport|create-transport|parse-config|room-code|dedicated-host|test-support|zod/,
  );
});
