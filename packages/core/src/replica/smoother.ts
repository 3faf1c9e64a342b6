import { isObject } from '../base/collections.ts';
import type { AnyGame } from '../game/define-game.ts';
import { compileRules, type Rules } from '../sync/paths.ts';

/** How far past the newest frame a moving number is carried on. */
const MAX_EXTRAPOLATION_MS = 100;
/** A correction shrinks to about a third in this time. */
const BLEND_MS = 80;

/** The recent past of one place in the state. */
interface Track {
  readonly rules: [precision: Rules<number>, angle: Rules<number>, teleport: Rules<number>];
  /** By the name that follows a child from frame to frame. Array items move, so that is not their index. */
  children: Map<unknown, Track> | undefined;
  /** For a number: time and value, alternately, oldest first. */
  readonly samples: number[];
  /** What is left of past corrections, and is added to the value drawn. */
  error: number;
  /** The value last drawn. */
  drawn: number;
  /** Where its parent held it in the newest sample, and which sample that was. */
  key: Key;
  seenIn: number;
}

type Key = string | number;
type Fields = Record<Key, unknown>;

function createTrack(rules: Rules<number>[]): Track {
  return {
    rules: rules as Track['rules'],
    children: undefined,
    samples: [],
    error: 0,
    drawn: Number.NaN,
    key: '',
    seenIn: 0,
  };
}

/** Whether a value can hold numbers that are smoothed. */
function isContainer(value: unknown): value is Fields {
  return isObject(value) && !(ArrayBuffer.isView(value) || value instanceof Set || value instanceof Date);
}

/** How far it is from one value to another; NaN if that is a jump. */
function distance({ rules }: Track, from: number, to: number): number {
  let delta = to - from;
  if (rules[1].value) delta -= Math.round(delta / (2 * Math.PI)) * 2 * Math.PI;
  return Math.abs(delta) <= (rules[2].value ?? Number.MAX_VALUE) ? delta : Number.NaN;
}

function valueAt(track: Track, time: number, extrapolate: boolean): number {
  const { samples } = track;
  let i = samples.length - 2;
  while (i > 0 && samples[i] > time) i -= 2;
  const held = samples[i + 1];
  if (time <= samples[i]) return held;
  if (i === samples.length - 2) {
    if (!extrapolate || !i) return held;
    time = Math.min(time, samples[i] + MAX_EXTRAPOLATION_MS);
    i -= 2;
  }
  const delta = distance(track, samples[i + 1], samples[i + 3]);
  return delta ? samples[i + 1] + (delta * (time - samples[i])) / (samples[i + 2] - samples[i]) : held;
}

/** Draws the numbers that have a precision between the frames that hold them, and blends corrections in. */
export class Smoother {
  /** The time last drawn. */
  drawTime = -Infinity;
  readonly #root: Track;
  #extrapolate = false;
  #drawnAt = 0;
  #sampleCount = 0;
  /** The last sample from before time was set afresh, until the next draw. */
  #restartedAfter = -1;

  constructor({ sync, smoothing }: AnyGame) {
    const angles = Object.fromEntries(smoothing?.angles?.map((path) => [path, 1]) ?? []);
    this.#root = createTrack([sync?.precision, angles, smoothing?.teleport].map(compileRules<number>));
  }

  /** Forgets the past, whose times no longer hold. What is on screen glides to whatever is sampled next. */
  restart(): void {
    this.#restartedAfter = this.#sampleCount;
    this.drawTime = -Infinity;
  }

  /**
   * Records the state at `time`, replacing what was recorded for that time before. What was last drawn
   * does not jump. `stillUntil` is when a number began to move, if it had been at rest.
   */
  sample(state: unknown, time: number, moving: boolean, stillUntil: number): void {
    const { drawTime } = this;
    const sampleCount = ++this.#sampleCount;
    const record = (track: Track, value: number): void => {
      const { samples } = track;
      const last = samples.length - 2;
      const affectsScreen = last >= 0 && (time <= samples[last] || drawTime > samples[last]);
      const shown = affectsScreen ? valueAt(track, drawTime, this.#extrapolate) + track.error : 0;
      let i = last;
      while (i >= 0 && samples[i] > time) i -= 2;
      if (i >= 0 && samples[i] === time) samples[i + 1] = value;
      else if (i === last) {
        if (!this.#extrapolate && samples[last] < stillUntil - 1) samples.push(stillUntil, samples[last + 1]);
        samples.push(time, value);
      }
      if (affectsScreen) track.error = distance(track, valueAt(track, drawTime, moving), shown) || 0;
      while (samples.length > 4 && (samples[2] <= drawTime || samples.length > 128)) {
        samples.shift();
        samples.shift();
      }
    };
    const visit = (parent: Track, child: unknown, key: Key, identity: unknown): void => {
      if (typeof child !== 'number' && !isContainer(child)) return;
      let track = parent.children?.get(identity);
      if (!track) {
        if (typeof child === 'number' && !parent.rules[0].child(key).value) return;
        track = createTrack(parent.rules.map((rules) => rules.child(key)));
        parent.children ??= new Map();
        parent.children.set(identity, track);
      }
      if (track.seenIn <= this.#restartedAfter) track.samples.length = 0;
      track.key = key;
      track.seenIn = sampleCount;
      if (typeof child === 'number') record(track, child);
      else walk(track, child);
    };
    const walk = (track: Track, value: Fields): void => {
      if (value instanceof Map) for (const [key, child] of value) visit(track, child, key, key);
      else if (!Array.isArray(value)) for (const key in value) visit(track, value[key], key, key);
      else value.forEach((child, i) => void visit(track, child, i, isObject(child) ? (child.id ?? child) : `#${i}`));
      track.children?.forEach(({ seenIn }, identity, children) => {
        if (seenIn < sampleCount) children.delete(identity);
      });
    };
    if (isContainer(state)) walk(this.#root, state);
    this.#extrapolate = moving;
  }

  /** `state`, which was the last to be sampled, as it should be drawn at `drawTime`. `now` is the local clock. */
  draw(state: unknown, drawTime: number, now: number): unknown {
    const decay = Math.exp((this.#drawnAt - now) / BLEND_MS);
    const restarted = this.#restartedAfter >= 0;
    this.#restartedAfter = -1;
    this.#drawnAt = now;
    this.drawTime = drawTime;
    const draw = (track: Track, value: unknown): unknown => {
      if (typeof value === 'number' && track.samples.length) {
        const exact = valueAt(track, drawTime, this.#extrapolate);
        if (restarted) track.error = distance(track, exact, track.drawn) || 0;
        track.error = Math.abs(track.error) > 1e-6 ? track.error * decay : 0;
        track.drawn = exact + track.error;
        return track.drawn;
      }
      if (!track.children || !isContainer(value)) return value;
      if (value instanceof Map) {
        const copy = new Map(value);
        for (const child of track.children.values()) copy.set(child.key, draw(child, value.get(child.key)));
        return copy;
      }
      const copy = (Array.isArray(value) ? [...value] : { ...value }) as Fields;
      for (const child of track.children.values()) copy[child.key] = draw(child, value[child.key]);
      return copy;
    };
    return draw(this.#root, state);
  }
}
