import { RoomClient } from '@baton-internal/client-kit';
import type { PeerId, TransportProvider } from '@batonkit/core';
import { backoffMs } from '@batonkit/core/adapter';
import {
  DEFAULT_PAYLOAD_BYTES,
  MAX_TARGETS,
  type Notice,
  OVERHEAD_BYTES,
  RESUME_WINDOW_MS,
  readHandle,
  upFrame,
} from '../protocol.ts';
import { Stream } from '../stream.ts';
import { type ColyseusConfig, parseTransportConfig } from './config.ts';
import { closed, type Failure } from './failure.ts';
import { type ColyseusOptions, type Joiner, joinerByCode, joinerByRoom } from './joiner.ts';
import { Line, type LineListener, leaveRoom } from './line.ts';
import { enterRoom, pause } from './matchmaking.ts';
import type { ColyseusRoom } from './sdk.ts';

/**
 * A room on a Colyseus server, relay or dedicated. `connect` rejects if the server cannot be reached. After that it
 * reconnects for as long as it takes: within ten seconds as the same peer, with no message lost, and later as a new one.
 *
 * Its phases are `idle`, `matchmaking`, `handshake`, `joined`, `resuming`, `waiting` (to try again) and `closed`.
 */
export class ColyseusTransport<Room extends ColyseusRoom = ColyseusRoom> extends RoomClient {
  readonly #config: Partial<ColyseusConfig>;
  readonly #joiner: Joiner;
  readonly #lifetime = new AbortController();
  #room: ColyseusRoom | undefined;
  #line: Line | undefined;
  #stream = new Stream();
  #connecting: Promise<void> | undefined;
  #closing: Promise<void> | undefined;
  /** Settles the attempt that is waiting for the room's answer. */
  #attempt: { resolve(): void; reject(failure: Failure): void } | undefined;

  /**
   * Takes a config, or a room that the app has joined through its own matchmaking and that `disconnect` will leave.
   * Throws `invalid-config` or `mixed-content`. Opens nothing until `connect`.
   */
  constructor(source: ColyseusConfig | Room, options: ColyseusOptions<Room> = {}) {
    const config = isRoom(source) ? { roomId: source.roomId } : parseTransportConfig(source);
    super('colyseus', config);
    this.#config = config;
    this.#room = isRoom(source) ? source : undefined;
    this.#joiner = this.#room ? joinerByRoom(this.#room, options) : joinerByCode(config as ColyseusConfig, options);
  }

  /** What fits Colyseus's payload limit: 4,000 bytes, unless the room announces another. */
  get maxMessageBytes(): number {
    return this.welcome?.maxMessageBytes ?? DEFAULT_PAYLOAD_BYTES - OVERHEAD_BYTES;
  }

  /** The SDK's room, for the app's own messages. A reconnect replaces it: ask again on the status `connected`. */
  getRoom(): Room | undefined {
    return this.#room as Room | undefined;
  }

  connect(): Promise<void> {
    if (this.status === 'closed') return Promise.reject(closed());
    if (!this.#connecting) {
      this.#connecting = this.#join().catch((failure) => {
        void this.disconnect();
        throw failure;
      });
      this.setStatus('connecting');
    }
    return this.#connecting;
  }

  async disconnect(): Promise<void> {
    this.#closing ??= this.#line?.close() ?? (this.#room && leaveRoom(this.#room));
    this.#line = undefined;
    this.#lifetime.abort();
    this.#attempt?.reject(closed());
    this.setPhase('closed');
    this.setStatus('closed');
    await this.#closing;
  }

  /** Colyseus's `sessionId`. Empty until connected. */
  getPeerId(): PeerId {
    return this.#room?.sessionId ?? '';
  }

  /** Every peer is reached through the one socket, so this is the same for all. */
  getBufferedBytes(): number {
    return this.#stream.isAttached ? (this.#line?.bufferedBytes ?? 0) : this.#stream.heldBytes;
  }

  /** Calls back after a round trip to the room, or never. */
  pingRelay(onReply: () => void): void {
    if (this.phase === 'joined') this.#line?.ping(onReply);
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    const lists = this.address(data, target, MAX_TARGETS);
    // With no peers there may be no place in the room either, and the stream would hold the frame for nothing.
    if (target === undefined && this.getPeerIds().length === 0) return;
    for (const handles of lists) this.#stream.send(upFrame(handles, data));
  }

  /** @internal */
  protected sendLock(locked: boolean): void {
    this.#line?.lock(locked);
  }

  /** Enters as a new peer. */
  #join(): Promise<void> {
    const open = () => {
      this.setPhase('matchmaking');
      return this.#joiner.join(this.joinOptions());
    };
    const greet = (room: ColyseusRoom) => {
      this.#stream = new Stream();
      return this.#greet(room, false);
    };
    return enterRoom(open, greet, { timeoutMs: this.#config.connectTimeoutMs, signal: this.#lifetime.signal });
  }

  /** Enters as the same peer. */
  #resume(): Promise<void> {
    this.setPhase('resuming');
    return enterRoom(
      () => this.#joiner.resume(this.#room as ColyseusRoom),
      (room) => this.#greet(room, true),
      { timeoutMs: this.#config.connectTimeoutMs, signal: this.#lifetime.signal, once: true },
    );
  }

  #greet(room: ColyseusRoom, isResuming: boolean): Promise<void> {
    if (this.status === 'closed') return leaveRoom(room).then(() => Promise.reject(closed()));
    this.#room = room;
    this.setPhase('handshake');
    return new Promise((resolve, reject) => {
      const listener: LineListener = {
        onGreeted: () => isResuming && this.#onEntered(),
        onNotice: (notice) => this.#onNotice(notice),
        onData: (frame) => this.deliverFrom(readHandle(frame, 0), frame.subarray(2)),
        onWarning: (failure) => this.reportError(failure),
        onEnd: (failure) => this.#onLineEnd(failure),
      };
      this.#line = new Line(room, this.#stream, listener, this.#config.silenceTimeoutMs);
      this.#attempt = { resolve, reject };
    });
  }

  #onNotice(notice: Notice): void {
    if (notice.type === 'answer') return;
    // Peers first, so that "connected" is never mistaken for being alone.
    this.track(notice);
    if (notice.type === 'welcome') this.#onEntered();
  }

  #onEntered(): void {
    // A listener may have disconnected.
    if (this.status === 'closed') return;
    this.#attempt?.resolve();
    this.#attempt = undefined;
    this.setPhase('joined');
    this.setLocked();
    this.setStatus('connected');
  }

  #onLineEnd(failure: Failure): void {
    this.#line = undefined;
    if (this.#attempt) this.#attempt.reject(failure);
    else void this.#recover(failure);
    this.#attempt = undefined;
  }

  /** Gets back into the room, as the same peer for as long as the room may be holding its place. */
  async #recover(failure: Failure): Promise<void> {
    // The room's window opens when it notices the break, which can be as long again after this end does.
    const resumeUntil = performance.now() + 2 * RESUME_WINDOW_MS;
    let canResume = true;
    for (let attempt = 0; this.status !== 'closed'; attempt++) {
      if (!this.shouldRedial(failure, failure.next)) return this.disconnect();
      this.setPhase('waiting');
      this.setStatus('reconnecting');
      canResume &&= failure.next === 'resume' && performance.now() < resumeUntil;
      if (!canResume) this.dropPeers();
      try {
        await pause(backoffMs(attempt, 100), this.#lifetime.signal);
        return await (canResume ? this.#resume() : this.#join());
      } catch (error) {
        failure = error as Failure;
      }
    }
  }
}

function isRoom<Room extends ColyseusRoom>(source: ColyseusConfig | Room): source is Room {
  return typeof Object(source).sendBytes === 'function';
}

/** For `createTransport`: `{ type: 'colyseus', url, roomId }`. */
export const colyseus: TransportProvider = {
  type: 'colyseus',
  create: (config) => new ColyseusTransport(config as unknown as ColyseusConfig),
};
