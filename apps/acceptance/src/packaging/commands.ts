import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { withNetwork } from '@baton-internal/test-kit';

/** A program and its arguments. */
export type Command = readonly [string, ...string[]];

/** A program that runs until it is stopped. */
export interface Running {
  /** All that it has printed so far. */
  readonly output: string;
  stop(): Promise<void>;
}

const isWindows = process.platform === 'win32';

function holdsToolchainNode(folder: string): boolean {
  const node = join(folder, isWindows ? 'node.exe' : 'node');
  return existsSync(node) && realpathSync(node) === realpathSync(process.execPath);
}

/** The environment of a user's own shell: the machine's Node is first, and nothing leaks in from the test run. */
function userEnvironment(): NodeJS.ProcessEnv {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = [...folders.filter((folder) => !holdsToolchainNode(folder)), ...folders.filter(holdsToolchainNode)];
  const leaks =
    /^(PATH$|NODE_(ENV|OPTIONS|PATH)$|VITEST|FORCE_COLOR|npm_(package|lifecycle)_|npm_config_local_prefix)/i;
  const kept = Object.entries(process.env).filter(([name]) => !leaks.test(name));
  return { ...Object.fromEntries(kept), PATH: path.join(delimiter) };
}

/** Runs a command as a user would, and gives what it printed. If it fails, the error holds all its output. */
export function run([program, ...args]: Command, cwd: string): Promise<string> {
  // On Windows, npm and pnpm are batch files.
  const options = { cwd, env: userEnvironment(), shell: isWindows && /^p?npm$/.test(program) };
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (error, stdout, stderr) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout + stderr);
    });
  });
}

/** Runs `npm install` in `project`, on the machine's own network, since it needs the registry. */
export function npmInstall(project: string, specs: string[] = []): Promise<string> {
  const flags = ['--strict-peer-deps', '--prefer-offline', '--no-audit', '--no-fund'];
  return run(withNetwork(['npm', 'install', ...flags, ...specs]), project);
}

/** Starts a script on the machine's own Node, which is not the one that the toolchain brings. */
export function startNode(args: string[], cwd: string, variables: NodeJS.ProcessEnv = {}): Running {
  const child = spawn('node', args, { cwd, env: { ...userEnvironment(), ...variables } });
  const closed = once(child, 'close');
  const running = {
    output: '',
    async stop(): Promise<void> {
      child.kill('SIGKILL');
      await closed;
    },
  };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (running.output += text));
  return running;
}
