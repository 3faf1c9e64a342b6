import type { BatonError } from '@batonkit/core';
import type { WebRtcSettings } from './config.ts';
import { iceFailed, signallingFailed } from './errors.ts';

/** After a failed attempt, the next may take this much longer than a first to be answered. */
const REDIAL_ALLOWANCE_MS = 2_000;

/** The steps of `connect`. An empty room skips `ice`. */
export type Phase = 'idle' | 'signalling' | 'discovery' | 'ice' | 'connected';

/**
 * Follows `connect` through its phases and decides its outcome. The hard part is to tell an empty room, where this
 * peer may start a match, from one whose peers it cannot reach, where it must not.
 */
export class Joining {
  phase: Phase = 'idle';
  readonly timingsMs: Record<string, number> = {};
  readonly #settings: WebRtcSettings;
  #startedAt = 0;
  /** Attempts that a peer has answered, and that have neither connected nor failed. */
  #answered = 0;
  #settle: ((error?: BatonError) => void) | undefined;
  #listenTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: WebRtcSettings) {
    this.#settings = settings;
  }

  /** Whether the outcome is still open. */
  get pending(): boolean {
    return !!this.#settle;
  }

  /** Starts the clock. `onSettled` is called once: with an error, or with none when this peer is in the room. */
  start(onSettled: (error?: BatonError) => void): void {
    this.#startedAt = performance.now();
    this.#enter('signalling');
    const deadline = setTimeout(() => this.#onDeadline(), this.#settings.connectTimeoutMs);
    this.#settle = (error) => {
      this.#settle = undefined;
      clearTimeout(deadline);
      clearTimeout(this.#listenTimer);
      onSettled(error);
    };
  }

  /** Signalling has been reached. */
  signalled(): void {
    if (this.phase === 'signalling') this.#enter('discovery');
  }

  /** Everyone who could be in the room has been asked. If no one answers in time, it is empty. */
  listen(extraMs = 0): void {
    clearTimeout(this.#listenTimer);
    if (!this.pending || this.#answered) return;
    this.#listenTimer = setTimeout(() => this.succeed(), this.#settings.discoveryMs + extraMs);
  }

  /** A peer has answered. Call the result once, when that attempt is over. */
  answered(): () => void {
    if (this.pending) this.#enter('ice');
    this.#answered++;
    clearTimeout(this.#listenTimer);
    return () => {
      this.#answered--;
      this.listen(REDIAL_ALLOWANCE_MS);
    };
  }

  /** This peer is in the room. It may come after a failure, since dialling goes on. */
  succeed(): void {
    this.#enter('connected');
    this.#settle?.();
  }

  /** Ends the join with an error, unless it is over already. */
  fail(error: BatonError): void {
    this.#settle?.(error);
  }

  #onDeadline(): void {
    const { connectTimeoutMs } = this.#settings;
    if (this.phase === 'signalling') this.fail(signallingFailed(`no server answered within ${connectTimeoutMs} ms`));
    else if (this.phase === 'ice') this.fail(iceFailed(this.#settings));
    else this.succeed();
  }

  #enter(phase: Phase): void {
    this.phase = phase;
    this.timingsMs[phase] ??= Math.round(performance.now() - this.#startedAt);
  }
}
