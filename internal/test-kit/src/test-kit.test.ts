import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { isLinuxRoot, launchBrowser, requireProgram, startRedis, startSignalling, startTurn } from './index.ts';
import { isListening } from './ports.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('requireProgram', () => {
  test('prefers the setting', async () => {
    vi.stubEnv('TURNSERVER_PATH', process.execPath);
    expect(await requireProgram('turnserver')).toBe(process.execPath);
  });

  test('says why it has none, and under CI fails', async () => {
    vi.stubEnv('TURNSERVER_PATH', '/nowhere/turnserver');
    vi.stubEnv('CI', '');
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(await requireProgram('turnserver')).toBeUndefined();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('TURNSERVER_PATH is "/nowhere/turnserver"'));
    vi.stubEnv('CI', 'true');
    await expect(requireProgram('turnserver')).rejects.toThrow('CI skips none');
  });
});

test.for([
  ['redis-server', startRedis],
  ['turnserver', startTurn],
])('%s listens until it is closed', async ([name, start], { skip }) => {
  skip(!(await requireProgram(name)));
  const server = await start();
  expect(await isListening('127.0.0.1', server.port)).toBe(true);
  await server.close();
  expect(await isListening('127.0.0.1', server.port)).toBe(false);
});

test('a signalling server reports a taken port, and frees its own', async () => {
  const server = await startSignalling('peerjs');
  for (const kind of ['peerjs', 'nostr', 'mqtt', 'torrent']) {
    await expect(startSignalling(kind, { port: server.port })).rejects.toThrow('EADDRINUSE');
  }
  await server.close();
  expect(await isListening('127.0.0.1', server.port)).toBe(false);
});

test.skipIf(process.platform === 'win32')('a browser can be frozen, thawed and killed', async ({ skip }) => {
  skip(!(await requireProgram('chromium')));
  const chromium = await launchBrowser();
  onTestFinished(() => chromium.close());
  const page = await chromium.newPage();
  chromium.freeze();
  const answer = page.evaluate('1 + 1');
  expect(await Promise.race([answer, new Promise((resolve) => setTimeout(resolve, 300, 'silent'))])).toBe('silent');
  chromium.thaw();
  expect(await answer).toBe(2);
  chromium.kill();
  await expect.poll(() => chromium.browser.isConnected(), { timeout: 10_000 }).toBe(false);
});

test.runIf(isLinuxRoot)('an isolated command has only loopback, and its exit code is passed on', () => {
  const script = 'console.log(Object.keys(os.networkInterfaces()).join()); process.exit(7)';
  const isolated = fileURLToPath(new URL('../bin/isolated.ts', import.meta.url));
  const { stdout, status } = spawnSync(process.execPath, [isolated, process.execPath, '-e', script]);
  expect([String(stdout).trim(), status]).toEqual(['lo', 7]);
});
