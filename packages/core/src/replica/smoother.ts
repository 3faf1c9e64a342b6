import { isObject } from '../base/collections.ts';
import type { AnyGame } from '../game/define-game.ts';
import { compileRules, type Rules } from '../sync/paths.ts';
import { cloneValue } from '../sync/value.ts';

/** How far past the newest frame a moving number is carried on. */
const MAX_EXTRAPOLATION_MS = 100;
/** A correction shrinks to about a third in this time. */
const BLEND_MS = 80;

/** The recent past of one place in the state. */
interface Track {
  readonly rules: [precision: Rules<number>, angle: Rules<number>, teleport: Rules<number>];
  children?: Map<unknown, Track>;
  /** For a number: time and value, alternately, oldest first. */
  readonly samples: number[];
  /** What is left of past corrections, and is added to the value drawn. */
  error: number;
}

type Key = string | number;

/** Calls back for each child, with the name that follows it from frame to frame: array items move, so not their index. */
function eachChild(value: object, visit: (child: unknown, key: Key, identity: unknown) => void): void {
  if (Array.isArray(value)) {
    value.forEach((child, index) => {
      visit(child, index, isObject(child) ? (child.id ?? child) : `#${index}`);
    });
  } else if (value instanceof Map) for (const [key, child] of value) visit(child, key, key);
  else for (const [key, child] of Object.entries(value)) visit(child, key, key);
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
  readonly #root: Track;
  #extrapolate = false;
  #drawnAt = 0;

  constructor({ sync, smoothing }: AnyGame) {
    const angles = Object.fromEntries(smoothing?.angles?.map((path) => [path, 1]) ?? []);
    const rules = [sync?.precision, angles, smoothing?.teleport].map((table) => compileRules<number>(table));
    this.#root = { rules: rules as Track['rules'], samples: [], error: 0 };
  }

  /**
   * Records the state at `time`, replacing what was recorded for that time before. `drawTime` is the time on
   * screen, where nothing may jump. `stillUntil` is when it began to move, if it had been at rest.
   */
  sample(state: unknown, time: number, drawTime: number, moving: boolean, stillUntil: number): void {
    const record = (track: Track, value: number): void => {
      const { samples } = track;
      const shown = valueAt(track, drawTime, this.#extrapolate);
      const last = samples.length - 2;
      let i = last;
      while (samples[i] > time) i -= 2;
      if (samples[i] === time) samples[i + 1] = value;
      else if (i === last) {
        if (!this.#extrapolate && samples[last] < stillUntil - 1) samples.push(stillUntil, samples[last + 1]);
        samples.push(time, value);
      }
      track.error = distance(track, valueAt(track, drawTime, moving), shown + track.error) || 0;
      while (samples.length > 4 && (samples[2] <= drawTime || samples.length > 128)) samples.splice(0, 2);
    };
    const walk = (parent: Track, value: object): void => {
      const known = parent.children;
      const children = new Map<unknown, Track>();
      parent.children = children;
      eachChild(value, (child, key, identity) => {
        const smooth = typeof child === 'number' && parent.rules[0].child(key).value;
        if (!smooth && !(isObject(child) && !ArrayBuffer.isView(child))) return;
        const track = known?.get(identity) ?? {
          rules: parent.rules.map((rules) => rules.child(key)) as Track['rules'],
          samples: [],
          error: 0,
        };
        children.set(identity, track);
        if (smooth) record(track, child);
        else walk(track, child as object);
      });
    };
    if (isObject(state)) walk(this.#root, state);
    this.#extrapolate = moving;
  }

  /** A copy of `state` as it should be drawn at `drawTime`. `now` is the local clock. */
  draw(state: unknown, drawTime: number, now: number): unknown {
    const decay = Math.exp((this.#drawnAt - now) / BLEND_MS);
    this.#drawnAt = now;
    const walk = (parent: Track, value: object, copy: Map<Key, unknown> | Record<Key, unknown>): void =>
      eachChild(value, (child, key, identity) => {
        const track = parent.children?.get(identity);
        if (!track) return;
        if (isObject(child)) walk(track, child, (copy instanceof Map ? copy.get(key) : copy[key]) as typeof copy);
        else if (typeof child === 'number' && track.samples.length) {
          track.error = Math.abs(track.error) > 1e-6 ? track.error * decay : 0;
          const drawn = valueAt(track, drawTime, this.#extrapolate) + track.error;
          if (copy instanceof Map) copy.set(key, drawn);
          else copy[key] = drawn;
        }
      });
    const copy = cloneValue(state);
    if (isObject(state)) walk(this.#root, state, copy as Record<Key, unknown>);
    return copy;
  }
}
