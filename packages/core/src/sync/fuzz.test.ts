import { expect, test } from 'vitest';
import { BitWriter } from './bits.ts';
import { Decoder } from './decoder.ts';
import { ARRAY, STRING, TYPED_ARRAY } from './kinds.ts';
import { REARRANGE } from './shadow.ts';
import { anyValue, Dice, describe, LIMITS, mutate, Pair, takeOver } from './test-support.ts';
import { decodeValue, encodeValue } from './value.ts';

const SEEDS = Number(process.env.SYNC_SEEDS ?? 60) * 2;
const BAD_MESSAGE = expect.objectContaining({ code: 'bad-message' });
const PROTOTYPES = () => describe([Object, Array, Map, Set].map((type) => Reflect.ownKeys(type.prototype).length));

function damage(dice, bytes) {
  const copy = [...bytes];
  for (let count = 1 + dice.below(3); count--; ) {
    const at = dice.below(copy.length);
    dice.pick([
      () => copy.splice(at, 1, copy[at] ^ (1 << dice.below(8))),
      () => copy.splice(at, 1, copy[at] ^ (1 << dice.below(8))),
      () => copy.splice(at, dice.below(3), ...Array.from({ length: dice.below(6) }, () => dice.pick([0, 255, 128]))),
      () => copy.splice(at, Infinity, ...Array.from({ length: dice.below(40) }, () => dice.below(256))),
    ])();
  }
  return Uint8Array.from(copy);
}

/** Whether `read` succeeded. Any error but `bad-message` fails the test. */
function survives(read) {
  try {
    read();
    return true;
  } catch (error) {
    if (error.code !== 'bad-message') throw error;
    return false;
  }
}

function forge(write) {
  const writer = new BitWriter();
  write(writer);
  return writer.finish();
}

test('a damaged value is refused, or is a value within the limits', () => {
  const before = PROTOTYPES();
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    const bytes = encodeValue([anyValue(dice), anyValue(dice)], LIMITS, 'input');
    for (let round = 0; round < 30; round++) {
      survives(() =>
        encodeValue(decodeValue(damage(dice, bytes), { ...LIMITS, maxDepth: 5 }), { ...LIMITS, maxDepth: 5 }, 'input'),
      );
    }
    expect(() => decodeValue(bytes.subarray(0, dice.below(bytes.length)), LIMITS)).toThrow(BAD_MESSAGE);
    expect(() => decodeValue(Uint8Array.of(...bytes, 0), LIMITS)).toThrow(BAD_MESSAGE);
  }
  expect(PROTOTYPES()).toBe(before);
});

test('a damaged snapshot or delta is refused, or leaves a state within the limits that can be hosted', () => {
  const before = PROTOTYPES();
  const limits = { maxBytes: 20_000, maxDepth: 12, precision: { x: 0.01 } };
  const outcomes = new Set();
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    const state = Array.from({ length: 5 }, () => anyValue(dice));
    const { encoder } = new Pair(state, limits);
    const snapshot = encoder.snapshot();
    let delta: Uint8Array | undefined;
    while (!delta) {
      for (let count = 8; count--; ) mutate(dice, state);
      delta = encoder.encode(state);
    }
    expect(() => new Decoder(snapshot.subarray(0, dice.below(snapshot.length)), limits)).toThrow(BAD_MESSAGE);
    expect(() => new Decoder(snapshot, limits).apply(delta.subarray(0, dice.below(delta.length)))).toThrow(BAD_MESSAGE);
    for (let round = 0; round < 30; round++) {
      let decoder: Decoder;
      const accepted = survives(() => {
        decoder = new Decoder(round % 3 ? snapshot : damage(dice, snapshot), limits);
        if (round % 3) decoder.apply(damage(dice, delta));
      });
      outcomes.add(accepted);
      if (!accepted) continue;
      decoder.checksum();
      const [heir, value] = takeOver(decoder, { ...limits, onError: expect.unreachable });
      heir.encode(value);
      const [inherited, fresh] = [new Decoder(heir.snapshot(), limits), new Pair(value, limits).decoder];
      expect(describe(inherited.value), `seed ${seed}, round ${round}`).toBe(describe(fresh.value));
    }
  }
  expect(outcomes.size).toBe(2);
  expect(PROTOTYPES()).toBe(before);
});

test.each([
  ['an array', [ARRAY]],
  ['a string', [STRING]],
  ['a typed array', [TYPED_ARRAY, 0]],
])('a value that declares %s of four billion items is refused', (_, head) => {
  expect(() => decodeValue(Uint8Array.of(...head, 255, 255, 255, 255, 15, 1), LIMITS)).toThrow(BAD_MESSAGE);
});

test('bottomless nesting is refused, whatever the depth limit', () => {
  const bytes = new Uint8Array(400_000).map((_, i) => (i % 2 ? 1 : ARRAY));
  for (const maxDepth of [64, Infinity]) expect(() => decodeValue(bytes, { ...LIMITS, maxDepth })).toThrow(BAD_MESSAGE);
  const deep = new Pair([[[[[]]]]]).encoder.snapshot();
  expect(() => new Decoder(deep, { ...LIMITS, maxDepth: 4 })).toThrow(BAD_MESSAGE);
});

test('a short message cannot unfold into more than the limit', () => {
  const limits = { ...LIMITS, maxBytes: 100_000 };
  const repeats = new Array(1000).fill('x'.repeat(1000));
  const pair = new Pair([]);
  const decoder = new Decoder(pair.encoder.snapshot(), limits);
  const delta = pair.encoder.encode(repeats);
  expect(delta.length).toBeLessThan(2000);
  expect(() => decoder.apply(delta)).toThrow(BAD_MESSAGE);
  expect(() => new Decoder(pair.encoder.snapshot(), limits)).toThrow(BAD_MESSAGE);
});

test('a new order may not ask for more children than it can fill, or take one twice', () => {
  const reorder = (...runs) =>
    forge((writer) => {
      writer.bits(0b011, 3);
      writer.golomb(REARRANGE);
      for (const [count, jump] of runs) {
        writer.golomb(count, 1);
        if (writer.flag(jump !== undefined)) writer.golomb(jump);
      }
      writer.golomb(0, 1);
      writer.bits(0b1010, 4);
    });
  const apply = (delta) => {
    const { decoder } = new Pair([{}, []]);
    decoder.apply(delta);
    return decoder.value;
  };
  expect(apply(reorder([1, 2], [1, 3]))).toEqual([[], {}]);
  for (const delta of [reorder([4e6]), reorder([2, 0], [2, 3]), reorder([3, 0])])
    expect(() => apply(delta)).toThrow(BAD_MESSAGE);
});
