import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sitDown } from '../table.test-fixture.ts';
import { chess } from './chess.ts';
import { ticTacToe } from './tic-tac-toe.ts';
import { werewolf } from './werewolf.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

async function alternate(players, action, inputs) {
  for (const [index, input] of inputs.entries()) expect(await players[index % 2].act(action, input)).toBe('ok');
  return players[0].sees.outcome;
}

it.each(['tic-tac-toe', 'chess', 'werewolf'])('the docs show %s as it is tested', (name) => {
  expect(read('../../../../docs/turns.md')).toContain(read(`./${name}.ts`));
});

it('tic-tac-toe is won, played again and drawn', async () => {
  const [a, b] = (await sitDown(ticTacToe, 'ab')).players;
  expect(await alternate([a, b], 'mark', [0, 1, 4, 2, 8])).toEqual({ winners: ['a'] });
  for (const player of [a, b]) await player.act('playAgain');
  await b.act('mark', 4);
  expect(await a.act('mark', 4)).toBe('That cell is taken.');
  expect(await alternate([a, b], 'mark', [0, 2, 6, 3, 5, 1, 7, 8])).toEqual({ winners: [] });
});

it('chess ends in mate, by repetition, and on the clock', async () => {
  const { players, clock } = await sitDown(chess, 'ab', { params: { minutes: 1 } });
  const [a, b] = players;
  expect(await a.act('move', 'e5')).toBe('That move is not legal.');
  expect(await alternate([a, b], 'move', ['f3', 'e5', 'g4', 'Qh4#'])).toEqual({ winners: ['b'], reason: 'checkmate' });
  for (const player of players) await player.act('playAgain');
  const shuffle = ['Nf3', 'Nf6', 'Ng1', 'Ng8'];
  expect(await alternate([b, a], 'move', [...shuffle, ...shuffle])).toEqual({ winners: [], reason: 'draw' });
  for (const player of players) await player.act('playAgain');
  await clock.run(40_000);
  await alternate([a, b], 'move', ['e4', 'e5']);
  await clock.run(19_000);
  expect(a.sees.status).toBe('playing');
  await clock.run(1500);
  expect(a.sees.outcome).toEqual({ winners: ['b'], reason: 'time' });
});

it('the village hangs the wolf, whom no one else saw move', async () => {
  const { players, clock } = await sitDown(werewolf, 'abcde');
  await players[0].act('start');
  const [wolf, ...others] = players.filter(({ sees }) => sees.game.wolf || sees.active.length);
  const [victim, ...village] = players.filter((player) => player !== wolf);
  expect(others).toEqual([]);
  await wolf.act('vote', victim.id);
  await clock.run(5000);
  expect(await victim.act('vote', wolf.id)).toBe('You are not in this game.');
  for (const player of [wolf, ...village]) await player.act('vote', wolf.id);
  expect(victim.runtime.getState()).toMatchObject({
    outcome: { winners: village.map(({ id }) => id) },
    game: { wolf: wolf.id },
  });
});
