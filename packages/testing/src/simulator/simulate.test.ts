import { defineGame } from '@batonkit/core';
import { expect, test } from 'vitest';
import { simulate } from './simulate.ts';

/** Its state is an array, which leaves the simulator no spare key. */
const queue = defineGame({
  maxPlayers: 3,
  lagCompensationMs: 100,
  setup: () => [],
  onPlayerJoin: (state, id) => void state.push({ id, coins: 5 }),
  onPlayerLeave: (state, id) =>
    void state.splice(
      state.findIndex((player) => player.id === id),
      1,
    ),
  actions: {
    spend: {
      apply(state, { playerId, reject, seenBy }) {
        const index = seenBy(playerId).findIndex(({ id }) => id === playerId);
        if (state[index].coins-- === 0) reject('No coins.');
      },
    },
    overspend(state, id) {
      state.find((player) => player.id === id).coins -= 6;
    },
    stumble: (state) => state.nothing.here,
  },
});

function invariant(state) {
  if (state.some(({ coins }) => coins < 0)) throw new Error('Someone is in debt.');
}

const playing = (action) => ({ seed: 7, invariant, play: (bot) => bot.submitAction(action) });

test("plays a game of the user's own, within its maxPlayers", async () => {
  const sizes = new Set();
  const play = (bot) => sizes.add(bot.state.length) && bot.submitAction('spend');
  for (const topology of ['relay', 'mesh', 'both']) {
    const report = await simulate(queue, { seed: 7, invariant, play, topology, players: 3 });
    expect(report.trace[0]).toContain(`"topology":"${topology}"`);
    expect(report.faults.length).toBeGreaterThanOrEqual(3);
  }
  expect(Math.max(...sizes)).toBe(3);
});

test('reports a broken invariant with the seed and a trace', async () => {
  const error = await simulate(queue, playing('overspend')).catch((thrown) => thrown);
  expect(error.code).toBe('promise-broken');
  expect(error.message).toMatch(/^Seed 7 fails\. The game's own code: the invariant fails on p\d+: .*in debt/);
  expect(error.message).toMatch(/p1 arrives[\s\S]* hosts[\s\S]*Replay it with seed: 7\.$/);
});

test('reports game code that throws', async () => {
  await expect(simulate(queue, playing('stumble'))).rejects.toThrow(/The game's own code: .*reading 'here'/);
});

// These seeds predict nothing. In a room that does, such a write may reach only a prediction's copy.
test.each([2, 4, 13])('reports a player who writes to the state, with seed %i', async (seed) => {
  const play = (bot) => bot.state.push({ id: 'ghost', coins: 0 });
  await expect(simulate(queue, { seed, players: 3, play })).rejects.toThrow(/desync/);
});

test.each([{ seed: undefined }, { players: 4 }, { episodes: -1 }, { topology: 'star' }])('refuses %o', async (bad) => {
  const refusal = { code: 'invalid-option', message: expect.stringContaining(Object.keys(bad)[0]) };
  await expect(simulate(queue, { seed: 1, ...bad })).rejects.toMatchObject(refusal);
});
