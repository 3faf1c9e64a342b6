/** How long an observation counts. */
const WINDOW_MS = 2000;
/** The most that jitter may add to the drawing delay, or to the lead of prediction. */
const MAX_MARGIN_MS = 250;
/** An offset this far out is jumped to. A nearer one is eased to, by running time a tenth faster or slower. */
const JUMP_MS = 400;
/** How long a new host may take to run the ticks that were missed. */
const RESUME_MS = 1000;
/** News from a new host that is later than this was sent before it caught up. */
const MAX_LAG_MS = 100;

/** An offset that follows its target without visible steps. */
class Eased {
  #value = Number.NaN;
  #at = -Infinity;

  follow(target: number, now: number): number {
    const limit = Math.max(0, now - this.#at) / 10;
    const gap = target - this.#value;
    this.#value = Math.abs(gap) < JUMP_MS ? this.#value + Math.max(-limit, Math.min(limit, gap)) : target;
    this.#at = Math.max(this.#at, now);
    return this.#value;
  }
}

/** Maps this peer's clock to the host's time, from when frames arrive. */
export class Timeline {
  /** Host time less local time at each arrival: high for a frame that came quickly, low for one that was held up. */
  readonly #arrivals: { at: number; offset: number }[] = [];
  readonly #behind = new Eased();
  readonly #ahead = new Eased();
  #sorted: number[] | undefined;
  #resumeBy = 0;

  /** Whether a new host has yet to catch up with this timeline. */
  get resuming(): boolean {
    return this.#resumeBy > 0;
  }

  /** Expects a new host to carry this timeline on. Until it has caught up, its news says nothing of the time. */
  resume(now: number): void {
    this.#resumeBy = Math.max(1, now + RESUME_MS);
  }

  /** Notes that news of `hostTime` arrived at `now`. */
  observe(hostTime: number, now: number): void {
    const arrivals = this.#arrivals;
    if (this.resuming) {
      if (now < this.#resumeBy && hostTime - now < this.#percentile(0.5) - MAX_LAG_MS) return;
      this.#resumeBy = arrivals.length = 0;
    }
    arrivals.push({ at: now, offset: hostTime - now });
    while (arrivals[0].at < now - WINDOW_MS) arrivals.shift();
    this.#sorted = undefined;
  }

  /** A host time far enough back that nine frames in ten have arrived. Drawing needs the next one too. */
  lateTime(now: number): number {
    const offset = Math.max(this.#percentile(0.1), this.#percentile(0.9) - MAX_MARGIN_MS);
    return now + this.#behind.follow(offset, now);
  }

  /** The host time by which an input sent now will have reached it, allowing for jitter. */
  arrivalTime(now: number, rttMs: number): number {
    const prompt = this.#percentile(0.9);
    const margin = Math.min((prompt - this.#percentile(0.5)) * 2, MAX_MARGIN_MS);
    return now + this.#ahead.follow(prompt + rttMs + margin, now);
  }

  /** The host's own time at `now`. */
  hostTime(now: number, rttMs: number): number {
    return now + this.#percentile(0.9) + rttMs / 2;
  }

  #percentile(share: number): number {
    this.#sorted ??= this.#arrivals.map(({ offset }) => offset).sort((a, b) => a - b);
    return this.#sorted[Math.floor(this.#sorted.length * share)] ?? 0;
  }
}
