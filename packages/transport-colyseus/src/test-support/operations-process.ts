// A Colyseus server for a game with accounts. A test runs its server code by sending it the text of a function.
import { matchMaker, Server } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { codeOf } from '../server/compat.ts';
import { createRoomClass, RelayRoom, redisStore } from '../server.ts';
import { game } from './game.ts';

const { port, redisUrl } = JSON.parse(process.argv[2]);
const app = {
  results: [],
  logs: [],
  isAuthDown: false,
  isBankDown: false,
  countListings: async (code) => (await matchMaker.query({})).filter((listing) => codeOf(listing) === code).length,
  countClients: () => matchMaker.stats.local.ccu,
};
const log = (fields, message) => app.logs.push(`${fields.roomId}: ${message}`);

app.GameRoom = class extends (
  createRoomClass({
    game,
    store: redisStore({ url: redisUrl }),
    runtime: { reconnectGraceMs: Infinity },
    confirmWhenStored: true,
    stallTimeoutMs: 1000,
    logger: { info: log, warn: log, error: log },
    authenticate({ token }) {
      if (app.isAuthDown) throw new Error('the database is down');
      return token && { name: token };
    },
    seatKey: ({ name }) => name,
    onMatchEnd(outcome, { id, roomId }) {
      app.results.push({ outcome, id, roomId });
      if (app.isBankDown) throw new Error('the bank is closed');
    },
  })
) {};

const server = new Server({
  transport: new WebSocketTransport(),
  greet: false,
  presence: new RedisPresence(redisUrl),
  driver: new RedisDriver(redisUrl),
  publicAddress: `127.0.0.1:${port}`,
});
server.define('baton', app.GameRoom).filterBy(['code']);
server.define('relay', RelayRoom).filterBy(['code']);
server.onBeforeShutdown(() => app.GameRoom.drain({ timeoutMs: 0 }));
await server.listen(port, '127.0.0.1');

process.on('message', async ({ code: [source, ...args] }) => {
  const run = async () => new Function(`return ${source}`)()(app, ...args);
  process.send({ reply: { value: await run().catch((error) => ({ failed: error.code ?? error.stack })) } });
});
process.on('disconnect', () => process.exit());
process.send({ reply: 'listening' });
