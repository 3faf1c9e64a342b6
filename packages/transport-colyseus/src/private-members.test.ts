// What server/compat.ts and client/sdk.ts use of Colyseus beyond its documented API.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer, type TestServer } from './test-support/servers.ts';
import { versions } from './test-support/versions.ts';

describe.each(versions)('Colyseus $version still has', ({ version, Client }) => {
  let server: TestServer;
  let room: object;
  let found: Record<string, boolean>;
  const join = () => new Client(server.url).joinOrCreate('probe', { code: 'K7' });
  const next = (type) => new Promise((resolve) => room.onMessage(type, resolve));

  beforeAll(async () => {
    server = await startServer(version, { script: './probe-process.ts' });
    room = await join();
    room.send('ask');
    found = await next('found');
  });
  afterAll(async () => {
    await room?.leave();
    await server.stop();
  });

  it.each([
    'Room._onJoin',
    'Room.listing or Room._listing',
    'RegisteredHandler.filterOptions',
    'RegisteredHandler.klass',
    'matchMaker.stats.local.roomCount',
    'matchMaker.stats.persist',
    'Client.ref._socket.remoteAddress',
    'Client.ref.bufferedAmount',
    'Client.ref.terminate',
    'Client.ref.pause',
    'Client.ref.resume',
    'Client.ref.prependOnceListener',
  ])('%s, on the server', (member) => {
    expect(found[member]).toBe(true);
  });

  it('matchMaker.getAllHandlers, from 0.17 on', () => {
    expect(found['matchMaker.getAllHandlers']).toBe(version !== '0.16');
  });

  it("a listener for Client.ref's close event, which makes the client leave", async () => {
    const other = await join();
    const left = next('left').then(() => 'left');
    other.send('drop');
    expect(await left).toBe('left');
    if (other.reconnection) other.reconnection.enabled = false;
    other.connection.close();
  });

  it("room.connection.transport.ws, whose URL ends in the process's id and the room's", () => {
    const { url, bufferedAmount } = room.connection.transport.ws;
    expect(url).toMatch(new RegExp(`^${server.url}/[^/]+/${room.roomId}\\?`));
    expect(bufferedAmount).toBe(0);
  });

  it('room.reconnection.enabled in @colyseus/sdk, and not in colyseus.js', () => {
    expect(room.reconnection?.enabled).toBe(version === '0.16' ? undefined : true);
  });
});
