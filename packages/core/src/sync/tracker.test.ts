import { expect, describe as group, test } from 'vitest';
import { describe, LIMITS, Pair } from './test-support.ts';
import { Tracker } from './tracker.ts';
import { cloneValue, decodeValue, encodeValue } from './value.ts';

const transact = (state, action) => new Tracker(undefined, { maxDepth: 5 }).transact(state, action);

function expectUndone(state, action, error = 'refused') {
  const before = describe(state);
  const failing = (draft) => {
    action(draft);
    if (error === 'refused') throw new Error('refused');
  };
  expect(() => transact(state, failing)).toThrow(error);
  expect(describe(state)).toBe(before);
}

/** A container that counts how often it is listed or read. */
function watched(target) {
  const counts = { reads: 0 };
  const count =
    (trap) =>
    (...args) =>
      ++counts.reads && Reflect[trap](...args);
  return [new Proxy(target, { get: count('get'), ownKeys: count('ownKeys') }), counts];
}

group('transact', () => {
  test('identity is as in plain code', () => {
    const state = { list: [{ n: 2 }, { n: 1 }], set: new Set(), map: new Map(), held: null };
    const [first, second] = state.list;
    transact(state, (draft) => {
      const made = { n: 3, inner: { friend: draft.list[0] } };
      draft.list.push(made);
      expect(draft.list[2] === made && draft.list.indexOf(made) === 2).toBe(true);
      expect(draft.list.includes(draft.list[2].inner.friend)).toBe(true);
      made.n = 0;
      draft.held = draft.list[1];
      expect(draft.held === draft.list[1]).toBe(true);
      draft.set.add(draft.held);
      draft.map.set(draft.held, made);
      expect(draft.set.has(draft.list[1]) && draft.map.get([...draft.set][0]) === made).toBe(true);
      expect(draft.set instanceof Set && Array.isArray(draft.list)).toBe(true);
      expect(draft.set.union(new Set([draft.held])).size).toBe(1);
      draft.list = [...draft.list].sort((a, b) => a.n - b.n).filter((item) => item.n < 2);
      expect(JSON.stringify(draft.list)).toBe('[{"n":0,"inner":{"friend":{"n":2}}},{"n":1}]');
    });
    expect(state.list[0].inner.friend).toBe(first);
    expect([state.list[1], state.held, ...state.set, ...state.map.keys()].every((item) => item === second)).toBe(true);
  });

  test('a deleted key is gone at once, and comes back in its place', () => {
    const state = {
      record: { a: 1, constructor: 2, c: 3 },
      map: new Map([
        [1, 1],
        [2, 2],
      ]),
      set: new Set([1, 2]),
    };
    expectUndone(state, ({ record, map, set }) => {
      delete record.a;
      expect([record.a, 'a' in record, Object.hasOwn(record, 'a')]).toEqual([undefined, false, false]);
      expect([map.delete(1), map.delete(1), map.get(1), map.has(1), map.size]).toEqual([
        true,
        false,
        undefined,
        false,
        1,
      ]);
      record.a = 4;
      expect(Object.keys(record)).toEqual(['constructor', 'c', 'a']);
      set.clear();
      expect([...set.add(2)]).toEqual([2]);
    });
  });

  test('large and small typed arrays, Dates and the children of frozen objects are undone', () => {
    const state = {
      large: new Uint8Array(20_000),
      small: new Uint8Array(2),
      date: new Date(0),
      frozen: Object.freeze({ inner: { n: 1 } }),
    };
    expectUndone(state, (draft) => {
      draft.large[5] = draft.small[0] = draft.frozen.inner.n = 9;
      expect([draft.large[5], draft.large.length]).toEqual([9, 20_000]);
      draft.large.subarray(1).fill(3, 2);
      new DataView(draft.large.buffer).setUint8(0, 1);
      draft.date.setFullYear(2000);
    });
    transact(state, (draft) => draft.large.set([draft.large[0] + 1], 1));
    expect(state.large[1]).toBe(1);
  });

  test.each([
    ['a function', (draft) => draft.list.push({ run() {} }), 'state.list[1].run is a function'],
    ['a class instance', (draft) => draft.map.set('k', new (class Vector {})()), 'state.map.k is a function'],
    ['a symbol', (draft) => Object.assign(draft.a, { s: Symbol() }), 'state.a.s is a function'],
    ['a cycle', (draft) => Object.assign(draft.list[0], { up: draft.list }), 'state.list[0].up[0] is a function'],
    [
      'a cycle of siblings',
      ({ a, b }) => Object.assign(a, { b: Object.assign(b, { a }) }),
      'state.b.a.b is a function',
    ],
    ['too deep a value', (draft) => draft.list.push([[[[]]]]), 'state.list[1][0][0][0] is too deep'],
    ['too deep a move', (draft) => draft.list.push([[draft.list[0], draft.a]], draft.list.shift()), undefined],
  ])('writing %s', (_, action, message) => {
    const state = { n: 1, a: {}, b: {}, list: [{ inner: [] }], map: new Map() };
    expectUndone(state, (draft) => draft.n++ && action(draft), message ?? 'too deep');
  });

  test('a bad value that is overwritten, or a parent and child that swap places, is no error', () => {
    const state = { head: { name: 'a', next: { name: 'b', next: null } } };
    transact(state, (draft) => {
      const { head } = draft;
      const { next } = head;
      head.next = () => 1;
      next.next = head;
      head.next = null;
      draft.head = next;
    });
    expect(state).toEqual({ head: { name: 'b', next: { name: 'a', next: null } } });
  });

  test("a player's text, used as a key, reaches no prototype", () => {
    const state = { units: {}, list: [1] };
    const tracker = new Tracker(undefined, { maxDepth: 5 });
    const write = (path) =>
      tracker.transact(state, (draft) => {
        let place = draft;
        for (const key of tracker.suspect(path)) place = place[key] ??= {};
        place.polluted = true;
      });
    write(['units', '__proto__']);
    write(['units', 'constructor', 'prototype']);
    expect(JSON.stringify(state.units)).toBe(
      '{"__proto__":{"polluted":true},"constructor":{"prototype":{"polluted":true}}}',
    );
    for (const path of [['toString'], ['valueOf', '__proto__', '__proto__'], ['list', 'constructor', 'prototype']]) {
      expect(() => write(path)).toThrow(TypeError);
    }
    expect([{}, [], Object, Object.prototype.toString].some((builtIn) => 'polluted' in builtIn)).toBe(false);
    transact(state, ({ list }) => list.push.apply(list, [`${list}`, new list.constructor(0)]));
    expect(state.list).toEqual([1, '1', []]);
  });

  test('drafts can be encoded and cloned, and the result comes back', () => {
    const state = {
      list: [{ n: 1 }],
      map: new Map([[{}, new Set([1])]]),
      large: new Int32Array(9000),
      date: new Date(1),
    };
    const [bytes, copy] = transact(state, (draft) => [encodeValue(draft, LIMITS, 'result'), cloneValue(draft)]);
    expect(describe(decodeValue(bytes, LIMITS))).toBe(describe(state));
    expect(describe(structuredClone(copy))).toBe(describe(state));
  });

  test('shift, unshift and splice leave the other items alone, and what they move is still checked', () => {
    const [bystander, counts] = watched({});
    const state = { list: [{ n: 1 }, bystander, ...new Array(20_000).fill(0)] };
    transact(state, ({ list }) => {
      list.push({ first: list.shift() });
      expect(list.unshift('a', 'b')).toBe(20_004);
      expect(list.splice(-2, 1, 'c')).toEqual([0]);
    });
    expect(counts.reads).toBe(0);
    expect(structuredClone(state.list.slice(-2))).toEqual(['c', { first: { n: 1 } }]);
    expectUndone(state, ({ list }) => list.splice(1, 15_000, 'x') && list.shift());
    expectUndone(state, ({ list }) => list.push(() => 1) && list.splice(3, 19_000), 'state.list[1004] is a function');
  });

  test('neither success nor failure looks at what the action did not touch', () => {
    const [untouched, counts] = watched({ n: 1 });
    let listings = 0;
    const world = new Proxy(
      { a: { n: 1 }, b: {}, untouched },
      { ownKeys: (target) => ++listings && Reflect.ownKeys(target) },
    );
    const action = (draft) => {
      draft.world.a.n++;
      draft.world.c = {};
      delete draft.world.b;
    };
    expect(() => transact({ world }, (draft) => action(draft) ?? expect.unreachable())).toThrow();
    transact({ world }, action);
    expect([counts.reads, listings]).toEqual([0, 0]);
    expect(Object.keys(world)).toEqual(['a', 'untouched', 'c']);
  });
});

test('a draft that outlives its action can be read, but not written to', () => {
  const state = { n: 1, list: [1], map: new Map([[1, 1]]) };
  const before = describe(state);
  let kept: typeof state;
  expectUndone(state, (draft) => {
    kept = draft;
    delete draft.n;
  });
  const writes = [
    () => kept.n++,
    () => delete kept.n,
    () => kept.list.shift(),
    () => kept.map.set(2, 2),
    () => kept.map.clear(),
  ];
  for (const write of writes) expect(write).toThrow('after it had returned');
  expect([describe(kept), describe(state)]).toEqual([before, before]);
});

test('an action may store a frozen object that holds drafts, or freeze a draft, and the state is not frozen', () => {
  const item = { n: 1 };
  const state = { list: [item], set: new Set() };
  transact(state, (draft) => {
    const frozen = Object.freeze({ items: Object.freeze([draft.list.pop()]) });
    Object.assign(draft, { frozen, wrapped: [frozen] }).set.add(frozen);
  });
  expect(state.frozen.items[0]).toBe(item);
  expect([state.frozen, state.wrapped[0], ...state.set].map(Object.isFrozen)).toEqual([false, false, false]);
  expect(() => transact(state, (draft) => Object.freeze(draft.list).push(1))).toThrow(TypeError);
  expect(Object.isExtensible(state.list)).toBe(true);
});

group('at the size limit', () => {
  function host(state) {
    const tracker = new Tracker(undefined, LIMITS);
    return [(action) => tracker.transact(state, action), new Pair(state, { tracker, maxBytes: 1000 })];
  }

  test.each([
    ['a long text', (draft) => Object.assign(draft, { note: 'x'.repeat(900) })],
    ['a long key', (draft) => Object.assign(draft, { ['x'.repeat(900)]: 1 })],
    ['many numbers', (draft) => draft.log.push(...new Array(200).fill(1))],
    ['a longer array', (draft) => Object.assign(draft.log, { length: 2 ** 32 - 1 })],
    ['a huge new array', (draft) => draft.log.push(new Array(2 ** 32 - 1))],
    ['a typed array', (draft) => draft.log.unshift({ bytes: new Uint8Array(900) })],
    ['a second copy', (draft) => Object.assign(draft, { copy: draft.log })],
  ])('an action that adds %s is refused and undone', (_, action) => {
    const state = { note: '', log: ['x'.repeat(500)] };
    const [act] = host(state);
    expect(() => act(action)).toThrow(expect.objectContaining({ code: 'too-large' }));
    expect(state).toEqual({ note: '', log: ['x'.repeat(500)] });
  });

  test('actions between two deltas count together, and what one removes makes room', () => {
    const state = { log: [], byId: {} };
    const [act, pair] = host(state);
    const push = (draft) => draft.log.push('x'.repeat(100));
    for (let i = 0; i < 9; i++) act(push);
    expect(() => act(push)).toThrow('state is too large');
    act((draft) => push(draft) && draft.log.shift());
    act((draft) => Object.assign(draft.byId, { a: draft.log.pop() }));
    act((draft) => push(draft) && delete draft.byId.a);
    pair.sync(state);
    expect([pair.client, pair.errors]).toEqual([state, []]);
  });

  test('moving a large object does not weigh it', () => {
    const [inner, counts] = watched({ n: 1 });
    const state = { world: { big: { inner }, n: 0 } };
    const [act] = host(state);
    counts.reads = 0;
    act((draft) => Object.assign(draft, { world: { ...draft.world, n: 1 } }));
    expect(counts.reads).toBe(0);
  });
});

group('tracked collections', () => {
  test.each([
    ['a dictionary', (items) => ({ ...items }), (all, i) => all[i], (all, item) => Object.assign(all, { new: item })],
    ['an array', (items) => items, (all, i) => all[i], (all, item) => all.push(item)],
    ['a Map', (items) => new Map(items.entries()), (all, i) => all.get(i), (all, item) => all.set('new', item)],
  ])('in %s, only what game code touched is searched', (_, collect, get, add) => {
    let reads = 0;
    const still = {
      get n() {
        return ++reads && 0;
      },
    };
    const state = { world: { all: collect([{ n: 1 }, still, { inner: { n: 1 } }]) } };
    const tracker = new Tracker(['world.all'], LIMITS);
    const pair = new Pair(state, { tracker });
    const { all } = state.world;
    tracker.run(state, () => {});
    pair.sync(state);

    reads = 0;
    for (const how of ['run', 'transact']) {
      tracker[how](state, ({ world }) => get(world.all, 0).n++ + get(world.all, 2).inner.n++);
      pair.sync(state);
      tracker[how](state, ({ world }) => add(world.all, { n: how }));
      pair.sync(state);
    }
    expect(reads).toBe(0);
    expect(state.world.all).toBe(all);
    expect(describe(pair.client)).toBe(describe(state));
  });

  test('a write through another reference to an entity is seen', () => {
    const state = { entities: { a: { hp: 9 }, b: { hp: 9 } }, selected: null };
    const tracker = new Tracker(['entities'], LIMITS);
    const pair = new Pair(state, { tracker });
    const ticks = [
      () => Object.assign(state, { selected: state.entities.a }),
      () => state.selected.hp--,
      () => state.selected.hp-- && Object.assign(state, { selected: null }),
    ];
    for (const tick of ticks) {
      tracker.run(state, tick);
      pair.sync(state);
      expect(pair.client).toEqual(state);
    }
  });

  test('a write through another reference to the whole collection is seen at once', () => {
    const state = { entities: { a: { hp: 9 } }, alias: null };
    const tracker = new Tracker(['entities'], LIMITS);
    const pair = new Pair(state, { tracker });
    tracker.run(state, () => {});
    pair.sync(state);
    tracker.transact(state, (draft) => Object.assign(draft, { alias: draft.entities }));
    tracker.run(state, () => state.alias.a.hp--);
    pair.sync(state);
    expect(pair.client).toEqual(state);
  });

  test('a write to a tracked collection that the tick has put into another is seen', () => {
    const state = { rows: [[1], [2]] };
    const tracker = new Tracker(['rows', 'rows.*'], LIMITS);
    const pair = new Pair(state, { tracker });
    tracker.run(state, () => {});
    pair.sync(state);
    tracker.run(state, ({ rows }) => rows.reverse().reverse()[0].push(3));
    pair.sync(state);
    expect(pair.client).toEqual({ rows: [[1, 3], [2]] });
  });

  test('a tick that throws leaves no proxy behind, and its writes are sent', () => {
    const entities = { a: { n: 1 } };
    const state = { entities };
    const tracker = new Tracker(['entities'], LIMITS);
    const pair = new Pair(state, { tracker });
    expect(() => tracker.run(state, () => state.entities.a.n++ && expect.unreachable())).toThrow();
    pair.sync(state);
    expect(state.entities).toBe(entities);
    expect(pair.client).toEqual({ entities: { a: { n: 2 } } });
  });
});
