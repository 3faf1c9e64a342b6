import { genId } from '@trystero-p2p/core';
import type { Message, Received } from './events.ts';

/** Trystero announces a peer five times in its first 8 s. One that a relay has taken need not be repeated so soon. */
const REPEAT_UNANSWERED_MS = 2_000;
const REPEAT_ANSWERED_MS = 5_000;
/** By this age, the attempt that a signal belongs to has been given up. */
const SIGNAL_LIFE_MS = 15_000;
/** Under the 64 kB that relays commonly allow an event, with room for escapes. */
const MAX_BATCH_LENGTH = 48_000;

/** A message that waits for its turn. */
export interface Queued {
  readonly message: Message;
  readonly queuedAt: number;
}

/** One room on one relay: its subscription, and what it has yet to send. */
export class RelayRoom {
  readonly subscriptionId: string = genId(16);
  /** Names the room to whoever watches it. */
  readonly key: string;
  /** Where peers announce themselves. */
  readonly topic: string;
  /** Where this peer is sent offers, answers and candidates. */
  readonly ownTopic: string;
  readonly handlers: Map<string, (topic: string, text: string) => void> = new Map();
  /** `stored` lasts from the request until the relay has sent the old events that it kept, which say nothing of now. */
  state: 'closed' | 'stored' | 'live' = 'closed';
  timer: ReturnType<typeof setTimeout> | undefined;
  #queue: Queued[] = [];
  #announcement: string | undefined;
  #announcedAt = -Infinity;
  #heardAt = -Infinity;
  #canBatch = true;

  constructor(key: string, topic: string, ownTopic: string) {
    this.key = key;
    this.topic = topic;
    this.ownTopic = ownTopic;
  }

  /** Whether there is something to send, and an answer to it would be heard. */
  get isReady(): boolean {
    return this.state === 'live' && this.#queue.length > 0;
  }

  /** Queues an announcement, unless the last is recent. */
  announce(text: string): void {
    this.#announcement = text;
    const repeatMs = this.#heardAt > this.#announcedAt ? REPEAT_ANSWERED_MS : REPEAT_UNANSWERED_MS;
    if (performance.now() - this.#announcedAt >= repeatMs) this.announceAgain();
  }

  /** Queues the last announcement, for those who came while this peer was not listening. */
  announceAgain(): void {
    if (this.#announcement) this.push([this.topic, this.#announcement]);
  }

  /** Stops announcing this peer. */
  withdraw(): void {
    this.#announcement = undefined;
    this.#queue = this.#queue.filter((queued) => !this.isAnnouncement(queued));
  }

  /** Queues a message, unless the same is waiting. */
  push(message: Message): void {
    const isSame = ({ message: [topic, text] }: Queued): boolean => topic === message[0] && text === message[1];
    this.#dropStale();
    if (!this.#queue.some(isSame)) this.#queue.push({ message, queuedAt: performance.now() });
  }

  /** Takes as many messages as one event can carry. An announcement goes alone, so that any Trystero can read it. */
  take(): Queued[] {
    this.#dropStale();
    const index = this.#queue.findIndex((queued) => this.isAnnouncement(queued));
    if (index === 0) this.#announcedAt = performance.now();
    let length = 0;
    const end = this.#queue.findIndex(({ message }, at) => {
      length += message[1].length;
      return at === index || length > MAX_BATCH_LENGTH || !this.#canBatch;
    });
    return this.#queue.splice(0, end < 0 ? Infinity : Math.max(end, 1));
  }

  /** Puts back messages that the relay refused. */
  putBack(refused: Queued[]): void {
    const waiting = this.#queue;
    const isRepeat = (queued: Queued) => this.isAnnouncement(queued) && this.isAnnouncement(refused[0]);
    this.#queue = [...refused, ...waiting.filter((queued) => !isRepeat(queued))];
  }

  /** Whether a message is for the whole room. */
  isAnnouncement({ message: [topic] }: Queued): boolean {
    return topic === this.topic;
  }

  /** Whether the room has a peer that needs an event for each message. */
  get isUnbatched(): boolean {
    return !this.#canBatch;
  }

  /** Hands Trystero the messages of another peer's event that are for this one. */
  receive({ messages, readsBatches }: Received): void {
    this.#heardAt = performance.now();
    this.#canBatch &&= readsBatches;
    for (const [topic, text] of messages) this.handlers.get(topic)?.(topic, text);
  }

  #dropStale(): void {
    const oldest = performance.now() - SIGNAL_LIFE_MS;
    this.#queue = this.#queue.filter((queued) => queued.queuedAt > oldest || this.isAnnouncement(queued));
  }
}
