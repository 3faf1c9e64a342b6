import { isObject } from '../base/collections.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import { itemsOf, kindOf, MAP } from '../sync/kinds.ts';

/** An app may also freeze what it was lent some time ago. */
const RECHECK_MS = 1000;

/** Notes that the app has been given `value`, as the state (0) or as the state for drawing (1), and returns it. */
export type Lend = <T>(value: T, which?: 0 | 1) => T;

/**
 * Lends the live state to an app. Redux and immer freeze what they are given, so before the runtime next works on the
 * state, this looks for frozen parts and calls `thaw`, which must carry on with other objects. Looking takes only a
 * sliver of the time: a large state that has been left alone so far is looked through less often.
 */
export function watchLoans(time: Scheduler, thaw: () => void): Lend {
  const budget = new TokenBucket(50_000, 100_000);
  /** A frozen object that was met before is one of the game's own constants, or has been dealt with. */
  const met = new WeakSet<object>();
  const lent: unknown[] = [];
  let dueAt = Infinity;
  let found = false;

  /** Returns how many values it looked at. */
  function search(value: unknown, ancestors: unknown[]): number {
    let count = 1;
    if (!isObject(value)) return count;
    const kind = kindOf(value);
    if (!Object.isExtensible(value) && !met.has(value)) found = !!met.add(value);
    else if (kind <= MAP && !ancestors.includes(value)) {
      ancestors.push(value);
      for (const item of itemsOf(value, kind)) count += search(item, ancestors);
      ancestors.pop();
    }
    return count;
  }

  time.onEnter = () => {
    if (time.now < dueAt || !budget.take(time.now)) return;
    dueAt = time.now + RECHECK_MS;
    found = false;
    const count = search(lent, []);
    if (found) thaw();
    else budget.charge(count);
  };
  return (value, which = 0) => {
    lent[which] = value;
    dueAt = -Infinity;
    return value;
  };
}
