import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { Local } from '../match/local.ts';
import { tickMsOf } from '../match/match.ts';
import { type MatchRecord, seatOf } from '../match/record.ts';
import { InputSender } from './input-sender.ts';
import type { Outbox } from './outbox.ts';
import { MAX_GAP_MS, Pacer, type PacerOptions } from './pacer.ts';
import { Painter } from './painter.ts';
import { type GuessedEvent, Prediction, type Predictor } from './prediction.ts';
import { Smoother } from './smoother.ts';

/** Smoothing stops keeping history when nothing has been drawn for this long. */
const DRAW_IDLE_MS = 1000;
/** The time over which a game with no ticks moves to each new state. */
const UNTICKED_FRAME_MS = 100;

/** What a Presenter needs from the runtime. */
export interface PresenterOptions extends PacerOptions {
  readonly player: PlayerId;
  readonly outbox: Outbox;
}

/** What this player sees: the match through their view, with predictions played on it, smoothed for drawing. */
export class Presenter {
  readonly inputs: InputSender;
  readonly #options: PresenterOptions;
  readonly #predictor: Predictor;
  readonly #tickMs: number;
  #record: MatchRecord | undefined;
  /** Whether the record is this peer's own, and so needs no prediction. */
  #hosting = false;
  /** Whether this peer is a new host that still predicts, since it has yet to run the missed ticks. */
  #succeeding = false;
  #pacer: Pacer;
  #prediction: Prediction | undefined;
  /** The state as last worked out, until something changes. */
  #shown: [unknown] | undefined;
  #painter: Painter | undefined;
  #drawnAt = 0;
  #sampledAt = -Infinity;
  #streaming = false;

  constructor(options: PresenterOptions) {
    const { game } = options;
    this.#options = options;
    this.#tickMs = tickMsOf(game);
    this.#pacer = new Pacer(options, 0);
    this.inputs = new InputSender(options);
    this.#predictor = Object.assign(options, { inputs: this.inputs, locals: [new Local(game), new Local(game)] });
  }

  /** The newest tick that prediction has reached, or 0 if ticks are not predicted. */
  get tick(): number {
    return this.#predicting ? this.#pacer.tick : 0;
  }

  /** The newest tick from the host, and the tick on screen, for lag compensation. */
  get seen(): { baseTick: number; shownTick: number } {
    const baseTick = (this.#options.game.lagCompensationMs && this.#record?.tick) || 0;
    const drawTime = this.#painter?.drawTime ?? -1;
    if (baseTick && drawTime >= 0) return { baseTick, shownTick: drawTime / this.#tickMs };
    return { baseTick, shownTick: baseTick && (this.tick || baseTick) };
  }

  /** How much of the match the players have predicted since the host's last news, for a successor to make up. */
  get missedMs(): number {
    const record = this.#record as MatchRecord;
    if (!this.#predicting) return 0;
    const { timeline, rttMs } = this.#pacer;
    const missedMs = timeline.hostTime(this.#options.time.now, rttMs) - this.#timeOf(record);
    return Math.max(1, Math.min(missedMs, MAX_GAP_MS));
  }

  get #predicting(): boolean {
    const { predict, tick } = this.#options.game;
    const roster = this.#record?.roster;
    return !this.#hosting && !!predict && !!tick && !!roster?.started && !roster.ended;
  }

  /** The time between two of the host's states. */
  get #frameMs(): number {
    const { tick, sendRate } = this.#options.game;
    if (!tick) return UNTICKED_FRAME_MS;
    return this.#tickMs * (this.#hosting || !sendRate ? 1 : Math.ceil(1000 / sendRate / this.#tickMs - 1e-9));
  }

  /** Shows `record` from now on. With `rejoined`, it may come from another host than the last. */
  show(record: MatchRecord, hosting: boolean, rejoined: boolean): void {
    const { time } = this.#options;
    const gapMs = Math.abs(this.#pacer.tick - record.tick) * this.#tickMs;
    // A player who succeeds a host keeps to its clock, so prediction goes on as it was.
    const sameMatch = record.roster.id === this.#record?.roster.id;
    const resumes = this.#predicting && sameMatch && record.roster.host !== 'server' && gapMs <= MAX_GAP_MS * 2;
    this.#record = record;
    this.#hosting = hosting && !resumes;
    this.#succeeding = hosting && resumes;
    if (rejoined && resumes) this.#pacer.timeline.resume(time.now);
    else if (rejoined) {
      this.#restart();
      this.inputs.restart();
    }
    this.onAdvance(resumes && this.#streaming);
    time.stepIn(0);
  }

  /** This peer has stopped hosting, so its actions are only predictions again. */
  onResign(): void {
    this.#hosting = this.#succeeding = false;
    this.#pacer.tick = Math.max(this.#pacer.tick, this.#record?.tick ?? 0);
    this.#painter?.shown.restart();
  }

  /** The record has moved on by a frame or, on the host, a tick. A frame tells which objects it `touched`. */
  onAdvance(streaming: boolean, touched?: ReadonlySet<unknown>): void {
    const record = this.#record as MatchRecord;
    this.#prediction = this.#shown = undefined;
    this.#streaming = streaming;
    // The missed ticks run in one go, and only the last of them says what time it is.
    if (this.#succeeding) return;
    this.onHostTime(this.#timeOf(record));
    if (this.#options.time.now - this.#drawnAt > DRAW_IDLE_MS) this.#painter = undefined;
    if (this.#painter?.past) this.#samplePast(this.#painter.past, touched);
    // Predicted ticks are sampled when they are asked for, since each frame replaces them.
    if (this.#painter && !this.#predicting) this.getState(touched);
  }

  /** This peer, as a new host, has run the missed ticks, and stops predicting. */
  onCaughtUp(): void {
    this.#succeeding = false;
    this.#hosting = true;
    this.#restart();
    this.onAdvance(false);
  }

  /** News has just come that the host has reached `hostTime`. */
  onHostTime(hostTime: number): void {
    // Until the first tick the host's clock stands still, and earlier news would make it seem ahead.
    if (!hostTime) this.#pacer = new Pacer(this.#options, 0);
    this.#pacer.timeline.observe(hostTime, this.#options.time.now);
  }

  /** What is shown must be worked out again: the state has changed in place, or an action is to be predicted. */
  invalidate(): void {
    this.#shown = undefined;
  }

  /** Samples input, and runs prediction on. `host` is unset if there is none, or on the host. Returns whether it ran. */
  step(host: Link | undefined): boolean {
    const { time } = this.#options;
    const { inputs } = this;
    const record = this.#record;
    const pacer = this.#pacer;
    // An input that overtook those which are being sent again to a new host would cancel them.
    const lossy = host?.path.port.transport.supportsUnreliable && !pacer.timeline.resuming;
    if (this.#hosting) while (inputs.busy) inputs.sample(0, this.seen);
    if (!record || !this.#predicting) {
      if (host && inputs.busy && time.elapsed(this.#sampledAt, this.#tickMs)) {
        this.#sampledAt = time.awake;
        inputs.sample(0, this.seen, lossy);
      }
      if (host && inputs.busy) time.stepIn(this.#sampledAt + this.#tickMs - time.awake);
      return false;
    }
    if (!host && record.roster.host === 'server') return false;
    const before = pacer.tick;
    pacer.rttMs = host?.path.rttMs || pacer.rttMs;
    pacer.runInput(
      (tick) => inputs.sample(tick, this.seen, lossy),
      () => inputs.restart(),
    );
    if (pacer.runPrediction(record, this.#streaming)) {
      this.#prediction = undefined;
      this.#painter?.shown.restart();
    }
    if (pacer.tick !== before) this.#shown = undefined;
    return pacer.tick !== before;
  }

  /** The state, with this player's predictions, through their view. */
  getState(touched?: ReadonlySet<unknown>): unknown {
    const confirmed = this.#record as MatchRecord;
    if (this.#shown) return this.#shown[0];
    const { outbox } = this.#options;
    const { tick } = this;
    const actions =
      this.#hosting || !outbox.unanswered ? [] : outbox.unapplied.filter((entry) => entry.predictedAt !== undefined);
    let record = confirmed;
    let { state } = confirmed;
    // Heartbeats move a resting match on, past a prediction that no one has asked for meanwhile.
    if (this.#prediction && tick && this.#prediction.record.tick < confirmed.tick) this.#prediction = undefined;
    if (tick || actions.length) {
      const prediction = this.#prediction ?? new Prediction(this.#predictor, confirmed);
      this.#prediction = prediction;
      record = prediction.record;
      // The ticks that are on screen are sampled again, so that a correction to them can be blended in.
      prediction.advance(tick, actions, () => {
        const isOnScreen = (record.tick + 1) * this.#tickMs > (this.#painter?.shown.drawTime ?? Infinity);
        if (isOnScreen && record.tick < tick && record.tick > tick - 4)
          this.#sample(this.#view(prediction.state), record);
      });
      state = prediction.state;
    }
    this.#shown = [this.#view(state)];
    this.#sample(this.#shown[0], record, record === confirmed ? touched : undefined);
    return this.#shown[0];
  }

  /** The state with its numbers as they should be drawn now. */
  getRenderState(): unknown {
    const { game, time } = this.#options;
    if (!game.sync?.precision && !game.smoothing) return this.getState();
    const now = time.clock.now();
    this.#drawnAt = now;
    if (!this.#painter) this.#shown = undefined;
    this.#painter ??= new Painter(this.#options);
    const painter = this.#painter;
    if (!this.#predicting || !game.smoothing?.predicted) painter.past = undefined;
    else if (!painter.past) {
      painter.past = new Smoother(game);
      this.#samplePast(painter.past);
    }
    this.getState();
    const pastTime = this.#pacer.timeline.lateTime(now) - this.#frameMs;
    return painter.draw(this.#predicting ? this.#pacer.predictedTime(now) - this.#tickMs : pastTime, pastTime, now);
  }

  /** Calls `handler` for each event that has been predicted since the last call, or on the host, is not yet published. */
  guessEvents(handler: (event: GuessedEvent, guess: object) => void): void {
    const record = this.#record;
    if (!record) return;
    if (!this.#hosting) this.getState();
    const guess = this.#prediction;
    const events = this.#hosting ? record.roster.events : (guess?.takeEvents() ?? []);
    for (const event of events) if (event.frame > record.frame) handler(event, guess ?? record);
  }

  /** Frees what predictions hold. None is made after this. */
  close(): void {
    this.#hosting = true;
    for (const local of this.#predictor.locals) local.dispose();
  }

  /** Starts on a clock that has nothing to do with the last one. */
  #restart(): void {
    this.#pacer = new Pacer(this.#options, (this.#record as MatchRecord).tick);
    this.#painter?.shown.restart();
    this.#painter?.past?.restart();
    if (this.#hosting) this.close();
  }

  /** A peer that holds the whole state still shows its player only their view. */
  #view(state: unknown): unknown {
    const { game, player } = this.#options;
    const { roster } = this.#record as MatchRecord;
    if (!game.view || !roster.secrets) return state;
    return game.view(state, seatOf(roster, player)?.spectator ? null : player);
  }

  #sample(state: unknown, record: MatchRecord, touched?: ReadonlySet<unknown>): void {
    const predicted = this.#predicting;
    const frameMs = predicted ? this.#tickMs : this.#frameMs;
    const streaming = this.#streaming && !predicted;
    this.#painter?.shown.sample(state, this.#timeOf(record), { frameMs, streaming, predicted, touched });
  }

  /** Nothing is carried on past the newest frame here: the game has asked not to see the others guessed at. */
  #samplePast(past: Smoother, touched?: ReadonlySet<unknown>): void {
    const record = this.#record as MatchRecord;
    past.sample(this.#view(record.state), this.#timeOf(record), { frameMs: this.#frameMs, touched });
  }

  /** Ticks are the steadier clock, where there are any. */
  #timeOf({ tick, now }: MatchRecord): number {
    return this.#options.game.tick ? tick * this.#tickMs : now;
  }
}
