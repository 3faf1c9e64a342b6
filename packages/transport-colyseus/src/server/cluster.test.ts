import { type LocalServer, requireProgram, startRedis } from '@baton-internal/test-kit';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { listRooms, quickMatch } from '../index.ts';
import { eventually, newRoomId, peersOf } from '../test-support/peers.ts';
import { startProxy, startServer, type TestServer } from '../test-support/servers.ts';
import { versionsForSlowTests } from '../test-support/versions.ts';

const hasRedis = await requireProgram('redis-server');

describe.skipIf(!hasRedis).each(versionsForSlowTests)('two processes of Colyseus $version', ({ version, Client }) => {
  const { join, play } = peersOf(Client);
  let redis: LocalServer;
  let servers: TestServer[];
  // Colyseus waits 2 s for a process by default, three times over, before its rooms can move.
  const start = () => startServer(version, { redisUrl: redis.url, env: { COLYSEUS_PRESENCE_SHORT_TIMEOUT: '700' } });
  beforeAll(async () => {
    redis = await startRedis();
    servers = await Promise.all([start(), start()]);
  });
  afterAll(async () => {
    await Promise.all(servers.map((server) => server.stop()));
    await redis.close();
  });

  /** Two players in a hosted room, behind a balancer that sends them to the process that does not run it. */
  async function startMatch(roomName) {
    const balancer = await startProxy(servers[0].port);
    const config = { url: balancer.url, roomName, roomId: newRoomId(), silenceTimeoutMs: 900 };
    const players = [await play(config), await play(config)];
    const index = (await servers[0].inspect(config.roomId)).rooms ? 0 : 1;
    balancer.ports = [servers[1 - index].port];
    const failOver = () => balancer.sever();
    const score = async () =>
      (await Promise.all(players.map((player) => player.submitAction('score')))).map(({ value }) => value);
    return { config, players, index, score, failOver };
  }

  it.each(['baton', 'slow'])('puts concurrent joins through both into one %s room for each code', async (roomName) => {
    const enterRoom = async (roomId) => {
      const peers = await Promise.all([0, 1, 0, 1].map((index) => join({ url: servers[index].url, roomName, roomId })));
      expect(new Set(peers.map((peer) => peer.getRoom().roomId)).size).toBe(1);
      await eventually(() => expect(peers.map((peer) => peer.getPeerIds().length)).toEqual([3, 3, 3, 3]));
    };
    await Promise.all([newRoomId(), newRoomId(), newRoomId()].map(enterRoom));
  });

  // The lobby's functions load the newer SDK here.
  if (version === '0.18') {
    it('has one lobby', async () => {
      const [first, second] = servers.map(({ url }) => ({ url, metadata: { mode: 'duel' }, maxPlayers: 2 }));
      const [roomId, sameRoomId] = await Promise.all([quickMatch(first), quickMatch(second)]);
      expect(sameRoomId).toBe(roomId);
      await join({ url: first.url, roomId });
      await eventually(async () =>
        expect(await listRooms(second)).toMatchObject([{ roomId, players: 1, maxPlayers: 2 }]),
      );
    });
  }

  it.each([
    ['SIGTERM', 'stored', []],
    ['SIGKILL', 'durable', ['match-recovered']],
  ])('resumes a match on the other process after %s', async (signal, roomName, errors) => {
    const { config, players, index, score, failOver } = await startMatch(roomName);
    for (let count = 1; count <= 3; count++) expect(await score()).toEqual([count, count]);
    failOver();
    await servers[index].stop(signal);
    expect(await score()).toEqual([4, 4]);
    expect(await servers[1 - index].inspect(config.roomId)).toMatchObject({ rooms: 1 });
    expect(players.map((player) => player.errors)).toEqual([errors, errors]);
    servers[index] = await start();
  });

  it('does not let a process that was frozen write its old match over the new', async () => {
    const { config, index, score, failOver } = await startMatch('durable');
    expect(await score()).toEqual([1, 1]);
    failOver();
    servers[index].signal('SIGSTOP');
    expect(await score()).toEqual([2, 2]);
    expect(await score()).toEqual([3, 3]);
    // Each stores its copy as it stops, the outdated one last.
    await servers[1 - index].stop('SIGTERM');
    servers[index].signal('SIGTERM');
    await servers[index].stop('SIGCONT');
    servers = [await start()];
    const spectator = await play({ ...config, url: servers[0].url }, { spectator: true });
    expect(Object.values(spectator.getState().scores)).toEqual([3, 3]);
  });
});
