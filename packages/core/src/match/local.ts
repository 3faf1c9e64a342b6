import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { AnyGame } from '../game/definition.ts';

function refuseAsync(made: unknown): void {
  if (!(made instanceof Promise)) return;
  made.catch(() => {});
  throw new BatonError('invalid-game', 'local.create must be synchronous. Start the engine before the match.');
}

/**
 * Holds a game's `local` for one copy of the match, and keeps it in line with that copy's state.
 * @sealed
 */
export class Local {
  /** @internal Whether game code has asked for it since `prepare`. */
  used = false;
  readonly #game: AnyGame;
  readonly #onError: ((error: BatonError) => void) | undefined;
  /** The hooks that made the value, while there is one. */
  #hooks: AnyGame['local'];
  #value: unknown;
  #stale = false;

  constructor(game: AnyGame, onError?: (error: BatonError) => void) {
    this.#game = game;
    this.#onError = onError;
  }

  /** What `context.local` gives. */
  get value(): unknown {
    this.used = true;
    return this.#value;
  }

  /** Notes that the state is no longer one that came from it. */
  invalidate(): void {
    this.#stale = true;
  }

  /** Makes it fit `state`, before game code runs on that. Throws what `create` or `adopt` throws. */
  prepare(state: unknown): void {
    const hooks = this.#game.local;
    const stale = this.#stale;
    this.used = this.#stale = false;
    // The hooks differ once a development server has swapped the rules.
    if (hooks !== this.#hooks || (stale && !hooks?.adopt)) this.dispose();
    try {
      if (!this.#hooks) this.#value = hooks?.create(state);
      else if (stale) hooks?.adopt?.(this.#value, state);
    } catch (error) {
      this.dispose();
      throw error;
    }
    if (DEV) refuseAsync(this.#value);
    this.#hooks = hooks;
  }

  /** @internal After an action or a hook: one that was undone may have changed only this, and one kept only the state. */
  settle(kept: boolean): void {
    this.#stale ||= kept ? !this.used && !!this.#hooks?.adopt : this.used;
  }

  /** Frees it. The next `prepare` makes another. */
  dispose(): void {
    try {
      this.#hooks?.dispose?.(this.#value);
    } catch (error) {
      this.#onError?.(toBatonError(error, 'game-failed'));
    }
    this.#hooks = this.#value = undefined;
  }
}
