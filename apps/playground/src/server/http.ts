import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

/** Resolves to `host:port`. Port 0 is any free one. */
export async function listen(server: Server, port = 0): Promise<string> {
  await once(server.listen(port, HOST), 'listening');
  return addressOf(server);
}

export function addressOf(server: Server): string {
  return `${HOST}:${(server.address() as AddressInfo).port}`;
}

/** Serves files and nothing else, as a static host would. */
export async function serveFolder(folder: string, port = 0): Promise<{ url: string; server: Server }> {
  const server = createServer(sirv(folder, { etag: true, maxAge: 0 }));
  return { url: `http://${await listen(server, port)}/`, server };
}
