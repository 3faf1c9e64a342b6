import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, onTestFailed, onTestFinished, vi } from 'vitest';

/** Loading the source takes as long as the machine makes it, so only the test's own timeout bounds this. */
const firstLine = (cli) =>
  vi.waitUntil(() => cli.hasExited || cli.logs().length > 0, { timeout: 120_000, interval: 5 });

/** A scratch project for one test file, in which `baton-server` runs from its source. */
export async function cliProject() {
  const folder = await mkdtemp(join(tmpdir(), 'baton-cli-'));
  afterAll(() => rm(folder, { recursive: true }));
  await symlink(join(import.meta.dirname, '../../node_modules'), join(folder, 'node_modules'), 'junction');

  async function file(name, content) {
    await writeFile(join(folder, name), content);
    return join(folder, name);
  }

  function run(args, env = {}, [command, ...flags] = [process.execPath]) {
    const program = [...flags, '--conditions=baton-source', join(import.meta.dirname, '../cli/baton-server.ts')];
    // The cache spares each later process from stripping the source's types again.
    const child = spawn(command, [...program, ...args], { cwd: folder, env: { ...env, NODE_COMPILE_CACHE: 'cache' } });
    const cli = { stdout: '', stderr: '', exited: once(child, 'close').then(([status]) => status) };
    child.on('close', () => (cli.hasExited = true));
    child.stdout.setEncoding('utf8').on('data', (text) => (cli.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (cli.stderr += text));
    const stop = (signal) => {
      child.kill(signal);
      return cli.exited;
    };
    const logs = (msg) =>
      cli.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line))
        .filter((line) => msg === undefined || line.msg === msg);
    onTestFinished(() => stop('SIGKILL'));
    onTestFailed(() => console.log(`baton-server wrote:\n${cli.stdout}${cli.stderr}`));
    return Object.assign(cli, { stop, logs, signal: (name) => child.kill(name) });
  }

  async function start(...how) {
    const cli = run(...how);
    await firstLine(cli);
    expect(cli.logs()[0]?.msg, cli.stderr).toBe('listening');
    const { url } = cli.logs()[0];
    const get = (path) => fetch(url.replace('ws', 'http') + path);
    const metric = async (name) =>
      Number(new RegExp(`^baton_${name} (.*)`, 'm').exec(await (await get('/metrics')).text())[1]);
    return Object.assign(cli, { url, get, metric });
  }

  return { folder, file, run, start };
}
