import { afterEach, expect, test, vi } from 'vitest';
import { readConfig } from './config.ts';
import { PeerJSTransport, peerjs } from './index.ts';
import { roomSlots } from './slots.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  [{}, { host: '0.peerjs.com', port: 443, path: '/', secure: true }],
  [{ url: ' ws://localhost:9000/signal/ ' }, { host: 'localhost', port: 9000, path: '/signal', secure: false }],
  [{ url: 'peers.example.com' }, { host: 'peers.example.com', port: 443, path: '/', secure: true }],
  [
    { host: '127.0.0.1', port: '9000', path: 'app' },
    { host: '127.0.0.1', port: 9000, path: '/app', secure: false },
  ],
  [
    { host: 'example.com', secure: 'false' },
    { host: 'example.com', port: 80, path: '/', secure: false },
  ],
])('finds the server in %j', (options, server) => {
  expect(readConfig({ roomId: 'K7', ...options }).server).toEqual(server);
});

test('takes 16 peers unless told otherwise, and numbers as text', () => {
  expect(readConfig({ roomId: 'K7' }).maxPeers).toBe(16);
  expect(readConfig({ roomId: 'K7', maxPeers: '4', discoveryMs: ' 250' })).toMatchObject({
    maxPeers: 4,
    discoveryMs: 250,
  });
});

test.each([
  [{ roomId: '' }, 'roomId'],
  [{ iceServer: [] }, 'no option "iceServer"'],
  [{ url: 'a.test', host: 'b.test' }, 'not both'],
  [{ port: 9000 }, 'go with "host"'],
  [{ iceServers: [{ urls: 'https://stun.test' }] }, 'iceServers.0.urls'],
  [{ turnServers: [{ urls: 'turn:relay.test' }] }, 'needs a username and a credential'],
  [{ maxPeers: 1 }, '"maxPeers" must be at least 2'],
])('refuses %j', (options, words) => {
  expect(() => peerjs.create({ type: 'peerjs', roomId: 'K7', ...options })).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(words) }),
  );
});

test('explains mixed content', () => {
  vi.stubGlobal('location', { protocol: 'https:', host: 'game.test' });
  expect(() => new PeerJSTransport({ roomId: 'K7', url: 'http://peers.test' })).toThrow(
    expect.objectContaining({ code: 'mixed-content' }),
  );
});

test('can be made on a server, and says what is missing if it is connected there', async () => {
  await expect(new PeerJSTransport({ roomId: 'K7', url: '127.0.0.1:1' }).connect()).rejects.toMatchObject({
    code: 'unsupported-environment',
    message: expect.stringContaining('polyfill'),
  });
});

test('gives each app and room its own short ids, which must not change between releases', () => {
  const firstSlot = (appId, roomId) => roomSlots({ appId, roomId, maxPeers: 16 })[0];
  const ids = [
    firstSlot('a', 'bc'),
    firstSlot('ab', 'c'),
    firstSlot('', '\ud800'),
    firstSlot('', '\ud801'),
    firstSlot('', '🎲'.repeat(500)),
  ];
  expect(new Set(ids).size).toBe(ids.length);
  for (const id of ids) expect(id).toMatch(/^baton-[a-z0-9]{1,25}-0$/);
  expect(firstSlot('my-game', 'K7QF2M')).toMatchInlineSnapshot(`"baton-8er1lppbjqil2hkcq2bk8bw4-0"`);
});

test('has a room key that tells apart rooms, apps and servers', () => {
  const keyOf = (options) => new PeerJSTransport({ roomId: 'K7', ...options }).roomKey;
  const keys = [{}, { roomId: 'K8' }, { appId: 'a' }, { url: 'a.test' }, { url: 'a.test/b' }].map(keyOf);
  expect(new Set(keys).size).toBe(keys.length);
  expect(keyOf({ maxPeers: 4 })).toBe(keys[0]);
});
