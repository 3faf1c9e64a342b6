// Installs the workspace, then runs one of its scripts. Needs only Node 20 and npm: pnpm comes
// through npx, and the install brings the Node version that the toolchain runs on.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

/** @param {string[]} args */
function pnpm(args) {
  // Without --prefer-offline, npx hangs on a machine that has lost its network.
  const child = spawn('npx', ['-y', '--prefer-offline', packageManager, ...args], {
    cwd: root,
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
  });
  return new Promise((resolve) => child.on('close', (code) => resolve(code ?? 1)));
}

process.exitCode = (await pnpm(['install', '--frozen-lockfile'])) || (await pnpm(['run', ...process.argv.slice(2)]));
