import { keepNewest } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { fromHex, toHex } from '../base/hash.ts';
import type { Limits } from '../base/limits.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { pack, Unpacker } from '../sync/bytes.ts';
import type { PeerId } from '../transport/transport.ts';
import type { Identity } from './identity.ts';
import { Link } from './link.ts';
import {
  BYE,
  CARRIED,
  CARRY,
  CHUNK,
  CHUNK_ACK,
  FIRST_MESSAGE,
  HELLO,
  PING,
  PONG,
  PROTOCOL_VERSION,
} from './packets.ts';
import { type LinkContext, Path, type Port } from './path.ts';

const LINK_ID_BYTES = 14;
/** Peers that one go-between may introduce. */
const MAX_CARRIED = 32;
/** Room for the fields around a payload that is at its limit. */
const ENVELOPE_BYTES = 65_536;

/** What happens to links. */
export interface LinkEvents {
  onOpen(link: Link): void;
  /** The link moved to another path, and messages may have been lost. */
  onReset(link: Link): void;
  /** No path is left. The same runtime may come back, as a new Link. */
  onClose(link: Link): void;
  onMessage(link: Link, message: Uint8Array): void;
}

/** Every link of one runtime: groups paths by who is at the far end, and routes their packets. */
export class Links implements LinkContext {
  readonly identity: Identity;
  readonly time: Scheduler;
  readonly all = new Map<string, Link>();
  readonly ports = new Set<Port<Link>>();
  /** Runtimes that said they had stopped, and whether each gave up its seat. */
  readonly ended = new Map<string, boolean>();
  /** Whether to act as, and to use, a go-between. */
  carry = true;
  bytesSent = 0;
  bytesReceived = 0;
  sealed = 0;
  readonly #limits: Limits;
  readonly #events: LinkEvents;

  constructor(identity: Identity, time: Scheduler, limits: Limits, events: LinkEvents) {
    this.identity = identity;
    this.time = time;
    this.#limits = limits;
    this.#events = events;
  }

  /** Every path, proven or not. */
  get paths(): Path<Link>[] {
    return [...this.ports].flatMap((port) => [...port.paths.values()]);
  }

  /** The error to join with, if a peer in the room speaks another version of the protocol. */
  foreignProtocol(): BatonError | undefined {
    const protocol = this.paths.find((path) => path.protocol !== PROTOCOL_VERSION)?.protocol;
    if (protocol === undefined) return;
    return new BatonError(
      'version-mismatch',
      DEV ? `The room runs Baton protocol ${protocol}, and this is ${PROTOCOL_VERSION}.` : '',
    );
  }

  /** Starts the handshake with a peer. */
  openPath(port: Port<Link>, peerId: PeerId): void {
    if (port.paths.has(peerId) || (port.via && port.paths.size >= MAX_CARRIED)) return;
    const path = new Path(this, port, peerId);
    port.paths.set(peerId, path);
    path.greet();
  }

  /** Forgets a path, and its link if that was the last. */
  closePath(path: Path<Link> | undefined): void {
    if (!path) return;
    path.port.paths.delete(path.peerId);
    this.#unbind(path);
  }

  /** Forgets a port and all its paths. */
  closePort(port: Port<Link>): void {
    this.ports.delete(port);
    for (const path of port.paths.values()) this.closePath(path);
  }

  /** Tries to reach the runtime `id` through `via`. */
  reach(id: string, via: Link): void {
    if (this.carry && !via.path.port.via && id !== this.identity.id) this.openPath(this.#portThrough(via), id);
  }

  /** Takes a packet from a port. One that does not parse or is refused is dropped, and harms no one else. */
  receive(port: Port<Link>, peerId: PeerId, packet: Uint8Array): void {
    if (!port.via) this.bytesReceived += packet.length;
    if (packet[0] === HELLO) this.openPath(port, peerId);
    const path = port.paths.get(peerId);
    try {
      if (path && packet[0] === HELLO) this.#onHello(path, packet);
      else if (path?.link) this.#onPacket(path, path.link, port.via ? path.unseal(packet, path.link) : packet);
    } catch (error) {
      if (!(error instanceof BatonError)) throw error;
    }
  }

  /** Sends one message to many, handing it to each transport once. */
  multicast(targets: Iterable<Link>, message: Uint8Array, reliable: boolean): void {
    const groups = new Map<Port<Link>, PeerId[]>();
    for (const link of targets) {
      const { port, peerId } = link.path;
      link.usedAt = this.time.awake;
      if (port.via || !link.fits(message)) link.send(message, reliable);
      else if (!groups.get(port)?.push(peerId)) groups.set(port, [peerId]);
    }
    for (const [port, peerIds] of groups) {
      this.bytesSent += message.length;
      port.transport.send(message, peerIds, { reliable });
    }
  }

  /** Tells every peer that this runtime has stopped. */
  sayBye(leaving: boolean): void {
    for (const { path, key } of this.all.values()) path.send(pack(BYE, +leaving, fromHex(key.slice(0, 8))));
  }

  /** Repeats handshakes, probes paths, and moves links between them. */
  poll(): void {
    for (const port of this.ports) {
      for (const path of port.paths.values()) {
        // The two ends may have chosen different go-betweens.
        const unused = path !== path.link?.path && this.time.elapsed(path.heardAt, this.time.timeoutMs * 2);
        if (port.via && unused) this.closePath(path);
        else if (!path.link) path.probe(0);
      }
    }
    for (const link of this.all.values()) {
      link.poll();
      if (link.choosePath()) this.#events.onReset(link);
    }
  }

  #onHello(path: Path<Link>, packet: Uint8Array): void {
    const claim = path.onHello(packet);
    if (!claim || claim.id === path.link?.id || this.ended.has(claim.id)) return;
    this.#unbind(path);
    const known = this.all.get(claim.id);
    const link = known ?? new Link(this.time, claim, path);
    path.link = link;
    link.paths.add(path);
    this.all.set(link.id, link);
    if (!known) this.#events.onOpen(link);
  }

  #onPacket(path: Path<Link>, link: Link, packet: Uint8Array): void {
    const kind = packet[0];
    if (kind >= FIRST_MESSAGE || kind === CHUNK) path.heardAt = this.time.awake;
    if (kind >= FIRST_MESSAGE) {
      this.#events.onMessage(link, packet);
      return;
    }
    const reader = new Unpacker(packet, 1);
    if (kind === PING) {
      if (link.backlog < this.#limits.maxQueuedBytes + link.chunks.queuedBytes) path.send(pack(PONG, reader.number()));
    } else if (kind === PONG) path.onPong(reader.number());
    else if (kind === CHUNK) {
      path.send(pack(CHUNK_ACK));
      const { maxStateBytes, maxInputBytes } = this.#limits;
      const message = path.chunks.add(packet, (link.trusted ? maxStateBytes * 4 : maxInputBytes) + ENVELOPE_BYTES);
      link.progressAt = this.time.awake;
      if (message && message[0] !== CHUNK) this.#onPacket(path, link, message);
    } else if (kind === CHUNK_ACK) {
      if (path === link.path) link.chunks.onAck();
    } else if (kind === BYE) {
      if (toHex(packet.subarray(2, 6)) !== link.key.slice(0, 8)) return;
      this.ended.set(link.id, !!packet[1]);
      keepNewest(this.ended, 256);
      for (const other of link.paths) this.closePath(other);
    } else if (this.carry && !path.port.via)
      this.#onCarry(link, kind, toHex(reader.bytes(LINK_ID_BYTES)), reader.bytes());
  }

  #onCarry(link: Link, kind: number, id: string, packet: Uint8Array): void {
    if (kind === CARRIED) {
      if (packet.length) this.receive(this.#portThrough(link), id, packet);
      else this.closePath(link.carrying?.paths.get(id));
    } else if (kind === CARRY) {
      const target = this.all.get(id);
      link.carried = true;
      if (!target || target.path.port.via) this.#pass(link, id);
      else {
        target.carried = true;
        this.#pass(target, link.id, packet);
      }
    }
  }

  /** Passes on a packet from `source`, or with none, says that `source` is out of reach. */
  #pass(target: Link, source: string, packet = new Uint8Array() as Uint8Array): void {
    if (target.backlog < this.#limits.maxQueuedBytes) target.send(pack(CARRIED, fromHex(source), packet));
  }

  #portThrough(via: Link): Port<Link> {
    via.carrying ??= {
      via,
      rank: Infinity,
      paths: new Map(),
      transport: {
        maxMessageBytes: 16_384,
        getPeerId: () => this.identity.id,
        getBufferedBytes: () => (via.path.port.via ? 0 : via.backlog),
        send(packet, target) {
          if (!via.path.port.via) via.send(pack(CARRY, fromHex(target as string), packet));
        },
      },
    };
    this.ports.add(via.carrying);
    return via.carrying;
  }

  #unbind(path: Path<Link>): void {
    const { link } = path;
    path.link = undefined;
    if (!link?.paths.delete(path)) return;
    if (link.paths.size) {
      if (link.choosePath()) this.#events.onReset(link);
      return;
    }
    this.all.delete(link.id);
    if (link.carrying) this.closePort(link.carrying);
    for (const other of this.all.values()) if (other.carried) this.#pass(other, link.id);
    this.#events.onClose(link);
  }
}
