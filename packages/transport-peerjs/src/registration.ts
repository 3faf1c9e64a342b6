import {
  connectionRefused,
  randomName,
  rtcConfiguration,
  signallingFailed,
  tooManyPeers,
} from '@baton-internal/webrtc-kit';
import { backoffMs } from '@batonkit/core/adapter';
import type { DataConnection, Peer } from 'peerjs';
import type { PeerJSSettings } from './config.ts';

const MAX_RETRY_MS = 3_000;
/** A server that has not noticed the old socket's end takes the new one without a word. Silence this long is a yes. */
const SILENT_RESUME_MS = 1_500;

/** What a registration tells its owner. */
export interface RegistrationEvents {
  /** This peer can be dialled at `address`. Called again after each outage, perhaps with another address. */
  onRegistered(address: string): void;
  onConnection(connection: DataConnection): void;
  /** The server found no one at an address that was dialled. */
  onAbsent(address: string): void;
}

/** This peer's place on the PeerServer: takes the first free slot of the room, and gets it back after an outage. */
export class Registration {
  readonly #settings: PeerJSSettings;
  readonly #slots: readonly string[];
  readonly #signal: AbortSignal;
  readonly #events: RegistrationEvents;
  /** Whoever has the token can take the id, and PeerJS's own comes from `Math.random`. */
  readonly #token = randomName(32);
  #peer: Peer | undefined;
  #retries = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(settings: PeerJSSettings, slots: readonly string[], signal: AbortSignal, events: RegistrationEvents) {
    this.#settings = settings;
    this.#slots = slots;
    this.#signal = signal;
    this.#events = events;
    signal.addEventListener('abort', () => {
      clearTimeout(this.#timer);
      // The slot is free at once, while the links say goodbye.
      this.#peer?.disconnect();
    });
  }

  /** Takes the first free slot. */
  async claim(): Promise<void> {
    const { Peer, util } = await loadPeerJs();
    const { server, key } = this.#settings;
    const config = rtcConfiguration(this.#settings, util.defaultConfig.iceServers);
    for (const address of this.#slots) {
      if (this.#signal.aborted) return;
      if (await this.#tryToHold(new Peer(address, { ...server, key, config, token: this.#token }))) return;
    }
    throw tooManyPeers(this.#settings);
  }

  /** Sends an offer, unless the server is out of reach. Throws if the browser refuses the connection. */
  dial(address: string): DataConnection | undefined {
    if (!this.#peer || this.#peer.disconnected) return undefined;
    return this.#peer.connect(address, { serialization: 'raw', reliable: true });
  }

  /** Replaces a socket that may have died without a sign. */
  refresh(): void {
    this.#peer?.disconnect();
  }

  /** Closes every connection that was made under this slot. */
  close(): void {
    this.#peer?.destroy();
  }

  /** Resolves with false if the id is taken. */
  #tryToHold(peer: Peer): Promise<boolean> {
    const { host, port } = this.#settings.server;
    return new Promise((resolve, reject) => {
      const settle = (outcome: () => void): void => {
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
      peer.on('open', (address) => {
        settle(() => resolve(true));
        // In the same task, because offers that were waiting for this id follow at once.
        this.#hold(peer, address);
      });
    });
  }

  #hold(peer: Peer, address: string): void {
    const previous = this.#peer;
    this.#peer = peer;
    let isTaken = false;
    const onRegistered = (): void => {
      clearTimeout(this.#timer);
      this.#retries = 0;
      this.#events.onRegistered(address);
    };
    const resume = (): void => {
      peer.reconnect();
      this.#timer = setTimeout(onRegistered, SILENT_RESUME_MS);
    };
    const move = (): void => void this.claim().catch(() => this.#retry(move));

    peer.on('open', onRegistered);
    peer.on('connection', (connection) => this.#events.onConnection(connection));
    peer.on('call', (call) => call.close());
    peer.on('disconnected', () => this.#retry(isTaken ? move : resume));
    peer.on('error', ({ type, message }) => {
      if (type === 'unavailable-id') isTaken = true;
      // The id is only in the message's last word.
      if (type === 'peer-unavailable') this.#events.onAbsent(message.slice(message.lastIndexOf(' ') + 1));
    });
    onRegistered();
    previous?.destroy();
  }

  #retry(task: () => void): void {
    clearTimeout(this.#timer);
    if (!this.#signal.aborted) this.#timer = setTimeout(task, backoffMs(this.#retries++, undefined, MAX_RETRY_MS));
  }
}

type PeerJs = typeof import('peerjs');

/** Importing PeerJS builds a peer connection, so it waits until one is wanted. */
async function loadPeerJs(): Promise<Pick<PeerJs, 'Peer' | 'util'>> {
  const loaded = await import('peerjs');
  // Node gets the CommonJS build, whose exports it finds only under `default`.
  return 'Peer' in loaded.default ? (loaded.default as unknown as PeerJs) : loaded;
}
