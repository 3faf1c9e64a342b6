import { BatonError, type Clock, type Unsubscribe } from '@batonkit/core';
import { type Timer, TimerHeap } from './timer-heap.ts';

/** Turns of the microtask queue between timers. A longer chain of promises finishes a timer or two later. */
const TURNS_BETWEEN_TIMERS = 4;
const TURNS_AT_REST = 50;
/** Timers at one instant after which time is taken to be stuck. */
const MAX_TIMERS_AT_ONCE = 1_000_000;

async function drainPromises(): Promise<void> {
  for (let turn = 0; turn < TURNS_AT_REST; turn++) await undefined;
}

/** Time that moves only when told to. Pass it, or a `PeerClock` on it, as a runtime's `clock`. */
export class VirtualClock implements Clock {
  readonly #heap = new TimerHeap();
  #now = 0;
  #order = 0;
  #pending = 0;
  #firedAtOnce = 0;

  /** Timers that have neither fired nor been cancelled. */
  get pendingTimers(): number {
    return this.#pending;
  }

  now(): number {
    return this.#now;
  }

  setTimer(callback: () => void, delayMs: number): Unsubscribe {
    const timer: Timer = { at: this.#now + (Math.max(delayMs, 0) || 0), order: this.#order++, callback };
    this.#heap.push(timer);
    this.#pending++;
    return () => {
      if (timer.callback) this.#pending--;
      timer.callback = undefined;
    };
  }

  /** Fires the timers of the next `ms`, at once. Promise callbacks wait until the caller yields. */
  advance(ms: number): void {
    const end = this.#now + ms;
    while (this.#fireNext(end));
  }

  /** As `advance`, but promise callbacks run between timers, as they do in real time. */
  async run(ms: number): Promise<void> {
    await this.#runWhile(() => true, ms);
  }

  /** Runs until the condition holds, and returns the milliseconds that took. Rejects after `timeoutMs`. */
  async runUntil(condition: () => unknown, timeoutMs = 60_000): Promise<number> {
    const start = this.#now;
    await this.#runWhile(() => !condition(), timeoutMs);
    if (condition()) return this.#now - start;
    throw new BatonError('virtual-timeout', `Still false after ${timeoutMs} virtual ms: ${condition}`);
  }

  /** Runs until the promise settles, and passes on its outcome. Rejects after `timeoutMs`. */
  async wait<T>(promise: Promise<T>, timeoutMs = 60_000): Promise<T> {
    let settled = false;
    const onSettled = (): void => {
      settled = true;
    };
    promise.then(onSettled, onSettled);
    await this.runUntil(() => settled, timeoutMs);
    return promise;
  }

  async #runWhile(condition: () => boolean, ms: number): Promise<void> {
    const end = this.#now + ms;
    await drainPromises();
    while (condition() && this.#fireNext(end)) {
      for (let turn = 0; turn < TURNS_BETWEEN_TIMERS; turn++) await undefined;
    }
    await drainPromises();
  }

  /** Fires the next timer due by `end`. If there is none, moves to `end` and returns false. */
  #fireNext(end: number): boolean {
    for (let timer = this.#heap.peek(); timer && timer.at <= end; timer = this.#heap.peek()) {
      this.#heap.pop();
      const { callback } = timer;
      if (!callback) continue;
      timer.callback = undefined;
      this.#pending--;
      this.#firedAtOnce = timer.at > this.#now ? 0 : this.#firedAtOnce + 1;
      if (this.#firedAtOnce > MAX_TIMERS_AT_ONCE) {
        throw new BatonError('virtual-timeout', `Time is stuck at ${this.#now} ms: a timer keeps setting itself to 0.`);
      }
      this.#now = timer.at;
      callback();
      return true;
    }
    if (end > this.#now) this.#now = end;
    return false;
  }
}
