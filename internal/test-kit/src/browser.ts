import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { programPath } from './programs.ts';

/** A whole Chromium: its main process and every child. */
export interface TestBrowser {
  /** Playwright's handle. */
  readonly browser: Browser;
  /** The main process, which leads the process group. */
  readonly pid: number;
  /** A page in a context of its own, able to use WebRTC on loopback. `page.context().newPage()` adds a sibling tab. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
  /** Ends every process with no goodbye, as a crash would. */
  kill(): void;
  /** Stops every process, leaving its sockets open, as a sleeping phone would. Not on Windows. */
  freeze(): void;
  /** Undoes `freeze`. */
  thaw(): void;
  /** Frees everything, even after `kill` or `freeze`. */
  close(): Promise<void>;
}

/** Changes to the usual launch. */
export interface LaunchOptions {
  /** More Chromium flags. */
  args?: string[];
  /** Addresses that pages may reach besides loopback: those of the test's own network namespaces. */
  hosts?: string[];
  /** Names that lead to 127.0.0.1, for a page that must not count as a secure context. */
  aliases?: string[];
  /** A program to run in place of Chromium, such as a script that starts it inside a network namespace. */
  executablePath?: string;
}

/** Chromium reads only the last such list, so this one replaces Playwright's. */
const disabledFeatures = [
  // These send multicast.
  'WebRtcHideLocalIpsWithMdns',
  'MediaRouter',
  // These call Google.
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // These start renderers that no test uses, and double the cost of a page.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'InitialWebUI',
  'SpareRendererForSitePerProcess',
  // Playwright needs these off.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
];

const quietFlags = [
  `--disable-features=${disabledFeatures.join(',')}`,
  '--allow-loopback-in-peer-connection',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

/** The flags that keep Chromium to loopback, and to the addresses that `options` adds. */
export function quietChromiumFlags(options: LaunchOptions = {}): string[] {
  const allowed = ['127.0.0.1', 'localhost', ...(options.hosts ?? [])].map((host) => `, EXCLUDE ${host}`).join('');
  const aliases = (options.aliases ?? []).map((name) => `MAP ${name} 127.0.0.1, `).join('');
  return [...quietFlags, `--host-resolver-rules=${aliases}MAP * ~NOTFOUND${allowed}`];
}

/** Starts headless Chromium, kept to loopback. Ask `requireProgram('chromium')` first, to skip where there is none. */
export async function launchBrowser(options: LaunchOptions = {}): Promise<TestBrowser> {
  const browser = await chromium.launch({
    executablePath: options.executablePath ?? (await programPath('chromium')),
    args: [...quietChromiumFlags(options), ...(options.args ?? [])],
  });
  const pid = await mainProcessId(browser);
  const signal = (name: NodeJS.Signals): void => {
    if (browser.isConnected()) process.kill(process.platform === 'win32' ? pid : -pid, name);
  };
  let state: 'running' | 'frozen' | 'killed' = 'running';
  const kill = (): void => {
    if (state !== 'killed') signal('SIGKILL');
    state = 'killed';
  };

  return {
    browser,
    pid,
    kill,
    async newPage({ permissions = [], ...contextOptions } = {}) {
      // Without a media permission, Chromium offers no 127.0.0.1 candidate.
      const context = await browser.newContext({ ...contextOptions, permissions: ['microphone', ...permissions] });
      return context.newPage();
    },
    freeze() {
      signal('SIGSTOP');
      state = 'frozen';
    },
    thaw() {
      signal('SIGCONT');
      state = 'running';
    },
    async close() {
      if (state === 'frozen') kill();
      await browser.close();
    },
  };
}

async function mainProcessId(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const main = processInfo.find(({ type }) => type === 'browser');
  if (!main) throw new Error('Chromium did not report its process id.');
  return main.id;
}
