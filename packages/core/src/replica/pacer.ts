import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';
import type { MatchRecord } from '../match/record.ts';
import { type Rules, tickMsOf } from '../match/rules.ts';
import type { InputSender } from './input-sender.ts';

/** How long an observation counts. */
const WINDOW_MS = 2000;
/** The most that jitter may add to the drawing delay, or to the lead of prediction. */
const MAX_MARGIN_MS = 250;
/** An offset this far out is jumped to. A nearer one is eased to, by running time a tenth faster or slower. */
const JUMP_MS = 400;
/** How long a new host may take to run the ticks that were missed. */
const RESUME_MS = 1300;
/** News from a new host that is later than this was sent before it caught up. */
const MAX_LAG_MS = 100;
/** A count of ticks that is this far from where it should be jumps there. */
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

/** A clock that is `now` plus an offset, and follows changes of that offset without visible steps. */
function easedClock(): (now: number, target: number) => number {
  let offset = Number.NaN;
  let at = -Infinity;
  return (now, target) => {
    const limit = Math.max(0, now - at) / 10;
    const gap = target - offset;
    offset = Math.abs(gap) < JUMP_MS ? offset + Math.max(-limit, Math.min(limit, gap)) : target;
    at = Math.max(at, now);
    return now + offset;
  };
}

/**
 * Maps this peer's clock to the host's time, from when frames arrive. Input is stamped by a clock that never stops, so
 * that every press is sent and lasts as long as it was held. Prediction follows that, as far as it may.
 */
export class Pacer {
  /** The newest tick that prediction has reached. */
  tick = 0;
  /** The round trip to the host, as last known. */
  rttMs = 0;
  /** Set while a new host has yet to catch up with this clock: the time at which to stop expecting it to. */
  resumeBy: number | undefined;
  readonly #options: PacerOptions;
  readonly #tickMs: number;
  /** Host time less local time at each arrival: high for a frame that came quickly, low for one that was held up. */
  #arrivals: [at: number, offset: number][] = [];
  #sorted: number[] | undefined;
  readonly #behind = easedClock();
  readonly #ahead = easedClock();
  /** The newest tick whose input has been taken. */
  #inputTick = 0;
  #maxLeadMs = Infinity;

  constructor(options: PacerOptions) {
    this.#options = options;
    this.#tickMs = tickMsOf(options.game);
  }

  /** The host's own time, at this instant. */
  get hostTime(): number {
    return this.#options.time.now + this.#percentile(0.9) + this.rttMs / 2;
  }

  /** Expects a new host to carry this clock on. Until it has caught up, its news says nothing of the time. */
  resume(): void {
    this.resumeBy = this.#options.time.now + RESUME_MS;
  }

  /** Notes that news of `hostTime` has just arrived. */
  observe(hostTime: number): void {
    const { now } = this.#options.time;
    if (this.resumeBy) {
      if (now < this.resumeBy && hostTime - now < this.#percentile(0.5) - MAX_LAG_MS) return;
      this.#arrivals = [];
    }
    this.#arrivals.push([now, hostTime - now]);
    while (this.#arrivals[0][0] < now - WINDOW_MS) this.#arrivals.shift();
    this.#sorted = this.resumeBy = undefined;
  }

  /** A host time far enough back that nine frames in ten have arrived. Drawing needs the next one too. */
  lateTime(now: number): number {
    return this.#behind(now, Math.max(this.#percentile(0.1), this.#percentile(0.9) - MAX_MARGIN_MS));
  }

  /** The time that prediction should have reached at `now`. */
  predictedTime(now: number): number {
    const delayMs = this.#tickMs * (this.#options.inputDelayTicks ?? 0);
    return Math.min(this.#inputTime(now) - delayMs, this.lateTime(now) + this.#maxLeadMs);
  }

  /** Calls `sample` for each tick whose input is due, and moves `tick` on. Returns whether that had to jump. */
  run({ tick, roster }: MatchRecord, streaming: boolean, inputs: InputSender, sample: (tick: number) => void): boolean {
    const { time, maxPredictionTicks } = this.#options;
    const due = this.#tickAt(this.#inputTime(time.now));
    if (due < this.#inputTick - MAX_DRIFT_TICKS) inputs.restart();
    if (Math.abs(due - this.#inputTick) > MAX_DRIFT_TICKS) this.#inputTick = due - 1;
    while (this.#inputTick < due) sample(++this.#inputTick);

    const tickMs = this.#tickMs;
    const maxTicks = maxPredictionTicks ?? (roster.host === 'server' ? MAX_SERVER_GAP_MS : MAX_GAP_MS) / tickMs;
    this.#maxLeadMs = maxTicks * tickMs;
    // A world at rest sends no frames, so until a heartbeat is overdue, no news is news that nothing has changed.
    const limit = Math.floor(tick + maxTicks + (streaming ? 0 : time.timeoutMs / tickMs));
    const target = Math.min(this.#tickAt(this.predictedTime(time.now)), limit);
    const jumped = Math.abs(target - this.tick) > MAX_DRIFT_TICKS;
    this.tick = jumped ? target : Math.max(this.tick, target);
    return jumped;
  }

  /** The tick that a clock at `time` has reached. It asks for a step when the next is due. */
  #tickAt(time: number): number {
    const tick = Math.floor((time + EARLY_MS) / this.#tickMs);
    this.#options.time.stepIn((tick + 1) * this.#tickMs - time);
    return tick;
  }

  /** The time to stamp an input with, for it to arrive half a tick before it is needed, allowing for jitter. */
  #inputTime(now: number): number {
    const prompt = this.#percentile(0.9);
    const margin = Math.min((prompt - this.#percentile(0.5)) * 2, MAX_MARGIN_MS);
    return this.#ahead(now, prompt + this.rttMs + margin + this.#tickMs / 2);
  }

  #percentile(share: number): number {
    this.#sorted ??= this.#arrivals.map(([, offset]) => offset).sort((a, b) => a - b);
    return this.#sorted[Math.floor(this.#sorted.length * share)] ?? 0;
  }
}
