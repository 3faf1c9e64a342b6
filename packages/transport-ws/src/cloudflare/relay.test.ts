import { freePort } from '@baton-internal/test-kit';
import { conformanceCases } from '@batonkit/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { listRooms, quickMatch, ws } from '../index.ts';
import { subprotocolFor } from '../protocol.ts';
import { cable } from '../test-support/cable.ts';
import { dial, dialAndJoin, eventually, join, roundTrip } from '../test-support/peers.ts';
import { play } from '../test-support/players.ts';
import { releasedClientCases } from '../test-support/released/cases.ts';
import { newRoomId, startWorkerd } from '../test-support/workerd/start.ts';

const workerd = await startWorkerd();
afterAll(() => workerd.stop());
const url = workerd.url('relay');

/** A bare socket that names its room as the real client does, and may come from any address. */
const enter = (binding, roomId, { address, origin, ...request } = {}) => {
  const headers = address ? { 'cf-connecting-ip': address } : {};
  return dialAndJoin(
    workerd.url(binding),
    { roomId, ...request },
    { origin, headers, subprotocol: subprotocolFor(roomId) },
  );
};
const answerOf = ({ answer }) => answer.code ?? answer.type;
const isEmpty = async (binding, roomId) =>
  expect(await workerd.object(binding, roomId)).toEqual({ life: expect.any(String), stored: {}, alarm: null });

describe('conformance', () => {
  const cases = conformanceCases({
    create: (roomId) => ws.create({ type: 'ws', url, roomId }),
    createUnreachable: async (roomId) => ws.create({ type: 'ws', url: `ws://127.0.0.1:${await freePort()}`, roomId }),
    countOpenResources: () => process.getActiveResourcesInfo().filter((kind) => /TCPSocket|Timeout/.test(kind)).length,
    quietMs: 100,
  });
  for (const { name, run } of cases) test(name, run);
});

releasedClientCases(() => ({ url: workerd.url('guarded') }));

test('a match outlives its crashed host, and then a deploy', async () => {
  const config = { roomId: newRoomId(), public: true, metadata: { test: 'deploy' } };
  const wire = await cable(url);
  const host = await play(`${wire.url}/relay`, config, { hostTimeoutMs: 3000 });
  const others = [await play(url, config, { hostTimeoutMs: 3000 }), await play(url, config, { hostTimeoutMs: 3000 })];
  expect([await others[0].score(), host.runtime.isHost()]).toEqual([{ ok: true, value: 1 }, true]);
  wire.cut();
  host.runtime.destroy();
  expect(await others[0].score()).toEqual({ ok: true, value: 2 });
  expect(others.filter(({ runtime }) => runtime.isHost())).toHaveLength(1);

  await workerd.deploy();
  expect([await others[0].score(), await others[1].score()]).toMatchObject([{ value: 3 }, { value: 1 }]);
  expect(others.map(({ runtime }) => runtime.getPlayerId())).toEqual(others.map(({ id }) => id));
  await eventually(async () =>
    expect(await listRooms({ url, metadata: config.metadata })).toMatchObject([{ roomId: config.roomId, players: 2 }]),
  );
});

describe('hibernation', () => {
  test('is not noticed: peers keep their ids, and a newcomer gets a handle that nobody has had', async () => {
    const roomId = newRoomId();
    const [a, b] = [await join(url, { roomId, maxPlayers: 5 }), await join(url, { roomId })];
    const gone = await enter('relay', roomId);
    gone.socket.close();
    await eventually(() => expect(a.leaves).toHaveLength(1));
    const { life } = await workerd.object('relay', roomId);
    await workerd.hibernate('relay', roomId);
    a.transport.send(Uint8Array.of(7), b.transport.getPeerId());
    await eventually(() => expect(b.messages).toEqual([{ data: Uint8Array.of(7), from: a.transport.getPeerId() }]));
    expect((await workerd.object('relay', roomId)).life).not.toBe(life);

    await workerd.hibernate('relay', roomId);
    const [third, fourth] = [await enter('relay', roomId), await enter('relay', roomId)];
    expect(third.answer.settings).toEqual({ maxPlayers: 5 });
    expect(fourth.answer.peers.map(([handle]) => handle).sort()).toEqual([0, 1, 3]);
    expect([a.statuses, b.statuses]).toEqual(Array(2).fill(['connecting', 'connected']));
  });

  test('ends when a socket closes, and the others are told', async () => {
    const roomId = newRoomId();
    const [stays, goes] = [await join(url, { roomId }), await enter('relay', roomId)];
    await workerd.hibernate('relay', roomId);
    goes.socket.terminate();
    await eventually(() => expect(stays.leaves).toEqual([goes.answer.peerId]));
    await workerd.hibernate('relay', roomId);
    await stays.transport.disconnect();
    await eventually(() => isEmpty('relay', roomId));
  });

  test('lets a client replace its ghost', async () => {
    const roomId = newRoomId();
    const ghost = await enter('relay', roomId);
    await workerd.hibernate('relay', roomId);
    const returned = await enter('relay', roomId, { replaces: ghost.answer.key });
    expect([returned.answer.peers, await ghost.closed]).toEqual([[], 1001]);
  });

  test('is not ended by a keep-alive', async () => {
    const roomId = newRoomId();
    const client = await enter('relay', roomId);
    await workerd.hibernate('relay', roomId);
    client.socket.send(client.answer.keepAlive);
    await eventually(() => expect(client.notices.at(-1)).toEqual({ type: 'pong' }));
    // workerd refuses to evict an object that is not running.
    await expect(workerd.hibernate('relay', roomId)).rejects.toThrow();
  });
});

test('drops a silent socket, and keeps one that answers pings or sends keep-alives', async () => {
  const roomId = newRoomId();
  const answering = await join(workerd.url('strict'), { roomId });
  const keepingAlive = await enter('strict', roomId);
  const timer = setInterval(() => keepingAlive.socket.send(keepingAlive.answer.keepAlive), 50);
  const silent = await enter('strict', roomId);
  await silent.closed;
  clearInterval(timer);
  await roundTrip(answering);
  expect([answering.leaves, answering.statuses.at(-1)]).toEqual([[silent.answer.peerId], 'connected']);
});

describe('the lobby', () => {
  test('shares out concurrent players, and outlives its own eviction', async () => {
    const options = { url, metadata: { test: 'share' }, maxPlayers: 2 };
    const roomIds = await Promise.all([1, 2, 3, 4].map(() => quickMatch(options)));
    expect(new Set(roomIds).size).toBe(2);
    const peers = await Promise.all(roomIds.map((roomId) => join(url, { roomId })));
    await join(url, { roomId: newRoomId(), metadata: options.metadata });
    const full = { players: 2, maxPlayers: 2, metadata: options.metadata };
    await eventually(async () => expect(await listRooms(options)).toMatchObject([full, full]));
    await workerd.object('relay', undefined, 'reset');
    expect(await listRooms(options)).toMatchObject([full, full]);
    await peers[0].transport.disconnect();
    await eventually(async () => expect(await listRooms(options)).toMatchObject([{ players: 1 }, full]));
    expect(await quickMatch(options)).toBe(roomIds[0]);
  });

  test('hides a locked room, through hibernation too', async () => {
    const config = { roomId: newRoomId(), public: true, metadata: { test: 'lock' } };
    const count = (rooms) =>
      eventually(async () => expect(await listRooms({ url, metadata: config.metadata })).toHaveLength(rooms));
    const { transport } = await join(url, config);
    await count(1);
    transport.setLocked(true);
    await count(0);
    await workerd.hibernate('relay', config.roomId);
    await join(url, config);
    await eventually(async () => {
      const reports = Object.values((await workerd.object('relay')).stored);
      expect(reports.find(({ room }) => room?.roomId === config.roomId).room).toMatchObject({
        connections: 2,
        isLocked: true,
      });
    });
    transport.setLocked(false);
    await count(1);
  });

  test('forgets a room that was reset and never came back, which then holds no storage', async () => {
    const roomId = newRoomId();
    const options = { url: workerd.url('strict'), metadata: { test: 'reset' } };
    await join(options.url, { roomId, public: true, metadata: options.metadata }).then(async ({ transport }) => {
      await eventually(async () => expect(await listRooms(options)).toHaveLength(1));
      transport.onStatus(() => transport.disconnect());
    });
    await workerd.object('strict', roomId, 'reset');
    await eventually(async () => expect(await listRooms(options)).toEqual([]));
    await eventually(() => isEmpty('strict', roomId));
  });

  test('while the directory is down, players still join, and it catches up afterwards', async () => {
    const options = { url: workerd.url('strict'), metadata: { test: 'down' } };
    await workerd.object('strict', undefined, 'break');
    await join(options.url, { roomId: newRoomId(), public: true, metadata: options.metadata });
    await expect(listRooms(options)).rejects.toMatchObject({ code: 'server-draining' });
    expect(workerd.log).toContain('could not reach the directory');
    await workerd.object('strict', undefined, 'mend');
    await eventually(async () => expect(await listRooms(options)).toMatchObject([{ players: 1 }]));
  });
});

describe('admission', () => {
  test.each([
    [{ token: 'good', origin: 'https://good.example' }, 'welcome'],
    [{ token: 'good', origin: 'https://other.example' }, 'origin-not-allowed'],
    [{}, 'unauthorized'],
    [{ token: 'banned' }, 'banned'],
    [{ token: 'good', protocol: 2 }, 'version-mismatch'],
    [{ token: 'good', mustExist: true }, 'room-not-found'],
    [{ token: 'good', type: 'list' }, 'bad-message'],
  ])('answers %j with %s', async (request, answer) => {
    expect(answerOf(await enter('guarded', newRoomId(), request))).toBe(answer);
  });

  test('gives up on a hook that never answers', async () => {
    expect(answerOf(await enter('impatient', newRoomId(), { token: 'slow' }))).toBe('handshake-timeout');
  });

  test('guards the lobby as it does a room', async () => {
    const guarded = workerd.url('guarded');
    await expect(listRooms({ url: guarded })).rejects.toMatchObject({ code: 'unauthorized' });
    const foreign = await dialAndJoin(guarded, { type: 'list', token: 'good' }, { origin: 'https://other.example' });
    expect(answerOf(foreign)).toBe('origin-not-allowed');
    const garbled = await dial(guarded);
    garbled.socket.send('{');
    expect([await garbled.closed, garbled.notices[0].code]).toEqual([4000, 'bad-message']);
  });

  test('refuses a join for another room than its header names', async () => {
    expect(answerOf(await dialAndJoin(url, { roomId: 'one' }, { subprotocol: subprotocolFor('another') }))).toBe(
      'bad-message',
    );
  });

  test('takes the longest room id', async () => {
    expect(answerOf(await enter('relay', '部'.repeat(256)))).toBe('welcome');
  });

  test('counts rooms and addresses across objects, and frees them again', async () => {
    const from = (last, roomId) => enter('small', roomId, { address: `192.0.2.${last}` });
    const held = [await from(1, 'a'), await from(1, 'b'), await from(2, 'a')];
    expect(held.map(answerOf)).toEqual(['welcome', 'welcome', 'welcome']);
    await eventually(async () => {
      const reports = Object.values((await workerd.object('small')).stored);
      expect(reports.map(({ room }) => room?.connections).sort()).toEqual([1, 2]);
    });
    await workerd.object('small', undefined, 'reset');
    expect([await from(1, 'b'), await from(3, 'a'), await from(4, 'c')].map(answerOf)).toEqual([
      'too-many-connections',
      'room-full',
      'too-many-rooms',
    ]);
    held[1].socket.close();
    await eventually(async () => expect(answerOf(await from(1, 'c'))).toBe('welcome'));
    held[0].socket.send(new Uint8Array(1026));
    expect([await held[0].closed, held[0].notices.at(-1).code]).toEqual([4000, 'too-large']);
  });

  test("counts an address's connects to rooms and to the lobby together", async () => {
    expect(answerOf(await enter('hasty', newRoomId(), { address: '192.0.2.1' }))).toBe('welcome');
    const ask = (address) =>
      dialAndJoin(workerd.url('hasty'), { type: 'list' }, { headers: { 'cf-connecting-ip': address } });
    expect([await ask('192.0.2.1'), await ask('192.0.2.2')].map(answerOf)).toEqual(['too-many-connections', 'answer']);
  });

  test('slows a sender that is a little over its rate and loses nothing, and cuts off a flood', async () => {
    const config = { roomId: newRoomId() };
    const [reader, sender] = [await join(workerd.url('metered'), config), await join(workerd.url('metered'), config)];
    const sent = Array.from({ length: 640 }, (_, index) => Uint8Array.of(index >> 8, index));
    for (const data of sent) sender.transport.send(data);
    await eventually(() => expect(reader.messages).toHaveLength(sent.length));
    expect(reader.messages.map(({ data }) => data)).toEqual(sent);
    expect([sender.errors, sender.statuses.at(-1)]).toEqual([['rate-limited'], 'connected']);
    const flood = await enter('metered', config.roomId);
    for (let count = 0; count < 3000; count++) flood.socket.send(Uint8Array.of(0));
    expect([await flood.closed, flood.notices.at(-1)]).toMatchObject([4000, { code: 'rate-limited', next: 'redial' }]);
  });
});

test('a client is told to redial while its room cannot be reached', async () => {
  const roomId = newRoomId();
  await workerd.object('relay', roomId, 'break');
  const answers = [await enter('relay', roomId), await dialAndJoin(url, { roomId })];
  expect(answers.map(({ answer }) => answer)).toMatchObject(Array(2).fill({ code: 'server-draining', next: 'redial' }));
});

test('explains a plain request, and a missing binding', async () => {
  const get = async (binding) => {
    const response = await fetch(workerd.url(binding).replace('ws', 'http'), { method: 'POST' });
    return `${response.status} ${await response.text()}`;
  };
  expect(await get('relay')).toMatch(/^426 This is a Baton server/);
  expect(await get('unbound')).toMatch(/^500 The Worker has no Durable Object binding "BATON"/);
});

test('the Worker needs no files, sockets or Redis', () => {
  expect(workerd.script).not.toMatch(/from "(@redis|node:(fs|http|vm|worker_threads|child_process))/);
});
