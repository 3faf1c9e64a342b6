import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { memoryStore, settled, startServer } from '../test-support/rooms.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const game = {
  setup: () => ({ paid: 0 }),
  actions: {
    win: {
      apply(state, context, name = 'pay') {
        context.effect(name, { coins: ++state.paid });
      },
    },
    cheat: {
      apply(_, context) {
        context.effect('pay', { coins: 1000 });
        context.reject('no');
      },
    },
    finish: { apply: (_, context) => context.end(new Map([['winner', context.playerId]])) },
  },
};
const fail = () => Promise.reject(new Error('the bank is closed'));
const never = () => new Promise(() => {});

test('an effect waits until its match is stored, runs once, and is not run for a rejected action', async () => {
  const [store, pay] = [memoryStore(), vi.fn()];
  const server = startServer({ game, store, effects: { pay }, checkpointMs: 600_000 });
  const player = await server.enter();
  const outage = vi.spyOn(store, 'save').mockImplementation(fail);
  await settled(Promise.all([player.submitAction('cheat'), player.submitAction('win')]), 3000);
  expect(pay).not.toHaveBeenCalled();
  expect(server.hosting.getStats()).toMatchObject({ pendingEffects: 1, failedCheckpoints: expect.toSatisfy(Boolean) });
  outage.mockRestore();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(pay.mock.calls).toEqual([[{ coins: 1 }, { id: expect.any(String), roomId: 'room' }]]);
  // Its success is stored too, so a crash now repeats nothing.
  await startServer({ game, store: memoryStore(new Map(store.records)), effects: { pay } }).enter();
  expect([pay.mock.calls.length, server.hosting.getStats().pendingEffects]).toEqual([1, 0]);
});

test.each([
  ['throws', fail],
  ['never settles', never],
])('one that %s runs again with the same id, and holds up no other', async (_, fault) => {
  const pay = vi.fn().mockImplementationOnce(fault);
  const server = startServer({ game, effects: { pay } });
  const player = await server.enter();
  await settled(Promise.all([player.submitAction('win'), player.submitAction('win')]));
  expect(pay.mock.calls.map(([{ coins }]) => coins)).toEqual([1, 2]);
  await vi.advanceTimersByTimeAsync(61_000);
  const [first, second, retry, ...rest] = pay.mock.calls;
  expect([retry, rest, first[1].id === second[1].id]).toEqual([first, [], false]);
  expect(server.hosting.getStats()).toMatchObject({ failedEffects: 1, pendingEffects: 0 });
});

test('whenever the process dies, a successor runs each stored effect under its id, with no player there', async () => {
  const [store, crashes, started] = [memoryStore(), [], []];
  const { save } = store;
  store.save = (...args) => save(...args).then(() => void crashes.push([new Map(store.records), [...started]]));
  const handler = (_, { id }) => started.push(id) && never();
  const player = await startServer({ game, store, effects: { pay: handler }, onMatchEnd: handler }).enter();
  for (const name of ['win', 'win', 'finish']) await settled(player.submitAction(name));
  await settled(player.leave());
  expect(started).toHaveLength(3);
  for (const [records, before] of crashes.splice(0)) {
    const ran = [];
    const note = (_, { id }) => ran.push(id);
    const successor = startServer({ game, store: memoryStore(records), effects: { pay: note }, onMatchEnd: note });
    await vi.advanceTimersByTimeAsync(4100);
    expect(ran).toEqual(started.slice(0, Math.max(before.length, ran.length)));
    await successor.close();
    if (ran.length > 0) expect(records.has('baton:wakes')).toBe(false);
  }
});

test('a match is deleted only once its last effect has succeeded', async () => {
  const store = memoryStore();
  const onMatchEnd = vi.fn(fail);
  const server = startServer({ game, store, onMatchEnd });
  const player = await server.enter();
  await settled(player.submitAction('finish'));
  await settled(player.leave(), 60_000);
  expect(store.records.has('room')).toBe(true);
  onMatchEnd.mockResolvedValue(undefined);
  await vi.advanceTimersByTimeAsync(31_000);
  expect(onMatchEnd.mock.lastCall[0]).toEqual(new Map([['winner', player.getPlayerId()]]));
  expect([store.records.size, server.open.size]).toEqual([0, 0]);
});

test('closing waits a moment for effects, and leaves the rest to the next server', async () => {
  const store = memoryStore();
  const slow = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  const server = startServer({ game, store, effects: { slow, pay: never } });
  const player = await server.enter();
  await settled(Promise.all([player.submitAction('win', 'slow'), player.submitAction('win')]));
  await settled(server.close(), 3100);
  const pay = vi.fn();
  startServer({ game, store, effects: { slow, pay } });
  await vi.advanceTimersByTimeAsync(100);
  expect([slow.mock.calls.length, pay.mock.calls.length]).toEqual([1, 1]);
});

test('a name that the server lacks waits for a deploy, unless the server has no effects at all', async () => {
  for (const [effects, pendingEffects] of [
    [{ pay() {} }, 1],
    [undefined, 0],
  ]) {
    const server = startServer({ game, effects });
    await settled((await server.enter()).submitAction('win', 'constructor'));
    expect(server.hosting.getStats().pendingEffects).toBe(pendingEffects);
    expect(server.logs.map(({ err, code }) => err?.code ?? code)).toContain('unknown-effect');
  }
});

test('a match that is discarded for its version still pays what it owes', async () => {
  const store = memoryStore();
  const old = startServer({ game: { ...game, version: 1 }, store, effects: { pay: fail } });
  await settled((await old.enter()).submitAction('win'));
  await old.close();
  const pay = vi.fn();
  startServer({ game: { ...game, version: 2 }, store, effects: { pay }, onVersionMismatch: 'discard' });
  await vi.advanceTimersByTimeAsync(6000);
  expect([pay.mock.calls.length, store.records.size]).toEqual([1, 0]);
});
