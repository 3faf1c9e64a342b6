import { createTransport, defineGame, GameRuntime } from '@batonkit/core';
import { expect, it, onTestFinished } from 'vitest';
import { loopback } from './index.ts';

const game = defineGame({
  setup: () => ({ count: 0 }),
  actions: { add: (state) => ++state.count },
});

it.each([
  ['leaves, in one process', {}, false],
  ['leaves, across tabs', { crossTab: true }, false],
  ['crashes, on a bad network', { latencyMs: 10, jitterMs: 10, loss: 0.05, maxMessageBytes: 256 }, true],
])('a match outlives a host that %s', async (roomId, options, isSilent) => {
  const transports = [0, 1, 2].map(() => createTransport({ type: 'loopback', roomId, ...options }, [loopback]));
  const players = [];
  for (const transport of transports) {
    const player = new GameRuntime(game, transport);
    onTestFinished(() => player.destroy());
    players.push(player);
    expect(await player.submitAction('add')).toEqual({ ok: true, value: players.length });
  }
  const hostIndex = players.findIndex((player) => player.isHost());
  if (isSilent) transports[hostIndex].cut();
  players.splice(hostIndex, 1)[0].destroy();

  const results = await Promise.all(players.map((player) => player.submitAction('add')));
  expect(results.map(({ value }) => value).sort()).toEqual([4, 5]);
  await expect.poll(() => players.map((player) => player.getState().count), { timeout: 10_000 }).toEqual([5, 5]);
  expect(players.filter((player) => player.isHost())).toHaveLength(1);
});
