import { closedError, RoomClient } from '@baton-internal/client-kit';
import { BatonError, type PeerId, type Transport, type TransportProvider } from '@batonkit/core';
import { backoffMs } from '@batonkit/core/adapter';
import {
  handleLength,
  type Lock,
  MAX_TARGETS,
  type Notice,
  readHandle,
  type Welcome,
  writeHandle,
} from '../protocol.ts';
import { type Checked, parseTransportConfig, type WebSocketConfig } from './config.ts';
import { Line } from './line.ts';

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
  #firstAttempt: { resolve(): void; reject(error: Error): void } | undefined;
  #closing: Promise<void> | undefined;
  #redial: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;

  /** Throws `invalid-config` or `mixed-content`. Opens nothing until `connect`. */
  constructor(config: WebSocketConfig) {
    const checked = parseTransportConfig(config);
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
      this.#firstAttempt = { resolve, reject };
      this.#dial();
      this.setStatus('connecting');
    });
    return this.#connecting;
  }

  async disconnect(): Promise<void> {
    clearTimeout(this.#redial);
    this.#closing ??= this.#line?.close();
    this.#line = undefined;
    this.#firstAttempt?.reject(closedError());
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
    return this.#line?.bufferedBytes ?? 0;
  }

  /** Calls back after a round trip to the server, or never. */
  pingRelay(onReply: () => void): void {
    if (this.phase === 'joined') this.#line?.ping(onReply);
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    for (const handles of this.address(data, target, MAX_TARGETS)) {
      const message = new Uint8Array(
        handles.reduce((length, handle) => length + handleLength(handle), 1 + data.length),
      );
      message[0] = handles.length;
      let offset = 1;
      for (const handle of handles) offset = writeHandle(message, offset, handle);
      message.set(data, offset);
      if (this.phase === 'joined') this.#line?.send(message);
    }
  }

  /** @internal */
  protected sendLock(locked: boolean): void {
    this.#line?.send(JSON.stringify({ type: 'lock', locked } satisfies Lock));
  }

  #dial(): void {
    this.setPhase('dialling');
    this.#line = new Line(
      this.#config.urls[0],
      this.#config,
      { type: 'join', roomId: this.#config.roomId, ...this.joinOptions(), replaces: this.welcome?.key },
      {
        onOpen: () => this.setPhase('handshake'),
        onNotice: (notice) => this.#onNotice(notice),
        onData: (message) => {
          const handle = readHandle(message, 0);
          this.deliverFrom(handle, message.subarray(handleLength(handle)));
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
    this.repeatLock();
    this.#firstAttempt?.resolve();
    this.#firstAttempt = undefined;
    if (this.#line) this.setStatus('connected');
  }

  #onEnd(error: BatonError, next?: 'redial' | 'stop'): void {
    const { urls } = this.#config;
    this.#line = undefined;
    if (this.#firstAttempt && !next && urls.length > 1) {
      urls.shift();
      this.#dial();
    } else if (this.#firstAttempt || !this.shouldRedial(error, next)) {
      this.#firstAttempt?.reject(error);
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
