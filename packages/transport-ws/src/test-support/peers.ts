import { once } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { WebSocketTransport } from '../index.ts';
import { PROTOCOL_VERSION } from '../protocol.ts';
import { createServer } from '../server.ts';

/** Waits for an assertion to hold. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 20_000, interval: 5 });

/** A server that closes with the test. */
export async function serve(options = {}) {
  const server = await createServer(options);
  onTestFinished(() => server.close().catch(() => {}));
  return server;
}

/** A connected transport, with all that it has reported. */
export async function join(url, config = {}) {
  const transport = new WebSocketTransport({ url, roomId: 'room', ...config });
  const peer = { transport, messages: [], errors: [], statuses: [], leaves: [] };
  transport.onMessage((data, from) => peer.messages.push({ data, from }));
  transport.onError((error) => peer.errors.push(error.code));
  transport.onStatus((status) => peer.statuses.push(status));
  transport.onPeerLeave((peerId) => peer.leaves.push(peerId));
  onTestFinished(() => transport.disconnect());
  await transport.connect();
  return peer;
}

/** A bare socket, for what the real client would never send. */
export async function dial(url, { subprotocol = [], ...options } = {}) {
  const socket = new WebSocket(url, subprotocol, options);
  const client = { socket, notices: [], data: [], closed: once(socket, 'close').then(([code]) => code, String) };
  socket.on('message', (message, isBinary) => {
    if (isBinary) client.data.push(message);
    else client.notices.push(JSON.parse(message));
  });
  onTestFinished(() => socket.terminate());
  await once(socket, 'open');
  return client;
}

/** A bare socket that has asked to join. `answer` is the server's first notice. */
export async function dialAndJoin(url, request = {}, options = {}) {
  const client = await dial(url, options);
  client.socket.send(JSON.stringify({ protocol: PROTOCOL_VERSION, type: 'join', roomId: 'room', ...request }));
  if (client.notices.length === 0) await once(client.socket, 'message');
  return Object.assign(client, { answer: client.notices[0] });
}

/** Resolves once the server has handled all that the peer has sent, and the peer all that was sent to it before. */
export const roundTrip = ({ transport }) => new Promise((resolve) => transport.pingRelay(resolve));
