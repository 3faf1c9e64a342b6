import { POSITION, SPEED, TAU } from './entities.ts';
import { below, keyed, type Random, type Shape, seeded, seededAt, type Workload } from './workload.ts';

interface Bullet {
  id: number;
  x: number;
  y: number;
  vx: number;
  vy: number;
  owner: string;
}

const BULLET: Shape = { fields: { id: 'uint32', x: POSITION, y: POSITION, vx: SPEED, vy: SPEED, owner: 'string' } };

function bullet(random: Random, id: number): Bullet {
  const heading = random() * TAU;
  const speed = 3 + random() * 3;
  return {
    id,
    x: 225 + random() * 200,
    y: 225 + random() * 200,
    vx: Math.cos(heading) * speed,
    vy: Math.sin(heading) * speed,
    owner: `p${below(random, 8)}`,
  };
}

export const churn: Workload<{ tick: number; bullets: Bullet[] }> = {
  name: 'churn',
  about: '200 bullets in an array; each tick 10 are shifted or spliced out and 10 pushed',
  shape: { fields: { tick: 'uint32', bullets: { list: BULLET } } },
  setup(scale) {
    const random = seeded(4);
    return { tick: 0, bullets: Array.from({ length: 200 * scale }, (_, i) => bullet(random, i)) };
  },
  step(state, tick, collections, scale) {
    const random = seededAt(4, tick);
    const { bullets } = state;
    state.tick = tick;
    for (let i = 0; i < 5 * scale; i++) bullets.shift();
    for (let i = 0; i < 5 * scale; i++) bullets.splice(below(random, bullets.length), 1);
    bullets.forEach((b) => {
      b.x += b.vx;
      b.y += b.vy;
    });
    for (let i = 0; i < 10 * scale; i++) {
      bullets.push(collections.create(BULLET, bullet(random, (200 + tick * 10) * scale + i)));
    }
  },
};

type Particle = Pick<Bullet, 'x' | 'y' | 'vx' | 'vy'> & { life: number };

const PARTICLE: Shape = { fields: { x: POSITION, y: POSITION, vx: SPEED, vy: SPEED, life: 'uint8' } };

function particle(random: Random): Particle {
  const { x, y, vx, vy } = bullet(random, 0);
  return { x, y, vx, vy, life: 10 + below(random, 26) };
}

export const rebuilt: Workload<{ particles: Particle[] }> = {
  name: 'rebuilt',
  about: '220 particles with no ids, rebuilt each tick by `map`, `filter` and spread (in place for Colyseus)',
  shape: { fields: { particles: { list: PARTICLE } } },
  setup: () => ({ particles: [] }),
  step(state, tick, collections, scale) {
    const random = seededAt(6, tick);
    const born = Array.from({ length: 10 * scale }, () => collections.create(PARTICLE, particle(random)));
    const { particles } = state;
    if (!collections.inPlace) {
      const moved = particles.map((p) => ({ ...p, x: p.x + p.vx, y: p.y + p.vy, life: p.life - 1 }));
      state.particles = [...moved.filter((p) => p.life > 0), ...born];
      return;
    }
    const spent: number[] = [];
    particles.forEach((p, i) => {
      p.x += p.vx;
      p.y += p.vy;
      if (--p.life <= 0) spent.unshift(i);
    });
    for (const i of spent) particles.splice(i, 1);
    particles.push(...born);
  },
};

export const leaderboard: Workload<{ rows: { name: string; score: number }[] }> = {
  name: 'leaderboard',
  about: '200 rows; each tick 5 scores rise and the array is sorted',
  shape: { fields: { rows: { list: { fields: { name: 'string', score: 'uint32' } } } } },
  setup: (scale) => ({
    rows: Array.from({ length: 200 * scale }, (_, i) => ({ name: `Player ${i}`, score: (200 * scale - i) * 20 })),
  }),
  step({ rows }, tick, _, scale) {
    const random = seededAt(7, tick);
    for (let i = 0; i < 5 * scale; i++) rows[below(random, rows.length)].score += 1 + below(random, 100);
    rows.sort((a, b) => b.score - a.score);
  },
};

interface Card {
  id: string;
  suit: string;
  rank: string;
}

interface Table {
  turn: number;
  current: string;
  phase: string;
  players: Record<string, { name: string; score: number; hand: Card[] }>;
  deck: Card[];
  discard: Card[];
  log: string[];
}

const PILE: Shape = { list: { fields: { id: 'string', suit: 'string', rank: 'string' } } };

export const cards: Workload<Table> = {
  name: 'cards',
  about: '52 cards that move between hands and piles, one a tick, with a log',
  shape: {
    fields: {
      turn: 'uint32',
      current: 'string',
      phase: 'string',
      players: { dictionary: { fields: { name: 'string', score: 'uint8', hand: PILE } } },
      deck: PILE,
      discard: PILE,
      log: { list: 'string' },
    },
  },
  setup(scale) {
    const random = seeded(5);
    const deck: Card[] = [];
    for (let pack = 0; pack < scale; pack++) {
      for (const suit of ['hearts', 'spades', 'clubs', 'diamonds']) {
        for (const rank of 'A 2 3 4 5 6 7 8 9 10 J Q K'.split(' ')) {
          deck.splice(below(random, deck.length + 1), 0, { id: `${rank}-${suit}${pack || ''}`, suit, rank });
        }
      }
    }
    const players = keyed(4, 'p', (i) => ({ name: `Player ${i}`, score: 0, hand: deck.splice(0, 5) }));
    return { turn: 0, current: 'p0', phase: 'draw', players, deck, discard: deck.splice(0, 8), log: [] };
  },
  step(state, tick, collections) {
    const random = seededAt(5, tick);
    const id = `p${Math.floor(tick / 3) % 4}`;
    const player = collections.get(state.players, id);
    state.turn = Math.floor(tick / 3);
    state.current = id;
    state.phase = ['draw', 'play', 'recycle'][tick % 3];
    let card: Card;
    if (tick % 3 === 0) {
      card = state.deck.pop() as Card;
      player.hand.push(card);
    } else if (tick % 3 === 1) {
      [card] = player.hand.splice(below(random, player.hand.length), 1);
      state.discard.push(card);
      player.score = (player.score + 1) % 100;
    } else {
      card = state.discard.shift() as Card;
      state.deck.unshift(card);
    }
    state.log.push(`${id} ${state.phase} ${card.id}`);
    if (state.log.length > 10) state.log.shift();
  },
};
