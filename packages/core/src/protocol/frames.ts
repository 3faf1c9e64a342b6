import { FIRST_MESSAGE } from '../link/packets.ts';
import type { Position } from '../match/record.ts';
import { pack, Unpacker } from '../sync/bytes.ts';
import type { Encoder } from '../sync/encoder.ts';
import { NO_BYTES } from './messages.ts';

/** Host to clients: the chain's low seven bits, the first frame's number, then each frame after its length. */
export const FRAMES: number = FIRST_MESSAGE;

/** The frame holds a change to the roster. */
const HAS_ROSTER = 1;
/** No peer could take over, so what this frame answers is confirmed as it is. */
export const SAFE = 2;
/** The host is waiting to hear that this frame arrived. */
export const WANTS_ACK = 4;
/** The world is in motion, and another frame is due after this one. */
export const STREAMING = 8;

/** Frames kept after everyone has them, for a peer that drops for a moment or is behind at a host change. */
const SPARE_FRAMES = 64;
/** About what holding a frame costs, beyond its bytes. */
const FRAME_OVERHEAD_BYTES = 32;

/** One published change. */
export interface Frame {
  flags: number;
  roster: Uint8Array;
  state: Uint8Array;
}

/** Writes a frame: flags, the growth of tick, time and draws since `from`, the roster's delta, the state's delta. */
export function encodeFrame({ flags, roster, state }: Frame, from: Position, to: Position): Uint8Array {
  const [ticks, time, draws] = [to.tick - from.tick, to.now - from.now, to.draws - from.draws];
  if (!roster.length) return pack(flags, ticks, time, draws, state);
  return pack(flags | HAS_ROSTER, ticks, time, draws, roster.length, roster, state);
}

/** Reads a frame, and moves `position` on to it. */
export function decodeFrame(body: Uint8Array, position: Position): Frame {
  const reader = new Unpacker(body);
  const flags = reader.number();
  position.frame++;
  position.tick += reader.number();
  position.now += reader.number();
  position.draws += reader.number();
  return { flags, roster: flags & HAS_ROSTER ? reader.block() : NO_BYTES, state: reader.bytes() };
}

/** The newest frames of a chain, in a bounded number of bytes. */
export class FrameLog {
  /** The number of the oldest frame held. */
  first: number;
  readonly #bodies: Uint8Array[] = [];
  #bytes = 0;

  /** Starts after frame `frame`. */
  constructor(frame: number) {
    this.first = frame + 1;
  }

  /** Adds the next frame. Frames after `acked` are dropped only to stay within `maxBytes`. */
  add(body: Uint8Array, acked: number, maxBytes: number): void {
    const bodies = this.#bodies;
    bodies.push(body);
    this.#bytes += body.length + FRAME_OVERHEAD_BYTES;
    while (bodies.length > 1 && (this.#bytes > maxBytes || (this.first <= acked && bodies.length > SPARE_FRAMES))) {
      this.#bytes -= bodies[0].length + FRAME_OVERHEAD_BYTES;
      bodies.shift();
      this.first++;
    }
  }

  /** The newest frame that is longer than `bytes`, or with none, the one before the oldest. */
  lastLongerThan(bytes: number): number {
    return this.first + this.#bodies.findLastIndex((body) => body.length > bytes);
  }

  /** A FRAMES message with every frame held after `frame`. */
  after(frame: number, chain: number): Uint8Array {
    const first = Math.max(frame + 1, this.first);
    const fields: (number | Uint8Array)[] = [FRAMES, chain % 128, first];
    for (let i = first - this.first; i < this.#bodies.length; i++) fields.push(this.#bodies[i].length, this.#bodies[i]);
    return pack(...fields);
  }
}

/** What a successor needs to carry on its predecessor's chain, so that the others need no snapshot. */
export interface Inheritance {
  readonly chain: number;
  readonly position: Position;
  readonly log: FrameLog;
  readonly state: Encoder;
  readonly roster: Encoder;
}
