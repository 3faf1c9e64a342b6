import {
  type CloseReason,
  connectionRefused,
  type Link,
  type Rendezvous,
  type RendezvousContext,
  randomName,
  signallingFailed,
} from '@baton-internal/webrtc-kit';
import { backoffMs } from '@batonkit/core/adapter';
import type { DataConnection } from 'peerjs';
import type { PeerJSSettings } from './config.ts';
import { Discovery } from './discovery.ts';
import { Registration } from './registration.ts';
import { roomPrefix } from './slots.ts';
import { type Later, timersUntil } from './timers.ts';

/** Clear of the channel that PeerJS opens, which takes 0 or 1. */
const CHANNEL_ID = 16;
/** An address is the room's prefix and this many random hex digits. */
const ADDRESS_DIGITS = 16;
/** A browser that refuses connections allows them again when it has collected the closed ones. */
const REFUSED_RETRY_MS = 2_000;
const MIN_REDIAL_INTERVAL_MS = 1_000;

/** A connection whose link has not opened yet. */
interface Attempt {
  readonly link: Link;
  readonly startedAt: number;
  /** Tells `Joining` that the attempt is over. Set once the far end has been heard from. */
  endAnswer?: () => void;
  readonly cancelTimeout: () => void;
}

/** Links this peer with every peer that `Discovery` finds or that another peer names, and dials lost ones again. */
export class PeerJSRendezvous implements Rendezvous {
  readonly #settings: PeerJSSettings;
  readonly #context: RendezvousContext;
  readonly #prefix: string;
  /** This peer's own id on the server, which no one else has had or will have. */
  readonly #address: string;
  readonly #registration: Registration;
  readonly #discovery: Discovery;
  readonly #later: Later;
  /** Dialled until they link, say goodbye, or turn out to be absent. */
  readonly #wanted = new Set<string>();
  readonly #attempts = new Map<string, Attempt>();

  constructor(settings: PeerJSSettings, context: RendezvousContext) {
    this.#settings = settings;
    this.#context = context;
    this.#prefix = roomPrefix(settings);
    this.#address = this.#prefix + randomName(ADDRESS_DIGITS);
    this.#later = timersUntil(context.signal);
    this.#registration = new Registration(settings, context.signal, {
      onResumed: () => this.#onResumed(),
      onConnection: (connection) => this.#onOffer(connection),
      onAbsent: (address) => this.#isUnanswered(address) && this.#attempts.get(address)?.link.close('ended'),
    });
    this.#discovery = new Discovery(settings, context, this.#registration, (address) => this.#dial(address));
  }

  async enter(): Promise<void> {
    const { mesh, joining, signal } = this.#context;
    mesh.setAddress(this.#address);
    // A cached page must not hold its slot in silence. Its timers stop, so the sockets open again only if it comes back.
    globalThis.addEventListener?.('pagehide', () => this.#replaceSockets(), { signal });
    if (!(await this.#registration.take(this.#address))) throw signallingFailed('the PeerServer refused a new id');
    joining.roundTripMs = this.#registration.answerMs;
    joining.signalled();
    this.#discovery.start();
  }

  /** Both ends hear of each other at once. The lower address waits, so that one offer does for the two. */
  seek(address: string): void {
    if (this.#address > address) this.#dial(address);
    else if (this.#want(address)) this.#later(this.#discovery.callBackMs, () => this.#redial(address));
  }

  found(address: string): void {
    this.#wanted.delete(address);
    this.#forgetAttempt(address);
  }

  close(): void {
    this.#discovery.close();
    this.#registration.close();
  }

  /** Notes that an address should be linked. False if it is, or cannot be. */
  #want(address: string): boolean {
    const { mesh, signal } = this.#context;
    if (signal.aborted || !this.#isOtherAddress(address) || mesh.addresses.has(address)) return false;
    if (this.#wanted.size < 2 * this.#settings.maxPeers) this.#wanted.add(address);
    return this.#wanted.has(address);
  }

  #dial(address: string): void {
    if (!this.#want(address) || this.#attempts.has(address)) return;
    try {
      const connection = this.#registration.dial(address);
      if (connection) this.#attempt(connection);
    } catch (error) {
      this.#context.joining.fail(connectionRefused(error));
      this.#later(REFUSED_RETRY_MS, () => this.#redial(address));
    }
  }

  #redial(address: string): void {
    if (this.#wanted.has(address)) this.#dial(address);
  }

  #dialAfresh(address: string): void {
    if (this.#isUnanswered(address)) this.#attempts.get(address)?.link.close('ended');
    this.#dial(address);
  }

  #onResumed(): void {
    for (const address of [...this.#wanted]) this.#dialAfresh(address);
    this.#discovery.pingAll();
  }

  #onOffer(connection: DataConnection): void {
    const address = connection.peer;
    const hasRoom = this.#attempts.has(address) || this.#attempts.size < 2 * this.#settings.maxPeers;
    if (!this.#isOtherAddress(address) || !hasRoom) {
      connection.close();
    } else if (this.#address > address && this.#isUnanswered(address)) {
      // When two peers dial each other, the higher address's call stands. It dials again, since its first offer may
      // have gone to a socket that was dead.
      connection.close();
      this.#dialAfresh(address);
    } else {
      this.#attempts.get(address)?.link.close('ended');
      this.#attempt(connection).endAnswer = this.#context.joining.answered();
    }
  }

  #attempt(dataConnection: DataConnection): Attempt {
    const { mesh, joining } = this.#context;
    const { peer: address, peerConnection: connection } = dataConnection;
    const onClose = (reason: CloseReason): void => {
      if (this.#attempts.get(address) === attempt) this.#forgetAttempt(address);
      else this.#discovery.refillFirstSlot();
      dataConnection.close();
      if (reason === 'ended') this.#wanted.delete(address);
      else if (this.#want(address)) this.#later(this.#redialDelayMs(attempt), () => this.#redial(address));
    };
    // Both ends make their channels before they connect, so either may speak first.
    const link = mesh.attach({ address, connection, channelId: CHANNEL_ID, speakFirst: true, onClose });
    const cancelTimeout = this.#later(joining.dialTimeoutMs, () => this.#onTimeout(address));
    const attempt: Attempt = { link, startedAt: performance.now(), cancelTimeout };
    this.#attempts.set(address, attempt);
    connection.addEventListener('signalingstatechange', () => {
      const isAnswered = connection.signalingState === 'stable' && this.#attempts.get(address) === attempt;
      if (isAnswered) attempt.endAnswer ??= joining.answered();
    });
    return attempt;
  }

  /** Firefox fails at once when it has no route. Such attempts are spaced out, to spare the server. */
  #redialDelayMs({ startedAt }: Attempt): number {
    return Math.max(backoffMs(0), startedAt + MIN_REDIAL_INTERVAL_MS - performance.now());
  }

  #onTimeout(address: string): void {
    // The server said neither yes nor no. That is a frozen peer, unless it is this peer's sockets that are dead.
    const heardNothing = [...this.#attempts.keys()].every((other) => this.#isUnanswered(other));
    this.#attempts.get(address)?.link.close('lost');
    if (heardNothing && !this.#context.mesh.addresses.size) this.#replaceSockets();
  }

  #replaceSockets(): void {
    this.#registration.refresh();
    this.#discovery.refresh();
  }

  #forgetAttempt(address: string): void {
    const attempt = this.#attempts.get(address);
    this.#attempts.delete(address);
    attempt?.cancelTimeout();
    attempt?.endAnswer?.();
  }

  #isUnanswered(address: string): boolean {
    return this.#attempts.has(address) && !this.#attempts.get(address)?.endAnswer;
  }

  #isOtherAddress(address: string): boolean {
    return address !== this.#address && address.length === this.#address.length && address.startsWith(this.#prefix);
  }
}
