import { type LocalServer, requireProgram, startRedis } from '@baton-internal/test-kit';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listRooms, quickMatch } from '../index.ts';
import { createRoomClass } from '../server.ts';
import { eventually, newRoomId, peersOf } from '../test-support/peers.ts';
import { startProxy, startServer } from '../test-support/servers.ts';
import { versionsForSlowTests } from '../test-support/versions.ts';

const hasRedis = await requireProgram('redis-server');

it('refuses a misspelt guard', () => {
  expect(() => createRoomClass({ allowedOrigin: ['https://example.com'] })).toThrow('"allowedOrigins"');
});

describe.skipIf(!hasRedis).each(versionsForSlowTests)('a cluster of Colyseus $version', ({ version, Client }) => {
  const { join, play } = peersOf(Client);
  let redis: LocalServer;
  let servers: Awaited<ReturnType<typeof start>>[];
  async function start() {
    const env = { COLYSEUS_PRESENCE_SHORT_TIMEOUT: '1000' };
    const server = await startServer(version, { script: './operations-process.ts', redisUrl: redis.url, env });
    return { ...server, run: async (code, ...args) => (await server.inspect([String(code), ...args])).value };
  }
  const onAll = (code, ...args) => Promise.all(servers.map((server) => server.run(code, ...args)));
  const resultsOf = async (roomId) =>
    (await onAll(({ results }) => results)).flat().filter((result) => result.roomId === roomId);
  const holderOf = async (roomId) =>
    (await onAll(({ logs }, line) => logs.includes(line), `${roomId}: player joined`)).indexOf(true);
  const enter = (roomId, token, config, options) => play({ url: servers[0].url, roomId, token, ...config }, options);
  beforeAll(async () => {
    redis = await startRedis();
    servers = await Promise.all([start(), start()]);
  });
  afterAll(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    await redis.close();
  });

  it('gives the code on each process a handle on a room, wherever it runs', async () => {
    const roomId = newRoomId();
    expect(await onAll(({ GameRoom }, id) => GameRoom.rooms.get(id), roomId)).toEqual([undefined, undefined]);
    const created = await onAll(async ({ GameRoom }, id) => (await GameRoom.rooms.create(id)).roomId, roomId);
    expect(new Set(created)).toEqual(new Set([roomId, { failed: 'room-exists' }]));
    const ann = await enter(roomId, 'ann', { mustExist: true });
    for (const [index, server] of servers.entries()) {
      const seen = await server.run(async ({ GameRoom }, id) => {
        const room = await GameRoom.rooms.get(id);
        return [await room.submitAction('append', 'x'), room.getState().text.length, room.getPlayers()[0].id];
      }, roomId);
      expect(seen).toEqual([{ ok: true }, index + 1, ann.getPlayerId()]);
    }
    const remote = servers[1 - (await holderOf(roomId))];
    await remote.run(
      async ({ GameRoom }, id, playerId) => {
        const room = await GameRoom.rooms.get(id);
        room.end('called off');
        room.kick(playerId);
      },
      roomId,
      ann.getPlayerId(),
    );
    await eventually(async () =>
      expect([ann.errors, await resultsOf(roomId)]).toMatchObject([['kicked'], [{ outcome: 'called off' }]]),
    );
  });

  it.each(['baton', 'relay'])(
    'opens no %s room for mustExist, and seats two in a room made for two',
    async (roomName) => {
      const [roomId, config] = [newRoomId(), { roomName, mustExist: true }];
      await expect(join({ url: servers[0].url, roomId, token: 'ann', ...config })).rejects.toMatchObject({
        code: 'room-not-found',
      });
      await enter(roomId, 'ann', { roomName, maxPlayers: 2 });
      await enter(roomId, 'bob', config);
      await expect(enter(roomId, 'eve', config)).rejects.toMatchObject({ code: 'room-full' });
      await enter(roomId, 'eve', config, { spectator: true });
    },
  );

  it('answers both processes when they race to open one room', async () => {
    const roomIds = Array.from({ length: 8 }, newRoomId);
    const race = ({ GameRoom }, ids) =>
      Promise.all(
        ids.map((id) =>
          GameRoom.rooms.create(id).then(
            () => 'made',
            ({ code }) => code,
          ),
        ),
      );
    const [first, second] = await onAll(race, roomIds);
    expect(first.map((outcome, index) => [outcome, second[index]].sort())).toEqual(
      roomIds.map(() => ['made', 'room-exists']),
    );
  });

  // The lobby's functions load the newest SDK here.
  it.runIf(version === '0.18').each(['baton', 'relay'])('offers no %s match that is locked', async (roomName) => {
    const lobby = { url: servers[0].url, roomName, token: 'ann' };
    const roomId = await quickMatch(lobby);
    const ann = await enter(roomId, 'ann', { roomName, mustExist: true });
    await eventually(async () => expect(await listRooms(lobby)).toHaveLength(1));
    await ann.submitAction('lock');
    await eventually(async () => expect(await listRooms(lobby)).toEqual([]));
  });

  it('sets a room aside whose code loops or throws, and plays on', async () => {
    const bystander = await enter(newRoomId(), 'ann');
    for (const [index, fault] of ['loop', 'throwInTimer'].entries()) {
      const roomId = newRoomId();
      const player = await enter(roomId, 'ann');
      player.submitAction(fault);
      await eventually(() => expect(player.errors).toEqual(['room-set-aside']));
      await expect(enter(roomId, 'bob')).rejects.toMatchObject({ code: 'room-set-aside' });
      expect((await onAll(({ logs }) => logs)).flat()).toContain(`${roomId}: room set aside`);
      expect((await bystander.submitAction('score')).value).toBe(index + 1);
    }
    // Colyseus could not shut down with a client left over.
    await eventually(async () =>
      expect((await onAll(({ countClients }) => countClients())).toSorted()).toEqual([0, 1]),
    );
    expect((await onAll(({ GameRoom }) => GameRoom.getMetrics())).join('')).toMatch(
      /^baton_rooms_set_aside_total [12]$/m,
    );
  });

  it("fires a killed process's deadline and retries its effect, with nobody there", { timeout: 60_000 }, async () => {
    const roomId = newRoomId();
    const phone = await enter(roomId, 'ann');
    const holder = await holderOf(roomId);
    const survivor = servers[1 - holder];
    await survivor.run((app) => (app.isBankDown = true));
    await phone.submitAction('endIn', 1500);
    await servers[holder].stop('SIGKILL');
    phone.destroy();
    servers = [survivor];
    await eventually(async () => expect((await resultsOf(roomId)).length).toBeGreaterThan(1));
    const listings = await survivor.run((app, id) => app.countListings(id), roomId);
    await survivor.run((app) => (app.isBankDown = false));
    servers.push(await start());
    expect(listings, 'the dead room is not left for players to be matched to').toBe(1);
    const [first, ...retries] = await resultsOf(roomId);
    expect([first.outcome, retries]).toEqual(['time', retries.map(() => first)]);
    expect((await enter(roomId, 'ann')).getPlayerId()).toBe(phone.getPlayerId());
  });

  it('drains a process, whose players then redial until authenticate is back', { timeout: 60_000 }, async () => {
    const balancer = await startProxy(servers[0].port);
    const roomId = newRoomId();
    const ann = await enter(roomId, 'ann', { url: balancer.url });
    const holder = await holderOf(roomId);
    const [leaving, staying] = [servers[holder], servers[1 - holder]];
    balancer.ports = [staying.port];
    balancer.sever();
    expect(await onAll(({ GameRoom }) => GameRoom.isReady())).toEqual([true, true]);
    await leaving.run(({ GameRoom }) => void GameRoom.drain({ timeoutMs: 60_000 }));
    expect(await leaving.run(({ GameRoom }) => GameRoom.isReady())).toBe(false);
    const newRooms = [newRoomId(), newRoomId(), newRoomId()];
    for (const id of newRooms) await enter(id, 'bob', { url: leaving.url });
    for (const id of newRooms) expect(await holderOf(id)).toBe(1 - holder);
    expect((await ann.submitAction('score')).value).toBe(1);

    await staying.run((app) => (app.isAuthDown = true));
    await leaving.stop('SIGTERM');
    await eventually(async () =>
      expect(await staying.run(({ GameRoom }) => GameRoom.getStats().refusals.unauthorized)).toBeGreaterThan(0),
    );
    await staying.run((app) => (app.isAuthDown = false));
    expect([(await ann.submitAction('score')).value, ann.errors]).toEqual([2, []]);
  });
});
