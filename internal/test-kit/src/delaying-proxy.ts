import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { LocalServer } from './local-server.ts';

/** How far away a proxy puts its server. */
export interface Distance {
  /** The delay each way. */
  oneWayMs?: number;
  /** The wait before a new connection carries anything. Default: two round trips, as TCP and TLS take. */
  setUpMs?: number;
}

/** A TCP proxy on loopback. */
export interface DelayingProxy extends LocalServer {
  /** How many connections it has been asked for. */
  readonly connections: number;
  /** Ends every connection and refuses new ones. The server can be left believing that they are still open. */
  cut(options?: { serverNotices?: boolean }): void;
  /** Takes connections again. */
  mend(): void;
}

/** Carries connections to a local server, late. Its `url` is the server's, with the proxy's port. */
export async function startDelayingProxy(serverUrl: string, distance: Distance = {}): Promise<DelayingProxy> {
  const { oneWayMs = 0, setUpMs = 4 * oneWayMs } = distance;
  const serverPort = Number(new URL(serverUrl).port);
  const pairs: { client: Socket; upstream: Socket }[] = [];
  let isUp = true;
  let connections = 0;

  /** Timers of one length fire in order, so the bytes stay in order. */
  function carry(from: Socket, to: Socket): void {
    from.on('data', (chunk) => setTimeout(() => to.writable && to.write(chunk), oneWayMs));
    from.on('close', () => setTimeout(() => to.end(), oneWayMs));
  }

  const server = createServer({ noDelay: true }, (client) => {
    connections++;
    if (!isUp) return void client.destroy();
    const upstream = connect({ port: serverPort, host: '127.0.0.1', noDelay: true });
    for (const socket of [client, upstream]) socket.on('error', () => {});
    pairs.push({ client, upstream });
    carry(upstream, client);
    setTimeout(() => (client.destroyed ? upstream.destroy() : carry(client, upstream)), setUpMs);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;

  const cut: DelayingProxy['cut'] = ({ serverNotices = true } = {}) => {
    isUp = false;
    for (const { client, upstream } of pairs) {
      client.removeAllListeners('close').destroy();
      if (serverNotices) upstream.destroy();
    }
  };
  return {
    url: serverUrl.replace(`:${serverPort}`, `:${port}`),
    port,
    get connections() {
      return connections;
    },
    cut,
    mend() {
      isUp = true;
    },
    async close() {
      cut();
      server.close();
    },
  };
}
