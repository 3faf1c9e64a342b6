import type { Clock } from './clock.ts';
import type { Unsubscribe } from './handlers.ts';

/** Timers may fire a little early. Work that is this close to due runs, which saves a second wake-up. */
export const EARLY_MS = 1;
/** A timer this late means that the page is throttled or busy. */
const LATE_MS = 100;
/** Punctual timers in a row after which the page no longer counts as throttled. */
const PUNCTUAL_RUN = 5;

/** What a Scheduler drives. */
export interface Scheduled {
  /** Looks over links, liveness and the election. Runs every beat, and when `wakeIn` asks. */
  poll(): void;
  /** Runs ticks and sends frames or inputs. Runs after every `poll`, and when `stepIn` asks. */
  step(): void;
  /** Called once the work is done, when it is safe to call the app's listeners. */
  settle(): void;
  onThrow(error: unknown): void;
}

/**
 * One peer's only timer, and the gate through which all of its work passes, one task at a time.
 * Overdue work also runs whenever a task does, so incoming messages keep a throttled tab on time.
 */
export class Scheduler {
  /** The clock's reading when the current work began. */
  now: number;
  /** Like `now`, less the time this peer was frozen, so that its own stall is not taken for another's silence. */
  awake: number;
  /** The `awake` time at which this peer last came out of a freeze. */
  wokeAt = -Infinity;
  /** Silence after which a peer counts as gone. */
  readonly timeoutMs: number;
  /** Whether timeouts may follow what is measured of each link. They do not if the app has chosen one. */
  adaptive = false;
  /** The longest gap between polls, and the pace of heartbeats and retries. */
  readonly beatMs: number;
  readonly clock: Clock;
  /** Runs ahead of each run of tasks, since the app's own code may have run meanwhile. */
  onEnter: (() => void) | undefined;
  readonly #owner: Scheduled;
  readonly #tasks: (() => void)[] = [];
  #busy = false;
  #stopped = false;
  #pollAt: number;
  #dueAt: number;
  #armedFor: number | undefined;
  #cancel: Unsubscribe | undefined;
  #punctual = PUNCTUAL_RUN;

  constructor(clock: Clock, timeoutMs: number, owner: Scheduled) {
    this.clock = clock;
    this.timeoutMs = timeoutMs;
    this.beatMs = timeoutMs / 5;
    this.#owner = owner;
    this.now = this.awake = this.#pollAt = this.#dueAt = clock.now();
  }

  /** Whether timers have been firing late. */
  get throttled(): boolean {
    return this.#punctual < PUNCTUAL_RUN;
  }

  /** Whether `intervalMs` has passed since `since` (on `awake` time), give or take a timer's error. */
  elapsed(since: number, intervalMs: number): boolean {
    return this.awake - since + EARLY_MS >= intervalMs;
  }

  /** Like `elapsed`, and if it has not, asks for a poll when it will have. */
  expired(since: number, intervalMs: number): boolean {
    if (this.elapsed(since, intervalMs)) return true;
    this.wakeIn(since + intervalMs - this.awake);
    return false;
  }

  /** Asks for a poll within `delayMs`. With 0, it follows the current task. */
  wakeIn(delayMs: number): void {
    this.#pollAt = Math.min(this.#pollAt, this.now + delayMs);
    this.stepIn(delayMs);
  }

  /** Asks for a step within `delayMs`, without the cost of a poll. */
  stepIn(delayMs: number): void {
    this.#dueAt = Math.min(this.#dueAt, this.now + delayMs);
  }

  /** Runs `task` now, or after the current one if there is one. */
  run(task: () => void): void {
    if (this.#stopped) return;
    this.#tasks.push(task);
    if (this.#busy) return;
    this.#busy = true;
    this.#readClock();
    if (this.onEnter) this.#tasks.unshift(this.onEnter);
    this.#drain();
    if (this.now >= this.#dueAt) {
      if (this.now + EARLY_MS >= this.#pollAt) {
        this.#pollAt = this.now + this.beatMs;
        this.#tasks.push(() => this.#owner.poll());
      }
      this.#dueAt = this.#pollAt;
      this.#tasks.push(() => this.#owner.step());
      this.#drain();
    }
    this.#arm();
    this.#busy = false;
    this.#owner.settle();
  }

  /** Cancels the timer and ignores all further tasks. */
  stop(): void {
    this.#stopped = true;
    this.#cancel?.();
  }

  #readClock(): void {
    const now = this.clock.now();
    // Work may have been asked for in the past, but the time before the last reading has been counted.
    const lateMs = now - Math.max(this.#dueAt, this.now);
    if (lateMs > (this.throttled ? 5 : LATE_MS)) this.#punctual = 0;
    this.awake += now - this.now - Math.max(0, lateMs - this.beatMs);
    if (lateMs > this.timeoutMs) this.wokeAt = this.awake;
    this.now = now;
  }

  #drain(): void {
    for (const task of this.#tasks) {
      try {
        if (!this.#stopped) task();
      } catch (error) {
        this.#owner.onThrow(error);
      }
    }
    this.#tasks.length = 0;
  }

  #arm(): void {
    if (this.#stopped || this.#armedFor === this.#dueAt) return;
    this.#cancel?.();
    this.#armedFor = this.#dueAt;
    const fire = (): void =>
      this.run(() => {
        this.#armedFor = undefined;
        this.#punctual++;
        this.stepIn(0);
      });
    this.#cancel = this.clock.setTimer(fire, Math.max(0.5, this.#dueAt - this.clock.now()));
  }
}
