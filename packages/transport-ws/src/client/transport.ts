import { closedError, RoomClient } from '@baton-internal/client-kit';
import { BatonError, type PeerId, type Transport, type TransportProvider } from '@batonkit/core';
import { backoffMs } from '@batonkit/core/adapter';
import { type Lock, MAX_TARGETS, type Notice, type Welcome } from '../protocol.ts';
import { type Checked, checkConfig, type WebSocketConfig } from './config.ts';
import { type Line, openLine } from './line.ts';

const DEFAULT_MAX_MESSAGE_BYTES = 65_536;

/**
 * A room on a Baton WebSocket server, relay or dedicated. `connect` rejects if the server cannot be reached. After
 * that it redials for as long as it takes, and comes back under a new peer id.
 *
 * Its phases are `idle`, `dialling`, `handshake`, `joined`, `waiting` (to redial) and `closed`.
 */
export class WebSocketTransport extends RoomClient implements Transport {
  /** @internal */
  declare protected welcome: Welcome | undefined;
  readonly #config: Checked<WebSocketConfig>;
  #line: Line | undefined;
  #connecting: Promise<void> | undefined;
  /** Settles `connect`. It is set until the first welcome. */
  #settle: ((error?: Error) => void) | undefined;
  #closing: Promise<void> | undefined;
  #redial: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  /** Throws `invalid-config` or `mixed-content`. Opens nothing until `connect`. */
  constructor(config: WebSocketConfig) {
    const checked = checkConfig(config);
    super('ws', checked);
    this.#config = checked;
  }

  /** The server's limit, once connected. */
  get maxMessageBytes(): number {
    return this.welcome?.maxMessageBytes ?? DEFAULT_MAX_MESSAGE_BYTES;
  }

  connect(): Promise<void> {
    if (this.status === 'closed') return Promise.reject(closedError());
    this.#connecting ??= new Promise((resolve, reject) => {
      this.#settle = (error) => (error ? reject(error) : resolve());
      this.#dial();
      this.setStatus('connecting');
    });
    return this.#connecting;
  }

  async disconnect(): Promise<void> {
    clearTimeout(this.#redial);
    this.#closing ??= this.#line?.close();
    this.#line = undefined;
    this.#settle?.(closedError());
    this.setPhase('closed');
    this.setStatus('closed');
    await this.#closing;
  }

  /** Empty until connected. */
  getPeerId(): PeerId {
    return this.welcome?.peerId ?? '';
  }

  /** Every peer is reached through the one socket, so this is the same for all. */
  getBufferedBytes(): number {
    return this.#line?.unsent() ?? 0;
  }

  /** Calls back after a round trip to the server, or never. */
  pingRelay(onReply: () => void): void {
    if (this.phase === 'joined') this.#line?.ping(onReply);
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    for (const handles of this.address(data, target, MAX_TARGETS)) {
      // Handles are written and read in place here, which takes fewer bytes of a page than protocol.ts's functions.
      const head = [handles.length];
      for (let handle of handles) {
        for (; handle > 127; handle >>= 7) head.push(handle | 128);
        head.push(handle);
      }
      const message = new Uint8Array(head.length + data.length);
      message.set(head);
      message.set(data, head.length);
      if (this.phase === 'joined') this.#line?.send(message);
    }
  }

  /** @internal */
  protected sendLock(locked: boolean): void {
    this.#line?.send(JSON.stringify({ type: 'lock', locked } satisfies Lock));
  }

  #dial(): void {
    this.setPhase('dialling');
    this.#line = openLine(
      this.#config.urls[0],
      this.#config,
      { type: 'join', roomId: this.#config.roomId, ...this.joinOptions(), replaces: this.welcome?.key },
      {
        onOpen: () => this.setPhase('handshake'),
        onNotice: (notice) => this.#onNotice(notice),
        onData: (message) => {
          let handle = 0;
          let length = 0;
          do handle |= (message[length] & 127) << (7 * length);
          while (message[length++] > 127);
          this.deliverFrom(handle, message.subarray(length));
        },
        onEnd: (error, next) => this.#onEnd(error, next),
      },
    );
  }

  #onNotice(notice: Notice): void {
    if (notice.type === 'fault') this.reportError(new BatonError(notice.code, notice.message));
    if (notice.type === 'join' || notice.type === 'leave') this.track(notice);
    if (notice.type !== 'welcome') return;
    this.#failures = 0;
    this.setPhase('joined');
    // Peers first, so that "connected" is never mistaken for being alone. Any listener may disconnect meanwhile.
    this.track(notice);
    this.setLocked();
    this.#settle?.();
    this.#settle = undefined;
    if (this.#line) this.setStatus('connected');
  }

  #onEnd(error: BatonError, next?: string): void {
    const { urls } = this.#config;
    this.#line = undefined;
    if (this.#settle && !next && urls.length > 1) {
      urls.shift();
      this.#dial();
    } else if (this.#settle || !this.shouldRedial(error, next)) {
      this.#settle?.(error);
      void this.disconnect();
    } else {
      this.setPhase('waiting');
      this.#redial = setTimeout(() => this.#dial(), backoffMs(this.#failures++));
      this.setStatus('reconnecting');
      this.dropPeers();
    }
  }
}

/** For `createTransport`: `{ type: 'ws', url, roomId }`. */
export const ws: TransportProvider = {
  type: 'ws',
  create: (config) => new WebSocketTransport(config as unknown as WebSocketConfig),
};
