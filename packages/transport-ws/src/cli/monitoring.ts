import type { RequestListener, ServerResponse } from 'node:http';
import { collectDefaultMetrics, Registry } from 'prom-client';
import type { Server } from '../server/create-server.ts';
import { explainUpgrade } from '../server/http.ts';

/** What the monitoring routes report on. */
export interface Monitored extends Pick<Server, 'isReady' | 'getMetrics'> {
  isDraining(): boolean;
  /** Whether it has stopped its matches, and is storing them. */
  isClosing(): boolean;
}

/** Serves `/healthz`, `/readyz` and `/metrics`. Figures are read when scraped, so messages pay nothing for them. */
export function monitoringRoutes(server: Monitored): RequestListener {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  return (request, response) => {
    const path = request.url?.split('?')[0].replace(/\/$/, '');
    if (path === '/healthz') {
      // It stays 200 while the store is down: a restart would lose the only whole copies of the matches.
      if (server.isClosing()) reply(response, 503, 'draining\n');
      else reply(response, 200, 'ok\n');
    } else if (path === '/readyz') {
      void server.isReady().then((isReady) => {
        if (isReady) reply(response, 200, 'ok\n');
        else reply(response, 503, server.isDraining() ? 'draining\n' : 'the store takes no writes\n');
      });
    } else if (path === '/metrics') {
      registry.metrics().then(
        (text) => reply(response, 200, `${text}\n${server.getMetrics()}`, registry.contentType),
        () => reply(response, 500, 'Could not collect the metrics.\n'),
      );
    } else explainUpgrade(request, response);
  };
}

function reply(response: ServerResponse, status: number, body: string, type = 'text/plain; charset=utf-8'): void {
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
}
