import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ListenOptions, LocalServer } from './local-server.ts';
import { freePort, isListening } from './ports.ts';
import { type ProgramName, programPath } from './programs.ts';

const startTimeoutMs = 30_000;

/** A running coturn. It answers STUN requests too. */
export interface TurnServer extends LocalServer {
  /** Its entry for `iceServers`, with credentials. */
  readonly iceServer: { urls: string; username: string; credential: string };
  readonly stunUrl: string;
}

/** Starts a real `redis-server` that keeps nothing on disk. */
export async function startRedis({ port, host = '127.0.0.1' }: ListenOptions = {}): Promise<LocalServer> {
  port ??= await freePort();
  const close = await startDaemon('redis-server', host, port, ['--port', `${port}`, '--bind', host, '--save', '']);
  return { url: `redis://${host}:${port}`, port, close };
}

/** Starts a real coturn. */
export async function startTurn({ port, host = '127.0.0.1' }: ListenOptions = {}): Promise<TurnServer> {
  port ??= await freePort();
  const url = `turn:${host}:${port}`;
  const iceServer = { urls: url, username: 'baton', credential: 'test' };
  const close = await startDaemon('turnserver', host, port, [
    '-n',
    `--listening-ip=${host}`,
    `--listening-port=${port}`,
    `--relay-ip=${host}`,
    `--user=${iceServer.username}:${iceServer.credential}`,
    '--realm=test',
    '--lt-cred-mech',
    '--allow-loopback-peers',
    '--no-tls',
    '--no-dtls',
    '--no-cli',
    '--log-file=stdout',
    '--pidfile=turnserver.pid',
    '--userdb=users.db',
  ]);
  return { url, port, close, iceServer, stunUrl: `stun:${host}:${port}` };
}

/** Starts a real nginx, in one process. `http` is the inside of its `http` block, and must listen on `port` of loopback. */
export async function startNginx(port: number, http: string): Promise<LocalServer> {
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const main = 'daemon off; master_process off; pid nginx.pid; error_log stderr; events {}';
  const files = { 'nginx.conf': `${main} http { access_log off; ${scratch.join(' ')}\n${http}\n}` };
  const close = await startDaemon('nginx', '127.0.0.1', port, ['-p', '.', '-c', 'nginx.conf', '-e', 'stderr'], files);
  return { url: `http://127.0.0.1:${port}`, port, close };
}

/** Runs a program in a scratch folder until it listens, and returns the way to stop it. */
async function startDaemon(
  name: ProgramName,
  host: string,
  port: number,
  args: string[],
  files: Record<string, string> = {},
) {
  const path = await programPath(name);
  const cwd = mkdtempSync(join(tmpdir(), `baton-${name}-`));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);
  const child = spawn(path, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  let lastOutput = '';
  const keepOutput = (chunk: unknown) => {
    lastOutput = `${lastOutput}${chunk}`.slice(-2_000);
  };
  child.on('error', keepOutput);
  child.stdout.on('data', keepOutput);
  child.stderr.on('data', keepOutput);
  const closed = new Promise((resolve) => child.once('close', resolve));

  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  const close = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await closed;
    rmSync(cwd, { recursive: true, force: true });
  };

  const deadline = Date.now() + startTimeoutMs;
  while (!(await isListening(host, port))) {
    if (child.exitCode !== null || Date.now() > deadline) {
      await close();
      throw new Error(`${name} did not start on ${host}:${port}. It said:\n${lastOutput}`);
    }
    await sleep(25);
  }
  return close;
}
