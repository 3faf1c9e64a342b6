import { countDefinedGames } from '@batonkit/core/internal';

/** What @batonkit/vite notes on a page whose rules it swaps. */
interface HotActivity {
  /** When a module was last replaced, by `performance.now()`. */
  readonly updatedAt: number;
}

/** Fast Refresh renders a moment after the modules have been replaced. */
const REFRESH_WINDOW_MS = 1000;

function hotActivity(): HotActivity | undefined {
  return (globalThis as Record<symbol, HotActivity | undefined>)[Symbol.for('baton.hot')];
}

/** Whether a file has just been saved, so that a render or an unmount now is Fast Refresh's doing. */
export function isHotUpdate(): boolean {
  return performance.now() - (hotActivity()?.updatedAt ?? -Infinity) < REFRESH_WINDOW_MS;
}

/** Rises when a module of rules runs again and nothing swaps them in, which leaves the runtimes with old ones. */
export function countUnswappedGames(): number {
  return hotActivity() ? 0 : countDefinedGames();
}
