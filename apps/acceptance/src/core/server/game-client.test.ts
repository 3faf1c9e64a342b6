import type { GameRuntime } from '@batonkit/core';
import { defineGame, GameClient } from '@batonkit/core/client';
import { expect, it, onTestFinished } from 'vitest';
import { createServedRoom } from '../served-room.ts';

const game = defineGame({
  predict: true,
  setup: () => ({ x: 0, log: [] }),
  tick(state, { inputs }) {
    for (const input of Object.values(inputs)) state.x += input?.dx ?? 0;
  },
  actions: { note: (state, _, text) => void state.log.push(text) },
  sync: { precision: { x: 0.01 } },
});

function createRoom() {
  const { clock, net, serve } = createServedRoom(game);
  // What takes a GameRuntime, such as a hook, takes a GameClient too.
  function enter(options = {}): GameRuntime<{ x: number; log: unknown[] }> {
    const transport = net.createTransport();
    const client = new GameClient(game, transport, { clock: transport.clock, ...options });
    onTestFinished(() => client.destroy());
    return client;
  }
  return { clock, serve, enter };
}

it('plays, predicts and outlasts a restart of its server, and never hosts', async () => {
  const { clock, serve, enter } = createRoom();
  const server = serve();
  const [a, b] = [enter({ isHost: true }), enter()];
  await clock.wait(Promise.all([a.ready, b.ready]));
  a.setInput({ dx: 1 });
  await clock.run(1000);
  expect(a.getState().x).toBeGreaterThan(server.getState().x);
  expect(b.getRenderState().x).toBeGreaterThan(0);

  const restore = server.save();
  server.transport.crash();
  const answer = b.submitAction('note', 'meanwhile');
  await clock.run(5000);
  expect([a.getStatus(), a.isHost(), b.isHost()]).toEqual(['reconnecting', false, false]);
  expect(() => a.save()).toThrow(expect.objectContaining({ code: 'not-host' }));
  serve({ restore });
  expect(await clock.wait(answer)).toMatchObject({ ok: true });
  await clock.run(500);
  expect(a.getState().log).toEqual(['meanwhile']);

  await clock.wait(a.leave());
  await clock.run(500);
  expect(b.getPlayers().map(({ id }) => id)).toEqual([b.getPlayerId()]);
});

it('says at once that a room has no server', async () => {
  const { clock, enter } = createRoom();
  await expect(clock.wait(enter().ready, 1000)).rejects.toMatchObject({ code: 'no-server' });
});
