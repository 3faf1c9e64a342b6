import { freePort } from '@baton-internal/test-kit';
import { conformanceCases } from '@batonkit/testing';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { ColyseusTransport, colyseus } from '../index.ts';
import { eventually, newRoomId, peersOf, watch } from '../test-support/peers.ts';
import { startProxy, startServer, type TestServer } from '../test-support/servers.ts';
import { versions } from '../test-support/versions.ts';

const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const sendAll = (peers, values) => {
  for (const peer of peers) for (const value of values) peer.send(Uint8Array.of(value));
};

it('takes a config as people write it, and names a bad field', () => {
  const create = (config) => () => colyseus.create({ type: 'colyseus', url: 'localhost:1', roomId: 'a', ...config });
  expect(create({ url: ' http://127.0.0.1:2567/ ', connectTimeoutMs: '500' })().maxMessageBytes).toBe(4000);
  expect(create({ url: undefined })).toThrow(/"url" is missing/);
  expect(create({ roomName: '../admin' })).toThrow(/"roomName": use only letters/);
});

describe.each(versions)('Colyseus $version', ({ version, Client }) => {
  const { create, join, play } = peersOf(Client);
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer(version);
  });
  afterAll(() => server.stop());

  describe('conformance', () => {
    const cases = conformanceCases({
      create: (roomId) => create({ url: server.url, roomId }),
      createUnreachable: async (roomId) => create({ url: `ws://127.0.0.1:${await freePort()}`, roomId }),
      // Matchmaking's keep-alive sockets are not counted while they are idle.
      countOpenResources: () => process.getActiveResourcesInfo().filter((name) => /Timeout|TCP/.test(name)).length,
      quietMs: 50,
    });
    for (const { name, run } of cases) it(name, run);
  });

  /** Two peers in a room, the first of them through a proxy. */
  async function pair(config) {
    const proxy = await startProxy(server.port);
    const roomId = newRoomId();
    const peers = [await join({ url: proxy.url, roomId, ...config }), await join({ url: server.url, roomId })];
    await eventually(() => expect(peers[0].getPeerIds()).toHaveLength(1));
    return { proxy, peers };
  }

  async function expectNoLoss([dropped, other], peerId, count) {
    await eventually(() => expect([dropped.received, other.received]).toEqual([range(0, count), range(0, count)]));
    expect([dropped.getPeerId(), dropped.leaves, other.leaves, dropped.errors]).toEqual([peerId, [], [], []]);
    expect(dropped.statuses.slice(-2)).toEqual(['reconnecting', 'connected']);
  }

  it('loses nothing that was in flight or sent meanwhile, through one broken socket after another', async () => {
    const { proxy, peers } = await pair();
    const peerId = peers[0].getPeerId();
    for (const first of [0, 60, 120]) {
      sendAll(peers, range(first, first + 20));
      await eventually(() => expect(peers[0].received).toHaveLength(first + 20));
      proxy.mute();
      sendAll(peers, range(first + 20, first + 40));
      proxy.sever();
      await eventually(() => expect(peers[0].statuses.at(-1)).toBe('reconnecting'));
      sendAll(peers, range(first + 40, first + 60));
      await expectNoLoss(peers, peerId, first + 60);
    }
  });

  it('notices a socket that went silent, and replaces it while the server still thinks it alive', async () => {
    const { proxy, peers } = await pair({ silenceTimeoutMs: 600, connectTimeoutMs: 1000 });
    const peerId = peers[0].getPeerId();
    proxy.mute();
    sendAll(peers, range(0, 20));
    await expectNoLoss(peers, peerId, 20);
  });

  it('reports its phases, and the route to each peer', async () => {
    const { peers } = await pair();
    const { phase, timingsMs, routes } = peers[0].getDiagnostics();
    expect([phase, Object.keys(timingsMs)]).toEqual(['joined', ['matchmaking', 'handshake', 'joined']]);
    expect([routes, peers[0].getServerId()]).toEqual([{ [peers[1].getPeerId()]: 'server' }, undefined]);
  });

  it('completes a disconnect on a dead socket', async () => {
    const { proxy, peers } = await pair();
    proxy.mute();
    await peers[0].disconnect();
    expect(peers[0].statuses.at(-1)).toBe('closed');
  });

  it('sends a full-sized message to more peers than one frame can name', async () => {
    const config = { url: server.url, roomId: newRoomId() };
    const sender = await join(config);
    const others = await Promise.all(range(0, 48).map(() => join(config)));
    await eventually(() => expect(sender.getPeerIds()).toHaveLength(48));
    sender.send(new Uint8Array(sender.maxMessageBytes).fill(9), sender.getPeerIds());
    await eventually(() => expect(others.map((peer) => peer.received)).toEqual(others.map(() => [9])));
  });

  it('plays a match through a host change, with a state far over the payload limit', async () => {
    const config = { url: server.url, roomId: newRoomId() };
    const [host, b] = [await play(config), await play(config)];
    const text = range(0, 20_000)
      .map((index) => (index * 7919).toString(36))
      .join('');
    expect(await b.submitAction('append', text)).toMatchObject({ ok: true });
    const c = await play(config);
    for (const player of [host, b, c]) await player.submitAction('score');
    expect(host.isHost()).toBe(true);
    host.destroy();
    expect(await Promise.all([b.submitAction('score'), c.submitAction('score')])).toEqual([
      { ok: true, value: 2 },
      { ok: true, value: 2 },
    ]);
    await eventually(() => expect(b.getState()).toEqual(c.getState()));
    expect([c.getState().text === text, b.isHost() !== c.isHost()]).toEqual([true, true]);
  });

  it('replaces a crashed host without waiting for the room to give up its place', async () => {
    const proxy = await startProxy(server.port);
    const roomId = newRoomId();
    const enter = (url) => play({ url, roomId }, { hostTimeoutMs: 1000 });
    const [host, ...others] = [await enter(proxy.url), await enter(server.url), await enter(server.url)];
    proxy.isDown = true;
    proxy.sever();
    for (const player of others) expect(await player.submitAction('score')).toEqual({ ok: true, value: 1 });
    expect(others[0].transport.getPeerIds()).toContain(host.transport.getPeerId());

    proxy.isDown = false;
    expect(await host.submitAction('score')).toEqual({ ok: true, value: 1 });
    expect(host.isHost()).toBe(false);
  });

  describe('over a room that the app joined', () => {
    async function adopt(url, roomId, options) {
      const client = new Client(url);
      const room = await (roomId ? client.joinById(roomId) : client.create('unfiltered'));
      const transport = await watch(new ColyseusTransport(room, options));
      expect([transport.getRoom() === room, transport.getPeerId()]).toEqual([true, room.sessionId]);
      return transport;
    }

    it('reconnects without loss, given nothing but the room', async () => {
      const proxy = await startProxy(server.port);
      const first = await adopt(proxy.url);
      const peers = [first, await adopt(server.url, first.getRoom().roomId)];
      await eventually(() => expect(first.getPeerIds()).toHaveLength(1));
      const peerId = first.getPeerId();
      proxy.sever();
      sendAll(peers, range(0, 20));
      await expectNoLoss(peers, peerId, 20);
    });

    it('closes when the app leaves the room', async () => {
      const transport = await adopt(server.url);
      await transport.getRoom().leave();
      expect([transport.errors, transport.statuses.at(-1)]).toEqual([['closed'], 'closed']);
    });

    it('runs `rejoin` when its place is lost, and closes with an error if there is none', async () => {
      const rejoin = () => new Client(server.url).create('unfiltered');
      const [withRejoin, without] = [await adopt(server.url, undefined, { rejoin }), await adopt(server.url)];
      const peerId = withRejoin.getPeerId();
      // The room holds no place after a close code that it does not know for a broken socket.
      for (const transport of [withRejoin, without]) transport.getRoom().connection.close(4500);
      await eventually(() =>
        expect([without.errors, without.statuses.at(-1)]).toEqual([['connection-failed'], 'closed']),
      );
      await eventually(() => expect(withRejoin.statuses.slice(-2)).toEqual(['reconnecting', 'connected']));
      expect(withRejoin.getPeerId()).not.toBe(peerId);
    });
  });
});
