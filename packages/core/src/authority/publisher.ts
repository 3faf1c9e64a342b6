import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';
import { type Match, type Rules, tickMsOf } from '../match/match.ts';
import { SAFE, STREAMING, WANTS_ACK } from '../protocol/frames.ts';
import type { Confirmations } from './confirmations.ts';
import type { Delivery } from './delivery.ts';
import type { Feeds } from './feeds.ts';

/** A change waits this long for the next tick's frame; frames at an even pace compress and smooth better. */
const MAX_WAIT_FOR_TICK_MS = 50;

/** Decides when the match's changes become a frame. */
export class Publisher {
  /** Whether game code has run since the last look at the state. */
  touched = false;
  /** Whether someone is waiting for an heir to acknowledge the next frame. */
  wantsAck = false;
  /** The tick and time of the last look at the state, whether or not that made a frame. */
  readonly checked: { tick: number; now: number };
  readonly #time: Scheduler;
  readonly #match: Match;
  readonly #feeds: Feeds;
  readonly #delivery: Delivery;
  readonly #confirmations: Confirmations;
  readonly #tickMs: number;
  readonly #ticksPerFrame: number;
  /** Ticks until the next regular frame. */
  #ticksLeft = 1;
  #streaming = false;
  #flushAt = Infinity;
  #costMs = 0;

  constructor(
    { game }: Rules,
    time: Scheduler,
    match: Match,
    feeds: Feeds,
    delivery: Delivery,
    confirmations: Confirmations,
  ) {
    this.checked = { tick: match.record.tick, now: match.record.now };
    this.#time = time;
    this.#match = match;
    this.#feeds = feeds;
    this.#delivery = delivery;
    this.#confirmations = confirmations;
    this.#tickMs = tickMsOf(game);
    this.#ticksPerFrame = Math.max(1, 1000 / this.#tickMs / (game.sendRate ?? Infinity));
  }

  /** Whether the match has changes that no frame holds yet. */
  get behind(): boolean {
    return this.touched || this.#match.rosterChanged;
  }

  /** Whether it is time to publish. */
  get due(): boolean {
    const time = this.#time;
    if (this.#ticksLeft <= 0 || this.#flushAt <= time.now + EARLY_MS / 2) return true;
    time.stepIn(this.#flushAt - time.now);
    return false;
  }

  /** Notes that a tick has run. */
  onTick(): void {
    this.touched = true;
    this.#ticksLeft--;
  }

  /** Asks for a frame soon. Changes that come together share one, the more so when frames are costly. */
  request(nextTickAt: number | undefined, atOnce: boolean): void {
    const time = this.#time;
    const nextFrameAt = (nextTickAt ?? Infinity) + (Math.ceil(this.#ticksLeft) - 1) * this.#tickMs;
    if (nextFrameAt - time.now <= MAX_WAIT_FOR_TICK_MS) return;
    this.#flushAt = Math.min(this.#flushAt, time.now + (atOnce ? 0 : Math.min(1 + this.#costMs, MAX_WAIT_FOR_TICK_MS)));
    time.stepIn(this.#flushAt - time.now);
  }

  /** Publishes a frame if anything has changed. Returns whether the state did. */
  publish(): boolean {
    const match = this.#match;
    const confirmations = this.#confirmations;
    const regular = this.#ticksLeft <= 0;
    while (this.#ticksLeft <= 0) this.#ticksLeft += this.#ticksPerFrame;
    const state = this.touched ? this.#feeds.encodeState() : undefined;
    // One empty frame ends a stream: it tells clients that things have stopped, and repairs a lost last packet.
    if (state || match.rosterChanged || (regular && this.#streaming)) {
      const moving = regular && !!state;
      this.#streaming = regular ? moving : this.#streaming;
      const wantsAck = this.wantsAck || confirmations.voting;
      const flags =
        (confirmations.immediate ? SAFE : 0) | (wantsAck ? WANTS_ACK : 0) | (this.#streaming ? STREAMING : 0);
      match.record.frame++;
      this.#feeds.append(flags, state, this.#delivery.acked);
      this.#delivery.sendFrame(moving);
    }
    this.checked.tick = match.record.tick;
    this.checked.now = match.record.now;
    this.touched = this.wantsAck = match.rosterChanged = false;
    this.#flushAt = Infinity;
    if (!regular) this.#costMs = this.#time.clock.now() - this.#time.now;
    return !!state;
  }
}
