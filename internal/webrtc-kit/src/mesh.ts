import type { PeerId } from '@batonkit/core';
import { type CloseReason, Link } from './link.ts';
import { randomName } from './random-name.ts';
import type { Signal } from './signals.ts';

/** What a mesh tells its transport. */
export interface MeshEvents {
  onJoin(peerId: PeerId, address: string): void;
  onLeave(peerId: PeerId): void;
  onMessage(data: Uint8Array, peerId: PeerId): void;
  /** Another peer is linked with that address, and this one is not. */
  onMissing(address: string): void;
  /** A peer had no place for this one. */
  onRefused(): void;
}

/** How to put a link on a connection. */
export interface LinkOptions {
  /** The far end's name in signalling. */
  address: string;
  connection: RTCPeerConnection;
  channelId: number;
  /** True if the far end already has its channels, so that a greeting will not be lost. */
  speakFirst: boolean;
  onClose(reason: CloseReason): void;
}

interface Member {
  readonly link: Link;
  readonly address: string;
  greeted: boolean;
  /** Set once the far end has said hello and been admitted. */
  peerId?: PeerId;
}

/**
 * The links of one peer: who is at the end of each, whether there is room for them, and who is still missing.
 * A peer id is `<address>.<visit>`. The address is the peer's name in signalling. The visit is random for each
 * transport, so a page that leaves and joins again under one address is a new peer.
 */
export class Mesh {
  readonly #maxPeers: number;
  readonly #events: MeshEvents;
  readonly #members = new Set<Member>();
  readonly #admitted = new Map<PeerId, Member>();
  #address = '';
  readonly #visit = randomName(8);

  constructor(maxPeers: number, events: MeshEvents) {
    this.#maxPeers = maxPeers;
    this.#events = events;
  }

  /** This peer's id. */
  get peerId(): PeerId {
    return `${this.#address}.${this.#visit}`;
  }

  /** The addresses of the peers that are linked with this one. */
  get addresses(): Set<string> {
    return new Set([...this.#admitted.values()].map(({ address }) => address));
  }

  /** Sets this peer's address, before its first link. */
  setAddress(address: string): void {
    this.#address = address;
  }

  /** The link to a peer that has joined. */
  linkTo(peerId: PeerId): Link | undefined {
    return this.#admitted.get(peerId)?.link;
  }

  /** Opens a link. Its peer joins once both ends have said hello. */
  attach({ address, connection, channelId, speakFirst, onClose }: LinkOptions): Link {
    const link = new Link(connection, channelId, {
      onOpen: () => speakFirst && this.#greet(member),
      onSignal: (signal) => this.#onSignal(member, signal),
      onMessage: (data) => member.peerId && this.#events.onMessage(data, member.peerId),
      onClose: (reason) => {
        this.#members.delete(member);
        if (member.peerId && this.#admitted.delete(member.peerId)) this.#events.onLeave(member.peerId);
        onClose(reason);
      },
    });
    const member: Member = { link, address, greeted: false };
    this.#members.add(member);
    return link;
  }

  /** Says goodbye on every link, and resolves when all have closed. */
  async leave(): Promise<void> {
    const farewells = [...this.#members].map(({ link, greeted }) =>
      greeted ? link.end({ type: 'bye' }) : link.close('ended'),
    );
    await Promise.all(farewells);
  }

  /** Says hello if there is room for the far end, and turns it away if not. */
  #greet(member: Member): boolean {
    const hasRoom = this.addresses.add(member.address).size < this.#maxPeers;
    if (!hasRoom) void member.link.end({ type: 'full' });
    else if (!member.greeted) member.link.signal({ type: 'hello', visit: this.#visit });
    member.greeted = true;
    return hasRoom;
  }

  #onSignal(member: Member, signal: Signal): void {
    if (signal.type === 'hello' && !member.peerId && this.#greet(member)) {
      this.#admit(member, `${member.address}.${signal.visit}`);
    } else if (signal.type === 'peers' && member.peerId) {
      const known = this.addresses.add(this.#address);
      for (const address of signal.addresses.slice(0, this.#maxPeers)) {
        if (!known.has(address)) this.#events.onMissing(address);
      }
    } else if (signal.type === 'full') {
      member.link.close('ended');
      this.#events.onRefused();
    }
  }

  #admit(member: Member, peerId: PeerId): void {
    // The peer is back before its old link was seen to be dead.
    this.linkTo(peerId)?.close('ended');
    member.peerId = peerId;
    this.#admitted.set(peerId, member);
    member.link.pollRoute();
    const addresses = [...this.addresses];
    for (const { link } of this.#admitted.values()) link.signal({ type: 'peers', addresses });
    this.#events.onJoin(peerId, member.address);
  }
}
