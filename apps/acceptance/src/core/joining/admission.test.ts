// Whom a host lets in, and what it keeps of them.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom, ledger, ledgerRules, tickingLedger } from '../room.ts';

describe('a host', () => {
  it('refuses another version of the game at once, and names both', async () => {
    const { clock, enter, join } = createRoom(defineGame({ ...ledgerRules, version: '2.0' }));
    await join();
    const old = enter({}, undefined, defineGame({ ...ledgerRules, version: 1 }));

    await expect(clock.wait(old.ready, 1000)).rejects.toMatchObject({
      code: 'version-mismatch',
      message: expect.stringMatching(/"2\.0".*"1"/),
    });
  });

  it('turns a player away from a full room, but lets a spectator watch', async () => {
    const { clock, fill, join } = createRoom(defineGame({ ...ledgerRules, maxPlayers: 2 }));
    const [host] = await fill(2);
    await expect(join()).rejects.toMatchObject({ code: 'room-full', message: expect.stringContaining('2 of 2') });
    const spectator = await join({ spectator: true });

    expect(await clock.wait(spectator.submitAction('note', 'x'))).toMatchObject({ ok: false, code: 'spectator' });
    expect(host.getState().joins).toHaveLength(2);
    expect(spectator.getPlayers().map((player) => player.spectator)).toEqual([false, false, true]);
  });

  it('starts ticking once minPlayers have joined', async () => {
    const { clock, join } = createRoom(defineGame({ ...tickingLedger, minPlayers: 2 }));
    const host = await join();
    await clock.run(1000);
    expect(host.getState().tick).toBeUndefined();

    await join();
    const before = host.getState().tick;
    await clock.run(1000);
    expect(host.getState().tick - before).toBe(30);
  });

  it('kicks a player, and keeps them out under the next host', async () => {
    const { clock, fill, join, settled } = createRoom(ledger);
    const [host, heir, pest] = await fill(3);
    const error = new Promise((resolve) => pest.onError(resolve));
    expect(() => heir.kick(pest.id)).toThrow(expect.objectContaining({ code: 'not-host' }));
    expect(() => host.kick('nobody')).toThrow(expect.objectContaining({ code: 'unknown-player' }));
    host.kick(pest.id, 'Be nice');

    expect(await clock.wait(error)).toMatchObject({ code: 'kicked', message: 'Be nice' });
    await clock.wait(host.leave());
    await settled([heir]);
    await expect(join({ resumeToken: pest.getResumeToken() })).rejects.toMatchObject({ code: 'kicked' });
    expect(heir.getState().leaves).toEqual([pest.id, host.id]);
  });

  it('shows a change of metadata to everyone, and refuses too much of it', async () => {
    const { clock, fill, join } = createRoom(ledger);
    const [host, client] = await fill(2);
    client.setMetadata({ colour: 'red' });
    client.setMetadata('x'.repeat(5000));
    await clock.run(200);

    expect(host.getPlayers()[1].metadata).toEqual({ colour: 'red' });
    expect(client.errors).toEqual(['too-large']);
    await expect(join({ metadata: 'x'.repeat(5000) })).rejects.toMatchObject({ code: 'too-large' });
  });
});
