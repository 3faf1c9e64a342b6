import { defineGame, type PlayerId, type RuntimeOf } from '@batonkit/core';
import { clamp, HEIGHT, type Point, steeringSchema, WIDTH } from '../plane.ts';

export const CHARM_RADIUS = 42;
const MOTE_COUNT = 1000;
const LANTERN_SPEED = 130;
const ORBIT_RADIUS = 70;
/** A mote further than this from its lantern goes wild again. */
const LEASH = 170;
const TURN_RATE = 2.6;

/** One firefly. */
export interface Mote extends Point {
  heading: number;
  owner: PlayerId | null;
}

interface Lantern extends Point {
  /** How many motes follow it. */
  score: number;
}

export interface SwarmState {
  lanterns: Record<PlayerId, Lantern>;
  motes: Mote[];
}

/** A thousand fireflies, all moving on every tick. Charm them with your lantern, and do not outrun them. */
export const swarm = defineGame({
  version: 'swarm-1',
  maxPlayers: 8,
  tickRate: 20,
  sync: { precision: { x: 0.25, y: 0.25, heading: 0.1 } },
  smoothing: { angles: ['heading'], teleport: { x: 200, y: 200 } },
  input: steeringSchema,

  setup: ({ random }): SwarmState => ({
    lanterns: {},
    motes: Array.from({ length: MOTE_COUNT }, () => ({
      x: random.next() * WIDTH,
      y: random.next() * HEIGHT,
      heading: (random.next() * 2 - 1) * Math.PI,
      owner: null,
    })),
  }),

  onPlayerJoin(state, playerId, { random }) {
    state.lanterns[playerId] = { x: random.int(80, WIDTH - 80), y: random.int(80, HEIGHT - 80), score: 0 };
  },

  onPlayerLeave(state, playerId) {
    delete state.lanterns[playerId];
  },

  tick(state, { inputs, dt }) {
    const lanterns = Object.entries(state.lanterns);
    for (const [playerId, lantern] of lanterns) {
      const { x, y } = inputs[playerId] ?? { x: 0, y: 0 };
      const step = (LANTERN_SPEED * dt) / Math.max(1, Math.hypot(x, y));
      lantern.x = clamp(lantern.x + x * step, 0, WIDTH);
      lantern.y = clamp(lantern.y + y * step, 0, HEIGHT);
      lantern.score = 0;
    }

    state.motes.forEach((mote, index) => {
      for (const [playerId, lantern] of lanterns) {
        if (isWithin(mote, lantern, CHARM_RADIUS)) mote.owner = playerId;
      }
      const lantern = mote.owner === null ? undefined : state.lanterns[mote.owner];
      if (lantern && isWithin(mote, lantern, LEASH)) {
        lantern.score++;
        circle(mote, lantern, ORBIT_RADIUS * (0.3 + (index % 17) / 20), dt);
      } else {
        mote.owner = null;
      }
      const step = (mote.owner === null ? 18 : 60) * (1 + (index % 7) / 10) * dt;
      mote.x = (mote.x + Math.cos(mote.heading) * step + WIDTH) % WIDTH;
      mote.y = (mote.y + Math.sin(mote.heading) * step + HEIGHT) % HEIGHT;
    });
  },
});

function isWithin(mote: Mote, lantern: Lantern, radius: number): boolean {
  return (mote.x - lantern.x) ** 2 + (mote.y - lantern.y) ** 2 < radius ** 2;
}

/** Turns a mote towards its lantern from afar, and round it once near. */
function circle(mote: Mote, lantern: Lantern, radius: number, dt: number): void {
  const [dx, dy] = [lantern.x - mote.x, lantern.y - mote.y];
  const wanted = Math.atan2(dy, dx) + (Math.PI / 2) * Math.min(1.3, radius ** 2 / (dx ** 2 + dy ** 2));
  const turn = clamp(shortWay(wanted - mote.heading), -TURN_RATE * dt, TURN_RATE * dt);
  mote.heading = shortWay(mote.heading + turn);
}

/** The same angle, between -π and π. */
function shortWay(angle: number): number {
  return angle - Math.round(angle / (2 * Math.PI)) * 2 * Math.PI;
}

export type SwarmRuntime = RuntimeOf<typeof swarm>;
