import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { Local } from '../match/local.ts';
import { type MatchRecord, seatOf } from '../match/record.ts';
import { tickMsOf } from '../match/rules.ts';
import { Views } from '../match/views.ts';
import { graft } from './graft.ts';
import { InputSender } from './input-sender.ts';
import type { Outbox } from './outbox.ts';
import { MAX_GAP_MS, Pacer, type PacerOptions } from './pacer.ts';
import { type GuessedEvent, Prediction, type Predictor } from './prediction.ts';
import { Smoother } from './smoother.ts';

/** Smoothing stops keeping history when nothing has been drawn for this long. */
const DRAW_IDLE_MS = 1000;
/** The time over which a game with no ticks moves to each new state. */
const UNTICKED_FRAME_MS = 100;
/** Bounds the work of a frame that comes after a pause in drawing. */
const MAX_RESAMPLED_TICKS = 8;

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
  readonly #views: Views;
  readonly #tickMs: number;
  #record: MatchRecord | undefined;
  /** Whether the record is this peer's own, and so needs no prediction. A new host predicts until it has caught up. */
  #hosting = false;
  #pacer: Pacer;
  #prediction: Prediction | undefined;
  /** The state as last worked out, until something changes. */
  #shown: [unknown] | undefined;
  /** Follows what `getState` gives, while something is being drawn. */
  #smoother: Smoother | undefined;
  /** Follows the host's frames, while only some paths are drawn from the prediction. */
  #past: Smoother | undefined;
  #drawnAt = 0;
  #sampledAt = -Infinity;
  #streaming = false;

  constructor(options: PresenterOptions) {
    const { game } = options;
    this.#options = options;
    this.#views = new Views(options);
    this.#tickMs = tickMsOf(game);
    this.#pacer = new Pacer(options);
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
    const drawTime = (this.#past ?? this.#smoother)?.drawTime ?? -1;
    return { baseTick, shownTick: baseTick && (drawTime < 0 ? this.tick || baseTick : drawTime / this.#tickMs) };
  }

  /** How much of the match the players have predicted since the host's last news, for a successor to make up. */
  get missedMs(): number {
    if (!this.#predicting) return 0;
    return Math.max(1, Math.min(this.#pacer.hostTime - this.#timeOf(this.#record as MatchRecord), MAX_GAP_MS));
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
    const { id, host } = record.roster;
    // A player who succeeds a host keeps to its clock, so prediction goes on as it was.
    const resumes = this.#predicting && id === this.#record?.roster.id && host !== 'server';
    this.#record = record;
    this.#hosting = hosting && !resumes;
    if (rejoined && resumes) this.#pacer.resume();
    else if (rejoined) {
      this.#restart();
      this.inputs.restart();
    }
    this.onAdvance(false);
    this.#options.time.stepIn(0);
  }

  /** This peer has stopped hosting, so its actions are only predictions again. */
  onResign(): void {
    this.#hosting = false;
  }

  /** The record has moved on by a frame or, on the host, a tick. */
  onAdvance(streaming: boolean): void {
    const record = this.#record as MatchRecord;
    this.#prediction = this.#shown = undefined;
    this.#streaming = streaming;
    this.onHostTime(this.#timeOf(record));
    if (this.#options.time.now - this.#drawnAt > DRAW_IDLE_MS) this.#smoother = this.#past = undefined;
    this.#samplePast();
    // Predicted ticks are sampled when they are asked for, since each frame replaces them.
    if (this.#smoother && !this.#predicting) this.getState();
  }

  /** This peer, as a new host, has run the missed ticks, and stops predicting. */
  onCaughtUp(): void {
    this.#hosting = true;
    this.#restart();
    this.onAdvance(false);
  }

  /** News has just come that the host has reached `hostTime`. */
  onHostTime(hostTime: number): void {
    // Until the first tick the host's clock stands still, and earlier news would make it seem ahead.
    if (!hostTime) this.#pacer = new Pacer(this.#options);
    this.#pacer.observe(hostTime);
  }

  /** What is shown must be worked out again: the state has changed in place, or an action is to be predicted. */
  invalidate(): void {
    this.#shown = undefined;
  }

  /** Lets go of every object that the app has been shown, since it has frozen some. */
  forget(): void {
    this.#prediction = this.#shown = undefined;
  }

  /** Samples input, and runs prediction on. `host` is unset if there is none, or on the host. Returns whether it ran. */
  step(host: Link | undefined): boolean {
    const { time } = this.#options;
    const { inputs } = this;
    const record = this.#record;
    const pacer = this.#pacer;
    // An input that overtook those which are being sent again to a new host would cancel them.
    const lossy = host?.path.port.transport.supportsUnreliable && !pacer.resumeBy;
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
    if (pacer.run(record, this.#streaming, inputs, (tick) => inputs.sample(tick, this.seen, lossy))) {
      this.#prediction = undefined;
      this.#smoother?.restart();
    }
    if (pacer.tick !== before) this.#shown = undefined;
    return pacer.tick !== before;
  }

  /** The state, with this player's predictions, through their view. */
  getState(): unknown {
    const confirmed = this.#record as MatchRecord;
    if (this.#shown) return this.#shown[0];
    const { outbox } = this.#options;
    const { tick } = this;
    const actions =
      this.#hosting || !outbox.unanswered ? [] : outbox.unapplied.filter((entry) => entry.predictedAt !== undefined);
    // Heartbeats move a resting match on, past a prediction that no one has asked for meanwhile.
    if ((this.#prediction?.record.tick as number) < confirmed.tick) this.#prediction = undefined;
    if (!tick && !actions.length) return this.#present(confirmed.state, confirmed);
    const prediction = this.#prediction ?? new Prediction(this.#predictor, confirmed);
    const { record } = prediction;
    this.#prediction = prediction;
    // The ticks that are on screen are sampled again, so that a correction to them can be blended in.
    const firstOnScreen = Math.max(
      (this.#smoother?.drawTime ?? Infinity) / this.#tickMs - 1,
      tick - MAX_RESAMPLED_TICKS,
    );
    prediction.advance(tick, actions, () => {
      if (record.tick > firstOnScreen && record.tick < tick) this.#present(prediction.state, record);
    });
    return this.#present(prediction.state, record);
  }

  /** The state with its numbers as they should be drawn now. */
  getRenderState(): unknown {
    const { game, time, player } = this.#options;
    const { sync, smoothing } = game;
    if (!sync?.precision && !smoothing) return this.getState();
    const now = time.clock.now();
    const predicting = this.#predicting;
    const predicted = predicting && smoothing?.predicted;
    this.#drawnAt = now;
    if (!this.#smoother) this.#shown = undefined;
    this.#smoother ??= new Smoother(game);
    this.getState();
    const pastTime = this.#pacer.lateTime(now) - this.#frameMs;
    const shown = this.#smoother.draw(predicting ? this.#pacer.predictedTime(now) - this.#tickMs : pastTime, now);
    if (!predicted) {
      this.#past = undefined;
      return shown;
    }
    if (!this.#past) {
      this.#past = new Smoother(game);
      this.#samplePast();
    }
    const past = this.#past.draw(pastTime, now);
    const pathsIn = (view: unknown): string[][] => predicted(view, player).map((path) => path.split('.'));
    // The past is asked too, or a thing that the prediction has removed would be drawn again where it was earlier.
    return graft(graft(past, shown, past, pathsIn(past)), shown, shown, pathsIn(shown));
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
    this.#pacer = new Pacer(this.#options);
    this.#smoother?.restart();
    this.#past?.restart();
    if (this.#hosting) this.close();
  }

  /** A peer that holds the whole state still shows its player only their view. */
  #view(state: unknown): unknown {
    const { player } = this.#options;
    const { roster, now } = this.#record as MatchRecord;
    if (!roster.secrets) return state;
    return this.#views.of({ state, now }, seatOf(roster, player)?.spectator ? null : player);
  }

  /** Makes the view of `state` what is shown, and what is smoothed towards. */
  #present(state: unknown, record: MatchRecord): unknown {
    const predicted = this.#predicting;
    const view = this.#view(state);
    this.#shown = [view];
    this.#smoother?.sample(
      view,
      this.#timeOf(record),
      predicted ? this.#tickMs : this.#frameMs,
      this.#streaming && !predicted,
      predicted,
    );
    return view;
  }

  /** Nothing is carried on past the newest frame here: the game has asked not to see the others guessed at. */
  #samplePast(): void {
    const record = this.#record as MatchRecord;
    this.#past?.sample(this.#view(record.state), this.#timeOf(record), this.#frameMs);
  }

  /** Ticks are the steadier clock, where there are any. */
  #timeOf({ tick, now }: MatchRecord): number {
    return this.#options.game.tick ? tick * this.#tickMs : now;
  }
}
