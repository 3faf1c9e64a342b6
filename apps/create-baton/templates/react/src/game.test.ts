import { simulate } from '@batonkit/testing';
import { expect, test } from 'vitest';
import { game } from './game.ts';

// Each seed is a room with its own crashes, freezes and splits. A failure names its seed, and replays exactly.
test.each([1, 2, 3])('seed %i: the match survives a bad network', { timeout: 120_000 }, async (seed) => {
  let mostDiscs = 0;
  await simulate(game, {
    seed,
    play({ state, random, submitAction }) {
      if (state.status === 'over') submitAction('playAgain');
      else submitAction('drop', random.int(0, 7));
    },
    invariant(table) {
      const discs = table.game?.columns.flat().filter((owner) => owner !== null) ?? [];
      const ofOnePlayer = discs.filter((owner) => owner === discs[0]).length;
      if (Math.abs(2 * ofOnePlayer - discs.length) > 1) throw new Error('A player has moved twice in a row.');
      mostDiscs = Math.max(mostDiscs, discs.length);
    },
  });
  expect(mostDiscs).toBeGreaterThan(1);
});
