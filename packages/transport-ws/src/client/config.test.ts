import { afterEach, expect, test, vi } from 'vitest';
import { listRooms, ws } from '../index.ts';
import { join, serve } from '../test-support/peers.ts';

afterEach(() => vi.unstubAllGlobals());

test('takes a URL as people write it, and numbers and booleans as text', async () => {
  const { url } = await serve();
  await join(` ${url.replace('ws:', 'http:')}/ `, { public: 'true', maxPlayers: '4', connectTimeoutMs: '20000' });
  expect(await listRooms({ url: url.replace('ws://', '') })).toMatchObject([{ roomId: 'room', maxPlayers: 4 }]);
});

test.each([
  [{ url: undefined }, '"url" is missing'],
  [{ url: 'ftp://127.0.0.1' }, 'not a server address'],
  [{ roomId: '' }, '"roomId"'],
  [{ token: 5 }, '"token"'],
  [{ metadata: [] }, '"metadata"'],
  [{ maxPlayers: 0 }, '"maxPlayers"'],
  [{ maxPlayers: 2.5 }, '"maxPlayers"'],
  [{ silenceTimeoutMs: 'soon' }, '"silenceTimeoutMs"'],
])('refuses %j by name', (fields, text) => {
  expect(() => ws.create({ type: 'ws', url: 'ws://127.0.0.1:1', roomId: 'r', ...fields })).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(text) }),
  );
});

test('explains mixed content before it dials', () => {
  vi.stubGlobal('location', new URL('https://game.example'));
  expect(() => ws.create({ type: 'ws', url: 'ws://relay.example', roomId: 'r' })).toThrow(
    expect.objectContaining({ code: 'mixed-content' }),
  );
});

test('the lobby rejects bad options, and does not throw', async () => {
  await expect(listRooms({})).rejects.toMatchObject({ code: 'invalid-config' });
});
