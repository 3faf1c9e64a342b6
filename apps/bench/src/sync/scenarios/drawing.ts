import { defineGame } from '@batonkit/core';
import { cpuMicros, median } from '../cpu.ts';
import { Room, TICK_MS } from '../room.ts';
import { swarm } from '../workloads/entities.ts';
import { PRECISION_TABLE } from '../workloads/workload.ts';

/** What one call costs. */
export interface CallCost {
  micros: number;
  garbageBytes: number;
}

/** `getRenderState()` on a client of 1,000 entities, beside a `structuredClone` of the same state. */
export interface DrawingFigures {
  moving: number;
  predict: boolean;
  draw: CallCost;
  /** What drawing adds to the client's handling of frames, which it records for smoothing. For each call. */
  record: CallCost;
  clone: CallCost;
}

const FRAMES = 240;

function costOf(call: () => unknown): CallCost {
  const heap = process.memoryUsage().heapUsed;
  const start = cpuMicros();
  call();
  const micros = cpuMicros() - start;
  return { micros, garbageBytes: process.memoryUsage().heapUsed - heap };
}

/** A client draws twice for each tick. The figures are for the mean of such a pair, less the cost of measuring. */
export async function drawing(moving: number, predict: boolean): Promise<DrawingFigures> {
  const ids = Array.from({ length: moving }, (_, i) => `e${i}`);
  const game = defineGame({
    predict,
    setup: () => swarm.setup(1),
    tick({ entities }) {
      for (const entity of ids.map((id) => entities[id])) {
        entity.x += entity.vx;
        entity.y += entity.vy;
        entity.angle += entity.spin;
      }
    },
    sync: { precision: PRECISION_TABLE },
  });
  const room = await new Room(game, { latencyMs: TICK_MS }).join(2);
  const { peer, runtime } = room.members[1];
  /** The cost of what came before each call, and of the call. */
  const typical = (frames: number, call: () => unknown): CallCost[] => {
    const pairs = Array.from({ length: frames }, () => {
      room.advanceHost();
      return [0, 1].map(() => [costOf(() => peer.advance(TICK_MS / 2)), costOf(call)]);
    }).slice(frames / 2);
    // A pair in which the collector ran has less heap after than before, and the median passes it over.
    return [0, 1].map((part) => {
      const of = (key: keyof CallCost): number => median(pairs.map(([a, b]) => (a[part][key] + b[part][key]) / 2));
      return { micros: of('micros'), garbageBytes: of('garbageBytes') };
    });
  };
  const less = (cost: CallCost, base: CallCost): CallCost => ({
    micros: cost.micros - base.micros,
    garbageBytes: cost.garbageBytes - base.garbageBytes,
  });
  const state = swarm.setup(1);
  const [undrawn, idle] = typical(FRAMES / 2, () => {});
  const [, clone] = typical(20, () => structuredClone(state));
  const [drawn, draw] = typical(FRAMES, () => runtime.getRenderState());
  room.close();
  return { moving, predict, draw: less(draw, idle), record: less(drawn, undrawn), clone: less(clone, idle) };
}
