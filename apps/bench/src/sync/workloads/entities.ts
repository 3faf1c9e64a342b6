import { below, keyed, type Random, type Range, type Shape, seeded, seededAt, type Workload } from './workload.ts';

/** The largest round world that 16 bits cover at 0.01: Colyseus's best case. */
export const WORLD = 650;
export const TAU: number = Math.PI * 2;
export const POSITION: Range = { min: 0, max: WORLD };
export const SPEED: Range = { min: -6, max: 6 };

export interface Entity {
  x: number;
  y: number;
  angle: number;
  vx: number;
  vy: number;
  spin: number;
  hp: number;
  kind: string;
}

export interface World {
  tick: number;
  entities: Record<string, Entity>;
}

export interface Arena extends World {
  players: Record<string, Entity & { name: string; score: number }>;
}

const ENTITY_FIELDS: Record<string, Shape> = {
  x: POSITION,
  y: POSITION,
  angle: { min: 0, max: TAU },
  vx: SPEED,
  vy: SPEED,
  spin: { min: -0.1, max: 0.1 },
  hp: 'uint8',
  kind: 'string',
};
const ENTITIES: Shape = { dictionary: { fields: ENTITY_FIELDS } };
const WORLD_SHAPE: Shape = { fields: { tick: 'uint32', entities: ENTITIES } };

function entity(random: Random): Entity {
  const heading = random() * TAU;
  const speed = 0.5 + random() * 4.5;
  return {
    x: random() * WORLD,
    y: random() * WORLD,
    angle: random() * TAU,
    vx: Math.cos(heading) * speed,
    vy: Math.sin(heading) * speed,
    spin: (0.02 + random() * 0.08) * (random() < 0.5 ? -1 : 1),
    hp: 100,
    kind: ['grunt', 'scout', 'tank'][below(random, 3)],
  };
}

function move(e: Entity, random: Random, dt: number): void {
  if (random() < 0.02) {
    const heading = random() * TAU;
    const speed = 0.5 + random() * 4.5;
    e.vx = Math.cos(heading) * speed;
    e.vy = Math.sin(heading) * speed;
  }
  let x = e.x + e.vx * dt;
  let y = e.y + e.vy * dt;
  if (x < 0 || x > WORLD) {
    e.vx = -e.vx;
    x = x < 0 ? -x : 2 * WORLD - x;
  }
  if (y < 0 || y > WORLD) {
    e.vy = -e.vy;
    y = y < 0 ? -y : 2 * WORLD - y;
  }
  e.x = x;
  e.y = y;
  const angle = e.angle + e.spin * dt;
  e.angle = angle < 0 ? angle + TAU : angle >= TAU ? angle - TAU : angle;
  if (random() < 0.01) e.hp = e.hp > 10 ? e.hp - 1 - below(random, 9) : 100;
}

function world(seed: number, count: number): World {
  const random = seeded(seed);
  return { tick: 0, entities: keyed(count, 'e', () => entity(random)) };
}

export const arena: Workload<Arena> = {
  name: 'arena',
  about: '8 players and 100 entities, all moving and turning',
  shape: {
    fields: {
      tick: 'uint32',
      players: { dictionary: { fields: { ...ENTITY_FIELDS, name: 'string', score: 'uint16' } } },
      entities: ENTITIES,
    },
  },
  setup(scale) {
    const random = seeded(1);
    return {
      tick: 0,
      players: keyed(8 * scale, 'p', (i) => ({ ...entity(random), name: `Player ${i}`, score: 0 })),
      entities: keyed(100 * scale, 'e', () => entity(random)),
    };
  },
  step(state, tick, collections) {
    const random = seededAt(1, tick);
    state.tick = tick;
    collections.each(state.players, (player) => {
      move(player, random, 1);
      if (random() < 0.005) player.score++;
    });
    collections.each(state.entities, (e) => move(e, random, 1));
  },
};

export const swarm: Workload<World> = {
  name: 'swarm',
  about: '1,000 entities, all moving and turning',
  shape: WORLD_SHAPE,
  setup: (scale) => world(2, 1000 * scale),
  step(state, tick, collections) {
    const random = seededAt(2, tick);
    state.tick = tick;
    collections.each(state.entities, (e) => move(e, random, 1));
  },
};

export const jitter: Workload<World> = {
  ...swarm,
  name: 'jitter',
  about: 'swarm with a time step that varies by 20%, which defeats guessing from velocity',
  step(state, tick, collections) {
    const random = seededAt(2, tick);
    const dt = 0.8 + random() * 0.4;
    state.tick = tick;
    collections.each(state.entities, (e) => move(e, random, dt));
  },
};

const SPARSE_COUNT = 10_000;
const ids: string[] = [];

export const sparse: Workload<World> = {
  name: 'sparse',
  about: '10,000 entities of which 100 move, with `sync.tracked`',
  shape: WORLD_SHAPE,
  tracked: ['entities'],
  setup(scale) {
    while (ids.length < SPARSE_COUNT * scale) ids.push(`e${ids.length}`);
    return world(3, SPARSE_COUNT * scale);
  },
  step(state, tick, collections, scale) {
    const random = seededAt(3, tick);
    const { entities } = state;
    state.tick = tick;
    for (let i = 0; i < 100 * scale; i++)
      move(collections.get(entities, ids[below(random, SPARSE_COUNT * scale)]), random, 1);
  },
};

export const untracked: Workload<World> = {
  ...sparse,
  name: 'untracked',
  about: 'sparse without `sync.tracked`',
  tracked: undefined,
};
