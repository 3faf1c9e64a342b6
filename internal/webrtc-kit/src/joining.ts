import type { BatonError } from '@batonkit/core';
import type { WebRtcSettings } from './config.ts';
import { iceFailed, roomUnresponsive, signallingFailed } from './errors.ts';

/** Under the runtime's 15 s without progress, so that the error that names the phase comes first. */
const PHASE_TIMEOUT_MS = 12_000;
/** After a failed attempt, the next may take this much longer than a first to be answered. */
const REDIAL_ALLOWANCE_MS = 2_000;
/** An offer and its answer each cross the server. */
const ANSWER_ROUND_TRIPS = 2;
/** A longer round trip is taken for a passing stall, and counts as this much. */
const MAX_ROUND_TRIP_MS = 4_000;
const MAX_ANSWER_MS = 2 * MAX_ROUND_TRIP_MS;

/** The steps of `connect`. An empty room skips `ice`. */
export type Phase = 'idle' | 'signalling' | 'discovery' | 'ice' | 'connected';

/**
 * Follows `connect` through its phases and decides its outcome. The hard part is to tell an empty room, where this
 * peer may start a match, from one whose peers are slow or out of reach, where it must not. A room is empty only if
 * signalling has carried this peer's question, an answer has had time to come back, and there is no sign of a peer.
 */
export class Joining {
  phase: Phase = 'idle';
  readonly timingsMs: Record<string, number> = {};
  /** What signalling last gave as its reason for refusing, for the error if it never relents. */
  refusal: string | undefined;
  readonly #settings: WebRtcSettings;
  #roundTripMs = 0;
  #startedAt = 0;
  /** Attempts that a peer has answered, and that have neither connected nor failed. */
  #answered = 0;
  #isOccupied = false;
  /** The room is not empty before this time: a peer that was heard from may be waiting for an attempt to time out. */
  #busyUntil = -Infinity;
  /** The last question to the room: when an answer could be back, and when it is taken that none will come. */
  #question: { answerableAt: number; expiresAt: number } | undefined;
  #settle: ((error?: BatonError) => void) | undefined;
  #listenTimer: ReturnType<typeof setTimeout> | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: WebRtcSettings) {
    this.#settings = settings;
  }

  /** Whether the outcome is still open. */
  get pending(): boolean {
    return !!this.#settle;
  }

  /** The time to the signalling server and back, as measured. Every wait for a peer grows with it. */
  get roundTripMs(): number {
    return this.#roundTripMs;
  }

  set roundTripMs(measuredMs: number) {
    this.#roundTripMs = Math.min(measuredMs, MAX_ROUND_TRIP_MS);
  }

  /** How long one attempt at a link may take. */
  get dialTimeoutMs(): number {
    return Math.min(this.#settings.dialTimeoutMs + ANSWER_ROUND_TRIPS * this.#roundTripMs, 2 ** 31 - 1);
  }

  /** Starts the clock. `onSettled` is called once: with an error, or with none when this peer is in the room. */
  start(onSettled: (error?: BatonError) => void): void {
    this.#startedAt = performance.now();
    this.#settle = (error) => {
      this.#settle = undefined;
      clearTimeout(this.#deadline);
      clearTimeout(this.#listenTimer);
      onSettled(error);
    };
    this.#enter('signalling');
  }

  /** Signalling has been reached. */
  signalled(): void {
    if (this.phase === 'signalling') this.#enter('discovery');
  }

  /** Signalling has carried a question to everyone who could be in the room. An answer takes `roundTrips` more. */
  asked(roundTrips: number, extraMs = 0): void {
    const { discoveryMs } = this.#settings;
    // With no `discoveryMs`, the app has said that the room is new.
    const answerableAt = performance.now() + (discoveryMs && Math.min(roundTrips * this.#roundTripMs, MAX_ANSWER_MS));
    this.#question = { answerableAt, expiresAt: answerableAt + discoveryMs + extraMs };
    this.#listen();
  }

  /** Something is under way that may yet bring an answer, so the listening starts again. */
  prolong(): void {
    const { discoveryMs } = this.#settings;
    if (!this.#question || !discoveryMs) return;
    const expiresAt = performance.now() + ANSWER_ROUND_TRIPS * this.#roundTripMs + discoveryMs;
    this.#question.expiresAt = Math.max(this.#question.expiresAt, expiresAt);
    this.#listen();
  }

  /** Whether the server says that someone is in the room. While it does, the room is not empty. */
  setOccupied(isOccupied: boolean): void {
    // Answers to a question from before the room was freed prove nothing.
    if (this.#isOccupied && !isOccupied) this.#question = undefined;
    this.#isOccupied = isOccupied && this.#settings.discoveryMs > 0;
    this.#listen();
  }

  /** Something has come from a peer. */
  heardFromPeer(): void {
    this.#busyUntil = performance.now() + this.dialTimeoutMs + REDIAL_ALLOWANCE_MS;
    this.#listen();
  }

  /** A peer has answered. Call the result once, when that attempt is over. */
  answered(): () => void {
    if (this.pending) this.#enter('ice');
    this.#answered++;
    this.heardFromPeer();
    return () => {
      this.#answered--;
      this.#listen();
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

  #listen(): void {
    clearTimeout(this.#listenTimer);
    if (!this.pending || !this.#question || this.#answered || this.#isOccupied) return;
    const emptyAt = Math.max(this.#question.expiresAt, this.#busyUntil + this.#settings.discoveryMs);
    this.#listenTimer = setTimeout(() => this.succeed(), Math.min(emptyAt - performance.now(), 2 ** 31 - 1));
  }

  #onDeadline(timeoutMs: number): void {
    const now = performance.now();
    if (this.phase === 'ice') this.fail(iceFailed(this.#settings));
    else if (this.#isOccupied || now < this.#busyUntil) this.fail(roomUnresponsive(this.#settings));
    else if (this.#question && now >= this.#question.answerableAt) this.succeed();
    else {
      const what = this.phase === 'signalling' ? 'no server answered' : 'the server was too slow to search the room';
      this.fail(signallingFailed(this.refusal ?? `${what} within ${timeoutMs} ms`));
    }
  }

  #enter(phase: Phase): void {
    this.phase = phase;
    if (phase in this.timingsMs) return;
    this.timingsMs[phase] = Math.round(performance.now() - this.#startedAt);
    const { connectTimeoutMs } = this.#settings;
    // An app's limit is for the whole join. Without one, each phase has its own time.
    if (!this.pending || (connectTimeoutMs && phase !== 'signalling')) return;
    const timeoutMs = connectTimeoutMs ?? PHASE_TIMEOUT_MS;
    clearTimeout(this.#deadline);
    this.#deadline = setTimeout(() => this.#onDeadline(timeoutMs), timeoutMs);
  }
}
