import type { Limits } from '../base/limits.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import type { Feed } from './feed.ts';

/** One long frame or one stall makes a slow lap or a skip. This many in a row mean that the line is too narrow. */
const SLOW_LAPS = 3;
/** One that reads on for this long after a skip is keeping up. Lost packets cause skips too, but further apart. */
const SKIP_MEMORY_MS = 4000;
/** Answers that a seat may hold once its player has stopped acknowledging frames. */
const MAX_STALE_ANSWERS = 16;

/** What the host keeps for each seat but its own. None of it is replicated. Times are `awake` times. */
export class Follower {
  readonly player: PlayerId;
  /** Set while the seat's runtime is attached. */
  link: Link | undefined;
  /** The chain that it has been welcomed to. */
  feed: Feed | undefined;
  /** Where it asked to carry on from, until it is welcomed. */
  request: { chain: number; frame: number } | undefined;
  /** The Attach last served. */
  nonce = 0;
  /** Too far behind to be sent frames. It asks again once it has read what it was sent. */
  skipping = false;
  /** How many times in a row it has lately had to skip. */
  skips = 0;
  /** The newest frame that it has acknowledged. */
  acked = 0;
  /** The newest frame of the whole state that it has acknowledged: what it would take over from. */
  holds = 0;
  /** The newest frame that it would still have after a crash, or if it stores nothing, that it has at all. */
  kept = 0;
  /** The newest epoch that it has accepted. */
  epoch = 0;
  /** Whether it has said that it suspects this host, and has not taken that back. */
  suspectsHost = false;
  /** The quickest that it has acknowledged a frame since it was last brought up to date. */
  promptestMs = Infinity;
  /** The frame of its last welcome, and when its frames last started to flow. */
  welcomedIn = 0;
  welcomedAt = 0;
  /** The frame that holds its newest answer, until it has been told that this frame is safe. */
  awaitsSafe = 0;
  /** The newest frame that it has been told is safe. */
  toldSafe = 0;
  heardAt: number;
  sentAt = -Infinity;
  pulsedAt = -Infinity;
  checkedAt: number;
  /** When it may next be sent a snapshot. */
  snapshotAt = -Infinity;
  lossPercent = 0;
  visible = true;
  /** Actions and events. A well-behaved client limits itself first, so this only slows one that does not. */
  readonly commands: TokenBucket;
  /** Inputs, repeats and requests for repair. */
  readonly messages: TokenBucket;
  /** When its present lap began. A lap lasts until it acknowledges the frame that was then the newest. */
  #lapSince: number;
  #lapFrame = 0;
  #slowLaps = 0;
  #skippedAt = -Infinity;
  #fewAnswersAt = -Infinity;

  constructor(player: PlayerId, awake: number, { actionsPerSecond, actionBurst }: Limits) {
    this.player = player;
    this.heardAt = this.checkedAt = this.#lapSince = awake;
    this.commands = new TokenBucket(actionsPerSecond, actionBurst);
    this.messages = new TokenBucket(actionsPerSecond * 2 + 500, actionBurst * 2 + 500);
  }

  /** The newest frame that it has, or that is on its way in a snapshot. */
  get position(): number {
    return Math.max(this.acked, this.welcomedIn);
  }

  /** Whether it counts towards this host's side. */
  get backs(): boolean {
    return !!this.link && !this.suspectsHost;
  }

  /** Whether it has lately had to skip frames again and again. */
  get starved(): boolean {
    return this.skips >= SLOW_LAPS;
  }

  /** Stops its frames until it has read those that are on their way. */
  skip(time: Scheduler): void {
    this.skipping = true;
    this.#skippedAt = time.awake;
    if (++this.skips >= SLOW_LAPS) this.#slowLaps = SLOW_LAPS;
  }

  /** Whether it has shown that it cannot keep up with the frames. It stays so, since a view is easier to keep up with. */
  get slow(): boolean {
    return this.#slowLaps >= SLOW_LAPS;
  }

  /** Whether the `answers` in its seat have been piling up for two timeouts, with no lap ended. */
  isHoarding(answers: number, time: Scheduler): boolean {
    if (answers < MAX_STALE_ANSWERS) this.#fewAnswersAt = time.awake;
    return time.elapsed(Math.max(this.#fewAnswersAt, this.#lapSince), time.timeoutMs * 2);
  }

  /** Takes its acknowledgement of `frame`, when the match is at `newest`. */
  acknowledge(frame: number, newest: number, time: Scheduler): void {
    this.acked = Math.max(this.acked, frame);
    if (this.skipping) this.#skippedAt = time.awake;
    else if (time.elapsed(this.#skippedAt, SKIP_MEMORY_MS)) this.skips = 0;
    if (frame < this.#lapFrame) return;
    this.#slowLaps = this.slow || time.elapsed(this.#lapSince, time.timeoutMs) ? this.#slowLaps + 1 : 0;
    this.#lapFrame = newest;
    this.#lapSince = time.awake;
  }
}
