import { defineGame } from '@batonkit/core';
import { expect, it } from 'vitest';
import { createRoom } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

const rules = {
  maxPlayers: 4,
  setup: () => ({ moves: {}, secret: 'wolf' }),
  onPlayerJoin(state, id, { getPlayer, reject }) {
    state.moves[id] = 0;
    if (getPlayer(id).metadata === 'rude') reject('Not that one.');
  },
  onPlayerLeave: (state, id) => void delete state.moves[id],
  actions: {
    invite: {
      predict: true,
      apply(_, { addBot, reject }, metadata) {
        const id = addBot(metadata);
        return metadata === 'regretted' ? reject('No.') : id;
      },
    },
    dismiss: { apply: (_, { removeBot }, id) => removeBot(id) },
    move: (state, id) => void state.moves[id]++,
    own: { ownerOnly: true, apply() {} },
    roll: { apply: (_, { random }) => random.next() },
    stop: { apply: (_, { end }) => end() },
  },
  bot: (bot) => bot.submitAction('move'),
};
const game = defineGame(rules);

it('takes a seat, moves four times a second under each host, and never expires or hosts', async () => {
  const { clock, fill, settled } = createRoom(game, {}, { reconnectGraceMs: 3000 });
  const [first, second] = await fill(2);
  const { value: id } = await clock.wait(second.submitAction('invite', 'Robo'));
  await clock.wait(second.submitAction('invite'));
  expect(await clock.wait(second.submitAction('invite'))).toMatchObject({ code: 'room-full' });
  await expect(clock.wait(first.transferHost(id))).rejects.toMatchObject({ code: 'transfer-failed' });
  // Two bots beside two people: were they voters, the survivor would be under half of the room.
  first.transport.crash();
  await settled([second]);
  await clock.run(5000);
  const before = second.getState().moves[id];
  await clock.run(5000);

  expect(second.getState().moves[id] - before).toBe(20);
  expect(second.getPlayers()[1]).toEqual({
    id,
    bot: true,
    connected: true,
    isHost: false,
    spectator: false,
    metadata: 'Robo',
  });
  expect((await clock.wait(second.submitAction('own'))).ok).toBe(true);
});

it('is never the owner, plays on in a restored match and on a server, and stops at the end', async () => {
  const room = createRoom(game);
  const [first] = await room.fill(1);
  const { value: id } = await room.clock.wait(first.submitAction('invite'));
  const { clock, serve, join } = createServedRoom(game);
  const server = serve({ restore: first.save(), reconnectGraceMs: 1000 });
  await clock.run(3000);
  const player = await join();
  expect([player.getPlayers().map(({ bot }) => bot), player.getOwnerId()]).toEqual([[true, undefined], player.id]);
  expect(server.getState().moves[id]).toBeGreaterThan(10);

  await clock.wait(player.submitAction('stop'));
  const final = server.getState().moves[id];
  await clock.run(1000);
  expect(server.getState().moves[id]).toBe(final);
});

it('comes and goes whole or not at all, and is predicted under the id that it gets', async () => {
  const { clock, fill } = createRoom(game);
  const [host, guest] = await fill(2);
  for (const metadata of ['rude', 'regretted']) {
    expect(await clock.wait(guest.submitAction('invite', metadata))).toMatchObject({ code: 'rejected' });
  }
  const answer = guest.submitAction('invite');
  const predicted = Object.keys(guest.getState().moves).at(-1);
  expect(guest.getPlayers()).toHaveLength(2);
  expect((await clock.wait(answer)).value).toBe(predicted);
  const { value: other } = await clock.wait(guest.submitAction('invite'));

  expect(await clock.wait(guest.submitAction('dismiss', host.id))).toMatchObject({ code: 'invalid-argument' });
  for (const _ of [1, 2]) expect((await clock.wait(guest.submitAction('dismiss', predicted))).ok).toBe(true);
  host.kick(other);
  await clock.run(500);
  expect([Object.keys(guest.getState().moves), guest.getPlayers().length]).toEqual([[host.id, guest.id], 2]);
});

it('that the join hook refuses during a tick has no seat', async () => {
  const { clock, fill } = createRoom(
    defineGame({ ...rules, tick: (_, { addBot, tick }) => tick === 5 && addBot('rude') }),
  );
  const [host] = await fill(1);
  await clock.run(500);
  expect([host.getPlayers().length, host.errors]).toEqual([1, ['rejected']]);
});

it('can take the place of a player who leaves a full match', async () => {
  const onPlayerLeave = (_state, _id, { addBot }) => void addBot();
  const { clock, fill } = createRoom(defineGame({ ...rules, maxPlayers: 2, onPlayerLeave }));
  const [host, guest] = await fill(2);
  await clock.wait(guest.leave());
  await clock.run(1000);
  expect(host.getPlayers().map(({ id }) => id)).toEqual([host.id, 'bot-1']);
});

it("sees a copy of its own view, steers with input, and leaves the match's random numbers alone", async () => {
  const seen = [];
  const steering = defineGame({
    ...rules,
    view: ({ moves }, me) => ({ moves, me }),
    tick(state, { inputs }) {
      for (const id in inputs) state.moves[id] += inputs[id];
    },
    bot(bot) {
      seen.push([Object.keys(bot.state), bot.state.me, bot.random.next()]);
      bot.state.moves.spoilt = 1;
      bot.setInput(2);
    },
  });
  const { clock, fill } = createRoom(steering);
  const [host] = await fill(1);
  const restore = host.save();
  await clock.wait(host.submitAction('invite'));
  await clock.run(1000);
  const twin = createRoom(steering);
  const withoutBot = await twin.join({ restore });

  expect(seen[0]).toEqual([['moves', 'me'], 'bot-1', expect.any(Number)]);
  expect(new Set(seen.map(([, , number]) => number)).size).toBe(seen.length);
  expect(host.getState().moves).toEqual({ [host.id]: 0, 'bot-1': expect.toSatisfy((moves) => moves > 50) });
  expect(await clock.wait(host.submitAction('roll'))).toEqual(await twin.clock.wait(withoutBot.submitAction('roll')));
});

it.each([
  ['game-failed', () => JSON.parse('{')],
  ['unknown-action', (bot) => bot.submitAction('mvoe')],
  [expect.stringMatching(/game/), async () => JSON.parse('{')],
])('reports a broken bot as %s, and plays on', async (code, bot) => {
  const { clock, fill } = createRoom({ ...rules, bot });
  const [host] = await fill(1);
  await clock.wait(host.submitAction('invite'));
  await clock.run(300);
  expect([host.errors[0], (await clock.wait(host.submitAction('move'))).ok]).toEqual([code, true]);
});
