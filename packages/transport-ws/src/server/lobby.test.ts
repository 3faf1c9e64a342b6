import { freePort } from '@baton-internal/test-kit';
import { afterEach, expect, test, vi } from 'vitest';
import { listRooms, quickMatch } from '../index.ts';
import { dialAndJoin, eventually, join, serve } from '../test-support/peers.ts';

afterEach(() => vi.useRealTimers());

const sizesOf = (roomIds) => [...Map.groupBy(roomIds, String).values()].map(({ length }) => length).sort();

test('lists public rooms with their counts, those with space first, and hides private ones', async () => {
  const { url } = await serve();
  await join(url, { roomId: 'full', public: true, maxPlayers: 1 });
  await join(url, { roomId: 'secret', metadata: { mode: 'duel' } });
  const lone = await join(url, { roomId: 'lone', public: true, metadata: { mode: 'duel', name: '<b>部屋</b>' } });
  await join(url, { roomId: 'busy', public: true, maxPlayers: 4, metadata: { mode: 'teams' } });
  await join(url, { roomId: 'busy', metadata: { mode: 'defaced' } });
  const guest = await join(url, { roomId: 'secret', public: true });
  expect(guest.transport.getPeerIds()).toHaveLength(1);
  expect(await listRooms({ url })).toEqual([
    { roomId: 'busy', players: 2, maxPlayers: 4, metadata: { mode: 'teams' } },
    { roomId: 'lone', players: 1, maxPlayers: 128, metadata: { mode: 'duel', name: '<b>部屋</b>' } },
    { roomId: 'full', players: 1, maxPlayers: 1, metadata: {} },
  ]);
  expect(await listRooms({ url, metadata: { mode: 'duel' } })).toMatchObject([{ roomId: 'lone' }]);
  await lone.transport.disconnect();
  expect(await listRooms({ url, metadata: { mode: 'duel' } })).toEqual([]);
});

test('concurrent quick-matches neither overfill nor scatter', async () => {
  const { url } = await serve();
  const roomIds = await Promise.all(
    Array.from({ length: 22 }, async () => {
      const roomId = await quickMatch({ url, maxPlayers: 4, metadata: { mode: 'teams' } });
      await join(url, { roomId });
      return roomId;
    }),
  );
  expect(sizesOf(roomIds)).toEqual([2, 4, 4, 4, 4, 4]);
  const rooms = await listRooms({ url, metadata: { mode: 'teams' } });
  expect(rooms.map(({ players, maxPlayers }) => `${players}/${maxPlayers}`)).toEqual(['2/4', ...Array(5).fill('4/4')]);
});

test('quick-match takes the fullest room that suits, and never a private one', async () => {
  const { url } = await serve();
  for (const [roomId, players, settings] of [
    ['private', 3, { metadata: { map: [1] } }],
    ['other map', 3, { public: true, metadata: { map: [2] } }],
    ['emptier', 1, { public: true, metadata: { map: [1] } }],
    ['fuller', 2, { public: true, metadata: { map: [1] }, maxPlayers: 3 }],
  ]) {
    for (let count = 0; count < players; count++) await join(url, { roomId, ...settings });
  }
  const options = { url, metadata: { map: [1] } };
  expect([await quickMatch(options), await quickMatch(options)]).toEqual(['fuller', 'emptier']);
});

test('a place that is not taken up is freed after ten seconds', async () => {
  const { url } = await serve({ limits: { maxRooms: 1 } });
  await dialAndJoin(url, { public: true, maxPlayers: 2 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  expect(await quickMatch({ url })).toBe('room');
  vi.advanceTimersByTime(9999);
  await expect(quickMatch({ url })).rejects.toMatchObject({ code: 'too-many-rooms' });
  vi.advanceTimersByTime(1);
  expect(await quickMatch({ url })).toBe('room');
});

test("a friend who comes by code does not use up a stranger's place", async () => {
  const { url } = await serve({ trustProxy: 1 });
  await join(url, { public: true, maxPlayers: 3 });
  expect(await quickMatch({ url })).toBe('room');
  await dialAndJoin(url, {}, { headers: { 'x-forwarded-for': '192.0.2.1' } });
  expect(await quickMatch({ url })).not.toBe('room');
});

test('a quick-matched room is listed again after the relay restarts', async () => {
  const port = await freePort();
  const server = await serve({ port });
  const { url } = server;
  await join(url, { roomId: await quickMatch({ url, metadata: { mode: 'duel' }, maxPlayers: 2 }) });
  const listed = await listRooms({ url });
  await server.close();
  await serve({ port });
  await eventually(async () => expect(await listRooms({ url })).toEqual(listed));
  expect(listed).toHaveLength(1);
});
