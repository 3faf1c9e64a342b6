// The docs' recipes, run as they are written.
import { readFile } from 'node:fs/promises';
import { get } from 'node:https';
import { join as joinPath } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { getCACertificates, setDefaultCACertificates } from 'node:tls';
import { freePort, requireProgram, startNginx, startRedis } from '@baton-internal/test-kit';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cliProject } from '../test-support/cli.ts';
import { eventually } from '../test-support/peers.ts';
import { play } from '../test-support/players.ts';

const { folder, file, start } = await cliProject();
const gameFile = joinPath(import.meta.dirname, '../test-support/game.ts');
const hasPrograms = (await Promise.all(['nginx', 'redis-server'].map(requireProgram))).every(Boolean);

/** The first block in a language under a heading. */
async function recipe(page, heading, language) {
  const text = await readFile(joinPath(import.meta.dirname, '../../../../docs', page), 'utf8');
  return text.split(`\n## ${heading}\n`)[1].split(`\`\`\`${language}\n`)[1].split('```')[0];
}

test('the SQLite server pays once, through a locked database and two SIGKILLs', { timeout: 60_000 }, async () => {
  await file('results.mts', await recipe('server-code.md', 'Results', 'ts'));
  // With DIE set, the process is killed between the commit and the server's learning of it.
  const wrapper = `import options from './results.mts';
    export default { ...options, onMatchEnd(...args) {
      options.onMatchEnd(...args);
      if (process.env.DIE) process.kill(process.pid, 'SIGKILL');
    } };`;
  const args = ['--config', await file('dying.mjs', wrapper), '--store', 'races', '--port', '0'];
  const first = await start(args);
  const db = new DatabaseSync(joinPath(folder, 'results.db'));
  onTestFinished(() => db.close());
  const { runtime, id } = await play(first.url, {}, {}, { setup: () => ({}) });
  db.exec('BEGIN IMMEDIATE');
  for (let step = 0; step < 3; step++) await runtime.submitAction('step');
  await eventually(() => expect(first.logs('effect failed').length).toBeGreaterThan(1));
  runtime.destroy();
  await first.stop('SIGKILL');
  db.exec('ROLLBACK');

  await (await start(args, { DIE: '1' })).exited;
  const last = await start(args);
  await eventually(async () => expect(await last.metric('checkpoints_total')).toBeGreaterThan(1));
  expect(await last.metric('pending_effects')).toBe(0);
  expect(db.prepare('SELECT * FROM results').all()).toEqual([
    { id: first.logs('effect failed')[0].id, room: 'room', winner: id },
  ]);
  expect(db.prepare('SELECT * FROM wallets').all()).toEqual([{ player: id, coins: 10 }]);
});

describe.skipIf(!hasPrograms)('nginx', () => {
  /** Runs a block with only its addresses and its certificate changed. */
  async function proxy(block, ports) {
    const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }];
    const { cert, private: key } = await generate(undefined, { keyType: 'ec', algorithm: 'sha256', extensions });
    const trusted = getCACertificates();
    setDefaultCACertificates([cert]);
    onTestFinished(() => setDefaultCACertificates(trusted));
    const port = await freePort();
    const http = block
      .replace(/:(808\d)\b/g, (_, written) => `:${ports[written]}`)
      .replace('listen 443', `listen 127.0.0.1:${port}`)
      .replace(/\S+fullchain.pem/, await file('cert.pem', cert))
      .replace(/\S+privkey.pem/, await file('key.pem', key));
    onTestFinished((await startNginx(port, http)).close);
    const statusOf = (path, headers) =>
      new Promise((resolve, reject) => {
        get({ host: '127.0.0.1', port, path, headers, agent: false }, (response) =>
          resolve(response.resume().statusCode),
        ).on('error', reject);
      });
    return { url: `wss://127.0.0.1:${port}`, statusOf };
  }
  const portOf = ({ url }) => new URL(url).port;

  test('carries a match at / and at /game/, and no spelling of /metrics', async () => {
    const cli = await start(['--game', gameFile, '--trust-proxy', '1', '--port', '0']);
    const block = await recipe('deployment.md', 'TLS behind a proxy', 'nginx');
    for (const path of ['/', '/game/']) {
      const { url, statusOf } = await proxy(block.replace('location / ', `location ${path} `), { 8080: portOf(cli) });
      expect((await (await play(url + path)).score()).ok).toBe(true);
      expect(await statusOf('/healthz')).toBe(200);
      for (const spelling of [
        '/metrics',
        '/metrics/',
        '/metrics?x',
        '//metrics',
        '/%6detrics',
        '/game/../metrics',
        '/metrics?/../healthz',
      ]) {
        expect([spelling, await statusOf(spelling)]).toEqual([spelling, 404]);
        expect(await statusOf(spelling, { upgrade: 'websocket' })).toBeGreaterThanOrEqual(400);
      }
    }
  });

  test("keeps each room on one of two processes, and moves a stopped one's rooms to the other", {
    timeout: 60_000,
  }, async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const args = ['--game', gameFile, '--store', redis.url, '--trust-proxy', '1', '--port', '0'];
    const servers = await Promise.all([start(args), start(args)]);
    const block = await recipe('deployment.md', 'Several ws servers', 'nginx');
    const { url } = await proxy(block, { 8081: portOf(servers[0]), 8082: portOf(servers[1]) });
    const players = [];
    // The hash depends on the ports, so rooms are opened until each process has some.
    while (servers.some((server) => server.logs('room opened').length < 2)) {
      const roomId = `部屋 ${players.length}`;
      players.push(await play(url, { roomId }), await play(url, { roomId }));
      expect(players.at(-1).runtime.getPlayers()).toHaveLength(2);
    }
    const scores = async () =>
      new Set((await Promise.all(players.map(({ score }) => score()))).map(({ value }) => value));
    expect(await scores()).toEqual(new Set([1]));
    await servers[0].stop('SIGTERM');
    expect(await scores()).toEqual(new Set([2]));
    expect([await servers[1].metric('rooms'), players.flatMap(({ errors }) => errors)]).toEqual([
      players.length / 2,
      [],
    ]);
  });
});
