import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir, tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { lock } from 'proper-lockfile';

interface Program {
  /** The environment variable that names the executable, and overrides the search. */
  setting: string;
  commands: string[];
  /** Where it is installed on systems that leave it off PATH. */
  paths?: string[];
  aptPackage?: string;
  /** For a program that npm has, with its version. It is kept out of the workspace, whose installs it would double. */
  npmPackage?: string;
  /** The service that Debian's package enables. */
  service?: string;
}

const windowsRoots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);

const npmFolder = (npmPackage: string): string => join(homedir(), '.cache', 'baton-programs', npmPackage);

/** A program whose executable comes in an npm package for each platform. One on PATH is of an unknown version. */
function fromNpm(setting: string, npmPackage: string, executable: string): Program {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const paths = [join(npmFolder(npmPackage), 'node_modules', executable + suffix)];
  return { setting, commands: [], paths, npmPackage };
}

const bunTarget = `${process.platform}-${process.arch}`.replace('win32', 'windows').replace('arm64', 'aarch64');
const denoTarget = `${process.platform}-${process.arch}${process.platform === 'linux' ? '-glibc' : ''}`;

const programs = {
  chromium: {
    setting: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    paths: [
      '/opt/google/chrome/chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...windowsRoots.map((root) => join(root, 'Google', 'Chrome', 'Application', 'chrome.exe')),
    ],
    aptPackage: 'chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    paths: [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windowsRoots.map((root) => join(root, 'Mozilla Firefox', 'firefox.exe')),
    ],
    aptPackage: 'firefox-esr',
  },
  WebKitWebDriver: { setting: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'], aptPackage: 'webkit2gtk-driver' },
  Xvfb: { setting: 'XVFB_PATH', commands: ['Xvfb'], aptPackage: 'xvfb' },
  'redis-server': {
    setting: 'REDIS_SERVER_PATH',
    commands: ['redis-server'],
    aptPackage: 'redis-server',
    service: 'redis-server',
  },
  turnserver: { setting: 'TURNSERVER_PATH', commands: ['turnserver'], aptPackage: 'coturn', service: 'coturn' },
  nginx: { setting: 'NGINX_PATH', commands: ['nginx'], aptPackage: 'nginx-light', service: 'nginx' },
  bun: fromNpm('BUN_PATH', 'bun@1.4.4', `@oven/bun-${bunTarget}/bin/bun`),
  deno: fromNpm('DENO_PATH', 'deno@2.9.6', `@deno/${denoTarget}/deno`),
  ip: { setting: 'IP_PATH', commands: ['ip'], aptPackage: 'iproute2' },
  nft: { setting: 'NFT_PATH', commands: ['nft'], aptPackage: 'nftables' },
} satisfies Record<string, Program>;

/** The programs that tests can ask for. */
export type ProgramName = keyof typeof programs;

const usualFolders = ['/usr/bin', '/usr/sbin', '/sbin', '/usr/local/bin', '/opt/homebrew/bin', '/snap/bin'];

/** Whether this process may install packages and make network namespaces. */
export const isLinuxRoot: boolean = process.platform === 'linux' && process.getuid?.() === 0;

/**
 * The path of a program, installed first if need be. If it cannot be had, this says why and gives `undefined`,
 * for `describe.skipIf(!path)`. Under CI it throws instead.
 */
export async function requireProgram(name: ProgramName): Promise<string | undefined> {
  try {
    return await programPath(name);
  } catch (error) {
    cannotRun((error as Error).message);
    return undefined;
  }
}

/** Says why some tests are about to be skipped. Under CI that is a failure, so it throws. */
export function cannotRun(reason: string): void {
  if (process.env.CI) throw new Error(`Tests cannot run, and CI skips none: ${reason}`);
  console.warn(`Skipping some tests: ${reason}`);
}

/** The path of a program, installed first if need be. Throws if it cannot be had. */
export async function programPath(name: ProgramName): Promise<string> {
  const found = await findProgram(name);
  if (found) return found;

  // Installing blocks the event loop, so the lock cannot be refreshed: it goes stale only after the longest install.
  const release = await lock(join(tmpdir(), 'baton-install'), {
    realpath: false,
    stale: 15 * 60_000,
    retries: { retries: 1_000, factor: 1, minTimeout: 1_000 },
  });
  try {
    if (!(await findProgram(name))) install(name);
  } finally {
    await release();
  }

  const installed = await findProgram(name);
  if (installed) return installed;
  throw new Error(`${name} was not found and could not be installed. Install it, or set ${programs[name].setting}.`);
}

async function findProgram(name: ProgramName): Promise<string | undefined> {
  const { setting, commands, paths = [] }: Program = programs[name];
  const chosen = process.env[setting];
  if (chosen) {
    if (isExecutable(chosen)) return chosen;
    throw new Error(`${setting} is "${chosen}", which is not an executable. Correct it or unset it.`);
  }
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...usualFolders];
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command + suffix)));
  const found = [...onPath, ...paths].find(isExecutable);
  if (found || name !== 'chromium') return found;
  const { chromium } = await import('playwright-core');
  return [chromium.executablePath()].find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function install(name: ProgramName): void {
  const { npmPackage, aptPackage, service }: Program = programs[name];
  if (npmPackage) {
    console.log(`Installing ${npmPackage} with npm, because the tests need it.`);
    run('npm', [
      'install',
      '--prefix',
      npmFolder(npmPackage),
      '--ignore-scripts',
      '--no-audit',
      '--no-fund',
      npmPackage,
    ]);
  } else if (aptPackage && isLinuxRoot && existsSync('/etc/debian_version')) {
    installWithApt(aptPackage, service);
  } else if (name === 'chromium') {
    console.log('No Chrome or Chromium was found. Downloading Chromium with Playwright.');
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
    run(process.execPath, [join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium']);
  }
}

function installWithApt(aptPackage: string, service: string | undefined): void {
  console.log(`Installing ${aptPackage} with apt, because the tests need it.`);
  // Debian starts a service when its package is installed, unless this script forbids it.
  const policy = '/usr/sbin/policy-rc.d';
  const hadPolicy = existsSync(policy);
  if (!hadPolicy) writeFileSync(policy, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  try {
    run('apt-get', ['update', '-qq']);
    run('apt-get', ['install', '-qq', '-y', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300', aptPackage]);
    if (service) run('update-rc.d', [service, 'disable']);
  } finally {
    if (!hadPolicy) rmSync(policy);
  }
}

function run(command: string, args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'], env });
}
