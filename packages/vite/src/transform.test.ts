import { expect, test } from 'vitest';
import { addRuleSwapping } from './transform.ts';

const IMPORT = "import { defineGame } from '@batonkit/core';";

function summarize(code, id = '/src/game.ts') {
  const result = addRuleSwapping(code, id, '/page.js');
  const kept = [...(result ?? '').matchAll(/keepGame\(import\.meta\.hot, "(\w+)"/g)].map(([, name]) => name);
  return `${kept}${result?.includes('hot.accept(') ? ' accepts' : ''}`;
}

test.each([
  [`${IMPORT} export const game = defineGame({});`, 'game accepts'],
  [`${IMPORT} export default defineGame({});`, 'default accepts'],
  [`${IMPORT} const a = defineGame({}), b = defineGame({}); export { a as game };`, 'a,b accepts'],
  [`${IMPORT} const game = logged(defineGame({})); export default game;`, 'game accepts'],
  ["import { defineGame as rules } from '@batonkit/core'; export const game = rules({});", 'game accepts'],
  ["import * as baton from '@batonkit/core'; export const game = baton.defineGame({});", 'game accepts'],
  ["import { defineTurns } from '@batonkit/turns'; export const game = defineTurns({});", 'game accepts'],
  [`${IMPORT} const game = defineGame({}); start(game);`, 'game'],
  [`${IMPORT} export const game = defineGame({}); new GameRuntime(game);`, 'game'],
  [`${IMPORT} export const make = () => defineGame({});`, ''],
  ["import { defineGame } from 'another'; import '@batonkit/core'; export const game = defineGame({});", ''],
])('%s', (code, expected) => {
  expect(summarize(code)).toBe(expected);
});

test("a component's file is left to its framework to accept", () => {
  expect(summarize(`${IMPORT} export const game = defineGame({});`, '/src/app.tsx')).toBe('game');
});

test('no line moves, and text outside ASCII does not shift the edit', () => {
  const lines = [IMPORT, "const title = 'héllo 😀';", 'export const game = defineGame({', '  title,', '});'];
  const result = addRuleSwapping(lines.join('\n'), '/game.js', '/page.js').split('\n');
  expect(result.slice(0, 5)).toEqual([
    expect.stringContaining(IMPORT),
    lines[1],
    'export const game = __baton.keepGame(import.meta.hot, "game", defineGame({',
    lines[3],
    '}));',
  ]);
});
