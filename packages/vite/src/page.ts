// Runs in the browser. The calls to it are added to each rules module by transform.ts.
import { isGame, type Rules, swapRules } from './swap-rules.ts';

/** The part of Vite's `import.meta.hot` that is used here. */
export interface HotModule {
  readonly data: { batonGames?: Map<string, Rules> };
  on(event: 'vite:afterUpdate', handler: () => void): void;
  invalidate(reason: string): void;
}

type Exports = Record<string, unknown>;

/** Read by `useRuntime`, which learns that rules are swapped for it, and can tell a hot update from a real change. */
const activity = { updatedAt: -Infinity };
Object.assign(globalThis, { [Symbol.for('baton.hot')]: activity });

/**
 * Stands between a game's definition and its name. Each time the module runs, the name gets the same object with the
 * newest rules in it, so the runtimes that hold that object play by them.
 */
export function keepGame(hot: HotModule, name: string, defined: unknown): unknown {
  if (!isGame(defined)) return defined;
  hot.on('vite:afterUpdate', () => {
    activity.updatedAt = performance.now();
  });
  hot.data.batonGames ??= new Map();
  const running = hot.data.batonGames.get(name);
  if (!running) {
    const game = { ...defined };
    hot.data.batonGames.set(name, game);
    return game;
  }
  const hasNewSetup = String(running.setup) !== String(defined.setup);
  const fixed = swapRules(running, defined);
  if (fixed.length > 0) {
    console.info(`[baton] Reloading, because ${fixed.join(', ')} cannot change in a running match.`);
    location.reload();
  } else if (hasNewSetup) {
    console.info('[baton] setup has changed, but this match keeps its state. Open a new room to start from it.');
  }
  return running;
}

/** Passes an update on to the module's importers, unless all that they hold of it is still right. */
export function acceptUpdate(hot: HotModule, before: Exports, after: Exports | undefined): void {
  // The new module failed to load, which Vite reports.
  if (!after) return;
  const changed = Object.keys(before).filter((name) => !isSameData(before[name], after[name]));
  if (changed.length > 0) hot.invalidate(`the page may be using its export ${changed.join(', ')}`);
}

/** A function never equals its successor: it may read a constant that has changed. */
function isSameData(before: unknown, after: unknown, depth = 0): boolean {
  if (Object.is(before, after)) return true;
  if (!isPlain(before) || !isPlain(after) || depth > 16) return false;
  const keys = Object.keys(before);
  return `${keys}` === `${Object.keys(after)}` && keys.every((key) => isSameData(before[key], after[key], depth + 1));
}

function isPlain(value: unknown): value is Exports {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype);
}
