export type { PeerJSConfig } from './config.ts';
export { PeerJSTransport, peerjs } from './peerjs-transport.ts';
