import { resolveToken } from '@baton-internal/client-kit';
import { BatonError } from '@batonkit/core';
import { DEV } from '@batonkit/core/internal';
import { loadWebSocket } from '#socket';
import { type Notice, PROTOCOL_VERSION, type Request, subprotocolFor } from '../protocol.ts';
import type { WebSocketConfig } from './config.ts';

/** Longer than a server's default deadline, so that its refusal arrives, and shorter than core's wait for a join. */
const CONNECT_TIMEOUT_MS = 12_000;
const SILENCE_TIMEOUT_MS = 6000;
/** Silence is counted in timer beats, not read off a clock, so that waking from a sleep does not look like a timeout. */
const BEATS_TO_PING = 3;
const BEATS_TO_GIVE_UP = 6;
/** Less than this is only a message on its way to the operating system, which takes it even if the server is gone. */
const MIN_UPLOAD_BYTES = 1024;
/** How long closing waits for the server's goodbye, once nothing more is leaving. */
const CLOSE_TIMEOUT_MS = 1000;
const CLOSE_TOO_LARGE = 1009;

const REASONS: Readonly<Record<string, string>> = {
  timeout: 'it did not answer in time',
  closed: 'the connection closed',
  garbled: 'it does not speak Baton',
  silent: 'it went silent',
};

/** What a line reports. Nothing is called after `onEnd` or `close`. */
export interface LineEvents {
  /** The socket is open, and the request is on its way. */
  onOpen?(): void;
  onNotice(notice: Notice): void;
  onData?(message: Uint8Array): void;
  /** `next` is the server's advice, where it was the server that refused. */
  onEnd(error: BatonError, next?: string): void;
}

/** One WebSocket to the server. */
export interface Line {
  /** Bytes that have not left yet. */
  unsent(): number;
  /** Sends a message, if the socket is open. */
  send(message: Uint8Array<ArrayBuffer> | string): void;
  /** Calls back after a round trip to the server. */
  ping(onReply?: () => void): void;
  /** Closes behind what has been sent, and gives up on a dead socket. */
  close(): Promise<void>;
}

/** Dials, sends the request, and ends if the socket closes, is refused or goes silent. */
export function openLine(url: string, config: Partial<WebSocketConfig>, request: Request, events: LineEvents): Line {
  /** One for each ping under way, oldest first. */
  const pings: ((() => void) | undefined)[] = [];
  let socket: (WebSocket & { terminate?(): void }) | undefined;
  let heartbeat: ReturnType<typeof setInterval> | undefined;
  let silentBeats = 0;
  let isOver = false;

  const unsent = (): number => socket?.bufferedAmount ?? 0;
  const send: Line['send'] = (message) => socket?.readyState === 1 && socket.send(message);
  const ping: Line['ping'] = (onReply) => {
    pings.push(onReply);
    send(new Uint8Array());
  };
  const detach = (): void => {
    isOver = true;
    clearTimeout(deadline);
    clearInterval(heartbeat);
  };
  const drop = (): void => {
    detach();
    socket?.close();
    socket?.terminate?.();
  };
  const end = (error: BatonError, next?: string): void => {
    if (isOver) return;
    drop();
    events.onEnd(error, next);
  };
  const fail = (reason: string): void => {
    const why = DEV
      ? `${REASONS[reason] ?? reason}. Check the URL, that the server is running, and that any proxy passes WebSockets`
      : reason;
    end(new BatonError('connection-failed', `Could not reach ${url.split('?')[0]}: ${why}.`));
  };
  let deadline = setTimeout(fail, config.connectTimeoutMs ?? CONNECT_TIMEOUT_MS, 'timeout');

  const watchSilence = (keepAlive: string | undefined): void => {
    clearTimeout(deadline);
    let wasUnsent = 0;
    const beat = (): void => {
      // A ping waits behind an upload. While that shrinks, the server is there.
      if (wasUnsent > MIN_UPLOAD_BYTES && unsent() < wasUnsent) silentBeats = 0;
      wasUnsent = unsent();
      if (++silentBeats === BEATS_TO_PING) keepAlive ? send(keepAlive) : ping();
      if (silentBeats > BEATS_TO_GIVE_UP) fail('silent');
    };
    heartbeat ??= setInterval(beat, (config.silenceTimeoutMs ?? SILENCE_TIMEOUT_MS) / BEATS_TO_GIVE_UP);
  };

  const readNotice = (text: string): void => {
    try {
      // The cast tells the build that these names are on the wire, and may not be shortened.
      const notice = JSON.parse(text) as Notice;
      if (notice.type === 'welcome') watchSilence(notice.keepAlive);
      if (notice.type === 'ping') ping();
      if (notice.type !== 'fault' || notice.next === 'warn') events.onNotice(notice);
      else end(new BatonError(notice.code, notice.message), notice.next);
    } catch {
      fail('garbled');
    }
  };

  const dial = async (token: string | undefined): Promise<void> => {
    const hello = JSON.stringify({ protocol: PROTOCOL_VERSION, ...request, token });
    const Socket = await loadWebSocket();
    if (isOver) return;
    // Only Node says why. Browsers keep it from the page.
    let reason: string | undefined;
    socket = new Socket(url, request.type === 'join' ? subprotocolFor(request.roomId) : []);
    socket.binaryType = 'arraybuffer';
    socket.onerror = (event) => {
      reason = (event as ErrorEvent).message;
    };
    socket.onopen = () => {
      send(hello);
      if (!isOver) events.onOpen?.();
    };
    socket.onclose = ({ code }) => {
      if (code !== CLOSE_TOO_LARGE) fail(reason || 'closed');
      else end(new BatonError('too-large', DEV ? 'A message was larger than the server allows.' : ''), 'stop');
    };
    socket.onmessage = ({ data }) => {
      silentBeats = 0;
      if (isOver) return;
      if (typeof data === 'string') readNotice(data);
      else if (data.byteLength) events.onData?.(new Uint8Array(data));
      else pings.shift()?.();
    };
  };

  resolveToken(config.token)
    .then(dial, (error) => end(error, 'stop'))
    .catch((error) => fail(error.message));

  const close = async (): Promise<void> => {
    detach();
    socket?.close(1000);
    for (let wasUnsent = Infinity; socket && socket.readyState < 3 && unsent() < wasUnsent; ) {
      wasUnsent = unsent();
      await new Promise((resolve) => {
        deadline = setTimeout(resolve, CLOSE_TIMEOUT_MS);
        (socket as WebSocket).onclose = resolve;
      });
    }
    drop();
  };
  return { unsent, send, ping, close };
}
