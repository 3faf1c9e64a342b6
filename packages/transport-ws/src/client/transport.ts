import type { RoomSettings } from '@baton-internal/server-kit';
import {
  BatonError,
  type PeerId,
  type Transport,
  type TransportDiagnostics,
  type TransportProvider,
} from '@batonkit/core';
import { BaseTransport, backoffMs } from '@batonkit/core/adapter';
import { handleLength, MAX_TARGETS, type Notice, readHandle, type Welcome, writeHandle } from '../protocol.ts';
import { parseTransportConfig, type WebSocketConfig } from './config.ts';
import { Line } from './line.ts';

const DEFAULT_MAX_MESSAGE_BYTES = 65_536;

/**
 * A room on a Baton WebSocket server, relay or dedicated. `connect` rejects if its one attempt fails. After that it
 * redials for as long as it takes, and comes back under a new peer id.
 */
export class WebSocketTransport extends BaseTransport implements Transport {
  readonly discoveryMs: number = 0;
  readonly #config: WebSocketConfig;
  readonly #peerIds = new Map<number, PeerId>();
  readonly #handles = new Map<PeerId, number>();
  #line: Line | undefined;
  #welcome: Welcome | undefined;
  #connecting: Promise<void> | undefined;
  #firstAttempt: { resolve(): void; reject(error: Error): void } | undefined;
  #closing: Promise<void> | undefined;
  #redial: ReturnType<typeof setTimeout> | undefined;
  #failures = 0;
  #startedAt = 0;
  #phase = 'idle';
  readonly #timingsMs: Record<string, number> = {};

  /** Throws `invalid-config` or `mixed-content`. Opens nothing until `connect`. */
  constructor(config: WebSocketConfig) {
    super();
    this.#config = parseTransportConfig(config);
  }

  /** The server's limit, once connected. */
  get maxMessageBytes(): number {
    return this.#welcome?.maxMessageBytes ?? DEFAULT_MAX_MESSAGE_BYTES;
  }

  connect(): Promise<void> {
    if (this.status === 'closed') return Promise.reject(closedError());
    this.#connecting ??= new Promise((resolve, reject) => {
      this.#firstAttempt = { resolve, reject };
      this.#startedAt = performance.now();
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
    this.#enter('closed');
    this.setStatus('closed');
    await this.#closing;
  }

  /** Empty until connected. */
  getPeerId(): PeerId {
    return this.#welcome?.peerId ?? '';
  }

  /** The dedicated server's peer id, as its own connection gave it. It is remembered while reconnecting. */
  getServerId(): PeerId | undefined {
    return this.#welcome?.serverId;
  }

  /** Every peer is reached through the one socket, so this is the same for all. */
  getBufferedBytes(): number {
    return this.#line?.bufferedBytes ?? 0;
  }

  /** Calls back after a round trip to the server, or never. */
  pingRelay(onReply: () => void): void {
    if (this.#phase === 'joined') this.#line?.ping(onReply);
  }

  /** The phases are `idle`, `dialling`, `handshake`, `joined`, `waiting` (to redial) and `closed`. */
  getDiagnostics(): TransportDiagnostics {
    const routes = Object.fromEntries(this.getPeerIds().map((peerId) => [peerId, 'server' as const]));
    return { type: 'ws', phase: this.#phase, timingsMs: { ...this.#timingsMs }, routes };
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    if (data.length > this.maxMessageBytes) {
      throw new BatonError(
        'too-large',
        `A message of ${data.length} bytes is over the limit, ${this.maxMessageBytes}.`,
      );
    }
    if (this.#phase !== 'joined') return;
    if (target === undefined) this.#sendTo([], data);
    else {
      // A list is never shortened to "everyone": the room may hold a newcomer that this peer has yet to hear of.
      const handles = this.resolveTargets(target).map((peerId) => this.#handles.get(peerId) as number);
      while (handles.length) this.#sendTo(handles.splice(0, MAX_TARGETS), data);
    }
  }

  #sendTo(handles: number[], data: Uint8Array): void {
    const message = new Uint8Array(handles.reduce((length, handle) => length + handleLength(handle), 1 + data.length));
    message[0] = handles.length;
    let offset = 1;
    for (const handle of handles) offset = writeHandle(message, offset, handle);
    message.set(data, offset);
    this.#line?.send(message);
  }

  #dial(): void {
    const { roomId, token } = this.#config;
    const { public: isPublic, metadata, maxPlayers }: RoomSettings = this.#welcome?.settings ?? this.#config;
    this.#enter('dialling');
    this.#line = new Line(
      this.#config,
      { type: 'join', roomId, token, public: isPublic, metadata, maxPlayers, replaces: this.#welcome?.key },
      {
        onOpen: () => this.#enter('handshake'),
        onNotice: (notice) => this.#onNotice(notice),
        onData: (message) => {
          const handle = readHandle(message, 0);
          const senderId = this.#peerIds.get(handle);
          if (senderId) this.deliver(message.subarray(handleLength(handle)), senderId);
        },
        onEnd: (error, next) => this.#onEnd(error, next),
      },
    );
  }

  #onNotice(notice: Notice): void {
    if (notice.type === 'welcome') this.#onWelcome(notice);
    if (notice.type === 'join') this.#add(notice.handle, notice.peerId);
    if (notice.type === 'leave') this.#remove(notice.handle);
    if (notice.type === 'fault') this.reportError(new BatonError(notice.code, notice.message));
  }

  #onWelcome(welcome: Welcome): void {
    this.#welcome = welcome;
    this.#failures = 0;
    this.#enter('joined');
    // Peers first, so that "connected" is never mistaken for being alone. Any listener may disconnect meanwhile.
    for (const [handle, peerId] of welcome.peers) if (this.#line) this.#add(handle, peerId);
    this.#firstAttempt?.resolve();
    this.#firstAttempt = undefined;
    if (this.#line) this.setStatus('connected');
  }

  #onEnd(error: BatonError, next?: 'redial' | 'stop'): void {
    this.#line = undefined;
    if (this.#firstAttempt) this.#firstAttempt.reject(error);
    else if (next !== 'stop') this.#waitToRedial();
    // A plain drop is told by the status alone. A refusal has a reason that the user should hear.
    if (next && !this.#firstAttempt && this.status !== 'closed') this.reportError(error);
    if (next === 'stop' || this.#firstAttempt) void this.disconnect();
  }

  #waitToRedial(): void {
    this.#enter('waiting');
    this.#redial = setTimeout(() => this.#dial(), backoffMs(this.#failures++));
    this.setStatus('reconnecting');
    for (const handle of this.#peerIds.keys()) this.#remove(handle);
  }

  #add(handle: number, peerId: PeerId): void {
    this.#peerIds.set(handle, peerId);
    this.#handles.set(peerId, handle);
    this.addPeer(peerId);
  }

  #remove(handle: number): void {
    const peerId = this.#peerIds.get(handle) as PeerId;
    this.#peerIds.delete(handle);
    this.#handles.delete(peerId);
    this.removePeer(peerId);
  }

  #enter(phase: string): void {
    this.#phase = phase;
    this.#timingsMs[phase] ??= performance.now() - this.#startedAt;
  }
}

function closedError(): BatonError {
  return new BatonError('closed', 'This transport was disconnected. Create another.');
}

/** For `createTransport`: `{ type: 'ws', url, roomId }`. */
export const ws: TransportProvider = {
  type: 'ws',
  create: (config) => new WebSocketTransport(config as unknown as WebSocketConfig),
};
