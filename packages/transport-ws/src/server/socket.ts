import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { Connection, type ConnectionContext } from '../service/connection.ts';
import type { Socket } from '../service/socket.ts';
import { pongFrame } from './frames.ts';
import { Outbox } from './outbox.ts';

/** Reads through `ws`, and writes ready-made frames straight to the stream beneath it. */
class NodeSocket implements Socket {
  readonly #webSocket: WebSocket;
  readonly #outbox: Outbox;

  constructor(webSocket: WebSocket, stream: Duplex) {
    this.#webSocket = webSocket;
    this.#outbox = new Outbox(stream);
  }

  get isOpen(): boolean {
    return this.#webSocket.readyState === this.#webSocket.OPEN;
  }

  get isPaused(): boolean {
    return this.#webSocket.isPaused;
  }

  get bufferedBytes(): number {
    return this.#outbox.bufferedBytes;
  }

  write(frame: Uint8Array): void {
    this.#outbox.write(frame);
  }

  discardBacklog(): void {
    this.#outbox.discard();
  }

  ping(): void {
    this.#webSocket.ping();
  }

  pause(): void {
    this.#webSocket.pause();
  }

  resume(): void {
    this.#webSocket.resume();
  }

  close(code: number): void {
    this.#outbox.flush();
    this.#webSocket.close(code);
  }

  terminate(): void {
    this.#webSocket.terminate();
  }
}

/** The connection over a socket that `ws` has just upgraded. */
export function connectionOver(
  webSocket: WebSocket,
  stream: Duplex,
  address: string,
  context: ConnectionContext,
): Connection {
  const connection = new Connection(new NodeSocket(webSocket, stream), address, context);
  webSocket.on('message', (message: Buffer, isBinary) => connection.receive(message, isBinary));
  webSocket.on('ping', (body) => connection.receiveControl(body, pongFrame(body)));
  webSocket.on('pong', (body) => connection.receiveControl(body));
  // `ws` has already closed the socket with the code that says why.
  webSocket.on('error', ({ code }: NodeJS.ErrnoException) =>
    connection.fail(code === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH' ? 'too-large' : 'bad-message'),
  );
  webSocket.on('close', () => connection.end());
  // After a client's goodbye, `close` waits a further round trip for TCP. A host change should not.
  stream.on('finish', () => connection.end());
  return connection;
}
