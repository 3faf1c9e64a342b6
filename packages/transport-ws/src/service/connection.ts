import { isTemporary, RateMeter, refusal, type ServerLimits, type ServerLogger } from '@baton-internal/server-kit';
import type { BatonError } from '@batonkit/core';
import { type Fault, type Notice, payloadStart } from '../protocol.ts';
import { CloseCode, type Frame, type Framing, type Socket } from './socket.ts';
import type { Totals } from './stats.ts';

/** A connection is pinged after a whole silent beat, and dropped after this many. */
export const SILENT_BEATS_ALLOWED = 3;
/** A sender over its rate is made to wait, which loses nothing. One that stays over it for this long is cut off. */
const MAX_THROTTLE_MS = 10_000;
/** Staying within the rate for this long ends a spell of throttling. */
const THROTTLE_FORGIVEN_MS = 1000;
/** Shorter pauses would cost more in timers than they save. */
const MIN_PAUSE_MS = 20;

/** What all of a server's connections share. */
export interface ConnectionContext {
  readonly limits: ServerLimits;
  readonly logger: ServerLogger;
  readonly totals: Totals;
  /** Called when a room's listing may have changed, for a lobby that is kept elsewhere. */
  onRoomChange?(): void;
  readonly framing: Framing;
}

/** Whoever has the connection now: first the handshake, then a room. */
export interface ConnectionListener {
  /** A text message. Without this method, one is refused. */
  onText?(text: Uint8Array): void;
  /** A binary message whose list of targets is sound and ends at `start`. Without this method, one is refused. */
  onData?(message: Uint8Array, start: number): void;
  /** Called once, as soon as the connection is of no more use, and never from inside `send`. */
  onEnd(): void;
}

/** One client's socket, held to the server's limits on size, rate, backlog and silence. */
export class Connection {
  readonly address: string;
  listener: ConnectionListener | undefined;
  /** Beats since the client was last heard. A platform that sleeps between beats keeps it. */
  silentBeats = 0;
  readonly #socket: Socket;
  readonly #context: ConnectionContext;
  readonly #meter: RateMeter;
  #isOpen = true;
  #throttledSince = 0;
  #resumedAt = -Infinity;
  #resumeTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(socket: Socket, address: string, context: ConnectionContext) {
    this.address = address;
    this.#socket = socket;
    this.#context = context;
    this.#meter = new RateMeter(context.limits);
  }

  /** False once it has ended, though the socket may take a moment longer. */
  get isOpen(): boolean {
    return this.#isOpen;
  }

  /** Bytes sent that have not left yet. */
  get bufferedBytes(): number {
    return this.#socket.bufferedBytes;
  }

  /** Sends a frame from the context's `framing`, which may be shared with other connections. */
  send(frame: Frame): void {
    if (!this.#isOpen || !this.#socket.isOpen) return;
    const { limits, totals } = this.#context;
    if (this.#socket.bufferedBytes > limits.maxBufferedBytes) {
      this.#cutOffSlowReader();
      return;
    }
    totals.messagesSent++;
    totals.bytesSent += frame.length;
    this.#socket.write(frame);
  }

  /** Sends one of the server's own messages. */
  notify(notice: Notice): void {
    this.send(this.#context.framing.notice(notice));
  }

  /** Tells the client why, and closes. */
  refuse(error: BatonError): void {
    if (!this.#isOpen) return;
    this.#sendFault(error, isTemporary(error) ? 'redial' : 'stop');
    this.#close(CloseCode.refused);
  }

  /** Closes with nothing more to say. */
  finish(): void {
    this.#close(CloseCode.normal);
  }

  /** Closes so that the client redials, without an error. */
  sendAway(): void {
    this.#close(CloseCode.restarting);
  }

  /** Drops a socket that nobody is at the other end of. */
  terminate(): void {
    this.#socket.terminate();
    this.end();
  }

  /** Call at a steady interval. Browsers answer WebSocket pings even while they throttle the page's timers. */
  beat(): void {
    if (!this.#isOpen || this.#socket.isPaused) return;
    if (++this.silentBeats > SILENT_BEATS_ALLOWED) this.terminate();
    else if (this.silentBeats > 1) this.#socket.ping();
  }

  /** For the platform: a message has arrived. */
  receive(message: Uint8Array, isBinary: boolean): void {
    if (!this.#admit(message)) return;
    const listener = this.listener;
    if (isBinary && listener?.onData) {
      const start = payloadStart(message);
      if (message.length === 0) this.send(this.#context.framing.pingReply);
      else if (start < 0) this.refuse(refusal('bad-message'));
      else if (message.length - start > this.#context.limits.maxPayloadBytes) this.refuse(refusal('too-large'));
      else listener.onData(message, start);
    } else if (!isBinary && listener?.onText) listener.onText(message);
    else this.refuse(refusal('bad-message'));
  }

  /** For the platform: a WebSocket ping or pong has arrived, and a ping wants `reply`. */
  receiveControl(body: Uint8Array, reply?: Frame): void {
    if (this.#admit(body) && reply) this.send(reply);
  }

  /** For the platform: it has closed the socket itself, over a message that it could not take. */
  fail(code: 'too-large' | 'bad-message'): void {
    if (this.#isOpen) this.#count(code);
    this.end();
  }

  /** For the platform: the socket has closed, or can carry no more. Safe to call twice. */
  end(): void {
    const listener = this.listener;
    this.listener = undefined;
    this.#isOpen = false;
    this.#socket.discardBacklog();
    clearTimeout(this.#resumeTimer);
    listener?.onEnd();
  }

  /** Counts anything that the client sends, and says whether to act on it. */
  #admit(message: Uint8Array): boolean {
    const { totals } = this.#context;
    totals.messagesReceived++;
    totals.bytesReceived += message.length;
    this.silentBeats = 0;
    const now = performance.now();
    const debtMs = this.#meter.charge(now, message.length);
    if (debtMs > 0) this.#throttle(now, debtMs);
    return this.#isOpen;
  }

  /** Stops reading, which holds the sender back. What has already been read still comes through. */
  #throttle(now: number, debtMs: number): void {
    const wasReading = !this.#socket.isPaused;
    this.#socket.pause();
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
        else this.#socket.resume();
      },
      Math.min(Math.max(delayMs, MIN_PAUSE_MS), MAX_THROTTLE_MS),
    );
  }

  #cutOffSlowReader(): void {
    this.#socket.discardBacklog();
    this.#sendFault(refusal('slow-reader'), 'redial');
    this.#socket.close(CloseCode.refused);
    this.#isOpen = false;
    // The room is in the middle of a fan-out, or the host of a step.
    queueMicrotask(() => this.end());
  }

  #sendFault({ code, message }: BatonError, next: Fault['next']): void {
    this.#count(code);
    if (!this.#socket.isOpen) return;
    this.#socket.write(this.#context.framing.notice({ type: 'fault', code, message, next }));
  }

  #count(code: string): void {
    const { totals, logger } = this.#context;
    totals.refusals[code] = (totals.refusals[code] ?? 0) + 1;
    logger.warn({ code, address: this.address }, 'refused');
  }

  #close(code: number): void {
    if (this.#isOpen) this.#socket.close(code);
    this.end();
  }
}
