import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, tickingLedger, transportsOf, watch } from './room.ts';

const faults = {
  leaves: (host) => void host.leave(),
  'is destroyed': (host) => host.destroy(),
  crashes: (host) => host.transport.crash({ reported: true }),
  'crashes silently': (host) => host.transport.crash({ reported: false }),
  freezes: (host) => host.transport.clock.freeze(),
};

describe.each(['relay', 'mesh'])('on a %s', (topology) => {
  describe.each([2, 4])('of %i', (count) => {
    it.each(Object.keys(faults))('the match goes on, with each action once, when the host %s', async (fault) => {
      const { clock, fill, settled } = createRoom(tickingLedger, { topology });
      const [host, ...others] = await fill(count);
      const answers = [];
      for (let i = 0; i < 20; i++) {
        if (i === 10) faults[fault](host);
        for (const peer of others) answers.push(peer.submitAction('note', `${peer.id}:${i}`));
        await clock.run(20);
      }
      const results = await clock.wait(Promise.all(answers), 3000);
      const heir = await settled(others);
      await clock.run(200);

      expect(results.every(({ ok }) => ok)).toBe(true);
      for (const peer of others) {
        const own = heir.getState().log.filter((text) => text.startsWith(peer.id));
        expect(own).toEqual(Array.from({ length: 20 }, (_, i) => `${peer.id}:${i}`));
        expect([peer.getState().log, peer.hosts, peer.errors]).toEqual([heir.getState().log, [heir.id], []]);
      }
      expect(heir.getState().joins).toHaveLength(count);
      expect(heir.getState().leaves).toEqual(fault === 'leaves' ? [host.id] : []);
    });

    it('a host that wakes up follows its successor, and its pending action applies once', async () => {
      const { clock, fill, settled } = createRoom(tickingLedger, { topology });
      const [host, ...others] = await fill(count);
      const pending = host.submitAction('note', 'pending');
      host.transport.clock.freeze();
      const heir = await settled(others);
      await clock.wait(heir.submitAction('note', 'meanwhile'));
      await clock.run(5000);
      host.transport.clock.thaw();

      expect(await clock.wait(pending)).toMatchObject({ ok: true });
      expect(await settled([host, ...others])).toBe(heir);
      expect(host.getState().log).toEqual(['meanwhile', 'pending']);
      expect([host.errors, heir.errors, heir.hosts]).toEqual([[], [], [heir.id]]);
    });

    it('a phone that sleeps for 20 s has its seat back, and disturbs no one', async () => {
      const { clock, net, fill } = createRoom(tickingLedger, { topology });
      const [host, phone] = await fill(count);
      phone.transport.clock.freeze();
      const heal = net.partition([phone.transport], { breaks: true, noticeMs: 10_000 });
      await clock.run(20_000);
      expect(host.getPlayers().find(({ id }) => id === phone.id).connected).toBe(false);
      heal();
      phone.transport.clock.thaw();

      expect(await clock.wait(phone.submitAction('note', 'awake'))).toMatchObject({ ok: true });
      await clock.run(3000);
      expect([host.hosts, host.errors, host.getState().leaves, host.getState().log]).toEqual([[], [], [], ['awake']]);
    });
  });

  it('works down to one survivor', async () => {
    const { clock, fill, settled } = createRoom(ledger, { topology });
    let peers = await fill(5);
    for (let round = 0; peers.length > 1; round++) {
      const host = await settled(peers);
      await clock.wait(host.submitAction('note', round));
      host.transport.crash({ reported: round % 2 === 0 });
      peers = peers.filter((peer) => peer !== host);
    }

    expect(await clock.wait(peers[0].submitAction('note', 'last'), 5000)).toMatchObject({ ok: true });
    expect(peers[0].getState().log).toEqual([0, 1, 2, 3, 'last']);
  });

  it('survives the successor dying in mid-takeover', async () => {
    const { clock, fill, settled } = createRoom(tickingLedger, { topology });
    const [host, ...others] = await fill(5);
    await clock.wait(host.submitAction('note', 'kept'));
    host.transport.crash({ reported: true });
    await clock.runUntil(() => others.some((peer) => peer.isHost()));
    const heir = others.find((peer) => peer.isHost());
    heir.transport.crash({ reported: false });
    const rest = others.filter((peer) => peer !== heir);

    expect((await settled(rest)).getState().log).toEqual(['kept']);
  });

  it('a host that is cut off holds its confirmations, then yields and has them applied once', async () => {
    const { clock, net, fill, settled } = createRoom(ledger, { topology });
    const [host, ...others] = await fill(3);
    const heal = net.partition([host.transport]);
    const answer = watch(host.submitAction('note', 'minority'));
    await clock.wait(others[0].submitAction('note', 'majority'));
    await clock.run(10_000);
    expect(answer.result).toBeUndefined();
    heal();

    await clock.runUntil(() => answer.result);
    expect(await settled([host, ...others])).not.toBe(host);
    expect([host.getState().log, host.errors]).toEqual([['majority', 'minority'], []]);
  });

  it('a client that is cut off waits, and its queued actions apply once', async () => {
    const { clock, net, fill } = createRoom(ledger, { topology });
    const [host, client] = await fill(3);
    const heal = net.partition([client.transport]);
    const answer = watch(client.submitAction('note', 'queued'));
    await clock.run(10_000);
    expect([answer.result, client.getStatus(), client.isHost()]).toEqual([undefined, 'reconnecting', false]);
    heal();
    await clock.runUntil(() => answer.result?.ok);

    expect([host.getState().log, host.hosts, client.hosts]).toEqual([['queued'], [], []]);
  });

  it('replaces a host that can speak but not hear', async () => {
    const { net, fill, settled } = createRoom(tickingLedger, { topology });
    const [host, ...others] = await fill(4);
    net.cut('all', host.transport);

    expect(others).toContain(await settled(others));
  });
});

describe('a new host', () => {
  it('continues the random sequence, the tick, the time and the timers', async () => {
    const game = defineGame({
      setup: () => ({ draws: [], ticks: [], rings: [] }),
      actions: {
        arm: { apply: (_, { schedule, now }) => [schedule(3000, 'ring'), now] },
        ring: { hostOnly: true, apply: (state, { now }) => void state.rings.push(now) },
      },
      tick(state, { tick, random }) {
        state.ticks.push(tick);
        state.draws.push(random.next());
      },
    });
    const play = async (crash) => {
      const { clock, join } = createRoom(game);
      const host = await join({ entropy: (length) => new Uint8Array(length).fill(7) });
      const client = await join();
      const { value } = await clock.wait(client.submitAction('arm'));
      if (crash) host.transport.crash({ reported: false });
      await clock.run(6000);
      return { ...client.getState(), armedAt: value[1] };
    };
    const [steady, migrated] = [await play(false), await play(true)];

    expect(migrated.draws.length).toBeGreaterThan(120);
    expect(migrated.draws).toEqual(steady.draws.slice(0, migrated.draws.length));
    expect(migrated.ticks).toEqual(migrated.draws.map((_, i) => i + 1));
    expect(migrated.rings).toHaveLength(1);
    expect(migrated.rings[0] - migrated.armedAt - 3000).toBeLessThan(34);
  });

  it('is the most up-to-date survivor', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const [host, ...others] = await fill(5);
    net.cut(
      host.transport,
      others.slice(1).map(({ transport }) => transport),
    );
    await clock.wait(host.submitAction('note', 'only one has this'));
    host.transport.crash({ reported: false });

    expect(await settled(others)).toBe(others[0]);
    expect(others[3].getState().log).toEqual(['only one has this']);
  });

  it.each(['crashes', 'leaves'])('is a visible tab that may host, when the host %s', async (fault) => {
    const { clock, join, settled } = createRoom(ledger);
    const host = await join();
    const others = [await join({ canHost: false })];
    for (let i = 0; i < 4; i++) others.push(await join({ isVisible: () => i === 2 }));
    await clock.run(1000);
    faults[fault](host);

    expect(await settled(others)).toBe(others[3]);
  });

  it('needs to send no snapshot', async () => {
    const world = Array.from({ length: 20_000 }, (_, i) => Math.sin(i));
    const { fill, settled } = createRoom(defineGame({ setup: () => ({ world }) }));
    const [host, ...others] = await fill(3);
    host.transport.crash({ reported: true });

    expect((await settled(others)).getStats().bytesSent).toBeLessThan(10_000);
  });

  it('does not inherit what its own app wrote to the state', async () => {
    const { fill, settled } = createRoom(ledger);
    const [host, heir] = await fill(2);
    heir.getState().total = 99;
    host.destroy();

    expect((await settled([heir])).getState().total).toBe(0);
  });

  it('can be chosen with transferHost, which refuses a player who cannot host', async () => {
    const { clock, fill, join, settled } = createRoom(tickingLedger);
    const [host, a, b] = await fill(3);
    const guest = await join({ canHost: false });
    await expect(clock.wait(host.transferHost(guest.id))).rejects.toMatchObject({ code: 'transfer-failed' });
    await expect(a.transferHost(b.id)).rejects.toMatchObject({ code: 'not-host' });
    const pending = host.submitAction('note', 'once');
    await clock.wait(host.transferHost(b.id));

    expect(await settled([host, a, b, guest])).toBe(b);
    expect([await clock.wait(pending), a.getState().log]).toEqual([{ ok: true, value: 1 }, ['once']]);
  });

  it('is missed when no one may host, and the match ends with host-lost', async () => {
    const { clock, join } = createRoom(ledger);
    const host = await join();
    const guest = await join({ canHost: false });
    host.transport.crash({ reported: false });
    await clock.runUntil(() => guest.getStatus() === 'closed', 10_000);

    expect(guest.errors).toEqual(['host-lost']);
  });
});

describe('peers with different host timeouts', () => {
  it.each([
    [300, 10_000],
    [10_000, 300],
  ])('keep each other at %i and %i ms', async (first, second) => {
    const { clock, join } = createRoom(ledger, { latencyMs: 10 });
    const host = await join({ hostTimeoutMs: first });
    const client = await join({ hostTimeoutMs: second });
    let changes = 0;
    host.onPlayersChange(() => changes++);
    await clock.run(30_000);

    expect([changes, client.statuses]).toEqual([0, ['playing']]);
  });
});

describe('splits', () => {
  it('lose nothing that the smaller side confirmed before it noticed', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const peers = await fill(5);
    const heal = net.partition(peers.slice(0, 2).map(({ transport }) => transport));
    expect(await clock.wait(peers[1].submitAction('note', 'early'))).toMatchObject({ ok: true });
    await clock.run(5000);
    const held = watch(peers[1].submitAction('note', 'held'));
    await clock.wait(peers[4].submitAction('note', 'majority'));
    await clock.run(5000);
    expect(held.result).toBeUndefined();
    heal();
    await clock.runUntil(() => held.result);

    expect((await settled(peers)).getState().log).toEqual(['majority', 'early', 'held']);
    expect(peers.flatMap(({ errors }) => errors)).toEqual([]);
  });

  it('that are even let both sides confirm, and keep what each did', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const peers = await fill(4);
    const heal = net.partition(peers.slice(0, 2).map(({ transport }) => transport));
    await clock.run(4000);
    await clock.wait(Promise.all([0, 2].map((i) => peers[i].submitAction('note', i))));
    await clock.run(4000);
    heal();
    const host = await settled(peers);
    await clock.run(1000);

    expect([host.getState().log.toSorted(), peers.flatMap(({ errors }) => errors)]).toEqual([[0, 2], []]);
  });

  it.each([0, 1])('of two on a relay let only the side with the relay confirm (%i is cut)', async (cut) => {
    const { clock, net, fill, settled } = createRoom(ledger, { topology: 'relay' });
    const peers = await fill(2);
    const heal = net.partition([peers[cut].transport]);
    const offline = watch(peers[cut].submitAction('note', 'offline'));
    await clock.wait(peers[1 - cut].submitAction('note', 'online'), 4000);
    await clock.run(10_000);
    expect(offline.result).toBeUndefined();
    heal();
    await clock.runUntil(() => offline.result);

    expect((await settled(peers)).getState().log).toEqual(['online', 'offline']);
  });

  it('end the hold when the grace of the others ends', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 5000 });
    const [host, ...others] = await fill(3);
    for (const peer of others) peer.transport.crash({ reported: true });
    const answer = watch(host.submitAction('note', 'x'));
    await clock.run(4900);
    expect(answer.result).toBeUndefined();
    await clock.run(300);

    expect([answer.result.ok, host.getState().leaves.length]).toEqual([true, 2]);
  });

  it('give no say to an older match with one player, or to a restored one', async () => {
    const { clock, net, join, settled } = createRoom(ledger);
    const transport = net.createTransport();
    const heal = net.partition([transport]);
    const rogue = await join({ isHost: true }, transport);
    await clock.wait(rogue.submitAction('note', 'rogue'));
    const peers = [await join(), await join(), await join()];
    const restorer = await join({ isHost: true, restore: rogue.save() });
    heal();

    expect(await settled([...peers, rogue, restorer])).toBe(peers[0]);
    expect([rogue.getState().log, rogue.errors, peers[0].hosts]).toEqual([[], ['match-superseded'], []]);
  });
});

describe('seats', () => {
  it('come back after a reload, also across a host change', async () => {
    const { clock, fill, join, settled } = createRoom(ledger);
    const [host, heir, player] = await fill(3, { metadata: 'kept' });
    await clock.wait(player.submitAction('note', 'before'));
    player.destroy();
    await clock.wait(host.leave());
    await settled([heir]);
    const back = await join({ resumeToken: player.getResumeToken() });
    await clock.wait(back.submitAction('note', 'after'));

    expect(back.id).toBe(player.id);
    expect(back.getPlayers().find(({ id }) => id === back.id)).toMatchObject({ connected: true, metadata: 'kept' });
    expect(back.getState()).toMatchObject({ log: ['before', 'after'], leaves: [host.id] });
    expect(back.getState().joins).toHaveLength(3);
  });

  it('come back to a host that reloads before it is seen to be dead', async () => {
    const { clock, fill, join } = createRoom(ledger);
    const [host, heir] = await fill(2);
    await clock.wait(host.submitAction('note', 'x'));
    host.transport.crash({ reported: false });
    const back = await join({ resumeToken: host.getResumeToken() });

    expect([back.getHostId(), back.getPlayers().length, back.getState().log]).toEqual([heir.id, 2, ['x']]);
  });

  it('go to the newer of two tabs, even if the older was offline and returns', async () => {
    const { clock, net, fill, join } = createRoom(ledger);
    const [host, , first] = await fill(3);
    const second = await join({ resumeToken: first.getResumeToken() });
    const heal = net.partition([second.transport], { breaks: true });
    const third = await join({ resumeToken: first.getResumeToken() });
    heal();
    await clock.run(10_000);

    expect([first, second, third].map((tab) => tab.getStatus())).toEqual(['closed', 'closed', 'playing']);
    expect([first.errors, second.errors, third.statuses]).toEqual([['seat-taken'], ['seat-taken'], ['playing']]);
    await expect(join({ resumeToken: host.getResumeToken() })).rejects.toMatchObject({ code: 'seat-taken' });
  });

  it('are private: no token is in any byte sent', async () => {
    const { net, fill, join } = createRoom(ledger);
    const packets = [];
    net.tap((data) => packets.push(Buffer.from(data)));
    const [, player] = await fill(3);
    player.destroy();
    await join({ resumeToken: player.getResumeToken() });
    const secret = player.getResumeToken().slice(2, 34);

    expect(packets.length).toBeGreaterThan(20);
    for (const encoding of ['hex', 'latin1']) expect(Buffer.concat(packets).toString(encoding)).not.toContain(secret);
  });

  it('expire after the grace, and a player who returns later is told and starts afresh', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 3000 });
    const [host, player] = await fill(3);
    player.transport.clock.freeze();
    await clock.run(6000);
    expect(host.getState().leaves).toEqual([player.id]);
    player.transport.clock.thaw();
    await clock.run(2000);

    expect([player.errors, player.getStatus()]).toEqual([['seat-expired'], 'playing']);
    expect(await clock.wait(player.submitAction('note', 'x'))).toMatchObject({ ok: true });
  });

  it("do not apply an action twice when the host's grace is the shorter", async () => {
    const { clock, net, join } = createRoom(ledger);
    const host = await join({ reconnectGraceMs: 3000 });
    const [player] = [await join(), await join()];
    const heal = net.cut('all', player.transport);
    const answer = player.submitAction('note', 'once');
    await clock.run(60);
    net.partition([player.transport], { breaks: true });
    await clock.run(8000);
    heal();
    net.heal();

    expect(await clock.wait(answer)).toMatchObject({ code: 'seat-expired' });
    expect(host.getState().log).toEqual(['once']);
  });

  it.each([0, 1])('are given up on a dead channel, and can be joined again (peer %i)', async (index) => {
    const { clock, net, fill, join } = createRoom(ledger);
    const peers = await fill(3);
    net.partition([peers[index].transport]);
    const answer = peers[index].submitAction('note', 'x');
    await clock.wait(peers[index].leave(), 3100);

    expect(await answer).toMatchObject({ ok: false, code: 'closed' });
    expect((await join()).getStatus()).toBe('playing');
  });
});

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
