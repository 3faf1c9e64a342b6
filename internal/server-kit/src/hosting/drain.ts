import { BatonError } from '@batonkit/core';

/** How a server drains. */
export interface DrainOptions {
  /** How long to wait for the matches to end. `Infinity` will do. Default 300,000. */
  timeoutMs?: number;
}

const DEFAULT_TIMEOUT_MS = 300_000;
const LOOK_MS = 100;

/** Resolves once `isDone` or the time is up. Throws `invalid-argument` at once, before anything has begun. */
export function waitForMatches(
  isDone: () => boolean,
  { timeoutMs = DEFAULT_TIMEOUT_MS }: DrainOptions = {},
): Promise<void> {
  if (!(Number(timeoutMs) >= 0)) throw new BatonError('invalid-argument', '"timeoutMs" must be a number, at least 0.');
  const deadline = performance.now() + Number(timeoutMs);
  return new Promise((resolve) => {
    const look = (): void => {
      if (isDone() || performance.now() >= deadline) resolve();
      else setTimeout(look, Math.min(LOOK_MS, deadline - performance.now()));
    };
    look();
  });
}

/** What a drain or a close rejects with if `count` matches could not be stored. */
export function unstoredError(count: number, cause?: unknown): BatonError {
  const message = `${count} of the matches could not be stored, and will resume from their last checkpoints.`;
  return new BatonError('store-failed', message, cause === undefined ? undefined : { cause });
}
