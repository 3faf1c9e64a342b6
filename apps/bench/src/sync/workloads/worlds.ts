import { POSITION, WORLD } from './entities.ts';
import { below, type Range, seeded, seededAt, type Workload } from './workload.ts';

interface Vector {
  x: number;
  y: number;
}

const ORBIT_SPEED: Range = { min: -40, max: 40 };

export const orbits: Workload<{ bodies: { position: Vector; velocity: Vector }[] }> = {
  name: 'orbits',
  about: '300 accelerating bodies with nested vectors',
  shape: {
    fields: {
      bodies: {
        list: {
          fields: {
            position: { fields: { x: POSITION, y: POSITION } },
            velocity: { fields: { x: ORBIT_SPEED, y: ORBIT_SPEED } },
          },
        },
      },
    },
  },
  setup(scale) {
    const random = seeded(8);
    const around = (centre: number, reach: number): Vector => ({
      x: centre + (random() * 2 - 1) * reach,
      y: centre + (random() * 2 - 1) * reach,
    });
    return {
      bodies: Array.from({ length: 300 * scale }, () => ({ position: around(WORLD / 2, 200), velocity: around(0, 8) })),
    };
  },
  step({ bodies }) {
    bodies.forEach(({ position, velocity }) => {
      // A spring to the centre. The sums are made once, since Colyseus rounds each value that it is given.
      const vx = velocity.x + (WORLD / 2 - position.x) * 0.003;
      const vy = velocity.y + (WORLD / 2 - position.y) * 0.003;
      velocity.x = vx;
      velocity.y = vy;
      position.x += vx;
      position.y += vy;
    });
  },
};

const SIDE = 64;

export const tiles: Workload<{ rows: { cells: number[] }[] }> = {
  name: 'tiles',
  about: 'a 64 by 64 grid of arrays; 20 cells change each tick',
  shape: { fields: { rows: { list: { fields: { cells: { list: 'uint8' } } } } } },
  setup(scale) {
    const random = seeded(9);
    return {
      rows: Array.from({ length: SIDE * scale }, () => ({
        cells: Array.from({ length: SIDE }, () => below(random, 8)),
      })),
    };
  },
  step({ rows }, tick, _, scale) {
    const random = seededAt(9, tick);
    for (let i = 0; i < 20 * scale; i++) rows[below(random, rows.length)].cells[below(random, SIDE)] = below(random, 8);
  },
};

export const typed: Workload<{ heights: Uint16Array }> = {
  name: 'typed',
  about: 'a Uint16Array of 16,384 cells; 20 change each tick',
  shape: { fields: { heights: { list: 'uint16' } } },
  setup(scale) {
    const random = seeded(10);
    return { heights: Uint16Array.from({ length: 16_384 * scale }, () => below(random, 1000)) };
  },
  step({ heights }, tick, _, scale) {
    const random = seededAt(10, tick);
    for (let i = 0; i < 20 * scale; i++) heights[below(random, heights.length)] = below(random, 1000);
  },
};
