// What state sync sends, and how it copes with narrow lines.
import { defineGame } from '@batonkit/core';
import { PeerClock } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { createRoom, ledger, ledgerRules } from '../room.ts';

describe('traffic', () => {
  it.each([
    ['does not tick', ledger],
    ['ticks', defineGame({ ...ledgerRules, tick() {} })],
  ])('is under 100 bytes a second while a game that %s is idle', async (_, game) => {
    const { clock, fill } = createRoom(game);
    const [, client] = await fill(3);
    await clock.run(600_000);
    const before = client.getStats();
    let changes = 0;
    client.onChange(() => changes++);
    await clock.run(10_000);
    const after = client.getStats();

    expect(after.bytesSent - before.bytesSent).toBeLessThan(1000);
    expect(after.bytesReceived - before.bytesReceived).toBeLessThan(1000);
    expect([changes, after.rttMs]).toEqual([0, 100]);
  });

  it('is timed by any clock, follows a change of round trip, and fits 64-byte messages', async () => {
    const { clock, net, join } = createRoom(ledger, { maxMessageBytes: 64 });
    await join();
    const client = await join({}, net.createTransport({ clock: new PeerClock(clock, { originMs: -1e6 }) }));
    await clock.run(20_000);
    expect(client.getStats().rttMs).toBeCloseTo(100, -1);
    net.conditions.latencyMs = 200;
    await clock.run(4000);

    expect(client.getStats().rttMs).toBeCloseTo(400, -1);
  });

  it('carries a 2 MB state through 4 KiB messages on a slow uplink, while the others play on', async () => {
    const blob = Uint8Array.from({ length: 2_000_000 }, (_, i) => Math.imul(i, i) >> 11);
    const game = defineGame({ ...ledgerRules, setup: () => ({ ...ledgerRules.setup(), blob }) });
    const { clock, fill, enter } = createRoom(game, { topology: 'relay', maxMessageBytes: 4096 });
    const [host, client] = await fill(2);
    host.transport.line.uplinkBytesPerSecond = 100_000;
    const late = enter();
    await clock.run(5000);
    await clock.wait(client.submitAction('note', 'meanwhile'), 1000);
    await clock.wait(late.ready);
    await clock.run(1000);

    expect(Buffer.compare(late.getState().blob, blob)).toBe(0);
    expect(late.getState().log).toEqual(['meanwhile']);
    expect([client.statuses, client.hosts, late.statuses]).toEqual([['playing'], [], ['playing']]);
  });

  it('lets a slow reader skip ahead, and the others notice nothing', async () => {
    const game = defineGame({
      setup: () => ({ tick: 0, noise: [] }),
      tick(state, { tick }) {
        state.tick = tick;
        state.noise = Array.from({ length: 300 }, (_, i) => Math.sin(tick * 300 + i));
      },
    });
    const { clock, net, fill } = createRoom(game, { topology: 'relay' }, { limits: { maxQueuedBytes: 50_000 } });
    const [host, fast, slow] = await fill(3);
    slow.transport.line.downlinkBytesPerSecond = 10_000;
    let sent = slow.getStats().bytesReceived;
    net.tap((data, _, to) => {
      if (to === slow.transport) sent += data.length;
    });
    for (let second = 0; second < 30; second++) {
      await clock.run(1000);
      expect(sent - slow.getStats().bytesReceived).toBeLessThan(70_000);
      expect(host.getState().tick - fast.getState().tick).toBeLessThanOrEqual(2);
    }

    expect(host.getState().tick - slow.getState().tick).toBeLessThan(12 * 30);
    expect([fast.statuses, fast.hosts]).toEqual([['playing'], []]);
  });

  it('repairs a client that has written to its state, and tells it', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    client.getState().total = 99;
    await clock.run(2000);

    expect(client.errors).toEqual(['desync']);
    expect(client.getState()).toEqual(host.getState());
  });
});

it.each([
  ['few change', 5, undefined, ['add "world.trees" to sync.tracked']],
  ['it is tracked', 5, ['world.*'], []],
  ['many change', 400, undefined, []],
])('advises tracking a large collection, or not, when %s', async (_, changes, tracked, expected) => {
  const game = defineGame({
    setup: () => ({ world: { trees: Array.from({ length: 2000 }, () => ({ age: 0 })) } }),
    tick({ world }, { tick }) {
      for (let i = 0; i < changes; i++) world.trees[(tick * 7 + i * 5) % 2000].age++;
    },
    sync: { tracked },
  });
  const { clock, join } = createRoom(game);
  const host = await join({ isHost: true });
  const warnings = [];
  host.onWarning(({ code, message }) => warnings.push([code, message]));
  await clock.run(11_000);
  expect(warnings).toEqual(expected.map((text) => ['untracked-state', expect.stringContaining(text)]));
});
