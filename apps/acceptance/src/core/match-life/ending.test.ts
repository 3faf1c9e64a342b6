// What game code tells the world outside it: the end of the match, declared events and effects.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRoom, recordTraffic } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

const game = defineGame({
  maxPlayers: 3,
  predict: true,
  events: { bell: z.object({ times: z.int().default(1) }) },
  setup: () => ({ ticks: 0, log: [], endAt: 0 }),
  onPlayerJoin: (state) => void state.log.push('join'),
  onPlayerLeave: (state) => void state.log.push('leave'),
  tick(state, { end }) {
    if (++state.ticks === state.endAt) end('time');
  },
  actions: {
    win: {
      predict: true,
      apply(state, { end, emit, schedule, reject }, regret) {
        schedule(200, 'note');
        end({ winner: 'b' });
        end('again');
        schedule(200, 'note');
        emit('bell', {});
        state.log.push('won');
        if (regret) reject('No.');
      },
    },
    note: (state) => void state.log.push('note'),
    ring: { apply: (_, { emit }, payload) => emit('bell', payload) },
    endSoon: (state) => (state.endAt = state.ticks + 5),
    pay: {
      apply(_, { effect, reject }, regret) {
        effect('pay', { to: 'somebody' });
        if (regret) reject('No.');
      },
    },
  },
});

function outcomesOf(peer) {
  const heard = [];
  peer.onEnd((outcome) => heard.push(outcome));
  return heard;
}

describe('the end', () => {
  it('comes after the last state and events, and stops ticks, timers, actions and hooks', async () => {
    const { clock, fill } = createRoom(game);
    const [host, guest, leaver] = await fill(3);
    const heard = [];
    leaver.onEvent('bell', () => heard.push('bell'));
    leaver.onEnd((outcome) => heard.push([outcome, leaver.getState().log.at(-1)]));
    await clock.wait(guest.submitAction('win'));
    const final = structuredClone(host.getState());
    await clock.run(500);
    await clock.wait(leaver.leave());
    await clock.run(2000);

    expect(heard).toEqual(['bell', [{ winner: 'b' }, 'won']]);
    expect(await clock.wait(guest.submitAction('note'))).toMatchObject({ code: 'match-ended' });
    expect([host.getState(), guest.getState(), guest.getPlayers().length]).toEqual([final, final, 2]);
    expect(Math.abs(guest.getMatchTime() - host.getMatchTime())).toBeLessThan(50);
  });

  it('is heard once through a host change, by a late listener, by a newcomer and after a restore', async () => {
    const { clock, fill, join, settled } = createRoom(game);
    const [first, second, third] = await fill(3);
    const early = outcomesOf(second);
    const { value: endAt } = await clock.wait(second.submitAction('endSoon'));
    await clock.run(1000);
    first.transport.crash();
    const host = await settled([second, third]);
    const newcomer = await join();
    const restored = await createRoom(game).join({ restore: host.save() });

    expect([early, ...[third, newcomer, restored].map(outcomesOf)]).toEqual(Array(4).fill(['time']));
    expect(newcomer.getState().ticks).toBe(endAt);
    expect(newcomer.getPlayers().map(({ spectator }) => spectator)).toEqual([false, false, false, true]);
  });

  it('is undone by a rejection, and is not heard from a prediction', async () => {
    const { clock, fill } = createRoom(game);
    const [host, guest] = await fill(2);
    const heard = outcomesOf(guest);
    const answer = guest.submitAction('win', false);
    await clock.run(10);
    expect([guest.getState().log.at(-1), heard]).toEqual(['won', []]);
    await clock.wait(answer);

    const other = createRoom(game);
    const [second] = await other.fill(1);
    await other.clock.wait(second.submitAction('win', true));
    expect([outcomesOf(second), (await other.clock.wait(second.submitAction('note'))).ok]).toEqual([[], true]);
    expect(outcomesOf(host)).toEqual([{ winner: 'b' }]);
  });
});

it('a declared event comes only from game code, as its schema returns it', async () => {
  const { clock, fill } = createRoom(game);
  const [host, guest, listener] = await fill(3);
  const heard = [];
  for (const name of ['bell', 'toString']) listener.onEvent(name, (_, payload) => heard.push(payload));
  for (const peer of [host, guest]) peer.broadcastEvent('bell', { times: 9 });
  guest.broadcastEvent('toString', 'chat');
  await clock.wait(guest.submitAction('ring', {}));
  const wrong = await clock.wait(guest.submitAction('ring', { times: 'x' }));

  expect(heard).toEqual(['chat', { times: 1 }]);
  expect(wrong).toMatchObject({ code: 'invalid-input', reason: expect.stringContaining('payload.times') });
  expect([host.errors[0], guest.errors]).toEqual(['game-only', ['game-only']]);
});

describe('effects', () => {
  it('wait in the save under the same id, unseen by clients, until they are retired', async () => {
    const { clock, net, serve, join } = createServedRoom(game);
    const heard = recordTraffic(net);
    const server = serve();
    const player = await join();
    for (const regret of [false, true, false]) await clock.wait(player.submitAction('pay', regret));
    await clock.wait(player.submitAction('win'));
    const pending = structuredClone(server.effects);
    server.retireEffect(pending[0].id);
    server.destroy();

    expect(pending.map(({ name, payload }) => [name, payload])).toEqual([
      ['pay', { to: 'somebody' }],
      ['pay', { to: 'somebody' }],
      [undefined, { winner: 'b' }],
    ]);
    expect(new Set(pending.map(({ id }) => id)).size).toBe(3);
    expect(serve({ restore: server.save(), recovered: true }).effects).toEqual(pending.slice(1));
    expect(heard.text).not.toContain('somebody');
  });

  it('get new ids after a server has gone back to a checkpoint', async () => {
    const { serve } = createServedRoom(game);
    const server = serve();
    const checkpoint = server.save();
    const next = serve({ restore: checkpoint, recovered: true });
    for (const one of [server, next]) one.act('pay', false, () => {});
    expect(next.effects[0].id).not.toBe(server.effects[0].id);
  });

  it('are not kept with no server', async () => {
    const room = createRoom(game);
    const host = await room.join();
    expect((await room.clock.wait(host.submitAction('pay'))).ok).toBe(true);
    expect(createServedRoom(game).serve({ restore: host.save() }).effects).toEqual([]);
  });
});
