import type { AnyGame } from '../game/define-game.ts';
import { OBJECT } from '../sync/kinds.ts';
import { compileRules } from '../sync/paths.ts';
import { Branch, EXCLUDED, type Places, QUATERNION } from './branch.ts';
import type { Timing } from './curve.ts';

/** A correction shrinks to about a third in this time. */
const BLEND_MS = 80;

/** How one sample relates to those around it. */
export interface SampleOptions {
  /** The usual time between two samples. */
  frameMs: number;
  /** Whether motion may be carried on past this sample, until the next comes. */
  streaming?: boolean;
  /** Whether it is a guess, which a later sample for the same time may replace. */
  predicted?: boolean;
  /** The only objects of the state that have changed since the last sample, if that is known. */
  touched?: ReadonlySet<unknown>;
}

/** Draws the numbers that have a precision between the states that hold them, and blends corrections in. */
export class Smoother {
  readonly #root: Branch;
  readonly #spawnsDrawn: boolean;
  readonly #timing: Timing = {
    newest: -Infinity,
    previous: -Infinity,
    restarted: false,
    streaming: false,
    drawTime: -Infinity,
    revisedAt: undefined,
    decay: 0,
    lifeMs: 0,
    touched: undefined,
  };
  #drawnAt = 0;

  constructor({ sync, smoothing = {} }: AnyGame) {
    const { angles, degrees, quaternions, exclude } = smoothing;
    const shapes = [angles, degrees, quaternions, exclude].flatMap((paths = [], i) =>
      paths.map((path) => [path, [2 * Math.PI, 360, QUATERNION, EXCLUDED][i]]),
    );
    // The state is the one member of a holder, so that it may be of any kind.
    const places = [sync?.precision, Object.fromEntries(shapes), smoothing.teleport].map((table) => {
      const rules = compileRules<number>(table);
      return { value: undefined, child: () => rules };
    });
    this.#root = new Branch(OBJECT, places as never as Places);
    this.#spawnsDrawn = smoothing.spawns === 'drawn';
  }

  /** The time last drawn. */
  get drawTime(): number {
    return this.#timing.drawTime;
  }

  /** Forgets the past, whose times no longer hold. What is on screen glides to whatever is sampled next. */
  restart(): void {
    const timing = this.#timing;
    timing.restarted = true;
    timing.newest = timing.drawTime = timing.revisedAt = -Infinity;
  }

  /** Records the state at `time`, in place of all that was recorded from then on. What was last drawn does not jump. */
  sample(state: unknown, time: number, { frameMs, streaming = false, predicted, touched }: SampleOptions): void {
    const timing = this.#timing;
    const { newest, restarted, drawTime } = timing;
    if (time > newest) timing.previous = Math.max(newest, timing.streaming ? newest : time - frameMs);
    else if (time < newest) timing.previous = time - frameMs;
    if (timing.previous < drawTime || streaming !== timing.streaming) timing.revisedAt = drawTime;
    timing.lifeMs = this.#spawnsDrawn && time > newest && !predicted && !restarted ? frameMs : 0;
    timing.touched = touched;
    timing.newest = time;
    timing.streaming = streaming;
    this.#root.sample({ state }, timing);
    timing.restarted = false;
  }

  /** The state that was last sampled, as it should be drawn at `drawTime`. `now` is the local clock. */
  draw(drawTime: number, now: number): unknown {
    const timing = this.#timing;
    timing.decay = Math.exp((this.#drawnAt - now) / BLEND_MS);
    timing.drawTime = drawTime;
    if (timing.revisedAt === -Infinity) timing.revisedAt = drawTime;
    const { state } = this.#root.draw(timing);
    timing.revisedAt = undefined;
    this.#drawnAt = now;
    return state;
  }
}
