import { EARLY_MS, type Scheduler } from '../base/scheduler.ts';
import type { Match } from '../match/match.ts';
import { type Rules, tickMsOf } from '../match/rules.ts';
import { SAFE, STREAMING, WANTS_ACK } from '../protocol/frames.ts';
import { Pulse } from '../protocol/messages.ts';
import type { Confirmations } from './confirmations.ts';
import type { Delivery } from './delivery.ts';
import type { Feeds } from './feeds.ts';
import type { Follower } from './follower.ts';

/** A change waits this long for the next tick's frame; frames at an even pace compress and smooth better. */
const MAX_WAIT_FOR_TICK_MS = 50;
/** Checksums come a second apart, or further when the state has more values than this each millisecond. */
const CHECKED_VALUES_PER_MS = 4;

/** Decides when the match's changes become a frame, and writes the heartbeats that go between frames. */
export class Publisher {
  /** Whether game code has run since the last look at the state. */
  touched = false;
  /** Whether someone is waiting for an heir to acknowledge the next frame. */
  wantsAck = false;
  /** Whether the followers are to wake this host, since its own timers are slow. */
  throttled = false;
  /** The tick and time of the last look at the state, whether or not that made a frame. */
  readonly #checked: { tick: number; now: number };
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
    this.#checked = { tick: match.record.tick, now: match.record.now };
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
    this.#checked.tick = match.record.tick;
    this.#checked.now = match.record.now;
    this.touched = this.wantsAck = match.rosterChanged = false;
    this.#flushAt = Infinity;
    if (!regular) this.#costMs = this.#time.clock.now() - this.#time.now;
    return !!state;
  }

  /** Sends a heartbeat. `phaseMs` is how far the next tick is along. With `confirms`, it tells what is now safe. */
  pulse(follower: Follower, phaseMs: number, inputSeq: number, confirms?: boolean): void {
    const { link, feed, nonce } = follower;
    const time = this.#time;
    const { safe, settled } = this.#confirmations;
    const { record, rules } = this.#match;
    // While a long message is on its way, its chunks are the heartbeat. A confirmation waits in line behind them.
    if (!link || (!confirms && (link.chunks.queuedBytes || link.backlog > rules.limits.maxQueuedBytes))) return;
    const { frame } = record;
    // A tick that no frame holds yet must not be announced: clients would take its changes for none.
    const { tick, now } = this.behind ? this.#checked : record;
    const check = feed && time.elapsed(follower.checkedAt, Math.max(1000, feed.state.size / CHECKED_VALUES_PER_MS));
    if (check) follower.checkedAt = time.awake;
    if (follower.awaitsSafe <= safe) follower.awaitsSafe = 0;
    follower.toldSafe = safe;
    follower.sentAt = follower.pulsedAt = time.awake;
    link.send(
      Pulse.encode({
        nonce: follower.request ? 0 : nonce,
        frame,
        tick,
        aheadMs: (record.tick - tick) * this.#tickMs + phaseMs,
        now,
        safeLag: frame - safe,
        settledLag: frame - settled,
        inputSeq,
        throttled: this.throttled,
        checksum: check ? feed.checksum + 1 : 0,
      }),
    );
  }
}
