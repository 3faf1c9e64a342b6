/**
 * How long to wait before a retry, counting `attempt` from 0. The ceiling doubles from `firstMs` up to `maxMs`, and
 * the wait falls anywhere in its upper half, so that peers who were cut off together do not all return together.
 */
export function backoffMs(attempt: number, firstMs = 200, maxMs = 5000): number {
  return (Math.min(maxMs, firstMs * 2 ** attempt) * (1 + Math.random())) / 2;
}
