import type { RequestListener } from 'node:http';
import {
  Admission,
  type DrainOptions,
  emptyStats,
  formatMetrics,
  Lobby,
  nodePlatform,
  type ServerRooms,
  unstoredError,
  Waker,
  waitForMatches,
} from '@baton-internal/server-kit';
import { createService } from '../service/service.ts';
import type { ServerStats } from '../service/stats.ts';
import { nodeFraming } from './frames.ts';
import { createHttpServer, explainUpgrade, listen, routeUpgrades, stopListening, urlOf } from './http.ts';
import { parseServerOptions, type ServerOptions } from './options.ts';
import { Upgrader } from './upgrader.ts';

/** A running relay or dedicated server. */
export interface Server {
  /** For a client on this machine, such as `ws://127.0.0.1:8080`. Empty until a shared HTTP server listens. */
  readonly url: string;
  /** The matches of a dedicated server, for its own code. */
  readonly rooms: ServerRooms;
  /** Its load now, and its totals so far. */
  getStats(): ServerStats;
  /** The same figures in Prometheus's text format, for a `/metrics` route. */
  getMetrics(): string;
  /** Whether it should be sent new players: it is not draining, and its store takes writes. Never rejects. */
  isReady(): Promise<boolean>;
  /** Opens no more rooms, waits up to `timeoutMs` for the matches to end, then closes as `close` does. */
  drain(options?: DrainOptions): Promise<void>;
  /**
   * Refuses newcomers, stores every match, then closes the connections, whose clients start to redial.
   * Safe to call twice. Rejects with `store-failed`, after closing all the same, if a match could not be stored.
   */
  close(): Promise<void>;
}

/** Starts a relay or, given a `game`, a dedicated server. Rejects with `invalid-config` or `listen-failed`. */
export function createServer(options: ServerOptions = {}): Promise<Server> {
  return startServer(options, explainUpgrade);
}

/** `createServer`, with a say in how its own HTTP server answers plain requests. */
export async function startServer(options: ServerOptions, onRequest: RequestListener): Promise<Server> {
  const { port, host, server: shared, path, silenceTimeoutMs, hosting } = parseServerOptions(options);
  const admission = new Admission(options);
  const { limits, logger } = admission;
  const http = shared ?? createHttpServer(limits.handshakeTimeoutMs, onRequest);
  if (!shared) {
    await listen(http, port, host);
    // Such as running out of file descriptors. The connections that are open can go on.
    http.on('error', (error) => logger.error({ err: error }, 'could not accept a connection'));
  }
  const service = createService(admission, hosting, nodeFraming, nodePlatform);
  const { rooms } = service;
  const { totals } = service.context;
  const upgrader = new Upgrader(service, new Lobby(rooms, admission, hosting?.game.maxPlayers), silenceTimeoutMs);
  const stopRouting = routeUpgrades(http, path, (request, socket, head) => upgrader.upgrade(request, socket, head));
  const waker = service.hosting && new Waker(service.hosting, (roomId) => rooms.wake(roomId));
  let url = urlOf(http, path);
  let closing: Promise<void> | undefined;

  async function shutDown(): Promise<void> {
    waker?.stop();
    upgrader.shut();
    const faults = await rooms.drain();
    // The port is held until the matches are stored, so that a successor on it cannot load them too early.
    stopRouting();
    await Promise.all([upgrader.clear(), shared ? undefined : stopListening(http)]);
    await hosting?.store?.close?.();
    if (faults.length > 0) throw unstoredError(faults.length, faults[0]);
  }

  function close(): Promise<void> {
    closing ??= shutDown();
    return closing;
  }

  const getStats = (): ServerStats => ({
    rooms: rooms.size,
    connections: upgrader.size,
    ...totals,
    refusals: { ...totals.refusals },
    ...(service.hosting?.getStats() ?? emptyStats()),
  });

  return {
    get url() {
      url ||= urlOf(http, path);
      return url;
    },
    rooms: rooms.handles,
    getStats,
    getMetrics: () => formatMetrics(getStats()),
    isReady: async () => !rooms.isDraining && ((await service.hosting?.isStoreReady()) ?? true),
    async drain(drainOptions) {
      const ended = waitForMatches(() => closing !== undefined || !rooms.isBusy, drainOptions);
      rooms.isDraining = true;
      waker?.stop();
      await ended;
      await close();
    },
    close,
  };
}
