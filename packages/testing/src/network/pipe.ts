import type { Unsubscribe } from '@batonkit/core';
import type { Medium } from './medium.ts';
import type { AccessLine } from './virtual-transport.ts';

/** What one packet carries. A message is lost if any of its packets is. */
const PACKET_BYTES = 1200;
/** While later packets follow, a loss is noticed and repaired in about this many round trips, as with TCP's RACK. */
const FAST_RETRANSMIT_ROUND_TRIPS = 1.5;
/** On a quiet connection only the timeout notices: a round trip plus this, doubling each time. */
const RETRANSMIT_TIMEOUT_MS = 200;
/** With total loss there must still be an end. */
const MAX_RETRANSMISSIONS = 15;
/** An unreliable message is dropped rather than queued behind more than this. */
const MAX_UNRELIABLE_QUEUE_MS = 250;

interface Parcel {
  readonly bytes: number;
  /** When the line has carried it once. */
  sentAt: number;
  /** From then until its last packet is last transmitted. If the sender dies before that, it never arrives. */
  readonly repairMs: number;
  readonly flightMs: number;
  readonly onArrival: () => void;
  next: Parcel | undefined;
}

/** One direction of one connection. An end without a line is the relay, and makes this half of a path. */
export class Pipe {
  readonly #medium: Medium;
  readonly #sender: AccessLine | undefined;
  readonly #receiver: AccessLine | undefined;
  readonly #share: number;
  #first: Parcel | undefined;
  #last: Parcel | undefined;
  #queuedBytes = 0;
  #freeAt = 0;
  /** The bytes a millisecond at which the queue was timed. */
  #rate = Infinity;
  #lastSentAt = -Infinity;
  #turnAt = -Infinity;
  #turnBytes = 0;
  #state: 'open' | 'blocked' | 'closed' = 'open';
  #cancelTimer: Unsubscribe | undefined;

  constructor(medium: Medium, sender: AccessLine | undefined, receiver: AccessLine | undefined) {
    this.#medium = medium;
    this.#sender = sender;
    this.#receiver = receiver;
    this.#share = sender && receiver ? 1 : 0.5;
  }

  /** Bytes that have not left the sender yet. As in a browser, none leave in the turn that sends them. */
  get bufferedBytes(): number {
    if (this.#state !== 'open') return this.#queuedBytes;
    const now = this.#medium.clock.now();
    const waiting = this.#freeAt > now ? Math.ceil((this.#freeAt - now) * this.#rate) : 0;
    return Math.max(waiting, this.#turnAt === now ? this.#turnBytes : 0);
  }

  /** Ordered and exactly once, unless the pipe closes. */
  send(bytes: number, onArrival: () => void): void {
    if (this.#state === 'closed') return;
    const sentAt = this.#transmit(bytes);
    const repairMs = Math.min(this.#retransmissionMs(bytes), this.#medium.conditions.maxRetransmitMs);
    const parcel: Parcel = { bytes, sentAt, repairMs, flightMs: this.#flightMs(), onArrival, next: undefined };
    this.#lastSentAt = this.#medium.clock.now();
    this.#queuedBytes += bytes;
    if (this.#last) this.#last.next = parcel;
    else this.#first = parcel;
    this.#last = parcel;
    this.#awaitFirst(0);
  }

  /** May be lost, repeated or overtaken. */
  sendUnreliably(bytes: number, onArrival: () => void): void {
    const { clock, dice, conditions } = this.#medium;
    if (this.#state !== 'open' || this.#freeAt - clock.now() > MAX_UNRELIABLE_QUEUE_MS) return;
    const waitMs = this.#transmit(bytes) - clock.now();
    for (let sent = 0; sent < bytes; sent += PACKET_BYTES) if (dice.chance(conditions.loss)) return;
    for (let copies = dice.chance(conditions.duplication) ? 2 : 1; copies > 0; copies--) {
      clock.setTimer(() => this.#state === 'open' && onArrival(), waitMs + this.#flightMs());
    }
  }

  /** While blocked, reliable messages wait and unreliable ones are lost. */
  setBlocked(blocked: boolean): void {
    if (this.#state !== (blocked ? 'open' : 'blocked')) return;
    this.#state = blocked ? 'blocked' : 'open';
    this.#stopTimer();
    this.#awaitFirst(this.#flightMs());
  }

  /** The sender has died: only what is already on the wire will arrive. */
  dropUntransmitted(): void {
    const now = this.#state === 'open' ? this.#medium.clock.now() : -Infinity;
    this.#last = undefined;
    for (let parcel = this.#first; parcel && parcel.sentAt + parcel.repairMs <= now; parcel = parcel.next) {
      this.#last = parcel;
    }
    this.#freeAt = 0;
    if (this.#last) this.#last.next = undefined;
    else {
      this.#first = undefined;
      this.#stopTimer();
    }
  }

  /** Loses everything on it, for good. */
  close(): void {
    this.#state = 'closed';
    this.#queuedBytes = 0;
    this.dropUntransmitted();
  }

  #stopTimer(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  /** Only the first parcel has a timer, so a late one holds up all that are behind it. */
  #awaitFirst(atLeastMs: number): void {
    if (!this.#first || this.#cancelTimer || this.#state !== 'open') return;
    const { clock } = this.#medium;
    const { sentAt, repairMs, flightMs } = this.#first;
    this.#cancelTimer = clock.setTimer(this.#arrive, Math.max(atLeastMs, sentAt + repairMs + flightMs - clock.now()));
  }

  readonly #arrive = (): void => {
    const parcel = this.#first;
    if (!parcel) return;
    this.#cancelTimer = undefined;
    this.#first = parcel.next;
    if (!this.#first) this.#last = undefined;
    this.#queuedBytes -= parcel.bytes;
    this.#awaitFirst(0);
    parcel.onArrival();
  };

  #bytesPerMs(): number {
    const uplink = this.#sender?.uplinkBytesPerSecond ?? Infinity;
    return Math.min(uplink, this.#receiver?.downlinkBytesPerSecond ?? Infinity) / 1000;
  }

  /** Takes up the line, and returns when it is free again. */
  #transmit(bytes: number): number {
    const now = this.#medium.clock.now();
    const rate = this.#bytesPerMs();
    if (rate !== this.#rate && this.#freeAt > now) this.#stretchQueue(now, this.#rate / rate);
    this.#rate = rate;
    this.#turnBytes = bytes + (this.#turnAt === now ? this.#turnBytes : 0);
    this.#turnAt = now;
    this.#freeAt = Math.max(this.#freeAt, now) + bytes / rate;
    return this.#freeAt;
  }

  /** The line's rate has changed, and with it the time that what is queued will take. */
  #stretchQueue(now: number, factor: number): void {
    const stretch = (at: number): number => (at > now ? now + (at - now) * factor : at);
    for (let parcel = this.#first; parcel; parcel = parcel.next) parcel.sentAt = stretch(parcel.sentAt);
    this.#freeAt = stretch(this.#freeAt);
    this.#stopTimer();
    this.#awaitFirst(0);
  }

  #latencyMs(): number {
    const extraMs = (this.#sender?.extraLatencyMs ?? 0) + (this.#receiver?.extraLatencyMs ?? 0);
    return this.#medium.conditions.latencyMs * this.#share + extraMs;
  }

  #flightMs(): number {
    const { jitterMs } = this.#medium.conditions;
    return this.#latencyMs() + (jitterMs > 0 ? this.#medium.dice.next() * jitterMs * this.#share : 0);
  }

  /** How long the unluckiest packet of a message takes to get through. */
  #retransmissionMs(bytes: number): number {
    const { clock, dice, conditions } = this.#medium;
    if (conditions.loss === 0) return 0;
    const loss = 1 - (1 - conditions.loss) ** this.#share;
    let mostLosses = 0;
    for (let sent = 0; sent < bytes; sent += PACKET_BYTES) {
      let losses = 0;
      while (losses < MAX_RETRANSMISSIONS && dice.chance(loss)) losses++;
      mostLosses = Math.max(mostLosses, losses);
    }
    if (mostLosses === 0) return 0;
    const roundTripMs = 2 * this.#latencyMs() + conditions.jitterMs * this.#share;
    const timeoutMs = roundTripMs + RETRANSMIT_TIMEOUT_MS;
    const isBusy = clock.now() - this.#lastSentAt < timeoutMs;
    return isBusy ? mostLosses * FAST_RETRANSMIT_ROUND_TRIPS * roundTripMs : timeoutMs * (2 ** mostLosses - 1);
  }
}
