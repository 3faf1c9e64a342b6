import type { BatonError, RuntimeStatus } from '@batonkit/core';
import { type DependencyList, useEffect, useMemo, useRef, useState } from 'react';
import { isSameDeps, type ManagedRuntime, Membership, type Outcome } from './membership.ts';
import { useStatus } from './use-status.ts';

/** What `useRuntime` returns. */
export interface RuntimeHandle<Runtime> {
  /** Set once this peer has a seat and the state, so every method is safe to call. */
  readonly runtime: Runtime | undefined;
  readonly status: RuntimeStatus;
  /** The latest error. If the status is `closed`, this is why. */
  readonly error: BatonError | undefined;
}

const JOINING: Outcome<never> = { runtime: undefined, error: undefined };

/**
 * Joins a match for as long as the component is mounted, and leaves it on unmount or when `deps` change.
 *
 * `create` makes the transport and the runtime, and may be async, to load an adapter first. It runs once per
 * mount, under StrictMode too, and never on the server. Fast Refresh keeps the runtime and its seat.
 * With `keepSeat`, it ends with `destroy()` instead of `leave()`, so the player can come back with their resume token.
 */
export function useRuntime<Runtime extends ManagedRuntime>(
  create: () => Runtime | Promise<Runtime>,
  deps: DependencyList,
  { keepSeat = false }: { keepSeat?: boolean } = {},
): RuntimeHandle<Runtime> {
  const [latest, setLatest] = useState<{ deps: DependencyList; outcome: Outcome<Runtime> }>();
  const membership = useRef<Membership<Runtime>>(undefined);
  // Under StrictMode, Fast Refresh does not run effects again. It does discard memos, so this makes the effect run.
  const refreshToken = useMemo(() => ({}), []);

  useEffect(() => {
    membership.current = Membership.obtain(membership.current, create, deps);
    const release = membership.current.hold((outcome) => setLatest({ deps, outcome }));
    return () => {
      release();
      setLatest(undefined);
    };
  }, [refreshToken, ...deps]);
  useEffect(() => {
    if (membership.current) membership.current.keepSeat = keepSeat;
  });

  // The render that brings new deps comes before the effect, and must not see the match of the old ones.
  const { runtime, error } = latest && isSameDeps(latest.deps, deps) ? latest.outcome : JOINING;
  const status = useStatus(runtime);
  return { runtime, status: error && !runtime ? 'closed' : status, error };
}
