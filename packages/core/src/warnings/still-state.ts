import { isObject } from '../base/collections.ts';
import type { Rules } from '../match/rules.ts';
import { ARRAY, itemsOf, MAP } from '../sync/kinds.ts';
import { generalize, spell, walk } from './walk.ts';

/** A smaller collection takes well under a millisecond to search. */
const MIN_ITEMS = 2000;
/** So many searches in a row have to find little. */
const SEARCHES = 300;
/** A change takes a few bytes, so with fewer than this for each item, under a twentieth of them changed. */
const MAX_BYTES_PER_ITEM = 0.1;

const tallies = /* @__PURE__ */ new WeakMap<Rules, { searches: number; mostBytes: number }>();

/** Is shown each delta of the whole state. Warns of a large collection that is searched often, and hardly changes. */
export function adviseTracking(rules: Rules, state: unknown, delta: Uint8Array | undefined): void {
  const tally = tallies.get(rules) ?? { searches: 0, mostBytes: 0 };
  tallies.set(rules, tally);
  if (++tally.searches > SEARCHES) return;
  tally.mostBytes = Math.max(tally.mostBytes, tally.searches > SEARCHES / 2 ? (delta?.length ?? 0) : 0);
  if (tally.searches < SEARCHES) return;
  const tracked = (rules.game.sync?.tracked ?? []).map((path) => path.split('.'));
  walk(state, (value, kind, path) => {
    const isTracked = (steps: string[]): boolean =>
      steps.length === path.length && steps.every((step, i) => step === '*' || step === `${path[i]}`);
    if ((kind > ARRAY && kind !== MAP) || tracked.some(isTracked)) return false;
    const items = itemsOf(value, kind);
    const count = kind === MAP ? items.length / 2 : items.length;
    if (count < MIN_ITEMS) return kind !== MAP;
    if (path.length && isObject(items.at(-1)) && tally.mostBytes < count * MAX_BYTES_PER_ITEM) {
      rules.warn?.(
        'untracked-state',
        `${spell(path)} has ${count} items, of which few change, and the host searches them all for every frame. ` +
          `Unless each tick goes through them all, add "${generalize(path)}" to sync.tracked.`,
        generalize(path),
      );
    }
    return false;
  });
}
