import { createStore, type Unsubscribe } from '@batonkit/core';
import { useMemo, useSyncExternalStore } from 'react';

/**
 * Follows a value that `source` changes in place, and re-renders only when its contents differ.
 * `listen` must be the same function on every render; `read` need not be.
 * Without a source, on the server and while hydrating, the value is `fallback`.
 */
export function useLiveValue<Source, Value>(
  source: Source | undefined,
  listen: (source: Source, onChange: () => void) => Unsubscribe[],
  read: (source: Source) => Value,
  fallback: Value,
): Value {
  const store = useMemo(() => follow<Source, Value>(source, listen), [source, listen]);
  return useSyncExternalStore(
    store.subscribe,
    () => (source === undefined ? fallback : store.get(source, read)),
    () => fallback,
  );
}

/** A store that is read only when React asks, so that a selector's errors surface in a render. */
function follow<Source, Value>(
  source: Source | undefined,
  listen: (source: Source, onChange: () => void) => Unsubscribe[],
) {
  let value: Value;
  /** The reader that made `value`, or undefined once the source may have changed. */
  let readBy: unknown;
  let reading: Value;
  const snapshots = createStore({ getState: () => reading, onChange: () => () => {} });

  return {
    subscribe(notify: () => void): Unsubscribe {
      // The source may have changed between the render and this subscription.
      readBy = undefined;
      const onChange = () => {
        readBy = undefined;
        notify();
      };
      const subscriptions = source === undefined ? [] : listen(source, onChange);
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe();
      };
    },
    get(current: Source, read: (source: Source) => Value): Value {
      if (readBy !== read) {
        reading = read(current);
        value = snapshots.get();
        readBy = read;
      }
      return value;
    },
  };
}
