/** No host is suspected sooner than this after two round trips, which a lost packet's repair can take. */
const MIN_SILENCE_MS = 400;
/** A silence this many times the longest recent gap between frames is no longer the line's usual behaviour. */
const GAPS_TO_SUSPECT = 4;
/** What is left of the longest gap after each frame: it halves in about twelve seconds at 30 frames a second. */
const GAP_DECAY = 0.998;
/** Two clocks may drift apart by this much of the time that passes. */
const MAX_DRIFT = 0.02;

/** What the arrival times of one host's frames say: how late they come, and how long a silence is too long. */
export class FrameTiming {
  /** How much longer the newest frame took than the quickest one did. */
  delayMs = 0;
  /** Match time less local time, for the frame that came quickest. */
  #bestOffset = -Infinity;
  #longestGapMs: number;
  #arrivedAt = 0;
  #streaming = false;

  /** `frameMs` is the time between two frames of a world in motion. */
  constructor(frameMs: number) {
    this.#longestGapMs = frameMs;
  }

  /** Notes a frame of `matchTime`. `streaming` says that another is due after it. */
  observe(matchTime: number, now: number, streaming: boolean): void {
    const gapMs = now - this.#arrivedAt;
    if (this.#streaming) this.#longestGapMs = Math.max(gapMs, this.#longestGapMs * GAP_DECAY);
    this.#bestOffset = Math.max(matchTime - now, this.#bestOffset - gapMs * MAX_DRIFT);
    this.delayMs = this.#bestOffset - (matchTime - now);
    this.#arrivedAt = now;
    this.#streaming = streaming;
  }

  /** The silence after which the host is probably gone. Only a stream of frames makes a short one mean anything. */
  suspectMs(roundTripMs: number): number {
    return this.#streaming
      ? Math.max(MIN_SILENCE_MS + roundTripMs * 2, this.#longestGapMs * GAPS_TO_SUSPECT)
      : Infinity;
  }
}
