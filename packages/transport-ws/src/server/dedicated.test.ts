import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { freePort } from '@baton-internal/test-kit';
import { describe, expect, test, vi } from 'vitest';
import { listRooms, quickMatch } from '../index.ts';
import { game } from '../test-support/game.ts';
import { dialAndJoin, eventually, serve } from '../test-support/peers.ts';
import { memoryStore, play } from '../test-support/players.ts';

const spyLogger = () => ({ info: vi.fn(), warn: vi.fn(), error: vi.fn() });
const ok = (value) => ({ ok: true, value });

test('the server hosts, with no seat, even for a client that asks to', async () => {
  const logger = spyLogger();
  const { url, close } = await serve({ game, logger });
  const players = [await play(url, {}, { isHost: true }), await play(url)];
  for (const { score } of players) expect(await score()).toEqual(ok(1));
  for (const { runtime, transport, wasHost } of players) {
    await eventually(() => expect(Object.values(runtime.getState().scores)).toEqual([1, 1]));
    await eventually(() => expect(runtime.getState().ticks).toBeGreaterThan(2));
    expect(runtime.getPlayers().map(({ isHost }) => isHost)).toEqual([false, false]);
    expect([wasHost, transport.getPeerIds()]).toEqual([false, [transport.getServerId()]]);
  }
  await close();
  expect(logger.error).not.toHaveBeenCalled();
});

test('what authenticate returns reaches game code, and no client', async () => {
  const { url } = await serve({ game, authenticate: ({ token }) => ({ account: `account-of-${token}` }) });
  const bob = await play(url, { token: 'bob' });
  const received = [];
  bob.transport.onMessage((data) => received.push(data));
  const alice = await play(url, { token: 'alice' });
  expect(await alice.runtime.submitAction('whoAmI')).toEqual(ok('ACCOUNT-OF-ALICE'));
  expect(await bob.runtime.submitAction('whoAmI')).toEqual(ok('ACCOUNT-OF-BOB'));
  expect(['account-of', 'ACCOUNT-OF-BOB'].map((text) => Buffer.concat(received).includes(text))).toEqual([false, true]);
});

test('a client that replays the server, or sends noise, reaches nobody and harms nothing', async () => {
  const logger = spyLogger();
  const { url } = await serve({ game, logger });
  const player = await play(url);
  const fromServer = [];
  player.transport.onMessage((data) => fromServer.push(data));
  await player.score();
  const liar = await dialAndJoin(url);
  const noise = Array.from({ length: 256 }, (_, first) =>
    Buffer.from([first, ...Buffer.from('planted'.repeat(first % 9))]),
  );
  for (const data of [...fromServer, ...noise]) {
    for (const targets of [[0], [3, 0, 1, 2]]) liar.socket.send(Uint8Array.of(...targets, ...data));
  }
  liar.socket.close();
  await liar.closed;
  expect(await player.score()).toEqual(ok(2));
  expect([Buffer.concat(fromServer).includes('planted'), player.errors, player.runtime.getPlayers().length]).toEqual([
    false,
    [],
    1,
  ]);
});

test("one room's exceptions harm no other, and are logged", async () => {
  const logger = spyLogger();
  let setups = 0;
  const setup = () => {
    if (++setups === 3) throw new Error('secret detail');
    return game.setup();
  };
  const server = await serve({ game: { ...game, setup }, logger });
  const [healthy, broken] = [await play(server.url), await play(server.url, { roomId: 'broken' })];
  await expect(play(server.url, { roomId: 'stillborn' })).rejects.toMatchObject({
    code: 'room-failed',
    message: expect.not.stringContaining('secret'),
  });
  await broken.runtime.submitAction('breakTick');
  await eventually(() =>
    expect(logger.error.mock.calls.map(([{ roomId }]) => roomId)).toEqual(
      expect.arrayContaining(['stillborn', 'broken']),
    ),
  );
  const { ticks } = healthy.runtime.getState();
  await eventually(() => expect(healthy.runtime.getState().ticks).toBeGreaterThan(ticks + 2));
  expect([await healthy.score(), healthy.errors]).toEqual([ok(1), []]);
  await play(server.url, { roomId: 'stillborn' });
});

test('the lobby counts seats, and concurrent quick-matches fill rooms to the size of the game', async () => {
  const { url } = await serve({ game });
  const enter = async () => play(url, { roomId: await quickMatch({ url, maxPlayers: 100 }) });
  await Promise.all(Array.from({ length: 8 }, enter));
  const [{ roomId }] = await listRooms({ url });
  await play(url, { roomId }, { spectator: true });
  expect((await listRooms({ url })).map(({ players, maxPlayers }) => `${players}/${maxPlayers}`)).toEqual([
    '2/3',
    '3/3',
    '3/3',
  ]);
  expect(await quickMatch({ url })).toBe(roomId);
});

test('nothing of a room is left once its players have left, or stayed away', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const held = [];
  const track = (value) => {
    held.push(new WeakRef(value));
    return value;
  };
  const store = memoryStore();
  const server = await serve({
    game: { ...game, onPlayerJoin: track },
    authenticate: ({ headers }) => track({ account: track(headers).upgrade }),
    runtime: { reconnectGraceMs: 50 },
    store,
  });
  for (let index = 0; index < 6; index++) {
    const { runtime } = await play(server.url, { roomId: await quickMatch({ url: server.url, maxPlayers: 1 }) });
    if (index % 2) await runtime.leave();
    else runtime.destroy();
  }
  await eventually(() => expect(server.getStats()).toMatchObject({ rooms: 0, connections: 0 }));
  await eventually(() => {
    collectGarbage();
    expect(held.filter((reference) => reference.deref())).toHaveLength(0);
  });
  expect([held.length, store.records.size]).toEqual([30, 0]);
});

describe('with a store', () => {
  test('clients wait out a restart without electing, and find their seats, their actions and the listing', async () => {
    const options = { game, port: await freePort(), store: memoryStore(), authenticate: ({ token }) => token };
    const server = await serve(options);
    const { url } = server;
    const players = [];
    for (const token of ['a', 'b'])
      players.push(await play(url, { token, public: true, metadata: { map: 1 } }, { hostTimeoutMs: 300 }));
    const before = players.map(({ score }) => score());
    await server.close();
    const during = players.map(({ score }) => score());
    // Three failed redials take longer than the host timeout.
    const dials = vi.spyOn(Math, 'random').mockReturnValue(1);
    await eventually(() => expect(dials.mock.calls.length).toBeGreaterThanOrEqual(4)).finally(() =>
      dials.mockRestore(),
    );
    expect(players.map(({ runtime }) => runtime.getStatus())).toEqual(['reconnecting', 'reconnecting']);
    await serve(options);
    expect(await Promise.all([...before, ...during])).toEqual([ok(1), ok(1), ok(2), ok(2)]);
    for (const { runtime, id, errors, wasHost } of players)
      expect([runtime.getPlayerId(), errors, wasHost]).toEqual([id, [], false]);
    expect(await listRooms({ url, token: 'c' })).toEqual([
      { roomId: 'room', players: 2, maxPlayers: 3, metadata: { map: 1 } },
    ]);
  });

  test.each([
    ['ticks', game],
    ['does not tick', { ...game, tick: undefined }],
  ])('confirmWhenStored holds answers while the store fails, in a game that %s', async (_, hosted) => {
    const store = memoryStore();
    const { url } = await serve({
      game: hosted,
      store,
      confirmWhenStored: true,
      checkpointMs: 3_600_000,
      logger: spyLogger(),
    });
    const player = await play(url, {}, {}, hosted);
    const save = vi.spyOn(store, 'save').mockRejectedValue(new Error('disk full'));
    const onAnswer = vi.fn();
    player.score().then(onAnswer);
    await eventually(() => expect(save.mock.calls.length).toBeGreaterThan(1));
    expect(onAnswer).not.toHaveBeenCalled();
    save.mockRestore();
    await eventually(() => expect(onAnswer).toHaveBeenCalledWith(ok(1)));
    expect(await player.runtime.submitAction('whoAmI')).toMatchObject({ ok: true });
  });

  test('a match that cannot be loaded is refused by name, and is not overwritten', async () => {
    const store = memoryStore();
    const first = await serve({ game, store });
    (await play(first.url)).runtime.destroy();
    await first.close();
    const record = store.records.get('room');
    const { url } = await serve({ game, store, logger: spyLogger() });

    vi.spyOn(store, 'load').mockRejectedValueOnce(new Error('timed out'));
    await expect(play(url)).rejects.toMatchObject({ code: 'store-failed' });
    expect(store.records.get('room')).toBe(record);
    store.records.set('room', record.subarray(0, -1));
    await expect(play(url)).rejects.toMatchObject({ code: 'bad-save' });
    expect(store.records.get('room')).toHaveLength(record.length - 1);
    store.records.set('room', record);
    expect((await play(url)).runtime.getPlayers()).toHaveLength(2);
  });

  test('players who arrive while a room loads meet in one match', async () => {
    const store = memoryStore();
    const loading = Promise.withResolvers();
    const load = vi.spyOn(store, 'load').mockReturnValue(loading.promise);
    const authenticate = vi.fn(() => true);
    const { url } = await serve({ game, store, authenticate });
    const arrivals = Promise.all([play(url), play(url), play(url)]);
    await eventually(() => expect(authenticate).toHaveBeenCalledTimes(3));
    loading.resolve();
    for (const { runtime } of await arrivals) await eventually(() => expect(runtime.getPlayers()).toHaveLength(3));
    expect(load).toHaveBeenCalledTimes(1);
  });

  test('a player who arrives while a room is being deleted waits, and gets a new match that stays stored', async () => {
    const store = memoryStore();
    const deleting = Promise.withResolvers();
    const remove = vi
      .spyOn(store, 'delete')
      .mockImplementationOnce((roomId) => deleting.promise.then(() => store.records.delete(roomId)));
    const authenticate = vi.fn(() => true);
    const server = await serve({ game, store, authenticate });
    await (await play(server.url)).runtime.leave();
    await eventually(() => expect(remove).toHaveBeenCalled());
    const arrival = play(server.url);
    await eventually(() => expect(authenticate).toHaveBeenCalledTimes(2));
    deleting.resolve();
    expect(await (await arrival).score()).toEqual(ok(1));
    await eventually(() => expect(store.records.size).toBe(1));
  });

  test('close says so if a match could not be stored, and closes all the same', async () => {
    const store = memoryStore();
    const server = await serve({ game, store, logger: spyLogger() });
    await play(server.url);
    vi.spyOn(store, 'save').mockRejectedValue(new Error('disk full'));
    await expect(server.close()).rejects.toMatchObject({ code: 'store-failed' });
    expect(server.getStats()).toMatchObject({ rooms: 0, connections: 0 });
  });
});
