import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { ListenOptions, LocalServer } from './local-server.ts';

const html = '<!doctype html><link rel="icon" href="data:,"><script src="/page.js"></script>';

/** Bundles a script for the browser, from workspace source, and serves a blank page that runs it. */
export async function servePage(
  entry: URL,
  { port = 0, host = '127.0.0.1' }: ListenOptions = {},
): Promise<LocalServer> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    conditions: ['baton-source', 'module'],
  });
  const server = createServer((request, response) => {
    const isScript = request.url === '/page.js';
    response.setHeader('content-type', `${isScript ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    response.end(isScript ? outputFiles[0].contents : html);
  }).listen(port, host);
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  return {
    url: `http://${host}:${address.port}/`,
    port: address.port,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(() => resolve()));
    },
  };
}
