// Runs in the browser. The calls to it are added to each rules module by transform.ts.
import { isGame, type Rules, swapRules } from './swap-rules.ts';

/** The part of Vite's `import.meta.hot` that is used here. */
export interface HotModule {
  /** Lasts from one run of the module to the next. */
  readonly data: {
    batonGames?: Map<string, Rules>;
    /** How often the module has begun to run, including the runs that threw. */
    batonRuns?: number;
    /** What it exported when it last ran to its end. */
    batonExports?: Exports;
  };
  on(event: 'vite:afterUpdate', handler: () => void): void;
  invalidate(reason: string): void;
}

type Exports = Record<string, unknown>;

/** Read by `useRuntime`, which learns that rules are swapped for it, and can tell a hot update from a real change. */
const activity = { updatedAt: -Infinity };
Object.assign(globalThis, { [Symbol.for('baton.hot')]: activity });

/**
 * Wraps a `defineGame` call. Each time the module runs, this returns the same object with the newest rules written
 * into it, so the runtimes that hold that object play by them.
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

/** Called before the first statement of a module that accepts its own updates. */
export function beginRun({ data }: HotModule): void {
  data.batonRuns = (data.batonRuns ?? 0) + 1;
}

/** Called after its last statement. Passes the update on to its importers if an export that they hold has changed. */
export function endRun(hot: HotModule, exports: Exports): void {
  const { batonRuns, batonExports: before } = hot.data;
  hot.data.batonExports = exports;
  if (!before) {
    // Every earlier run threw, so the modules that import this one never started.
    if (batonRuns !== 1) location.reload();
    return;
  }
  const changed = Object.keys(before).filter((name) => !isSameData(before[name], exports[name]));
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
