import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';

// These bundle the built core, as an app's build does.

const folder = mkdtempSync(join(tmpdir(), 'baton-bundles-'));
const entry = join(folder, 'entry.mjs');
const dist = fileURLToPath(new URL('../../../../packages/core/dist/index.js', import.meta.url));
writeFileSync(entry, `import { defineGame, GameRuntime } from ${JSON.stringify(dist)}; take(defineGame, GameRuntime);`);
afterAll(() => rmSync(folder, { recursive: true }));

const CODES = ['unknown-key', 'unmatched-path', 'shared-object', 'host-only-value', 'state-returned', 'view-writes'];
const TEXTS = [...CODES, 'async-game-code', 'Did you mean', 'playerView', 'nodejs.util'];

const defineFor = (mode) => ({ 'process.env.NODE_ENV': JSON.stringify(mode) });
const withEsbuild = async (options) =>
  (await esbuild.build({ entryPoints: [entry], bundle: true, write: false, format: 'iife', ...options })).outputFiles[0]
    .text;

const BUNDLERS = {
  esbuild: () => withEsbuild({ minify: true, define: defineFor('production') }),
  async vite() {
    const build = { write: false, modulePreload: false, rolldownOptions: { input: entry } };
    // The tests' own NODE_ENV would otherwise count.
    const { output } = await vite.build({
      root: folder,
      configFile: false,
      logLevel: 'silent',
      define: defineFor('production'),
      build,
    });
    return output[0].code;
  },
  async webpack() {
    await promisify(webpack)({ mode: 'production', entry, output: { path: folder }, performance: false });
    return readFileSync(join(folder, 'main.js'), 'utf8');
  },
};

/** Plays a game that has a mistake in it, where there is no `process`, and returns the warnings. */
async function play(code) {
  const [defineGame, GameRuntime] = await new Promise((resolve) => {
    new Function('process', 'take', code)(undefined, (...taken) => resolve(taken));
  });
  const clock = new VirtualClock();
  const transport = new VirtualNetwork(clock).createTransport();
  const setup = () => ({ bag: new Map([['gem', { n: 1 }]]) });
  expect(() => defineGame({ setup, actions: { end: { hostonly: true, apply() {} } } })).toThrow('hostOnly');
  const game = defineGame({
    setup,
    tickrate: 1,
    actions: { spend: { apply: (state, { copy }) => [copy(state.bag), state.bag.get('gem').n--] } },
  });
  const runtime = new GameRuntime(game, transport, { clock: transport.clock, isHost: true });
  onTestFinished(() => runtime.destroy());
  const warnings = [];
  runtime.onWarning(({ code }) => warnings.push(code));
  expect(await clock.wait(runtime.submitAction('spend'))).toEqual({ ok: true, value: [setup().bag, 1] });
  return warnings;
}

test.each(Object.keys(BUNDLERS))(
  'a production bundle by %s has no warning of game code, and plays',
  async (name) => {
    const code = await BUNDLERS[name]();
    expect(TEXTS.filter((text) => code.includes(text))).toEqual([]);
    expect(await play(code)).toEqual([]);
  },
  120_000,
);

test('a development bundle warns', async () => {
  const code = await withEsbuild({ define: defineFor('development') });
  expect(TEXTS.filter((text) => !code.includes(text))).toEqual([]);
  expect(await play(code)).toEqual(['unknown-key']);
});

test('where nothing fills NODE_ENV in and there is no process, a game plays without warnings', async () => {
  const code = await withEsbuild({ platform: 'neutral' });
  expect(code).toContain('process.env.NODE_ENV');
  expect(await play(code)).toEqual([]);
});
