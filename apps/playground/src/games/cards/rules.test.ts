import { expect, test } from 'vitest';
import { startMatch } from '../virtual-match.test-fixture.ts';
import { canFollow, cards, TURN_SECONDS } from './rules.ts';

async function deal(playerCount) {
  const match = await startMatch(cards, playerCount);
  const act = async (player, ...action) => {
    const result = await match.clock.wait(player.submitAction(...action));
    await match.clock.run(100);
    return result;
  };
  for (const player of match.players) {
    expect(await act(player, 'start')).toMatchObject({ reason: 'Not everyone is ready.' });
    await act(player, 'ready', true);
  }
  expect(await act(match.players[0], 'start')).toMatchObject({ ok: true });
  return { ...match, act };
}

test('each player sees their own hand and the top card, and no other card', async () => {
  const { players } = await deal(3);
  for (const player of players) {
    const view = player.getState();
    expect(view.hand).toHaveLength(5);
    expect(JSON.stringify(view).match(/\w+[♠♥♦♣]/g)).toEqual([...view.hand, view.top]);
  }
});

test('moves out of turn and cards not held are refused', async () => {
  const { players, act } = await deal(2);
  const [first, second] = players;
  expect(await act(second, 'draw')).toMatchObject({ reason: 'It is not your turn.' });
  expect(await act(first, 'play', second.getState().hand[0])).toMatchObject({ reason: 'You do not hold that card.' });
  expect(await act(second, 'countDown')).toMatchObject({ ok: false });
});

test('a round is played to a win, and returns to the lobby', async () => {
  const { players, act } = await deal(3);
  for (let move = 0; move < 2000 && players[0].getState().turn; move++) {
    const player = players.find((each) => each.getPlayerId() === players[0].getState().turn.playerId);
    const { hand, top } = player.getState();
    const card = hand.find((held) => canFollow(held, top));
    if (!card) expect(await act(player, 'play', hand[0])).toMatchObject({ reason: 'Follow the suit or the rank.' });
    expect(await (card ? act(player, 'play', card) : act(player, 'draw'))).toMatchObject({ ok: true });
  }
  const { seats, winner, turn } = players[2].getState();
  expect(turn).toBeNull();
  expect(seats.filter((seat) => seat.wins === 1).map((seat) => seat.id)).toEqual([winner]);
  expect(seats.some((seat) => seat.ready)).toBe(false);
});

test('the hands and the turn timer outlive a host crash', async () => {
  const { clock, players, transports, act } = await deal(3);
  const [host, slow, next] = players;
  await act(host, 'draw');
  const hand = [...slow.getState().hand];
  await clock.run(5000);
  transports[0].crash({ reported: false });

  await clock.run((TURN_SECONDS - 6) * 1000);
  expect(slow.getState()).toMatchObject({ hand, turn: { playerId: slow.getPlayerId() } });
  await clock.run(4000);
  expect(slow.getState().hand).toEqual([...hand, expect.any(String)]);
  expect(next.getState().turn.playerId).toBe(next.getPlayerId());
});

test('the turn passes when its player leaves, and the last one left wins', async () => {
  const { clock, players } = await deal(3);
  await clock.wait(players[0].leave());
  await clock.runUntil(() => players[2].getState().turn.playerId === players[1].getPlayerId());
  await clock.wait(players[1].leave());
  await clock.runUntil(() => players[2].getState().turn === null);
  expect(players[2].getState().winner).toBe(players[2].getPlayerId());
});
