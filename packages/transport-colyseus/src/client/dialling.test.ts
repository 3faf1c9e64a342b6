import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { ColyseusTransport, listRooms } from '../index.ts';
import { eventually, newRoomId, peersOf, watch } from '../test-support/peers.ts';
import { startProxy, startServer, type TestServer } from '../test-support/servers.ts';
import { versionsForSlowTests } from '../test-support/versions.ts';

it('refuses a misspelt mustExist, and names its room', () => {
  const config = { url: 'localhost:1', roomId: 'a' };
  expect(() => new ColyseusTransport({ ...config, mustExists: true })).toThrow(/Write "mustExist"/);
  expect(() => new ColyseusTransport({ ...config, token: 5 })).toThrow(/"token" must be of type string/);
  expect(new ColyseusTransport({ ...config, mustExist: 'true' }).roomKey).toBe('colyseus ws://localhost:1  a');
});

it('asks again when the 0.16 SDK gives up on a slow answer, as after a kill', { timeout: 30_000 }, async () => {
  const server = await startServer('0.16');
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  onTestFinished(() => Promise.all([server.stop(), silent.close()]));
  await once(silent, 'listening');
  const proxy = await startProxy(silent.address().port);
  silent.once('connection', () => (proxy.ports = [server.port]));
  const { Client } = versionsForSlowTests.find(({ version }) => version === '0.16');

  const transport = await peersOf(Client).join({ url: proxy.url, roomId: newRoomId() });
  expect(transport.statuses).toEqual(['connecting', 'connected']);
});

describe('a token that is a function', () => {
  let server: TestServer;
  beforeAll(async () => {
    server = await startServer('0.18');
  });
  afterAll(() => server.stop());

  const join = (roomName, token) =>
    watch(new ColyseusTransport({ url: server.url, roomName, roomId: newRoomId(), token }));
  /** The room holds no place after a close code that it does not know for a broken socket. */
  const losePlace = (transport) => transport.getRoom().connection.close(4500);

  it.each([
    ['authenticate', 'guarded', 'user:ada'],
    ["Colyseus's own onAuth", 'signed', 'abc.def'],
  ])('is asked again until it passes %s, and the player hears of no error', async (_, roomName, good) => {
    const answers = [() => good, () => 'expired', () => Promise.reject(new Error('offline')), async () => good];
    const transport = await join(roomName, () => answers.shift()());
    losePlace(transport);
    await eventually(() => expect(transport.statuses.slice(2)).toEqual(['reconnecting', 'connected']));
    expect([answers, transport.errors]).toEqual([[], []]);
  });

  it("does not outlast a hook's own code", async () => {
    const tokens = ['user:ada', 'banned'];
    const transport = await join('guarded', () => tokens.shift());
    losePlace(transport);
    await eventually(() => expect([transport.statuses.at(-1), transport.errors]).toEqual(['closed', ['banned']]));
  });

  it('fails a first join at once, and serves the lobby', async () => {
    await expect(join('guarded', () => 'wrong')).rejects.toMatchObject({ code: 'unauthorized' });
    await expect(join('guarded', () => JSON.parse('<'))).rejects.toMatchObject({ code: 'unauthorized' });
    expect(await listRooms({ url: server.url, roomName: 'guarded', token: async () => 'user:ada' })).toEqual([]);
  });
});
