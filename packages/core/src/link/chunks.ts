import type { Scheduler } from '../base/scheduler.ts';
import { badMessage, pack, Unpacker } from '../sync/bytes.ts';
import { CHUNK } from './packets.ts';

/** Small enough that one chunk never holds up a heartbeat for long. */
const MAX_CHUNK_BYTES = 8192;
/** The most that a chunk's kind, total and offset take. */
const HEADER_BYTES = 11;
/** The chunks that may be in flight before any is acknowledged. */
const FIRST_WINDOW = 2;
/** At most 1 MiB in flight. */
const MAX_WINDOW = 128;
/** With more messages than this waiting, the short ones skip the window. */
const MAX_WAITING = 16;
/** Longer messages are paced, so that many at once cannot fill the uplink. */
export const MAX_UNPACED_BYTES = 4096;

/** Where chunks go. */
interface Outlet {
  readonly maxBytes: number;
  send(packet: Uint8Array): void;
}

/**
 * Feeds long messages to a path a window at a time. The window grows only while acks come back promptly,
 * so a snapshot for one peer cannot fill the uplink that the others' frames share.
 */
export class ChunkSender {
  /** Bytes not yet handed to the path. */
  queuedBytes = 0;
  /** When a chunk was last acknowledged. */
  progressAt = -Infinity;
  readonly #time: Scheduler;
  readonly #path: Outlet;
  readonly #queue: Uint8Array[] = [];
  /** When each unacknowledged chunk was sent. */
  #inFlight: number[] = [];
  #offset = 0;
  #window = FIRST_WINDOW;
  /** The quickest ack of this burst: the round trip without the queue that the burst itself causes. */
  #promptestMs = Infinity;

  constructor(time: Scheduler, path: Outlet) {
    this.#time = time;
    this.#path = path;
  }

  /** Queues a message behind the others. */
  push(message: Uint8Array): void {
    if (!this.#inFlight.length) {
      this.#promptestMs = Infinity;
      // The last burst may have had the uplink to itself, and this one may start on every link at once.
      if (this.#time.elapsed(this.progressAt, this.#time.beatMs)) this.#window = FIRST_WINDOW;
    }
    this.#queue.push(message);
    this.queuedBytes += message.length;
    this.pump();
  }

  /** Takes a CHUNK_ACK. */
  onAck(): void {
    const delayMs = this.#time.awake - (this.#inFlight.shift() ?? 0);
    this.progressAt = this.#time.awake;
    this.#promptestMs = Math.min(this.#promptestMs, delayMs);
    const step = delayMs < this.#promptestMs + this.#time.beatMs ? 1 : -1;
    this.#window = Math.max(1, Math.min(MAX_WINDOW, this.#window + step));
    this.pump();
  }

  /** Sends as much as the window allows. */
  pump(): void {
    const { awake, timeoutMs } = this.#time;
    // Acks that never come must not block the queue for good; the layers above repair what was lost.
    if (awake - this.#inFlight[0] > timeoutMs * 2) this.#inFlight = [];
    const size = Math.min(this.#path.maxBytes, MAX_CHUNK_BYTES) - HEADER_BYTES;
    // A short message takes a whole place in the window, so a stream of them would outrun a narrow one for good.
    const unpacedBytes = this.#queue.length > MAX_WAITING ? MAX_UNPACED_BYTES : 0;
    while (this.#queue.length) {
      const message = this.#queue[0];
      if (this.#inFlight.length >= this.#window && message.length > unpacedBytes) return;
      const part = message.subarray(this.#offset, this.#offset + size);
      const packet = pack(CHUNK, message.length, this.#offset, part);
      this.#inFlight.push(awake);
      this.queuedBytes -= part.length;
      this.#offset = (this.#offset + part.length) % message.length;
      if (!this.#offset) this.#queue.shift();
      this.#path.send(packet);
    }
  }
}

/** Puts a long message back together. */
export class ChunkReceiver {
  #message: Uint8Array | undefined;
  #filled = 0;

  /** Returns the message once it is whole. One longer than `maxBytes` is refused before memory is spent on it. */
  add(packet: Uint8Array, maxBytes: number): Uint8Array | undefined {
    const reader = new Unpacker(packet, 1);
    const total = reader.number();
    const offset = reader.number();
    if (total > maxBytes || offset + reader.remaining > total) throw badMessage();
    if (!offset) this.#message = new Uint8Array(total);
    const message = this.#message;
    this.#message = undefined;
    if (message?.length !== total || (offset && offset !== this.#filled)) throw badMessage();
    this.#filled = offset + reader.remaining;
    message.set(reader.bytes(), offset);
    if (this.#filled === total) return message;
    this.#message = message;
  }
}
