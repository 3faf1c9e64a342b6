import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { BatonError } from '@batonkit/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listRooms, quickMatch } from '../index.ts';
import { createServer, fileStore } from '../server.ts';
import { game as scoreGame } from '../test-support/game.ts';
import { dialAndJoin, eventually, join, serve } from '../test-support/peers.ts';
import { memoryStore, play } from '../test-support/players.ts';

const lock = { apply: (_, context, isLocked) => context.setLocked(isLocked) };
const game = { ...scoreGame, actions: { ...scoreGame.actions, lock } };
const coded = (code) => ({ code });

describe.each([
  ['a relay', {}],
  ['a dedicated server', { game }],
])('%s', (_, options) => {
  test('opens no room for mustExist, unless quick-match has promised it', async () => {
    const { url, getStats } = await serve(options);
    const [typo, opener] = await Promise.allSettled([join(url, { roomId: 'typo', mustExist: true }), play(url)]);
    expect([typo.reason?.code, opener.status, getStats().rooms]).toEqual(['room-not-found', 'fulfilled', 1]);
    await play(url, { mustExist: true });
    await play(url, { mustExist: true, roomId: await quickMatch({ url }) });
  });

  test('seats two in a room made for two, and spectators besides', async () => {
    const { url } = await serve(options);
    const roomId = await quickMatch({ url, maxPlayers: 2 });
    await play(url, { roomId });
    await play(url, { roomId });
    await expect(play(url, { roomId, maxPlayers: 3 })).rejects.toMatchObject(coded('room-full'));
    await play(url, { roomId }, { spectator: true });
  });

  test('offers no match that is locked, and logs who comes and goes', async () => {
    const logger = { info: vi.fn(), warn() {}, error() {} };
    const { url } = await serve({ ...options, logger });
    const { runtime } = await play(url, { public: true }, {}, game);
    await runtime.submitAction('lock', true);
    await eventually(async () => expect(await listRooms({ url })).toEqual([]));
    expect(await quickMatch({ url })).not.toBe('room');
    await runtime.submitAction('lock', false);
    await eventually(async () => expect(await listRooms({ url })).toHaveLength(1));
    await runtime.leave();
    const story = () => logger.info.mock.calls.map(([{ roomId }, message]) => `${roomId}: ${message}`).join('\n');
    await eventually(() => expect(story()).toMatch(/room: (player|peer) joined.*room: (player|peer) left/s));
  });

  test('drains: opens nothing more, and closes once the last match is over', async () => {
    const server = await serve(options);
    const { url } = server;
    const first = await play(url);
    await expect(server.drain({ timeoutMs: 'soon' })).rejects.toMatchObject(coded('invalid-argument'));
    expect(await server.isReady()).toBe(true);
    const drained = server.drain({ timeoutMs: Infinity });
    await expect(join(url, { roomId: 'new' })).rejects.toMatchObject(coded('server-draining'));
    await expect(quickMatch({ url })).rejects.toMatchObject(coded('server-draining'));
    const second = await play(url);
    expect([await server.isReady(), (await first.score()).ok]).toEqual([false, true]);
    if (options.game) (await server.rooms.get('room')).end();
    else await Promise.all([first.runtime.leave(), second.runtime.leave()]);
    await drained;
    expect(server.getStats().rooms).toBe(0);
  });
});

test('a rolling deploy forks no match: the new process waits until the old has stored it', async () => {
  const directory = await mkdtemp(joinPath(tmpdir(), 'baton-deploy-'));
  onTestFinished(() => rm(directory, { recursive: true }));
  const store = fileStore({ directory });
  const acquire = vi.spyOn(store, 'acquire');
  const [old, next] = [await serve({ game, store: fileStore({ directory }) }), await serve({ game, store })];
  const early = await play(old.url);
  const late = play(next.url);
  await eventually(() => expect(acquire).toHaveResolvedWith(false));
  await early.score();
  await old.drain({ timeoutMs: 0 });
  expect((await late).runtime.getState().scores[early.id]).toBe(1);
});

test('players keep their seats through a restart at which authenticate is down, and then wants new tokens', async () => {
  let [accepted, isDown] = ['first', false];
  const authenticate = vi.fn(({ token }) => {
    if (isDown) throw new Error('the database is down');
    if (token.startsWith('eve') && accepted === 'second') throw new BatonError('banned', 'No.');
    return (token === 'bob' || token.endsWith(accepted)) && { account: token.slice(0, 3) };
  });
  const options = { game, store: memoryStore(), authenticate, seatKey: ({ account }) => account };
  const old = await serve(options);
  let issued = 'first';
  const [ann, bob, eve] = await Promise.all(
    [() => `ann ${issued}`, 'bob', () => `eve ${issued}`].map((token) => play(old.url, { token })),
  );
  await old.close();
  [accepted, isDown] = ['second', true];
  authenticate.mockClear();
  const next = await serve({ ...options, port: new URL(old.url).port });
  await eventually(() => expect(new Set(authenticate.mock.calls.map(([{ token }]) => token)).size).toBe(3));
  // A released client does not say that it is returning, and would redial for ever.
  expect((await dialAndJoin(next.url, { token: 'bob' })).answer).toMatchObject({ code: 'unauthorized', next: 'stop' });
  isDown = false;
  authenticate.mockClear();
  await eventually(() => expect(authenticate).toHaveBeenCalledWith(expect.objectContaining({ token: 'ann first' })));
  issued = 'second';
  expect([await ann.score(), await bob.score()]).toEqual([
    { ok: true, value: 1 },
    { ok: true, value: 1 },
  ]);
  await eventually(() =>
    expect([eve.runtime.getStatus(), eve.errors.filter((code) => code === 'banned').length]).toEqual(['closed', 1]),
  );
  expect((await play(next.url, { token: 'bob' })).id).toBe(bob.id);
});

test('server code and players may ask for one room at the same moment', async () => {
  const store = memoryStore();
  const { rooms, url } = await serve({ game, store });
  const outcomes = await Promise.allSettled([rooms.get('a'), rooms.create('a'), rooms.create('a')]);
  expect(outcomes.map(({ value, reason }) => value?.roomId ?? reason?.code)).toEqual([undefined, 'a', 'room-exists']);
  const player = await play(url, { roomId: 'a', mustExist: true });
  outcomes[1].value.kick(player.id, 'Bye');
  await eventually(() => expect([player.errors, store.records.size]).toEqual([['kicked'], 0]));
  await expect((await serve()).rooms.get('a')).rejects.toMatchObject(coded('not-host'));
});

test.each(['reinstate', 'a new version'])('a room that was set aside opens again after %s', async (remedy) => {
  const spin = () => {
    for (;;);
  };
  const looping = { ...game, version: 1, actions: { ...game.actions, spin } };
  const options = { store: memoryStore(), stallTimeoutMs: 500, confirmWhenStored: true, logger: { error() {} } };
  const old = await serve({ ...options, game: looping });
  const player = await play(old.url, {}, {}, looping);
  await player.score();
  expect(await (await old.rooms.get('room')).submitAction('spin')).toMatchObject({ ok: false });
  await old.close();
  const mended = { ...game, version: remedy === 'reinstate' ? 1 : 2, migrate: (state) => state };
  const { rooms, url } = await serve({ ...options, game: mended });
  if (remedy === 'reinstate') {
    await expect(rooms.get('room')).rejects.toMatchObject(coded('room-set-aside'));
    await rooms.reinstate('room');
  }
  expect((await play(url, {}, {}, mended)).runtime.getState().scores[player.id]).toBe(1);
});

test('createServer has the figures to alert on', async () => {
  const store = memoryStore();
  const server = await serve({ game, store, checkpointMs: 20, logger: { error() {} } });
  const { runtime } = await play(server.url);
  vi.spyOn(store, 'save').mockRejectedValue(new Error('ENOSPC'));
  await runtime.submitAction('breakTick');
  await eventually(() => {
    expect(server.getMetrics()).toMatch(/^baton_failed_checkpoints_total [1-9].*^baton_game_errors_total [1-9]/ms);
  });
  const { ticks } = server.getStats();
  expect([ticks.count > 0, ticks.totalMs > 0]).toEqual([true, true]);
  expect(server.getMetrics()).toContain(`baton_tick_seconds_bucket{le="+Inf"} ${ticks.count}\n`);
  expect(await server.isReady()).toBe(false);
});

test.each([{ authenicate() {} }, { game, seatKey: String }])('refuses to start with %o', async (options) => {
  await expect(createServer(options)).rejects.toThrow('"authenticate"');
});
