import {
  CloseCode,
  jsonFrame,
  MESSAGE_TYPE,
  NOTICE,
  type Notice,
  PROTOCOL_VERSION,
  readJson,
  SIGNAL,
  type Signal,
} from '../protocol.ts';
import type { Stream } from '../stream.ts';
import { connectionFailed, Failure, failureOfClose } from './failure.ts';
import { bufferedBytesOf, type ColyseusRoom, disableReconnection } from './sdk.ts';

const DEFAULT_SILENCE_TIMEOUT_MS = 6000;
/** Silence is counted in beats and not by the clock, so that a page that was frozen does not blame its socket. */
const SILENT_BEATS_ALLOWED = 3;
/** How long the room may take to confirm a leave. */
const LEAVE_TIMEOUT_MS = 1000;

/** What a line tells its owner. Nothing comes after `onEnd` or `close`. */
export interface LineListener {
  /** The room has answered, and what it had missed is on its way to it. */
  onGreeted?(): void;
  onNotice(notice: Notice): void;
  onData?(frame: Uint8Array): void;
  onWarning?(failure: Failure): void;
  onEnd(failure: Failure): void;
}

/** One socket to a room, carrying a stream that may have begun on an earlier one. */
export class Line {
  readonly #room: ColyseusRoom;
  readonly #stream: Stream;
  readonly #heartbeat: ReturnType<typeof setInterval>;
  readonly #awaitingPong: ((() => void) | undefined)[] = [];
  #listener: LineListener | undefined;
  #silentBeats = 0;

  /** Throws a Failure if the room's socket is closed. */
  constructor(room: ColyseusRoom, stream: Stream, listener: LineListener, silenceMs = DEFAULT_SILENCE_TIMEOUT_MS) {
    disableReconnection(room);
    if (!room.connection.isOpen) throw connectionFailed('the room was closed', 'resume');
    this.#room = room;
    this.#stream = stream;
    this.#listener = listener;
    this.#heartbeat = setInterval(() => this.#beat(), silenceMs / SILENT_BEATS_ALLOWED);
    room.onMessage(MESSAGE_TYPE, (frame) => this.#onFrame(frame));
    room.onLeave((closeCode) => this.#end(failureOfClose(closeCode, stream.isAttached)));
    this.#signal({ type: 'hello', version: PROTOCOL_VERSION, received: stream.received });
  }

  /** Bytes that the socket has not sent yet. */
  get bufferedBytes(): number {
    return bufferedBytesOf(this.#room);
  }

  /** Calls back after a round trip, or never. It also acknowledges what has come in. */
  ping(onPong?: () => void): void {
    this.#awaitingPong.push(onPong);
    this.#signal({ type: 'ping', received: this.#stream.received });
  }

  /** Tells a relay whether the match takes new players. */
  lock(locked: boolean): void {
    this.#signal({ type: 'lock', locked, received: this.#stream.received });
  }

  /** Gives up the place in the room, after what has been sent. */
  close(): Promise<void> {
    this.#stop();
    return leaveRoom(this.#room);
  }

  #beat(): void {
    if (this.#silentBeats++ < SILENT_BEATS_ALLOWED) this.ping();
    else this.#end(connectionFailed('it stopped answering', 'resume'));
  }

  #onFrame(frame: Uint8Array): void {
    const listener = this.#listener;
    if (!listener) return;
    this.#silentBeats = 0;
    if (frame[0] === SIGNAL) {
      this.#onSignal(readJson(frame) as Signal, listener);
      return;
    }
    if (this.#stream.count(frame)) this.#signal({ type: 'ack', received: this.#stream.received });
    if (frame[0] === NOTICE) listener.onNotice(readJson(frame) as Notice);
    else listener.onData?.(frame);
  }

  #onSignal(signal: Signal, listener: LineListener): void {
    if (signal.type === 'fault') {
      if (signal.next === 'warn') listener.onWarning?.(new Failure(signal));
      else this.#end(new Failure(signal));
      return;
    }
    this.#stream.acknowledge(signal.received);
    if (signal.type === 'pong') this.#awaitingPong.shift()?.();
    if (signal.type === 'hello') {
      this.#stream.attach((frame) => this.#write(frame));
      listener.onGreeted?.();
    }
  }

  #signal(signal: Signal): void {
    this.#write(jsonFrame(SIGNAL, signal));
  }

  #write(frame: Uint8Array): void {
    // Browsers log an error for each send on a closing socket.
    if (this.#room.connection.isOpen) this.#room.sendBytes(MESSAGE_TYPE, frame);
  }

  #end(failure: Failure): void {
    const listener = this.#listener;
    if (!listener) return;
    this.#stop();
    if (this.#room.connection.isOpen) this.#room.connection.close(CloseCode.mayReconnect);
    listener.onEnd(failure);
  }

  #stop(): void {
    this.#listener = undefined;
    this.#stream.detach();
    clearInterval(this.#heartbeat);
  }
}

/** Leaves a room. Unlike the SDKs' own `leave`, it also completes on a socket that is closed or dead. */
export function leaveRoom(room: ColyseusRoom): Promise<void> {
  disableReconnection(room);
  if (!room.connection.isOpen) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(room.connection.close(CloseCode.consented)), LEAVE_TIMEOUT_MS);
    void room.leave().then(() => resolve(clearTimeout(timer)));
  });
}
