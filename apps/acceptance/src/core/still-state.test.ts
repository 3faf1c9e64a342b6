import { defineGame } from '@batonkit/core';
import { expect, it } from 'vitest';
import { createRoom } from './room.ts';

it.each([
  ['few change', 5, undefined, ['add "world.trees" to sync.tracked']],
  ['it is tracked', 5, ['world.*'], []],
  ['many change', 400, undefined, []],
])('advises tracking a large collection, or not, when %s', async (_, changes, tracked, expected) => {
  const game = defineGame({
    setup: () => ({ world: { trees: Array.from({ length: 2000 }, () => ({ age: 0 })) } }),
    tick({ world }, { tick }) {
      for (let i = 0; i < changes; i++) world.trees[(tick * 7 + i * 5) % 2000].age++;
    },
    sync: { tracked },
  });
  const { clock, join } = createRoom(game);
  const host = await join({ isHost: true });
  const warnings = [];
  host.onWarning(({ code, message }) => warnings.push([code, message]));
  await clock.run(11_000);
  expect(warnings).toEqual(expected.map((text) => ['untracked-state', expect.stringContaining(text)]));
});
