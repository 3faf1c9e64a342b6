// The tick loop, and the input that it is given.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { createRoom, tickingLedger } from '../room.ts';

describe('ticks', () => {
  const walker = defineGame({
    setup: () => ({ x: {}, jumps: 0 }),
    input: z.object({ dx: z.number().min(-1).max(1), jump: z.boolean() }),
    tick(state, { inputs }) {
      for (const [id, { dx, jump }] of Object.entries(inputs)) {
        state.x[id] = (state.x[id] ?? 0) + dx;
        if (jump) state.jumps++;
      }
    },
  });

  it('give each player one input a tick, however many they send, and none while they are away', async () => {
    const { clock, fill } = createRoom(walker);
    const [host, client] = await fill(3);
    for (let i = 0; i < 1000; i++) {
      client.setInput({ dx: 1 - (i % 2) / 1e6, jump: false });
      await clock.run(1);
    }
    expect(host.getState().x[client.id]).toBeGreaterThan(27);
    expect(host.getState().x[client.id]).toBeLessThanOrEqual(30);
    expect(Object.keys(host.getState().x)).toEqual([client.id]);

    client.destroy();
    await clock.run(100);
    const stopped = host.getState().x[client.id];
    await clock.run(500);
    expect(host.getState().x[client.id]).toBe(stopped);
  });

  it('hold a press that is shorter than a tick for one tick', async () => {
    const { clock, fill } = createRoom(walker);
    const peers = await fill(2);
    for (const peer of peers) for (const jump of [false, true, false]) peer.setInput({ dx: 0, jump });
    await clock.run(500);

    expect(peers[1].getState().jumps).toBe(2);
  });

  it('refuse an input that fails the schema, on the client and on the host', async () => {
    const { clock, fill, join } = createRoom(walker);
    const [host, client] = await fill(2);
    const cheat = await join({}, undefined, { ...walker, input: undefined });
    for (const peer of [client, cheat]) peer.setInput({ dx: 50, jump: false });
    await clock.run(500);

    expect([host.getState().x, client.errors, host.errors]).toEqual([{}, ['invalid-input'], []]);
  });

  it('may change the input that they are given', async () => {
    const game = defineGame({
      setup: () => ({ x: 0 }),
      tick(state, { inputs }) {
        for (const input of Object.values(inputs)) state.x = --input.dx;
      },
    });
    const { clock, join } = createRoom(game);
    const host = await join();
    host.setInput({ dx: 10 });
    await clock.run(500);

    expect(host.getState().x).toBe(9);
  });

  it('go on after one throws', async () => {
    const game = defineGame({
      setup: () => ({ tick: 0 }),
      tick(state, { tick }) {
        if (tick === 5) throw new Error('Oops');
        state.tick = tick;
      },
    });
    const [host, client] = await createRoom(game).fill(2);

    expect(client.getState().tick).toBeGreaterThan(20);
    expect(host.errors).toEqual(['game-failed']);
  });

  it('keep their rate while the host is a hidden tab', async () => {
    const { clock, fill } = createRoom(tickingLedger);
    const [host, client] = await fill(2);
    host.transport.clock.throttle();
    await clock.run(1000);
    let changes = 0;
    client.onChange(() => changes++);
    const before = client.getState().tick;
    await clock.run(20_000);

    expect(Math.abs(client.getState().tick - before - 600)).toBeLessThanOrEqual(1);
    expect(changes).toBeGreaterThan(590);
    expect(client.hosts).toEqual([]);
  });

  it('do not flood after a long stall', async () => {
    const { clock, join } = createRoom(tickingLedger);
    const host = await join();
    await clock.run(100);
    const before = host.getState().tick;
    host.transport.clock.freeze();
    await clock.run(60_000);
    host.transport.clock.thaw();
    await clock.run(10);

    expect(host.getState().tick - before).toBe(1);
  });

  it('are published at the send rate', async () => {
    const { clock, fill } = createRoom(defineGame({ ...tickingLedger, tickRate: 60, sendRate: 20 }));
    const [, client] = await fill(2);
    const ticks = [];
    client.onChange((state) => ticks.push(state.tick));
    await clock.run(1000);

    expect(ticks).toEqual(Array.from({ length: 20 }, (_, i) => ticks[0] + i * 3));
  });
});
