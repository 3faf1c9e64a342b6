import type { Duplex } from 'node:stream';
import { isTemporary, RateMeter, refusal, type ServerLimits, type ServerLogger } from '@baton-internal/server-kit';
import type { BatonError } from '@batonkit/core';
import type { WebSocket } from 'ws';
import type { Fault, Notice } from '../protocol.ts';
import { noticeFrame, PING_REPLY, payloadStart, pongFrame } from './frames.ts';
import { Outbox } from './outbox.ts';
import type { Totals } from './stats.ts';

/** A connection is pinged after a whole silent beat, and dropped after this many. */
export const SILENT_BEATS_ALLOWED = 3;
/** A sender over its rate is made to wait, which loses nothing. One that stays over it for this long is cut off. */
const MAX_THROTTLE_MS = 10_000;
/** Staying within the rate for this long ends a spell of throttling. */
const THROTTLE_FORGIVEN_MS = 1000;
/** Shorter pauses would cost more in timers than they save. */
const MIN_PAUSE_MS = 20;

const CLOSE_NORMAL = 1000;
const CLOSE_RESTARTING = 1012;
const CLOSE_REFUSED = 4000;

/** What all of a server's connections share. */
export interface ConnectionContext {
  readonly limits: ServerLimits;
  readonly logger: ServerLogger;
  readonly totals: Totals;
}

/** Whoever has the connection now: first the handshake, then a room. */
export interface ConnectionListener {
  /** A text message. Without this method, one is refused. */
  onText?(text: Buffer): void;
  /** A binary message whose list of targets is sound and ends at `start`. Without this method, one is refused. */
  onData?(message: Buffer, start: number): void;
  /** Called once, as soon as the connection is of no more use, and never from inside `send`. */
  onEnd(): void;
}

/** One client's socket, held to the server's limits on size, rate, backlog and silence. */
export class Connection {
  readonly address: string;
  listener: ConnectionListener | undefined;
  readonly #webSocket: WebSocket;
  readonly #context: ConnectionContext;
  readonly #outbox: Outbox;
  readonly #meter: RateMeter;
  #isOpen = true;
  #silentBeats = 0;
  #throttledSince = 0;
  #resumedAt = -Infinity;
  #resumeTimer: NodeJS.Timeout | undefined;

  constructor(webSocket: WebSocket, socket: Duplex, address: string, context: ConnectionContext) {
    this.address = address;
    this.#webSocket = webSocket;
    this.#context = context;
    this.#outbox = new Outbox(socket);
    this.#meter = new RateMeter(context.limits);
    webSocket.on('message', (message: Buffer, isBinary) => this.#onMessage(message, isBinary));
    webSocket.on('ping', (body) => this.#admit(body) && this.send(pongFrame(body)));
    webSocket.on('pong', (body) => this.#admit(body));
    webSocket.on('error', (error) => this.#onProtocolError(error));
    webSocket.on('close', () => this.#end());
    // After a client's goodbye, `close` waits a further round trip for TCP. A host change should not.
    socket.on('finish', () => this.#end());
  }

  /** False once it has ended, though the socket may take a moment longer. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Bytes sent that have not left yet. */
  get bufferedBytes(): number {
    return this.#outbox.bufferedBytes;
  }

  /** Sends a frame from frames.ts, which may be shared with other connections. */
  send(frame: Uint8Array): void {
    if (!this.#isOpen || this.#webSocket.readyState !== this.#webSocket.OPEN) return;
    const { limits, totals } = this.#context;
    if (this.#outbox.bufferedBytes > limits.maxBufferedBytes) {
      this.#cutOffSlowReader();
      return;
    }
    totals.messagesSent++;
    totals.bytesSent += frame.length;
    this.#outbox.write(frame);
  }

  /** Sends one of the server's own messages. */
  notify(notice: Notice): void {
    this.send(noticeFrame(notice));
  }

  /** Tells the client why, and closes. */
  refuse(error: BatonError): void {
    if (!this.#isOpen) return;
    this.#sendFault(error, isTemporary(error.code) ? 'redial' : 'stop');
    this.#close(CLOSE_REFUSED);
  }

  /** Closes with nothing more to say. */
  finish(): void {
    this.#close(CLOSE_NORMAL);
  }

  /** Closes so that the client redials, without an error. */
  sendAway(): void {
    this.#close(CLOSE_RESTARTING);
  }

  /** Drops a socket that nobody is at the other end of. */
  terminate(): void {
    this.#webSocket.terminate();
    this.#end();
  }

  /** Call at a steady interval. Browsers answer WebSocket pings even while they throttle the page's timers. */
  beat(): void {
    if (!this.#isOpen || this.#webSocket.isPaused) return;
    if (++this.#silentBeats > SILENT_BEATS_ALLOWED) this.terminate();
    else if (this.#silentBeats > 1) this.#webSocket.ping();
  }

  #onMessage(message: Buffer, isBinary: boolean): void {
    if (!this.#admit(message)) return;
    const listener = this.listener;
    if (isBinary && listener?.onData) {
      const start = payloadStart(message);
      if (message.length === 0) this.send(PING_REPLY);
      else if (start < 0) this.refuse(refusal('bad-message'));
      else if (message.length - start > this.#context.limits.maxPayloadBytes) this.refuse(refusal('too-large'));
      else listener.onData(message, start);
    } else if (!isBinary && listener?.onText) listener.onText(message);
    else this.refuse(refusal('bad-message'));
  }

  /** Counts anything that the client sends, and says whether to act on it. */
  #admit(message: Buffer): boolean {
    const { totals } = this.#context;
    totals.messagesReceived++;
    totals.bytesReceived += message.length;
    this.#silentBeats = 0;
    const now = performance.now();
    const debtMs = this.#meter.charge(now, message.length);
    if (debtMs > 0) this.#throttle(now, debtMs);
    return this.#isOpen;
  }

  /** Stops reading, so that TCP holds the sender back. What has already been read still comes through. */
  #throttle(now: number, debtMs: number): void {
    const wasReading = !this.#webSocket.isPaused;
    this.#webSocket.pause();
    if (!this.#isOpen) return;
    if (wasReading) {
      this.#resumeAfter(debtMs);
      if (now - this.#resumedAt > THROTTLE_FORGIVEN_MS) {
        this.#throttledSince = now;
        this.#sendFault(refusal('rate-limited'), 'warn');
      }
    }
    if (now + debtMs - this.#throttledSince > MAX_THROTTLE_MS) this.refuse(refusal('rate-limited'));
  }

  #resumeAfter(delayMs: number): void {
    this.#resumeTimer = setTimeout(
      () => {
        this.#resumedAt = performance.now();
        const debtMs = this.#meter.debtMs(this.#resumedAt);
        if (debtMs > 0) this.#resumeAfter(debtMs);
        else this.#webSocket.resume();
      },
      Math.min(Math.max(delayMs, MIN_PAUSE_MS), MAX_THROTTLE_MS),
    );
  }

  #cutOffSlowReader(): void {
    this.#outbox.discard();
    this.#sendFault(refusal('slow-reader'), 'redial');
    this.#closeSocket(CLOSE_REFUSED);
    this.#isOpen = false;
    // The room is in the middle of a fan-out, or the host of a step.
    queueMicrotask(() => this.#end());
  }

  /** `ws` has already closed the socket with the code that says why. */
  #onProtocolError(error: NodeJS.ErrnoException): void {
    if (this.#isOpen) this.#count(error.code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? 'too-large' : 'bad-message');
    this.#end();
  }

  #sendFault({ code, message }: BatonError, next: Fault['next']): void {
    this.#count(code);
    if (this.#webSocket.readyState !== this.#webSocket.OPEN) return;
    this.#outbox.write(noticeFrame({ type: 'fault', code, message, next }));
  }

  #count(code: string): void {
    const { totals, logger } = this.#context;
    totals.refusals[code] = (totals.refusals[code] ?? 0) + 1;
    logger.warn({ code, address: this.address }, 'refused');
  }

  #close(code: number): void {
    if (this.#isOpen) this.#closeSocket(code);
    this.#end();
  }

  #closeSocket(code: number): void {
    this.#outbox.flush();
    this.#webSocket.close(code);
  }

  #end(): void {
    const listener = this.listener;
    this.listener = undefined;
    this.#isOpen = false;
    this.#outbox.discard();
    clearTimeout(this.#resumeTimer);
    listener?.onEnd();
  }
}
