import { isTemporary, type Pass, RateMeter, refusal } from '@baton-internal/server-kit';
import type { BatonError, PeerId } from '@batonkit/core';
import type { Client } from '@colyseus/core';
import {
  CloseCode,
  type Fault,
  type JoinRequest,
  jsonFrame,
  MAX_TARGETS,
  MESSAGE_TYPE,
  NOTICE,
  type Notice,
  PROTOCOL_VERSION,
  payloadStart,
  readJson,
  SIGNAL,
  type Signal,
} from '../protocol.ts';
import { Stream } from '../stream.ts';
import { socketOf } from './compat.ts';
import { noteRefusal, type RoomContext } from './context.ts';

/** Close codes that mean a broken socket. A closing tab sends 1001, and `leave` 4000. */
const BROKEN: readonly number[] = [1000, 1005, 1006, CloseCode.mayReconnect];
/** A sender over its rate is made to wait, which loses nothing. One that gets this far ahead is cut off. */
const MAX_DEBT_MS = 10_000;
/** Shorter pauses would cost more in timers than they save. */
const MIN_PAUSE_MS = 20;
const WARNING_INTERVAL_MS = 10_000;

/** Who a session is, as admission found. */
export interface Admitted {
  readonly pass: Pass;
  readonly identity: unknown;
  readonly request: JoinRequest;
}

/** The room's side of a session. */
export interface SessionListener {
  /** The client is listening, for the first time. */
  onGreeted(session: Session): void;
  /** A data frame whose list of targets is sound. */
  onData(session: Session, frame: Uint8Array): void;
  onLock?(isLocked: boolean): void;
  /** Called once, and never from inside `send`. */
  onEnd(session: Session): void;
}

/** A refusal, as the client is to see it. */
export function faultOf(error: BatonError): Fault {
  const { code, message } = error;
  if (code === 'server-draining') return { code, message, next: 'retry' };
  return { code, message, next: isTemporary(error) ? 'redial' : 'stop' };
}

/** One peer's stay in a room, over one socket after another, held to the limits on size, rate and backlog. */
export class Session {
  readonly peerId: PeerId;
  readonly admitted: Admitted;
  readonly #context: RoomContext;
  readonly #listener: SessionListener;
  readonly #stream = new Stream();
  readonly #meter: RateMeter;
  /** Undefined between sockets. */
  #client: Client | undefined;
  #stage: 'new' | 'greeted' | 'ended' = 'new';
  #isBroken = false;
  #pauseTimer: NodeJS.Timeout | undefined;
  #warnedAt = -Infinity;

  constructor(client: Client, admitted: Admitted, context: RoomContext, listener: SessionListener) {
    this.peerId = client.sessionId;
    this.admitted = admitted;
    this.#context = context;
    this.#listener = listener;
    this.#meter = new RateMeter(context.admission.limits);
    this.bind(client);
  }

  /** Whether the client has yet to say hello. */
  get isNew(): boolean {
    return this.#stage === 'new';
  }

  /** Whether the socket broke, so that the client may come back on another. */
  get canResume(): boolean {
    return this.#isBroken && this.#stage === 'greeted';
  }

  /** Bytes sent that have not left yet. */
  get bufferedBytes(): number {
    if (!this.#client || !this.#stream.isAttached) return this.#stream.heldBytes;
    return socketOf(this.#client).bufferedAmount ?? 0;
  }

  /** Moves to a new socket. Frames flow again once the client says hello on it. */
  bind(client: Client): void {
    this.#client = client;
    this.#isBroken = false;
    // Ahead of Colyseus's own listener, since 0.16 does not pass the close code on to `onLeave`.
    socketOf(client).prependOnceListener('close', (code) => {
      this.#client = undefined;
      this.#isBroken = BROKEN.includes(code);
      this.#stream.detach();
    });
    if (this.#stage === 'ended') client.leave(CloseCode.dismissed);
  }

  /** Sends a frame, which may be shared with other sessions. */
  send(frame: Uint8Array): void {
    if (this.#stage === 'ended') return;
    if (this.#stream.heldBytes > this.#context.admission.limits.maxBufferedBytes) this.refuse(refusal('slow-reader'));
    else this.#stream.send(frame);
  }

  /** Sends a notice. */
  notify(notice: Notice): void {
    this.send(jsonFrame(NOTICE, notice));
  }

  /** Takes whatever the client sent under Baton's message type. */
  receive(message: unknown): void {
    if (this.#stage === 'ended') return;
    if (!(message instanceof Uint8Array) || message.length === 0) this.refuse(refusal('bad-message'));
    else if (this.#charge(message.length)) {
      if (message[0] === SIGNAL) this.#onSignal(parseSignal(message));
      else this.#onData(message);
    }
  }

  /** Tells the client why, and closes. */
  refuse(error: BatonError): void {
    if (this.#stage === 'ended') return;
    noteRefusal(this.#context, error.code, { address: this.admitted.pass.address });
    this.#signal({ type: 'fault', ...faultOf(error) });
    this.#client?.leave(CloseCode.dismissed);
    this.#stop();
    // The room may be in the middle of a fan-out, or the host of a step.
    queueMicrotask(() => this.#listener.onEnd(this));
  }

  /** For when the client has gone for good. */
  end(): void {
    if (this.#stage === 'ended') return;
    this.#stop();
    this.#listener.onEnd(this);
  }

  #stop(): void {
    this.#stage = 'ended';
    this.#stream.detach();
    this.#resumeReading();
    this.admitted.pass.release();
  }

  #onData(frame: Uint8Array): void {
    const payloadBytes = frame.length - payloadStart(frame);
    if (!this.#stream.isAttached || frame[0] > MAX_TARGETS || payloadBytes < 0) this.refuse(refusal('bad-message'));
    else if (payloadBytes > this.#context.maxMessageBytes) this.refuse(refusal('too-large'));
    else {
      if (this.#stream.count(frame)) this.#signal({ type: 'ack', received: this.#stream.received });
      this.#listener.onData(this, frame);
    }
  }

  #onSignal({ type, version, received, locked }: Record<string, unknown>): void {
    if (type === 'hello' && version !== PROTOCOL_VERSION) this.refuse(refusal('version-mismatch'));
    else if (!this.#stream.acknowledge(received as number)) this.refuse(refusal('bad-message'));
    // A client can acknowledge what it has not read, which leaves the bytes piling up in the socket.
    else if (this.bufferedBytes > this.#context.admission.limits.maxBufferedBytes) this.refuse(refusal('slow-reader'));
    else if (type === 'hello' && !this.#stream.isAttached) this.#onHello();
    else if (type === 'ping') this.#signal({ type: 'pong', received: this.#stream.received });
    else if (type === 'lock' && typeof locked === 'boolean' && !this.isNew) this.#listener.onLock?.(locked);
    else if (type !== 'ack') this.refuse(refusal('bad-message'));
  }

  #onHello(): void {
    this.#signal({ type: 'hello', version: PROTOCOL_VERSION, received: this.#stream.received });
    this.#stream.attach((frame) => this.#client?.sendBytes(MESSAGE_TYPE, frame));
    if (this.#stage !== 'new') return;
    this.#stage = 'greeted';
    this.#listener.onGreeted(this);
  }

  /** Counts a message against the rate, and says whether to act on it. Pausing lets TCP hold the sender back. */
  #charge(bytes: number): boolean {
    const now = performance.now();
    const debtMs = this.#meter.charge(now, bytes);
    if (debtMs > MAX_DEBT_MS) this.refuse(refusal('rate-limited'));
    else if (debtMs > 0 && !this.#pauseTimer && this.#client) {
      socketOf(this.#client).pause?.();
      this.#pauseTimer = setTimeout(() => this.#resumeReading(), Math.max(debtMs, MIN_PAUSE_MS));
      if (now - this.#warnedAt > WARNING_INTERVAL_MS) {
        this.#warnedAt = now;
        this.#signal({ type: 'fault', ...faultOf(refusal('rate-limited')), next: 'warn' });
      }
    }
    return this.#stage !== 'ended';
  }

  #resumeReading(): void {
    clearTimeout(this.#pauseTimer);
    this.#pauseTimer = undefined;
    if (this.#client) socketOf(this.#client).resume?.();
  }

  #signal(signal: Signal): void {
    this.#client?.sendBytes(MESSAGE_TYPE, jsonFrame(SIGNAL, signal));
  }
}

function parseSignal(frame: Uint8Array): Record<string, unknown> {
  try {
    return Object(readJson(frame));
  } catch {
    return {};
  }
}
