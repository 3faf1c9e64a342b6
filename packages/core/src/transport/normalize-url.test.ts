import { afterEach, expect, test, vi } from 'vitest';
import { normalizeUrl } from './normalize-url.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['ws://localhost:8080', 'ws://localhost:8080'],
  ['  http://localhost:8080/ \r\n', 'ws://localhost:8080'],
  ['"HTTPS://Example.com/play//"', 'wss://example.com/play'],
  ['wss://example.com:80/a/?key=1#top', 'wss://example.com:80/a?key=1'],
  ['localhost:8080', 'ws://localhost:8080'],
  ['[::1]:8080', 'ws://[::1]:8080'],
  ['192.168.1.4:8080', 'ws://192.168.1.4:8080'],
  ['example.com', 'wss://example.com'],
  ['//example.com', 'wss://example.com'],
])('%j means %s', (text, url) => {
  expect(normalizeUrl(text, 'ws')).toBe(url);
  expect(normalizeUrl(text, 'http')).toBe(url.replace('ws', 'http'));
});

test.each(['', ' ', 'ftp://example.com', 'ws://', 'ws:/example.com', 'ws//example.com', 'a b', 'host:port', '/path'])(
  '%j is refused',
  (text) => {
    expect(() => normalizeUrl(text, 'ws')).toThrow(expect.objectContaining({ code: 'invalid-config' }));
  },
);

test('a secure page is told why it cannot reach an insecure server', () => {
  vi.stubGlobal('location', new URL('https://game.example/lobby'));
  expect(() => normalizeUrl('ws://example.com', 'ws')).toThrow(
    expect.objectContaining({ code: 'mixed-content', message: expect.stringContaining('wss://') }),
  );
  expect(normalizeUrl('ws://127.0.0.1:1', 'ws')).toBe('ws://127.0.0.1:1');
  expect(normalizeUrl('/relay/', 'ws')).toBe('wss://game.example/relay');
});
