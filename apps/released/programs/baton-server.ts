// The baton-server command: its flags, its variables, its log and its routes.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { GameRuntime } from '@batonkit/core';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { auction } from './support/games.ts';
import { confirmed, temporaryFolder, until } from './support/helpers.ts';

const manifest = import.meta.resolve('@batonkit/transport-ws/package.json');
const command = fileURLToPath(
  new URL(JSON.parse(readFileSync(new URL(manifest), 'utf8')).bin['baton-server'], manifest),
);

function start(args: string[], variables: Record<string, string> = {}) {
  const env = { ...process.env, ...variables };
  const child = spawn(process.execPath, [command, ...args], { cwd: import.meta.dirname, env });
  process.once('exit', () => child.kill('SIGKILL'));
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  return { child, output: () => output, exitCode: once(child, 'close').then(([code]) => code) };
}

const help = start(['-h']);
assert.equal(await help.exitCode, 0);
assert.match(help.output(), /--port/);

const [flagStore, variableStore] = [temporaryFolder(), temporaryFolder()];
const hosting = ['--game', 'support/hosted-game.ts', '--config', 'support/server-config.ts'];
const flags = [
  ['--port', '0', '--host', '127.0.0.1', '--store', flagStore, '--checkpoint-ms', '500', '--confirm-when-stored'],
  ['--origin', 'https://a.example,https://b.example', '--origin', 'https://c.example', '--trust-proxy', '1'],
  ['--limit', 'maxRooms=500', '--limit', 'maxRoomSize=8', '--log-level', 'info'],
].flat();
const variables = { PORT: '0', HOST: '127.0.0.1', BATON_STORE: variableStore, LOG_LEVEL: 'info' };

for (const [store, server] of [
  [flagStore, start([...hosting, ...flags])],
  [variableStore, start(hosting, variables)],
] as const) {
  await until(() => /"listening".*\n/.test(server.output()));
  const log = server.output().trim().split('\n');
  const { url, mode } = log.map((line) => JSON.parse(line)).find(({ msg }) => msg === 'listening');
  assert.equal(mode, 'dedicated');
  const ada = new GameRuntime(auction, new WebSocketTransport({ url, roomId: 'K7QF2M', token: 'let-me-in' }));
  assert.deepEqual(confirmed(await ada.submitAction('whoAmI'))?.identity, { account: 'ada' });

  const site = url.replace('ws', 'http');
  assert.equal((await fetch(`${site}/healthz`)).status, 200);
  assert.equal((await fetch(site)).status, 426);
  const metrics = await (await fetch(`${site}/metrics`)).text();
  assert.match(metrics, /^baton_rooms 1$/m);
  assert.match(metrics, /^baton_connections 1$/m);
  for (const name of ['received_messages', 'received_bytes', 'sent_messages', 'sent_bytes', 'refusals']) {
    assert.ok(metrics.includes(`baton_${name}_total`), name);
  }

  // A match is still being played, and the server does not wait for its end.
  server.child.kill('SIGTERM');
  assert.equal(await server.exitCode, 0);
  assert.ok(readdirSync(store).some((name) => name.endsWith('.match')));
  ada.destroy();
}

console.log('finished');
