// createServer as a relay and as a dedicated host, with admission, a lobby and stores.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { BatonError, createTransport, GameRuntime } from '@batonkit/core';
import {
  type LobbyOptions,
  listRooms,
  type QuickMatchOptions,
  quickMatch,
  type RoomListing,
  type RoomMetadata,
  type WebSocketConfig,
  WebSocketTransport,
  ws,
} from '@batonkit/transport-ws';
import {
  type AuthRequest,
  createServer,
  type FileStoreOptions,
  fileStore,
  type MatchStore,
  type RedisStoreOptions,
  redisStore,
  type Server,
  type ServerLimits,
  type ServerLogger,
  type ServerOptions,
  type ServerStats,
} from '@batonkit/transport-ws/server';
import { auction } from './support/games.ts';
import { confirmed, freePort, temporaryFolder, until } from './support/helpers.ts';

async function enter(config: WebSocketConfig, password?: string) {
  const runtime = new GameRuntime(auction, new WebSocketTransport(config), { password, hostTimeoutMs: 10_000 });
  await runtime.ready;
  return runtime;
}

{
  const site = createHttpServer((_request, response) => response.end('Hello')).listen(0, '127.0.0.1');
  await once(site, 'listening');
  const relay: Server = await createServer({ server: site, path: '/baton', silenceTimeoutMs: 60_000 });
  const { url } = relay;
  assert.match(url, /^ws:\/\/127\.0\.0\.1:\d+\/baton$/);
  assert.equal(await (await fetch(url.replace('ws', 'http'))).text(), 'Hello');

  const metadata: RoomMetadata = { mode: 'duel' };
  const lobby: LobbyOptions = { url, metadata };
  const wish: QuickMatchOptions = { ...lobby, maxPlayers: 2 };
  const roomId = await quickMatch(wish);
  const host = await enter({ type: 'ws', url, roomId, connectTimeoutMs: 30_000, silenceTimeoutMs: 30_000 });
  assert.equal(await quickMatch(wish), roomId);
  const guest = new GameRuntime(auction, createTransport({ type: 'ws', url, roomId }, [ws]), { isHost: false });
  assert.equal(confirmed(await guest.submitAction('pass')), 1);
  const [listed]: RoomListing[] = await listRooms(lobby);
  assert.deepEqual([listed.roomId, listed.players, listed.maxPlayers, listed.metadata], [roomId, 2, 2, metadata]);
  assert.equal(guest.getStats().paths[host.getPlayerId()].transport, 'ws');

  const stats: ServerStats = relay.getStats();
  assert.ok(stats.rooms === 1 && stats.connections >= 2 && stats.bytesSent > 0 && stats.bytesReceived > 0);
  assert.ok(stats.messagesSent > 0 && stats.messagesReceived > 0);
  await host.leave();
  await until(() => guest.isHost());
  await guest.leave();
  await relay.close();
  assert.ok(site.listening);
  site.close().closeAllConnections();
}

const records = new Map<string, Uint8Array>();
const ownStore: MatchStore = {
  load: async (roomId) => records.get(roomId),
  save: async (roomId, record) => void records.set(roomId, record),
  delete: async (roomId) => void records.delete(roomId),
};
const files: FileStoreOptions = { directory: temporaryFolder(), ttlMs: 3_600_000 };
const limits: ServerLimits = {
  maxPayloadBytes: 65_536,
  messagesPerSecond: 5000,
  bytesPerSecond: Number.POSITIVE_INFINITY,
  maxBufferedBytes: 1 << 24,
  maxRooms: 1,
  maxRoomSize: 8,
  maxConnectionsPerAddress: 64,
  connectsPerSecond: 100,
  handshakeTimeoutMs: 30_000,
};
const logger: ServerLogger = { info() {}, warn() {}, error: (fields, message) => console.error(message, fields) };

for (const store of [ownStore, fileStore(files)]) {
  const options: ServerOptions = {
    game: auction,
    port: String(await freePort()),
    host: '127.0.0.1',
    store,
    checkpointMs: 500,
    confirmWhenStored: store === ownStore,
    runtime: { password: 'sesame', reconnectGraceMs: 120_000, hostTimeoutMs: 10_000, limits: { maxDepth: 32 } },
    allowedOrigins: ['https://example.com', 'https://*.example.com'],
    trustProxy: false,
    limits,
    logger,
    async authenticate({ token, roomId, address, headers }: AuthRequest) {
      if (token === 'banned') throw new BatonError('banned', 'This account is banned.');
      return token && headers.host && { account: token, roomId, address };
    },
  };
  let server = await createServer(options);
  const room = { url: server.url, roomId: 'K7QF2M' };
  await assert.rejects(enter(room), { code: 'unauthorized' });
  await assert.rejects(enter({ ...room, token: 'banned' }), { code: 'banned' });
  const ada = await enter({ ...room, token: 'ada' }, 'sesame');
  await assert.rejects(enter({ ...room, token: 'bo' }), { code: 'wrong-password' });
  await assert.rejects(enter({ ...room, roomId: 'OTHER', token: 'bo' }), { code: 'too-many-rooms' });
  assert.equal(server.getStats().refusals.unauthorized, 1);
  assert.deepEqual([ada.getHostId(), ada.isHost()], ['server', false]);
  const { identity } = confirmed(await ada.submitAction('whoAmI')) ?? {};
  assert.deepEqual(identity, { account: 'ada', roomId: 'K7QF2M', address: '127.0.0.1' });

  await ada.submitAction('pass');
  await server.close();
  const pending = ada.submitAction('pass');
  server = await createServer(options);
  assert.equal(confirmed(await pending), 2);
  await ada.leave();
  await server.close();
}

const redis: RedisStoreOptions = { url: `redis://127.0.0.1:${await freePort()}`, prefix: 'a:', ttlMs: 1e6 };
const unreachable = redisStore({ ...redis, timeoutMs: 100 });
await assert.rejects(unreachable.load('K7QF2M'));
await unreachable.close?.();

console.log('finished');
