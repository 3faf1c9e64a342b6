import type { StateOf } from '@batonkit/core';
import { type Bot, checkDeterminism, simulate } from '@batonkit/testing';
import { expect, test } from 'vitest';
import { FIELD, game } from './game.ts';

/** Heads for the first star. */
function play({ id, state, setInput }: Bot<StateOf<typeof game>, { x: number; y: number }, unknown>) {
  const [me, star] = [state.players[id], state.stars[0]];
  if (!me) return;
  const angle = Math.atan2(star.y - me.y, star.x - me.x);
  setInput({ x: Math.cos(angle), y: Math.sin(angle) });
}

// Each seed is a room with its own crashes, freezes and splits. A failure names its seed, and replays exactly.
test.each([1, 2, 3])('seed %i: the match survives a bad network', { timeout: 120_000 }, async (seed) => {
  let bestScore = 0;
  await simulate(game, {
    seed,
    players: 3,
    episodes: 1,
    play,
    invariant({ players }) {
      for (const { x, y, score } of Object.values(players)) {
        if (!(x > 0 && x < FIELD.width && y > 0 && y < FIELD.height)) throw new Error('A player left the field.');
        bestScore = Math.max(bestScore, score);
      }
    },
  });
  expect(bestScore).toBeGreaterThan(0);
});

test('a tick gives the same result each time, as prediction needs', () => {
  expect(() => checkDeterminism(game, { play })).not.toThrow();
});
