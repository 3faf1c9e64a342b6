import type { BatonError } from '../base/errors.ts';
import type { Unsubscribe } from '../base/handlers.ts';
import { createCopier } from './stable-copy.ts';

/** Snapshots of a match. It meets Svelte's store contract, and its functions work apart from it. */
export interface Store<T> {
  /** The snapshot as of now: the same one for as long as its contents are the same. Undefined before `ready`. */
  get(): T;
  /** Calls `listener` at once, and then with each snapshot that differs from the last. */
  subscribe(listener: (value: T) => void): Unsubscribe;
}

/**
 * Turns a runtime's state, which changes in place, into snapshots that never change and that share what did not:
 * what Svelte, Vue, Redux and React expect. Each frame costs a pass over what `select` returns, so select little.
 */
export function createStore<View, T = View>(
  runtime: { getState(): View; onChange(handler: () => void): Unsubscribe },
  select: (view: View) => T = (view) => view as never,
): Store<T> {
  const copy = createCopier();
  /** Listens to the runtime once for all, and only while there are any. */
  const listeners = new Set<{ listener(value: T): void; told: T }>();
  let stop: Unsubscribe | undefined;

  function get(): T {
    let view: View;
    try {
      view = runtime.getState();
    } catch (error) {
      if ((error as BatonError | undefined)?.code === 'not-ready') return undefined as T;
      throw error;
    }
    return copy(select(view));
  }

  function tell(): void {
    const value = get();
    const failures: unknown[] = [];
    for (const entry of listeners) {
      if (Object.is(entry.told, value)) continue;
      entry.told = value;
      try {
        entry.listener(value);
      } catch (error) {
        failures.push(error);
      }
    }
    // The runtime reports it, as `listener-failed`.
    if (failures.length) throw failures[0];
  }

  return {
    get,
    subscribe(listener) {
      const entry = { listener, told: get() };
      const unsubscribe = (): void => {
        if (listeners.delete(entry) && !listeners.size) stop?.();
      };
      // Listening comes first, since the listener may change the state.
      if (listeners.add(entry).size === 1) stop = runtime.onChange(tell);
      try {
        listener(entry.told);
      } catch (error) {
        unsubscribe();
        throw error;
      }
      return unsubscribe;
    },
  };
}
