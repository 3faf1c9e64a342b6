import { describe, expect, test } from 'vitest';
import { Decoder } from './decoder.ts';
import { Dice, LIMITS, Pair } from './test-support.ts';

const precision = { x: 0.01 };
const items = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const card = (i) => ({ title: `A card with a long title, number ${i}`, power: (i * 7919) % 1000, cost: (i * 31) % 97 });

describe('a delta costs about what changed', () => {
  test.each([
    ['shift', (list) => list.shift()],
    ['shift then unshift', (list) => list.unshift(list.shift(), list.pop())],
    ['splice', (list) => list.splice(300, 200)],
    ['a sort that moves one item far', (list) => list.splice(700, 0, ...list.splice(20, 1))],
    ['shift and push', (list) => list.push(list.shift())],
  ])('%s, whatever the items are', (_, change) => {
    const dice = new Dice(1);
    for (const make of [card, (i) => `line ${i}`, () => dice.below(1e6), () => dice.below(6)]) {
      const list = items(1000, make);
      const pair = new Pair(list);
      change(list);
      expect(pair.sync(list)).toBeLessThan(30);
      expect(pair.client).toEqual(list);
    }
  });

  test.each([
    ['an earlier', 'b', 'a'],
    ['a later', 'a', 'b'],
  ])('an object moved to %s list, and changed on the way', (_, from, to) => {
    const state = { a: items(20, card), b: items(20, card) };
    const pair = new Pair(state);
    const shown = pair.client[from][5];
    state[to].push(...state[from].splice(5, 1));
    state[to][20].power++;
    expect(pair.sync(state)).toBeLessThan(20);
    expect(pair.client).toEqual(state);
    expect(pair.client[to][20]).toBe(shown);
  });

  test.each([
    ['with ids', (i) => ({ id: i, ...card(i) })],
    ['without ids', card],
  ])('a list rebuilt by filter, map and spread, %s', (_, make) => {
    const list = items(500, make);
    const pair = new Pair(list);
    const shown = pair.client[400];
    const next = list.filter((_, i) => i !== 7).map((item, i) => (i === 399 ? { ...item, power: 1 } : { ...item }));
    expect(pair.sync(next)).toBeLessThan(20);
    expect(pair.client).toEqual(next);
    expect(pair.client[399]).toBe(shown);
  });

  test('a few cells of a grid, a typed array, a dictionary, a Map or a Set', () => {
    const cells = items(5000, (i) => i % 3);
    const state = {
      cells,
      typed: Float64Array.from(cells),
      dictionary: Object.fromEntries(cells.map((cell, i) => [`k${i}`, cell])),
      map: new Map(cells.entries()),
      set: new Set(cells.keys()),
    };
    const pair = new Pair(state);
    state.cells[4000] = state.typed[4000] = state.dictionary.k4000 = 7;
    delete state.dictionary.k9;
    state.map.set(4000, 7).delete(9);
    state.set.add(-1).delete(9);
    expect(pair.sync(state)).toBeLessThan(75);
    expect(pair.client).toEqual(state);
  });

  test('steady motion takes under a byte a number, or four with no precision', () => {
    for (const [options, maxBytes] of [
      [{ precision }, 100],
      [{}, 400],
    ]) {
      const bodies = items(100, (i) => ({ x: 100 + i * Math.PI }));
      const pair = new Pair(bodies, options);
      const sizes = items(4, () =>
        pair.sync(bodies.map((body, i) => Object.assign(body, { x: body.x + Math.sqrt(i) / 7 }))),
      );
      expect(sizes[3]).toBeLessThan(maxBytes);
    }
  });

  test.each([
    ['falling', (i, tick) => i + (0.2 + i / 300) * tick ** 2],
    ['circling', (i, tick) => 300 * Math.sin(i + tick / 25)],
  ])('%s takes about a byte a number, also for a client that joins on the way', (_, path) => {
    const at = (tick) => items(100, (i) => ({ id: i, x: path(i, tick) }));
    const pair = new Pair(at(0), { precision });
    const sizes = items(30, (tick) => pair.sync(at(tick)));
    const late = new Decoder(pair.encoder.snapshot(), { ...LIMITS, precision });
    late.apply(pair.encoder.encode(at(30)));
    expect(sizes.at(-1)).toBeLessThan(110);
    expect(late.checksum()).toBe(pair.encoder.checksum());
  });

  test('nothing at all, if no number has moved by a step', () => {
    const pair = new Pair({ x: 1 }, { precision });
    expect(pair.encoder.encode({ x: 1.004 })).toBeUndefined();
    expect(pair.sync({ x: 1.006 })).toBeGreaterThan(0);
    expect(pair.client).toEqual({ x: 1.01 });
  });
});

test('looking for the like of an item with a `__proto__` key reads no prototype', () => {
  const pair = new Pair([JSON.parse('{"__proto__":{"length":1}}')]);
  pair.sync([Int16Array.of(1)]);
  expect([pair.client, pair.errors]).toEqual([[Int16Array.of(1)], []]);
});

describe('precision', () => {
  test('keeps a number within half a step for good, and leaves the others exact', () => {
    const dice = new Dice(2);
    const state = { x: 0, exact: 0 };
    const pair = new Pair(state, { precision });
    for (let i = 0; i < 2000; i++) {
      state.x = state.exact = state.x + dice.below(1e6) / 1e5 - 5;
      pair.sync(state);
      expect(Math.abs(pair.client.x - state.x)).toBeLessThan(0.005001);
      expect(pair.client.exact).toBe(state.exact);
    }
  });

  test('sends what is out of its range exactly, and comes back from it', () => {
    const pair = new Pair({ x: 0 }, { precision });
    for (const x of [
      2684354.55,
      -2684354.55,
      2684354.55,
      1e12 + 0.123,
      NaN,
      0.07,
      Infinity,
      -Infinity,
      1e308,
      'a',
      3,
    ]) {
      pair.sync({ x });
      expect(pair.client.x).toBe(x);
    }
  });

  test('never merges the members of a Set or the keys of a Map', () => {
    const state = {
      set: new Set([0.1, 0.2, { x: 0.123 }]),
      map: new Map([
        [0.1, 0.1],
        [0.2, 0.9],
      ]),
    };
    const { client } = new Pair(state, { precision: { x: 0.01, 'map.*': 1 } });
    expect(client).toEqual({
      set: new Set([0.1, 0.2, { x: 0.12 }]),
      map: new Map([
        [0.1, 0],
        [0.2, 1],
      ]),
    });
    expect(new Pair({ set: new Set([0.1, 0.2]) }, { precision: { 'set.*': 1 } }).client.set.size).toBe(2);
  });
});

describe.each([Float32Array, Float64Array])('a typed array of floats (%o)', (type) => {
  const step = (list, tick) => list.forEach((_, i) => void Reflect.set(list, i, 100 + i + (tick * Math.sqrt(i)) / 7));

  test.each([{ xs: 0.01 }, { 'xs.*': 0.01 }])('takes the precision %o, at the bytes of a plain array', (precision) => {
    const [typed, plain] = [{ xs: new type(500) }, { xs: items(500, () => 0) }];
    const [pair, peer] = [new Pair(typed, { precision }), new Pair(plain, { precision: { 'xs.*': 0.01 } })];
    const shown = pair.client.xs;
    for (let tick = 0; tick < 20; tick++) {
      step(typed.xs, tick);
      step(plain.xs, tick);
      expect(pair.sync(typed)).toBeLessThan(peer.sync(plain) * 1.02);
      expect(pair.decoder.checksum()).toBe(pair.encoder.checksum());
    }
    expect(pair.client.xs).toBe(shown);
    expect(shown).toBeInstanceOf(type);
    for (const [i, x] of typed.xs.entries()) expect(Math.abs(shown[i] - x)).toBeLessThan(0.00502);
    expect(new Decoder(pair.encoder.snapshot(), { ...LIMITS, precision }).value).toEqual(pair.client);
  });

  test('may change its length or type, and hold what has no count', () => {
    const pair = new Pair({ x: type.of(1) }, { precision });
    for (const x of [type.of(1, NaN), type.of(2 ** 60, 2), [1, 2], type.of(1, 2), Int8Array.of(1, 2), type.of()]) {
      pair.sync({ x });
      expect(pair.client.x).toStrictEqual(x);
    }
  });

  test('stays exact with no precision', () => {
    expect(new Pair({ y: type.of(Math.PI) }, { precision }).client.y).toStrictEqual(type.of(Math.PI));
  });
});

describe('a value that cannot travel', () => {
  test.each([
    ['a function', () => () => 1, 'invalid-value', 'state.list[0].bad '],
    ['a class instance', () => new (class Vector {})(), 'invalid-value', 'state.list[0].bad '],
    ['a cycle', (state) => state.list, 'invalid-value', 'state.list[0].bad '],
    ['a long text', () => 'x'.repeat(500), 'too-large', 'state.list[0].bad '],
    ['a huge empty array', () => new Array(2 ** 32 - 1), 'too-large', 'state.list[0].bad '],
  ])('%s is reported once, and is undefined until it is put right', (_, make, code, path) => {
    const state = { tick: 0, list: [{ bad: 0 }] };
    const pair = new Pair(state, { maxBytes: 400 });
    state.list[0].bad = make(state);
    for (; state.tick < 3; state.tick++) pair.sync(state);
    expect(pair.client).toEqual({ tick: 2, list: [{ bad: undefined }] });
    expect(pair.errors).toEqual([expect.objectContaining({ code, message: expect.stringContaining(path) })]);
    state.tick = 2;
    expect(pair.encoder.encode(state)).toBeUndefined();
    state.list[0].bad = 'fine';
    pair.sync(state);
    expect(pair.client).toEqual(state);
  });

  test('is cut off at the depth limit, also when it gets there by moving', () => {
    const state = { shallow: [[[1]]], deep: { list: [] } };
    const pair = new Pair(state, { maxDepth: 4, name: 'view' });
    state.deep.list.push(state.shallow.pop());
    pair.sync(state);
    expect(pair.client).toEqual({ shallow: [], deep: { list: [[undefined]] } });
    expect(pair.errors[0]).toMatchObject({
      code: 'too-deep',
      message: expect.stringContaining('view.deep.list[0][0] '),
    });
  });

  test('a collection that outgrows the limit stays as it last fitted', () => {
    const state = { tick: 0, log: [] };
    const pair = new Pair(state, { maxBytes: 100 });
    for (; state.tick < 100; state.tick++) {
      state.log.push(state.tick);
      pair.sync(state);
    }
    expect(pair.client).toEqual({ tick: 99, log: state.log.slice(0, 20) });
    expect(pair.errors.map((error) => error.code)).toEqual(['too-large']);
    state.log.length = 2 ** 32 - 1;
    pair.sync(state);
    state.log.length = 3;
    pair.sync(state);
    expect(pair.client).toEqual(state);
  });

  test('a getter that throws is reported, and the chain goes on', () => {
    const broken = () => ({
      get value() {
        throw new Error('no value');
      },
    });
    const state = { old: { value: 1 }, tick: 0 };
    const pair = new Pair(state);
    Object.assign(state, { old: broken(), tick: 1, added: broken(), list: [broken(), 1] });
    pair.sync(state);
    state.list.shift();
    pair.sync(state);
    expect(pair.client).toMatchObject({ tick: 1, added: undefined, list: [1] });
    expect(pair.decoder.checksum()).toBe(pair.encoder.checksum());
    expect(pair.errors[0].code).toBe('invalid-value');
  });
});

describe('snapshots', () => {
  test('taking one changes no later delta', () => {
    const [left, right] = [new Pair({}), new Pair({})];
    for (let i = 0; i < 200; i++) {
      const state = { n: i * i, word: `w${i % 90}` };
      left.encoder.snapshot();
      expect(left.encoder.encode(state)).toEqual(right.encoder.encode(state));
    }
  });

  test('do not grow with the keys and strings that have come and gone', () => {
    const pair = new Pair({});
    for (let i = 0; i < 3000; i++) {
      pair.sync({ [`key${i}`]: `text${i}` });
      expect(pair.encoder.snapshot().length).toBeLessThan(520);
    }
    expect(pair.encoder.size).toBeLessThan(5);
  });

  test('carry any root, and a root can change its kind', () => {
    const pair = new Pair(undefined);
    for (const root of [1, 2, 2.5, 'text', [1], { a: 1 }, null, new Map([[1, 2]]), Uint8Array.of(1), undefined]) {
      pair.sync(root);
      expect(pair.client).toEqual(root);
      expect(new Decoder(pair.encoder.snapshot(), LIMITS).value).toEqual(root);
    }
  });
});
