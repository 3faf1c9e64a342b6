import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Joining } from './joining.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function start({ signalled = true, ...options } = {}) {
  const joining = new Joining({ roomId: 'K7', maxPeers: 16, discoveryMs: 1_000, dialTimeoutMs: 8_000, ...options });
  const outcomes = [];
  const startedAt = performance.now();
  joining.start((error) => outcomes.push([error?.code ?? 'in', performance.now() - startedAt]));
  if (signalled) {
    joining.signalled();
    joining.asked(2);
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

test('a peer whose attempts fail at once, as in Firefox with no route, fails the ICE phase', () => {
  const { joining, outcomes } = start();
  joining.answered()();
  vi.advanceTimersByTime(9_000);
  joining.answered()();
  vi.runAllTimers();
  expect(outcomes).toEqual([['ice-failed', 12_000]]);
});

test.each([
  [1_600, 1_000, 4_200],
  [60_000, 1_000, 9_000],
  [1_600, 0, 0],
])('at a round trip of %i ms and a discoveryMs of %i, a room is empty after %i ms', (roundTripMs, discoveryMs, ms) => {
  const { joining, outcomes } = start({ discoveryMs });
  joining.roundTripMs = roundTripMs;
  joining.asked(2);
  vi.runAllTimers();
  expect(outcomes).toEqual([['in', ms]]);
});

test('an open socket that has carried no question is not an empty room, and its refusal is named', () => {
  const joining = new Joining({ roomId: 'K7', discoveryMs: 1_000, dialTimeoutMs: 8_000 });
  const onSettled = vi.fn();
  joining.start(onSettled);
  joining.signalled();
  joining.refusal = 'the relay said "no"';
  vi.runAllTimers();
  expect(onSettled.mock.calls).toMatchObject([
    [{ code: 'signalling-failed', message: expect.stringContaining('said "no"') }],
  ]);
});

test('a room that the server calls occupied is not empty until it has been freed and asked again', () => {
  const [held, freed] = [start(), start()];
  for (const { joining } of [held, freed]) {
    joining.setOccupied(true);
    joining.asked(2);
  }
  vi.advanceTimersByTime(4_000);
  freed.joining.setOccupied(false);
  vi.advanceTimersByTime(2_000);
  freed.joining.asked(2);
  vi.runAllTimers();
  expect([held.outcomes, freed.outcomes]).toEqual([[['room-unresponsive', 12_000]], [['in', 7_000]]]);
});

test('a peer that is heard from and never answers is not an empty room', () => {
  const { joining, outcomes } = start();
  joining.heardFromPeer();
  vi.advanceTimersByTime(5_000);
  joining.heardFromPeer();
  vi.runAllTimers();
  expect(outcomes).toEqual([['room-unresponsive', 12_000]]);
});

test.each([
  [undefined, ['in', 33_000]],
  [20_000, ['signalling-failed', 20_000]],
])('with a connectTimeoutMs of %s, three slow phases end in %j', (connectTimeoutMs, outcome) => {
  const { joining, outcomes } = start({ signalled: false, connectTimeoutMs });
  for (const step of ['signalled', 'answered', 'succeed']) {
    vi.advanceTimersByTime(11_000);
    joining[step]();
  }
  expect(outcomes).toEqual([outcome]);
});

test.each([
  [100, 'in'],
  [1_600, 'signalling-failed'],
])('a limit that cuts listening short at a round trip of %i ms ends in %s', (roundTripMs, outcome) => {
  const { joining, outcomes } = start({ connectTimeoutMs: 900 });
  joining.roundTripMs = roundTripMs;
  joining.asked(2);
  vi.runAllTimers();
  expect(outcomes).toEqual([[outcome, 900]]);
});

test('an offer that is made late has the whole time to be answered', () => {
  const { joining, outcomes } = start();
  vi.advanceTimersByTime(900);
  joining.prolong();
  vi.runAllTimers();
  expect(outcomes).toEqual([['in', 1_900]]);
});
