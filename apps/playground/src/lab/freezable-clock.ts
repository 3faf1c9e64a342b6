import type { Clock, Unsubscribe } from '@batonkit/core';

/** Real time, with timers that can be held back as they are in a suspended process. */
export class FreezableClock implements Clock {
  /** The timers that fell due while frozen. Undefined while running. */
  #overdue: Set<() => void> | undefined;

  now(): number {
    return performance.now();
  }

  setTimer(callback: () => void, delayMs: number): Unsubscribe {
    let isCancelled = false;
    const fire = () => {
      if (this.#overdue) this.#overdue.add(fire);
      else if (!isCancelled) callback();
    };
    const timer = setTimeout(fire, Math.ceil(delayMs));
    return () => {
      isCancelled = true;
      clearTimeout(timer);
    };
  }

  freeze(): void {
    this.#overdue ??= new Set();
  }

  thaw(): void {
    const overdue = this.#overdue ?? [];
    this.#overdue = undefined;
    for (const fire of overdue) fire();
  }
}
