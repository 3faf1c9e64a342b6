import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { freePort } from '@baton-internal/test-kit';
import { defineGame, GameRuntime } from '@batonkit/core';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { build, createServer, preview } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { baton } from './index.ts';
import { COUNTER, createProject, eventually } from './test-support/project.ts';

const counter = (version = 1) =>
  defineGame({ version, setup: () => ({ total: 0 }), actions: { click: (state) => ++state.total } });

async function join(site, { path = 'baton', token, version, ...options } = {}) {
  const transport = new WebSocketTransport({ url: site + path, roomId: 'K7QF2M', token });
  const runtime = new GameRuntime(counter(version), transport, { hostTimeoutMs: 10_000, ...options });
  onTestFinished(() => runtime.destroy());
  await runtime.ready;
  return runtime;
}
const click = async (runtime) => (await runtime.submitAction('click')).value;
const PAGE = '<!doctype html><html><head></head><body><script type="module" src="/game.ts"></script></body></html>';

describe('a relay', () => {
  test("shares the dev server's port with the page", async () => {
    const { url } = await createProject({ 'index.html': '<p>Hello' }).serve({ plugins: [baton()] });
    const [host, guest] = [await join(url), await join(url)];
    expect([await click(guest), guest.getHostId()]).toEqual([1, host.getPlayerId()]);
    expect(await (await fetch(url)).text()).toContain('Hello');
  });

  test("takes a path, and createServer's options", async () => {
    const plugin = baton({ path: '/play', authenticate: ({ token }) => token === 'friend' });
    const { url } = await createProject({ 'index.html': '' }).serve({ plugins: [plugin] });
    await expect(join(url, { path: 'play' })).rejects.toMatchObject({ code: 'unauthorized' });
    expect(await click(await join(url, { path: 'play', token: 'friend' }))).toBe(1);
  });

  test('tells the page the address that other machines can reach, if there is one', async () => {
    const project = createProject({ 'index.html': PAGE });
    const local = await project.serve({ plugins: [baton()] });
    expect(await (await fetch(local.url)).text()).not.toContain('baton-network-url');
    // Vite takes any address but the usual names of loopback for a network's.
    const { url } = await project.serve({ plugins: [baton()], server: { host: '127.0.0.2' } });
    expect(await (await fetch(url)).text()).toContain(`<meta name="baton-network-url" content="${url}">`);
    expect(await click(await join(url))).toBe(1);
  });
});

describe('a dedicated host', () => {
  async function host(files = { 'game.ts': COUNTER }) {
    const project = createProject(files);
    const { url, vite } = await project.serve({ plugins: [baton({ game: 'game.ts' })] });
    const player = await join(url);
    expect([player.getHostId(), await click(player)]).toEqual(['server', 1]);
    /** Edits a file, and waits for the server's word on it. */
    const save = async (word, ...edit) => {
      project.log.length = 0;
      project.edit(...edit);
      await eventually(() => project.log.join('\n')).toContain(word);
    };
    return { ...project, url, vite, player, save };
  }

  test('swaps in rules from a module that the game imports, and no player notices', async () => {
    const game = COUNTER.replace('const STEP: number = 1;', "import { STEP } from './step.ts';");
    const { player, save } = await host({ 'game.ts': game, 'step.ts': 'export const STEP = 1;' });
    const statuses = [];
    player.onStatus((status) => statuses.push(status));
    await save('swapped the rules', 'step.ts', '1', '10');
    expect([await click(player), statuses]).toEqual([11, []]);
  });

  test('keeps the old rules while the file is broken, and takes the mended ones', async () => {
    const { player, save } = await host();
    await save('The old rules still run', 'game.ts', '= 1;', '= = 5;');
    expect(await click(player)).toBe(2);
    await save('swapped the rules', 'game.ts', '= = 5;', '= 5;');
    expect(await click(player)).toBe(7);
  });

  test('waits for the text of a file that an editor empties before it writes', async () => {
    const { player, vite, root, log } = await host();
    const emptied = once(vite.watcher, 'change');
    writeFileSync(`${root}/game.ts`, '');
    await emptied;
    // The watcher drops a second change that follows within 50 ms.
    setTimeout(() => writeFileSync(`${root}/game.ts`, COUNTER.replace('= 1;', '= 5;')), 30);
    await eventually(() => log.join('\n')).toContain('swapped the rules');
    expect(await click(player)).toBe(6);
  });

  test('carries the match and its seats over a change of setting, and over a restart of Vite', async () => {
    const { player, save, vite } = await host();
    await save(
      'to change tickRate and tick',
      'game.ts',
      'version: 1,',
      'version: 1, tickRate: 5, tick(s) { s.ran = true; },',
    );
    await eventually(() => player.getState()).toEqual({ total: 1, joins: 1, ran: true });
    await vite.restart();
    expect([await click(player), player.getState().joins]).toEqual([2, 1]);
  });

  test('migrates the match to a new version, or starts afresh if the game cannot', async () => {
    const { url, player, save } = await host();
    const resumeToken = player.getResumeToken();
    player.destroy();
    await save('to change version', 'game.ts', 'version: 1,', 'version: 2, migrate: (s) => ({ ...s, total: 50 }),');
    const migrated = await join(url, { version: 2, resumeToken });
    expect(migrated.getState()).toEqual({ total: 50, joins: 1 });
    migrated.destroy();
    await save('to change version', 'game.ts', 'version: 2, migrate', 'version: 3, unused');
    expect((await join(url, { version: 3, resumeToken })).getState()).toEqual({ total: 0, joins: 1 });
  });

  test.each([
    ['is missing', {}, /game\.ts did not load/],
    ['throws', { 'game.ts': 'throw new Error("Oops")' }, /did not load: Oops/],
    ['has no game', { 'game.ts': 'export const a = 1;' }, /exports no game\. Write: export const game/],
    ['has two', { 'game.ts': 'export const a = { setup() {} }, b = { ...a };' }, /exports several games/],
  ])('stops Vite from starting if the module %s', async (_, files, message) => {
    const starting = createProject(files).serve({ plugins: [baton({ game: 'game.ts' })], server: { watch: null } });
    await expect(starting).rejects.toMatchObject({ code: 'invalid-config', message: expect.stringMatching(message) });
  });
});

test.each([
  ['a relay', {}, false],
  ['a dedicated host', { game: 'game.ts' }, true],
])('a build holds nothing of the plugin, and vite preview serves it with %s', async (_, options, isDedicated) => {
  const game = 'export const game = { version: 1, setup: () => ({ total: 0 }), actions: { click: (s) => ++s.total } };';
  const { base } = createProject({
    'index.html': PAGE.replace('game', 'page'),
    'game.ts': game,
    'page.ts': `${COUNTER} alert(game);`,
  });
  const config = { ...base, plugins: [...base.plugins, baton(options)] };
  const { output } = await build(config);
  expect(output[0].code).toContain('onPlayerJoin');
  expect(output[0].code).not.toMatch(/baton\.hot|batonGames/);
  const site = await preview({ ...config, preview: { host: '127.0.0.1', port: await freePort() } });
  onTestFinished(() => site.close());
  const player = await join(site.resolvedUrls.local[0]);
  expect([await click(player), player.isHost()]).toEqual([1, !isDedicated]);
});

test('in middleware mode it says what to do instead', async () => {
  const { base, log } = createProject({});
  const server = { middlewareMode: true, hmr: { server: createHttpServer() } };
  await (await createServer({ ...base, plugins: [baton()], server })).close();
  expect(log.join()).toContain('on your own HTTP server');
});

test.each([
  [{ game: counter() }, /"game" is the path/],
  [{ port: 8080 }, /there is no "port"/],
  [{ path: '/' }, /cannot be the root/],
])('refuses %o', (options, message) => {
  expect(() => baton(options)).toThrow(message);
});
