import { defineGame, type PlayerId, type Random, type RuntimeOf } from '@batonkit/core';
import * as z from 'zod/mini';
import { clamp, distance, HEIGHT, type Point, steeringSchema, WIDTH } from '../plane.ts';

export const SHIP_RADIUS = 15;
export const ZAP_RANGE = 200;
export const RELOAD_TICKS = 40;
const SHIELD_TICKS = 75;
const SPEED = 170;
const GEM_COUNT = 6;
const GEM_REACH = 26;

export interface Ship extends Point {
  heading: number;
  score: number;
  /** Where the last zap was aimed. */
  aim: number;
  /** Ticks until it can zap again. */
  reload: number;
  /** Ticks until it can be hit again. */
  shield: number;
}

export interface ArenaState {
  ships: Record<PlayerId, Ship>;
  gems: Point[];
}

/** Collect gems, and zap a rival to steal one. */
export const arena = defineGame({
  version: 'arena-1',
  maxPlayers: 8,
  predict: true,
  lagCompensationMs: 500,
  sync: { precision: { x: 0.05, y: 0.05, heading: 0.01 } },
  smoothing: { angles: ['heading'], teleport: { 'gems.*.x': 0.5, 'gems.*.y': 0.5 } },
  input: steeringSchema,

  setup: ({ random }): ArenaState => ({
    ships: {},
    gems: Array.from({ length: GEM_COUNT }, () => randomSpot(random)),
  }),

  onPlayerJoin(state, playerId, { random }) {
    state.ships[playerId] = { ...randomSpot(random), heading: 0, score: 0, aim: 0, reload: 0, shield: 0 };
  },

  onPlayerLeave(state, playerId) {
    delete state.ships[playerId];
  },

  tick(state, { inputs, dt, random }) {
    for (const [playerId, ship] of Object.entries(state.ships)) {
      const input = inputs[playerId];
      if (input) move(ship, input, dt);
      if (ship.reload > 0) ship.reload--;
      if (ship.shield > 0) ship.shield--;
      for (const gem of state.gems) {
        if (distance(ship, gem) > GEM_REACH) continue;
        ship.score++;
        Object.assign(gem, randomSpot(random));
      }
    }
  },

  actions: {
    zap: {
      input: z.object({ angle: z.number() }),
      predict: true,
      apply(state, context, { angle }) {
        const shooter = state.ships[context.playerId];
        if (shooter.reload > 0) context.reject('Still reloading.');
        shooter.reload = RELOAD_TICKS;
        shooter.aim = angle;

        // Judge the shot by where the shooter saw the others, not by where they have got to since.
        for (const [playerId, seen] of Object.entries(context.seenBy(context.playerId).ships)) {
          const target = state.ships[playerId];
          if (!target || target === shooter || target.shield > 0 || !isInBeam(shooter, angle, seen)) continue;
          const loot = Math.min(1, target.score);
          target.score -= loot;
          shooter.score += loot;
          target.shield = SHIELD_TICKS;
          return 'hit';
        }
        return 'miss';
      },
    },
  },
});

function move(ship: Ship, input: Point, dt: number): void {
  if (input.x === 0 && input.y === 0) return;
  const step = (SPEED * dt) / Math.max(1, Math.hypot(input.x, input.y));
  ship.x = clamp(ship.x + input.x * step, SHIP_RADIUS, WIDTH - SHIP_RADIUS);
  ship.y = clamp(ship.y + input.y * step, SHIP_RADIUS, HEIGHT - SHIP_RADIUS);
  ship.heading = Math.atan2(input.y, input.x);
}

function isInBeam(origin: Point, angle: number, target: Point): boolean {
  const [dx, dy] = [target.x - origin.x, target.y - origin.y];
  const along = dx * Math.cos(angle) + dy * Math.sin(angle);
  const across = dy * Math.cos(angle) - dx * Math.sin(angle);
  return along >= 0 && along <= ZAP_RANGE && Math.abs(across) <= SHIP_RADIUS + 4;
}

function randomSpot(random: Random): Point {
  return { x: random.int(40, WIDTH - 40), y: random.int(40, HEIGHT - 40) };
}

export type ArenaRuntime = RuntimeOf<typeof arena>;
