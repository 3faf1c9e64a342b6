import { expect, test } from 'vitest';
import { startMatch } from '../virtual-match.test-fixture.ts';
import { cards, findPlayable, TURN_SECONDS } from './rules.ts';

async function deal(playerCount, botCount = 0) {
  const match = await startMatch(cards, playerCount);
  const act = async (player, ...action) => {
    const result = await match.clock.wait(player.submitAction(...action));
    await match.clock.run(100);
    return result;
  };
  for (let count = 0; count < botCount; count++) await act(match.players[0], 'addBot');
  for (const player of match.players) {
    expect(player.getState().status).toBe('lobby');
    await act(player, 'ready', true);
  }
  return { ...match, act };
}

test('each player sees their own hand and the top card, and no other card', async () => {
  const { players } = await deal(3);
  for (const player of players) {
    const { hand, top } = player.getState().game;
    expect(hand).toHaveLength(5);
    expect(JSON.stringify(player.getState()).match(/\w+[♠♥♦♣]/g)).toEqual([...hand, top]);
  }
});

test('moves out of turn and cards not held are refused', async () => {
  const { players, act } = await deal(2);
  const [first, second] = players;
  const [card] = second.getState().game.hand;
  expect(await act(second, 'draw')).toMatchObject({ reason: 'It is not your turn.' });
  expect(await act(first, 'play', card)).toMatchObject({ reason: 'You do not hold that card.' });
});

test('a round with a bot is played to a win, and returns to the lobby', async () => {
  const { clock, players, act } = await deal(2, 1);
  const table = () => players[0].getState();
  for (let move = 0; move < 2000 && table().status === 'playing'; move++) {
    const player = players.find((each) => table().active.includes(each.getPlayerId()));
    if (!player) {
      await clock.runUntil(() => !table().active.includes('bot-1'), (TURN_SECONDS - 1) * 1000);
      await clock.run(100);
      continue;
    }
    const { game } = player.getState();
    const card = findPlayable(game);
    if (!card)
      expect(await act(player, 'play', game.hand[0])).toMatchObject({ reason: 'Follow the suit or the rank.' });
    expect(await (card ? act(player, 'play', card) : act(player, 'draw'))).toMatchObject({ ok: true });
  }
  const { outcome, wins, ready, game } = players[1].getState();
  expect([game.held[outcome.winners[0]], wins[outcome.winners[0]], ready]).toEqual([0, 1, []]);
});

test('the hands and the turn timer outlive a host crash', async () => {
  const { clock, players, transports, act } = await deal(3);
  const [host, slow, next] = players;
  await act(host, 'draw');
  const hand = [...slow.getState().game.hand];
  await clock.run(5000);
  transports[0].crash({ reported: false });

  await clock.run((TURN_SECONDS - 6) * 1000);
  expect(slow.getState()).toMatchObject({ game: { hand }, active: [slow.getPlayerId()] });
  await clock.run(4000);
  expect(slow.getState().game.hand).toEqual([...hand, expect.any(String)]);
  expect(next.getState().active).toEqual([next.getPlayerId()]);
});

test('the turn passes when its player leaves, their cards go back, and the last one left wins', async () => {
  const { clock, players } = await deal(3);
  const { deckSize } = players[2].getState().game;
  await clock.wait(players[0].leave());
  await clock.runUntil(() => players[2].getState().active.includes(players[1].getPlayerId()));
  expect(players[2].getState().game.deckSize).toBe(deckSize + 5);
  await clock.wait(players[1].leave());
  await clock.runUntil(() => players[2].getState().status === 'over');
  expect(players[2].getState().outcome.winners).toEqual([players[2].getPlayerId()]);
});
