import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { defineTurnGame } from './index.ts';
import { sitDown } from './table.test-fixture.ts';

/** `go` calls the method of its context that its input names, if any. */
const rulesWith = (more) => ({
  players: 4,
  setup: () => ({ log: [], folded: [] }),
  moves: {
    go: { apply: (_, context, [method, argument] = []) => context[method]?.(argument) },
    fold: (state, { playerId }) => void state.folded.push(playerId),
    shout: { anyTime: true, apply: (state) => void state.log.push('shout') },
    sort: { free: true, apply() {} },
  },
  ...more,
});

async function start(more) {
  const table = await sitDown(defineTurnGame(rulesWith(more)), 'abcd');
  /** Plays a move for everyone who is active, once for each step, and spells out whose turns they were. */
  async function play(...steps) {
    const turns = [];
    for (const [move = 'go', input] of steps) {
      const { active } = table.players[0].sees;
      turns.push(active.join(''));
      for (const name of active) expect(await table.players['abcd'.indexOf(name)].act(move, input)).toBe('ok');
    }
    return turns.join(' ');
  }
  return { ...table, play };
}
const plain = (count) => Array(count).fill([]);
const call = (...input) => ['go', input];

describe('turns', () => {
  it('go round, and a move out of turn is rejected with no code from the game', async () => {
    const { players, play, join } = await start({ lateJoin: true, players: { max: 5 } });
    const [a, b] = players;
    expect(await a.act('go')).toBe('The game has not begun.');
    await a.act('start');
    const late = await join('e');
    expect([await b.act('go'), await late.act('shout')]).toEqual(['It is not your turn.', 'You are not in this game.']);
    expect([await b.act('shout'), await a.act('sort'), await a.act('endTurn')]).toEqual([
      'ok',
      'ok',
      'You have to move.',
    ]);
    expect(await play(...plain(6))).toBe('a b c d a b');
    expect(b.sees).toMatchObject({ turn: 7, round: 2, phase: null, game: { log: ['shout'] } });
  });

  it('go backwards, and can be turned round', async () => {
    const { play } = await start({ turn: { order: 'reversed' } });
    expect(await play([], [], call('reverse'), [], [], [])).toBe('d c b c d a');
  });

  it('pass over a player for one turn, for as long as skip holds, or for good', async () => {
    const { play, players } = await start({ turn: { skip: (state, id) => state.folded.includes(id) } });
    const [a, , c] = players;
    expect(await play(call('skipTurn'), [], ['fold'], call('skipTurn', a.id), [], [], [])).toBe('a c d a b c b');
    expect(await play(call('eliminate', c.id), [], [], [])).toBe('c a b a');
  });

  it('can be handed to a player, or follow a function that is asked again for one who is out', async () => {
    const ring = [];
    const order = (_, { last }) => ring[(ring.indexOf(last) + 1) % ring.length];
    const { play, players } = await start({ players: { min: 4 }, turn: { order } });
    const [a, b, c, d] = players.map(({ id }) => id);
    ring.push(c, a, d, b);
    await players[0].act('start');
    expect(await play([], call('endTurn', a), call('eliminate', d), [], [])).toBe('c a a b c');
    expect(await players[0].act('go', ['endTurn', d])).toMatch(/endTurn named .* not in the game/);
  });

  it('last from minMoves to maxMoves', async () => {
    const { players, play } = await start({ turn: { minMoves: 1, maxMoves: 3 } });
    expect(await players[0].act('endTurn')).toBe('You have to move.');
    expect(await play([], ['endTurn'], ['sort'], [], [], [], [])).toBe('a a b b b b c');
  });

  it('end in a draw when everyone is passed over', async () => {
    const { players, play } = await start({ turn: { skip: (state, id) => state.folded.includes(id) } });
    await play(['fold'], ['fold'], ['fold'], ['fold']);
    expect(players[1].sees.outcome).toEqual({ winners: [], reason: 'stalemate' });
  });
});

describe('phases', () => {
  it('follow one another, with their own order and moves, and call each hook in its place', async () => {
    const note = (word) => (state, who) => void state.log.push(typeof who === 'string' ? [word, who] : word);
    const hooks = { onTurnBegin: note('<'), onTurnEnd: note('>'), onRoundEnd: note('round') };
    const { players, play } = await start({
      phases: {
        draft: { rounds: 1, moves: ['go'], ...hooks, onBegin: note('begin'), onEnd: note('end') },
        snake: { rounds: 1, order: 'reversed' },
        bid: { order: 'simultaneous' },
        main: { endIf: (state) => state.folded.length > 0, next: 'bid' },
      },
    });
    expect(await players[0].act('fold')).toBe('That move cannot be made now.');
    expect(await play(...plain(11), ['fold'])).toBe('a b c d d c b a abcd a b c');
    expect(players[2].sees.phase).toBe('bid');
    expect(players[2].sees.game.log.flat().join('')).toBe('begin<a>a<b>b<c>c<d>droundend');
  });

  it('end when a move says so, and may name the next phase and its first player', async () => {
    const { players, play } = await start({
      moves: {
        ...rulesWith().moves,
        jump(_, { endPhase, endTurn, playerId }) {
          endPhase('third');
          endTurn(playerId);
        },
      },
      phases: { first: {}, second: {}, third: {} },
    });
    expect(await play([], ['jump'], [])).toBe('a b b');
    expect(players[0].sees.phase).toBe('third');
    expect(await players[2].act('go', ['endPhase', 'fourth'])).toMatch(/no phase "fourth"/);
  });

  it('let a group move in any order, once each, and settle when the last has', async () => {
    const onRoundEnd = (state) => void state.log.push(state.folded.length);
    const { players } = await start({ turn: { order: 'simultaneous', onRoundEnd } });
    const [a, b, c, d] = players;
    for (const player of [d, b, a]) await player.act('fold');
    expect([await d.act('fold'), a.sees.active, a.sees.game.log]).toEqual(['It is not your turn.', ['c'], []]);
    await c.act('fold');
    expect(a.sees).toMatchObject({ active: ['a', 'b', 'c', 'd'], round: 2, game: { log: [4] } });
  });

  it("keep a secret phase's movers from the others, on the wire too, and take its time with no one to move", async () => {
    const { players, network, clock, join } = await start({
      setup: ({ players: ids }) => ({ wolves: ids.slice(1, 3) }),
      view: () => ({}),
      phases: {
        night: { secret: true, order: ({ wolves }) => wolves, rounds: 1 },
        seer: { secret: true, order: 'simultaneous', skip: () => true, timeLimitMs: 3000 },
        day: {},
      },
    });
    let traffic = '';
    network.tap((data) => {
      traffic += Buffer.from(data).toString('latin1');
    });
    const tv = await join('t', { spectator: true });
    expect([...players, tv].map(({ sees }) => sees.active.join())).toEqual(['', 'b', 'c', '', '']);
    expect([traffic.includes('endsAt'), /wolves|ledger/.test(traffic)]).toEqual([true, false]);
    await players[2].act('go');
    await players[1].act('go');
    await clock.run(2800);
    expect(tv.sees.phase).toBe('seer');
    await clock.run(300);
    expect(tv.sees).toMatchObject({ phase: 'day', active: ['a'] });
  });

  it('do not name a secret mover as the sender of the events that their move causes', async () => {
    const { players } = await start({
      view: () => ({}),
      events: { howl: z.number() },
      moves: { howl: { apply: (_, { emit }, times) => emit('howl', times) } },
      phases: {
        night: {
          secret: true,
          order: (_, { players: ids }) => ids[2],
          maxMoves: 1,
          endIf: (_, { active, turn }) => turn > 0 && !active.length,
        },
        day: { onBegin: (_, { emit }) => emit('dawn') },
      },
    });
    const [host, listener, wolf] = players;
    const heard = [];
    for (const name of ['howl', 'dawn']) listener.runtime.onEvent(name, (...event) => heard.push([name, ...event]));
    expect(await wolf.act('howl', 'loudly')).toMatch(/failed on the host/);
    await wolf.act('howl', 3);
    expect(heard).toEqual([
      ['howl', host.id, 3],
      ['dawn', host.id, undefined],
    ]);
  });

  it('that never wait for anyone are reported, and undone', async () => {
    const { players } = await start({ players: { min: 2 }, phases: { idle: { order: 'nobody' } } });
    expect(await players[0].act('start')).toMatch(/goes round without waiting/);
    expect(players[1].sees.status).toBe('lobby');
  });
});

it.each([
  [{ turn: { timelimitMs: 5 } }, /turn has no option "timelimitMs"/],
  [{ minPlayers: 2 }, /no option "minPlayers"/],
  [{ moves: { go: { schema: {}, apply() {} } } }, /moves.go has no option "schema"/],
  [{ moves: { undo() {} } }, /move "undo" must be renamed/],
  [{ turn: { order: 'clockwise' } }, /turn.order must be one of/],
  [{ turn: { maxMoves: 0 } }, /maxMoves/],
  [{ phases: { a: { moves: ['og'] } } }, /phases.a.moves/],
  [{ phases: { a: { next: 'b' } } }, /phases.a.next/],
  [{ phases: { a: { secret: true } } }, /view must be set/],
  [{ players: { min: 3, max: 2 } }, /players/],
  [{ players: {}, start: 'full' }, /given a max/],
])('refuses %j', (more, message) => {
  expect(() => defineTurnGame(rulesWith(more))).toThrow(message);
});
