import { createServer as createHttpServer } from 'node:http';
import { startSignalling } from '@baton-internal/test-kit/signalling';
import { createRoomClass, RelayRoom } from '@batonkit/transport-colyseus/server';
import { createServer } from '@batonkit/transport-ws/server';
import { Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { arena } from '../games/arena/rules.ts';
import { cards } from '../games/cards/rules.ts';
import { loadEngine } from '../games/football/physics.ts';
import { football } from '../games/football/rules.ts';
import { swarm } from '../games/swarm/rules.ts';
import { addressOf, HOST, listen } from './http.ts';

/** The same rule files that the page runs when a player hosts. */
const GAMES = { arena, football, cards, swarm };

/** Starts every server on a free port. Resolves to their addresses, as the settings that the site is built with. */
export async function startGameServers(): Promise<Record<string, string>> {
  await loadEngine();
  const [ws, colyseus, peerjs, nostr] = await Promise.all([
    startWebSocketServers(),
    startColyseus(),
    startSignalling('peerjs', { host: HOST }),
    startSignalling('nostr', { host: HOST }),
  ]);
  return {
    VITE_WS_URL: `${ws}/relay`,
    VITE_WS_HOST_URL: `${ws}/host/{game}`,
    VITE_COLYSEUS_URL: colyseus,
    VITE_PEERJS_URL: peerjs.url,
    VITE_NOSTR_URLS: nostr.url,
  };
}

/** The relay and a dedicated host for each game, on one port. */
async function startWebSocketServers(): Promise<string> {
  const server = createHttpServer((_, response) => response.writeHead(426).end('This port takes WebSockets only.'));
  await createServer({ server, path: '/relay' });
  for (const [id, game] of Object.entries(GAMES)) await createServer({ server, path: `/host/${id}`, game });
  return `ws://${await listen(server)}`;
}

/** The relay room, and a game room for each game. */
async function startColyseus(): Promise<string> {
  const server = createHttpServer();
  const colyseus = new Server({
    transport: new WebSocketTransport({ server }),
    greet: false,
    gracefullyShutdown: false,
  });
  colyseus.define('baton', RelayRoom).filterBy(['code']);
  for (const [id, game] of Object.entries(GAMES)) colyseus.define(id, createRoomClass({ game })).filterBy(['code']);
  await colyseus.listen(0, HOST);
  return `ws://${addressOf(server)}`;
}
