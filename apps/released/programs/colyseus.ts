// Colyseus rooms: a relay, a dedicated host, a subclass, the lobby, and a user's own matchmaking.
import assert from 'node:assert/strict';
import { createTransport, GameRuntime, type Transport } from '@batonkit/core';
import {
  type ColyseusClient,
  type ColyseusConfig,
  type ColyseusOptions,
  type ColyseusRoom,
  ColyseusTransport,
  colyseus,
  type LobbyOptions,
  listRooms,
  type QuickMatchOptions,
  quickMatch,
  type RoomListing,
  type RoomMetadata,
} from '@batonkit/transport-colyseus';
import {
  type AuthRequest,
  createRoomClass,
  type FileStoreOptions,
  fileStore,
  type MatchStore,
  type RedisStoreOptions,
  RelayRoom,
  type RoomClassOptions,
  redisStore,
  type ServerLimits,
  type ServerLogger,
} from '@batonkit/transport-colyseus/server';
import { Server } from '@colyseus/core';
import { Client } from '@colyseus/sdk';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { auction } from './support/games.ts';
import { confirmed, freePort, temporaryFolder } from './support/helpers.ts';

class MembersRoom extends RelayRoom {
  static override async onAuth(token: string) {
    return token === 'member';
  }
}

redisStore satisfies (options: RedisStoreOptions) => MatchStore;
const files: FileStoreOptions = { directory: temporaryFolder() };
const limits: Partial<ServerLimits> = { maxRooms: 10 };
const logger: ServerLogger = { info() {}, warn() {}, error: (fields, message) => console.error(message, fields) };
const hosted: RoomClassOptions = {
  game: auction,
  store: fileStore(files),
  checkpointMs: 500,
  runtime: { hostTimeoutMs: 10_000 },
  limits,
  logger,
  authenticate: ({ token }: AuthRequest) => token && { account: token },
};

const port = await freePort();
const server = new Server({ transport: new WebSocketTransport(), greet: false, gracefullyShutdown: false });
server.define('baton', RelayRoom).filterBy(['code']);
server.define('members', MembersRoom).filterBy(['code']);
server.define('hosted', createRoomClass(hosted)).filterBy(['code']);
server.define('ranked', createRoomClass({}));
await server.listen(port, '127.0.0.1');
const url = `ws://127.0.0.1:${port}`;

async function enter(transport: Transport) {
  const runtime = new GameRuntime(auction, transport, { hostTimeoutMs: 10_000 });
  await runtime.ready;
  return runtime;
}

const metadata: RoomMetadata = { mode: 'duel' };
const lobby: LobbyOptions = { url, metadata };
const wish: QuickMatchOptions = { ...lobby, maxPlayers: 2 };
const roomId = await quickMatch(wish);
const host = await enter(createTransport({ type: 'colyseus', url, roomId }, [colyseus]));
const config: ColyseusConfig = { url, roomId, joinOptions: {}, connectTimeoutMs: 30_000, silenceTimeoutMs: 30_000 };
const guest = await enter(new ColyseusTransport(config));
assert.equal(confirmed(await guest.submitAction('pass')), 1);
assert.equal(guest.getHostId(), host.getPlayerId());
const [listed]: RoomListing[] = await listRooms(lobby);
assert.deepEqual([listed.roomId, listed.maxPlayers], [roomId, 2]);

const ada = await enter(new ColyseusTransport({ url, roomId: 'K7QF2M', roomName: 'hosted', token: 'ada' }));
assert.deepEqual(confirmed(await ada.submitAction('whoAmI'))?.identity, { account: 'ada' });
assert.equal(ada.getHostId(), 'server');

const members = { url, roomId: 'CLUB', roomName: 'members' };
await assert.rejects(enter(new ColyseusTransport({ ...members, token: 'stranger' })), { code: 'unauthorized' });
const member = await enter(new ColyseusTransport({ ...members, token: 'member' }));

const client = new Client(url);
client satisfies ColyseusClient;
const rejoin = () => client.joinOrCreate('ranked', { league: 'gold' });
const room = await rejoin();
room satisfies ColyseusRoom;
const options: ColyseusOptions<typeof room> = { client, rejoin };
const handedOver = new ColyseusTransport(room, options);
const ranked = await enter(handedOver);
assert.equal(handedOver.getRoom()?.roomId, room.roomId);

for (const runtime of [guest, host, ada, member, ranked]) await runtime.leave();
await server.gracefullyShutdown(false);
console.log('finished');
// Colyseus keeps timers of its own.
process.exit(0);
