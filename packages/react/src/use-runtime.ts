import { BatonError, type GameRuntime, type RuntimeStatus } from '@batonkit/core';
import { type DependencyList, useEffect, useRef, useState } from 'react';
import { useStatus } from './use-status.ts';

type ManagedRuntime = Pick<GameRuntime<unknown>, 'ready' | 'getStatus' | 'onStatus' | 'onError' | 'leave' | 'destroy'>;

/** What `useRuntime` returns. */
export interface RuntimeHandle<Runtime> {
  /** Set once this peer has a seat and the state, so every method is safe to call. */
  readonly runtime: Runtime | undefined;
  readonly status: RuntimeStatus;
  /** The latest error. If the status is `closed`, this is why. */
  readonly error: BatonError | undefined;
}

type Outcome<Runtime> = Omit<RuntimeHandle<Runtime>, 'status'>;

const JOINING: Outcome<never> = { runtime: undefined, error: undefined };

/**
 * Joins a match for as long as the component is mounted, and leaves it on unmount or when `deps` change.
 *
 * `create` makes the transport and the runtime, and may be async, to load an adapter first. It runs once per
 * mount, under StrictMode too, and never on the server.
 */
export function useRuntime<Runtime extends ManagedRuntime>(
  create: () => Runtime | Promise<Runtime>,
  deps: DependencyList,
): RuntimeHandle<Runtime> {
  const [latest, setLatest] = useState<{ deps: DependencyList; outcome: Outcome<Runtime> }>();
  const previousLeave = useRef<Promise<void>>(undefined);

  useEffect(() => {
    const membership = join(create, previousLeave.current, (outcome) => setLatest({ deps, outcome }));
    return () => {
      previousLeave.current = membership.leave();
      setLatest(undefined);
    };
  }, deps);

  // The render that brings new deps comes before the effect, and must not see the match of the old ones.
  const isCurrent = latest?.deps.every((dep, index) => Object.is(dep, deps[index]));
  const { runtime, error } = latest && isCurrent ? latest.outcome : JOINING;
  const status = useStatus(runtime);
  return { runtime, status: error && !runtime ? 'closed' : status, error };
}

function join<Runtime extends ManagedRuntime>(
  create: () => Runtime | Promise<Runtime>,
  previousLeave: Promise<void> | undefined,
  report: (outcome: Outcome<Runtime>) => void,
): { leave(): Promise<void> } {
  let isWanted = true;
  let created: Runtime | undefined;

  async function start(): Promise<void> {
    // Waiting keeps two runtimes from holding one seat. It also lets StrictMode's trial unmount come first.
    await previousLeave;
    if (!isWanted) return;
    const runtime = await create();
    created = runtime;
    if (!isWanted) runtime.destroy();
    await runtime.ready;
    if (!isWanted) return;
    runtime.onError((error) => isWanted && report({ runtime, error }));
    report({ runtime, error: undefined });
  }

  start().catch((cause: unknown) => {
    if (isWanted) report({ runtime: undefined, error: explain(cause) });
  });

  return {
    async leave() {
      isWanted = false;
      await (created ? created.leave() : previousLeave);
    },
  };
}

function explain(cause: unknown): BatonError {
  if (cause instanceof BatonError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new BatonError('create-failed', `The function given to useRuntime threw: ${reason}`, { cause });
}
