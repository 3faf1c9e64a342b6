import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launch, SERVE_COMMAND } from './launch.test-fixture.ts';

/** The real launcher and servers. Only npx is stood in for, by a shell that passes no signal on, like the real one. */
async function start() {
  const folder = await mkdtemp(join(tmpdir(), 'baton-start-'));
  const serve = SERVE_COMMAND.map((word) => `'${word}'`).join(' ');
  await writeFile(join(folder, 'npx'), `#!/bin/sh\n[ "$4 $5" = "run serve" ] && ${serve}\nexit 0\n`, { mode: 0o755 });
  const launcher = join(import.meta.dirname, '../../../../scripts/run.mjs');
  const env = { PATH: folder + delimiter + process.env.PATH, TMPDIR: folder };
  const instance = launch(env, [process.execPath, launcher, 'serve']);
  onTestFinished(async () => {
    instance.child.kill();
    await instance.ended;
    await rm(folder, { recursive: true });
  });
  return { ...instance, ...(await instance.ready), folder };
}

test.skipIf(process.platform === 'win32')(
  'instances run side by side, and each signal leaves nothing behind',
  async () => {
    const signals = ['SIGINT', 'SIGTERM', 'SIGKILL'];
    const instances = await Promise.all(signals.map(start));

    const { port } = new URL(instances[0].url);
    await expect(launch({ PORT: port }).ready).rejects.toThrow(`Port ${port} is taken.`);

    for (const [index, { child, ended, url, addresses, folder }] of instances.entries()) {
      expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
      expect(await (await fetch(url)).text()).toContain('Baton playground');
      child.kill(signals[index]);
      expect(await ended).toBe(signals[index] === 'SIGKILL' ? null : 0);
      for (const address of [url, ...Object.values(addresses)]) {
        await expect(fetch(address.replace(/^ws/, 'http'))).rejects.toThrow('fetch failed');
      }
      expect((await readdir(folder)).filter((name) => name.startsWith('baton-'))).toEqual([]);
    }
  },
);

test('a PORT that is no port is refused in plain words', async () => {
  await expect(launch({ PORT: 'eighty' }).ready).rejects.toThrow('PORT must be a whole number');
});
