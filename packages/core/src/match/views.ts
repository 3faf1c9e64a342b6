import { isSameList } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import { cloneValue, encodeValue } from '../sync/value.ts';
import { warnOfEmptyView, warnOfWritingView } from '../warnings/results.ts';
import { catchPromise } from './game-code.ts';
import type { MatchRecord } from './record.ts';
import type { Rules } from './rules.ts';

/**
 * Calls a game's `view` so that it cannot change the state. It is given a copy, for as long as copies take only a
 * sliver of the time, and always once it has been seen to write. So a large state that changes often gets spot checks.
 */
export class Views {
  readonly #rules: Rules;
  /** Bytes of state copied, by match time. */
  readonly #budget = new TokenBucket(100_000, 500_000);
  #writes = false;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** What `viewer` may know of the record's state: all of it, in a game with no `view`. Throws what `view` throws. */
  of({ state, now }: Pick<MatchRecord, 'state' | 'now'>, viewer: PlayerId | null): unknown {
    const { game, limits } = this.#rules;
    if (!game.view) return state;
    const given = this.#writes || this.#budget.take(now) ? cloneValue(state) : state;
    try {
      const view = game.view(given, viewer);
      catchPromise(view);
      if (view === undefined && DEV) warnOfEmptyView(this.#rules);
      return view;
    } finally {
      if (given !== state && !this.#writes) {
        const [before, after] = [state, given].map((value) => {
          try {
            return encodeValue(value, { maxBytes: Infinity, maxDepth: limits.maxDepth }, '');
          } catch {
            // The host reports what cannot travel when it next makes a frame.
            return [];
          }
        });
        this.#writes = !isSameList(before, after);
        this.#budget.charge(before.length);
        if (this.#writes && DEV) warnOfWritingView(this.#rules);
      }
    }
  }
}
