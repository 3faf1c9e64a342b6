import { connectionRefused, type RendezvousContext } from '@baton-internal/webrtc-kit';
import { backoffMs } from '@batonkit/core/adapter';
import type { DataConnection } from 'peerjs';
import type { PeerJSSettings } from './config.ts';
import { Registration } from './registration.ts';
import { roomSlots } from './slots.ts';
import { type Later, timersUntil } from './timers.ts';

/** A ping reaches a slot's holder in one round trip, and the holder's offer comes back in another. */
const CALL_BACK_ROUND_TRIPS = 2;
/** The time that a peer needs to make a connection, on top of those round trips. */
const CALL_BACK_MS = 1_000;
/** The server frees a frozen peer's id after 90 s. */
const FROZEN_ID_MS = 95_000;
const MAX_RETRY_MS = 30_000;

/**
 * Finds the room's peers, and lets newcomers find this one. Beside its address, each peer holds one of the room's
 * slots. An offer to a slot is a ping: the holder drops it, and dials the sender from its own address.
 *
 * A browser opens sockets to one server one at a time, so a join must not wait for a search for a free slot. A newcomer
 * pings the first slot, which a room keeps filled, as soon as it has its address. It takes a slot meanwhile.
 */
export class Discovery {
  readonly #context: RendezvousContext;
  readonly #slots: readonly string[];
  readonly #address: Registration;
  readonly #slot: Registration;
  readonly #onPing: (address: string) => void;
  readonly #later: Later;
  /** PeerJS's own clean-up skips every second connection to one id, so these are closed here. */
  readonly #pings = new Set<DataConnection>();
  /** A ping to this peer's own slot. Its return shows that the server has passed on all that were sent before it. */
  #echo: { connectionId: string; sentAt: number } | undefined;
  #isClaiming = false;
  #failedClaims = 0;
  #cancelRefills: (() => void)[] = [];

  constructor(
    settings: PeerJSSettings,
    context: RendezvousContext,
    address: Registration,
    onPing: (address: string) => void,
  ) {
    this.#context = context;
    this.#slots = roomSlots(settings);
    this.#address = address;
    this.#onPing = onPing;
    this.#later = timersUntil(context.signal);
    this.#slot = new Registration(settings, context.signal, {
      onResumed: () => this.pingAll(),
      onTaken: () => void this.#claim().then(() => this.pingAll()),
      onConnection: (connection) => this.#onOffer(connection),
    });
  }

  /** How long a peer may take to dial this one. */
  get callBackMs(): number {
    return CALL_BACK_MS + CALL_BACK_ROUND_TRIPS * this.#context.joining.roundTripMs;
  }

  /** Starts the search, once this peer has its address. */
  start(): void {
    this.#ping(this.#slots[0]);
    void this.#claim();
    this.#later(this.callBackMs, () => this.#widenSearch());
  }

  /** Pings every slot. After an outage, that finds the peers who came while this one could not be found. */
  pingAll(): void {
    const own = this.#slot.id;
    if (!this.#address.isUp || (own && !this.#slot.isUp)) return;
    for (const slot of this.#slots) if (slot !== own) this.#ping(slot);
    const echo = own && this.#context.joining.pending && this.#ping(own);
    if (echo) this.#echo = { connectionId: echo.connectionId, sentAt: performance.now() };
  }

  /** A peer has gone, and may have held the first slot. The peer with the lowest address moves there. */
  refillFirstSlot(): void {
    const refill = (): void => {
      const own = this.#address.id ?? '';
      if ([...this.#context.mesh.addresses].every((other) => own < other)) void this.#claim();
    };
    for (const cancel of this.#cancelRefills) cancel();
    this.#cancelRefills = [this.callBackMs, FROZEN_ID_MS].map((delayMs) => this.#later(delayMs, refill));
  }

  /** Replaces a socket that may have died without a sign. */
  refresh(): void {
    this.#slot.refresh();
  }

  /** Gives the slot up. */
  close(): void {
    for (const ping of this.#pings) ping.close();
    this.#slot.close();
  }

  /** The first slot's holder has not called back, so it may be frozen or have just left. */
  #widenSearch(hasPingedAll = false): void {
    const { joining } = this.#context;
    if (!joining.pending || this.#slot.id === this.#slots[0]) return;
    const isDue = !hasPingedAll && !this.#isClaiming;
    if (isDue) this.pingAll();
    void this.#claim();
    this.#later(this.callBackMs, () => this.#widenSearch(hasPingedAll || isDue));
  }

  /** Takes the first slot if it is free. If not, and this peer has none, takes any other. */
  async #claim(): Promise<void> {
    const [first, ...others] = this.#slots;
    if (this.#isClaiming || this.#slot.id === first) return;
    const { joining, signal } = this.#context;
    this.#isClaiming = true;
    try {
      const isFirst = await this.#slot.take(first);
      joining.setOccupied(!isFirst);
      // The rest of the room may still be there, in other slots.
      if (isFirst && !this.#context.mesh.addresses.size) this.pingAll();
      // At random, since in a full room that takes two or three tries where going in order would take them all.
      while (!this.#slot.id && others.length && !signal.aborted) {
        await this.#slot.take(others.splice(Math.floor(Math.random() * others.length), 1)[0]);
      }
      // Its holder may be a newcomer who pinged the room while this peer had no slot.
      if (!isFirst && !joining.pending) this.#ping(first);
    } catch (error) {
      joining.refusal = `the PeerServer refused a second socket (${(error as Error).cause ?? error})`;
    }
    this.#isClaiming = false;
    if (this.#slot.id) this.#failedClaims = 0;
    else this.#later(backoffMs(this.#failedClaims++, 1_000, MAX_RETRY_MS), () => void this.#claim());
  }

  #ping(slot: string): DataConnection | undefined {
    const { joining, signal } = this.#context;
    if (signal.aborted) return undefined;
    try {
      const connection = this.#address.dial(slot);
      if (!connection) return undefined;
      this.#pings.add(connection);
      this.#later(joining.dialTimeoutMs, () => {
        this.#pings.delete(connection);
        connection.close();
      });
      return connection;
    } catch (error) {
      // A peer that could not ask must not take the room to be empty.
      joining.fail(connectionRefused(error));
      return undefined;
    }
  }

  #onOffer(connection: DataConnection): void {
    const { joining } = this.#context;
    const { peer: address, connectionId } = connection;
    connection.close();
    if (connectionId !== this.#echo?.connectionId) {
      this.#onPing(address);
      return;
    }
    // Both figures are too high, the first by a socket's handshakes and this by the making of offers. Take the lower.
    joining.roundTripMs = Math.min(joining.roundTripMs, performance.now() - this.#echo.sentAt);
    joining.asked(CALL_BACK_ROUND_TRIPS);
  }
}
