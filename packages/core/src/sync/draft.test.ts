import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { anyValue, runProgram, show } from './draft-programs.test-fixture.ts';
import { Dice, LIMITS, Pair } from './test-support.ts';
import { Tracker } from './tracker.ts';
import { cloneValue } from './value.ts';

const SEEDS = Number(process.env.SEEDS ?? 200);
const transact = (state, action) => new Tracker(undefined, LIMITS).transact(state, action);

function stateOf(seed) {
  const dice = new Dice(seed);
  return { a: anyValue(dice, 3), b: anyValue(dice, 2), c: anyValue(dice, 2) };
}

describe('a random program, with lodash and fast-deep-equal in it', () => {
  test.each([false, true])('reads and leaves on a draft what it does on plain objects (immer: %s)', (freezes) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const [plain, state] = [stateOf(seed), stateOf(seed)];
      const run = (root) => runProgram(new Dice(~seed), root, 12, { freezes });
      expect(transact(state, run), `seed ${seed}`).toEqual(run(plain));
      expect(show(state), `seed ${seed}`).toBe(show(plain));
      // Nothing in it is a draft, and nothing is frozen.
      expect(() => structuredClone(state), `seed ${seed}`).not.toThrow();
      expect(Object.values(state).filter((part) => Object(part) === part && !Object.isExtensible(part))).toEqual([]);
    }
  });

  test('is undone exactly, holes and key order included', () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const state = stateOf(seed);
      runProgram(new Dice(seed), state, 6);
      const [before, parts] = [show(state), Object.values(state)];
      const refused = (draft) => {
        runProgram(new Dice(~seed), draft, 12, { freezes: seed % 2 });
        throw new Error('refused');
      };
      expect(() => transact(state, refused)).toThrow('refused');
      expect(show(state), `seed ${seed}`).toBe(before);
      expect(Object.values(state).every((part, i) => Object.is(part, parts[i]))).toBe(true);
    }
  });

  test('reads and leaves in tracked collections what it does in plain ones, and clients get it', () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const [plain, state] = [stateOf(seed), stateOf(seed)];
      const tracker = new Tracker(['a', 'b', 'c'], LIMITS);
      const pair = new Pair(state, { tracker });
      for (let tick = 0; tick < 3; tick++) {
        const run = (root) => runProgram(new Dice(~seed - tick * SEEDS), root, 4);
        expect(tracker.run(state, run), `seed ${seed}`).toEqual(run(plain));
        expect(show(state), `seed ${seed}`).toBe(show(plain));
        pair.sync(state);
        expect(show(pair.client), `seed ${seed}`).toBe(show(new Pair(plain).client));
      }
    }
  });
});

describe('what a draft cannot do names context.copy, and is undone', () => {
  const large = () => new Map(Array.from({ length: 100 }, (_, i) => [i, i]));

  test.each([
    ['structuredClone', (draft) => structuredClone(draft.at)],
    ['structuredClone of a large Map', (draft) => structuredClone(draft.large)],
    ['a getter', (draft) => Object.defineProperty(draft.at, 'y', { get: () => 1 })],
    ['another prototype', (draft) => Object.setPrototypeOf(draft.at, null)],
    ["Map.prototype's own set", (draft) => Map.prototype.set.call(draft.small, 1, 2)],
    ["Map.prototype's own set, on a large Map", (draft) => Map.prototype.set.call(draft.large, 1, 2)],
  ])('%s', (_, action) => {
    const make = () => ({ n: 0, at: { x: 1 }, small: new Map([[1, 1]]), large: large() });
    const state = make();
    expect(() => transact(state, (draft) => ++draft.n && action(draft))).toThrow('context.copy');
    expect(state).toStrictEqual(make());
  });

  test("structuredClone of a tick's tracked collection", () => {
    const tracker = new Tracker(['units'], LIMITS);
    expect(() => tracker.run({ units: [] }, structuredClone)).toThrow('context.copy');
  });
});

test('a method of one draft works on the draft that it is called on', () => {
  const state = { one: new Map([[1, 1]]), other: new Map() };
  transact(state, ({ one, other }) => one.set.call(other, 2, 2));
  expect(state).toEqual({ one: new Map([[1, 1]]), other: new Map([[2, 2]]) });
});

test('a large typed array is a real one', () => {
  const isReal = ({ ink }) => ArrayBuffer.isView(ink) && structuredClone(ink).length;
  expect(transact({ ink: new Uint8Array(100_000) }, isReal)).toBe(100_000);
});

test('a console shows a draft as it shows plain data', () => {
  const state = { at: { x: 1, gone: 2 }, list: [1, { y: 2 }], map: new Map([[1, { z: 3 }]]), set: new Set([4]) };
  const print = (root) => delete root.at.gone && [root, ...Object.values(root)].map((part) => inspect(part));
  expect(transact(cloneValue(state), print)).toEqual(print(state));
});

test('a tick may freeze a tracked collection, and the next gets one that is not', () => {
  const state = { units: [1] };
  const tracker = new Tracker(['units'], LIMITS);
  tracker.run(state, ({ units }) => Object.freeze(units));
  tracker.run(state, ({ units }) => units.push(2));
  expect(state).toEqual({ units: [1, 2] });
});

describe('a constant that an action stores', () => {
  const constant = () => ({
    ammo: 5,
    bag: new Map([['gem', [1]]]),
    seen: new Set(),
    at: new Date(0),
    ink: new Int8Array(1),
  });
  const use = (kit) => {
    kit.ammo--;
    kit.bag.get('gem').push(2);
    kit.seen.add(1);
    kit.at.setTime(1);
    kit.ink[0]++;
  };

  test.each([
    ['a field', (draft, kit) => Object.assign(draft, { kit }), (state) => state.kit],
    ['an array', (draft, kit) => draft.list.push(kit) && draft.list.unshift(0), (state) => state.list[1]],
    ['a Map', (draft, kit) => draft.map.set(1, kit), (state) => state.map.get(1)],
    ["a Map's key", (draft, kit) => draft.map.set(kit, 1), (state) => [...state.map.keys()][0]],
    ['a Set', (draft, kit) => draft.set.add(kit), (state) => [...state.set][0]],
    ['a new object', (draft, kit) => Object.assign(draft, { box: [{ kit }] }), (state) => state.box[0].kit],
  ])('in %s is not changed by that action or a later one', (_, store, find) => {
    const [KIT, expected] = [constant(), constant()];
    const state = { list: [], map: new Map(), set: new Set() };
    transact(state, (draft) => store(draft, KIT) && use(find(draft)));
    transact(state, (draft) => use(find(draft)));
    use(expected);
    use(expected);
    expect([find(state), KIT]).toEqual([expected, constant()]);
  });

  test('is put back when the action fails', () => {
    const KIT = constant();
    const failing = (draft) => use(Object.assign(draft, { kit: KIT }).kit) ?? expect.unreachable();
    expect(() => transact({}, failing)).toThrow();
    expect(KIT).toEqual(constant());
  });
});
