import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cloneValue } from '../sync/value.ts';
import { graft } from './graft.ts';
import { Smoother } from './smoother.ts';

/** A smoother that is given the states 100 ms apart, from time 0. Returns how to draw it. */
function smooth(states, smoothing = {}, precision = { x: 0.1 }, streaming = true) {
  const smoother = new Smoother({ sync: { precision }, smoothing });
  for (const [index, state] of states.entries()) smoother.sample(state, index * 100, 100, streaming);
  return (time) => smoother.draw(time, time);
}
const xs = (...values) => values.map((x) => ({ x }));

describe('a number', () => {
  it.each([
    ['steady motion', [0, 10, 20, 30], 35],
    ['one step', [0, 0, 0, 30], 30],
    ['two steps', [0, 0, 15, 30], 30],
    ['a step there and back', [0, 30, 0, 30], 30],
    ['a leap after a creep', [0, 1, 2, 30], 30],
  ])('is carried on past the newest frame only in steady motion: %s', (_, values, drawn) => {
    expect(smooth(xs(...values))(350).x).toBe(drawn);
  });

  it('holds still until the frame before its change, however long it rested', () => {
    expect([150, 250].map(smooth(xs(0, 0, 0, 10))).map(({ x }) => x)).toEqual([0, 5]);
  });

  it('turns the short way in degrees', () => {
    expect(smooth(xs(350, 10), { degrees: ['x'] })(25).x).toBe(355);
  });

  it('is left alone under an excluded path', () => {
    const states = [0, 10].map((x) => ({ x, ui: { deep: { x } } }));
    expect(smooth(states, { exclude: ['ui'] })(50)).toEqual({ x: 5, ui: { deep: { x: 10 } } });
  });
});

describe('a quaternion', () => {
  it.each([
    ['an array', (parts) => parts],
    ['an object', ([x, y, z, w]) => ({ x, y, z, w })],
    ['a typed array', (parts) => Float64Array.from(parts)],
  ])('blends across a flip of its sign, as %s, with or without a precision', (_, make) => {
    const turned = (angle, sign) => ({ q: make([0, sign * Math.sin(angle / 2), 0, sign * Math.cos(angle / 2)]) });
    const { q } = smooth([turned(0, 1), turned(1, -1), turned(2, -1)], { quaternions: ['q'] })(150);
    expect(Object.values(q)).toEqual(Object.values(turned(1.5, 1).q).map((part) => expect.closeTo(part, 9)));
  });
});

it.each([{ 'xs.*': 1 }, { xs: 1 }])('a float array is smoothed under %j, and one of integers is not', (precision) => {
  const draw = (type) => smooth([{ xs: type.of(0, 4) }, { xs: type.of(3, 4) }], {}, precision)(50).xs;
  expect([draw(Float32Array), draw(Int16Array)]).toEqual([Float32Array.of(1.5, 4), Int16Array.of(3, 4)]);
});

describe("with spawns: 'drawn'", () => {
  const a = (x) => ({ id: 'a', x });
  const b = (x) => ({ id: 'b', x });

  it.each([
    ['an array', (items) => items],
    ['a record', (items) => Object.fromEntries(items.map((item) => [item.id, item]))],
    ['a Map', (items) => new Map(items.map((item) => [item.id, item]))],
  ])('the members of %s come and go on the drawn time', (_, make) => {
    const states = [[a(0)], [a(10)], [a(20), b(0)], [b(10)]].map((items) => ({ items: make(items) }));
    const drawn = [50, 150, 200, 250, 400].map(smooth(states, { spawns: 'drawn' }));
    expect(drawn.map(({ items }) => items)).toEqual([[a(5)], [a(15)], [b(0), a(20)], [b(5)], [b(10)]].map(make));
  });

  it('a thing that takes the place of null leaves null until then, and one seen in a single frame is drawn', () => {
    const draw = smooth([{ ball: null }, { ball: { x: 7 } }, { ball: null }], { spawns: 'drawn' });
    expect([50, 150, 250].map(draw)).toEqual([{ ball: null }, { ball: { x: 7 } }, { ball: null }]);
  });
});

describe('what is drawn', () => {
  it('shares what does not move with the last draw, leaves the last draw as it was, and is never the state', () => {
    for (const count of [3, 300]) {
      const state = { items: Array.from({ length: count }, (_, id) => ({ id, x: 0 })) };
      const smoother = new Smoother({ sync: { precision: { x: 1 } } });
      let last = state;
      for (let frame = 0; frame < 8; frame++) {
        state.items[1].x = frame * 10;
        smoother.sample(state, frame * 100, 100, true);
        const drawn = smoother.draw(frame * 100 - 50, frame * 100);
        if (frame > 3) {
          expect(drawn.items[0]).toBe(last.items.find(({ id }) => id === 0));
          expect([last.items.find(({ id }) => id === 1).x, drawn.items[1].x]).toEqual([
            frame * 10 - 15,
            frame * 10 - 5,
          ]);
        }
        expect(drawn.items[0]).not.toBe(state.items[0]);
        // Renderers sort by depth.
        drawn.items.reverse();
        last = drawn;
      }
    }
  });

  it('survives a cycle and a class instance', () => {
    const states = [0, 10].map((x) => {
      const state = { x, url: new URL('https://example.test'), inner: {} };
      return Object.assign(state, { self: state, inner: { outer: state } });
    });
    expect(smooth(states)(50).x).toBe(5);
  });

  it('comes to rest on the state, whatever changes it has gone through', () => {
    const key = fc.constantFrom('x', 'id', 'a', 'b', 'constructor', '__proto__');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.integer({ min: 0, max: 3 }),
        fc.constantFrom(null, undefined, 'text', true),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
        fc.array(fc.tuple(key, tie('value')), { maxLength: 2 }).map((entries) => new Map(entries)),
      ),
    }));
    const change = fc.record({ at: fc.nat(5), to: value, draws: fc.nat(3), rests: fc.boolean(), copies: fc.boolean() });
    const settings = fc.record({ spawns: fc.constantFrom('newest', 'drawn'), wide: fc.boolean() });
    const property = fc.property(fc.array(change, { minLength: 1 }), settings, (changes, { spawns, wide }) => {
      const smoother = new Smoother({ sync: { precision: { x: 1 } }, smoothing: { spawns } });
      let state = Object.fromEntries(Array.from({ length: wide ? 130 : 1 }, (_, i) => [`k${i}`, { x: i }]));
      let time = 0;
      for (const { at, to, draws, rests, copies } of changes) {
        if (copies) state = cloneValue(state);
        if (to === undefined) delete state[`k${at}`];
        else state[`k${at}`] = typeof to === 'number' ? { x: to } : to;
        time += 100;
        smoother.sample(state, time, 100);
        for (let draw = 0; draw < draws; draw++) smoother.draw(time - 150 + draw * 30, time + draw * 30);
        for (let draw = 0; rests && draw < 4; draw++) {
          time += 5000;
          expect(smoother.draw(time, time)).toEqual(state);
        }
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('graft', () => {
  const past = {
    ships: { me: 1, you: 1 },
    shots: [
      { id: 'old', x: 1 },
      { id: 'both', x: 1 },
    ],
    map: new Map([[7, { x: 1, y: 1 }]]),
  };
  const ahead = {
    ships: { me: 2, you: 2 },
    shots: [
      { id: 'both', x: 2 },
      { id: 'new', x: 2 },
    ],
    map: new Map([[7, { x: 2, y: 2 }]]),
  };

  it.each([
    [['ships.me', 'ships.nobody', 'nothing.here'], ahead, { ships: { me: 2, you: 1 } }],
    [['map.*.x'], ahead, { map: new Map([[7, { x: 2, y: 1 }]]) }],
    [['shots.0', 'shots.new'], ahead, { shots: [past.shots[0], ...ahead.shots] }],
    [['shots.0'], past, { shots: [past.shots[1]] }],
  ])('takes %j from the prediction', (paths, named, changes) => {
    const before = cloneValue(past);
    expect(
      graft(
        past,
        ahead,
        named,
        paths.map((path) => path.split('.')),
      ),
    ).toEqual({ ...past, ...changes });
    expect(past).toEqual(before);
  });
});
