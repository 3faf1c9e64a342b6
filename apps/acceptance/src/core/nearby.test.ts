import { defineGame, nearby } from '@batonkit/core';
import { expect, it } from 'vitest';
import { createRoom } from './room.ts';

it('shows each player what is near them now, as things move in and out', async () => {
  const game = defineGame({
    setup: () => ({
      // Large enough that views soon get the state itself, and so share an index.
      rocks: Object.fromEntries(Array.from({ length: 900 }, (_, i) => [`r${i}`, { x: i % 30, y: (i / 30) | 0 }])),
      ships: {},
    }),
    onPlayerJoin(state, id) {
      state.ships[id] = { x: 5 * Object.keys(state.ships).length, y: 10 };
    },
    tick(state) {
      for (const rock of Object.values(state.rocks)) rock.x = (rock.x + 1) % 30;
    },
    view: ({ rocks, ships }, id) => ({
      near: nearby(rocks, ships[id], 3),
      filtered: Object.keys(rocks).filter((key) => Math.hypot(rocks[key].x - ships[id].x, rocks[key].y - 10) <= 3),
    }),
  });
  const { clock, fill } = createRoom(game);
  const players = await fill(4);
  for (let i = 0; i < 10; i++) {
    await clock.run(100);
    for (const { near, filtered } of players.map((peer) => peer.getState())) {
      expect(Object.keys(near)).toEqual(filtered);
      expect(filtered.length).toBeGreaterThan(10);
    }
  }
});
