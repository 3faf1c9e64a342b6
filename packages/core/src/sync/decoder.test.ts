import { expect, test } from 'vitest';
import { Decoder } from './decoder.ts';
import { describe, LIMITS, Pair, takeOver } from './test-support.ts';

const createState = () => ({
  n: 1,
  entities: { a: { x: 1 }, b: { x: 2 } },
  list: [{ x: 1 }, { x: 2 }],
  map: new Map([['a', { x: 1 }]]),
  set: new Set([1]),
  date: new Date(1),
  bytes: Uint8Array.of(1),
});

test('objects that persist or shift stay the same objects', () => {
  const state = createState();
  const pair = new Pair(state);
  const objects = ({ entities, list, map, set, bytes }) => [
    entities,
    entities.b,
    list,
    list.at(-1),
    map.get('a'),
    set,
    bytes,
  ];
  const before = [pair.client, ...objects(pair.client)];
  delete state.entities.a;
  state.list.shift();
  state.map.set('b', {});
  state.set.add(2);
  state.entities.b.x = state.list[0].x = state.map.get('a').x = state.bytes[0] = 9;
  pair.sync(state);
  expect(pair.client).toEqual(state);
  for (const [i, object] of [pair.client, ...objects(pair.client)].entries()) expect(object).toBe(before[i]);
});

const SCRIBBLES = {
  'changes a number': (value) => value.entities.a.x++,
  'adds a key': (value) => Object.assign(value, { extra: undefined }),
  'deletes a key': (value) => delete value.entities.b,
  'reorders keys': (value) => delete value.n && Object.assign(value, { n: 1 }),
  'reverses an array': (value) => value.list.reverse(),
  'makes an array huge': (value) => Object.assign(value.list, { length: 2 ** 32 - 1 }),
  'empties a Map': (value) => value.map.clear(),
  'adds to a Set': (value) => value.set.add(2),
  'sets a Date': (value) => value.date.setTime(2),
  'writes to a typed array': (value) => value.bytes.fill(2),
  'detaches a buffer': (value) => structuredClone(value.bytes, { transfer: [value.bytes.buffer] }),
  'makes a cycle': (value) => Object.assign(value.entities, { a: value }),
  'adds a getter that throws': (value) => Object.defineProperty(value, 'n', { get: () => value.missing.field }),
};

test.each(Object.entries(SCRIBBLES))('a client that %s is found out, and can still take over', (_, scribble) => {
  const pair = new Pair(createState());
  const other = new Decoder(pair.encoder.snapshot(), LIMITS);
  expect(pair.decoder.checksum()).toBe(pair.encoder.checksum());
  scribble(pair.client);
  expect(pair.decoder.checksum()).not.toBe(pair.encoder.checksum());

  const [encoder, state] = takeOver(pair.decoder, { ...LIMITS, onError: expect.unreachable });
  expect(describe(state)).toBe(describe(createState()));
  state.list[1].x++;
  other.apply(encoder.encode(state));
  expect(other.value).toEqual(state);
});

test('a delta that a frozen value cannot take is an error with a code', () => {
  const pair = new Pair({ n: 1 });
  Object.freeze(pair.client);
  expect(() => pair.sync({ n: 2 })).toThrow(expect.objectContaining({ code: 'bad-message' }));
});

test('the checksum tells states apart', () => {
  const values = [
    0,
    1,
    0.5,
    1n,
    '1',
    true,
    null,
    [],
    {},
    [1],
    [[1]],
    { a: 1 },
    { b: 1 },
    new Date(1),
    Uint8Array.of(1),
    Uint8Array.of(2),
  ];
  expect(new Set(values.map((value) => new Pair(value).encoder.checksum())).size).toBe(values.length);
});

test('a takeover moves no number that clients hold', () => {
  const precision = { x: 0.01, y: 0.3, z: 7 };
  const bodies = Array.from({ length: 500 }, (_, i) => ({ x: i * 1234.567, y: -i / 7, z: i * 1e5 }));
  const [encoder, state] = takeOver(new Pair(bodies, { precision }).decoder, {
    ...LIMITS,
    precision,
    onError: expect.unreachable,
  });
  expect(encoder.encode(state)).toBeUndefined();
});
