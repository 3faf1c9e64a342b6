import { readFileSync } from 'node:fs';
import { defineGame } from '@batonkit/core';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { createWorker } from '../cloudflare.ts';
import { listRooms, quickMatch } from '../index.ts';
import { eventually } from '../test-support/peers.ts';
import { play as playAt } from '../test-support/players.ts';
import { rules, turns } from '../test-support/workerd/games.ts';
import { newRoomId, startWorkerd } from '../test-support/workerd/start.ts';

const workerd = await startWorkerd();
afterAll(() => workerd.stop());
beforeEach(() => {
  workerd.onEffect = () => true;
});

const play = (binding, config, options, game = turns) => playAt(workerd.url(binding), config, options, game);
const effectsOf = (roomId) => workerd.effects.filter((effect) => effect.roomId === roomId);
/** Goes away as a closed laptop does, keeping the seat. */
const vanish = ({ transport }) => transport.disconnect();

describe.each([
  ['an eviction', (binding, roomId) => workerd.object(binding, roomId, 'reset')],
  ['a deploy', () => workerd.deploy()],
])('across %s', (_, interrupt) => {
  test('a game with no tick keeps its seats and every confirmed action', async () => {
    const config = { roomId: newRoomId() };
    const players = [await play('turns', config), await play('turns', config)];
    for (const { score } of players) expect(await score()).toEqual({ ok: true, value: 1 });
    await interrupt('turns', config.roomId);
    for (const { score, runtime, id, statuses, wasHost } of players) {
      expect(await score()).toEqual({ ok: true, value: 2 });
      expect([runtime.getPlayerId(), runtime.getPlayers().length, wasHost]).toEqual([id, 2, false]);
      expect(statuses).toContain('reconnecting');
    }
  });

  test('a ticking game goes on from its last checkpoint', async () => {
    const roomId = newRoomId();
    const player = await playAt(workerd.url('ticking'), { roomId });
    await player.score();
    const savedAt = async () => (await workerd.object('ticking', roomId)).stored.match.savedAt;
    const scoredAt = Date.now();
    await eventually(async () => expect(await savedAt()).toBeGreaterThan(scoredAt));
    const { ticks } = player.runtime.getState();
    await interrupt('ticking', roomId);
    expect(await player.score()).toEqual({ ok: true, value: 2 });
    await eventually(() => expect(player.runtime.getState().ticks).toBeGreaterThan(ticks + 10));
    expect([player.runtime.getPlayerId(), player.errors]).toEqual([player.id, ['match-recovered']]);
  });
});

test('an effect that fails, and is then cut short by an eviction, runs again by the alarm with the same id', async () => {
  const roomId = newRoomId();
  const player = await play('turns', { roomId });
  const answers = [false, new Promise(() => {}), true];
  workerd.onEffect = () => answers.shift();
  await player.runtime.submitAction('pay', 5);
  await vanish(player);
  await eventually(() => expect(effectsOf(roomId)).toHaveLength(2));
  await workerd.object('turns', roomId, 'reset');
  await eventually(() => expect(effectsOf(roomId)).toHaveLength(3));
  expect(effectsOf(roomId)).toEqual(Array(3).fill({ payload: 5, roomId, id: effectsOf(roomId)[0].id }));
});

test('a deadline fires while everyone is away, across a deploy, and an account finds its seat from another device', async () => {
  const config = { roomId: newRoomId(), token: 'user:ada' };
  const phone = await play('mail', config);
  expect((await phone.runtime.submitAction('whoAmI')).value).toMatchObject({ account: 'ada', address: '127.0.0.1' });
  await phone.score();
  const dueAt = Date.now() + 2500;
  await phone.runtime.submitAction('payLater', 2500);
  await vanish(phone);
  await workerd.deploy();
  await eventually(() => expect(effectsOf(config.roomId)[0]).toMatchObject({ payload: 'deadline' }));
  expect(Date.now()).toBeGreaterThanOrEqual(dueAt - 50);
  const laptop = await play('mail', config);
  expect([await laptop.score(), laptop.runtime.getPlayers().length]).toEqual([{ ok: true, value: 2 }, 1]);
});

test('server code makes a room, acts in it, kicks and ends it', async () => {
  const roomId = newRoomId();
  const rooms = (...call) => workerd.rooms('turns', ...call);
  const use = (...call) => rooms('get', roomId, undefined, ...call);
  expect(await rooms('get', roomId)).toBeUndefined();
  await expect(play('turns', { roomId, mustExist: true })).rejects.toMatchObject({ code: 'room-not-found' });
  expect(await rooms('create', roomId, { params: { rounds: 3 } })).toBe(roomId);
  await workerd.object('turns', roomId, 'reset');
  expect([await rooms('create', roomId), await rooms('get', '')]).toEqual([
    { threw: 'room-exists' },
    { threw: 'invalid-argument' },
  ]);

  const [stays, goes] = [await play('turns', { roomId, mustExist: true }), await play('turns', { roomId })];
  expect(await use('submitAction', 'note', ['set', new Set([1])])).toMatchObject({ ok: true });
  expect(await use('submitAction', 'missing')).toMatchObject({ ok: false, code: 'unknown-action' });
  expect(await use('getState')).toMatchObject({ params: { rounds: 3 }, notes: new Map([['set', new Set([1])]]) });
  await use('kick', goes.id, 'Bye');
  await eventually(() => expect(goes.errors.at(-1)).toBe('kicked'));
  expect(await use('getPlayers')).toMatchObject([{ id: stays.id }]);
  await use('end', { winner: stays.id });
  await eventually(() => expect(effectsOf(roomId)).toMatchObject([{ outcome: { winner: stays.id } }]));
  expect(await stays.score()).toMatchObject({ code: 'match-ended' });
  expect(await workerd.rooms('relay', 'get', roomId)).toEqual({ threw: 'not-host' });
});

test('the lobby counts seats and hides a locked match, and a match that all have left holds no storage', async () => {
  const options = { url: workerd.url('turns'), metadata: { test: 'seats' } };
  const roomId = await quickMatch(options);
  const players = [await play('turns', { roomId }), await play('turns', { roomId }, { spectator: true })];
  await eventually(async () =>
    expect(await listRooms(options)).toEqual([{ roomId, players: 1, maxPlayers: 3, metadata: options.metadata }]),
  );
  await players[0].runtime.submitAction('lock', true);
  await eventually(async () => expect(await listRooms(options)).toEqual([]));
  for (const { runtime } of players) await runtime.leave();
  await eventually(async () => {
    const { stored, alarm } = await workerd.object('turns', roomId);
    expect([stored, alarm]).toEqual([{}, null]);
  });
});

test('a match over the size of one stored value is kept whole, and its parts go when it shrinks', async () => {
  const roomId = newRoomId();
  const keys = async () => Object.keys((await workerd.object('turns', roomId)).stored);
  await workerd.rooms('turns', 'create', roomId, undefined, 'submitAction', 'fill', 3_500_000);
  await workerd.object('turns', roomId, 'reset');
  expect(await keys()).toEqual(['match', 'match:1', 'match:2', 'room']);
  const { pile } = await workerd.rooms('turns', 'get', roomId, undefined, 'getState');
  expect(pile === 'abcdefg'.repeat(500_000)).toBe(true);
  await workerd.rooms('turns', 'get', roomId, undefined, 'submitAction', 'fill', 7);
  expect(await keys()).toEqual(['match', 'room']);
});

test('a match whose players are away goes to storage and can hibernate, and is forgotten after its time', async () => {
  const [kept, expired] = [newRoomId(), newRoomId()];
  for (const player of [await play('turns', { roomId: kept }), await play('brief', { roomId: expired })])
    await vanish(player);
  await eventually(async () => {
    const { stored, alarm } = await workerd.object('turns', kept);
    expect(alarm).toBe(stored.match.savedAt + 7 * 24 * 3_600_000);
  });
  await workerd.hibernate('turns', kept);
  expect(await workerd.rooms('turns', 'get', kept, undefined, 'getPlayers')).toMatchObject([{ connected: false }]);
  await eventually(async () => expect((await workerd.object('brief', expired)).stored).toEqual({}));
});

test('a deploy that cannot open a match leaves it as it is, and puts its wake off', async () => {
  const config = { roomId: newRoomId(), token: 'user:ada' };
  const object = (...command) => workerd.object('mail', config.roomId, ...command);
  const player = await play('mail', config);
  await player.score();
  await vanish(player);
  await workerd.deploy({ GAME_VERSION: 2 });
  const { match } = (await object('put', { room: { format: 1, roomId: config.roomId, wakeAt: 1 } })).stored;
  await object('reset');
  await object('ring');
  await eventually(async () => expect((await object()).stored.room.wakeAt).toBeGreaterThan(Date.now() + 60_000));
  const newer = defineGame({ ...rules, version: 2 });
  await expect(play('mail', config, {}, newer)).rejects.toMatchObject({ code: 'version-mismatch' });
  expect((await object()).stored.match).toEqual(match);
  await workerd.deploy();
  expect(await (await play('mail', config)).score()).toEqual({ ok: true, value: 2 });
});

test('a deploy that has nothing to wake for clears the wake, and does not wake for ever', async () => {
  const room = { format: 1, roomId: 'left-over', wakeAt: 1 };
  await workerd.object('ticking', room.roomId, 'put', { room });
  await workerd.object('ticking', room.roomId, 'ring');
  await eventually(async () => expect((await workerd.object('ticking', room.roomId)).stored).toEqual({}));
});

describe('storage', () => {
  const sample = JSON.parse(readFileSync(new URL('./storage-1.sample.json', import.meta.url), 'utf8'), (key, value) =>
    key === 'first' ? new Uint8Array(Buffer.from(value, 'base64')) : value,
  );

  test('of format 1 opens', async () => {
    await workerd.object('turns', 'sample', 'put', sample);
    expect(await workerd.rooms('turns', 'get', 'sample', undefined, 'getState')).toMatchObject({
      pile: 'abcdefg',
      notes: new Map([['kept', true]]),
    });
  });

  test('of a later format is refused, and left alone', async () => {
    const later = { match: { ...sample.match, format: 2 } };
    await workerd.object('turns', 'later', 'put', later);
    await expect(play('turns', { roomId: 'later' })).rejects.toMatchObject({ code: 'server-draining' });
    expect((await workerd.object('turns', 'later')).stored).toEqual(later);
    await eventually(() => expect(workerd.log).toContain('has format 2'));
  });
});

test.each([
  [{ authenicate: () => true }, '"authenticate"'],
  [{ allowedOrigins: ['example.com'] }, 'not an origin'],
  [{ game: turns, store: {} }, '"store" is for Node'],
  [{ trustProxy: 1 }, '"trustProxy" is for Node'],
  [{ effects: {} }, 'needs a "game"'],
  [{ game: {} }, 'defineGame'],
  [{ ttlMs: 0 }, '"ttlMs"'],
])('refuses the options %j as the Worker loads', (options, text) => {
  expect(() => createWorker(options)).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(text) }),
  );
});
