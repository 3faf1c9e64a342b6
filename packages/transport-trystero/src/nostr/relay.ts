import { backoffMs } from '@batonkit/core/adapter';
import { makeSocket, type SocketClient } from '@trystero-p2p/core';
import { createEvent, filterFor, readEvent } from './events.ts';
import { RelayClock } from './relay-clock.ts';
import type { Queued, RelayRoom } from './relay-room.ts';

const SOCKET_OPEN = 1;
/** How long messages gather before they go as one event, by how many events have gone in the last `BURST_MS`. */
const GATHER_MS = [20, 100, 250, 500, 750];
const BURST_MS = 4_000;
/** Trystero's socket soon waits many seconds between tries, which a join cannot afford. It is tried this often first. */
const FIRST_TRIES = 12;
const FIRST_TRY_MS = 1_000;
/** A relay that never marks the end of its stored events has sent them by now. */
const STORED_EVENTS_MS = 4_000;
/** An event that has had no reply by now will get none. */
const REPLY_MS = 30_000;
const MAX_RETRY_MS = 60_000;
/** Reasons that no retry will change. */
const FINAL_REFUSAL = /^(blocked|restricted|auth-required|pow):/;

/** What a relay tells of its rooms. */
export interface RelayEvents {
  /** The relay has taken this peer's announcement, and would pass on an answer. */
  onAnnounced(room: RelayRoom, relay: Relay): void;
  onPeerHeard(room: RelayRoom): void;
  onRefusal(relay: Relay): void;
}

interface Sent {
  readonly room: RelayRoom;
  readonly batch: Queued[];
  readonly sentAt: number;
  readonly clockOffset: number;
}

/** One Nostr relay. It holds a socket while it has rooms, paces what it sends, and sends again what is refused. */
export class Relay {
  readonly url: string;
  /** By topic. */
  readonly rooms: Map<string, RelayRoom> = new Map();
  /** From the last event that the relay answered. */
  roundTripMs = 0;
  /** Its last fault, in words that follow its name, unless it has taken an event since. */
  refusal: string | undefined;
  /** Whether it has refused for good. It is tried again once all its rooms have been left. */
  isRetired = false;
  readonly #events: RelayEvents;
  readonly #clock = new RelayClock();
  readonly #unanswered = new Map<string, Sent>();
  #client: SocketClient | undefined;
  #sentAt: number[] = [];
  #refusals = 0;
  #heldUntil = 0;
  #isSigning = false;
  #sendTimer: ReturnType<typeof setTimeout> | undefined;
  #openTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, events: RelayEvents) {
    this.url = url;
    this.#events = events;
  }

  /** Whether its socket is open or opening, so that it may yet take an event. */
  get isAlive(): boolean {
    return !!this.#client && this.#client.socket.readyState <= SOCKET_OPEN;
  }

  /** Subscribes to a room. */
  enter(room: RelayRoom): void {
    this.rooms.set(room.topic, room);
    if (this.#client) this.#request(room);
    else if (!this.isRetired) {
      try {
        this.#open(FIRST_TRIES);
      } catch (error) {
        this.#noteFault(`could not be opened (${error})`, true);
      }
    }
  }

  /** Unsubscribes, and closes the socket after the last room. */
  leave(room: RelayRoom): void {
    clearTimeout(room.timer);
    room.state = 'closed';
    this.rooms.delete(room.topic);
    this.#client?.send(JSON.stringify(['CLOSE', room.subscriptionId]));
    if (this.rooms.size) return;
    this.#close();
    this.isRetired = false;
    this.refusal = undefined;
    this.#refusals = this.#heldUntil = 0;
  }

  /** Sends what the rooms have queued, when its turn comes. */
  flush(): void {
    const room = [...this.rooms.values()].find(({ isReady }) => isReady);
    if (!room || this.#sendTimer !== undefined || this.#isSigning || !this.#isOpen) return;
    const now = performance.now();
    this.#sentAt = this.#sentAt.filter((at) => now - at < BURST_MS);
    const gatherMs = room.isUnbatched ? 0 : GATHER_MS[Math.min(this.#sentAt.length, GATHER_MS.length - 1)];
    this.#sendTimer = setTimeout(() => void this.#send(room), Math.max(gatherMs, this.#heldUntil - now));
  }

  get #isOpen(): boolean {
    return this.#client?.socket.readyState === SOCKET_OPEN;
  }

  #open(triesLeft: number): void {
    const onOpen = (): void => {
      if (client !== this.#client) return;
      clearTimeout(this.#openTimer);
      for (const room of this.rooms.values()) this.#request(room);
    };
    const client = makeSocket(this.url, (text) => client === this.#client && this.#receive(text), onOpen);
    this.#client = client;
    void client.ready.then(onOpen);
    const check = (left: number): void => {
      if (!left) return;
      this.#openTimer = setTimeout(() => {
        if (this.isAlive) return check(left - 1);
        client.close?.();
        this.#open(left - 1);
      }, FIRST_TRY_MS);
    };
    check(triesLeft);
  }

  #close(): void {
    clearTimeout(this.#openTimer);
    this.#cancelSend();
    this.#client?.close?.();
    this.#client = undefined;
    this.#unanswered.clear();
  }

  #cancelSend(): void {
    clearTimeout(this.#sendTimer);
    this.#sendTimer = undefined;
  }

  #request(room: RelayRoom): void {
    if (!this.#isOpen) return;
    clearTimeout(room.timer);
    room.state = 'stored';
    room.timer = setTimeout(() => this.#goLive(room), STORED_EVENTS_MS);
    this.#client?.send(JSON.stringify(['REQ', room.subscriptionId, filterFor([room.topic, room.ownTopic])]));
  }

  #goLive(room: RelayRoom): void {
    if (room.state !== 'stored') return;
    clearTimeout(room.timer);
    room.state = 'live';
    room.announceAgain();
    this.flush();
  }

  async #send(room: RelayRoom): Promise<void> {
    this.#sendTimer = undefined;
    const batch = room.isReady && this.#isOpen ? room.take() : [];
    if (batch.length) {
      this.#isSigning = true;
      const messages = batch.map(({ message }) => message);
      const clockOffset = this.#clock.offset;
      const event = await createEvent(messages, room.topic, this.#clock.now()).finally(() => {
        this.#isSigning = false;
      });
      const sentAt = performance.now();
      for (const [id, sent] of this.#unanswered) if (sentAt - sent.sentAt > REPLY_MS) this.#unanswered.delete(id);
      if (room.state !== 'closed') {
        this.#unanswered.set(event.id, { room, batch, sentAt, clockOffset });
        this.#sentAt.push(sentAt);
        this.#client?.send(JSON.stringify(['EVENT', event]));
      }
    }
    this.flush();
  }

  #receive(text: string): void {
    const [type, id, payload, reason] = parseList(text);
    const room = [...this.rooms.values()].find(({ subscriptionId }) => subscriptionId === id);
    if (type === 'OK') this.#onReply(id, payload === true || `${reason}`.startsWith('duplicate:'), `${reason}`);
    else if (type === 'NOTICE') this.#noteRefusal(`${id}`);
    else if (!room) return;
    else if (type === 'EOSE') this.#goLive(room);
    else if (type === 'CLOSED') this.#onSubscriptionClosed(room, `${payload}`);
    else if (type === 'EVENT' && room.state === 'live') this.#onEvent(room, payload);
  }

  #onEvent(room: RelayRoom, event: unknown): void {
    const received = readEvent(event, [room.topic, room.ownTopic]);
    // Not every relay replies to an event that it does not keep, but its echo says as much.
    if (received?.isOwn) this.#onReply((event as { id: unknown }).id, true, '');
    else if (received) {
      this.#events.onPeerHeard(room);
      room.receive(received);
    }
  }

  #onReply(eventId: unknown, isTaken: boolean, reason: string): void {
    const sent = this.#unanswered.get(eventId as string);
    if (!sent) return;
    this.#unanswered.delete(eventId as string);
    const { room, batch, sentAt, clockOffset } = sent;
    this.roundTripMs = performance.now() - sentAt;
    if (isTaken) {
      this.refusal = undefined;
      this.#refusals = 0;
      if (room.state === 'live' && room.isAnnouncement(batch[0])) this.#events.onAnnounced(room, this);
      return;
    }
    room.putBack(batch);
    const isClockFault = RelayClock.isAtFault(reason);
    const isCorrected = isClockFault && (clockOffset !== this.#clock.offset || this.#clock.correct(reason));
    if (!isCorrected) this.#heldUntil = performance.now() + this.#nextRetryMs();
    this.#noteRefusal(reason, !isClockFault && FINAL_REFUSAL.test(reason));
    this.#cancelSend();
    this.flush();
  }

  #onSubscriptionClosed(room: RelayRoom, reason: string): void {
    clearTimeout(room.timer);
    room.state = 'closed';
    room.timer = setTimeout(() => this.#request(room), this.#nextRetryMs());
    this.#noteRefusal(reason, FINAL_REFUSAL.test(reason));
  }

  #nextRetryMs(): number {
    return backoffMs(this.#refusals++, 1_000, MAX_RETRY_MS);
  }

  /** A relay's words are quoted, so that they stay on one line. */
  #noteRefusal(reason: string, isFinal = false): void {
    this.#noteFault(`said ${JSON.stringify(reason.slice(0, 200))}`, isFinal);
  }

  #noteFault(fault: string, isFinal: boolean): void {
    const isNew = fault !== this.refusal;
    this.refusal = fault;
    this.isRetired ||= isFinal;
    if (isFinal) this.#close();
    if (isNew || isFinal) this.#events.onRefusal(this);
  }
}

function parseList(text: string): unknown[] {
  try {
    return [...JSON.parse(text)];
  } catch {
    return [];
  }
}
