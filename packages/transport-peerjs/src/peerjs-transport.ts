import { WebRtcTransport } from '@baton-internal/webrtc-kit';
import type { TransportProvider } from '@batonkit/core';
import { type PeerJSConfig, readConfig } from './config.ts';
import { PeerJSRendezvous } from './rendezvous.ts';

/** Peer to peer over WebRTC. Peers find each other through a PeerServer, and need it only to make new links. */
export class PeerJSTransport extends WebRtcTransport {
  /** Checks the config. Opens nothing, and does not load PeerJS, until `connect`. */
  constructor(config: PeerJSConfig) {
    const settings = readConfig(config);
    const { host, port, path } = settings.server;
    super('peerjs', settings, [host, port, path, settings.appId], (context) => new PeerJSRendezvous(settings, context));
  }
}

/** For `createTransport`: takes `{ type: 'peerjs', roomId }`. */
export const peerjs: TransportProvider = {
  type: 'peerjs',
  create: (config) => new PeerJSTransport(config as PeerJSConfig),
};
