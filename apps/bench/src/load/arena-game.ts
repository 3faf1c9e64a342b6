import { defineGame } from '@batonkit/core';
import { type Arena, arena, type Entity } from '../sync/workloads/entities.ts';
import { PLAIN, PRECISION_TABLE } from '../sync/workloads/workload.ts';

/** Ticks a second. */
export const TICK_RATE = 30;
/** Players in a room. */
export const ROOM_SIZE = 8;
/** For both ends. Hundreds of players share one thread, so they need patience with a stall. */
export const PATIENCE = { hostTimeoutMs: 10_000 };
const PLAYER_SPEED = 4;

/** A player's input: which of the arena's players it steers, and where to. */
export interface Steering {
  slot: number;
  heading: number;
}

/** What an input does, in Baton's game and in the native Colyseus room alike. */
export function steer(player: Entity | undefined, { heading }: Steering): void {
  if (!player) return;
  player.vx = Math.cos(heading) * PLAYER_SPEED;
  player.vy = Math.sin(heading) * PLAYER_SPEED;
}

/** The `arena` workload as a game. `onTick` is given each room's state, to tell the rooms apart. */
export function arenaGame(onTick: (room: object) => void = () => {}) {
  return defineGame({
    tickRate: TICK_RATE,
    maxPlayers: ROOM_SIZE,
    sync: { precision: PRECISION_TABLE },
    setup: (): Arena => arena.setup(1),
    tick(state, { tick, inputs }) {
      onTick(state);
      for (const input of Object.values(inputs) as Steering[]) steer(state.players[`p${input.slot}`], input);
      arena.step(state, tick, PLAIN, 1);
    },
  });
}
