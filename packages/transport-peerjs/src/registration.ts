import { connectionRefused, randomName, rtcConfiguration, signallingFailed } from '@baton-internal/webrtc-kit';
import { backoffMs } from '@batonkit/core/adapter';
import type { DataConnection, Peer } from 'peerjs';
import type { PeerJSSettings } from './config.ts';

const MAX_RETRY_MS = 3_000;
/** A server that has not noticed the old socket's end accepts the new one with no reply. So silence counts as success. */
const SILENT_RESUME_MS = 1_500;

/** What a registration tells its owner. */
export interface RegistrationEvents {
  /** The id is held again, after an outage. */
  onResumed(): void;
  /** Another peer took the id during an outage. Without this, the registration waits for the id to be free. */
  onTaken?(): void;
  onConnection(connection: DataConnection): void;
  /** The server found no one at an id that was dialled. */
  onAbsent?(id: string): void;
}

/** One id on the PeerServer: takes it, and gets it back after an outage. */
export class Registration {
  /** The id that is held. */
  id: string | undefined;
  /** False until an id is held, and during an outage. */
  isUp = false;
  /** How long the server took to give its last answer to `take`. That is at least one round trip. */
  answerMs = 0;
  readonly #settings: PeerJSSettings;
  readonly #signal: AbortSignal;
  readonly #events: RegistrationEvents;
  #peer: Peer | undefined;
  #retries = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: PeerJSSettings, signal: AbortSignal, events: RegistrationEvents) {
    this.#settings = settings;
    this.#signal = signal;
    this.#events = events;
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      // The id is free at once, while the links say goodbye.
      this.#peer?.disconnect();
    });
  }

  /** Takes an id in place of the one that is held. Resolves with false, and changes nothing, if another peer has it. */
  async take(id: string): Promise<boolean> {
    const { Peer, util } = await loadPeerJs();
    if (this.#signal.aborted) return false;
    const { server, key } = this.#settings;
    // PeerJS still lists a TURN service that has closed.
    const stunServers = util.defaultConfig.iceServers.filter(({ urls }) => `${urls}`.startsWith('stun'));
    const config = rtcConfiguration(this.#settings, stunServers);
    // Whoever has the token can take the id, and PeerJS's own comes from `Math.random`.
    return this.#tryToHold(new Peer(id, { ...server, key, config, token: randomName(32) }));
  }

  /** Sends an offer, unless the server is out of reach. Throws if the browser refuses the connection. */
  dial(id: string): DataConnection | undefined {
    if (!this.#peer || this.#peer.disconnected) return undefined;
    return this.#peer.connect(id, { serialization: 'raw', reliable: true });
  }

  /** Replaces a socket that may have died without a sign. */
  refresh(): void {
    if (this.isUp) this.#peer?.disconnect();
  }

  /** Gives the id up, and closes every connection that was made under it. */
  close(): void {
    clearTimeout(this.#timer);
    this.#peer?.removeAllListeners().destroy();
    this.#peer = this.id = undefined;
    this.isUp = false;
  }

  #tryToHold(peer: Peer): Promise<boolean> {
    const { host, port } = this.#settings.server;
    const askedAt = performance.now();
    return new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
        this.answerMs = performance.now() - askedAt;
        this.#signal.removeEventListener('abort', onAbort);
        peer.removeAllListeners();
        outcome();
      };
      const giveUp = (outcome: () => void): void => {
        settle(outcome);
        peer.destroy();
      };
      const onAbort = (): void => giveUp(() => resolve(false));
      this.#signal.addEventListener('abort', onAbort);
      peer.on('error', (error) => {
        const what = `the PeerServer at ${host}:${port} could not be used (${error.message.replace(/\.$/, '')})`;
        const failure =
          error.type === 'browser-incompatible' ? connectionRefused(error) : signallingFailed(what, error);
        giveUp(() => (error.type === 'unavailable-id' ? resolve(false) : reject(failure)));
      });
      peer.on('open', (id) => {
        settle(() => resolve(true));
        // In the same task, because offers that were waiting for this id follow at once.
        this.#hold(peer, id);
      });
    });
  }

  #hold(peer: Peer, id: string): void {
    this.close();
    this.#peer = peer;
    this.id = id;
    this.isUp = true;
    const onResumed = (): void => {
      clearTimeout(this.#timer);
      this.#retries = 0;
      this.isUp = true;
      this.#events.onResumed();
    };
    const resume = (): void => {
      peer.reconnect();
      this.#timer = setTimeout(onResumed, SILENT_RESUME_MS + 2 * this.answerMs);
    };

    peer.on('open', onResumed);
    peer.on('connection', (connection) => this.#events.onConnection(connection));
    peer.on('call', (call) => call.close());
    peer.on('disconnected', () => {
      this.isUp = false;
      clearTimeout(this.#timer);
      if (!this.#signal.aborted) this.#timer = setTimeout(resume, backoffMs(this.#retries++, undefined, MAX_RETRY_MS));
    });
    peer.on('error', ({ type, message }) => {
      // The id is only in the message's last word.
      if (type === 'peer-unavailable') this.#events.onAbsent?.(message.slice(message.lastIndexOf(' ') + 1));
      if (type !== 'unavailable-id' || !this.#events.onTaken) return;
      this.close();
      this.#events.onTaken();
    });
  }
}

type PeerJs = typeof import('peerjs');

/** Importing PeerJS builds a peer connection, so it waits until one is wanted. */
async function loadPeerJs(): Promise<Pick<PeerJs, 'Peer' | 'util'>> {
  const loaded = await import('peerjs');
  // Node gets the CommonJS build, whose exports it finds only under `default`.
  return 'Peer' in loaded.default ? (loaded.default as unknown as PeerJs) : loaded;
}
