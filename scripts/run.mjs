// Installs the workspace, then runs one of its scripts. Needs only Node 20 and npm: pnpm comes
// through npx, and the install brings the Node version that the toolchain runs on.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const script = process.argv.slice(2);
const isWindows = process.platform === 'win32';
// npx, pnpm and the shells between them do not all pass a signal on. So a script that runs until it is stopped gets
// a process group of its own, and the whole group is signalled.
const hasOwnGroup = script[0] === 'serve' && !isWindows;
const STOP_TIMEOUT_MS = 5000;

/** @type {import('node:child_process').ChildProcess} */
let child;
let isStopping = false;

/**
 * On Windows npx needs a shell, which would split a path such as `../my game` in two.
 * @param {string} arg
 */
function quoteForShell(arg) {
  // A backslash at the end is doubled, or it would escape the closing quote.
  return isWindows && /[\s&|<>^()]/.test(arg) ? `"${arg.replace(/\\+$/, '$&$&')}"` : arg;
}

/** @param {string[]} args */
function pnpm(args) {
  // Without --prefer-offline, npx hangs on a machine that has lost its network.
  child = spawn('npx', ['-y', '--prefer-offline', packageManager, ...args.map(quoteForShell)], {
    cwd: root,
    stdio: 'inherit',
    shell: isWindows,
    detached: hasOwnGroup,
    env: {
      ...process.env,
      // npx and pnpm each replace INIT_CWD, and `create` takes its path from where the user is.
      BATON_CALLER_FOLDER: process.env.INIT_CWD ?? process.cwd(),
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      // SIGKILL cannot be passed on, so the servers watch this process themselves.
      ...(hasOwnGroup && { BATON_LAUNCHER_PID: String(process.pid) }),
    },
  });
  return new Promise((resolve) => child.on('close', (code) => resolve(code ?? 1)));
}

/**
 * Returns whether anything in the group is left to take the signal.
 * @param {NodeJS.Signals | 0} signal
 */
function signalGroup(signal) {
  try {
    return child.pid !== undefined && process.kill(-child.pid, signal);
  } catch {
    return false;
  }
}

async function stop() {
  if (isStopping) return;
  isStopping = true;
  signalGroup('SIGTERM');
  for (let waitedMs = 0; signalGroup(0) && waitedMs < STOP_TIMEOUT_MS; waitedMs += 50) await sleep(50);
  signalGroup('SIGKILL');
  process.exit(0);
}

if (hasOwnGroup) {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  // The start script uses `exec`, where the shell has it, so that npm's signals arrive here. npm may still be killed.
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop(), 50).unref();
}

const installCode = await pnpm(['install', '--frozen-lockfile']);
if (!isStopping) process.exitCode = installCode || (await pnpm(['run', ...script]));
