import { systemClock } from '../base/clock.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import { DEFAULT_LIMITS } from '../base/limits.ts';
import { Scheduler } from '../base/scheduler.ts';
import { pack, Unpacker } from '../sync/bytes.ts';
import { BaseTransport } from '../transport/base-transport.ts';
import type { PeerId, Transport } from '../transport/transport.ts';
import { type Combined, Connections } from './connections.ts';
import { Identity } from './identity.ts';
import type { Link } from './link.ts';
import { Links } from './links.ts';
import { FIRST_MESSAGE } from './packets.ts';

/** A message's number, then the message. */
const DATA = FIRST_MESSAGE + 100;
/** How many messages have arrived. */
const RECEIPT = DATA + 1;
const TIMEOUT_MS = 1500;

/** The numbered messages to and from one peer. */
interface Stream {
  /** Sent and not yet receipted, oldest first. */
  readonly unreceipted: Uint8Array[];
  sent: number;
  received: number;
  receiptDue: boolean;
  progressAt: number;
}

/**
 * Several transports as one. A runtime drives the `parts` itself, and so plays with peers that have only one of
 * them. The rest of this class is for code that uses it as a plain Transport, to reach others like it.
 */
export class CombinedTransport extends BaseTransport implements Combined {
  readonly parts: readonly Transport[];
  readonly maxMessageBytes: number = DEFAULT_LIMITS.maxInputBytes;
  readonly #streams = new Map<PeerId, Stream>();
  #open: { links: Links; connections: Connections } | undefined;
  #peerId = '';

  constructor(parts: readonly Transport[]) {
    super();
    this.parts = parts;
  }

  async connect(): Promise<void> {
    const time = new Scheduler(systemClock, TIMEOUT_MS, {
      poll: () => this.#poll(links, connections),
      step() {},
      settle() {},
      onThrow: (error) => this.reportError(toBatonError(error, 'internal-error')),
    });
    const links: Links = new Links(new Identity({}), time, DEFAULT_LIMITS, {
      onOpen: ({ id }) => {
        this.#streams.set(id, { unreceipted: [], sent: 0, received: 0, receiptDue: false, progressAt: 0 });
        this.addPeer(id);
      },
      onReset: (link) => this.#resend(link, time),
      onClose: ({ id }) => {
        this.#streams.delete(id);
        this.removePeer(id);
      },
      onMessage: (link, message) => this.#onMessage(link, message, time),
    });
    const connections = new Connections(links, (error, fatal) => {
      this.reportError(error);
      if (fatal) void this.disconnect();
    });
    this.#peerId = links.identity.id;
    this.#open = { links, connections };
    this.setStatus('connecting');
    try {
      await connections.add(this);
    } catch (error) {
      await this.disconnect();
      throw error;
    }
    if (this.#open) this.setStatus('connected');
  }

  async disconnect(): Promise<void> {
    const open = this.#open;
    this.#open = undefined;
    open?.links.time.stop();
    open?.links.sayBye(false);
    this.setStatus('closed');
    await Promise.all(this.parts.map((part) => part.disconnect()).concat(open?.connections.close() ?? []));
  }

  getPeerId(): PeerId {
    return this.#peerId;
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    if (data.length > this.maxMessageBytes) throw new BatonError('too-large', 'The message is over maxMessageBytes.');
    const links = this.#open?.links;
    const peerIds = this.resolveTargets(target);
    links?.time.run(() => {
      for (const peerId of peerIds) {
        const stream = this.#streams.get(peerId);
        if (!stream) continue;
        const message = pack(DATA, stream.sent++, data);
        if (stream.unreceipted.push(message) === 1) stream.progressAt = links.time.awake;
        links.all.get(peerId)?.send(message);
      }
    });
  }

  #onMessage({ id }: Link, message: Uint8Array, time: Scheduler): void {
    const stream = this.#streams.get(id) as Stream;
    const reader = new Unpacker(message, 1);
    const number = reader.number();
    if (message[0] === DATA) {
      stream.receiptDue = true;
      if (number !== stream.received) return;
      stream.received++;
      this.deliver(reader.bytes(), id);
    } else if (message[0] === RECEIPT) {
      const receipted = stream.unreceipted.splice(0, number - (stream.sent - stream.unreceipted.length));
      if (receipted.length) stream.progressAt = time.awake;
    }
  }

  #poll(links: Links, connections: Connections): void {
    const { time } = links;
    links.poll();
    if (this.status !== 'connecting') this.setStatus(connections.isConnected ? 'connected' : 'reconnecting');
    for (const link of links.all.values()) {
      const stream = this.#streams.get(link.id) as Stream;
      if (stream.receiptDue) link.sendNow(pack(RECEIPT, stream.received));
      stream.receiptDue = false;
      if (link.drained && time.elapsed(stream.progressAt, time.timeoutMs)) this.#resend(link, time);
    }
  }

  #resend(link: Link, time: Scheduler): void {
    const stream = this.#streams.get(link.id) as Stream;
    stream.progressAt = time.awake;
    for (const message of stream.unreceipted) link.send(message);
  }
}
