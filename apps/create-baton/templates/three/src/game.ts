import { defineGame, type Random } from '@batonkit/core';
import * as z from 'zod/mini';
import { type Body, Physics } from './physics.ts';

// The page takes these from here, so that a change to physics.ts reloads it only if they have changed.
export { SIZES } from './physics.ts';

/** Metres a second, each second. Change it and save, while you play. */
const ACCELERATION = 14;
const CRATE_COUNT = 5;
/** A body below this height has fallen off. */
const ABYSS = -6;

interface Player extends Body {
  /** The lowest number that was free when they joined. It picks their colour. */
  seat: number;
  score: number;
}

const axis = z.number().check(z.gte(-1), z.lte(1));

const dropped = (random: Random): Body => ({
  position: { x: random.next() * 8 - 4, y: 3, z: random.next() * 8 - 4 },
  rotation: { x: 0, y: 0, z: 0, w: 1 },
  velocity: { x: 0, y: 0, z: 0 },
  spin: { x: 0, y: 0, z: 0 },
});

const distance = ({ position: a }: Body, { position: b }: Body) => Math.hypot(a.x - b.x, a.z - b.z);

/** Push the crates off the platform. Each scores for the nearest player, and falling off costs a point. */
export const game = defineGame({
  version: 1,
  maxPlayers: 8,
  predict: true,
  sync: { precision: { x: 0.002, y: 0.002, z: 0.002, w: 0.002 } },
  smoothing: { quaternions: ['rotation'], teleport: { x: 3, y: 3, z: 3 }, exclude: ['velocity', 'spin'] },
  input: z.object({ x: axis, y: axis }),

  setup: ({ random }) => ({
    players: {} as Record<string, Player>,
    crates: Object.fromEntries(Array.from({ length: CRATE_COUNT }, (_, index) => [`crate${index}`, dropped(random)])),
  }),

  // Baton calls `adopt` whenever the state did not come from this world: after a join, or a correction from the host.
  local: {
    create: (state) => new Physics(state),
    adopt: (physics, state) => physics.adopt(state),
    dispose: (physics) => physics.free(),
  },

  onPlayerJoin(state, id, { random }) {
    let seat = 0;
    while (Object.values(state.players).some((player) => player.seat === seat)) seat++;
    state.players[id] = { ...dropped(random), seat, score: 0 };
  },

  onPlayerLeave(state, id) {
    delete state.players[id];
  },

  tick(state, { local: physics, inputs, dt, random }) {
    for (const [id, { x, y }] of Object.entries(inputs)) {
      const gain = (ACCELERATION * dt) / Math.max(1, Math.hypot(x, y));
      if (x || y) physics.push(id, { x: x * gain, y: 0, z: y * gain });
    }
    physics.step(state, dt);

    const players = Object.values(state.players);
    const fallen = [...players, ...Object.values(state.crates)].filter(({ position }) => position.y < ABYSS);
    for (const body of fallen) {
      const [nearest] = players.toSorted((a, b) => distance(a, body) - distance(b, body));
      if (nearest) nearest.score += nearest === body ? -1 : 1;
      Object.assign(body, dropped(random));
    }
    if (fallen.length > 0) physics.adopt(state);
  },
});
