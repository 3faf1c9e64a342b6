import { expect, test } from 'vitest';
import { Decoder } from './decoder.ts';
import { Encoder } from './encoder.ts';
import { anyValue, Dice, describe, LIMITS, mutate, Pair, takeOver } from './test-support.ts';
import { Tracker } from './tracker.ts';
import { cloneValue } from './value.ts';

const SEEDS = Number(process.env.SYNC_SEEDS ?? 60);
const onError = (error) => {
  throw error;
};

function anyState(dice) {
  const some = () => Array.from({ length: 6 }, () => anyValue(dice));
  return {
    list: some(),
    byId: { ...some() },
    map: new Map(some().entries()),
    inner: { list: some() },
    rest: anyValue(dice),
  };
}

test('any sequence of mutations leaves every client equal to the host, whenever it joined', () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    let state = anyState(dice);
    let encoder = new Encoder(state, { ...LIMITS, onError });
    const clients = [new Decoder(encoder.snapshot(), LIMITS)];
    for (let step = 0; step < 40; step++) {
      for (let count = dice.below(6); count--; ) mutate(dice, state);
      if (!dice.below(15)) state = cloneValue(state);
      const delta = encoder.encode(state);
      if (delta) for (const client of clients) client.apply(delta);
      if (!dice.below(10)) clients.push(new Decoder(encoder.snapshot(), LIMITS));
      for (const client of clients) {
        expect(describe(client.value), `seed ${seed}, step ${step}`).toBe(describe(state));
        expect(client.checksum(), `seed ${seed}, step ${step}`).toBe(encoder.checksum());
      }
      if (clients.length > 2) [encoder, state] = takeOver(clients.splice(dice.below(3), 1)[0], { ...LIMITS, onError });
      expect(encoder.encode(state), `seed ${seed}, step ${step}`).toBeUndefined();
    }
  }
});

test('with precision rules, a client holds what a new client would be sent', () => {
  const precision = { x: 0.01, y: 5, 'list.1': 0.5, 'list.*.a': 0.1, 'map.*': 0.25, 'inner.*.*': 2 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    const state = anyState(dice);
    const pair = new Pair(state, { precision });
    for (let step = 0; step < 25; step++) {
      for (let count = dice.below(6); count--; ) mutate(dice, state);
      pair.sync(state);
      const fresh = new Pair(state, { precision });
      expect(describe(pair.client), `seed ${seed}, step ${step}`).toBe(describe(fresh.client));
      expect(pair.encoder.size).toBe(fresh.encoder.size);
    }
    expect(pair.errors).toEqual([]);
  }
});

test('under tight limits the chain stays whole, and catches up when the state fits again', () => {
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    const state = anyState(dice);
    const limits = { maxBytes: 200 + dice.below(1500), maxDepth: 3 + dice.below(3) };
    const pair = new Pair(state, limits);
    for (let step = 0; step < 25; step++) {
      for (let count = dice.below(6); count--; ) mutate(dice, state);
      pair.sync(state);
      expect(pair.decoder.checksum(), `seed ${seed}, step ${step}`).toBe(pair.encoder.checksum());
      expect(new Decoder(pair.encoder.snapshot(), limits).checksum()).toBe(pair.encoder.checksum());
    }
    pair.sync({ list: [1] });
    expect(pair.client).toEqual({ list: [1] });
  }
});

test('tracked collections miss no write, by ticks or actions, aliases included', () => {
  for (let seed = 0; seed < SEEDS * 2; seed++) {
    const dice = new Dice(seed);
    const state = anyState(dice);
    const tracker = new Tracker(['list', 'byId', 'map', 'inner.*', 'list.*'], LIMITS);
    const pair = new Pair(state, { tracker });
    for (let step = 0; step < 30; step++) {
      for (let runs = dice.below(3); runs--; ) {
        const change = (draft) => {
          for (let count = dice.below(4); count--; ) mutate(dice, draft);
        };
        if (dice.below(2)) tracker.run(state, change);
        else tracker.transact(state, change);
      }
      pair.sync(state);
      expect(describe(pair.client), `seed ${seed}, step ${step}`).toBe(describe(state));
    }
    expect(pair.errors).toEqual([]);
  }
});

test('an action does to a draft what it would do to the plain state, or nothing if it throws', () => {
  for (let seed = 0; seed < SEEDS * 2; seed++) {
    const [state, plain] = [anyState(new Dice(seed)), anyState(new Dice(seed))];
    const tracker = new Tracker(undefined, LIMITS);
    for (let step = 0; step < 15; step++) {
      const action = (draft) => {
        const dice = new Dice(seed * 100 + step);
        for (let count = 0; count < 6; count++) mutate(dice, draft);
      };
      const failing = (draft) => {
        action(draft);
        throw new Error('refused');
      };
      expect(() => tracker.transact(state, failing)).toThrow('refused');
      expect(describe(state), `seed ${seed}, step ${step}`).toBe(describe(plain));
      tracker.transact(state, action);
      action(plain);
      // structuredClone refuses a proxy, so this also shows that none is left.
      structuredClone(state);
      expect(describe(state), `seed ${seed}, step ${step}`).toBe(describe(plain));
    }
  }
});

test('by value, the bytes are those of a copy, whichever objects hold the values', () => {
  const options = { ...LIMITS, precision: { x: 0.01, 'list.*': 0.5 }, onError };
  for (let seed = 0; seed < SEEDS; seed++) {
    const dice = new Dice(seed);
    const state = anyState(dice);
    const [direct, copied] = [state, cloneValue(state)].map((it) => new Encoder(it, { ...options, byValue: true }));
    const client = new Decoder(direct.snapshot(), options);
    for (let step = 0; step < 20; step++) {
      for (let count = dice.below(6); count--; ) mutate(dice, state);
      const delta = direct.encode(state);
      expect(delta, `seed ${seed}, step ${step}`).toEqual(copied.encode(cloneValue(state)));
      if (delta) client.apply(delta);
      expect(client.checksum()).toBe(direct.checksum());
    }
    expect(describe(client.value)).toBe(describe(new Pair(state, options).client));
  }
});
