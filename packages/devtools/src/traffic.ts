import type { InspectedRuntime } from './types.ts';

/** A runtime's link at one moment. The traffic is in bytes a second. */
export interface Sample {
  rttMs: number;
  received: number;
  sent: number;
}

/** Half a minute, at two a second. */
export const MAX_SAMPLES = 60;

/** The recent history of a runtime's stats. */
export class Traffic {
  samples: readonly Sample[] = [];
  readonly #runtime: InspectedRuntime;
  #last: { atMs: number; bytesReceived: number; bytesSent: number };

  constructor(runtime: InspectedRuntime) {
    this.#runtime = runtime;
    this.#last = { ...runtime.getStats(), atMs: performance.now() };
  }

  sample(): void {
    const stats = { ...this.#runtime.getStats(), atMs: performance.now() };
    const seconds = Math.max(stats.atMs - this.#last.atMs, 1) / 1000;
    const received = (stats.bytesReceived - this.#last.bytesReceived) / seconds;
    const sent = (stats.bytesSent - this.#last.bytesSent) / seconds;
    this.#last = stats;
    this.samples = [...this.samples, { rttMs: stats.rttMs, received, sent }].slice(-MAX_SAMPLES);
  }
}
