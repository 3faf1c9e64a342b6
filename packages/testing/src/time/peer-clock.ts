import type { Clock, Unsubscribe } from '@batonkit/core';

/** Added to each delay, so that rounding never makes a timer fire before this clock reads its due time. */
const ROUNDING_MS = 1e-6;

/** How one peer's clock differs from true time. */
export interface PeerClockOptions {
  /** What it reads at first. Default 0. */
  originMs?: number;
  /** How much faster it runs: 0.01 gains a second in 100. Default 0. */
  drift?: number;
}

/** One process's clock and event loop: it can drift, be throttled like a hidden tab, freeze and die. */
export class PeerClock implements Clock {
  readonly #parent: Clock;
  readonly #rate: number;
  #offsetMs: number;
  #state: 'running' | 'frozen' | 'dead' = 'running';
  /** What it reads while it is frozen with `stopTime`. */
  #stoppedAt: number | undefined;
  #throttleMs = 0;
  #backlog: (() => void)[] = [];
  #backlogHead = 0;

  constructor(parent: Clock, { originMs = 0, drift = 0 }: PeerClockOptions = {}) {
    this.#parent = parent;
    this.#rate = 1 + drift;
    this.#offsetMs = originMs - parent.now() * this.#rate;
  }

  /** False while frozen, and once killed. */
  get isRunning(): boolean {
    return this.#state === 'running';
  }

  /** False while throttled. It suits a runtime's `isVisible`. */
  get isVisible(): boolean {
    return this.#throttleMs === 0;
  }

  now(): number {
    return this.#stoppedAt ?? this.#parent.now() * this.#rate + this.#offsetMs;
  }

  /** True time, whatever this clock's origin, drift and freezes. */
  dateNow(): number {
    return this.#parent.now();
  }

  setTimer(callback: () => void, delayMs: number): Unsubscribe {
    const dueAt = this.now() + delayMs;
    let cancel: Unsubscribe | undefined;
    const arm = (): void => {
      cancel = this.#parent.setTimer(() => this.dispatch(fire), this.#trueDelayUntil(dueAt));
    };
    const fire = (): void => {
      if (!cancel) return;
      // Time that stood still in a freeze is still owed.
      if (this.now() < dueAt) arm();
      else callback();
    };
    arm();
    return () => {
      cancel?.();
      cancel = undefined;
    };
  }

  /** Runs a task on this peer's event loop: now, or after a freeze, or never if the peer is dead. */
  dispatch(task: () => void): void {
    if (this.#state === 'running' && this.#backlog.length === 0) task();
    else if (this.#state !== 'dead') this.#backlog.push(task);
  }

  /** Holds every timer and message. With `stopTime` the clock stands still too, as on some sleeping devices. */
  freeze({ stopTime = false } = {}): void {
    if (this.#state !== 'running') return;
    this.#state = 'frozen';
    if (stopTime) this.#stoppedAt = this.now();
  }

  /** Ends a freeze. What was held runs in order, one task at a time. */
  thaw(): void {
    if (this.#state !== 'frozen') return;
    this.#state = 'running';
    if (this.#stoppedAt !== undefined) this.#offsetMs = this.#stoppedAt - this.#parent.now() * this.#rate;
    this.#stoppedAt = undefined;
    this.#parent.setTimer(() => this.#runBacklog(), 0);
  }

  /** Timers set from now on fire only on multiples of `intervalMs`, as in a hidden tab. 0 ends it. */
  throttle(intervalMs = 1000): void {
    this.#throttleMs = intervalMs;
  }

  /** Nothing runs on this peer again. */
  kill(): void {
    this.#state = 'dead';
    this.#backlog = [];
  }

  #trueDelayUntil(dueAt: number): number {
    const delayMs = Math.max(0, dueAt - this.now()) / this.#rate + ROUNDING_MS;
    if (this.#throttleMs === 0) return delayMs;
    const now = this.#parent.now();
    return Math.ceil((now + delayMs) / this.#throttleMs) * this.#throttleMs - now;
  }

  #runBacklog(): void {
    if (this.#state !== 'running' || this.#backlog.length === 0) return;
    const task = this.#backlog[this.#backlogHead++];
    if (this.#backlogHead < this.#backlog.length) this.#parent.setTimer(() => this.#runBacklog(), 0);
    else this.#backlog.length = this.#backlogHead = 0;
    task();
  }
}
