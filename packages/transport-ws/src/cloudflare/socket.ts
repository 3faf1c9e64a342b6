import { type Admission, type RequestHeaders, refusal } from '@baton-internal/server-kit';
import { handleLength, type Notice, writeHandle } from '../protocol.ts';
import { Connection, type ConnectionContext } from '../service/connection.ts';
import { CloseCode, type Frame, type Framing, type Socket } from '../service/socket.ts';
import { closeQuietly, type WorkerSocket } from './platform.ts';

/** A client's keep-alive, and its answer. */
export const KEEP_ALIVE: readonly [request: string, response: string] = ['{"type":"ping"}', '{"type":"pong"}'];

/** What holding a message costs beyond its bytes, so that a limit on bytes also bounds a flood of empty ones. */
const MESSAGE_COST_BYTES = 200;

/** The runtime adds the WebSocket framing itself. */
export const workerFraming: Framing = {
  data(sender, message, start) {
    const frame = new Uint8Array(handleLength(sender) + message.length - start);
    frame.set(message.subarray(start), writeHandle(frame, 0, sender));
    return frame;
  },
  notice: (notice) => JSON.stringify(notice.type === 'welcome' ? { ...notice, keepAlive: KEEP_ALIVE[0] } : notice),
  pingReply: new Uint8Array(),
};

/** Who is asking for a WebSocket. Cloudflare sets `CF-Connecting-IP` itself, whatever the client sent. */
export function clientOf(request: Request, admission: Admission): { address: string; headers: RequestHeaders } {
  const headers = Object.fromEntries(request.headers);
  return { address: admission.addressOf(headers, headers['cf-connecting-ip']), headers };
}

/** A client's WebSocket on workerd, and the connection over it. */
export class ClientSocket implements Socket {
  readonly connection: Connection;
  /** workerd does not say what has yet to leave. */
  readonly bufferedBytes = 0;
  isPaused = false;
  readonly #webSocket: WorkerSocket;
  readonly #maxHeldBytes: number;
  readonly #onClose: (() => void) | undefined;
  /** workerd cannot stop reading, so what comes in during a pause waits here. */
  #held: [message: Uint8Array, isBinary: boolean][] = [];
  #heldBytes = 0;

  /** `onClose` is called when this end closes it. */
  constructor(webSocket: WorkerSocket, address: string, context: ConnectionContext, onClose?: () => void) {
    this.#webSocket = webSocket;
    this.#maxHeldBytes = context.limits.maxBufferedBytes;
    this.#onClose = onClose;
    this.connection = new Connection(this, address, context);
  }

  get isOpen(): boolean {
    return this.#webSocket.readyState === WebSocket.OPEN;
  }

  /** Takes a message from the runtime. */
  receive(data: string | ArrayBuffer): void {
    if (!this.connection.isOpen) return;
    const isBinary = typeof data !== 'string';
    const message = isBinary ? new Uint8Array(data) : new TextEncoder().encode(data);
    if (!this.isPaused) {
      this.connection.receive(message, isBinary);
      return;
    }
    this.#held.push([message, isBinary]);
    this.#heldBytes += message.length + MESSAGE_COST_BYTES;
    if (this.#heldBytes > this.#maxHeldBytes) this.connection.refuse(refusal('rate-limited'));
  }

  write(frame: Frame): void {
    this.#webSocket.send(frame as string | Uint8Array<ArrayBuffer>);
  }

  discardBacklog(): void {}

  /** workerd cannot send a WebSocket ping. */
  ping(): void {
    this.connection.notify({ type: 'ping' } satisfies Notice);
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    const held = this.#held;
    let taken = 0;
    while (taken < held.length && !this.isPaused && this.connection.isOpen) {
      const [message, isBinary] = held[taken++];
      this.#heldBytes -= message.length + MESSAGE_COST_BYTES;
      this.connection.receive(message, isBinary);
    }
    held.splice(0, taken);
  }

  close(code: number): void {
    this.#held = [];
    this.#onClose?.();
    closeQuietly(this.#webSocket, code);
  }

  terminate(): void {
    this.close(CloseCode.goingAway);
  }
}
