import type { Unsubscribe } from './handlers.ts';

/** Core's only source of time, so that a test can run an hour of play in a moment. */
export interface Clock {
  /** Monotonic milliseconds. Each peer's clock has its own origin. */
  now(): number;
  /** Milliseconds that run on across a reload, to tell how old a stored match is. Default: `Date.now()`. */
  dateNow?(): number;
  /** Calls back once, after at least `delayMs`. */
  setTimer(callback: () => void, delayMs: number): Unsubscribe;
}

/** Real time. */
export const systemClock: Clock = {
  now: () => performance.now(),
  setTimer(callback, delayMs) {
    // Chromium slows a hidden page's chain of timers to one a minute. A task between two timers breaks the chain.
    const { document, scheduler } = globalThis as {
      document?: Document;
      scheduler?: { postTask(task: () => void): void };
    };
    const fire = (): void => callback();
    const timer = setTimeout(document?.hidden && scheduler ? () => scheduler.postTask(fire) : fire, Math.ceil(delayMs));
    return () => {
      clearTimeout(timer);
      callback = () => {};
    };
  },
};
