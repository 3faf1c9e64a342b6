import { join as joinPath } from 'node:path';
import { freePort, requireProgram, startRedis } from '@baton-internal/test-kit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cliProject } from '../test-support/cli.ts';
import { join, serve } from '../test-support/peers.ts';
import { play } from '../test-support/players.ts';
import { parseArguments } from './arguments.ts';
import { loadGame } from './modules.ts';

const hasRedis = await requireProgram('redis-server');
const gameFile = joinPath(import.meta.dirname, '../test-support/game.ts');
const { folder, file, run, start } = await cliProject();

test('is a relay by default, with health, metrics and a JSON log, and stops on Ctrl-C', async () => {
  const port = await freePort();
  const config = await file('my config #1.mjs', `export default { authenticate: ({ token }) => token === 'good' };`);
  const cli = await start(['--config', config, '--limit', 'maxRooms=1'], { PORT: ` ${port} `, HOST: '' });
  expect(cli.logs()[0]).toMatchObject({ url: `ws://127.0.0.1:${port}`, mode: 'relay' });
  const roomId = 'a"\n{"msg":"forged"}\u001b[2J';
  await join(cli.url, { roomId, token: 'good' });
  await expect(join(cli.url)).rejects.toMatchObject({ code: 'unauthorized' });
  await expect(join(cli.url, { token: 'good' })).rejects.toMatchObject({ code: 'too-many-rooms' });

  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  expect([(await get('/healthz')).status, (await get('/')).status]).toEqual([200, 426]);
  await (await get('/metrics')).text();
  const metrics = (await (await get('/metrics')).text()).split('\n');
  expect(metrics).toEqual(expect.arrayContaining(['baton_rooms 1', 'baton_refusals_total{code="unauthorized"} 1']));
  expect(metrics).toContainEqual(expect.stringMatching(/^nodejs_eventloop_lag_p99_seconds /));

  expect(await cli.stop('SIGINT')).toBe(0);
  expect(cli.logs()).toContainEqual(expect.objectContaining({ msg: 'room opened', roomId }));
  expect([cli.logs().at(-1).msg, cli.stderr, cli.stdout.includes('good')]).toEqual(['stopped', '', false]);
});

test('prints its help', async () => {
  const cli = run(['--help']);
  expect([await cli.exited, cli.stdout]).toEqual([0, expect.stringMatching(/--port.*--host.*--game/s)]);
});

test.each([
  ['a taken port', async () => ['--port', new URL((await serve()).url).port], 'the port is in use'],
  [
    'a bad game file',
    async () => ['--game', await file('broken.mjs', 'export const game = {')],
    'broken.mjs: SyntaxError',
  ],
  [
    'a store that it cannot write to',
    async () => ['--game', gameFile, '--store', await file('plain', '')],
    'write to the store',
  ],
])('%s gets one plain line', async (_, args, text) => {
  const cli = run(await args(), { PORT: '0' });
  expect([await cli.exited, cli.stdout]).toEqual([1, '']);
  expect(cli.stderr).toMatch(/^baton-server: .*\n$/);
  expect(cli.stderr).toContain(text);
});

test('a flag wins over the environment, and a mistake points to the help', () => {
  const args = ['--port=1', '--origin', 'https://a.example,https://b.example', '--origin', 'https://c.example'];
  expect(parseArguments(args, { PORT: '2', HOST: '::1' }).options).toEqual({
    port: '1',
    host: '::1',
    allowedOrigins: ['https://a.example', 'https://b.example', 'https://c.example'],
  });
  for (const mistake of [['--prot', '1'], ['--port'], ['game.js'], ['--limit', 'maxRooms'], ['--log-level', 'loud']]) {
    expect(() => parseArguments(mistake, {})).toThrow('See baton-server --help.');
  }
});

test.each([
  ['default.mjs', 'export default { version: 1, setup() {} };'],
  ['only.mjs', '\ufeffexport const size = 3;\r\nexport const arena = { version: 1, setup() {} };'],
  ['named.mjs', 'export const other = { setup() {} }, game = { version: 1, setup() {} };'],
  ['common.cjs', 'module.exports = { game: { version: 1, setup() {} } };'],
])('finds the game in %s', async (name, source) => {
  expect((await loadGame(await file(name, source))).version).toBe(1);
});

test('runs TypeScript as people write it', async () => {
  await file('tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }');
  await file('suits.ts', 'export enum Suit { Club, Heart } export interface Card { suit: Suit }');
  await file('deck.ts', 'export class Deck { constructor(public size: number) {} }');
  await file('rules.json', '{ "hand": 7 }');
  const source = `import { Card, Suit } from './suits.js'; import { Deck } from '@/deck'; import rules from './rules.json';
    export const game = { setup: (): Card => ({ suit: Suit.Heart, left: new Deck(52).size - rules.hand }) };`;
  const cli = await start(['--game', await file('cards.ts', source), '--port', '0']);
  expect((await play(cli.url, {}, {}, { setup() {} })).runtime.getState()).toEqual({ suit: 1, left: 45 });
  const broken = run(['--game', await file('typo.ts', 'enum A { B }\nexport const game = {;')]);
  expect([await broken.exited, broken.stderr]).toEqual([1, expect.stringMatching(/^baton-server: .*typo.ts:2.*\n$/m)]);
});

test.each([
  ['missing.mjs', undefined, 'no such file'],
  ['none.mjs', 'export const game = {};', 'exports no game'],
  ['two.mjs', 'export const a = { setup() {} }, b = { setup() {} };', 'several games (a, b)'],
  ['throws.mjs', 'throw new Error("no level");', 'no level'],
  ['wide.mjs', Buffer.from('\ufeffexport default {};', 'utf16le'), 'UTF-16'],
])('says what is wrong with %s', async (name, source, text) => {
  await expect(loadGame(source ? await file(name, source) : joinPath(folder, name))).rejects.toThrow(text);
});

describe.each(['file', 'Redis'])('with a %s store', (kind) => {
  async function serverArguments(name, ...more) {
    const redis = kind === 'Redis' ? await startRedis() : undefined;
    if (redis) onTestFinished(redis.close);
    return ['--game', gameFile, '--port', `${await freePort()}`, '--store', redis?.url ?? name, ...more];
  }
  const storeTest = test.skipIf(kind === 'Redis' && !hasRedis);

  storeTest(
    'SIGTERM loses nothing, and after a later SIGKILL players are told of the checkpoint',
    async () => {
      const args = await serverArguments('drained', '--checkpoint-ms', '3600000');
      let cli = await start(args);
      const players = [await play(cli.url), await play(cli.url)];
      const scoreAll = async () => (await Promise.all(players.map(({ score }) => score()))).map(({ value }) => value);
      await players[0].runtime.submitAction('dropPromise');
      expect(await scoreAll()).toEqual([1, 1]);
      const underWay = scoreAll();
      expect(await cli.stop('SIGTERM')).toBe(0);
      expect(cli.logs().map(({ msg }) => msg)).toContain('unhandled rejection');

      cli = await start(args);
      expect([await underWay, await scoreAll()]).toEqual([
        [2, 2],
        [3, 3],
      ]);
      expect(players.flatMap(({ errors }) => errors)).toEqual([]);
      await cli.stop('SIGKILL');

      await start(args);
      // The last checkpoint is from around the players' return, so it has at least their first point.
      for (const value of await scoreAll()) expect([2, 3, 4]).toContain(value);
      for (const { runtime, id, errors, wasHost } of players) {
        expect([runtime.getPlayerId(), errors, wasHost]).toEqual([id, ['match-recovered'], false]);
      }
    },
    60_000,
  );

  storeTest(
    'with --confirm-when-stored, SIGKILL in mid-play loses no action and repeats none',
    async () => {
      const args = await serverArguments('confirmed', '--confirm-when-stored');
      const cli = await start(args);
      const [steady, victim] = [await play(cli.url), await play(cli.url)];
      const playOn = async ({ score }, onScore) => {
        for (let value = 1; value <= 20; value++) {
          expect(await score()).toEqual({ ok: true, value });
          await onScore?.(value);
        }
      };
      await Promise.all([
        playOn(steady),
        playOn(victim, (value) => value === 10 && cli.stop('SIGKILL').then(() => start(args))),
      ]);
    },
    60_000,
  );
});
