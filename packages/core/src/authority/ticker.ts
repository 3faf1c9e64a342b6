import type { Clock } from '../base/clock.ts';
import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';

/** Ticks up to this late are made up: a hidden tab's timers come a second apart. */
const MAX_CATCH_UP_MS = 1100;
/** The longest that catching up may keep the host from its messages. */
const MAX_BUSY_MS = 100;

/** A server's clock may say when a match first ticks, so that many matches tick in one wake-up. */
export interface TickClock extends Clock {
  firstTickAt?(now: number, tickMs: number): number;
}

/** Paces fixed ticks against the clock. */
export class Ticker {
  /** When the next tick is due, or undefined until the first. */
  dueAt: number | undefined;
  readonly #time: Scheduler;
  readonly #tickMs: number;

  constructor(time: Scheduler, tickMs: number) {
    this.#time = time;
    this.#tickMs = tickMs;
  }

  /** Calls `tick` with its due time for each tick that is due, and asks to be run again for the next. */
  run(tick: (dueAt: number) => void): void {
    const time = this.#time;
    this.dueAt ??= (time.clock as TickClock).firstTickAt?.(time.now, this.#tickMs) ?? time.now + this.#tickMs;
    // After a real stall the lost ticks stay lost: a flood of them would help no one.
    if (time.now - this.dueAt > MAX_CATCH_UP_MS) this.dueAt = time.now;
    while (this.dueAt <= time.now + EARLY_MS) {
      tick(this.dueAt);
      this.dueAt += this.#tickMs;
      if (this.dueAt <= time.now && time.clock.now() - time.now > MAX_BUSY_MS) this.dueAt = time.clock.now();
    }
    time.stepIn(this.dueAt - time.now);
  }
}
