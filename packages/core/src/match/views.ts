import { DEV } from '../base/dev.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import { DATE, itemsOf, keysOf, kindOf, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import { cloneValue } from '../sync/value.ts';
import { warnOfEmptyView, warnOfWritingView } from '../warnings/results.ts';
import { catchPromise } from './game-code.ts';
import type { MatchRecord } from './record.ts';
import type { Rules } from './rules.ts';

/** How many values were compared, or Infinity if `copy` differs from `value`. */
function compare(copy: unknown, value: unknown): number {
  const kind = kindOf(copy);
  if (kind !== kindOf(value)) return Infinity;
  if (kind === DATE) return compare(+(copy as Date), +(value as Date));
  if (kind > MAP && kind !== TYPED_ARRAY) return Object.is(copy, value) ? 1 : Infinity;
  const [left, right] = [copy, value].map((side) => (kind > MAP ? (side as unknown[]) : itemsOf(side, kind)));
  let count = left.length === right.length ? compare(`${keysOf(copy, kind)}`, `${keysOf(value, kind)}`) : Infinity;
  for (let i = 0; i < left.length && count < Infinity; i++) count += compare(left[i], right[i]);
  return count;
}

/**
 * Calls a game's `view` so that it cannot change the state. It is given a copy, for as long as copies take only a
 * sliver of the time, and always once it has been seen to write. So a large state that changes often gets spot checks.
 */
export class Views {
  readonly #rules: Rules;
  /** Values copied, by match time. */
  readonly #budget = new TokenBucket(25_000, 100_000);
  #writes = false;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** What `viewer` may know of the record's state: all of it, in a game with no `view`. Throws what `view` throws. */
  of({ state, now }: Pick<MatchRecord, 'state' | 'now'>, viewer: PlayerId | null): unknown {
    const { game } = this.#rules;
    if (!game.view) return state;
    const given = this.#writes || this.#budget.take(now) ? cloneValue(state) : state;
    try {
      const view = game.view(given, viewer);
      catchPromise(view);
      if (view === undefined && DEV) warnOfEmptyView(this.#rules);
      return view;
    } finally {
      if (given !== state && !this.#writes) {
        const count = compare(given, state);
        this.#writes = count === Infinity;
        this.#budget.charge(count);
        if (this.#writes && DEV) warnOfWritingView(this.#rules);
      }
    }
  }
}
