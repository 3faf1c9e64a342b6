import type { Clock } from '../base/clock.ts';
import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';

/** Ticks up to this late are made up: a hidden tab's timers come a second apart. */
const MAX_CATCH_UP_MS = 1100;
/** The longest that catching up may keep the host from its messages. */
const MAX_BUSY_MS = 100;
/** The same for a new host. Every player has predicted those ticks, and would be drawn sliding back without them. */
const MAX_RESUMING_MS = 300;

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

  /** How much of the time until the next tick has passed. */
  get phaseMs(): number {
    return Math.max(0, this.#tickMs - Math.max(0, (this.dueAt ?? Infinity) - this.#time.now));
  }

  /**
   * Calls `tick` with its due time for each tick that is due, and asks to be run again for the next.
   * When `resuming` another host's ticks it makes up all of them, and may take longer over it.
   */
  run(tick: (dueAt: number) => void, resuming?: boolean): void {
    const time = this.#time;
    this.dueAt ??= (time.clock as TickClock).firstTickAt?.(time.now, this.#tickMs) ?? time.now + this.#tickMs;
    // After a real stall the lost ticks stay lost: a flood of them would help no one.
    if (!resuming && time.now - this.dueAt > MAX_CATCH_UP_MS) this.dueAt = time.now;
    const maxBusyMs = resuming ? MAX_RESUMING_MS : MAX_BUSY_MS;
    while (this.dueAt <= time.now + EARLY_MS) {
      tick(this.dueAt);
      this.dueAt += this.#tickMs;
      if (this.dueAt <= time.now && time.clock.now() - time.now > maxBusyMs) this.dueAt = time.clock.now();
    }
    time.stepIn(this.dueAt - time.now);
  }
}
