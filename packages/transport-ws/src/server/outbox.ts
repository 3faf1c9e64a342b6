import type { Duplex } from 'node:stream';

const NOTHING = Buffer.alloc(0);
const FIRST_BACKLOG_BYTES = 1024;

/**
 * Writes frames to one socket. While the socket is behind, they are copied into a single buffer: left in the stream's
 * own queue, each small frame would hold on to a hundred times its size, and a limit on bytes would bound nothing.
 */
export class Outbox {
  readonly #socket: Duplex;
  #backlog = NOTHING;
  #length = 0;

  constructor(socket: Duplex) {
    this.#socket = socket;
  }

  /** Bytes that the operating system has not taken yet. */
  get bufferedBytes(): number {
    return this.#socket.writableLength + this.#length;
  }

  /** Sends a whole frame, behind all earlier ones. */
  write(frame: Uint8Array): void {
    if (this.#length > 0) this.#append(frame);
    else if (this.#socket.writableLength === 0) this.#socket.write(frame);
    else {
      this.#append(frame);
      // An empty write calls back once everything before it has gone.
      this.#socket.write(NOTHING, () => this.flush());
    }
  }

  /** Hands the backlog to the socket now, so that what is written to the socket next comes after it. */
  flush(): void {
    const backlog = this.#backlog.subarray(0, this.#length);
    this.discard();
    if (backlog.length > 0 && this.#socket.writable) this.#socket.write(backlog);
  }

  /** Drops the backlog. It is whole frames, so the stream stays readable. */
  discard(): void {
    this.#backlog = NOTHING;
    this.#length = 0;
  }

  #append(frame: Uint8Array): void {
    const length = this.#length + frame.length;
    if (length > this.#backlog.length) {
      const grown = Buffer.allocUnsafe(Math.max(FIRST_BACKLOG_BYTES, length, this.#length * 2));
      this.#backlog.copy(grown, 0, 0, this.#length);
      this.#backlog = grown;
    }
    this.#backlog.set(frame, this.#length);
    this.#length = length;
  }
}
