import { expect, test } from 'vitest';
import { Scheduler } from './scheduler.ts';

test('a freeze counts once, though work that fell due during it is asked for again on waking', () => {
  let now = 0;
  const clock = { now: () => now, setTimer: () => () => {} };
  const time = new Scheduler(clock, 1500, {
    poll: () => time.stepIn(10 - now),
    step() {},
    settle() {},
    onThrow: expect.unreachable,
  });
  time.run(() => {});
  now = 20_000;
  time.run(() => {});
  const onWaking = time.awake;
  now += 5;
  time.run(() => {});

  expect(onWaking).toBeLessThan(1500);
  expect(time.awake).toBe(onWaking + 5);
});
