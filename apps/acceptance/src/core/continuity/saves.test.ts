import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, transportsOf } from '../room.ts';

describe('saves', () => {
  const game = defineGame({
    ...ledgerRules,
    version: 3,
    actions: {
      ...ledgerRules.actions,
      arm: { apply: (_, { schedule }) => schedule(5000, 'note', 'timer') },
      roll: { apply: (_, { random }) => random.next() },
    },
  });

  it('carry a match, its seats, timers, password and random sequence across everyone leaving', async () => {
    const first = createRoom(game, {}, { password: 'pw' });
    const [host, player] = await first.fill(2);
    await first.clock.wait(player.submitAction('arm'));
    const save = host.save();
    const roll = await first.clock.wait(host.submitAction('roll'));
    expect(() => player.save()).toThrow(expect.objectContaining({ code: 'not-host' }));

    const { clock, join } = createRoom(game);
    const restorer = await join({ restore: save, resumeToken: player.getResumeToken() });
    const back = await join({ resumeToken: host.getResumeToken() });
    await expect(join()).rejects.toMatchObject({ code: 'wrong-password' });
    expect(await clock.wait(back.submitAction('roll'))).toEqual(roll);
    await clock.run(5000);
    expect(back.getState()).toEqual({ log: ['timer'], joins: [host.id, player.id], leaves: [], total: 0 });
    expect(restorer.isHost()).toBe(true);
  });

  it('that were made while cut off wait for no one, kicked or late', async () => {
    const { clock, net, fill, join } = createRoom(game);
    const [host, ...rest] = await fill(5);
    net.partition(transportsOf(rest), BREAK);
    await clock.run(200);
    for (const { id } of rest.slice(0, 2)) host.kick(id);
    const latecomer = await join();

    const later = createRoom(game);
    const restorer = await later.join({ restore: host.save(), resumeToken: latecomer.getResumeToken() });
    expect(await later.clock.wait(restorer.submitAction('note', 'x'), 100)).toMatchObject({ ok: true });
    // The latecomer counts now, so is half of a room of two.
    (await later.join()).transport.crash({ reported: true });
    expect(await later.clock.wait(restorer.submitAction('note', 'y'), 3000)).toMatchObject({ ok: true });
  });

  it('that are full give a restorer with no token the place of the player who saved', async () => {
    const duel = defineGame({ ...ledgerRules, maxPlayers: 2 });
    const [host, player] = await createRoom(duel).fill(2);
    const restorer = await createRoom(duel).join({ restore: host.save() });

    expect(restorer.getPlayers().map(({ id }) => id)).toEqual([player.id, restorer.id]);
    expect(restorer.getState().leaves).toEqual([host.id]);
  });

  it('are refused by name when damaged, cut short, or from another version', async () => {
    const { join } = createRoom(game);
    const save = (await join()).save();
    const damaged = [0, 4, 7, 20, save.length - 1].map((at) => save.map((byte, i) => (i === at ? byte ^ 1 : byte)));
    for (const restore of [...damaged, save.subarray(0, 40), new Uint8Array(), 'text', save.with(4, 9)]) {
      await expect(createRoom(game).join({ restore })).rejects.toMatchObject({ code: 'bad-save' });
    }
    await expect(createRoom(ledger).join({ restore: save })).rejects.toMatchObject({ code: 'version-mismatch' });
  });
});
