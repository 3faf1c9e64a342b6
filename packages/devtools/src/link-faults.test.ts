import { defineGame, GameRuntime } from '@batonkit/core';
import { inspect } from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { LinkFaults } from './link-faults.ts';

const game = defineGame({ setup: () => ({ log: [] }), actions: { note: (state, _, text) => state.log.push(text) } });

/** Three players at a 20 ms round trip. The faults are on the player at `index`. */
async function room(index, options = {}) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 10, ...options });
  const peers = [];
  while (peers.length < 3) {
    const runtime = new GameRuntime(game, network.createTransport(), { clock });
    onTestFinished(() => runtime.destroy());
    await clock.wait(runtime.ready);
    peers.push(runtime);
  }
  await clock.run(1000);
  const faults = new LinkFaults(inspect(peers[index]), clock);
  const answerMs = async () => {
    const sentAt = clock.now();
    await clock.wait(peers[index].submitAction('note', 'timed'));
    return clock.now() - sentAt;
  };
  return { clock, peers, faults, answerMs };
}

test('latency is added to the round trip, on a transport that comes later too, until the faults are removed', async () => {
  const { clock, peers, faults, answerMs } = await room(1);
  const plainMs = await answerMs();
  faults.setLatency(300);
  expect((await answerMs()) - plainMs).toBeCloseTo(300, -1.5);

  const other = new VirtualNetwork(clock, { latencyMs: 10 });
  await clock.wait(Promise.all(peers.map((peer) => peer.switchTransport(other.createTransport()))));
  await clock.run(8000);
  expect((await answerMs()) - plainMs).toBeCloseTo(300, -1.5);

  faults.remove();
  await clock.run(100);
  expect(await answerMs()).toBeLessThan(plainMs + 20);
});

test('messages keep their order when the latency falls', async () => {
  const { clock, peers, faults } = await room(1);
  const answers = [400, 100, 0].map((ms) => {
    faults.setLatency(ms);
    clock.advance(20);
    return peers[1].submitAction('note', ms);
  });
  await clock.wait(Promise.all(answers));
  expect(peers[0].getState().log).toEqual([400, 100, 0]);
});

test.each([
  ['relay', {}],
  ['mesh', { topology: 'mesh', unreliable: true }],
])('on a %s, a host that is cut off is replaced, and heals into its seat with its action', async (_, options) => {
  const { clock, peers, faults } = await room(0, options);
  faults.setCut(true);
  const answer = peers[0].submitAction('note', 'from the tunnel');
  await clock.runUntil(() => peers[1].isHost() || peers[2].isHost(), 10_000);
  expect(peers[1].getState().log).toEqual([]);

  faults.setCut(false);
  expect((await clock.wait(answer)).ok).toBe(true);
  await clock.runUntil(() => peers[1].getPlayers().every(({ connected }) => connected) && !peers[0].isHost(), 10_000);
  await clock.run(500);
  expect(peers[1].getState().log).toEqual(['from the tunnel']);
});

test('a goodbye gets through latency, but not through a crash', async () => {
  const left = await room(2);
  left.faults.setLatency(400);
  await left.clock.wait(left.peers[2].leave());
  await left.clock.run(1000);
  expect(left.peers[0].getPlayers()).toHaveLength(2);

  const crashed = await room(2);
  crashed.faults.silently(() => void crashed.peers[2].leave());
  await crashed.clock.run(5000);
  expect(crashed.peers[0].getPlayers().map(({ connected }) => connected)).toEqual([true, true, false]);
});
