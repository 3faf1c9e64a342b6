// Plain JavaScript that no type checks. It is untidy, but it works, so it may earn a warning and never a refusal.
import assert from 'node:assert/strict';
import { defineGame } from '@batonkit/core';
import { virtualRoom } from './support/helpers.ts';

const START = { hp: 10 };
const rules = {
  title: 'Tavern',
  helpers: { double: (n) => n * 2 },
  setup: () => ({ players: {}, order: [3, 1, 2], row: Array(3).fill(0), bag: new Map(), luck: Math.random() }),
  onPlayerJoin: (state, id) => (state.players[id] = { ...START }),
  tick(state, { inputs }) {
    state.lastInputs = Object.values(inputs);
  },
  sync: { precision: { absent: 0.1 } },
  actions: {
    end: (state) => (state.ended = true),
    constructor: () => 'an action like any other',
    'two words': (_state, _id, input) => input,
    sort: (state) => state.order.sort(),
    copy: (state, id) => JSON.parse(JSON.stringify(state.players[id])),
    stamp: (state) => void state.bag.set('at', new Date(Date.now())),
    reshape(state, id) {
      const { hp, ...rest } = state.players[id];
      state.players[id] = { ...rest, hp: rules.helpers.double(hp) };
      state.row.length = 1;
      delete state.luck;
    },
    spread: { apply: (_state, { ...context }) => typeof context.random.next() + typeof context.now },
  },
};

// A definition need not pass through defineGame, and may be frozen.
for (const game of [defineGame(rules), Object.freeze({ ...rules })]) {
  const { clock, enter } = virtualRoom(game);
  const host = await enter({ hostTimeoutMs: '2000', theme: 'dark', password: undefined, metadata: null });
  const guest = await enter({ metadata: ['any', 'shape'] });
  const run = async (name, input) => (await clock.wait(guest.submitAction(name, input))).value;

  assert.equal(await run('end'), true);
  assert.equal(await run('constructor'), 'an action like any other');
  assert.deepEqual(await run('two words', new Set([1n])), new Set([1n]));
  assert.deepEqual(await run('sort'), [1, 2, 3]);
  assert.deepEqual(await run('copy'), { hp: 10 });
  assert.equal(await run('spread'), 'numbernumber');
  await run('stamp');
  await run('reshape');
  guest.setInput('left');
  await clock.run(500);

  const state = guest.getState();
  assert.deepEqual([state.players[guest.getPlayerId()], state.row, 'luck' in state], [{ hp: 20 }, [0], false]);
  assert.ok(state.bag.get('at') instanceof Date);
  assert.deepEqual(state.lastInputs, ['left']);
  assert.deepEqual(structuredClone(host.getState()), state);
  assert.deepEqual([host.errors, guest.errors], [[], []]);
}

console.log('finished');
