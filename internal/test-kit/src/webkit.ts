import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, isListening } from './ports.ts';
import { programPath } from './programs.ts';

/** WebKitGTK's one window. */
export interface WebKitPage {
  goto(url: string): Promise<void>;
  /** Runs an expression, or a function with no arguments, and gives its awaited result. */
  evaluate(script: string | (() => unknown)): Promise<unknown>;
  /** Ends the browser. Safe to call twice. */
  close(): Promise<void>;
}

/** Starts WebKitGTK on a virtual display, and drives it through WebDriver. Linux only. */
export async function launchWebKit(): Promise<WebKitPage> {
  const display = spawn(await programPath('Xvfb'), ['-displayfd', '3', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(display.stdio[3] as Readable, 'data');
  const port = await freePort();
  const driver = spawn(await programPath('WebKitWebDriver'), [`--port=${port}`], {
    env: { ...process.env, DISPLAY: `:${Number(`${number}`)}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
    stdio: 'ignore',
  });

  async function call(method: string, path: string, body?: object): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, { method, body: JSON.stringify(body) });
    const { value } = (await response.json()) as { value: unknown };
    if (!response.ok) throw new Error(`WebKit's driver refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }
  const stop = (): void => {
    for (const child of [driver, display]) child.kill();
  };
  process.once('exit', stop);

  while (driver.exitCode === null && !(await isListening('127.0.0.1', port))) await sleep(50);
  const { sessionId } = (await call('POST', '', { capabilities: {} })) as { sessionId: string };
  return {
    async goto(url) {
      await call('POST', `/${sessionId}/url`, { url });
    },
    async evaluate(script) {
      const expression = typeof script === 'string' ? script : `(${script})()`;
      // Through JSON, since WebDriver turns `undefined` into null.
      const body = { script: `return (async () => JSON.stringify({ result: await ${expression} }))()`, args: [] };
      return JSON.parse((await call('POST', `/${sessionId}/execute/sync`, body)) as string).result;
    },
    async close() {
      await call('DELETE', `/${sessionId}`).catch(() => {});
      process.off('exit', stop);
      stop();
    },
  };
}
