/** What holding a frame costs beyond its bytes, so that a limit on bytes also bounds a flood of tiny frames. */
const FRAME_COST_BYTES = 200;
/** An end acknowledges once it has received this much, so that the other need not hold more. */
const ACK_EVERY_BYTES = 65_536;

/**
 * One end of a sequence of frames that outlives its socket. Colyseus gives a reconnecting client its place back, but
 * not what was in flight, so each end holds what it sent until the other has counted it.
 */
export class Stream {
  #received = 0;
  #bytesSinceAck = 0;
  #acknowledged = 0;
  readonly #held: Uint8Array[] = [];
  #heldBytes = 0;
  #write: ((frame: Uint8Array) => void) | undefined;

  /** How many frames have come in. */
  get received(): number {
    return this.#received;
  }

  /** The memory taken by frames that the other end has not acknowledged. */
  get heldBytes(): number {
    return this.#heldBytes;
  }

  /** Whether frames go out at once. */
  get isAttached(): boolean {
    return this.#write !== undefined;
  }

  /** Sends a frame now, or once there is a socket again. */
  send(frame: Uint8Array): void {
    this.#held.push(frame);
    this.#heldBytes += frame.length + FRAME_COST_BYTES;
    this.#write?.(frame);
  }

  /** Counts a frame that came in, and says whether it is time to acknowledge. */
  count(frame: Uint8Array): boolean {
    this.#received++;
    this.#bytesSinceAck += frame.length + FRAME_COST_BYTES;
    if (this.#bytesSinceAck < ACK_EVERY_BYTES) return false;
    this.#bytesSinceAck = 0;
    return true;
  }

  /** Lets go of what the other end has counted. False if it cannot have counted that many. */
  acknowledge(received: number): boolean {
    const newly = received - this.#acknowledged;
    if (!Number.isInteger(received) || newly < 0 || newly > this.#held.length) return false;
    for (const frame of this.#held.splice(0, newly)) this.#heldBytes -= frame.length + FRAME_COST_BYTES;
    this.#acknowledged = received;
    return true;
  }

  /** Carries on over a new socket, starting with what is not acknowledged. */
  attach(write: (frame: Uint8Array) => void): void {
    this.#write = write;
    for (const frame of this.#held) write(frame);
  }

  /** Holds frames back until the next `attach`. */
  detach(): void {
    this.#write = undefined;
  }
}
