import { once } from 'node:events';
import { createServer, type Server as HttpServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { Server } from 'node:net';
import type { Duplex } from 'node:stream';
import { Server as TlsServer } from 'node:tls';
import { BatonError } from '@batonkit/core';
import { NOT_A_PAGE } from '../service/socket.ts';

/** An HTTP server's `upgrade` listener. */
export type UpgradeListener = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** Marks the listeners that only serve a path, so that the last of several can tell that nobody wants a request. */
const SERVES_PATH = Symbol.for('baton.servesPath');
type PathListener = UpgradeListener & { [SERVES_PATH]?: (request: IncomingMessage) => boolean };

const LISTEN_ADVICE: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use. Stop the program that has it, or choose another port',
  EACCES: 'this user may not use that port. Choose one above 1023',
  EADDRNOTAVAIL: "that is not one of this machine's addresses. Try 127.0.0.1, or 0.0.0.0 for all",
  ENOTFOUND: 'that host name is unknown. Try 127.0.0.1, or 0.0.0.0 for all',
};

/** Answers a request that is not for a WebSocket. */
export const explainUpgrade: RequestListener = (_, response) => {
  response.writeHead(426, { 'content-type': 'text/plain; charset=utf-8', upgrade: 'websocket' });
  response.end(NOT_A_PAGE);
};

/** An HTTP server that gives a request no longer to arrive than the handshake's deadline. */
export function createHttpServer(deadlineMs: number, onRequest: RequestListener): HttpServer {
  const timeout = Math.ceil(deadlineMs);
  const connectionsCheckingInterval = Math.min(timeout, 1000);
  return createServer({ headersTimeout: timeout, requestTimeout: timeout, connectionsCheckingInterval }, onRequest);
}

/** Starts listening. Throws `listen-failed`. */
export async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    const advice = LISTEN_ADVICE[code] ?? message;
    throw new BatonError('listen-failed', `Could not listen on ${host}:${port}: ${advice}.`, { cause });
  }
}

/** Stops listening, and drops the plain HTTP connections. */
export async function stopListening(server: HttpServer): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeAllConnections();
  await closed;
}

/** Hands over the upgrades on `path`, or all of them, and returns the way to stop. */
export function routeUpgrades(server: Server, path: string | undefined, onUpgrade: UpgradeListener): () => void {
  const serves = ({ url = '' }: IncomingMessage): boolean =>
    path === undefined || normalizePath(url.split('?')[0]) === normalizePath(path);
  const listener: PathListener = (request, socket, head) => {
    const listeners = server.listeners('upgrade') as PathListener[];
    if (serves(request)) onUpgrade(request, socket, head);
    // Node leaves an upgrade that nobody takes open for ever.
    else if (listeners.at(-1) === listener && listeners.every((other) => other[SERVES_PATH]?.(request) === false)) {
      socket.on('error', () => {});
      socket.end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n', () => socket.destroy());
    }
  };
  listener[SERVES_PATH] = serves;
  server.on('upgrade', listener);
  return () => server.off('upgrade', listener);
}

/** How a client on this machine reaches the server. Empty unless it is listening on a TCP port. */
export function urlOf(server: Server, path = ''): string {
  const bound = server.address();
  if (!bound || typeof bound === 'string') return '';
  const { address, family, port } = bound;
  const host = address === '0.0.0.0' || address === '::' ? '127.0.0.1' : family === 'IPv6' ? `[${address}]` : address;
  return `${server instanceof TlsServer ? 'wss' : 'ws'}://${host}:${port}${normalizePath(path)}`;
}

/** With a leading slash and no trailing one. The root is empty. */
function normalizePath(path: string): string {
  return path
    .trim()
    .split('/')
    .filter(Boolean)
    .map((step) => `/${step}`)
    .join('');
}
