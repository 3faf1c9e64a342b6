import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod/mini';
import { memoryStore, settled, startServer } from '../test-support/rooms.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const game = {
  params: z.optional(z.object({ map: z.enum(['ice', 'lava']) })),
  setup: ({ params }) => ({ map: params?.map, notes: [] }),
  actions: {
    note: { hostOnly: true, apply: (state, context, note) => state.notes.push([context.playerId, note]) },
    addBot: { apply: (_, context) => void context.addBot() },
  },
};
const coded = (code) => expect.objectContaining({ code });

describe('a room handle', () => {
  test('works on a match that waits for its players, and after that has gone to the store', async () => {
    const [store, onMatchEnd] = [memoryStore(), vi.fn()];
    const server = startServer({ game, store, onMatchEnd });
    const room = await server.rooms.create('final', { params: { map: 'lava' } });
    expect(store.records.has('final')).toBe(true);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(server.open.size).toBe(0);
    const note = { text: 'hello' };
    expect(await room.submitAction('note', note)).toEqual({ ok: true, value: 1 });
    note.text = room.getState().notes[0][1].text = 'changed';
    const player = await server.enter({ roomId: 'final', opening: { must: 'exist' } });
    expect(player.getState()).toEqual({ map: 'lava', notes: [['server', { text: 'hello' }]] });
    expect(room.getPlayers()).toMatchObject([{ id: player.getPlayerId() }]);
    player.destroy();
    await vi.advanceTimersByTimeAsync(6000);
    room.end('called off');
    expect(await room.submitAction('note')).toEqual(coded('match-ended'));
    await vi.advanceTimersByTimeAsync(100);
    expect(onMatchEnd.mock.calls).toEqual([['called off', { id: expect.any(String), roomId: 'final' }]]);
    room.kick(player.getPlayerId());
    await vi.advanceTimersByTimeAsync(100);
    expect([await server.rooms.get('final'), await room.submitAction('note')]).toEqual([
      undefined,
      coded('room-not-found'),
    ]);
  });

  test('with no store, waits an hour for a first player', async () => {
    const server = startServer({ game, runtime: { hostTimeoutMs: 600_000 } });
    await server.rooms.create('room');
    await vi.advanceTimersByTimeAsync(3_590_000);
    expect(server.open.size).toBe(1);
    await vi.advanceTimersByTimeAsync(20_000);
    expect(server.open.size).toBe(0);
  });

  test('answers only once the result is stored, under confirmWhenStored', async () => {
    const store = memoryStore();
    const room = await startServer({ game, store, confirmWhenStored: true }).rooms.create('room');
    const outage = vi.spyOn(store, 'save').mockRejectedValue(new Error('the disk is full'));
    const onAnswer = vi.fn();
    room.submitAction('note', 1).then(onAnswer);
    await vi.advanceTimersByTimeAsync(3000);
    expect(onAnswer).not.toHaveBeenCalled();
    outage.mockRestore();
    await vi.advanceTimersByTimeAsync(6000);
    expect(onAnswer).toHaveBeenCalledWith({ ok: true, value: 1 });
  });

  test('names each mistake, and leaves nothing behind', async () => {
    const store = memoryStore();
    const { rooms } = startServer({ game, store });
    await expect(settled(rooms.create('a', { params: { map: 'moon' } }))).rejects.toEqual(coded('invalid-input'));
    await expect(rooms.create('a', { maxPlayers: -1 })).rejects.toEqual(coded('invalid-argument'));
    await expect(rooms.get(7)).rejects.toEqual(coded('invalid-argument'));
    await expect(rooms.create('baton:wakes')).rejects.toEqual(coded('bad-message'));
    expect(store.records.size).toBe(0);
    const room = await rooms.create('a');
    expect(await room.submitAction('note', () => {})).toEqual(coded('invalid-input'));
    expect(await room.submitAction('missing')).toEqual(coded('unknown-action'));
    expect(() => room.end(Symbol())).toThrow(coded('invalid-value'));
    await vi.advanceTimersByTimeAsync(6000);
    await expect(rooms.create('a')).rejects.toEqual(coded('room-exists'));
  });
});

test.each([
  ['the lobby metadata', {}, 'ice'],
  ['fixed ones, ahead of that', { runtime: { params: { map: 'lava' } } }, 'lava'],
  ["the server's hook", { params: async ({ metadata }) => ({ map: metadata.next }) }, 'lava'],
  ['nothing, for a game that would not check them', { game: { ...game, params: undefined } }, undefined],
])("a player's new match takes as its params %s", async (_, options, map) => {
  const player = await startServer({ game, ...options }).enter({
    settings: { metadata: { map: 'ice', next: 'lava' } },
  });
  expect(player.getState().map).toBe(map);
});

test('bots keep no room open, and the log tells who came and went', async () => {
  const server = startServer({ game });
  const first = await server.enter();
  first.destroy();
  await vi.advanceTimersByTimeAsync(400);
  const player = await server.enter({ resumeToken: first.getResumeToken() });
  await settled(player.submitAction('addBot'));
  await settled(player.leave());
  expect(server.open.size).toBe(0);
  const lines = server.logs.filter(({ playerId, roomId }) => playerId === player.getPlayerId() && roomId === 'room');
  expect(lines.map(({ message }) => message)).toEqual([
    'player joined',
    'player dropped',
    'player returned',
    'player left',
  ]);
});

describe('a stored match of another version', () => {
  async function storedAt(version) {
    const store = memoryStore();
    const server = startServer({ game: { ...game, version }, store });
    await server.enter({ settings: { metadata: { map: 'ice' } } });
    await server.close();
    return store;
  }
  const broken = () => {
    throw new Error('cannot');
  };

  test('is opened by migrate', async () => {
    const migrate = (state, from) => ({ ...state, from });
    const player = await startServer({ game: { ...game, version: 2, migrate }, store: await storedAt(1) }).enter();
    expect(player.getState()).toMatchObject({ map: 'ice', from: 1 });
  });

  test.each([
    ['with no migrate', 1, {}, {}],
    ['when migrate throws', 1, { migrate: broken }, {}],
    ['if it is newer, even with discard', 3, {}, { onVersionMismatch: 'discard' }],
  ])('is refused, and nothing is written, %s', async (_, version, rules, options) => {
    const store = await storedAt(version);
    const writes = [vi.spyOn(store, 'save'), vi.spyOn(store, 'delete')];
    const server = startServer({ game: { ...game, version: 2, ...rules }, store, ...options });
    await expect(server.enter()).rejects.toEqual(coded('version-mismatch'));
    expect(writes.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  test('gives way to a new one with discard, except for one who wanted the old', async () => {
    const options = { game: { ...game, version: 2, migrate: broken }, onVersionMismatch: 'discard' };
    const server = startServer({ ...options, store: await storedAt(1) });
    await expect(server.enter({ opening: { must: 'exist' } })).rejects.toEqual(coded('room-not-found'));
    const player = await server.enter();
    expect([player.getState().map, player.getPlayers().length]).toEqual([undefined, 1]);
  });
});

describe('a lease', () => {
  const leasing = () => ({
    ...memoryStore(),
    acquire: vi.fn(async () => true),
    renew: vi.fn(async () => true),
    release: vi.fn(),
  });

  test('that another holds is waited for, for as long as it takes to lapse', async () => {
    const store = leasing();
    store.acquire.mockResolvedValue(false);
    const { rooms } = startServer({ game, store });
    await expect(settled(rooms.create('a'), 7000)).rejects.toEqual(coded('room-elsewhere'));
    expect([store.records.size, store.release.mock.calls.length]).toEqual([0, 0]);
    setTimeout(() => store.acquire.mockResolvedValue(true), 6000);
    await settled(rooms.create('a'), 6300);
  });

  test('that cannot be renewed stops nothing, and one that is lost closes the room unsaved', async () => {
    const store = leasing();
    const server = startServer({ game, store, checkpointMs: 600_000 });
    const player = await server.enter();
    const record = store.records.get('room');
    store.renew.mockRejectedValue(new Error('the store is down'));
    await vi.advanceTimersByTimeAsync(20_000);
    expect(await settled(player.submitAction('note'))).toEqual(coded('host-only'));
    store.renew.mockResolvedValue(false);
    await vi.advanceTimersByTimeAsync(2000);
    expect([server.open.size, store.records.get('room') === record, server.hosting.getStats().lostLeases]).toEqual([
      0,
      true,
      1,
    ]);
  });

  test.each([true, false])(
    'is checked after a freeze, before anything is confirmed (still held: %s)',
    async (isHeld) => {
      const store = leasing();
      const player = await startServer({ game, store, runtime: { hostTimeoutMs: 60_000 } }).enter({
        hostTimeoutMs: 60_000,
      });
      const now = performance.now.bind(performance);
      vi.spyOn(performance, 'now').mockImplementation(() => now() + 4000);
      store.renew.mockRejectedValueOnce(new Error('timed out in the freeze')).mockResolvedValue(isHeld);
      const onAnswer = vi.fn();
      player.submitAction('addBot').then(onAnswer);
      await vi.advanceTimersByTimeAsync(3000);
      expect(onAnswer).not.toHaveBeenCalled();
      await vi.advanceTimersByTimeAsync(1500);
      expect(onAnswer).toHaveBeenCalledTimes(Number(isHeld));
    },
  );
});
