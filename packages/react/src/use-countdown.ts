import type { GameRuntime } from '@batonkit/core';
import { useEffect, useState } from 'react';

type TimeSource = Pick<GameRuntime<unknown>, 'getMatchTime'>;

/** The match time is looked at this often, since an estimate of it can be corrected at any moment. */
const MAX_WAIT_MS = 250;

function stepsLeft(runtime: TimeSource, endsAt: number, stepMs: number): number {
  return Math.max(0, Math.ceil((endsAt - runtime.getMatchTime()) / stepMs));
}

/**
 * The seconds until `endsAt`, a match time such as `context.now + 30_000`: rounded up to `stepMs`, and never below 0.
 * It re-renders only when that number changes. With no runtime or no deadline it is undefined.
 */
export function useCountdown(
  runtime: TimeSource | undefined,
  endsAt: number | null | undefined,
  stepMs = 1000,
): number | undefined {
  const step = Math.max(stepMs || 1, 1);
  const deadline = endsAt ?? undefined;
  const steps = runtime && deadline !== undefined ? stepsLeft(runtime, deadline, step) : undefined;
  const [, render] = useState({});
  useEffect(() => {
    if (!runtime || deadline === undefined || !Number.isFinite(deadline)) return;
    let timer: ReturnType<typeof setTimeout>;
    const look = (): void => {
      if (stepsLeft(runtime, deadline, step) !== steps) render({});
      const leftMs = deadline - runtime.getMatchTime();
      timer = setTimeout(look, leftMs > 0 ? Math.min(MAX_WAIT_MS, leftMs % step || step) : MAX_WAIT_MS);
    };
    look();
    return () => clearTimeout(timer);
  }, [runtime, deadline, step, steps]);
  return steps === undefined ? steps : (steps * step) / 1000;
}
