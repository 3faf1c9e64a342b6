import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join as joinPath } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { eventually, peersOf } from '../test-support/peers.ts';
import { startServer } from '../test-support/servers.ts';
import { versionsForSlowTests } from '../test-support/versions.ts';

describe.each(versionsForSlowTests)('a restart of Colyseus $version', ({ version, Client }) => {
  const { play } = peersOf(Client);

  it('loses nothing after SIGTERM, and after SIGKILL only what was not stored', { timeout: 60_000 }, async () => {
    const directory = await mkdtemp(joinPath(tmpdir(), 'baton-colyseus-'));
    let server = await startServer(version, { directory });
    onTestFinished(() => server.stop().then(() => rm(directory, { recursive: true })));
    // One code for all three, since each room type keeps its own matches.
    const enter = (roomName) => play({ url: server.url, roomName, roomId: 'ROOM' });
    const [stored, durable] = [await enter('stored'), await enter('durable')];
    const relayed = [await enter('baton'), await enter('baton')];
    const players = [stored, durable, ...relayed];
    const seats = players.map((player) => player.getPlayerId());
    const score = async (who = players) =>
      (await Promise.all(who.map((player) => player.submitAction('score')))).map(({ value }) => value);
    expect(await score()).toEqual([1, 1, 1, 1]);

    await server.stop('SIGTERM');
    await eventually(() =>
      expect(players.map((player) => player.getStatus())).toEqual(players.map(() => 'reconnecting')),
    );
    const scoredWhileDown = score();
    server = await startServer(version, { directory, port: server.port });
    expect(await scoredWhileDown).toEqual([2, 2, 2, 2]);
    expect(players.map((player) => player.errors)).toEqual([[], [], [], []]);

    for (let count = 3; count <= 5; count++) expect(await score()).toEqual([count, count, count, count]);
    await server.stop('SIGKILL');
    server = await startServer(version, { directory, port: server.port });
    const [fromCheckpoint, ...rest] = await score();
    expect([fromCheckpoint > 1, rest]).toEqual([true, [6, 6, 6]]);
    expect(stored.errors).toEqual(['match-recovered']);
    expect(players.map((player) => player.getPlayerId())).toEqual(seats);
    expect([stored.isHost(), durable.isHost()]).toEqual([false, false]);
  });
});
