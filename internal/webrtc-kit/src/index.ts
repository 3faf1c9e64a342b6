export { type IceServer, rtcConfiguration, type WebRtcConfig, type WebRtcSettings, webRtcFields } from './config.ts';
export { connectionRefused, signallingFailed } from './errors.ts';
export type { Joining } from './joining.ts';
export type { CloseReason, Link } from './link.ts';
export { randomName } from './random-name.ts';
export type { Rendezvous, RendezvousContext } from './rendezvous.ts';
export { WebRtcTransport } from './webrtc-transport.ts';
