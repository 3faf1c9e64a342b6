/** How much is handed to the browser at a time. Chrome refuses a send, or closes the channel, at 16 MiB. */
const HIGH_WATER_BYTES = 256 * 1024;

/** Game traffic is bytes; the link's own signals are text. */
export type Message = Uint8Array | string;

/** Feeds a reliable channel in order, no faster than it drains, and holds what is sent before it opens. */
export class Outbox {
  readonly #channel: RTCDataChannel;
  readonly #onFailure: () => void;
  #queue: Message[] = [];
  #queuedBytes = 0;

  constructor(channel: RTCDataChannel, onFailure: () => void) {
    this.#channel = channel;
    this.#onFailure = onFailure;
    channel.bufferedAmountLowThreshold = HIGH_WATER_BYTES / 2;
    channel.onbufferedamountlow = () => this.flush();
  }

  /** What has been pushed and has not left yet. */
  get bufferedBytes(): number {
    return this.#queuedBytes + this.#channel.bufferedAmount;
  }

  /** Sends a message after all earlier ones. */
  push(message: Message): void {
    this.#queue.push(message);
    this.#queuedBytes += message.length;
    this.flush();
  }

  /** Hands the channel as much as it should take now. */
  flush(): void {
    const channel = this.#channel;
    const hasRoom = () => channel.readyState === 'open' && channel.bufferedAmount < HIGH_WATER_BYTES;
    let sent = 0;
    try {
      for (; sent < this.#queue.length && hasRoom(); sent++) {
        channel.send(this.#queue[sent] as string);
        this.#queuedBytes -= this.#queue[sent].length;
      }
    } catch {
      // Carrying on would leave a gap in a stream that promises none.
      this.#onFailure();
    }
    this.#queue.splice(0, sent);
  }

  /** Drops what has not been sent. */
  clear(): void {
    this.#queue = [];
    this.#queuedBytes = 0;
    this.#channel.onbufferedamountlow = null;
  }
}
