import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Joining } from './joining.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function start({ signalled = true } = {}) {
  const joining = new Joining({ roomId: 'K7', maxPeers: 16, discoveryMs: 1_000, connectTimeoutMs: 12_000 });
  const outcomes = [];
  const startedAt = performance.now();
  joining.start((error) => outcomes.push([error?.code ?? 'in', performance.now() - startedAt]));
  if (signalled) {
    joining.signalled();
    joining.listen();
  }
  return { joining, outcomes };
}

test('a room where no one answers is empty', () => {
  const { outcomes } = start();
  vi.runAllTimers();
  expect(outcomes).toEqual([['in', 1_000]]);
});

test('silent signalling is not an empty room', () => {
  const { outcomes } = start({ signalled: false });
  vi.runAllTimers();
  expect(outcomes).toEqual([['signalling-failed', 12_000]]);
});

test('a slow handshake is waited for', () => {
  const { joining, outcomes } = start();
  vi.advanceTimersByTime(500);
  joining.answered();
  vi.advanceTimersByTime(5_000);
  joining.succeed();
  vi.runAllTimers();
  expect(outcomes).toEqual([['in', 5_500]]);
  expect(joining.timingsMs).toEqual({ signalling: 0, discovery: 0, ice: 500, connected: 5_500 });
});

test('a peer that keeps answering but never connects fails the ICE phase', () => {
  const { joining, outcomes } = start();
  const end = joining.answered();
  vi.advanceTimersByTime(8_000);
  end();
  vi.advanceTimersByTime(2_500);
  joining.answered();
  vi.runAllTimers();
  expect(outcomes).toEqual([['ice-failed', 12_000]]);
});

test('a peer that answered once and then left leaves an empty room', () => {
  const { joining, outcomes } = start();
  const end = joining.answered();
  vi.advanceTimersByTime(8_000);
  end();
  vi.runAllTimers();
  expect(outcomes).toEqual([['in', 11_000]]);
});
