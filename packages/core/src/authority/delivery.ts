import type { PlayerId } from '../game/context.ts';
import { MAX_UNPACED_BYTES } from '../link/chunks.ts';
import type { Link } from '../link/link.ts';
import type { Links } from '../link/links.ts';
import type { Feed } from './feed.ts';
import type { Feeds } from './feeds.ts';
import type { Follower } from './follower.ts';

/** How many frames an unreliable packet repeats, the newest included. */
const REDUNDANCY = 3;
/** Up to this size a packet always repeats frames. A longer one does only while a follower reports loss. */
const CHEAP_REPEAT_BYTES = 256;
/** About three datagrams. Anything longer is lost too often to be worth sending unreliably. */
const MAX_UNRELIABLE_BYTES = 3600;
/** The rate at which one follower may be sent snapshot after snapshot. */
const SNAPSHOT_BYTES_PER_MS = 2000;
/** A follower whose frames have queued for this long is sent no more of them, and then skips to the present. */
const MAX_QUEUE_MS = 600;
/** One lost packet holds a reliable line up for this many round trips, which on a long line is no sign of a queue. */
const REPAIR_ROUND_TRIPS = 1.5;
/** How many frames' times are remembered. */
const TIMED_FRAMES = 512;

/** Gets the chains' frames to the followers, and brings those who ask up to date. */
export class Delivery {
  readonly #links: Links;
  readonly #feeds: Feeds;
  readonly #followers: ReadonlyMap<PlayerId, Follower>;
  readonly #maxQueuedBytes: number;
  /** When each of the newest frames was sent, by its number modulo TIMED_FRAMES. */
  readonly #sentAt: number[] = [];

  constructor(links: Links, feeds: Feeds, followers: ReadonlyMap<PlayerId, Follower>, maxQueuedBytes: number) {
    this.#links = links;
    this.#feeds = feeds;
    this.#followers = followers;
    this.#maxQueuedBytes = maxQueuedBytes;
  }

  /** The oldest frame that a follower who is keeping up has. */
  get acked(): number {
    let acked = Infinity;
    for (const follower of this.#followers.values()) {
      if (follower.feed && !follower.skipping) acked = Math.min(acked, follower.position);
    }
    return acked;
  }

  /** Sends each chain's newest frame. While the world is `streaming`, it goes unreliably where it can. */
  sendFrame(streaming: boolean): void {
    const audiences = new Map<Feed, [reliable: Link[], lossy: Link[]]>();
    let losing = false;
    this.#sentAt[this.#feeds.whole.position.frame % TIMED_FRAMES] = this.#links.time.awake;
    for (const follower of this.#followers.values()) {
      const { link, feed } = follower;
      if (!link || !feed) continue;
      // The log is bounded, so a follower that has fallen out of it has that much waiting to be read.
      follower.skipping ||= follower.position + 1 < feed.log.first;
      if (follower.skipping) continue;
      follower.sentAt = this.#links.time.awake;
      losing ||= follower.lossPercent > 0;
      const audience = audiences.get(feed) ?? [[], []];
      audiences.set(feed, audience);
      audience[+!!link.path.port.transport.supportsUnreliable].push(link);
    }
    for (const [feed, [reliable, lossy]] of audiences) {
      const { frame } = feed.position;
      if (reliable.length) this.#links.multicast(reliable, feed.log.after(frame - 1, feed.chain), true);
      if (!lossy.length) continue;
      let message = feed.log.after(Math.max(feed.settledIn, frame - REDUNDANCY), feed.chain);
      if (streaming && !losing && message.length > CHEAP_REPEAT_BYTES) message = feed.log.after(frame - 1, feed.chain);
      const unreliable = streaming && message.length <= MAX_UNRELIABLE_BYTES;
      if (!unreliable) feed.settledIn = frame;
      this.#links.multicast(lossy, message, !unreliable);
    }
  }

  /** Notes that a follower has read on to `frame`. Returns whether it is so far behind that it is to skip the rest. */
  pace(follower: Follower, frame: number): boolean {
    const { time } = this.#links;
    const unread = this.#feeds.whole.position.frame - frame;
    if (follower.skipping || unread >= TIMED_FRAMES) return false;
    const ageOf = (number: number): number => time.awake - this.#sentAt[number % TIMED_FRAMES];
    const tookMs = Math.min(time.awake - follower.welcomedAt, ageOf(frame) || Infinity);
    if (frame >= follower.welcomedIn) follower.promptestMs = Math.min(follower.promptestMs, tookMs);
    const { promptestMs } = follower;
    const queueMs = Math.max(MAX_QUEUE_MS, promptestMs * REPAIR_ROUND_TRIPS);
    if (!unread || !(ageOf(frame + 1) > promptestMs + queueMs)) return false;
    // Those who wait on the host's own line skip together, or each one's frames would keep the queue long for the rest.
    for (const one of this.#followers.values()) {
      if (one === follower || (one.feed && !one.skipping && one.link?.drained === false)) one.skip(time);
    }
    return true;
  }

  /** Answers the followers that have asked, or whose chain has changed. The match must be as last published. */
  welcome(): void {
    const { time } = this.#links;
    for (const follower of this.#followers.values()) {
      const { link, request } = follower;
      if (!link || !request) continue;
      // One that has not read what it was last sent waits, which bounds what is queued for it.
      if (link.chunks.queuedBytes || link.backlog > this.#maxQueuedBytes) continue;
      const feed = this.#feeds.feedFor(follower);
      if (!feed) continue;
      // On an unreliable channel a narrow line shows as gaps, whose repair takes longer each time.
      const isRepair = feed === follower.feed && request.chain === feed.chain;
      if (isRepair) this.pace(follower, request.frame);
      let messages = feed.resume(request.chain, request.frame, follower.skips > 0);
      if (!messages) {
        if (!time.expired(follower.snapshotAt, 0)) continue;
        if (isRepair && !follower.skipping) follower.skip(time);
        messages = [feed.snapshot()];
        follower.snapshotAt = time.awake + time.beatMs / 2 + messages[0].length / SNAPSHOT_BYTES_PER_MS;
      }
      if (feed !== follower.feed) follower.holds = 0;
      // One that is being sent frames anyway may acknowledge those, and not this.
      if (feed !== follower.feed || follower.skipping) follower.welcomedAt = time.awake;
      follower.feed = feed;
      follower.request = undefined;
      // What it takes with nothing queued is measured afresh, in case the line has only become longer.
      if (follower.skipping && link.drained) follower.promptestMs = Infinity;
      follower.skipping = false;
      follower.welcomedIn = feed.position.frame;
      follower.sentAt = time.awake;
      for (const message of messages) {
        if (message.length > MAX_UNPACED_BYTES) link.chunks.push(message);
        else link.send(message);
      }
    }
  }
}
