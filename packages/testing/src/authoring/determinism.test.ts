import { expect, test } from 'vitest';
import { checkDeterminism } from './determinism.ts';

function gameWith(changes) {
  return {
    setup: ({ random }) => ({ ships: {}, rocks: new Map([['big', [random.next(), 0]]]), born: new Date(5) }),
    onPlayerJoin(state, id, { random }) {
      state.ships[id] = { x: random.next(), heat: 0 };
    },
    onPlayerLeave(state, id) {
      delete state.ships[id];
    },
    tick(state, { inputs, dt }) {
      for (const [id, speed] of Object.entries(inputs)) state.ships[id].x += speed * dt;
    },
    ...changes,
    actions: {
      fire: {
        apply(state, context) {
          if (state.ships[context.playerId].heat++ > 2) context.reject('Too hot.');
          context.schedule(300, 'cool', context.playerId);
          context.emit('bang', context.random.int(0, 9));
          return context.now;
        },
      },
      cool: { hostOnly: true, apply: (state, _context, id) => void state.ships[id].heat-- },
      ...changes.actions,
    },
  };
}

function play(bot) {
  if (bot.random.next() < 0.3) bot.submitAction('fire');
  bot.setInput(bot.random.int(-5, 5) - bot.state.ships[bot.id].heat);
}

const check = (changes) => () => checkDeterminism(gameWith(changes), { play, ticks: 60 });

test('passes a game that uses its context, and leaves the real clocks as they were', () => {
  const [RealDate, realNow] = [Date, performance.now];
  expect(check({})).not.toThrow();
  expect([Date, performance.now]).toEqual([RealDate, realNow]);
});

test.each([
  ['Math.random', () => Math.random()],
  ['Date.now', () => Date.now()],
  ['new Date', () => new Date().getSeconds()],
  ['performance.now', () => Math.floor(performance.now() / 60_000)],
])('names the path and the tick at which %s first shows', (_, read) => {
  const tick = (state, context) => {
    if (context.tick >= 20) state.rocks.get('big')[1] = read();
  };
  expect(check({ tick })).toThrow(/^state\.rocks\.get\("big"\)\[1\] differs when tick \(tick 20\) runs again/);
});

test('catches a counter kept outside the state', () => {
  let nextId = 0;
  const fire = (state) => {
    state[`shot${nextId++}`] = 1;
  };
  expect(check({ actions: { fire } })).toThrow(/^state\.shot0 differs when the action "fire"/);
});

test('catches a flag that one tick sets outside the state and only earlier ticks would miss', () => {
  let isNight = false;
  const tick = (state, context) => {
    if (context.tick === 30) isNight = true;
    state.light = isNight ? 0 : 1;
  };
  expect(check({ tick })).toThrow(/^state\.light differs when tick \(tick 23\) runs again: 1, then 0/);
});

test('catches an object held in two places, which a copy of the state splits', () => {
  const tick = (state) => {
    state.leader ??= state.ships.player1;
    state.leader.x++;
  };
  expect(check({ tick })).toThrow(/^state\.ships\.player1\.x differs/);
});

test('looks at setup, results, events and leaving too', () => {
  expect(check({ setup: () => ({ ships: {}, at: Date.now() }) })).toThrow(/^state\.at differs when setup/);
  expect(check({ actions: { fire: () => Math.random() } })).toThrow(/^result\.value differs/);
  expect(check({ tick: (_, { emit }) => emit('now', Date.now()) })).toThrow(/^events\[0\]\.payload differs/);
  const onPlayerLeave = (state) => Object.assign(state, { leftAt: Date.now() });
  expect(check({ onPlayerLeave })).toThrow(/^state\.leftAt differs when onPlayerLeave/);
});

test('gives tick what the input schema makes of an input, and nothing that it refuses', () => {
  const validate = (value) => (typeof value === 'string' ? { value: Number(value) } : { issues: [{ message: 'No.' }] });
  const seen = new Set();
  const game = gameWith({
    input: { '~standard': { version: 1, vendor: 'test', validate } },
    tick: (_, { inputs }) =>
      void seen.add(
        Object.values(inputs)
          .map((input) => typeof input)
          .join(),
      ),
  });
  checkDeterminism(game, { ticks: 3, play: ({ id, setInput }) => setInput(id === 'player1' ? '7' : null) });
  expect([...seen]).toEqual(['number']);
});

test('passes a player that changes the state that it was shown', () => {
  const rearrange = ({ state }) => void state.rocks.get('big').reverse();
  expect(() => checkDeterminism(gameWith({}), { ticks: 5, play: rearrange })).not.toThrow();
});

test('passes on what game code throws', () => {
  expect(check({ tick: (state) => state.missing.x })).toThrow(/reading 'x'/);
});
