import { resolveToken } from '@baton-internal/client-kit';
import { BatonError } from '@batonkit/core';
import { DEV } from '@batonkit/core/internal';
import { loadWebSocket } from '#socket';
import { type Notice, PROTOCOL_VERSION, type Request, subprotocolFor } from '../protocol.ts';
import type { WebSocketConfig } from './config.ts';

/** Longer than a server's default deadline, so that its own word arrives, and shorter than core's wait for a join. */
const CONNECT_TIMEOUT_MS = 12_000;
const SILENCE_TIMEOUT_MS = 6000;
/** Silence is counted in timer beats, not read off a clock, so that waking from a sleep does not look like a timeout. */
const BEATS_TO_PING = 3;
const BEATS_TO_GIVE_UP = 6;
/** How long closing waits for the server's goodbye, once nothing more is leaving. */
const CLOSE_TIMEOUT_MS = 1000;
const CLOSE_TOO_LARGE = 1009;

/** What a line reports. Nothing is called after `onEnd` or `close`. */
export interface LineEvents {
  /** The socket is open, and the request is on its way. */
  onOpen?(): void;
  onNotice(notice: Notice): void;
  onData?(message: Uint8Array): void;
  /** `next` is the server's advice, where it was the server that refused. */
  onEnd(error: BatonError, next?: 'redial' | 'stop'): void;
}

/** One WebSocket to the server: dials, sends the request, and ends if it closes, is refused or goes silent. */
export class Line {
  readonly #url: string;
  #events: LineEvents | undefined;
  #socket: (WebSocket & { terminate?(): void }) | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;
  #heartbeat: ReturnType<typeof setInterval> | undefined;
  #silentBeats = 0;
  /** One for each ping under way, oldest first. */
  readonly #pings: ((() => void) | undefined)[] = [];

  constructor(url: string, config: Partial<WebSocketConfig>, request: Request, events: LineEvents) {
    this.#url = url;
    this.#events = events;
    this.#deadline = setTimeout(
      () => this.#fail('it did not answer in time'),
      config.connectTimeoutMs ?? CONNECT_TIMEOUT_MS,
    );
    resolveToken(config.token)
      .then(
        (token) =>
          this.#dial({ ...request, token }, (config.silenceTimeoutMs ?? SILENCE_TIMEOUT_MS) / BEATS_TO_GIVE_UP),
        (error) => this.#end(error, 'stop'),
      )
      .catch((error) => this.#fail(error.message));
  }

  /** Bytes that have not left yet. */
  get bufferedBytes(): number {
    return this.#socket?.bufferedAmount ?? 0;
  }

  /** Sends a message, if the socket is open. */
  send(message: Uint8Array<ArrayBuffer> | string): void {
    if (this.#socket?.readyState === 1) this.#socket.send(message);
  }

  /** Calls back after a round trip to the server. */
  ping(onReply?: () => void): void {
    this.#pings.push(onReply);
    this.send(new Uint8Array());
  }

  /** Closes behind what has been sent, and gives up on a dead socket. */
  async close(): Promise<void> {
    this.#detach();
    const socket = this.#socket;
    if (!socket) return;
    socket.close(1000);
    let isClosed = socket.readyState === 3;
    for (let unsent = Infinity; !isClosed && unsent > socket.bufferedAmount; ) {
      unsent = socket.bufferedAmount;
      isClosed = await new Promise((resolve) => {
        this.#deadline = setTimeout(resolve, CLOSE_TIMEOUT_MS, false);
        socket.onclose = () => resolve(true);
      });
    }
    this.#drop();
  }

  async #dial(request: Request, beatMs: number): Promise<void> {
    const hello = JSON.stringify({ protocol: PROTOCOL_VERSION, ...request });
    const Socket = await loadWebSocket();
    if (!this.#events) return;
    const socket = new Socket(this.#url, request.type === 'join' ? subprotocolFor(request.roomId) : []);
    this.#socket = socket;
    // Only Node says why. Browsers keep it from the page.
    let reason: string | undefined;
    socket.binaryType = 'arraybuffer';
    socket.onerror = (event) => {
      reason = (event as ErrorEvent).message;
    };
    socket.onopen = () => {
      socket.send(hello);
      this.#events?.onOpen?.();
    };
    socket.onclose = ({ code }) => {
      if (code !== CLOSE_TOO_LARGE) this.#fail(reason || 'the connection closed');
      else
        this.#end(
          new BatonError('too-large', DEV ? 'A message was larger than the server allows.' : 'Too large.'),
          'stop',
        );
    };
    socket.onmessage = ({ data }) => {
      this.#silentBeats = 0;
      if (!this.#events) return;
      if (typeof data === 'string') this.#readNotice(data, beatMs);
      else if (data.byteLength) this.#events.onData?.(new Uint8Array(data));
      else this.#pings.shift()?.();
    };
  }

  #readNotice(text: string, beatMs: number): void {
    try {
      const notice: Notice = JSON.parse(text);
      if (notice.type === 'welcome') this.#watchSilence(beatMs, notice.keepAlive);
      if (notice.type === 'ping') this.ping();
      if (notice.type !== 'fault' || notice.next === 'warn') this.#events?.onNotice(notice);
      else this.#end(new BatonError(notice.code, notice.message), notice.next);
    } catch {
      this.#fail('it does not speak Baton');
    }
  }

  #watchSilence(beatMs: number, keepAlive: string | undefined): void {
    clearTimeout(this.#deadline);
    let unsent = 0;
    this.#heartbeat ??= setInterval(() => {
      // A ping waits behind an upload. While that shrinks, the server is there.
      if (this.bufferedBytes < unsent) this.#silentBeats = 0;
      unsent = this.bufferedBytes;
      if (++this.#silentBeats === BEATS_TO_PING) keepAlive ? this.send(keepAlive) : this.ping();
      if (this.#silentBeats > BEATS_TO_GIVE_UP) this.#fail('it went silent');
    }, beatMs);
  }

  #fail(reason: string): void {
    const server = this.#url.split('?')[0];
    const advice = DEV ? ' Check the URL, that the server is running, and that any proxy passes WebSockets.' : '';
    this.#end(new BatonError('connection-failed', `Could not reach ${server}: ${reason}.${advice}`));
  }

  #end(error: BatonError, next?: 'redial' | 'stop'): void {
    const events = this.#events;
    if (!events) return;
    this.#drop();
    events.onEnd(error, next);
  }

  #drop(): void {
    this.#detach();
    this.#socket?.close();
    this.#socket?.terminate?.();
  }

  #detach(): void {
    this.#events = undefined;
    clearTimeout(this.#deadline);
    clearInterval(this.#heartbeat);
  }
}
