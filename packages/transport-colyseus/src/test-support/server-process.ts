// A real Colyseus server with one room type for each thing under test. Its settings come as JSON in the first argument.
import { setTimeout as sleep } from 'node:timers/promises';
import { BatonError } from '@batonkit/core';
import { matchMaker, Room, Server } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { createRoomClass, fileStore, RelayRoom, redisStore } from '../server.ts';
import { game } from './game.ts';

const { port, redisUrl, directory } = JSON.parse(process.argv[2]);
const store = redisUrl ? redisStore({ url: redisUrl }) : directory && fileStore({ directory });
const cluster = redisUrl && {
  presence: new RedisPresence(redisUrl),
  driver: new RedisDriver(redisUrl),
  publicAddress: `127.0.0.1:${port}`,
};

function authenticate({ token }) {
  if (token === 'banned') throw new BatonError('banned', 'Come back next year.');
  if (token === 'slow') return new Promise(() => {});
  return token?.startsWith('user:') && { name: token.slice(5) };
}

const rooms = {
  baton: RelayRoom,
  members: class extends RelayRoom {
    onAuth(_client, options) {
      return options.secret === 'open sesame';
    }
    onCreate(options) {
      super.onCreate(options);
      this.onMessage('echo', (client, message) => client.send('echo', message));
      this.onMessage('kick', (client) => client.leave(4000));
      this.onMessage('lock', (client) => this.lock().then(() => client.send('echo', 'locked')));
    }
  },
  slow: class extends RelayRoom {
    async onCreate(options) {
      super.onCreate(options);
      await sleep(1200);
    }
  },
  guarded: createRoomClass({ authenticate, allowedOrigins: ['https://good.example'] }),
  // A limit in milliseconds need not be whole.
  hasty: createRoomClass({ authenticate, limits: { handshakeTimeoutMs: 300.5 } }),
  small: createRoomClass({ limits: { maxRooms: 1, maxRoomSize: 2 } }),
  direct: createRoomClass({ limits: { maxConnectionsPerAddress: 1 } }),
  proxied: createRoomClass({ trustProxy: 1, limits: { maxConnectionsPerAddress: 1 } }),
  metered: createRoomClass({ limits: { bytesPerSecond: 100_000 } }),
  cramped: createRoomClass({ limits: { maxBufferedBytes: 200_000 } }),
  oversized: createRoomClass({ limits: { maxPayloadBytes: 8192 } }),
  hosted: createRoomClass({ game, authenticate }),
  signed: class extends createRoomClass({ game }) {
    static onAuth = async (token) => token === 'abc.def' && { name: 'from a static onAuth' };
  },
  ...(store && {
    // Nothing but a join or a drain stores this one within a test's time.
    stored: createRoomClass({ game, store, checkpointMs: 600_000 }),
    durable: createRoomClass({ game, store, confirmWhenStored: true }),
  }),
  foreign: class extends Room {},
};

const server = new Server({ transport: new WebSocketTransport(), greet: false, ...cluster });
for (const [name, room] of Object.entries(rooms)) server.define(name, room).filterBy(['code']);
server.define('unfiltered', RelayRoom);
await server.listen(port, '127.0.0.1');

process.on('message', async ({ code, patchRateOf }) => {
  if (patchRateOf) return process.send({ reply: matchMaker.getLocalRoomById(patchRateOf).patchRate });
  const listings = await matchMaker.query({});
  const here = listings.filter(
    (room) => (room.code ?? room.metadata?.code) === code && room.processId === matchMaker.processId,
  );
  const claims = Object.keys(matchMaker.presence.data ?? {}).filter((key) => key.includes(code));
  process.send({ reply: { rooms: here.length, claims: claims.length } });
});
process.on('disconnect', () => process.exit());
process.send({ reply: 'listening' });
