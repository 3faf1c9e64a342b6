import { Handlers, type Unsubscribe } from '../base/handlers.ts';
import type { PeerId, Transport, TransportStatus } from './transport.ts';

/** The bookkeeping that every adapter needs: listeners, status and the set of peers. */
export abstract class BaseTransport implements Transport {
  abstract readonly maxMessageBytes: number;
  readonly #errors = new Handlers<[Error]>();
  readonly #messages = new Handlers<[Uint8Array, PeerId]>();
  readonly #joins = new Handlers<[PeerId]>();
  readonly #leaves = new Handlers<[PeerId]>();
  readonly #statuses = new Handlers<[TransportStatus]>();
  readonly #peers = new Set<PeerId>();
  #status: TransportStatus | undefined;

  abstract connect(): Promise<void>;
  abstract disconnect(): Promise<void>;
  abstract getPeerId(): PeerId;
  abstract send(data: Uint8Array, target?: PeerId | readonly PeerId[], options?: { reliable?: boolean }): void;

  getPeerIds(): PeerId[] {
    return [...this.#peers];
  }

  onMessage(handler: (data: Uint8Array, senderId: PeerId) => void): Unsubscribe {
    return this.#messages.add(handler);
  }

  onPeerJoin(handler: (peerId: PeerId) => void): Unsubscribe {
    return this.#joins.add(handler);
  }

  onPeerLeave(handler: (peerId: PeerId) => void): Unsubscribe {
    return this.#leaves.add(handler);
  }

  onStatus(handler: (status: TransportStatus) => void): Unsubscribe {
    return this.#statuses.add(handler);
  }

  onError(handler: (error: Error) => void): Unsubscribe {
    return this.#errors.add(handler);
  }

  /** Undefined until the first `setStatus`. */
  protected get status(): TransportStatus | undefined {
    return this.#status;
  }

  /** Announces a change of status. `closed` also forgets every peer, without leave events. */
  protected setStatus(status: TransportStatus): void {
    if (status === this.#status) return;
    this.#status = status;
    if (status === 'closed') this.#peers.clear();
    this.#statuses.emit(status);
  }

  /** Announces a peer, unless it is already known. */
  protected addPeer(peerId: PeerId): void {
    if (this.#peers.has(peerId)) return;
    this.#peers.add(peerId);
    this.#joins.emit(peerId);
  }

  /** Announces that a peer has left, if it was known. */
  protected removePeer(peerId: PeerId): void {
    if (this.#peers.delete(peerId)) this.#leaves.emit(peerId);
  }

  /** Hands a message to the listeners, if its sender is a known peer. */
  protected deliver(data: Uint8Array, senderId: PeerId): void {
    if (this.#peers.has(senderId)) this.#messages.emit(data, senderId);
  }

  /** Hands an error to the listeners. */
  protected reportError(error: Error): void {
    this.#errors.emit(error);
  }

  /** The known peers that a `send` target names, each once. */
  protected resolveTargets(target?: PeerId | readonly PeerId[]): PeerId[] {
    if (target === undefined) return [...this.#peers];
    if (typeof target === 'string') return this.#peers.has(target) ? [target] : [];
    return [...new Set(target)].filter((peerId) => this.#peers.has(peerId));
  }
}
