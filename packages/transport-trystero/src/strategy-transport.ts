import { WebRtcTransport } from '@baton-internal/webrtc-kit';
import type { Room } from '@trystero-p2p/nostr';
import { readConfig, type TrysteroConfig } from './config.ts';
import { TrysteroRendezvous } from './rendezvous.ts';
import type { StrategySource } from './strategy-types.ts';

/** Peer to peer over WebRTC, through any of Trystero's signalling strategies. */
export class StrategyTransport extends WebRtcTransport {
  readonly #rendezvous: TrysteroRendezvous;

  /** Checks the config. Opens nothing until `connect`. */
  constructor(config: TrysteroConfig, strategy: StrategySource) {
    const settings = readConfig(config);
    let rendezvous!: TrysteroRendezvous;
    // Relays are left out: peers meet through any one that they share.
    super('trystero', settings, [settings.appId], (context) => {
      rendezvous = new TrysteroRendezvous(settings, strategy, context);
      return rendezvous;
    });
    this.#rendezvous = rendezvous;
  }

  /**
   * Trystero's own room, for voice, video or actions of your own. It is there once `connect` has resolved. Its
   * handlers are free to set, and its id for a peer is the part of Baton's before the dot. Leave it with `disconnect`.
   */
  getRoom(): Room | undefined {
    return this.status === 'closed' ? undefined : this.#rendezvous.room;
  }
}
