import type { Clock, Unsubscribe } from '@batonkit/core';
import type { Parcel } from './bus.ts';

/**
 * The parcels on their way to one peer. The receiver holds them, so they still land after their sender has closed.
 * It has one timer, and none while it is empty.
 */
export class Inbox {
  readonly #clock: Clock;
  readonly #onArrival: (parcel: Parcel) => void;
  /** Soonest first. */
  #queue: { parcel: Parcel; arrivesAt: number }[] = [];
  #cancelTimer: Unsubscribe | undefined;

  constructor(clock: Clock, onArrival: (parcel: Parcel) => void) {
    this.#clock = clock;
    this.#onArrival = onArrival;
  }

  /** Schedules a parcel. A reliable one waits for the earlier reliable ones from its sender. */
  add(parcel: Parcel): void {
    let arrivesAt = this.#clock.now() + parcel.delayMs;
    let index = this.#queue.length;
    for (; index > 0 && this.#queue[index - 1].arrivesAt > arrivesAt; index--) {
      const later = this.#queue[index - 1];
      if (parcel.reliable && later.parcel.reliable && later.parcel.from === parcel.from) {
        arrivesAt = later.arrivesAt;
        break;
      }
    }
    this.#queue.splice(index, 0, { parcel, arrivesAt });
    if (index === 0) this.#setTimer();
  }

  /** Hands over every parcel whose time has come. */
  flush(): void {
    const now = this.#clock.now();
    const firstPending = this.#queue.findIndex((entry) => entry.arrivesAt > now);
    const arrived = this.#queue.splice(0, firstPending < 0 ? this.#queue.length : firstPending);
    this.#setTimer();
    for (const { parcel } of arrived) this.#onArrival(parcel);
  }

  /** Drops everything. */
  clear(): void {
    this.#queue = [];
    this.#setTimer();
  }

  #setTimer(): void {
    this.#cancelTimer?.();
    const [next] = this.#queue;
    this.#cancelTimer =
      next && this.#clock.setTimer(() => this.flush(), Math.max(0, next.arrivesAt - this.#clock.now()));
  }
}
