import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { eventually, newRoomId, peersOf } from '../test-support/peers.ts';
import { startServer, type TestServer } from '../test-support/servers.ts';
import { versions } from '../test-support/versions.ts';

describe.each(versions)('the lobby on Colyseus $version', ({ version, Client }) => {
  const { join, play } = peersOf(Client);
  let server: TestServer;
  let url: string;
  let lobby: typeof import('../index.ts');
  beforeAll(async () => {
    server = await startServer(version);
    url = server.url;
    // The lobby loads whichever SDK it finds first, and both are installed here.
    vi.resetModules();
    vi.doMock('@colyseus/sdk', () => ({ Client }));
    lobby = await import('../index.ts');
  });
  afterAll(() => server.stop());

  it('lists public rooms with their metadata and counts, and never a private one', async () => {
    const metadata = { test: newRoomId(), name: '<b>Zoë’s</b> 部屋' };
    const roomId = newRoomId();
    await join({ url, roomId: newRoomId(), metadata });
    const opener = await join({ url, roomId, public: true, metadata, maxPlayers: 4 });
    await join({ url, roomId, public: false, metadata: { name: 'ignored' } });
    const list = () => lobby.listRooms({ url, metadata: { test: metadata.test } });
    expect(await list()).toEqual([{ roomId, players: 2, maxPlayers: 4, metadata }]);
    await opener.disconnect();
    await eventually(async () => expect(await list()).toMatchObject([{ players: 1 }]));
  });

  it('shares out concurrent quick-matches without overfilling, and opens the rooms as promised', async () => {
    const options = { url, metadata: { mode: newRoomId() }, maxPlayers: 3 };
    const roomIds = await Promise.all(Array.from({ length: 7 }, () => lobby.quickMatch(options)));
    await Promise.all(roomIds.map((roomId) => join({ url, roomId })));
    const rooms = await lobby.listRooms(options);
    expect(rooms.map(({ players, maxPlayers }) => `${players}/${maxPlayers}`)).toEqual(['1/3', '3/3', '3/3']);
    // The place that was kept has been taken up, so two more fit.
    expect([await lobby.quickMatch(options), await lobby.quickMatch(options)]).toEqual([
      rooms[0].roomId,
      rooms[0].roomId,
    ]);
  });

  it("counts a hosted game's seats, without spectators, and asks for the same token as its rooms", async () => {
    const options = { url, roomName: 'hosted', token: 'user:Ada' };
    const roomId = await lobby.quickMatch(options);
    await play({ ...options, roomId });
    await play({ ...options, roomId }, { spectator: true });
    await eventually(async () =>
      expect(await lobby.listRooms(options)).toEqual([{ roomId, players: 1, maxPlayers: 3, metadata: {} }]),
    );
    await expect(lobby.listRooms({ url, roomName: 'hosted' })).rejects.toMatchObject({ code: 'unauthorized' });
  });

  it("passes a token to Colyseus's own onAuth too", async () => {
    expect(await lobby.listRooms({ url, roomName: 'signed', token: 'abc.def' })).toEqual([]);
  });
});
