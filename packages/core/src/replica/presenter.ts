import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { type Rules, tickMsOf } from '../match/match.ts';
import { type MatchRecord, seatOf } from '../match/record.ts';
import { InputSender } from './input-sender.ts';
import type { Outbox } from './outbox.ts';
import { Prediction } from './prediction.ts';
import { Smoother } from './smoother.ts';
import { Timeline } from './timeline.ts';

/** Smoothing stops keeping history when nothing has been drawn for this long. */
const DRAW_IDLE_MS = 1000;
/** Prediction that is this many ticks from where it should be jumps there. */
const MAX_DRIFT_TICKS = 8;
/** The time over which a game with no ticks moves to each new state. */
const UNTICKED_FRAME_MS = 100;

/** What a Presenter needs from the runtime. */
export interface PresenterOptions extends Rules {
  readonly time: Scheduler;
  readonly player: PlayerId;
  readonly outbox: Outbox;
  readonly inputDelayTicks?: number;
  readonly maxPredictionTicks?: number;
}

/** What this player sees: the match through their view, with predictions played on it, smoothed for drawing. */
export class Presenter {
  readonly inputs: InputSender;
  /** The newest tick that prediction has reached. */
  tick = 0;
  readonly #options: PresenterOptions;
  readonly #tickMs: number;
  #record: MatchRecord | undefined;
  #hosting = false;
  #timeline = new Timeline();
  #prediction: Prediction | undefined;
  /** The state as last worked out, until something changes. */
  #shown: [unknown] | undefined;
  #smoother: Smoother | undefined;
  #drawnAt = 0;
  #sampledAt = -Infinity;
  #streaming = false;
  #rttMs = 0;

  constructor(options: PresenterOptions) {
    this.#options = options;
    this.#tickMs = tickMsOf(options.game);
    this.inputs = new InputSender(options);
  }

  /** The newest tick from the host, and the tick on screen, for lag compensation. */
  get seen(): { baseTick: number; shownTick: number } {
    const baseTick = (this.#options.game.lagCompensationMs && this.#record?.tick) || 0;
    const drawTime = this.#smoother?.drawTime ?? -1;
    if (baseTick && drawTime >= 0) return { baseTick, shownTick: drawTime / this.#tickMs };
    return { baseTick, shownTick: baseTick && this.#predicting ? this.tick : baseTick };
  }

  get #predicting(): boolean {
    const { predict, tick } = this.#options.game;
    return !this.#hosting && !!predict && !!tick && !!this.#record?.roster.started;
  }

  /** The time between two states that are drawn. */
  get #frameMs(): number {
    const { tick, sendRate } = this.#options.game;
    if (!tick) return UNTICKED_FRAME_MS;
    const everyTick = this.#hosting || this.#predicting || !sendRate;
    return this.#tickMs * (everyTick ? 1 : Math.ceil(1000 / sendRate / this.#tickMs - 1e-9));
  }

  /** Shows `record` from now on. With `restart`, its host's clock has nothing to do with the last one's. */
  show(record: MatchRecord, hosting: boolean, restart: boolean): void {
    this.#record = record;
    this.#hosting = hosting;
    if (restart) {
      this.#timeline = new Timeline();
      this.#smoother?.restart();
      this.tick = record.tick;
      this.inputs.restart();
    }
    this.onAdvance(false);
    this.#options.time.stepIn(0);
  }

  /** This peer has stopped hosting, so its actions are only predictions again. */
  onResign(): void {
    this.#hosting = false;
    // These date from before it took over.
    this.inputs.latch.clear();
  }

  /** The record has moved on by a frame or, on the host, a tick. */
  onAdvance(streaming: boolean): void {
    this.#prediction = this.#shown = undefined;
    this.#streaming = streaming;
    this.onHostTime();
    if (this.#options.time.now - this.#drawnAt > DRAW_IDLE_MS) this.#smoother = undefined;
    // Predicted ticks are sampled when they are asked for, since each frame replaces them.
    if (this.#smoother && !this.#predicting) this.getState();
  }

  /** The record's tick and time are fresh from the host. */
  onHostTime(): void {
    if (this.#record) this.#timeline.observe(this.#timeOf(this.#record), this.#options.time.now);
  }

  /** What is shown must be worked out again: the state has changed in place, or an action is to be predicted. */
  invalidate(): void {
    this.#shown = undefined;
  }

  /** On a client: runs prediction on, and samples input. Returns whether what is shown has changed. */
  step(host: Link | undefined): boolean {
    const { time, inputDelayTicks = 0, maxPredictionTicks = 1000 / this.#tickMs } = this.#options;
    const record = this.#record;
    if (!host || !record) return false;
    if (!this.#predicting) {
      if (this.inputs.busy && time.elapsed(this.#sampledAt, this.#tickMs)) {
        this.#sampledAt = time.awake;
        this.inputs.sample(host, 0, this.seen);
      }
      if (this.inputs.busy) time.stepIn(this.#sampledAt + this.#tickMs - time.awake);
      return false;
    }
    this.#rttMs = host.path.rttMs;
    const ahead = (this.#aheadTime(time.now) + EARLY_MS) / this.#tickMs;
    const target = Math.floor(Math.min(ahead, record.tick + maxPredictionTicks));
    const before = this.tick;
    if (Math.abs(target - this.tick) > MAX_DRIFT_TICKS) {
      this.tick = target - 1;
      this.#prediction = this.#shown = undefined;
      this.#smoother?.restart();
    }
    while (this.tick < target) this.inputs.sample(host, ++this.tick + inputDelayTicks, this.seen);
    time.stepIn((Math.floor(ahead) + 1 - ahead) * this.#tickMs + EARLY_MS);
    if (this.tick !== before) this.#shown = undefined;
    return this.tick !== before;
  }

  /** The state, with this player's predictions, through their view. */
  getState(): unknown {
    const confirmed = this.#record as MatchRecord;
    if (this.#shown) return this.#shown[0];
    const { outbox, player } = this.#options;
    const predicting = this.#predicting;
    const actions =
      this.#hosting || !outbox.unanswered ? [] : outbox.unapplied.filter((entry) => entry.predictedAt !== undefined);
    let record = confirmed;
    if (predicting || actions.length) {
      this.#prediction ??= new Prediction(this.#options, confirmed, player, this.inputs);
      record = this.#prediction.record;
      // The ticks that are on screen are sampled again, so that a correction to them can be blended in.
      const resample = (): void => {
        const onScreen = (record.tick + 1) * this.#tickMs > (this.#smoother?.drawTime ?? Infinity);
        if (onScreen && record.tick < this.tick) this.#sample(this.#view(record), record);
      };
      this.#prediction.advance(predicting ? this.tick : 0, actions, resample);
    }
    this.#shown = [this.#view(record)];
    this.#sample(this.#shown[0], record);
    return this.#shown[0];
  }

  /** The state with its numbers as they should be drawn now. */
  getRenderState(): unknown {
    const { game, time } = this.#options;
    if (!game.sync?.precision) return this.getState();
    this.#drawnAt = time.clock.now();
    if (!this.#smoother) this.#shown = undefined;
    this.#smoother ??= new Smoother(game);
    return this.#smoother.draw(this.getState(), this.#drawTime(this.#drawnAt), this.#drawnAt);
  }

  /** A peer that holds the whole state still shows its player only their view. */
  #view({ state, roster }: MatchRecord): unknown {
    const { game, player } = this.#options;
    if (!game.view || !roster.secrets) return state;
    return game.view(state, seatOf(roster, player)?.spectator ? null : player);
  }

  #sample(state: unknown, record: MatchRecord): void {
    if (!this.#smoother) return;
    const time = this.#timeOf(record);
    const moving = this.#streaming && !this.#predicting;
    this.#smoother.sample(state, time, moving, time - this.#frameMs);
  }

  /** Ticks are the steadier clock, where there are any. */
  #timeOf({ tick, now }: MatchRecord): number {
    return this.#options.game.tick ? tick * this.#tickMs : now;
  }

  /** The time that prediction should have reached, for inputs to arrive half a tick before they are needed. */
  #aheadTime(now: number): number {
    return this.#timeline.arrivalTime(now, this.#rttMs) + this.#tickMs * (0.5 - (this.#options.inputDelayTicks ?? 0));
  }

  #drawTime(now: number): number {
    return this.#predicting ? this.#aheadTime(now) - this.#tickMs : this.#timeline.drawTime(now, this.#frameMs);
  }
}
