import { defineGame } from '@batonkit/core';
import type { VirtualNetworkOptions } from '@batonkit/testing';
import { FRAME_MS, mean, median, openStage } from './stage.ts';

/** How long the median bullet hangs where it appears, and how far short of the wall it vanishes. 20 frames a second. */
export async function measureBullets(network: VirtualNetworkOptions, spawns: 'newest' | 'drawn') {
  const wall = 400;
  const game = defineGame({
    tickRate: 60,
    sendRate: 20,
    sync: { precision: { x: 0.01 } },
    smoothing: { spawns },
    setup: () => ({ bullets: [] as { id: number; x: number }[] }),
    tick(state, { dt, tick }) {
      for (const bullet of state.bullets) bullet.x += 600 * dt;
      state.bullets = state.bullets.filter(({ x }) => x < wall);
      if (tick % 31 === 0) state.bullets.push({ id: tick, x: 0 });
    },
  });
  const { players, film } = await openStage(game, 2, network);
  const byId = new Map<number, number[]>();
  for (const { id, x } of film(10_000, () => players[1].getRenderState().bullets).flat()) {
    byId.set(id, [...(byId.get(id) ?? []), x]);
  }
  const flights = [...byId.values()].slice(2, -2);
  return {
    hangsMs: median(flights.map((xs) => xs.lastIndexOf(xs[0]) * FRAME_MS)),
    shortPx: median(flights.map((xs) => wall - Math.max(...xs))),
  };
}

/** The lowest and highest health drawn, where it is only ever 10 or 100. */
export async function measureHealth(network: VirtualNetworkOptions, predict: boolean) {
  const game = defineGame({
    predict,
    sync: { precision: { x: 0.01, health: 1 } },
    setup: () => ({ x: 0, health: 100 }),
    tick(state, { dt, random, predicting }) {
      state.x += 100 * dt;
      if (!predicting && random.next() < 0.15) state.health = 110 - state.health;
    },
  });
  const { players, film } = await openStage(game, 2, network);
  const drawn = film(20_000, () => players[1].getRenderState().health);
  return { lowest: Math.min(...drawn), highest: Math.max(...drawn) };
}

/** For a thing that spins: how far its quaternion's length strays from 1, and its worst turn backwards in one frame. */
export async function measureSpin(network: VirtualNetworkOptions) {
  const game = defineGame({
    sendRate: 15,
    sync: { precision: { 'rotation.*': 0.001, angle: 0.01 } },
    smoothing: { quaternions: ['rotation'], degrees: ['angle'] },
    setup: () => ({ rotation: [0, 0, 0, 1], angle: 0 }),
    tick(state, { dt }) {
      state.angle = (state.angle + 180 * dt) % 360;
      // As in three.js, the sign flips once a turn.
      const half = (state.angle * Math.PI) / 360;
      state.rotation = [0, Math.sin(half), 0, Math.cos(half)];
    },
  });
  const { players, film } = await openStage(game, 2, network);
  const frames = film(8000, () => players[1].getRenderState()).slice(30);
  const backwards = (angles: number[]): number =>
    Math.max(0, ...angles.slice(1).map((angle, i) => ((angles[i] - angle + 1260) % 360) - 180));
  const yaws = frames.map(({ rotation }) => (Math.atan2(rotation[1], rotation[3]) * 360) / Math.PI);
  return {
    lengthError: Math.max(...frames.map(({ rotation }) => Math.abs(1 - Math.hypot(...rotation)))),
    backwardsDegrees: Math.max(backwards(yaws), backwards(frames.map(({ angle }) => angle))),
  };
}

/** 200 moving positions: the bytes a second that a player gets, and the share of frames in which they stand still. */
export async function measurePositions(network: VirtualNetworkOptions, typed: boolean) {
  const game = defineGame({
    sendRate: 15,
    sync: { precision: { 'xs.*': 0.01 } },
    setup: () => ({ xs: typed ? new Float32Array(200) : Array<number>(200).fill(0) }),
    tick({ xs }, { dt, tick }) {
      for (let i = 0; i < xs.length; i++) xs[i] += (100 + 50 * Math.sin(i + tick * dt)) * dt;
    },
  });
  const { players, film } = await openStage(game, 2, network);
  const before = players[1].getStats().bytesReceived;
  const drawn = film(4000, () => players[1].getRenderState().xs[0]).slice(30);
  return {
    bytesPerSecond: (players[1].getStats().bytesReceived - before) / 4,
    stillShare: mean(drawn.slice(1).map((x, i) => +(x === drawn[i]))),
  };
}
