// The match goes on when its host goes, and not before.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { createRoom, ledger, tickingLedger, watch } from '../room.ts';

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

  it('can hand over in the moment that it takes over', async () => {
    const { clock, fill, settled } = createRoom(ledger);
    const peers = await fill(3);
    const passedOn = new Promise((resolve) => {
      peers[1].onHostChange(() => peers[1].isHost() && resolve(peers[1].transferHost(peers[2].id)));
    });
    peers[0].transferHost(peers[1].id).catch(() => {});
    await clock.wait(passedOn);
    expect(await settled(peers)).toBe(peers[2]);
  });
});

describe('a host keeps the role', () => {
  it.each([
    [300, 10_000],
    [10_000, 300],
  ])("when its timeout is %i ms and its client's is %i", async (first, second) => {
    const { clock, join } = createRoom(ledger, { latencyMs: 10 });
    const host = await join({ hostTimeoutMs: first });
    const client = await join({ hostTimeoutMs: second });
    let changes = 0;
    host.onPlayersChange(() => changes++);
    await clock.run(30_000);

    expect([changes, client.statuses]).toEqual([0, ['playing']]);
  });

  it('when it is a hidden tab and a player joins it', async () => {
    const { clock, join } = createRoom(tickingLedger);
    const host = await join({ isVisible: () => false });
    host.transport.clock.throttle();
    await clock.run(20_000);
    await join();
    await clock.run(20_000);
    expect(host.hosts).toEqual([]);
  });

  it.each([1, 2, 3])(
    'all but once in two minutes, on a 900 ms round trip that loses one packet in 50 (%i)',
    async (seed) => {
      const { clock, net, fill } = createRoom(ledger, { seed });
      const peers = await fill(4);
      Object.assign(net.conditions, { latencyMs: 450, jitterMs: 60, loss: 0.02 });
      for (let round = 0; round < 60; round++) {
        for (const peer of peers) void peer.submitAction('add', { amount: 1 });
        await clock.run(2000);
      }
      expect(peers[1].hosts.length).toBeLessThanOrEqual(1);
    },
  );

  it("is not taken for a narrow uplink when a relay's retransmissions hold frames up", async () => {
    const { clock, net, fill } = createRoom(tickingLedger, { topology: 'relay', seed: 2 });
    const peers = await fill(4);
    Object.assign(net.conditions, { latencyMs: 450, jitterMs: 60, loss: 0.02 });
    await clock.run(120_000);
    expect(peers[1].hosts).toEqual([]);
  });
});
