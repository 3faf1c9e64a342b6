// A host with no seat, which is restarted and never replaced.
import { defineGame } from '@batonkit/core';
import { expect, it } from 'vitest';
import { BREAK, keysIn, ledgerRules, recordTraffic, watch } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

const game = defineGame({
  ...ledgerRules,
  actions: {
    ...ledgerRules.actions,
    whoAmI: { apply: (_, { getPlayer, playerId }) => getPlayer(playerId).identity.length },
    end: { hostOnly: true, apply() {} },
  },
});

/** A room whose server is running. Each later one that `serve` starts has the same options. */
function startServedRoom(options, served = game) {
  const room = createServedRoom(served);
  const serve = (more) => room.serve({ ...options, ...more });
  return { ...room, serve, server: serve() };
}

it('hosts with no seat, and keeps identities and its random key to itself', async () => {
  const { clock, net, fill, server } = startServedRoom({ identify: () => 'SECRET' });
  const traffic = recordTraffic(net);
  const [a, b] = await fill(2, { isHost: true });
  const [, randomKey] = keysIn(server.save());

  expect(await clock.wait(a.submitAction('whoAmI'))).toEqual({ ok: true, value: 6 });
  expect(await clock.wait(a.submitAction('end'))).toMatchObject({ code: 'host-only' });
  expect([a.isHost(), b.getHostId(), b.getPlayers().length]).toEqual([false, 'server', 2]);
  expect([traffic.text.includes('SECRET'), traffic.text.includes(randomKey)]).toEqual([false, false]);
});

it('is waited for, never replaced, and a restart from its save loses nothing', async () => {
  const { clock, fill, server, serve } = startServedRoom();
  const [a, b] = await fill(2);
  await clock.wait(a.submitAction('note', 'before'));
  server.destroy();
  const during = watch(a.submitAction('note', 'during'));
  await clock.run(60_000);
  expect([a, b].map((peer) => [peer.isHost(), peer.getStatus()])).toEqual(Array(2).fill([false, 'reconnecting']));
  serve({ restore: server.save() });
  await clock.runUntil(() => during.result && b.getState().log.length > 1);

  expect([b.getState().log, b.getState().joins.length, a.errors]).toEqual([['before', 'during'], 2, []]);
});

it('tells the players when it resumes from an older checkpoint', async () => {
  const { clock, fill, server, serve } = startServedRoom();
  const [a] = await fill(2);
  const restore = server.save();
  await clock.wait(a.submitAction('note', 'lost'));
  server.transport.crash({ reported: true });
  await clock.run(1000);
  serve({ restore, recovered: true });
  await clock.wait(a.submitAction('note', 'after'));

  expect([a.getState().log, a.errors]).toEqual([['after'], ['match-recovered']]);
});

it('delivers the events of the ticks and timers that follow a checkpoint, though their numbers repeat', async () => {
  const noisy = defineGame({
    ...ledgerRules,
    tick: (_, { emit, tick }) => emit('tick', tick),
    actions: {
      arm: { apply: (_, { schedule }) => schedule(100, 'ring') },
      ring: { apply: (_, { emit }) => emit('ring') },
    },
  });
  const { clock, fill, server, serve } = startServedRoom({}, noisy);
  const [player] = await fill(1);
  const restore = server.save();
  player.submitAction('arm');
  await clock.run(5000);
  server.transport.crash({ reported: true });
  serve({ restore, recovered: true });
  await clock.runUntil(() => player.errors.length);
  const heard = new Set();
  for (const name of ['tick', 'ring']) player.onEvent(name, () => heard.add(name));
  player.submitAction('arm');
  await clock.run(1000);

  expect(heard).toEqual(new Set(['tick', 'ring']));
});

it.each(['before', 'after'])('runs an unanswered action once, when it crashed %s the seat expired', async (when) => {
  const { clock, net, fill, server, serve } = startServedRoom({ reconnectGraceMs: 5000 });
  const [, away] = await fill(2);
  net.cut('all', away.transport);
  const answer = watch(away.submitAction('note', 'once'));
  await clock.run(200);
  net.partition(away.transport, BREAK);
  if (when === 'after') await clock.run(8000);
  server.transport.crash({ reported: true });
  const next = serve({ restore: server.save(), recovered: true });
  await clock.run(8000);
  net.heal();
  await clock.run(5000);

  expect([next.getState().log, answer.result?.code]).toEqual([['once'], 'seat-expired']);
});

it('gives a player who left and came back since the checkpoint their seat', async () => {
  const { clock, fill, join, server, serve } = startServedRoom();
  const [, first] = await fill(2);
  const restore = server.save();
  await clock.wait(first.leave());
  const again = await join({ resumeToken: first.getResumeToken() });
  server.transport.crash({ reported: true });
  serve({ restore, recovered: true });
  await clock.run(5000);

  expect([again.getStatus(), again.errors]).toEqual(['playing', ['match-recovered']]);
});

it('can confirm an action only once it is stored', async () => {
  const { clock, fill, server } = startServedRoom({ confirmWhenStored: true });
  const [a] = await fill(1);
  const answer = watch(a.submitAction('note', 'x'));
  await clock.run(5000);
  expect(answer.result).toBeUndefined();
  server.markStored(server.version);

  expect(await clock.runUntil(() => answer.result)).toBeLessThan(60);
});

it('frees the seat of a client that can speak but not hear', async () => {
  const { clock, net, fill, server } = startServedRoom({ reconnectGraceMs: 5000 });
  const [, deaf] = await fill(2);
  net.cut('all', deaf.transport);
  await clock.run(20_000);

  expect(server.getState().leaves).toEqual([deaf.id]);
});
