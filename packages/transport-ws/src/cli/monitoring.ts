import type { RequestListener, ServerResponse } from 'node:http';
import { Counter, collectDefaultMetrics, Gauge, Registry } from 'prom-client';
import { explainUpgrade } from '../server/http.ts';
import type { ServerStats } from '../server/stats.ts';

type Figure = Exclude<keyof ServerStats, 'refusals'>;

const GAUGES: readonly [name: string, figure: Figure, help: string][] = [
  ['baton_rooms', 'rooms', 'Open rooms.'],
  ['baton_connections', 'connections', 'Open WebSockets.'],
];
const COUNTERS: typeof GAUGES = [
  ['baton_received_messages_total', 'messagesReceived', 'Messages from clients.'],
  ['baton_received_bytes_total', 'bytesReceived', 'Bytes of messages from clients.'],
  ['baton_sent_messages_total', 'messagesSent', 'Messages to clients.'],
  ['baton_sent_bytes_total', 'bytesSent', 'Bytes of frames to clients.'],
];

/** What the monitoring routes report on. */
export interface Monitored {
  isDraining(): boolean;
  getStats(): ServerStats;
}

/** Serves `/healthz` and `/metrics`. Figures are read when scraped, so messages pay nothing for them. */
export function monitoringRoutes(server: Monitored): RequestListener {
  const registry = createRegistry(server);
  return (request, response) => {
    const path = request.url?.split('?')[0].replace(/\/$/, '');
    if (path === '/healthz') {
      if (server.isDraining()) reply(response, 503, 'draining\n');
      else reply(response, 200, 'ok\n');
    } else if (path === '/metrics') {
      registry.metrics().then(
        (text) => reply(response, 200, text, registry.contentType),
        () => reply(response, 500, 'Could not collect the metrics.\n'),
      );
    } else explainUpgrade(request, response);
  };
}

function reply(response: ServerResponse, status: number, body: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
}

function createRegistry(server: Monitored): Registry {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  for (const [name, figure, help] of GAUGES) {
    new Gauge({
      name,
      help,
      registers,
      collect() {
        this.set(server.getStats()[figure]);
      },
    });
  }
  for (const [name, figure, help] of COUNTERS) {
    new Counter({
      name,
      help,
      registers,
      collect() {
        this.reset();
        this.inc(server.getStats()[figure]);
      },
    });
  }
  new Counter({
    name: 'baton_refusals_total',
    help: 'Error codes sent to clients.',
    labelNames: ['code'],
    registers,
    collect() {
      this.reset();
      for (const [code, count] of Object.entries(server.getStats().refusals)) this.inc({ code }, count);
    },
  });
  return registry;
}
