import { expect, it } from 'vitest';
import { defineTurnGame } from './index.ts';
import { sitDown } from './table.test-fixture.ts';

const NOTHING = 'There is nothing that can be undone.';

const gameWith = (more) =>
  defineTurnGame({
    players: 2,
    undo: true,
    turn: { minMoves: 0, maxMoves: 4 },
    setup: () => ({ pawn: { path: [] }, deck: ['queen', 'ace'], hand: [], die: 0 }),
    moves: {
      step: { undoable: true, apply: (state, _, to) => void state.pawn.path.push(to) },
      draw: (state) => void state.hand.push(state.deck.pop()),
      roll: { undoable: true, apply: (state, { random }) => (state.die = random.int(1, 7)) },
      pay: (_, { effect }) => effect('pay'),
      swear: { undoable: false, apply() {} },
      heckle: { anyTime: true, apply: (state) => void state.pawn.path.push('boo') },
      leak: (state) => Object.assign(state, { die: 1 }),
    },
    ...more,
  });

it("takes moves back one by one, with their count, as far as the turn's start, under a new host too", async () => {
  const { players, clock } = await sitDown(gameWith({ players: 3 }), 'abc');
  const [a, b, c] = players;
  await a.act('step', 0);
  await a.act('endTurn');
  for (const to of [1, 2, 3]) await b.act('step', to);
  a.transport.crash();
  await clock.run(3000);
  expect([await c.act('undo'), await b.act('undo'), c.sees.game.pawn.path]).toEqual([
    'It is not your turn.',
    'ok',
    [0, 1, 2],
  ]);
  await b.act('step', 4);
  for (const _ of [1, 2, 3]) await b.act('undo');
  expect([await b.act('undo'), b.sees.canUndo, b.sees.active, c.sees.game.pawn.path]).toEqual([
    NOTHING,
    false,
    ['b'],
    [0],
  ]);
});

it.each(['roll', 'pay', 'swear'])('never goes back past %s', async (move) => {
  const [a] = (await sitDown(gameWith(), 'ab')).players;
  await a.act('step', 1);
  await a.act(move);
  const settled = a.sees.game;
  await a.act('step', 2);
  expect([await a.act('undo'), await a.act('undo'), a.sees.game]).toEqual(['ok', NOTHING, settled]);
});

it("never takes another player's move with it", async () => {
  const [a, b] = (await sitDown(gameWith(), 'ab')).players;
  await a.act('step', 1);
  await b.act('heckle');
  expect(await a.act('undo')).toBe(NOTHING);

  const [c] = (await sitDown(gameWith({ turn: { order: 'simultaneous', maxMoves: 3 } }), 'cd')).players;
  await c.act('step', 1);
  expect(await c.act('undo')).toBe(NOTHING);
});

it('is off unless the game asks for it', async () => {
  const [a] = (await sitDown(gameWith({ undo: undefined }), 'ab')).players;
  await a.act('step', 1);
  expect(await a.act('undo')).toBe(NOTHING);
});

it('under view takes back only the moves that say so, and sends its copies to no one', async () => {
  const { players, network, clock } = await sitDown(gameWith({ view: ({ pawn, hand }) => ({ pawn, hand }) }), 'ab');
  const [a, b] = players;
  let traffic = '';
  network.tap((data) => {
    traffic += Buffer.from(data).toString('latin1');
  });
  await a.act('endTurn');
  await b.act('step', 1);
  expect([a.sees.canUndo, b.sees.canUndo, await b.act('undo')]).toEqual([false, true, 'ok']);
  await b.act('draw');
  expect([await b.act('undo'), b.sees.game.hand]).toEqual([NOTHING, ['ace']]);
  expect(await clock.wait(b.runtime.submitAction('leak'))).toEqual({ ok: true, value: undefined });
  expect([traffic.includes('ace'), traffic.includes('queen')]).toEqual([true, false]);
});
