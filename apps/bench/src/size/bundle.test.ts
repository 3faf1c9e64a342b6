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

test('a client has no code for hosting, electing or encoding the state', async () => {
  const paths = (await byFile(BUDGETS[1].source)).map(([path]) => path).join('\n');
  expect(paths).toContain('game-client.ts');
  expect(paths).not.toMatch(/src\/(authority|election)\/|hosting|elector|encoder|delta-writer|capture|align/);
});
