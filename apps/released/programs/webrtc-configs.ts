// Every option of the two WebRTC adapters is still taken. Nothing connects: that takes a browser.
import assert from 'node:assert/strict';
import { createTransport, type Transport, type TransportProvider } from '@batonkit/core';
import { type PeerJSConfig, PeerJSTransport, peerjs } from '@batonkit/transport-peerjs';
import { type TrysteroConfig, TrysteroTransport, trystero } from '@batonkit/transport-trystero';
import {
  type TrysteroConfig as StrategyConfig,
  type TrysteroStrategy,
  trysteroWith,
} from '@batonkit/transport-trystero/strategy';

const shared = {
  roomId: 'K7QF2M',
  iceServers: [{ urls: 'stun:127.0.0.1:3478' }],
  turnServers: [{ urls: ['turn:127.0.0.1:3478'], username: 'user', credential: 'secret' }],
  iceTransportPolicy: 'relay' as const,
  maxPeers: 8,
  connectTimeoutMs: 10_000,
  dialTimeoutMs: 10_000,
  discoveryMs: 1234,
};
const byParts: PeerJSConfig = { ...shared, host: '127.0.0.1', port: 9000, path: '/peer', secure: false, key: 'key' };
const byUrl: PeerJSConfig = { ...shared, type: 'peerjs', appId: 'my-game', url: 'http://127.0.0.1:9000/peer' };
const nostr: TrysteroConfig = {
  ...shared,
  type: 'trystero',
  appId: 'my-game',
  password: 'sesame',
  relayUrls: ['ws://127.0.0.1:7000'],
  relayConfig: { redundancy: 1 },
};
const listed: StrategyConfig = { ...nostr, relayUrls: 'ws://127.0.0.1:7000, ws://127.0.0.1:7001' };
const strategy: TrysteroStrategy = { selfId: 'me', joinRoom: () => assert.fail('It joined before connect.') };
const lazy: TransportProvider = trysteroWith(async () => strategy);

const transports: Transport[] = [
  new PeerJSTransport(byParts),
  new PeerJSTransport(byUrl),
  new TrysteroTransport(nostr),
  trysteroWith(strategy).create(listed),
  createTransport({ ...byUrl, type: 'peerjs' }, [peerjs, trystero]),
  createTransport({ ...nostr, type: 'trystero' }, [peerjs, trystero]),
  createTransport({ ...listed, type: 'trystero' }, [lazy]),
];
for (const transport of transports) {
  assert.ok(transport.supportsUnreliable && transport.maxMessageBytes > 1000);
  assert.deepEqual(transport.getPeerIds(), []);
  assert.match(transport.getDiagnostics?.().type ?? '', /^(peerjs|trystero)$/);
  await transport.disconnect();
}
assert.equal(new TrysteroTransport(nostr).getRoom(), undefined);
assert.throws(() => new PeerJSTransport({ ...byUrl, maxPeers: -1 }), { code: 'invalid-config' });

console.log('finished');
