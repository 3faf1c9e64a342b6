import type { AnyGame } from '../game/definition.ts';
import { OBJECT } from '../sync/kinds.ts';
import { compileRules } from '../sync/paths.ts';
import { Branch, EXCLUDED, type Places, QUATERNION } from './branch.ts';
import type { Timing } from './curve.ts';

/** A correction shrinks to about a third in this time. */
const BLEND_MS = 80;

/** Draws the numbers that have a precision between the states that hold them, and blends corrections in. */
export class Smoother implements Timing {
  newest = -Infinity;
  previous = -Infinity;
  drawTime = -Infinity;
  revisedAt: number | undefined;
  restarted = false;
  streaming = false;
  decay = 0;
  lifeMs = 0;
  readonly #root: Branch;
  readonly #spawnsDrawn: boolean;
  #drawnAt = 0;

  constructor({ sync, smoothing = {} }: AnyGame) {
    const { angles, degrees, quaternions, exclude } = smoothing;
    const shapes = [angles, degrees, quaternions, exclude].flatMap((paths = [], i) =>
      paths.map((path) => [path, [2 * Math.PI, 360, QUATERNION, EXCLUDED][i]]),
    );
    // The state is the one member of a holder, so that it may be of any kind.
    const tables = [sync?.precision, Object.fromEntries(shapes), smoothing.teleport];
    this.#root = new Branch(
      this,
      OBJECT,
      tables.map((table) => ({ child: () => compileRules(table) })) as never as Places,
    );
    this.#spawnsDrawn = smoothing.spawns === 'drawn';
  }

  /** Forgets the past, whose times no longer hold. What is on screen glides to whatever is sampled next. */
  restart(): void {
    this.restarted = true;
    this.newest = this.drawTime = this.revisedAt = -Infinity;
  }

  /**
   * Records the state at `time`, in place of all that was recorded from then on. What was last drawn does not jump.
   * `frameMs` is the usual time between two samples. A `predicted` one may be replaced, so its things come and go at once.
   * While `streaming`, another sample is due, and steady motion is carried on until it comes.
   */
  sample(state: unknown, time: number, frameMs: number, streaming = false, predicted = false): void {
    const { newest, drawTime } = this;
    if (time > newest) this.previous = Math.max(newest, this.streaming ? newest : time - frameMs);
    else if (time < newest) this.previous = time - frameMs;
    if (this.previous < drawTime) this.revisedAt = drawTime;
    this.lifeMs = this.#spawnsDrawn && time > newest && !predicted && !this.restarted ? frameMs : 0;
    this.newest = time;
    this.streaming = streaming;
    this.#root.sample({ state });
    this.restarted = false;
  }

  /** The state that was last sampled, as it should be drawn at `drawTime`. `now` is the local clock. */
  draw(drawTime: number, now: number): unknown {
    this.decay = Math.exp((this.#drawnAt - now) / BLEND_MS);
    this.drawTime = drawTime;
    if (this.revisedAt === -Infinity) this.revisedAt = drawTime;
    this.#root.draw();
    this.revisedAt = undefined;
    this.#drawnAt = now;
    return (this.#root.drawn as { state: unknown }).state;
  }
}
