import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, requireProgram } from '@baton-internal/test-kit';
import { build, createLogger, preview } from 'vite';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { npmInstall, run } from './commands.ts';
import { playExample, setUpExample } from './example.ts';
import { packAll } from './pack.ts';
import { scratchFolder, writeFiles } from './scratch.ts';
import { entryPoints } from './workspace.ts';

const SLOW_MS = 240_000;
const chromium = await requireProgram('chromium');
const packed = scratchFolder();
let tarballs: Record<string, string>;
beforeAll(async () => {
  tarballs = await packAll(packed);
});

function install(project, specs) {
  writeFiles(project, { 'package.json': { private: true, type: 'module' } });
  return npmInstall(project, specs);
}

/** Bundles the example for browsers, and gives Vite's warnings and the packages that went in. */
async function bundle(project) {
  writeFiles(project, {
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  });
  const warnings = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
  const { output } = await build({ root: project, configFile: false, customLogger, logLevel: 'warn' });
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []);
  const names = modules.flatMap((id) => id.match(/(?<=node_modules\/)(@[^/]+\/)?[^/]+|browser-external.*/)?.[0] ?? []);
  return { warnings, packages: [...new Set(names)].sort() };
}

/** Opens the bundle in Chromium, and gives a function that tells the players that it last printed. */
async function openInBrowser(project, errors) {
  const site = await preview({ root: project, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => site.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(() => {
    console.log = (value) => {
      if (!('ok' in value)) globalThis.players = value;
    };
  });
  await page.goto(site.resolvedUrls.local[0]);
  return () => page.evaluate(() => Object.values(globalThis.players ?? {}));
}

describe("the README's example, with core and one adapter installed by npm", { timeout: SLOW_MS }, () => {
  const project = scratchFolder();
  beforeAll(() => install(project, [tarballs['@batonkit/core'], tarballs['@batonkit/transport-ws'], 'zod@4']), SLOW_MS);

  test('has the baton-server command', async () => {
    expect(await run(['npm', 'exec', '--offline', '--', 'baton-server', '--help'], project)).toContain('--port');
  });

  test("type-checks, plays on the machine's Node, and bundles with no Node polyfill", async ({ skip }) => {
    await setUpExample(project);
    const host = await playExample(project);
    expect(await bundle(project)).toEqual({
      warnings: [],
      packages: ['@batonkit/core', '@batonkit/transport-ws', 'zod'],
    });

    skip(!chromium, 'There is no Chromium to open the bundle in.');
    const errors = [];
    const players = await openInBrowser(project, errors);
    const patience = { timeout: 60_000 };
    await expect.poll(async () => (await players()).map(({ x }) => x > 0), patience).toEqual([true, true]);
    await host.stop();
    const [, { x }] = await players();
    await expect.poll(async () => (await players()).at(-1).x, patience).toBeGreaterThan(x + 20);
    expect(errors).toEqual([]);
  });
});

describe('all the packages, installed together by npm', { timeout: SLOW_MS }, () => {
  const project = scratchFolder();
  // What an entry point may load at once although loading it has effects. A WebRTC library is not among them.
  const libraries = {
    '@batonkit/transport-colyseus/server': ['@colyseus/core', '@redis/client'],
    '@batonkit/vite': ['vite', '@batonkit/transport-ws/server'],
    '@batonkit/transport-ws/server': ['ws', '@redis/client'],
  };
  const probe = async (specifier, ...loaded) =>
    JSON.parse(await run(['node', 'import-probe.mjs', specifier, ...loaded], project));

  beforeAll(async () => {
    // Colyseus 0.18 needs Node 22.
    await install(project, [...Object.values(tarballs), '@colyseus/core@0.16']);
    cpSync(join(import.meta.dirname, 'import-probe.mjs'), join(project, 'import-probe.mjs'));
  }, SLOW_MS);

  test.each(entryPoints.map(({ specifier }) => specifier))(
    '%s imports without a DOM, and does nothing',
    async (specifier) => {
      const loaded = [...(specifier.includes('transport-') ? ['zod/mini'] : []), ...(libraries[specifier] ?? [])];
      expect(await probe(specifier, ...loaded)).toEqual({ hasExports: true, effects: [] });
    },
  );

  test('the probe sees a global, a timer and a look at the DOM', async () => {
    writeFiles(project, { 'noisy.js': 'globalThis.hasDom = typeof document; setInterval(() => {}, 1000).unref();' });
    const { effects } = await probe('./noisy.js');
    expect(effects).toEqual(['read document', 'opened a Timeout', 'set the global hasDom']);
  });
});
