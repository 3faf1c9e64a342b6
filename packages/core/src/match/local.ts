import { BatonError, toBatonError } from '../base/errors.ts';
import type { AnyGame } from '../game/define-game.ts';

/** Holds a game's `local` for one copy of the match, and keeps it in line with that copy's state. */
export class Local {
  /** Whether game code has asked for it since `prepare`. */
  used = false;
  readonly #hooks: AnyGame['local'];
  readonly #onError: ((error: BatonError) => void) | undefined;
  #held: [unknown] | undefined;
  #stale = false;

  constructor({ local }: AnyGame, onError?: (error: BatonError) => void) {
    this.#hooks = local;
    this.#onError = onError;
  }

  /** What `context.local` gives. */
  get value(): unknown {
    this.used = true;
    return this.#held?.[0];
  }

  /** Notes that the state is no longer one that came from it. */
  invalidate(): void {
    this.#stale = true;
  }

  /** Makes it fit `state`, before game code runs on that. Throws what `create` or `adopt` throws. */
  prepare(state: unknown): void {
    const hooks = this.#hooks;
    this.used = false;
    if (!hooks) return;
    if (this.#stale && this.#held) {
      let adopted = false;
      try {
        hooks.adopt?.(this.#held[0], state);
        adopted = !!hooks.adopt;
      } finally {
        if (!adopted) this.dispose();
      }
    }
    this.#stale = false;
    if (this.#held) return;
    const made = hooks.create(state);
    if (made instanceof Promise) {
      made.catch(() => {});
      throw new BatonError('invalid-game', 'local.create must be synchronous. Start the engine before the match.');
    }
    this.#held = [made];
  }

  /** After an action or a hook: one that was undone may have changed only this, and one that was kept only the state. */
  settle(kept: boolean): void {
    this.#stale ||= kept ? !this.used && !!this.#hooks?.adopt : this.used;
  }

  /** Frees it. The next `prepare` makes another. */
  dispose(): void {
    const held = this.#held;
    this.#held = undefined;
    try {
      if (held) this.#hooks?.dispose?.(held[0]);
    } catch (error) {
      this.#onError?.(toBatonError(error, 'game-failed'));
    }
  }
}
