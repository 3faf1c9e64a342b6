import type { PlayerId } from '../game/context.ts';
import type { AnyGame } from '../game/define-game.ts';
import { graft } from './graft.ts';
import { Smoother } from './smoother.ts';

interface Viewer {
  readonly game: AnyGame;
  readonly player: PlayerId;
}

/** Makes the state for drawing: what the player is shown, smoothed, and with `smoothing.predicted`, part of the past. */
export class Painter {
  /** Follows what `getState` gives. */
  readonly shown: Smoother;
  /** Follows the host's frames, while only some paths are to be drawn from the prediction. */
  past: Smoother | undefined;
  readonly #viewer: Viewer;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.shown = new Smoother(viewer.game);
  }

  /** The time at which the other players were last drawn. */
  get drawTime(): number {
    return (this.past ?? this.shown).drawTime;
  }

  /** The state with what is shown at `shownTime`, and the rest at `pastTime`. `now` is the local clock. */
  draw(shownTime: number, pastTime: number, now: number): unknown {
    const shown = this.shown.draw(shownTime, now);
    if (!this.past) return shown;
    const { game, player } = this.#viewer;
    const overlay = (base: unknown, named: unknown): unknown => {
      const paths = game.smoothing?.predicted?.(named, player) ?? [];
      return graft(
        base,
        shown,
        named,
        paths.map((path) => path.split('.')),
      );
    };
    // The past is asked too, or a thing that the prediction has removed would be drawn again where it was earlier.
    const past = this.past.draw(pastTime, now);
    return overlay(overlay(past, past), shown);
  }
}
