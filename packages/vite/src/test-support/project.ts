import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { freePort } from '@baton-internal/test-kit';
import { createLogger, createServer, defaultClientConditions, defaultServerConditions, mergeConfig } from 'vite';
import { expect, onTestFinished } from 'vitest';

export const eventually = (read) => expect.poll(read, { interval: 50, timeout: 60_000 });

/** A counter, in which each click is worth `STEP`. */
export const COUNTER = `import { defineGame } from '@batonkit/core';
const STEP: number = 1;
export const TITLE = 'Counter';
export const game = defineGame({
  version: 1,
  setup: () => ({ total: 0, joins: 0 }),
  onPlayerJoin: (state) => void state.joins++,
  actions: { click: (state) => (state.total += STEP) },
});`;

/** Makes every environment resolve Baton's packages to their source, so that these tests need no build. */
const fromSource = {
  name: 'from-source',
  configEnvironment: (name) => ({
    resolve: {
      conditions: ['baton-source', ...(name === 'client' ? defaultClientConditions : defaultServerConditions)],
    },
  }),
};

/** A project for one test, outside the repository, with this package's dependencies. */
export function createProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'baton-vite-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  symlinkSync(join(import.meta.dirname, '../../node_modules'), join(root, 'node_modules'), 'junction');
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  const log = [];
  const note = (line) => void log.push(line);
  const customLogger = { ...createLogger('silent'), info: note, warn: note, error: note };
  const base = { root, configFile: false, cacheDir: join(root, '.vite'), customLogger, plugins: [fromSource] };

  return {
    root,
    base,
    log,
    /** Starts Vite's dev server, and waits until it is watching the files. */
    async serve(config) {
      const server = { host: '127.0.0.1', port: await freePort(), strictPort: true };
      const vite = await createServer(mergeConfig({ ...base, server }, config));
      onTestFinished(() => vite.close());
      await vite.listen();
      await eventually(() => vite.watcher.getWatched()[root]).toEqual(expect.arrayContaining(Object.keys(files)));
      return { vite, url: `http://${vite.config.server.host}:${server.port}/` };
    },
    edit(name, before, after) {
      const text = readFileSync(join(root, name), 'utf8');
      expect(text).toContain(before);
      writeFileSync(join(root, name), text.replace(before, after));
    },
  };
}
