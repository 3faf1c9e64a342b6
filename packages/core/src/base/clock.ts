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
    const dueAt = performance.now() + delayMs;
    let port: MessagePort | undefined;
    const timer = setTimeout(() => {
      if (!globalThis.document?.hidden || performance.now() < dueAt + 10) return callback();
      // Chromium slows a hidden page's chain of timers to one a minute. A message between two timers breaks the chain.
      const { port1, port2 } = new MessageChannel();
      port = port1;
      port.onmessage = () => {
        port1.close();
        callback();
      };
      port2.postMessage(0);
    }, Math.ceil(delayMs));
    return () => {
      clearTimeout(timer);
      port?.close();
    };
  },
};
