import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Checkpoints } from './checkpoints.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const match = { version: 1, writes: [], stored: [], failures: [] };
  const source = {
    version: () => match.version,
    write: () => new Promise((resolve, reject) => match.writes.push({ version: match.version, resolve, reject })),
    onStored: (version) => match.stored.push(version),
    onFailure: (error) => match.failures.push(error),
  };
  return { match, checkpoints: new Checkpoints(source, 1000) };
}

test('writes at each interval, only if the match has changed', async () => {
  const { match } = setUp();
  await vi.advanceTimersByTimeAsync(1000);
  match.writes[0].resolve();
  await vi.advanceTimersByTimeAsync(5000);
  expect(match.writes).toHaveLength(1);
  match.version++;
  await vi.advanceTimersByTimeAsync(1000);
  expect(match.writes).toHaveLength(2);
});

test('changes during a write wait for the next, which covers them all', async () => {
  const { match, checkpoints } = setUp();
  for (; match.version < 5; match.version++) {
    checkpoints.request();
    await vi.advanceTimersByTimeAsync(0);
  }
  match.writes[0].resolve();
  await vi.advanceTimersByTimeAsync(0);
  expect([match.writes.map(({ version }) => version), match.stored]).toEqual([[1, 5], [1]]);
});

test('a failed write counts for nothing, and is tried again after a pause', async () => {
  const { match, checkpoints } = setUp();
  checkpoints.request();
  await vi.advanceTimersByTimeAsync(0);
  match.writes[0].reject('disk full');
  await vi.advanceTimersByTimeAsync(0);
  checkpoints.request();
  await vi.advanceTimersByTimeAsync(50);
  expect([match.writes.length, match.stored, match.failures]).toEqual([1, [], ['disk full']]);
  await vi.advanceTimersByTimeAsync(200);
  match.writes[1].resolve();
  await vi.advanceTimersByTimeAsync(0);
  expect(match.stored).toEqual([1]);
});

test('stopping waits for the write under way, so that it cannot land on top of the final save', async () => {
  const { match, checkpoints } = setUp();
  await vi.advanceTimersByTimeAsync(1000);
  match.version++;
  checkpoints.request();
  const onStopped = vi.fn();
  checkpoints.stop().then(onStopped);
  await vi.advanceTimersByTimeAsync(5000);
  expect(onStopped).not.toHaveBeenCalled();
  match.writes[0].resolve();
  await vi.advanceTimersByTimeAsync(0);
  expect([onStopped.mock.calls.length, match.writes.length, vi.getTimerCount()]).toEqual([1, 1, 0]);
});
