import { BatonError } from '@batonkit/core';
import type { WebRtcSettings } from './config.ts';

/** The signalling server or relays could not be reached, or turned this peer away. */
export function signallingFailed(what: string, cause?: unknown): BatonError {
  return new BatonError(
    'signalling-failed',
    `Joining failed in the signalling phase: ${what}. Check the address, that the server is running, and that this network allows WebSockets.`,
    { cause },
  );
}

/** Peers answered through signalling, but no route to any of them worked. */
export function iceFailed({ roomId, iceServers = [], turnServers = [] }: WebRtcSettings): BatonError {
  const hasTurn = [...iceServers, ...turnServers].some(({ urls }) => [urls].flat().some((url) => /^turn/.test(url)));
  const remedy = hasTurn
    ? "Check the TURN server's address and credentials, and offer it over TCP or TLS too"
    : 'Add a TURN server with turnServers';
  return new BatonError(
    'ice-failed',
    `Joining failed in the ICE phase: peers are in room ${JSON.stringify(roomId)}, but a firewall or NAT blocks every route to them. ${remedy}, or list a relay transport as a fallback.`,
  );
}

/** Signalling shows that someone is in the room, but no one has answered. */
export function roomUnresponsive({ roomId }: WebRtcSettings): BatonError {
  return new BatonError(
    'room-unresponsive',
    `Joining failed in the discovery phase: someone is in room ${JSON.stringify(roomId)}, but does not answer. Their page may be asleep, offline or set up differently. Try again: a peer that has gone is forgotten within 90 s.`,
  );
}

/** The room has its `maxPeers`. */
export function tooManyPeers({ roomId, maxPeers }: WebRtcSettings): BatonError {
  return new BatonError(
    'too-many-peers',
    `Room ${JSON.stringify(roomId)} has no place for another peer (maxPeers is ${maxPeers} here). Wait for one to leave, raise maxPeers on every peer, or use a server transport.`,
  );
}

/** `connect` came after `disconnect`, or was cut short by it. */
export function closed(): BatonError {
  return new BatonError('closed', 'This transport has been disconnected. Create a new one to join again.');
}

/** There is no `RTCPeerConnection`. */
export function noWebRtc(): BatonError {
  return new BatonError(
    'unsupported-environment',
    "There is no WebRTC here. In Node, set globalThis.RTCPeerConnection from a polyfill, as the adapter's README shows. In a browser, connect from the page and not from a worker, and check that no extension turns WebRTC off.",
  );
}

/** The browser has `RTCPeerConnection`, but would not make one. */
export function connectionRefused(cause: unknown): BatonError {
  return new BatonError(
    'unsupported-environment',
    'The browser refused to make a WebRTC connection. Chromium allows a page 500, and counts closed ones until it collects them. Reload the page, and check that no extension turns WebRTC off.',
    { cause },
  );
}
