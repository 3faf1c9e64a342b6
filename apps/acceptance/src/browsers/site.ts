import { type LocalServer, servePage, startSignalling } from '@baton-internal/test-kit';
import type { RuntimeOptions, TransportConfig } from '@batonkit/core';
import { createServer } from '@batonkit/transport-ws/server';
import { afterAll, beforeAll } from 'vitest';

/** The transports that these tests play on. */
export type TransportType = 'ws' | 'peerjs' | 'trystero';

/** The game's page, and a server for each transport. */
export interface Site {
  url: string;
  /** The address of each transport's server. */
  servers: Record<TransportType, string>;
  /** A config for a new room. It has no STUN or TURN server. */
  newRoom(type: TransportType, serverUrl?: string): TransportConfig;
}

/** A page of Playwright's or of Puppeteer's. */
interface AnyPage {
  evaluate(script: string): Promise<unknown>;
}

/** Keeps the site up for the enclosing suite. */
export function useSite(): Site {
  let running: Pick<LocalServer, 'url' | 'close'>[] = [];
  const site: Site = {
    url: '',
    servers: { ws: '', peerjs: '', trystero: '' },
    newRoom(type, url = site.servers[type]) {
      const fields = {
        ws: { url },
        peerjs: { url, iceServers: [] },
        trystero: { relayUrls: [url], appId: 'tests', iceServers: [] },
      };
      return { type, roomId: crypto.randomUUID(), ...fields[type] };
    },
  };
  beforeAll(async () => {
    running = await Promise.all([
      servePage(new URL('./page.ts', import.meta.url)),
      createServer({ host: '127.0.0.1', port: 0 }),
      startSignalling('peerjs'),
      startSignalling('nostr'),
    ]);
    const [url, ws, peerjs, trystero] = running.map((server) => server.url);
    Object.assign(site, { url, servers: { ws, peerjs, trystero } });
  });
  afterAll(() => Promise.all(running.map((server) => server.close())));
  return site;
}

/** Joins a match from a page. Gives the error, if there is one. On a busy machine, a pause does not pass for a crash. */
export function play(page: AnyPage, config: object, options?: RuntimeOptions): Promise<unknown> {
  const settings = { hostTimeoutMs: 10_000, ...options };
  return page.evaluate(`gamePage.play(${JSON.stringify(config)}, ${JSON.stringify(settings)})`);
}

/** The config, for a peer that knows the room to be new and need not listen for others. */
export function asFirst(config: TransportConfig): TransportConfig {
  return config.type === 'ws' ? config : { ...config, discoveryMs: 0 };
}
