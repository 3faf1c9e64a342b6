import type { Route } from '@batonkit/core';
import { Outbox } from './outbox.ts';
import { readRoute } from './route.ts';
import { decodeSignal, type Signal } from './signals.ts';

/** A reader this far behind is dropped, so that memory stays bounded. Core stops sending long before. */
const MAX_BUFFERED_BYTES = 64 << 20;
/** Unreliable messages go stale fast, so beyond this backlog they are dropped and not queued. */
const MAX_UNRELIABLE_BUFFERED_BYTES = 16 << 10;
/** ICE says `disconnected` after some 5 s of silence. If it then does not recover at once, a new link is quicker. */
const DISCONNECTED_GRACE_MS = 2_000;
/** How long a last message may take to get through. A dead link holds `disconnect` up by this much. */
const FAREWELL_MS = 2_000;
const ROUTE_MAX_AGE_MS = 1_000;

/** Why a link closed. Only a `lost` one is dialled again. */
export type CloseReason = 'lost' | 'ended';

/** What a link tells its owner. */
export interface LinkEvents {
  onOpen(): void;
  onSignal(signal: Signal): void;
  onMessage(data: Uint8Array): void;
  onClose(reason: CloseReason): void;
}

/**
 * A reliable and an unreliable data channel of our own, on a connection that a library made. They are negotiated by
 * number, so the library never sees them and adds no bytes to their messages.
 */
export class Link {
  readonly #connection: RTCPeerConnection;
  readonly #reliable: RTCDataChannel;
  readonly #unreliable: RTCDataChannel;
  readonly #outbox: Outbox;
  readonly #events: LinkEvents;
  readonly #closed: Promise<void>;
  #resolveClosed = (): void => {};
  #state: 'live' | 'ending' | 'closed' = 'live';
  #timer: ReturnType<typeof setTimeout> | undefined;
  #route: Route | undefined;
  #routeReadAt = -Infinity;

  /** Takes the channel numbers `channelId` and `channelId + 1`. The far end must take the same. */
  constructor(connection: RTCPeerConnection, channelId: number, events: LinkEvents) {
    this.#connection = connection;
    this.#events = events;
    this.#closed = new Promise((resolve) => {
      this.#resolveClosed = resolve;
    });
    this.#reliable = this.#createChannel({ id: channelId });
    this.#unreliable = this.#createChannel({ id: channelId + 1, ordered: false, maxRetransmits: 0 });
    this.#outbox = new Outbox(this.#reliable, () => this.close('lost'));
    connection.addEventListener('iceconnectionstatechange', this.#onIceChange);

    const onOpen = (): void => {
      if (this.#state === 'live') events.onOpen();
      this.#outbox.flush();
    };
    if (this.#reliable.readyState === 'open') queueMicrotask(onOpen);
    else this.#reliable.onopen = onOpen;
  }

  /** Reliable bytes that have not left yet. */
  get bufferedBytes(): number {
    return this.#outbox.bufferedBytes;
  }

  /** The route as last read. Stats are asynchronous, so asking also starts a new reading. */
  pollRoute(): Route | undefined {
    if (performance.now() - this.#routeReadAt > ROUTE_MAX_AGE_MS) {
      this.#routeReadAt = performance.now();
      const keep = (route?: Route): void => {
        this.#route = route ?? this.#route;
      };
      readRoute(this.#connection).then(keep, () => {});
    }
    return this.#route;
  }

  /** Sends game traffic. */
  send(data: Uint8Array, reliable: boolean): void {
    if (!reliable) this.#sendUnreliable(data);
    else if (this.bufferedBytes > MAX_BUFFERED_BYTES) this.close('lost');
    else if (this.#state === 'live') this.#outbox.push(data);
  }

  /** Sends a signal, in order with reliable traffic. */
  signal(signal: Signal): void {
    if (this.#state === 'live') this.#outbox.push(JSON.stringify(signal));
  }

  /** Sends a last signal. The far end closes on reading it, which shows that everything before it arrived. */
  end(signal: Signal): Promise<void> {
    this.signal(signal);
    if (this.#state === 'live') {
      this.#state = 'ending';
      this.#closeAfter(FAREWELL_MS);
    }
    return this.#closed;
  }

  /** Closes both channels at once. The connection is its maker's to close. */
  close(reason: CloseReason): void {
    if (this.#state === 'closed') return;
    const wasEnding = this.#state === 'ending';
    this.#state = 'closed';
    clearTimeout(this.#timer);
    this.#connection.removeEventListener('iceconnectionstatechange', this.#onIceChange);
    this.#outbox.clear();
    this.#reliable.close();
    this.#unreliable.close();
    this.#events.onClose(wasEnding ? 'ended' : reason);
    this.#resolveClosed();
  }

  #createChannel(options: RTCDataChannelInit): RTCDataChannel {
    const channel = this.#connection.createDataChannel('baton', { negotiated: true, ...options });
    channel.binaryType = 'arraybuffer';
    channel.onmessage = ({ data }) => this.#receive(data);
    // The unreliable channel's closing could overtake the last reliable messages, so only one channel counts.
    channel.onclose = () => channel === this.#reliable && this.close('lost');
    return channel;
  }

  #receive(data: string | ArrayBuffer): void {
    if (typeof data !== 'string') {
      if (this.#state === 'live') this.#events.onMessage(new Uint8Array(data));
      return;
    }
    const signal = decodeSignal(data);
    if (signal?.type === 'bye') this.close('ended');
    else if (signal && this.#state === 'live') this.#events.onSignal(signal);
  }

  #sendUnreliable(data: Uint8Array): void {
    const channel = this.#unreliable;
    if (channel.readyState !== 'open' || channel.bufferedAmount > MAX_UNRELIABLE_BUFFERED_BYTES) return;
    try {
      channel.send(data as Uint8Array<ArrayBuffer>);
    } catch {
      // As good as lost on the way.
    }
  }

  readonly #onIceChange = (): void => {
    const state = this.#connection.iceConnectionState;
    if (state === 'failed' || state === 'closed') this.close('lost');
    else if (this.#state !== 'live') return;
    else if (state === 'disconnected') this.#closeAfter(DISCONNECTED_GRACE_MS);
    else clearTimeout(this.#timer);
  };

  #closeAfter(delayMs: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.close('lost'), delayMs);
  }
}
