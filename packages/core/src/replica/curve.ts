/** How far past the newest frame a number in steady motion is carried on. */
const MAX_EXTRAPOLATION_MS = 100;
/** Three steps, and so four samples of time and value, tell a speed from a one-off change. */
const STEADY_LENGTH = 8;
/** Bounds the samples of a number that is not being drawn. */
const MAX_LENGTH = 128;

/** The times that all the tracks of one state share. */
export interface Timing {
  /** The time of the newest sample. */
  newest: number;
  /** The time up to which a value that changed in the newest sample had held still. */
  previous: number;
  /** Whether the newest sample has nothing to do with the times before it. */
  restarted: boolean;
  /** Whether another sample is due, so that motion may be carried on until it comes. */
  streaming: boolean;
  drawTime: number;
  /** Set if samples have changed what was last drawn: the time at which to measure the correction. */
  revisedAt: number | undefined;
  /** The share of each correction that is left since the last draw. */
  decay: number;
  /** How long a thing that comes or goes with the newest sample is drawn for at least. 0: it does so at once. */
  lifeMs: number;
}

/** The recent past of one number. It keeps a sample only when the number changes. */
export class Curve {
  /** The value last drawn. */
  drawn = Number.NaN;
  /** Time and value, alternately, oldest first. */
  readonly #samples: number[] = [];
  /** What is left of past corrections, and is added to the value drawn. */
  #error = 0;
  readonly #timing: Timing;
  readonly #turn: number;
  readonly #jump: number;

  /** `turn` is a whole turn, for an angle. A change larger than `jump` is not blended. */
  constructor(timing: Timing, turn: number, jump = Number.MAX_VALUE) {
    this.#timing = timing;
    this.#turn = turn;
    this.#jump = jump;
  }

  /** Records the value at the newest time, in place of any from then on. Returns whether anything changed. */
  sample(value: number): boolean {
    const { newest, previous, restarted, drawTime } = this.#timing;
    const samples = this.#samples;
    let end = restarted ? 0 : samples.length;
    if (end && samples[end - 1] === value && samples[end - 2] < newest) return false;
    while (end && samples[end - 2] >= newest) end -= 2;
    while (samples.length > end) samples.pop();
    if (end && samples[end - 1] === value) return true;
    if (end && samples[end - 2] < previous - 1) samples.push(previous, samples[end - 1]);
    samples.push(newest, value);
    // Old samples go several at a time, which is cheaper than one by one.
    if (samples.length > STEADY_LENGTH * 2 && (samples[STEADY_LENGTH] <= drawTime || samples.length > MAX_LENGTH)) {
      samples.splice(0, STEADY_LENGTH);
    }
    return true;
  }

  /** Works out `drawn`. Returns whether it will change again. */
  draw(): boolean {
    const { drawTime, revisedAt, decay, streaming, newest } = this.#timing;
    const exact = this.#valueAt(drawTime);
    const changedAt = this.#samples[this.#samples.length - 2];
    let error = revisedAt === undefined ? this.#error : this.#distance(this.#valueAt(revisedAt), this.drawn);
    error = Math.abs(error) > 1e-6 ? error * decay : 0;
    if (error && !this.#speed()) {
      // With no motion to ride on, a correction only closes the gap, and so never leaves the range of true values.
      const gap = this.#distance(exact, this.drawn);
      error = error * gap > 0 ? gap * Math.min(error / gap, 1) : 0;
    }
    this.#error = error;
    this.drawn = exact + error;
    return !!(error || drawTime < changedAt || (streaming && changedAt === newest));
  }

  /** How far it is from one value to another; NaN if that is a jump. */
  #distance(from: number, to: number): number {
    let delta = to - from;
    if (this.#turn) delta -= Math.round(delta / this.#turn) * this.#turn;
    return Math.abs(delta) <= this.#jump ? delta : Number.NaN;
  }

  /** The speed from the sample at `index` to the next. */
  #slope(index: number): number {
    const samples = this.#samples;
    return this.#distance(samples[index + 1], samples[index + 3]) / (samples[index + 2] - samples[index]);
  }

  /** The present speed, if the last three steps went the same way at a like pace. Otherwise 0. */
  #speed(): number {
    const { length } = this.#samples;
    if (length < STEADY_LENGTH || this.#samples[length - 2] !== this.#timing.newest) return 0;
    const speed = this.#slope(length - 4);
    for (let index = length - STEADY_LENGTH; index < length - 4; index += 2) {
      const ratio = this.#slope(index) / speed;
      if (!(ratio > 1 / 3 && ratio < 3)) return 0;
    }
    return speed;
  }

  #valueAt(time: number): number {
    const samples = this.#samples;
    let index = samples.length - 2;
    while (index && samples[index] > time) index -= 2;
    const held = samples[index + 1];
    const since = time - samples[index];
    if (since <= 0) return held;
    if (index < samples.length - 2) return held + (this.#slope(index) * since || 0);
    return this.#timing.streaming ? held + this.#speed() * Math.min(since, MAX_EXTRAPOLATION_MS) : held;
  }
}
