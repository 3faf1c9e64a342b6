import type { Unsubscribe } from '@batonkit/core';
import { useLiveValue } from './use-live-value.ts';

interface StateSource<State> {
  getState(): State;
  onChange(handler: () => void): Unsubscribe;
  onStatus(handler: () => void): Unsubscribe;
}

const listen = (runtime: StateSource<unknown>, onChange: () => void) => [
  runtime.onChange(onChange),
  // The first state arrives with the change of status to `playing`.
  runtime.onStatus(onChange),
];

/**
 * The part of the state that `select` picks, or undefined until the runtime is ready.
 *
 * The component re-renders only when the contents of that part change, so `select` may build new arrays and objects.
 * The result is a copy that later frames leave alone, and its unchanged parts keep their identity.
 */
export function useGameState<State, Selection>(
  runtime: StateSource<State> | undefined,
  select: (state: State) => Selection,
): Selection | undefined {
  const read = (source: StateSource<State>) => {
    let state: State;
    try {
      state = source.getState();
    } catch {
      // It has not joined, or never did. The selector runs outside this block so that its own errors surface.
      return undefined;
    }
    return select(state);
  };
  return useLiveValue<StateSource<State>, Selection | undefined>(runtime, listen, read, undefined);
}
