import { hash, toHex } from '../base/hash.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import { pack, Unpacker } from '../sync/bytes.ts';
import type { PeerId, Transport } from '../transport/transport.ts';
import { ChunkReceiver } from './chunks.ts';
import { type Identity, toLinkId } from './identity.ts';
import { HELLO, PING, PROTOCOL_VERSION } from './packets.ts';
import { seal, unseal } from './seal.ts';

/** How many round trips the estimate remembers. */
const RTT_SAMPLES = 8;
/** Short enough that a HELLO, which cannot be split, fits in 64 bytes. */
const PROOF_BYTES = 12;
/** Stands for the transport of a peer whose adapter does not say what it is. */
const UNNAMED = 0;
/** Pings carry the clock modulo this, in two bytes. */
const STAMP_RANGE = 16_384;

/** Who the far end of a path says it is. */
export interface Claim {
  readonly id: string;
  /** A secret known only to the two runtimes. */
  readonly key: string;
}

/** What all the paths of one runtime share. */
export interface LinkContext {
  readonly identity: Identity;
  readonly time: Scheduler;
  bytesSent: number;
  bytesReceived: number;
  /** Counts every packet that this runtime has sealed, so that no counter repeats. */
  sealed: number;
}

/** One way of reaching peers: a transport, or another peer that acts as a go-between. */
export interface Port<Link extends Claim> {
  readonly transport: Pick<
    Transport,
    'send' | 'getPeerId' | 'maxMessageBytes' | 'supportsUnreliable' | 'getBufferedBytes' | 'getDiagnostics'
  >;
  /** Lower is preferred. */
  readonly rank: number;
  readonly paths: Map<PeerId, Path<Link>>;
  /** The go-between, if it is one. */
  readonly via?: Link;
}

/** One connection to one peer: proves who is at the other end, and measures whether it still answers. */
export class Path<Link extends Claim> {
  readonly port: Port<Link>;
  readonly peerId: PeerId;
  readonly openedAt: number;
  readonly chunks: ChunkReceiver = new ChunkReceiver();
  /** Set once the far end has proved its claim. */
  link: Link | undefined;
  /** The far end's protocol version, once it has said. */
  protocol: number = PROTOCOL_VERSION;
  /** Whether the far end has verified this one. */
  accepted = false;
  /** How often the far end needs to hear from this one. */
  beatMs = Infinity;
  /** When it last brought a message for the layers above, or else when it was opened. */
  heardAt: number;
  rttMs = 0;
  jitterMs = 0;
  /** The shortest recent round trip, which neither a queue nor a freeze has lengthened. */
  quickestMs = 0;
  readonly #context: LinkContext;
  readonly #challenge: Uint8Array;
  /** Key agreement takes a millisecond, so a peer may not ask for it at will. */
  readonly #agreements = new TokenBucket(1, 3);
  readonly #samples: number[] = [];
  readonly #origin: number;
  /** Whether the round trip is still being learned, or seems to have changed. */
  #unsure = true;
  #claim: Claim | undefined;
  #transportType: string | undefined;
  #theirChallenge = '';
  #lastCounter = 0;
  #probedAt: number;
  #unansweredSince: number | undefined;

  constructor(context: LinkContext, port: Port<Link>, peerId: PeerId) {
    this.#context = context;
    this.port = port;
    this.peerId = peerId;
    this.#origin = context.time.now;
    this.#challenge = context.identity.entropy(8);
    this.openedAt = this.heardAt = this.#probedAt = context.time.awake;
  }

  /** The longest packet that it can send. */
  get maxBytes(): number {
    return this.port.transport.maxMessageBytes;
  }

  /** Whether the far end has begun its handshake. */
  get greeted(): boolean {
    return !!this.#claim;
  }

  /** Whether a ping has gone unanswered for too long. */
  get failing(): boolean {
    const { awake, timeoutMs } = this.#context.time;
    return awake - (this.#unansweredSince ?? awake) > timeoutMs / 4 + this.rttMs * 1.5;
  }

  /** The transport's type, as a number of two bytes. */
  get #transportCode(): number {
    this.#transportType ??= this.port.transport.getDiagnostics?.().type ?? '';
    return [...this.#transportType].reduce(
      (code, letter) => ((code * 31 + letter.charCodeAt(0)) % 16_381) + 1,
      UNNAMED,
    );
  }

  get #stamp(): number {
    return Math.floor(this.#context.time.now - this.#origin) % STAMP_RANGE;
  }

  /** Sends one packet that fits the transport. */
  send(packet: Uint8Array, reliable = true): void {
    const context = this.#context;
    if (!this.port.via) context.bytesSent += packet.length;
    else if (packet[0] !== HELLO) {
      packet = seal(this.#sealKey(context.identity.id, this.#theirChallenge), ++context.sealed, packet);
    }
    this.port.transport.send(packet, this.peerId, { reliable: reliable || !this.port.transport.supportsUnreliable });
  }

  /** Opens a packet that came through a go-between. */
  unseal(sealed: Uint8Array, sender: Link): Uint8Array {
    const [counter, packet] = unseal(this.#sealKey(sender.id, toHex(this.#challenge)), this.#lastCounter, sealed);
    this.#lastCounter = counter;
    return packet;
  }

  /** Says who this peer is, with proof once it has the far end's challenge. */
  greet(verified: boolean = !!this.link): void {
    const { id, publicKey, session } = this.#context.identity;
    const transport = this.#transportCode;
    const proof = this.#proof(id, this.#theirChallenge, transport, this.port.transport.getPeerId(), this.peerId);
    this.send(
      pack(
        HELLO,
        PROTOCOL_VERSION,
        publicKey,
        session,
        this.#challenge,
        +verified,
        Math.floor(Math.min(this.#context.time.beatMs, 2e6)),
        transport,
        proof,
      ),
    );
  }

  /** Answers a HELLO. Returns the far end's claim if the HELLO proves it. */
  onHello(packet: Uint8Array): Claim | undefined {
    const { identity, time } = this.#context;
    const reader = new Unpacker(packet, 1);
    this.protocol = reader.number();
    if (this.protocol !== PROTOCOL_VERSION) return;
    const publicKey = reader.bytes(32);
    const id = toLinkId(publicKey, reader.bytes(4));
    if (id === identity.id || (this.port.via && id !== this.peerId)) return;
    if (id !== this.#claim?.id) {
      if (!this.#agreements.take(time.now)) return;
      const shared = identity.agree(publicKey);
      // A key of low order gives zeros with every secret, so anyone could work out the link's key.
      if (!shared.some(Boolean)) return;
      this.#claim = { id, key: toHex(hash(toHex(shared), ...[id, identity.id].sort())) };
    }
    this.#theirChallenge = toHex(reader.bytes(8));
    this.accepted = !!reader.number();
    this.beatMs = reader.number();
    const transport = reader.number();
    const expected = this.#proof(id, toHex(this.#challenge), transport, this.peerId, this.port.transport.getPeerId());
    const sameTransport = transport === UNNAMED || [UNNAMED, transport].includes(this.#transportCode);
    const verified = sameTransport && toHex(reader.bytes()) === toHex(expected);
    if (!this.accepted) this.greet(verified);
    return verified ? this.#claim : undefined;
  }

  /** Repeats the handshake until it is done, and after that pings every `intervalMs`. */
  probe(intervalMs: number): void {
    const { time } = this.#context;
    const { awake, beatMs } = time;
    const open = this.link && this.accepted;
    if (!open) intervalMs = Math.min(beatMs * 2 + (awake - this.openedAt) / 8, 5000);
    else if (intervalMs < Infinity && this.#unsure) intervalMs = beatMs / 2;
    if (intervalMs < beatMs) time.wakeIn(intervalMs);
    if (!time.elapsed(this.#probedAt, intervalMs)) return;
    this.#probedAt = awake;
    if (open) {
      this.#unansweredSince ??= awake;
      this.send(pack(PING, this.#stamp));
    } else this.greet();
  }

  /** Takes the stamp that a PONG returned. The median shrugs off a ping that had to be retransmitted. */
  onPong(stamp: number): void {
    this.#unansweredSince = undefined;
    const sample = (this.#stamp + STAMP_RANGE - (stamp % STAMP_RANGE)) % STAMP_RANGE;
    if (this.#samples.push(sample) > RTT_SAMPLES) this.#samples.shift();
    const sorted = [...this.#samples].sort((a, b) => a - b);
    this.rttMs = sorted[(sorted.length - 1) >> 1];
    this.quickestMs = sorted[0];
    this.#unsure = sorted.length < RTT_SAMPLES / 2 || Math.abs(sample - this.rttMs) > this.rttMs / 3 + 20;
    this.jitterMs += (Math.abs(sample - this.rttMs) - this.jitterMs) / 4;
  }

  /** A proof names its transport and the peer ids at both ends, so it is worthless on any other connection. */
  #proof(sender: string, challenge: string, transport: number, from: PeerId, to: PeerId): Uint8Array {
    return hash(this.#claim?.key ?? '', 'hello', sender, challenge, transport, from, to).subarray(0, PROOF_BYTES);
  }

  #sealKey(sender: string, receiverChallenge: string): Uint8Array {
    return hash(this.#claim?.key ?? '', 'seal', sender, receiverChallenge);
  }
}
