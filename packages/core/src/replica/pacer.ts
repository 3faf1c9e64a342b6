import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';
import { type Rules, tickMsOf } from '../match/match.ts';
import type { MatchRecord } from '../match/record.ts';
import { Timeline } from './timeline.ts';

/** A clock that is this many ticks from where it should be jumps there. */
const MAX_DRIFT_TICKS = 8;
/** The longest gap between two hosts whose ticks are made up, and so how far prediction runs on by default. */
export const MAX_GAP_MS = 3000;
/** How far it runs on under a dedicated server, which no one succeeds. */
const MAX_SERVER_GAP_MS = 1000;

/** What a Pacer needs from the runtime. */
export interface PacerOptions extends Rules {
  readonly time: Scheduler;
  readonly inputDelayTicks?: number;
  readonly maxPredictionTicks?: number;
}

/**
 * A predicting client's two clocks. Input is stamped by one that never stops, so that every press is sent and lasts as
 * long as it was held. Prediction follows it, as far as it may run ahead of the host's news.
 */
export class Pacer {
  readonly timeline: Timeline = new Timeline();
  /** The newest tick that prediction has reached. */
  tick: number;
  /** The round trip to the host, as last known. */
  rttMs = 0;
  /** The newest tick whose input has been taken. */
  #inputTick: number;
  #maxLeadMs = Infinity;
  readonly #options: PacerOptions;
  readonly #tickMs: number;

  constructor(options: PacerOptions, tick: number) {
    this.#options = options;
    this.#tickMs = tickMsOf(options.game);
    this.tick = this.#inputTick = tick;
  }

  /** The time that prediction should have reached at `now`. */
  predictedTime(now: number): number {
    const delayMs = this.#tickMs * (this.#options.inputDelayTicks ?? 0);
    return Math.min(this.#inputTime(now) - delayMs, this.timeline.lateTime(now) + this.#maxLeadMs);
  }

  /** Calls `onInput` for each tick whose input is due, and `onRewind` first if those ticks have been stamped before. */
  runInput(onInput: (tick: number) => void, onRewind: () => void): void {
    const { time } = this.#options;
    const exact = (this.#inputTime(time.now) + EARLY_MS) / this.#tickMs;
    const target = Math.floor(exact);
    if (target < this.#inputTick - MAX_DRIFT_TICKS) onRewind();
    if (Math.abs(target - this.#inputTick) > MAX_DRIFT_TICKS) this.#inputTick = target - 1;
    while (this.#inputTick < target) onInput(++this.#inputTick);
    time.stepIn((target + 1 - exact) * this.#tickMs + EARLY_MS);
  }

  /** Moves `tick` on. Returns whether it had to jump. */
  runPrediction({ tick, roster }: MatchRecord, streaming: boolean): boolean {
    const { time, maxPredictionTicks } = this.#options;
    const tickMs = this.#tickMs;
    const defaultMs = roster.host === 'server' ? MAX_SERVER_GAP_MS : MAX_GAP_MS;
    const maxTicks = maxPredictionTicks ?? defaultMs / tickMs;
    this.#maxLeadMs = maxTicks * tickMs;
    // A world at rest sends no frames, so until a heartbeat is overdue, no news is news that nothing has changed.
    const limit = tick + maxTicks + (streaming ? 0 : time.timeoutMs / tickMs);
    const exact = (this.predictedTime(time.now) + EARLY_MS) / tickMs;
    const target = Math.floor(Math.min(exact, limit));
    const jumped = Math.abs(target - this.tick) > MAX_DRIFT_TICKS;
    this.tick = jumped ? target : Math.max(this.tick, target);
    time.stepIn((Math.floor(exact) + 1 - exact) * tickMs + EARLY_MS);
    return jumped;
  }

  /** The time to stamp an input with, for it to arrive half a tick before it is needed. */
  #inputTime(now: number): number {
    return this.timeline.arrivalTime(now, this.rttMs) + this.#tickMs / 2;
  }
}
