import { freePort } from '@baton-internal/test-kit';
import { expect, test } from 'vitest';
import { cable } from './test-support/cable.ts';
import { eventually, serve } from './test-support/peers.ts';
import { play } from './test-support/players.ts';

test.each(['leaves', 'crashes', 'goes silent'])('a match over the relay goes on after its host %s', async (fate) => {
  const { url } = await serve();
  const wire = await cable(url);
  const host = await play(wire.url, { silenceTimeoutMs: 600_000 });
  const survivors = [await play(url), await play(url)];
  expect(host.runtime.isHost()).toBe(true);
  for (const player of [host, ...survivors]) expect(await player.score()).toEqual({ ok: true, value: 1 });

  if (fate === 'leaves') await host.runtime.leave();
  if (fate === 'crashes') host.runtime.destroy();
  if (fate === 'goes silent') wire.silence();
  for (const result of await Promise.all(survivors.map(({ score }) => score())))
    expect(result).toEqual({ ok: true, value: 2 });

  const [a, b] = survivors;
  const { ticks } = a.runtime.getState();
  await eventually(() => {
    expect(survivors.filter(({ runtime }) => runtime.isHost())).toHaveLength(1);
    for (const { runtime } of survivors) {
      expect(runtime.getState().scores).toMatchObject({ [a.id]: 2, [b.id]: 2 });
      expect(runtime.getState().ticks).toBeGreaterThan(ticks);
    }
  });
});

test('a match outlasts a restart of its relay, and each action applies once', async () => {
  const port = await freePort();
  const server = await serve({ port });
  const players = [await play(server.url), await play(server.url), await play(server.url)];
  const first = players.map(({ score }) => score());
  await server.close();
  const second = players.map(({ score }) => score());
  await serve({ port });
  expect((await Promise.all([...first, ...second])).map(({ value }) => value)).toEqual([1, 1, 1, 2, 2, 2]);
  await eventually(() => {
    for (const { runtime } of players) expect(Object.values(runtime.getState().scores)).toEqual([2, 2, 2]);
  });
  expect(players.flatMap(({ errors }) => errors)).toEqual([]);
});

test('a state far over the payload limit arrives whole', async () => {
  const game = { setup: ({ random }) => ({ tiles: Float64Array.from({ length: 250_000 }, () => random.next()) }) };
  const { url } = await serve({ limits: { maxPayloadBytes: 4096 } });
  const [host, guest] = [await play(url, {}, {}, game), await play(url, {}, {}, game)];
  const bytesOf = ({ runtime }) => Buffer.from(runtime.getState().tiles.slice().buffer);
  expect(bytesOf(guest).equals(bytesOf(host))).toBe(true);
  expect([host.errors, guest.errors, guest.wasHost]).toEqual([[], [], false]);
});
