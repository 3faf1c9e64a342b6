import { type Position, positionOf } from '../match/record.ts';
import { encodeFrame, type Frame, FrameLog, type Inheritance } from '../protocol/frames.ts';
import { NO_BYTES, Welcome } from '../protocol/messages.ts';
import type { Encoder } from '../sync/encoder.ts';

/** Missed frames up to this size are resent as they are; beyond it, or on a narrow line, only if a snapshot would be larger. */
const CHEAP_REPLAY_BYTES = 4096;
/** A longer frame went reliably, and sending it again would hold up a handover. */
const MAX_REPEATED_BYTES = 16_384;

/** One chain of frames, encoded once for everyone who follows it. */
export class Feed {
  readonly chain: number;
  readonly state: Encoder;
  readonly roster: Encoder;
  readonly log: FrameLog;
  /** The counters as of the newest frame. */
  position: Position;
  /** The newest frame that went out reliably to everyone. */
  settledIn: number;
  /** The predecessor's chain, which this one continues after `frame`. */
  readonly #parent: { chain: number; frame: number } | undefined;
  #welcome: Uint8Array | undefined;
  #checksum: number | undefined;

  constructor(chain: number, start: Pick<Inheritance, 'position' | 'state' | 'roster'> & Partial<Inheritance>) {
    this.chain = chain;
    this.state = start.state;
    this.roster = start.roster;
    this.position = positionOf(start.position);
    this.settledIn = start.position.frame;
    this.log = start.log ?? new FrameLog(start.position.frame);
    this.#parent = start.chain ? { chain: start.chain, frame: start.position.frame } : undefined;
  }

  /** The checksum of the newest frame's state. */
  get checksum(): number {
    this.#checksum ??= this.state.checksum();
    return this.#checksum;
  }

  /** Adds the next frame. It keeps `position`. */
  append(frame: Frame, position: Position, acked: number, maxBytes: number): void {
    this.log.add(encodeFrame(frame, this.position, position), acked, maxBytes);
    this.position = position;
    this.#welcome = undefined;
    if (frame.state.length) this.#checksum = undefined;
  }

  /** The messages that bring a copy at `frame` of `chain` up to date, unless a snapshot would serve better. */
  resume(chain: number, frame: number, narrowLine: boolean): Uint8Array[] | undefined {
    const last = chain === this.chain ? this.position.frame : chain === this.#parent?.chain ? this.#parent.frame : -1;
    if (frame > last || frame + 1 < this.log.first) return;
    const missed = this.log.after(frame, this.chain);
    const isCheap = missed.length <= Math.max(narrowLine ? 0 : CHEAP_REPLAY_BYTES, this.state.size * 2);
    if (!isCheap && missed.length > this.snapshot().length) return;
    return [this.#encodeWelcome(NO_BYTES, NO_BYTES), missed];
  }

  /** A message with the frames after `frame` that may have gone unreliably. */
  repeatAfter(frame: number): Uint8Array {
    return this.log.after(Math.max(frame, this.log.lastLongerThan(MAX_REPEATED_BYTES)), this.chain);
  }

  /** A welcome with snapshots, shared by everyone who needs one before the next frame. */
  snapshot(): Uint8Array {
    this.#welcome ??= this.#encodeWelcome(this.roster.snapshot(), this.state.snapshot());
    return this.#welcome;
  }

  #encodeWelcome(roster: Uint8Array, state: Uint8Array): Uint8Array {
    return Welcome.encode({ ...this.position, chain: this.chain, roster, state });
  }
}
