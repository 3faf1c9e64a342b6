import { expect, test } from 'vitest';
import { Scheduler } from '../base/scheduler.ts';
import { ChunkReceiver, ChunkSender } from './chunks.ts';

/** A sender whose chunks all arrive, but are never acknowledged, so that its window stays shut. */
function createStalledSender() {
  const receiver = new ChunkReceiver();
  const received = [];
  const path = {
    maxBytes: 256,
    send(packet) {
      const message = receiver.add(packet, Infinity);
      if (message) received.push(message[0]);
    },
  };
  const stoppedClock = { now: () => 0 };
  return { sender: new ChunkSender(new Scheduler(stoppedClock, 1500, {}), path), received };
}

test('a stream of short messages does not pile up behind a narrow window, and keeps its order', () => {
  const { sender, received } = createStalledSender();
  for (let index = 0; index < 200; index++) sender.push(new Uint8Array(index % 2 ? 40 : 400).fill(index));
  expect(received.length).toBeGreaterThan(180);
  expect(received).toEqual([...received.keys()]);
});

test('a long message stays paced, however many wait behind it', () => {
  const { sender, received } = createStalledSender();
  sender.push(new Uint8Array(100_000));
  for (let index = 0; index < 200; index++) sender.push(new Uint8Array(40));
  expect(received).toEqual([]);
  expect(sender.queuedBytes).toBeGreaterThan(100_000);
});
