import {
  type CloseReason,
  connectionRefused,
  type Link,
  type Rendezvous,
  type RendezvousContext,
} from '@baton-internal/webrtc-kit';
import { backoffMs } from '@batonkit/core/adapter';
import type { DataConnection } from 'peerjs';
import type { PeerJSSettings } from './config.ts';
import { Registration } from './registration.ts';
import { roomSlots } from './slots.ts';

/** Clear of the channel that PeerJS opens, which takes 0 or 1. */
const CHANNEL_ID = 16;
/** Offers that come this soon after taking a slot may have waited on the server for seconds. */
const QUEUED_OFFERS_MS = 250;
/** A browser that refuses connections allows them again when it has collected the closed ones. */
const REFUSED_RETRY_MS = 2_000;

/** A connection whose link has not opened yet. */
interface Attempt {
  readonly link: Link;
  /** Tells `Joining` that the attempt is over. Set once the far end has been heard from. */
  endAnswer?: () => void;
  readonly timer: ReturnType<typeof setTimeout>;
}

/**
 * Links this peer with every other holder of the room's slots. A newcomer dials the slots below its own, which it saw
 * to be taken, and learns of the rest from them. Only if that finds no one does it dial every slot.
 */
export class PeerJSRendezvous implements Rendezvous {
  readonly #settings: PeerJSSettings;
  readonly #context: RendezvousContext;
  readonly #slots: readonly string[];
  readonly #registration: Registration;
  /** Dialled until they link, say goodbye, or turn out to be absent. */
  readonly #wanted = new Set<string>();
  readonly #attempts = new Map<string, Attempt>();
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();
  /** The addresses whose first offer is not trusted to be fresh. */
  readonly #mayBeQueued = new Set<string>();
  #address = '';

  constructor(settings: PeerJSSettings, context: RendezvousContext) {
    this.#settings = settings;
    this.#context = context;
    this.#slots = roomSlots(settings);
    this.#registration = new Registration(settings, this.#slots, context.signal, {
      onRegistered: (address) => this.#onRegistered(address),
      onConnection: (connection) => this.#onOffer(connection),
      onAbsent: (address) => this.#isUnanswered(address) && this.#attempts.get(address)?.link.close('ended'),
    });
    context.signal.addEventListener('abort', () => this.#timers.forEach(clearTimeout));
  }

  enter(): Promise<void> {
    return this.#registration.claim();
  }

  seek(address: string): void {
    const { mesh, joining, signal } = this.#context;
    if (signal.aborted || !this.#isOtherSlot(address) || mesh.addresses.has(address)) return;
    this.#wanted.add(address);
    if (this.#attempts.has(address)) return;
    try {
      const connection = this.#registration.dial(address);
      if (connection) this.#attempt(connection);
    } catch (error) {
      // A peer that could not ask must not take the room to be empty.
      joining.fail(connectionRefused(error));
      this.#later(REFUSED_RETRY_MS, () => this.seek(address));
    }
  }

  found(address: string): void {
    this.#wanted.delete(address);
    this.#forgetAttempt(address);
  }

  close(): void {
    this.#registration.close();
  }

  #onRegistered(address: string): void {
    const { mesh, joining } = this.#context;
    this.#address = address;
    mesh.setAddress(address);
    joining.signalled();
    for (const slot of this.#slots) this.#mayBeQueued.add(slot);
    this.#later(QUEUED_OFFERS_MS, () => this.#mayBeQueued.clear());

    const lower = this.#slots.slice(0, this.#slots.indexOf(address));
    for (const other of new Set([...lower, ...this.#wanted])) this.#dialAfresh(other);
    this.#later(lower.length ? this.#settings.discoveryMs : 0, () => {
      if (lower.some((slot) => mesh.addresses.has(slot))) return;
      for (const slot of this.#slots) this.seek(slot);
      joining.listen();
    });
  }

  #onOffer(connection: DataConnection): void {
    const address = connection.peer;
    if (!this.#isOtherSlot(address)) {
      connection.close();
      return;
    }
    // When two peers dial each other, the higher slot's call stands. It dials again, since its first offer may have
    // gone to the slot's previous holder.
    const outranks = this.#slots.indexOf(this.#address) > this.#slots.indexOf(address);
    const mayBeStale = this.#mayBeQueued.delete(address) && !this.#context.mesh.addresses.has(address);
    if (mayBeStale || (outranks && this.#isUnanswered(address))) {
      connection.close();
      this.#dialAfresh(address);
    } else {
      this.#attempts.get(address)?.link.close('ended');
      this.#attempt(connection).endAnswer = this.#context.joining.answered();
    }
  }

  #dialAfresh(address: string): void {
    if (this.#isUnanswered(address)) this.#attempts.get(address)?.link.close('ended');
    this.seek(address);
  }

  #attempt(dataConnection: DataConnection): Attempt {
    const { mesh, joining } = this.#context;
    const { peer: address, peerConnection: connection } = dataConnection;
    const onClose = (reason: CloseReason): void => {
      if (this.#attempts.get(address) === attempt) this.#forgetAttempt(address);
      dataConnection.close();
      if (reason === 'ended') this.#wanted.delete(address);
      else this.#later(backoffMs(0), () => this.seek(address));
    };
    // Both ends make their channels before they connect, so either may speak first.
    const link = mesh.attach({ address, connection, channelId: CHANNEL_ID, speakFirst: true, onClose });
    const attempt: Attempt = { link, timer: setTimeout(() => this.#onTimeout(address), this.#settings.dialTimeoutMs) };
    this.#attempts.set(address, attempt);
    connection.addEventListener('signalingstatechange', () => {
      const isAnswered = connection.signalingState === 'stable' && this.#attempts.get(address) === attempt;
      if (isAnswered) attempt.endAnswer ??= joining.answered();
    });
    return attempt;
  }

  #onTimeout(address: string): void {
    // The server said neither yes nor no. That is a frozen peer, unless it is this peer's socket that is dead.
    const heardNothing = [...this.#attempts.keys()].every((other) => this.#isUnanswered(other));
    this.#attempts.get(address)?.link.close('lost');
    if (heardNothing && !this.#context.mesh.addresses.size) this.#registration.refresh();
  }

  #forgetAttempt(address: string): void {
    const attempt = this.#attempts.get(address);
    this.#attempts.delete(address);
    clearTimeout(attempt?.timer);
    attempt?.endAnswer?.();
  }

  #isUnanswered(address: string): boolean {
    return this.#attempts.has(address) && !this.#attempts.get(address)?.endAnswer;
  }

  #isOtherSlot(address: string): boolean {
    return address !== this.#address && this.#slots.includes(address);
  }

  #later(delayMs: number, task: () => void): void {
    if (this.#context.signal.aborted) return;
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      task();
    }, delayMs);
    this.#timers.add(timer);
  }
}
