import { execFile } from 'node:child_process';
import { cp, mkdir, mkdtemp, readFile, realpath, rm, symlink, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { launchBrowser, requireProgram, type TestBrowser } from '@baton-internal/test-kit';
import * as esbuild from 'esbuild';
import * as tsdown from 'tsdown';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { newRoomId } from './test-support/peers.ts';
import { startServer, type TestServer } from './test-support/servers.ts';

const packageDir = join(import.meta.dirname, '..');
const hasChromium = await requireProgram('chromium');
const conditions = ['baton-source', 'module', 'browser'];
/** Two peers meet, through nothing but the provider and a JSON config. */
const appSource = `
  import { colyseus } from '@batonkit/transport-colyseus';

  globalThis.meet = async (config) => {
    const [a, b] = [colyseus.create(config), colyseus.create(config)];
    const heard = new Promise((resolve) => a.onMessage((data) => resolve(data[0])));
    await a.connect();
    await b.connect();
    b.send(Uint8Array.of(42));
    return heard.finally(() => Promise.all([a.disconnect(), b.disconnect()]));
  };
  globalThis.colyseus = colyseus;`;

let scratch: string;
let browser: TestBrowser | undefined;
beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'baton-colyseus-app-'));
  await tsdown.build({ cwd: packageDir, outDir: join(scratch, 'dist'), dts: false, logLevel: 'error' });
  if (hasChromium) browser = await launchBrowser();
});
afterAll(() => Promise.all([browser?.close(), rm(scratch, { recursive: true })]));

/** An app outside the repository that has the built adapter and, of the SDKs, only these. */
async function installApp(sdks, sdksFrom = packageDir) {
  const app = await mkdtemp(join(scratch, 'app-'));
  const adapter = join(app, 'node_modules/@batonkit/transport-colyseus');
  await cp(join(scratch, 'dist'), join(adapter, 'dist'), { recursive: true });
  const manifest = JSON.parse(await readFile(join(packageDir, 'package.json'), 'utf8'));
  await writeFile(
    join(adapter, 'package.json'),
    JSON.stringify({ ...manifest, exports: manifest.exports['.'].default }),
  );
  for (const name of ['@batonkit/core', 'zod', ...sdks]) {
    const link = join(app, 'node_modules', name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(
      await realpath(join(sdks.includes(name) ? sdksFrom : packageDir, 'node_modules', name)),
      link,
      'junction',
    );
  }
  await writeFile(join(app, 'main.mjs'), appSource);
  await writeFile(
    join(app, 'index.html'),
    '<link rel="icon" href="data:,"><script type="module" src="/main.mjs"></script>',
  );
  return app;
}

async function meetInNode(app, config) {
  const script = `await import('./main.mjs'); console.log(await meet(${JSON.stringify(config)}).catch((error) => error.code));`;
  const args = ['--conditions=baton-source', '--input-type=module', '--eval', script];
  // pnpm's NODE_PATH would show the app everything in the repository.
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: app, env: { NODE_PATH: '' } });
  return stdout.trim();
}

const viteConfig = (root) => ({ root, configFile: false, logLevel: 'error', resolve: { conditions } });
const local = { host: '127.0.0.1', port: 0 };

/** Each serves the app, and gives its HTTP server. */
const bundlers = {
  async esbuild(app) {
    const { outputFiles } = await esbuild.build({
      absWorkingDir: app,
      entryPoints: ['main.mjs'],
      bundle: true,
      format: 'esm',
      write: false,
      conditions,
    });
    const html = await readFile(join(app, 'index.html'));
    const server = createServer(({ url }, response) => {
      response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
      response.end(url === '/' ? html : outputFiles[0].contents);
    });
    await new Promise((resolve) => server.listen(local, resolve));
    return { httpServer: server, close: () => server.close() };
  },
  async 'vite build'(app) {
    await vite.build(viteConfig(app));
    return vite.preview({ ...viteConfig(app), preview: local });
  },
  async 'vite dev'(app) {
    return (await vite.createServer({ ...viteConfig(app), server: { ...local, fs: { strict: false } } })).listen();
  },
};

it('says what to install when there is no SDK', async () => {
  const config = { type: 'colyseus', url: 'ws://127.0.0.1:1', roomId: 'a' };
  expect(await meetInNode(await installApp([]), config)).toBe('missing-dependency');
});

describe.each([
  ['@colyseus/sdk', '0.18', packageDir],
  ['@colyseus/sdk', '0.17', join(packageDir, '../../internal/colyseus-0.17')],
  ['colyseus.js', '0.16', packageDir],
])('an app with only %s %s', (sdk, version, sdksFrom) => {
  let server: TestServer;
  let app: string;
  beforeAll(async () => {
    [server, app] = await Promise.all([startServer(version), installApp([sdk], sdksFrom)]);
  });
  afterAll(() => server.stop());
  const config = (roomId = newRoomId()) => ({ type: 'colyseus', url: server.url, roomId });

  async function openPage(bundler) {
    const site = await bundlers[bundler](app);
    const page = await browser.newPage();
    onTestFinished(() =>
      page
        .context()
        .close()
        .then(() => site.close()),
    );
    await page.goto(`http://127.0.0.1:${site.httpServer.address().port}/`);
    await page.waitForFunction('globalThis.meet');
    return page;
  }

  it('is within the peer ranges, so that npm installs it', async () => {
    const { peerDependencies } = JSON.parse(await readFile(join(packageDir, 'package.json'), 'utf8'));
    for (const name of [sdk, '@colyseus/core']) expect(peerDependencies[name]).toContain(`^${version}.`);
  });

  it('runs in Node, which then exits by itself', async () => {
    expect(await meetInNode(app, config())).toBe('42');
  });

  // 0.17 is packaged as 0.18 is, so one bundler does for it.
  it.skipIf(!hasChromium).each(version === '0.17' ? ['esbuild'] : Object.keys(bundlers))(
    'runs in Chromium through %s',
    async (bundler) => {
      const page = await openPage(bundler);
      expect(await page.evaluate(`meet(${JSON.stringify(config())})`)).toBe(42);
    },
  );

  it.skipIf(!hasChromium)('has no place held for it when its tab closes', async () => {
    const roomId = newRoomId();
    const page = await openPage('esbuild');
    await page.evaluate(`colyseus.create(${JSON.stringify(config(roomId))}).connect()`);
    await page.goto('about:blank');
    // A broken socket's place would be held for ten seconds.
    await expect.poll(() => server.inspect(roomId), { timeout: 8000 }).toMatchObject({ rooms: 0 });
  });
});
