import { checkDeterminism } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { defineTurnGame } from './index.ts';
import { sitDown } from './table.test-fixture.ts';

const gameWith = (more) =>
  defineTurnGame({
    setup: ({ players }) => ({ dealt: players, log: [] }),
    moves: {
      go: { predict: true, apply: (state, { playerId }) => void state.log.push(playerId) },
      win: (_, { endGame, playerId }) => endGame({ winners: [playerId], reason: 'skill' }),
    },
    ...more,
  });
const onTimeout = (state, id) => void state.log.push(['late', id]);

describe('a game starts', () => {
  it("at the owner's word, with those who are here, and locks the match until it is over", async () => {
    const { players, join, clock } = await sitDown(gameWith({ players: { min: 2 } }), 'a');
    const [a] = players;
    expect(await a.act('start')).toBe('It takes 2 to play.');
    const [b, away] = [await join('b'), await join('c')];
    away.runtime.destroy();
    await clock.run(1000);
    expect(await b.act('start')).toMatch(/Only the owner/);
    await a.act('start');

    expect([b.sees.game.dealt, await a.act('start')]).toEqual([['a', 'b'], 'The game has begun.']);
    await expect(join('d')).rejects.toMatchObject({ code: 'room-locked' });
    await a.act('win');
    expect((await join('d')).sees).toMatchObject({ status: 'over', outcome: { winners: ['a'], reason: 'skill' } });
  });

  it('when everyone is ready, or when the one who was not has left', async () => {
    const { players, clock } = await sitDown(gameWith({ start: 'ready' }), 'abc');
    const [a, b, c] = players;
    expect(await a.act('start')).toBe('The game starts when everyone is ready.');
    for (const [player, isReady] of [[c], [c, false], [a], [b, true]]) await player.act('ready', isReady);
    expect(a.sees).toMatchObject({ status: 'lobby', ready: ['a', 'b'] });
    await clock.wait(c.runtime.leave());
    await clock.run(500);
    expect(a.sees).toMatchObject({ status: 'playing', players: ['a', 'b'] });
  });

  it('again when everyone asks, with the next player first, the wins kept and the last game to hand', async () => {
    const onStart = (state, _, previous) => void state.log.push(previous?.log.length ?? 'first');
    const { players } = await sitDown(gameWith({ players: 2, onStart }), 'ab');
    const [a, b] = players;
    await a.act('go');
    await b.act('win');
    expect([await a.act('go'), await a.act('playAgain'), a.sees.status]).toEqual(['The game is over.', 'ok', 'over']);
    await b.act('playAgain');
    expect(a.sees).toMatchObject({ active: ['b'], turn: 1, outcome: null, wins: { a: 0, b: 1 }, game: { log: [2] } });
  });

  it('only once with playAgain: false, when its outcome ends the match', async () => {
    const endIf = (state) => state.log.length > 0 && { winners: state.log };
    const onGameOver = (state, { winners }) => void state.log.push(winners.length);
    const { players } = await sitDown(gameWith({ players: 2, playAgain: false, endIf, onGameOver }), 'ab');
    const [a, b] = players;
    const heard = [];
    b.runtime.onEnd((outcome) => heard.push(outcome));
    await a.act('go');
    expect([heard, b.sees.game.log]).toEqual([[{ winners: [a.id] }], ['a', 1]]);
    expect(await b.act('playAgain')).toBe('The match has ended.');
  });

  it('without a player whom onJoin refuses', async () => {
    const onJoin = (id, { getPlayer, reject }) => getPlayer(id).metadata && reject('No.');
    const { join, players } = await sitDown(gameWith({ players: 2, onJoin }), 'a');
    await expect(join('b', { metadata: 'rude' })).rejects.toMatchObject({ code: 'join-refused' });
    expect(players[0].sees).toMatchObject({ status: 'lobby', wins: { a: 0 } });
  });
});

describe('a time limit', () => {
  it('runs on through a host crash, starts afresh with each turn, and cannot be hurried by the host', async () => {
    const { players, clock } = await sitDown(gameWith({ players: 3, turn: { timeLimitMs: 10_000, onTimeout } }), 'abc');
    const [a, b, c] = players;
    await clock.run(6000);
    await a.act('go');
    await a.act('turns:wake');
    a.transport.crash();
    await clock.run(9000);
    expect(c.sees.active).toEqual(['b']);
    await clock.run(c.sees.endsAt - c.runtime.getMatchTime() + 100);
    expect(b.sees).toMatchObject({ active: ['c'], game: { log: ['a', ['late', 'b']] } });
  });

  it.each([undefined, null])('falls only on those of a group who have not moved, and is lifted by %s', async (none) => {
    const turn = { order: 'simultaneous', timeLimitMs: (state) => (state.log.length ? none : 2000), onTimeout };
    const { players, clock } = await sitDown(gameWith({ players: 3, turn }), 'abc');
    await players[1].act('go');
    await clock.run(20_000);
    expect(players[1].sees).toMatchObject({
      round: 2,
      endsAt: null,
      game: { log: ['b', ['late', 'a'], ['late', 'c']] },
    });
  });
});

describe('the current player', () => {
  it('is waited for through a reload, and loses the turn when their seat expires', async () => {
    const onLeave = (state, id, { players }) => void state.log.push([id, ...players]);
    const { players, clock, join } = await sitDown(gameWith({ players: 3, onLeave }), 'abc', {
      reconnectGraceMs: 8000,
    });
    const [a, b] = players;
    await a.act('go');
    b.runtime.destroy();
    await clock.run(5000);
    const back = await join('b', { resumeToken: b.runtime.getResumeToken() });
    expect(back.sees.active).toEqual(['b']);
    back.runtime.destroy();
    await clock.run(9000);
    expect(a.sees).toMatchObject({ active: ['c'], players: ['a', 'c'], game: { log: ['a', ['b', 'a', 'c']] } });
  });

  it('is passed over with skipAwayAfterMs, until they are back', async () => {
    const { players, clock, join } = await sitDown(gameWith({ players: 2, skipAwayAfterMs: 3000 }), 'ab');
    const [a, b] = players;
    await a.act('go');
    b.runtime.destroy();
    await clock.run(2500);
    expect(a.sees.active).toEqual(['b']);
    await clock.run(1000);
    await a.act('go');
    await clock.run(1100);
    expect(a.sees).toMatchObject({ active: ['a'], turn: 5 });
    await join('b', { resumeToken: b.runtime.getResumeToken() });
    await a.act('go');
    await clock.run(10_000);
    expect(a.sees).toMatchObject({ active: ['b'], turn: 6 });
  });

  it('is not passed over while everyone is away', async () => {
    const game = gameWith({ players: 2, skipAwayAfterMs: 0 });
    const { players } = await sitDown(game, 'ab');
    const later = await sitDown(game, 't', { restore: players[0].runtime.save(), spectator: true, isHost: true });
    await later.clock.run(10_000);
    expect(later.players[0].sees.turn).toBe(1);
  });

  it('may resign, and the last one left wins, and starts afresh with a newcomer', async () => {
    const { players, clock, join } = await sitDown(gameWith({ players: 3 }), 'abc');
    const [a, b, c] = players;
    await a.act('resign');
    expect([b.sees.active, await a.act('resign')]).toEqual([['b'], 'You are not in this game.']);
    await clock.wait(b.runtime.leave());
    await clock.run(500);
    expect(c.sees.outcome).toEqual({ winners: ['c'], reason: 'forfeit' });
    for (const player of [a, c]) await player.act('playAgain');
    expect((await join('d')).sees.players).toEqual(['c', 'd', 'a']);
  });
});

it.each([undefined, ({ log }) => ({ log })])(
  'a predicted move shows at once, in turn only (view: %s)',
  async (view) => {
    const { players, clock } = await sitDown(gameWith({ players: 2, view }), 'ab');
    const [a, b] = players;
    const early = b.runtime.submitAction('go');
    expect(b.sees.game.log).toEqual([]);
    await clock.wait(early);
    await a.act('go');
    const answers = [b.runtime.submitAction('go'), b.runtime.submitAction('go')];
    expect([b.sees.game.log, b.sees.active.includes('b')]).toEqual([['a', 'b'], false]);
    expect(await clock.wait(Promise.all(answers))).toMatchObject([{ ok: true }, { ok: false }]);
  },
);

it('bots fill the table, move only in turn, and need not be asked to play again', async () => {
  const calls = [];
  const bot = ({ id, state, submitAction }) => {
    calls.push(state.active.includes(id));
    submitAction('go');
  };
  const { players, clock } = await sitDown(gameWith({ players: 3, bot }), 'a');
  const [a] = players;
  await a.act('addBot');
  expect([await a.act('removeBot', a.id), await a.act('removeBot', 'bot-1')]).toEqual(['That is not a bot.', 'ok']);
  for (const _ of [1, 2]) await a.act('addBot');
  await a.act('go');
  await clock.run(2000);
  expect([a.sees.game.log, calls, await a.act('addBot')]).toEqual([
    ['a', 'bot-2', 'bot-3'],
    [true, true],
    'The game has begun.',
  ]);
  await a.act('win');
  expect([await a.act('addBot'), await a.act('playAgain'), a.sees.status]).toEqual([
    'Every seat is taken.',
    'ok',
    'playing',
  ]);
});

it("migrate is given the game's own state, and play goes on", async () => {
  const { players } = await sitDown(gameWith({ players: 2, version: 1 }), 'ab');
  const { runtime } = players[0];
  const next = gameWith({ players: 2, version: 2, migrate: ({ dealt }, from) => ({ dealt, log: [from] }) });
  const later = await sitDown(next, 'a', { restore: runtime.save(), resumeToken: runtime.getResumeToken() });
  await later.players[0].act('go');
  expect(later.players[0].sees.game.log).toEqual([1, 'a']);
});

it('is deterministic, whatever the players submit', () => {
  const game = gameWith({
    players: 3,
    seating: 'random',
    undo: true,
    turn: { minMoves: 1, maxMoves: 3, timeLimitMs: 100, onTimeout },
    phases: { one: { rounds: 1 }, all: { order: 'simultaneous' }, rest: { order: 'nobody' } },
  });
  const actions = ['go', 'go', 'go', 'undo', 'endTurn', 'playAgain', 'ready'];
  const statuses = new Set();
  const play = ({ random, submitAction, state }) => {
    statuses.add(state.phase ?? state.status);
    submitAction(random.next() < 0.05 ? 'win' : random.pick(actions));
  };
  checkDeterminism(game, { players: 3, ticks: 120, rollbackTicks: 2, play });
  expect([...statuses].sort()).toEqual(['all', 'one', 'over', 'rest']);
});

it('plays on without a player whose onLeave throws, and keeps none of its writes', async () => {
  const onLeave = (state, _id, { endGame }) => {
    state.log.push('half done');
    endGame();
    throw new Error('No such hand');
  };
  const { clock, players } = await sitDown(gameWith({ players: 3, onLeave }), 'ABC');
  const [a, b, c] = players;
  await a.act('go');
  await clock.wait(b.runtime.leave());
  await clock.run(500);
  expect(c.sees).toMatchObject({ status: 'playing', players: ['A', 'C'], active: ['C'], game: { log: ['A'] } });
  expect(a.errors).toEqual([expect.stringContaining('onLeave failed: Error: No such hand')]);
});

it.each([
  ['onGameOver', { async onGameOver() {} }],
  ['bot', { async bot() {} }],
  ['onTimeout in turn', { turn: { async onTimeout() {} } }],
  ['onBegin in phases.day', { phases: { day: { async onBegin() {} } } }],
  ['move "go"', { moves: { async go() {} } }],
])('refuses an async %s', (where, more) => {
  expect(() => gameWith(more)).toThrow(new RegExp(`${where}.* must be synchronous`));
});
