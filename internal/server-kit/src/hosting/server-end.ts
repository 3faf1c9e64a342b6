import { randomBytes } from 'node:crypto';
import type { BatonError, PeerId } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';

/** How a hosted room reaches its clients' connections. */
export interface RoomSockets {
  /** The largest message that either end may send. */
  readonly maxMessageBytes: number;
  /** Sends the same bytes to each of these peers, ignoring any that has gone. */
  send(data: Uint8Array, peerIds: readonly PeerId[]): void;
  /** Bytes sent to this peer that have not left yet. */
  getBufferedBytes?(peerId: PeerId): number;
}

/** What a hosted room needs of the server around it. */
export interface RoomShell extends RoomSockets {
  /** Names the match in the store. Default: the room's id. */
  readonly storeId?: string;
  /** Asked before each write, by a server that has its own way to tell that the room has moved. */
  mayWrite?(): Promise<boolean>;
  /** The players have changed, or the match has been locked, unlocked or ended. */
  onListingChange?(): void;
  /**
   * The room has stopped and is done with the store, so its id may be opened again. Called once, whatever the cause.
   * `error` is for the clients if it failed. Close the connections that remain, so that they redial or learn why not.
   */
  onClosed(error?: BatonError): void;
}

/** A peer id that no client can guess or choose. */
export function randomPeerId(): PeerId {
  return randomBytes(9).toString('base64url');
}

/** The server's own end of a room, as a Transport whose peers are the connected clients. */
export class ServerEnd extends BaseTransport {
  readonly maxMessageBytes: number;
  readonly discoveryMs = 0;
  maxPlayers: number | undefined;
  readonly #peerId = randomPeerId();
  readonly #sockets: RoomSockets;

  constructor(sockets: RoomSockets) {
    super();
    this.#sockets = sockets;
    this.maxMessageBytes = sockets.maxMessageBytes;
  }

  async connect(): Promise<void> {
    if (this.status !== 'closed') this.setStatus('connected');
  }

  async disconnect(): Promise<void> {
    this.setStatus('closed');
  }

  getPeerId(): PeerId {
    return this.#peerId;
  }

  getServerId(): PeerId {
    return this.#peerId;
  }

  getBufferedBytes(peerId: PeerId): number {
    return this.#sockets.getBufferedBytes?.(peerId) ?? 0;
  }

  send(data: Uint8Array, target: PeerId | readonly PeerId[] = this.getPeerIds()): void {
    if (this.status !== 'closed') this.#sockets.send(data, typeof target === 'string' ? [target] : target);
  }

  override addPeer(peerId: PeerId): void {
    if (this.status !== 'closed') super.addPeer(peerId);
  }

  override removePeer(peerId: PeerId): void {
    super.removePeer(peerId);
  }

  override deliver(data: Uint8Array, senderId: PeerId): void {
    super.deliver(data, senderId);
  }
}
