/**
 * A rate limit that allows bursts. It starts full.
 * @sealed
 */
export class TokenBucket {
  readonly #perMs: number;
  readonly #burst: number;
  #tokens: number;
  #filledAt: number | undefined;

  constructor(perSecond: number, burst: number) {
    this.#perMs = perSecond / 1000;
    this.#burst = this.#tokens = burst;
  }

  /** Spends `cost` tokens if there are that many. */
  take(now: number, cost = 1): boolean {
    const elapsed = now - (this.#filledAt ?? now);
    if (elapsed > 0) this.#tokens = Math.min(this.#burst, this.#tokens + elapsed * this.#perMs);
    this.#filledAt = now;
    if (this.#tokens < cost) return false;
    this.#tokens -= cost;
    return true;
  }

  /** @internal Spends tokens after the fact, into debt if need be. A negative cost refunds. */
  charge(cost: number): void {
    this.#tokens -= cost;
  }
}
