import type { StateOf } from '@batonkit/core';
import { type Bot, simulate } from '@batonkit/testing';
import { expect, test } from 'vitest';
import { game } from './game.ts';

/** Rolls at the first crate. */
function play({ id, state, setInput }: Bot<StateOf<typeof game>, { x: number; y: number }, unknown>) {
  const [me, crate] = [state.players[id], state.crates.crate0];
  if (!me) return;
  const angle = Math.atan2(crate.position.z - me.position.z, crate.position.x - me.position.x);
  setInput({ x: Math.cos(angle), y: Math.sin(angle) });
}

// Each seed is a room with its own crashes, freezes and splits. A failure names its seed, and replays exactly.
test.each([1, 2])('seed %i: the match survives a bad network', { timeout: 120_000 }, async (seed) => {
  let hasScored = false;
  // Prediction is left off here: with it, every simulated player would run the physics many times over.
  await simulate(
    { ...game, predict: false },
    {
      seed,
      players: 3,
      episodes: 1,
      play,
      invariant({ players, crates }) {
        for (const { position } of Object.values({ ...players, ...crates })) {
          if (!(position.y > -10)) throw new Error('A body fell and was not put back.');
        }
        hasScored ||= Object.values(players).some(({ score }) => score !== 0);
      },
    },
  );
  expect(hasScored).toBe(true);
});
