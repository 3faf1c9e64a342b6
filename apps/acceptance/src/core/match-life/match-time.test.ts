// getMatchTime() on every peer.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom } from '../room.ts';
import { createServedRoom } from '../served-room.ts';

describe('match time', () => {
  const idle = defineGame({ setup: () => ({}), actions: { now: { apply: (_, { now }) => now } } });
  const predicted = defineGame({ predict: true, setup: () => ({ n: 0 }), tick: (state) => void state.n++ });
  const slow = defineGame({ setup: () => ({ n: 0 }), tickRate: 4, sendRate: 1, tick: (state) => void state.n++ });

  async function largestError(clock, host, peer, forMs) {
    let [largest, last] = [0, 0];
    for (let spent = 0; spent < forMs; spent += 70) {
      expect(peer.getMatchTime()).toBeGreaterThanOrEqual(last);
      last = peer.getMatchTime();
      largest = Math.max(largest, Math.abs(last - host.getMatchTime()));
      await clock.run(70);
    }
    return largest;
  }

  it.each([
    ['an idle game', idle, { latencyMs: 150 }],
    ['slow ticks', slow, { latencyMs: 150 }],
    ['prediction, jitter and loss', predicted, { latencyMs: 60, jitterMs: 20, loss: 0.03 }],
  ])("is within 50 ms of the host's from the join on, and after a crash: %s", async (_, played, network) => {
    const { clock, join, settled } = createRoom(played, network);
    const first = await join();
    await clock.run(7000);
    const [second, third] = [await join(), await join()];
    expect(await largestError(clock, first, third, 4000)).toBeLessThan(50);
    first.transport.crash();
    const host = await settled([second, third]);
    await clock.run(2500);
    expect(await largestError(clock, host, host === second ? third : second, 3000)).toBeLessThan(50);
  });

  it('is context.now, 0 before ready, and stands still while a server is down', async () => {
    const { clock, serve, enter } = createServedRoom(idle);
    const server = serve();
    const player = enter();
    expect(player.getMatchTime()).toBe(0);
    await clock.run(5000);
    server.destroy();
    await clock.run(10_000);
    const next = serve({ restore: server.save() });
    await clock.runUntil(() => player.getStatus() === 'playing');
    // The round trip to a new server is measured just after it is reached.
    await clock.run(500);
    let now = 0;
    next.act('now', undefined, ({ value }) => (now = value));
    expect(now).toBeLessThan(8000);
    expect(Math.abs(player.getMatchTime() - now)).toBeLessThan(50);
  });
});
