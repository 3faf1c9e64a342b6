import { afterEach, expect, test, vi } from 'vitest';
import { readConfig } from './config.ts';
import { TrysteroTransport, trystero } from './index.ts';

const room = { appId: 'game', roomId: 'K7' };

afterEach(() => vi.unstubAllGlobals());

test.each([
  [[' http://localhost:7000/ '], ['ws://localhost:7000']],
  ['a.example.com, https://b.example.com/mqtt', ['wss://a.example.com', 'wss://b.example.com/mqtt']],
  [['wss://user:pa$$@broker.test'], ['wss://user:pa$$@broker.test']],
])('takes the relays %j', (relayUrls, expected) => {
  expect(readConfig({ ...room, relayUrls }).relayUrls).toEqual(expected);
});

test.each([
  [{ appId: undefined }, '"appId" is missing'],
  [{ relayUrls: [] }, 'relayUrls'],
  [{ relayUrl: 'a.test' }, 'no option "relayUrl"'],
  [{ iceTransportPolicy: 'turn' }, '"all","relay"'],
])('refuses %j', (options, words) => {
  expect(() => trystero.create({ type: 'trystero', ...room, ...options })).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(words) }),
  );
});

test('explains mixed content', () => {
  vi.stubGlobal('location', { protocol: 'https:', host: 'game.test' });
  expect(() => new TrysteroTransport({ ...room, relayUrls: 'ws://relay.test' })).toThrow(
    expect.objectContaining({ code: 'mixed-content' }),
  );
});

test('can be made on a server, and says what is missing if it is connected there', async () => {
  const transport = new TrysteroTransport({ ...room, relayUrls: '127.0.0.1:1' });
  await expect(transport.connect()).rejects.toMatchObject({ code: 'unsupported-environment' });
  expect(transport.getRoom()).toBeUndefined();
});

test('has a room key that tells apart rooms and apps, and holds no secret', () => {
  const keyOf = (options) => new TrysteroTransport({ ...room, ...options }).roomKey;
  expect(new Set([{}, { roomId: 'K8' }, { appId: 'a' }].map(keyOf)).size).toBe(3);
  expect(keyOf({ password: 'secret', relayUrls: 'wss://user:secret@broker.test' })).toBe(keyOf({}));
});

test('says what is missing where there is WebRTC but no WebSocket, as in Node 20', async () => {
  vi.stubGlobal('RTCPeerConnection', class {});
  vi.stubGlobal('WebSocket', undefined);
  const config = { ...room, relayUrls: '127.0.0.1:1', relayConfig: { warnOnRelayFailure: false } };
  await expect(new TrysteroTransport(config).connect()).rejects.toMatchObject({
    code: 'signalling-failed',
    message: expect.stringMatching(/could not be opened.*WebSocket/),
  });
});
