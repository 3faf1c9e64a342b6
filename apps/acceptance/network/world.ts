import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  launchBrowser,
  type Page,
  requireProgram,
  servePage,
  startSignalling,
  startTurn,
} from '@baton-internal/test-kit';
import type { TransportConfig } from '@batonkit/core';
import { createServer } from '@batonkit/transport-ws/server';
import { onTestFinished } from 'vitest';
import { Internet, Machine, type Nat, SERVER_ADDRESS } from './internet.ts';
import type { NetworkPage } from './page.ts';

declare global {
  var networkPage: NetworkPage;
}

/** The adapters that each scenario is run with. */
export const WEBRTC_TYPES = ['peerjs', 'trystero'] as const;

/** Closes something when the test ends. */
export async function own<T extends { close(): unknown }>(starting: T | Promise<T>): Promise<T> {
  const started = await starting;
  onTestFinished(async () => void (await started.close()));
  return started;
}

/** One test's internet, with every server on it, and a way to add players' computers. */
export async function startWorld() {
  const internet = await own(new Internet());
  const at = { host: SERVER_ADDRESS };
  const site = await own(servePage(new URL('./page.ts', import.meta.url), at));
  const turn = await own(startTurn(at));
  const relay = await own(createServer({ ...at, port: 0 }));
  const [peerServer, nostr] = [await own(startSignalling('peerjs', at)), await own(startSignalling('nostr', at))];
  const room = { roomId: 'K7QF2M' };
  const ice = { iceServers: [{ urls: turn.stunUrl }] };

  /** Every time and limit is left at its default. */
  const configs: Record<'ws' | (typeof WEBRTC_TYPES)[number], TransportConfig> = {
    ws: { type: 'ws', ...room, url: relay.url },
    peerjs: { type: 'peerjs', ...room, ...ice, url: peerServer.url },
    trystero: { type: 'trystero', ...room, ...ice, appId: 'network-tests', relayUrls: [nostr.url] },
  };

  /** A machine with its own Chromium, at the game's page. */
  async function addComputer(nat?: Nat): Promise<{ machine: Machine; page: Page }> {
    const machine = await own(Machine.start());
    if (nat) internet.plugBehind(machine, await own(Machine.start()), nat);
    else internet.plug(machine);
    const browser = await own(
      launchBrowser({
        executablePath: await launcherIn(machine),
        hosts: [SERVER_ADDRESS],
        args: [`--unsafely-treat-insecure-origin-as-secure=${new URL(site.url).origin}`],
      }),
    );
    const page = await browser.newPage();
    await page.goto(site.url);
    return { machine, page };
  }

  return { configs, turn, addComputer };
}

/** Joins a match from a page. Gives the error, if there is one. */
export function play(page: Page, ...args: Parameters<NetworkPage['play']>): ReturnType<NetworkPage['play']> {
  return page.evaluate((args) => networkPage.play(...args), args);
}

/** A script that starts Chromium inside a machine. */
async function launcherIn({ pid }: Machine): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'baton-machine-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const script = `#!/bin/sh\nexec nsenter --net=/proc/${pid}/ns/net '${await requireProgram('chromium')}' "$@"\n`;
  writeFileSync(join(folder, 'chromium'), script, { mode: 0o755 });
  return join(folder, 'chromium');
}
