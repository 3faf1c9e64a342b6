import { defineGame, type Random } from '@batonkit/core';
import * as z from 'zod/mini';

export const FIELD = { width: 800, height: 500 };
export const RADIUS = 18;
/** Pixels a second. Change it and save, while you play. */
const SPEED = 260;
const STAR_COUNT = 5;

interface Player {
  x: number;
  y: number;
  /** The lowest number that was free when they joined. It picks their colour. */
  seat: number;
  score: number;
}

const axis = z.number().check(z.gte(-1), z.lte(1));
const clamp = (value: number, size: number) => Math.max(RADIUS, Math.min(size - RADIUS, value));
const anywhere = (random: Random) => ({
  x: clamp(random.next() * FIELD.width, FIELD.width),
  y: clamp(random.next() * FIELD.height, FIELD.height),
});

/** A race for stars. The host runs these rules, and each player runs them ahead too, so that steering is instant. */
export const game = defineGame({
  version: 1,
  maxPlayers: 8,
  predict: true,
  // A number with a precision costs a few bits to send, and is smoothed for drawing.
  sync: { precision: { 'players.*.x': 0.1, 'players.*.y': 0.1 } },
  input: z.object({ x: axis, y: axis }),

  setup: ({ random }) => ({
    players: {} as Record<string, Player>,
    stars: Array.from({ length: STAR_COUNT }, (_, id) => ({ id, ...anywhere(random) })),
  }),

  onPlayerJoin(state, id, { random }) {
    let seat = 0;
    while (Object.values(state.players).some((player) => player.seat === seat)) seat++;
    state.players[id] = { ...anywhere(random), seat, score: 0 };
  },

  onPlayerLeave(state, id) {
    delete state.players[id];
  },

  tick(state, { inputs, dt, random, emit }) {
    for (const [id, player] of Object.entries(state.players)) {
      const { x, y } = inputs[id] ?? { x: 0, y: 0 };
      const step = (SPEED * dt) / Math.max(1, Math.hypot(x, y));
      player.x = clamp(player.x + x * step, FIELD.width);
      player.y = clamp(player.y + y * step, FIELD.height);

      for (const star of state.stars) {
        if (Math.hypot(star.x - player.x, star.y - player.y) > RADIUS * 1.7) continue;
        player.score++;
        emit('collected', { x: star.x, y: star.y });
        Object.assign(star, anywhere(random));
      }
    }
  },

  events: { collected: z.object({ x: z.number(), y: z.number() }) },
});
