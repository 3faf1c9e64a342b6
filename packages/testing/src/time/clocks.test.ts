import { describe, expect, test } from 'vitest';
import { Dice } from '../dice.ts';
import { PeerClock } from './peer-clock.ts';
import { VirtualClock } from './virtual-clock.ts';

describe('VirtualClock', () => {
  test('fires timers by due time, then in the order that they were set', () => {
    const clock = new VirtualClock();
    const dice = new Dice(1);
    const timers = Array.from({ length: 500 }, (_, order) => ({ at: dice.int(0, 50), order }));
    const fired = [];
    for (const { at, order } of timers) clock.setTimer(() => fired.push({ at: clock.now(), order }), at);
    clock.advance(100);
    expect(fired).toEqual(timers.toSorted((left, right) => left.at - right.at));
    expect(clock.now()).toBe(100);
  });

  test('counts a timer until it fires or is cancelled', () => {
    const clock = new VirtualClock();
    const cancel = clock.setTimer(() => expect.unreachable(), 5);
    const cancelLate = clock.setTimer(() => {}, 5);
    cancel();
    cancel();
    expect(clock.pendingTimers).toBe(1);
    clock.advance(5);
    cancelLate();
    expect(clock.pendingTimers).toBe(0);
  });

  test('lets promise callbacks run between timers', async () => {
    const clock = new VirtualClock();
    const sleep = (ms) => new Promise((resolve) => clock.setTimer(resolve, ms));
    const nap = async () => {
      for (let turn = 0; turn < 3; turn++) await sleep(10);
      return clock.now();
    };
    expect(await clock.wait(nap())).toBe(30);
  });

  test('names a condition that never comes, and a timer that stops time', async () => {
    const clock = new VirtualClock();
    await expect(clock.runUntil(() => clock.now() < 0, 50)).rejects.toThrow(/50 virtual ms.*now\(\) < 0/);
    const spin = () => clock.setTimer(spin, 0);
    spin();
    expect(() => clock.advance(1)).toThrow(/stuck/);
  });
});

describe('PeerClock', () => {
  test('has its own origin and rate, and never fires early by them', () => {
    const clock = new VirtualClock();
    clock.advance(123);
    const peer = new PeerClock(clock, { originMs: 5000, drift: 0.25 });
    const fired = [];
    peer.setTimer(() => fired.push(clock.now(), peer.now()), 100);
    clock.advance(100);
    expect(fired[0]).toBeCloseTo(203);
    expect(fired[1]).toBeGreaterThanOrEqual(5100);
    expect(fired[1]).toBeCloseTo(5100);
  });

  test('holds timers and tasks while frozen, then runs them in order', () => {
    const clock = new VirtualClock();
    const peer = new PeerClock(clock);
    const log = [];
    peer.setTimer(() => log.push(`timer at ${peer.now()}`), 10);
    const cancel = peer.setTimer(() => log.push('cancelled'), 10);
    peer.freeze();
    clock.advance(500);
    peer.dispatch(() => log.push('held'));
    cancel();
    peer.thaw();
    peer.dispatch(() => log.push('new'));
    clock.advance(0);
    expect(log).toEqual(['timer at 500', 'held', 'new']);
  });

  test('can sleep with its clock stopped', () => {
    const clock = new VirtualClock();
    const peer = new PeerClock(clock);
    const fired = [];
    peer.setTimer(() => fired.push(Math.round(clock.now()), Math.round(peer.now())), 100);
    clock.advance(40);
    peer.freeze({ stopTime: true });
    clock.advance(1000);
    peer.thaw();
    clock.advance(100);
    expect(fired).toEqual([1100, 100]);
  });

  test('throttles timers, but not tasks, like a hidden tab', () => {
    const clock = new VirtualClock();
    const peer = new PeerClock(clock);
    const log = [];
    const tick = () => peer.setTimer(() => log.push(clock.now()) && tick(), 16);
    peer.throttle();
    tick();
    clock.advance(2500);
    peer.dispatch(() => log.push(clock.now()));
    expect(log).toEqual([1000, 2000, 2500]);
    expect(peer.isVisible).toBe(false);
  });

  test('runs nothing once killed', () => {
    const clock = new VirtualClock();
    const peer = new PeerClock(clock);
    const log = [];
    peer.setTimer(() => log.push('timer'), 10);
    peer.kill();
    peer.thaw();
    peer.dispatch(() => log.push('task'));
    clock.advance(100);
    expect(log).toEqual([]);
  });
});
