import type { ServerLimits } from './limits.ts';

/** A rate may be exceeded by this much time's worth at once. */
export const BURST_MS = 5000;

/** One connection's use of its message and byte rates. Unlike a token bucket it can go into debt, and say for how long. */
export class RateMeter {
  readonly #msPerMessage: number;
  readonly #msPerByte: number;
  /** When everything so far would have been sent, at the permitted rate. */
  #paidUpAt = -Infinity;

  constructor(limits: Pick<ServerLimits, 'messagesPerSecond' | 'bytesPerSecond'>) {
    this.#msPerMessage = 1000 / limits.messagesPerSecond;
    this.#msPerByte = 1000 / limits.bytesPerSecond;
  }

  /** Counts a message, and returns how long the sender must now stay quiet to be within its limits, or 0. */
  charge(now: number, bytes: number): number {
    this.#paidUpAt = Math.max(this.#paidUpAt, now) + Math.max(this.#msPerMessage, bytes * this.#msPerByte);
    return this.debtMs(now);
  }

  /** How long the sender must stay quiet to be within its limits, or 0. */
  debtMs(now: number): number {
    return Math.max(0, this.#paidUpAt - now - BURST_MS);
  }
}
