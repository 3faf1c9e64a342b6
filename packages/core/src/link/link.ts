import { best } from '../base/collections.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { ChunkSender } from './chunks.ts';
import { playerOf } from './identity.ts';
import type { Claim, Path, Port } from './path.ts';

/** Longer messages are paced even where the transport would take them whole. */
const MAX_DIRECT_BYTES = 32_768;
/** The fastest heartbeat that another peer can ask for. */
const MIN_BEAT_MS = 50;
/** How often a link with one path measures its round trip, while it is in use. */
const RTT_INTERVAL_MS = 2000;
/** Two losses in a row hold a message up for about this many round trips. */
const TIMEOUT_ROUND_TRIPS = 4;
/** The longest that a slow line may make a timeout. */
const MAX_TIMEOUT_MS = 6000;

/**
 * Messages to one other runtime, over the best of the paths that reach it. They keep their order on one path.
 * When the path changes some may be lost, and the layers above, which number what they send, repair that.
 */
export class Link {
  readonly id: string;
  /** Its key's id, unless a dedicated server ties seats to accounts. */
  player: string;
  /** A secret known only to the two runtimes. */
  readonly key: string;
  readonly paths = new Set<Path<Link>>();
  /** The path in use. */
  path: Path<Link>;
  chunks: ChunkSender;
  /** The port for peers reached through this one, once there are any. */
  carrying: Port<Link> | undefined;
  /** Whether this runtime has been its go-between. */
  carried = false;
  /** When part of a long message last arrived, on the scheduler's `awake` time like the next. */
  progressAt = -Infinity;
  /** When the layers above last sent anything. */
  usedAt = -Infinity;
  /** Lets this peer send messages as long as a snapshot. */
  trusted = false;
  /** Whether this peer has proved that it knows the password. */
  knowsPassword = false;
  readonly #time: Scheduler;

  constructor(time: Scheduler, { id, key }: Claim, path: Path<Link>) {
    this.#time = time;
    this.id = id;
    this.player = playerOf(id);
    this.key = key;
    this.path = path;
    this.chunks = new ChunkSender(time, path);
  }

  /** The silence after which this peer counts as gone. Unless the app has set it, a slow line lengthens it. */
  get timeoutMs(): number {
    const { timeoutMs, adaptive } = this.#time;
    const lineMs = adaptive ? Math.min(this.path.quickestMs * TIMEOUT_ROUND_TRIPS, MAX_TIMEOUT_MS) : 0;
    return Math.max(timeoutMs, lineMs);
  }

  /** Bytes that have been sent but have not left this machine. */
  get backlog(): number {
    return this.chunks.queuedBytes + (this.path.port.transport.getBufferedBytes?.(this.path.peerId) ?? 0);
  }

  /** Whether what was sent has left, but for the few bytes that a socket holds until the end of the turn. */
  get drained(): boolean {
    return !this.chunks.queuedBytes && this.backlog < 1024;
  }

  /** Whether it is time for a heartbeat, at the pace of whichever end has the shorter timeout. */
  needsBeat(lastAt: number): boolean {
    const time = this.#time;
    const beatMs = Math.min(time.beatMs, Math.max(this.path.beatMs, MIN_BEAT_MS));
    time.wakeIn(beatMs);
    return time.elapsed(lastAt, beatMs * 0.9);
  }

  /** Whether `message` can go to the transport now and whole, without overtaking anything. */
  fits(message: Uint8Array): boolean {
    const limit = Math.min(this.path.maxBytes, MAX_DIRECT_BYTES);
    return !this.chunks.queuedBytes && message.length <= limit;
  }

  /** Sends in order, splitting as needed. An unreliable message that cannot go at once is sent reliably. */
  send(message: Uint8Array, reliable = true): void {
    this.usedAt = this.#time.awake;
    if (this.fits(message)) this.path.send(message, reliable);
    else this.chunks.push(message);
  }

  /** Sends a short message ahead of any long one that is being paced. */
  sendNow(message: Uint8Array): void {
    if (message.length > this.path.maxBytes) this.send(message);
    else this.path.send(message);
    this.usedAt = this.#time.awake;
  }

  /** Probes the paths of a link that is in use, and keeps long messages moving. */
  poll(): void {
    const { awake, timeoutMs, beatMs } = this.#time;
    const intervalMs = this.paths.size > 1 ? beatMs / 2 : RTT_INTERVAL_MS;
    for (const path of this.paths) path.probe(awake - this.usedAt < timeoutMs ? intervalMs : Infinity);
    if (this.chunks.queuedBytes) this.chunks.pump();
  }

  /** Moves to the most preferred path that answers. Returns whether the path changed. */
  choosePath(): boolean {
    if (this.paths.size === 1 && this.paths.has(this.path)) return false;
    const rank = (path: Path<Link>): number[] =>
      path.failing || !path.accepted ? [0, +(path === this.path)] : [1, -path.port.rank, +(path === this.path)];
    const path = best(this.paths, rank);
    if (!path || path === this.path) return false;
    this.path = path;
    this.chunks = new ChunkSender(this.#time, path);
    return true;
  }
}
