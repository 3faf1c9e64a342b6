import type { TransportProvider } from '@batonkit/core';
import type { TrysteroConfig } from './config.ts';
import { StrategyTransport } from './strategy-transport.ts';

/** Peer to peer over WebRTC, signalling through Nostr relays. For another strategy, see the `/strategy` entry point. */
export class TrysteroTransport extends StrategyTransport {
  /** Checks the config. Opens nothing, and does not load Trystero, until `connect`. */
  constructor(config: TrysteroConfig) {
    super(config, async () => (await import('./nostr/strategy.ts')).nostr);
  }
}

/** For `createTransport`: takes `{ type: 'trystero', appId, roomId }`. */
export const trystero: TransportProvider = {
  type: 'trystero',
  create: (config) => new TrysteroTransport(config as unknown as TrysteroConfig),
};
