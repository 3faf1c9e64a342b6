import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { ListenOptions, LocalServer } from './local-server.ts';

const BLANK_PAGE = '<!doctype html><link rel="icon" href="data:,"><script src="/page.js"></script>';

/** Bundles a script for the browser, from workspace source, and serves a blank page that runs it. */
export async function servePage(entry: URL, options?: ListenOptions): Promise<LocalServer> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    conditions: ['baton-source', 'module'],
  });
  return serveHtml(BLANK_PAGE, { '/page.js': outputFiles[0].contents }, options);
}

/** Serves each script at its path, as it is, and `html` at every other path. */
export async function serveHtml(
  html: string,
  scripts: Record<string, Uint8Array>,
  { port = 0, host = '127.0.0.1' }: ListenOptions = {},
): Promise<LocalServer> {
  const server = createServer((request, response) => {
    const script = scripts[request.url ?? ''];
    response.setHeader('content-type', `${script ? 'text/javascript' : 'text/html'}; charset=utf-8`);
    response.end(script ?? html);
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
