import { readFile } from 'node:fs/promises';
import { GameRuntime } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { batchingClock } from '../node/batching-clock.ts';
import { HostedRoom } from './hosted-room.ts';
import { Hosting } from './hosting.ts';
import { decodeRecord } from './record.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const game = {
  setup: () => ({ total: 0 }),
  actions: {
    add: (state, _, amount) => (state.total += amount),
  },
};

/** The client's end of a connection to the room. */
class Socket extends BaseTransport {
  maxMessageBytes = 4096;
  discoveryMs = 0;

  constructor(room) {
    super();
    this.room = room;
  }

  getPeerId = () => 'client';
  getServerId = () => this.room.serverId;
  send = (data) => queueMicrotask(() => this.room.receive('client', data));
  disconnect = async () => queueMicrotask(() => this.room.leave('client'));

  async connect() {
    await this.room.ready;
    this.addPeer(this.room.serverId);
    this.setStatus('connected');
    this.room.join('client');
  }
}

function openRoom(records, options = {}) {
  const store = records && {
    load: async (roomId) => records.get(roomId),
    save: async (roomId, record) => void records.set(roomId, record),
    delete: async (roomId) => void records.delete(roomId),
  };
  const onClosed = vi.fn();
  const send = (data) => queueMicrotask(() => socket.deliver(data, room.serverId));
  const room = new HostedRoom('room', {}, new Hosting({ game, store, ...options }, { clock: batchingClock }), {
    maxMessageBytes: 4096,
    send,
    onClosed,
  });
  const socket = new Socket(room);
  return { room, onClosed, enter: (runtimeOptions) => new GameRuntime(options.game ?? game, socket, runtimeOptions) };
}

async function settled(promise) {
  await vi.advanceTimersByTimeAsync(100);
  return promise;
}

test('with no store, a match waits for its players until their seats expire', async () => {
  const { enter, onClosed } = openRoom();
  const player = enter();
  await settled(player.ready);
  player.destroy();
  await vi.advanceTimersByTimeAsync(29_000);
  expect(onClosed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(4000);
  expect([onClosed.mock.calls, vi.getTimerCount()]).toEqual([[[undefined]], 0]);
});

test('with a store, a match whose players are all away leaves memory, and is there a day later', async () => {
  const records = new Map();
  const first = openRoom(records);
  const player = first.enter();
  await settled(player.submitAction('add', 5));
  player.destroy();
  await vi.advanceTimersByTimeAsync(6000);
  expect([first.onClosed.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);

  await vi.advanceTimersByTimeAsync(86_400_000);
  const { enter, room } = openRoom(records);
  const returner = enter({ resumeToken: player.getResumeToken() });
  expect(await settled(returner.submitAction('add', 1))).toEqual({ ok: true, value: 6 });
  expect(room.getPlayers().map(({ id }) => id)).toEqual([player.getPlayerId()]);
  await settled(returner.leave());
  expect([records.size, vi.getTimerCount()]).toEqual([0, 0]);
});

test('a room that nobody enters closes itself', async () => {
  const { onClosed } = openRoom(new Map());
  await vi.advanceTimersByTimeAsync(6000);
  expect([onClosed.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test('a crash loses at most one checkpoint interval', async () => {
  const records = new Map();
  const player = openRoom(records, { checkpointMs: 500 }).enter();
  await settled(player.submitAction('add', 5));
  await vi.advanceTimersByTimeAsync(450);
  await settled(player.submitAction('add', 100));
  const successor = openRoom(new Map(records)).enter();
  await settled(successor.ready);
  expect(successor.getState()).toEqual({ total: 5 });
});

test('a final record stops being final before its match moves on', async () => {
  const records = new Map();
  const first = openRoom(records);
  await settled(first.enter().ready);
  await first.room.drain();
  expect(decodeRecord(records.get('room')).isFinal).toBe(true);
  await openRoom(records).room.ready;
  expect(decodeRecord(records.get('room')).isFinal).toBe(false);
});

test('draining a room that is still loading leaves its record as it was', async () => {
  const records = new Map();
  const first = openRoom(records);
  await settled(first.enter().ready);
  await first.room.drain();
  const record = records.get('room');
  const { room, onClosed } = openRoom(records);
  await room.drain();
  await expect(room.ready).rejects.toMatchObject({ code: 'server-draining' });
  expect([records.get('room') === record, onClosed.mock.calls.length]).toEqual([true, 1]);
});

test('a game that throws on every tick is logged once a second', async () => {
  const logger = { error: vi.fn() };
  const tick = () => {
    throw new Error('broken');
  };
  openRoom(undefined, { game: { ...game, tick }, logger })
    .enter()
    .onError(() => {});
  await vi.advanceTimersByTimeAsync(2500);
  expect(logger.error).toHaveBeenCalledTimes(3);
});

test('rooms tick in batches, whenever they were opened, and the batches are spread over the tick', async () => {
  const tickedAt = new Map();
  const ticking = { ...game, tickRate: 25, tick: (state) => tickedAt.set(state, performance.now()) };
  for (let count = 0; count < 64; count++) {
    openRoom(undefined, { game: ticking }).enter();
    await vi.advanceTimersByTimeAsync(1);
  }
  await vi.advanceTimersByTimeAsync(200);
  const batches = [...Map.groupBy(tickedAt.values(), Number).values()].map(({ length }) => length);
  expect(tickedAt.size).toBe(64);
  // Earlier tests may have left the first batch part-filled.
  expect([4, 5]).toContain(batches.length);
  expect(Math.max(...batches)).toBe(16);
});

const sample = await readFile(new URL('./record-v1.sample', import.meta.url));

test('opens the committed sample of format 1', async () => {
  const { room, enter } = openRoom(new Map([['room', sample]]));
  const player = enter();
  await settled(player.ready);
  expect([player.getState(), room.settings]).toEqual([{ total: 42 }, { public: true, metadata: { name: '部屋' } }]);
});

test('opens the committed sample of format 2, with its seat, its deadline and its effect', async () => {
  const bytes = await readFile(new URL('./record-v2.sample', import.meta.url));
  const record = decodeRecord(bytes);
  expect(record).toMatchObject({ isFinal: true, savedAt: expect.any(Number), wakeAt: expect.any(Number) });
  vi.setSystemTime(record.savedAt + 3_600_000);
  const pay = vi.fn();
  const { room } = openRoom(new Map([['room', bytes]]), { effects: { pay }, whileAway: 'run' });
  await settled(room.ready);
  expect([room.getState(), room.settings, room.getPlayers().length]).toEqual([{ total: 42 }, { maxPlayers: 2 }, 1]);
  expect(pay).toHaveBeenCalledExactlyOnceWith({ coins: 10 }, { id: expect.any(String), roomId: 'room' });
});

test('a record that is cut short anywhere, or from a later format, is refused by name', async () => {
  const damaged = Array.from({ length: sample.length }, (_, length) => sample.subarray(0, length));
  for (const record of [...damaged, Buffer.from(sample).fill(3, 4, 5)]) {
    const { room } = openRoom(new Map([['room', record]]), { logger: { error() {} } });
    await expect(room.ready).rejects.toMatchObject({ code: 'bad-save' });
  }
});

test('a match whose players are away stays in memory until a failing store is back', async () => {
  const records = new Map();
  const first = openRoom(records, { logger: { error() {} } });
  const player = first.enter();
  await settled(player.ready);
  const outage = vi.spyOn(records, 'set').mockImplementation(() => {
    throw new Error('the store is down');
  });
  await settled(player.submitAction('add', 5));
  player.destroy();
  await vi.advanceTimersByTimeAsync(6000);
  expect(first.onClosed).not.toHaveBeenCalled();

  outage.mockRestore();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(first.onClosed).toHaveBeenCalledOnce();
  const returner = openRoom(records).enter({ resumeToken: player.getResumeToken() });
  await settled(returner.ready);
  expect(returner.getState()).toEqual({ total: 5 });
});
