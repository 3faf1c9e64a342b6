// It lives here because the playground is the one project that has both servers and both clients.
import { createServer as createHttpServer } from 'node:http';
import { createTransport, GameRuntime } from '@batonkit/core';
import * as colyseus from '@batonkit/transport-colyseus';
import { createRoomClass, RelayRoom } from '@batonkit/transport-colyseus/server';
import * as ws from '@batonkit/transport-ws';
import { createServer } from '@batonkit/transport-ws/server';
import { defineTurnGame } from '@batonkit/turns';
import { Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { addressOf, HOST, listen } from './http.ts';

const game = defineTurnGame({
  players: { min: 2, max: 4 },
  setup: () => ({}),
  moves: {
    draw: { anyTime: true, apply: (_, { endGame }) => endGame() },
    close: { anyTime: true, apply: (_, { end, setLocked }) => [setLocked(false), end()] },
  },
});

const [wsHttp, colyseusHttp] = [createHttpServer(), createHttpServer()];
const wsServers = [
  await createServer({ server: wsHttp, path: '/relay' }),
  await createServer({ server: wsHttp, path: '/host', game }),
];
const wsUrl = `ws://${await listen(wsHttp)}`;
const transport = new WebSocketTransport({ server: colyseusHttp });
const colyseusServer = new Server({ transport, greet: false, gracefullyShutdown: false });
colyseusServer.define('baton', RelayRoom).filterBy(['code']);
colyseusServer.define('host', createRoomClass({ game })).filterBy(['code']);
await colyseusServer.listen(0, HOST);
const colyseusUrl = `ws://${addressOf(colyseusHttp)}`;

afterAll(async () => {
  await Promise.all([...wsServers.map((server) => server.close()), colyseusServer.gracefullyShutdown(false)]);
  wsHttp.close();
});

test.each([
  ['a ws relay', ws, ws.ws, { url: `${wsUrl}/relay` }],
  ['a ws host', ws, ws.ws, { url: `${wsUrl}/host` }],
  ['a Colyseus relay', colyseus, colyseus.colyseus, { url: colyseusUrl }],
  ['a Colyseus host', colyseus, colyseus.colyseus, { url: colyseusUrl, roomName: 'host' }],
])('the lobby of %s passes over a match that is locked or has ended', async (_, lobby, provider, address) => {
  const roomId = await lobby.quickMatch(address);
  async function join() {
    const runtime = new GameRuntime(game, createTransport({ type: provider.type, roomId, ...address }, [provider]));
    onTestFinished(() => runtime.destroy());
    await runtime.ready;
    return runtime;
  }
  const isListed = () =>
    expect.poll(async () => (await lobby.listRooms(address)).some((room) => room.roomId === roomId), {
      timeout: 10_000,
    });
  const [first, second, third] = [await join(), await join(), await join()];
  await isListed().toBe(true);

  await first.submitAction('start');
  await isListed().toBe(false);
  await expect(join()).rejects.toMatchObject({ code: 'room-locked' });
  await first.leave();
  expect(await lobby.quickMatch(address)).not.toBe(roomId);

  await second.submitAction('draw');
  await isListed().toBe(true);
  expect(await lobby.quickMatch(address)).toBe(roomId);

  await Promise.all([second, third].map((runtime) => runtime.submitAction('playAgain')));
  await second.submitAction('close');
  await isListed().toBe(false);
});
