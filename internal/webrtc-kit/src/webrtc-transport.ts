import { BatonError, type PeerId, type Route, type TransportDiagnostics } from '@batonkit/core';
import { BaseTransport } from '@batonkit/core/adapter';
import type { WebRtcSettings } from './config.ts';
import { closed, noWebRtc, signallingFailed, tooManyPeers } from './errors.ts';
import { Joining } from './joining.ts';
import { Mesh } from './mesh.ts';
import type { Rendezvous, RendezvousContext } from './rendezvous.ts';

/** From hearing of a peer to a link with it, signalling is crossed at most this often. */
const INTRODUCTION_ROUND_TRIPS = 3;
/** Well under the runtime's `joinTimeoutMs`, which runs while it waits. */
const MAX_INTRODUCTION_MS = 6_000;

/** A Transport over a full mesh of WebRTC links. */
export abstract class WebRtcTransport extends BaseTransport {
  /** Every browser takes this much, and a larger message would hold up the unreliable channel while it is sent. */
  readonly maxMessageBytes: number = 16_384;
  readonly supportsUnreliable: boolean = true;
  /** Names the room among all others, and is the same after a reload. */
  readonly roomKey: string;
  readonly #type: string;
  readonly #settings: WebRtcSettings;
  readonly #mesh: Mesh;
  readonly #joining: Joining;
  readonly #rendezvous: Rendezvous;
  readonly #lifetime = new AbortController();
  #connected: Promise<void> | undefined;
  #disconnected: Promise<void> | undefined;

  /**
   * `namespace` is what else, beside `roomId`, peers must share in order to meet: an app's id, or a server.
   * @internal
   */
  constructor(
    type: string,
    settings: WebRtcSettings,
    namespace: unknown[],
    createRendezvous: (context: RendezvousContext) => Rendezvous,
  ) {
    super();
    this.roomKey = `${type}:${JSON.stringify([...namespace, settings.roomId])}`;
    this.#type = type;
    this.#settings = settings;
    this.#joining = new Joining(settings);
    this.#mesh = new Mesh(settings.maxPeers, {
      onJoin: (peerId, address) => this.#onJoin(peerId, address),
      onLeave: (peerId) => this.removePeer(peerId),
      onMessage: (data, peerId) => this.deliver(data, peerId),
      onMissing: (address) => this.#rendezvous.seek(address),
      onRefused: () => this.#onRefused(),
    });
    this.#rendezvous = createRendezvous({ mesh: this.#mesh, joining: this.#joining, signal: this.#lifetime.signal });
  }

  /**
   * How long the runtime should wait for more peers. It is 0 for a peer that is alone, since `connect` has already
   * waited. A peer with one link may still be introduced to the rest of the room.
   */
  get discoveryMs(): number {
    const { discoveryMs } = this.#settings;
    if (!discoveryMs || (this.status === 'connected' && !this.getPeerIds().length)) return 0;
    return discoveryMs + Math.min(INTRODUCTION_ROUND_TRIPS * this.#joining.roundTripMs, MAX_INTRODUCTION_MS);
  }

  /**
   * Resolves when the first link opens, or when the room is found to be empty. After a rejection with `ice-failed` or
   * `room-unresponsive` the status is `reconnecting`, and dialling goes on until `disconnect`.
   */
  connect(): Promise<void> {
    if (this.#lifetime.signal.aborted) return Promise.reject(closed());
    this.#connected ??= new Promise((resolve, reject) => {
      this.#joining.start((error) => {
        if (!error) {
          resolve();
          this.setStatus('connected');
          return;
        }
        reject(error);
        if (error.code === 'ice-failed' || error.code === 'room-unresponsive') this.setStatus('reconnecting');
        else void this.disconnect();
      });
      this.setStatus('connecting');
      this.#enter().catch((error) => {
        this.#joining.fail(error instanceof BatonError ? error : signallingFailed(String(error), error));
      });
    });
    return this.#connected;
  }

  disconnect(): Promise<void> {
    if (!this.#lifetime.signal.aborted) {
      this.#lifetime.abort();
      this.#disconnected = this.#mesh.leave().then(() => this.#rendezvous.close());
      this.#joining.fail(closed());
      globalThis.removeEventListener?.('pagehide', this.#onPageHide);
      this.setStatus('closed');
    }
    return this.#disconnected ?? Promise.resolve();
  }

  getPeerId(): PeerId {
    return this.#mesh.peerId;
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[], options?: { reliable?: boolean }): void {
    if (data.length > this.maxMessageBytes) {
      const sizes = `${data.length} bytes, and the ${this.#type} transport takes ${this.maxMessageBytes}`;
      throw new BatonError('too-large', `The message is ${sizes}. Split it, or send it through a GameRuntime.`);
    }
    for (const peerId of this.resolveTargets(target)) this.#mesh.linkTo(peerId)?.send(data, options?.reliable ?? true);
  }

  /** Reliable bytes for that peer that have not left yet. */
  getBufferedBytes(peerId: PeerId): number {
    return this.#mesh.linkTo(peerId)?.bufferedBytes ?? 0;
  }

  /** The phase is `idle`, `signalling`, `discovery`, `ice` or `connected`. After a failed join, it is the one that failed. */
  getDiagnostics(): TransportDiagnostics {
    const routes: Record<PeerId, Route> = {};
    for (const peerId of this.getPeerIds()) {
      const route = this.#mesh.linkTo(peerId)?.pollRoute();
      if (route) routes[peerId] = route;
    }
    return { type: this.#type, phase: this.#joining.phase, timingsMs: { ...this.#joining.timingsMs }, routes };
  }

  async #enter(): Promise<void> {
    if (this.#lifetime.signal.aborted) return;
    if (typeof RTCPeerConnection === 'undefined') throw noWebRtc();
    globalThis.addEventListener?.('pagehide', this.#onPageHide);
    await this.#rendezvous.enter();
  }

  #onJoin(peerId: PeerId, address: string): void {
    this.#rendezvous.found(address);
    this.#joining.succeed();
    // Any listener may disconnect.
    if (this.status !== 'closed') this.setStatus('connected');
    if (this.status !== 'closed') this.addPeer(peerId);
  }

  /** A peer said that it was full. If others have let this one in, two joined at once, and this one stays. */
  #onRefused(): void {
    if (this.getPeerIds().length) return;
    const error = tooManyPeers(this.#settings);
    if (this.#joining.pending) {
      this.#joining.fail(error);
    } else {
      this.reportError(error);
      void this.disconnect();
    }
  }

  /** Tells the others at once. A page that comes back from the back-forward cache finds its links lost, and redials. */
  readonly #onPageHide = (): void => {
    for (const peerId of this.getPeerIds()) this.#mesh.linkTo(peerId)?.signal({ type: 'bye' });
  };
}
