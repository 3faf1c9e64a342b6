/** A reading counts for one to two of these. */
const SPAN_MS = 1000;
/** A correction backwards of up to this much holds the clock still instead. */
const MAX_HOLD_MS = 500;

/** A client's estimate of the host's match time. The news that came quickest tells the most, so the highest wins. */
export class MatchClock {
  /** The round trip to the host, as last known. */
  rttMs = 0;
  /** The highest match time less local time, in the present span and in the one before. */
  #offset = -Infinity;
  #earlierOffset = -Infinity;
  #spanAt = -Infinity;
  #lastRead = 0;

  /** Forgets a clock that has nothing to do with the next. */
  reset(): void {
    this.#offset = this.#earlierOffset = -Infinity;
  }

  /** Notes that news of `matchTime` came at `now`. */
  observe(matchTime: number, now: number): void {
    if (now - this.#spanAt > SPAN_MS) {
      this.#spanAt = now;
      this.#earlierOffset = this.#offset;
      this.#offset = -Infinity;
    }
    this.#offset = Math.max(this.#offset, matchTime - now);
  }

  /** The match time at `now`, or 0 before any news. A host gives its `exact` time. */
  read(now: number, exact?: number): number {
    const time = Math.round(exact ?? now + Math.max(this.#offset, this.#earlierOffset) + this.rttMs / 2);
    if (time > this.#lastRead || time < this.#lastRead - MAX_HOLD_MS) this.#lastRead = Math.max(0, time);
    return this.#lastRead;
  }
}
