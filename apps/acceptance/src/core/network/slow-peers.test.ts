// States and frames that are large for their lines, and peers that do not keep up.
import { createHash } from 'node:crypto';
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { ACK } from '../packet-kinds.ts';
import { BREAK, createRoom, ledger, ledgerRules, watch } from '../room.ts';

/** Bytes that do not compress, and that differ with `seed`. */
const noise = (outputLength, seed) =>
  new Uint8Array(createHash('shake128', { outputLength }).update(`${seed}`).digest());

/** A ticking game with a level of that size, which `load` replaces. */
const withLevel = (bytes, more = {}) =>
  defineGame({
    ...ledgerRules,
    tickRate: 10,
    setup: () => ({ ...ledgerRules.setup(), level: noise(bytes, 'first') }),
    tick(state, { tick }) {
      state.tick = tick;
    },
    actions: {
      ...ledgerRules.actions,
      load(state) {
        state.level = noise(bytes, 'next');
      },
    },
    ...more,
  });

/** A game that sends 60 kB a second. */
const busy = (more = {}) =>
  defineGame({
    ...ledgerRules,
    tickRate: 20,
    tick(state, { tick }) {
      state.noise = noise(3000, tick);
    },
    ...more,
  });

const oneStandby = { standbys: 1, view: ({ log }) => ({ log }) };

describe('a large frame', () => {
  it('for seven players on one uplink times no one out', async () => {
    const { clock, net, join } = createRoom(withLevel(500_000), { topology: 'relay' });
    const peers = [];
    // Each has the uplink to itself for its snapshot.
    while (peers.length < 8) peers.push(await join({}, net.createTransport({ uplinkBytesPerSecond: 1_000_000 })));
    await clock.run(1000);
    peers[1].submitAction('load');
    await clock.run(8000);

    for (const peer of peers) {
      expect([peer.statuses, Buffer.compare(peer.getState().level, noise(500_000, 'next'))]).toEqual([['playing'], 0]);
    }
  });

  it('is not sent twice to the player who is handed the host role', async () => {
    const { clock, fill, settled } = createRoom(withLevel(2_000_000));
    const peers = await fill(3);
    const [host, heir] = peers;
    for (const { transport } of peers) transport.line.uplinkBytesPerSecond = 250_000;
    host.submitAction('load');
    await clock.run(3000);
    await clock.wait(host.transferHost(heir.id), 60_000);
    expect(await settled(peers)).toBe(heir);
  });

  it('does not cost a standby its place', async () => {
    const { clock, join, settled } = createRoom(withLevel(2_000_000, oneStandby));
    const [host, standby, other] = [await join(), await join(), await join()];
    await clock.run(3000);
    host.transport.line.uplinkBytesPerSecond = 250_000;
    await clock.wait(other.submitAction('load'), 30_000);
    await clock.run(20_000);
    expect(other.getStats().bytesReceived).toBeLessThan(100_000);
    host.transport.crash({ reported: true });
    expect(await settled([standby, other])).toBe(standby);
  });
});

describe.each(['relay', 'mesh'])('on a %s', (topology) => {
  it('a player whose line stalls in mid-snapshot starts no match of their own', async () => {
    const { clock, net, fill, enter } = createRoom(withLevel(2_000_000), { topology });
    const [host, , player] = await fill(3);
    player.destroy();
    const transport = net.createTransport({ downlinkBytesPerSecond: 500_000 });
    const back = enter({ resumeToken: player.getResumeToken() }, transport);
    await clock.run(2000);
    const heal = net.partition(transport);
    const answer = watch(back.submitAction('note', 'mine'));
    await clock.run(8000);
    expect([back.getStatus(), answer.result]).toEqual(['connecting', undefined]);
    heal();
    await clock.runUntil(() => answer.result, 20_000);
    expect([host.getState().log, back.errors]).toEqual([['mine'], []]);
  });

  it('a join whose host goes silent in mid-snapshot times out, and does not call the room empty', async () => {
    const { clock, net, join, enter } = createRoom(withLevel(2_000_000), { topology });
    const host = await join();
    const late = enter({ joinTimeoutMs: 5000 }, net.createTransport({ downlinkBytesPerSecond: 500_000 }));
    await clock.run(2000);
    host.transport.clock.freeze();
    await expect(clock.wait(late.ready)).rejects.toMatchObject({ code: 'join-timeout' });
  });

  it("a standby that cannot keep up is replaced, and the others' actions are confirmed promptly again", async () => {
    const { clock, join } = createRoom(busy(oneStandby), { topology });
    const [, standby, , player] = [await join(), await join(), await join(), await join()];
    standby.transport.line.downlinkBytesPerSecond = 30_000;
    await clock.run(30_000);
    expect(await clock.wait(player.submitAction('note', 'x'), 500)).toMatchObject({ ok: true });
  });
});

describe('a slow standby', () => {
  it('keeps the whole state until the one who replaces it has it too', async () => {
    const level = noise(2_000_000, 'first');
    const game = busy({ ...oneStandby, setup: () => ({ ...ledgerRules.setup(), level }) });
    const { clock, join, settled } = createRoom(game);
    const [host, standby, other] = [await join(), await join(), await join()];
    await clock.run(2000);
    await clock.wait(other.submitAction('note', 'confirmed'));
    host.transport.line.uplinkBytesPerSecond = 250_000;
    standby.transport.line.downlinkBytesPerSecond = 40_000;
    other.transport.line.downlinkBytesPerSecond = 70_000;
    await clock.runUntil(() => other.getStats().bytesReceived > 1_800_000, 200_000);
    host.transport.crash({ reported: true });
    expect((await settled([standby, other], 60_000)).getState().log).toEqual(['confirmed']);
  });

  it("is replaced only once, so the secrets do not go round the room when the narrow line is the host's", async () => {
    const { clock, fill } = createRoom(busy(oneStandby));
    const [host, ...players] = await fill(5);
    host.transport.line.uplinkBytesPerSecond = 40_000;
    await clock.run(90_000);
    expect(players.filter((player) => player.getStats().bytesReceived > 100_000)).toHaveLength(2);
  });
});

describe.each(['relay', 'mesh'])('on a %s, no one is over 2 s behind', (topology) => {
  const timedRules = {
    ...ledgerRules,
    tick(state, { tick, now }) {
      Object.assign(state, { now, noise: noise(500, tick) });
    },
  };
  const timed = defineGame(timedRules);

  /** The furthest that any peer's state falls behind match time, in half a minute of `period`s. */
  async function worstLag({ clock, fill }, count, hinder, period = () => clock.run(1000)) {
    const peers = await fill(count);
    const offset = clock.now() - peers[0].getState().now;
    const before = peers[1].getStats().bytesReceived;
    await clock.run(1000);
    hinder(peers, peers[1].getStats().bytesReceived - before);
    let worstMs = 0;
    for (let second = 0; second < 30; second++) {
      await period(peers);
      worstMs = Math.max(worstMs, ...peers.map((peer) => clock.now() - offset - peer.getState().now));
    }
    return { peers, worstMs };
  }

  it.each([
    [2, 60],
    [4, 60],
    [4, 20],
    [3, 10],
  ])(
    "when the host's uplink carries four fifths of its frames in a room of %i at %i Hz, and it hands over",
    async (count, tickRate) => {
      const room = createRoom(defineGame({ ...timedRules, tickRate }), { topology });
      const { peers, worstMs } = await worstLag(room, count, ([host], rate) => {
        host.transport.line.uplinkBytesPerSecond = rate * 0.8;
      });
      expect(worstMs).toBeLessThan(2000);
      expect([peers[0].isHost(), peers[1].hosts.length]).toEqual([false, 1]);
    },
  );

  it.each([2, 4])('when the host of %i runs once a second, and it hands over', async (count) => {
    const room = createRoom(timed, { topology });
    const starve = async ([{ transport }]) => {
      transport.clock.freeze();
      await room.clock.run(980);
      transport.clock.thaw();
      await room.clock.run(20);
    };
    const { peers, worstMs } = await worstLag(room, count, () => {}, starve);
    expect(worstMs).toBeLessThan(2000);
    expect([peers[0].isHost(), peers[1].hosts.length]).toEqual([false, 1]);
  });

  it('when one reader takes 60% of the frames, and the host stays', async () => {
    const { peers, worstMs } = await worstLag(createRoom(timed, { topology }), 3, ([, reader], rate) => {
      reader.transport.line.downlinkBytesPerSecond = rate * 0.6;
    });
    expect(worstMs).toBeLessThan(2000);
    expect(peers[0].hosts).toEqual([]);
  });

  it('when every uplink is narrow, and the role does not go round for ever', async () => {
    const { peers, worstMs } = await worstLag(createRoom(timed, { topology }), 2, (all, rate) => {
      for (const { transport } of all) transport.line.uplinkBytesPerSecond = rate * 0.7;
    });
    expect(worstMs).toBeLessThan(2000);
    expect(peers[0].hosts.length).toBeLessThanOrEqual(2);
  });
});

describe('a player who has fallen behind', () => {
  it('and returns with many actions has all their answers together', async () => {
    const { clock, net, fill } = createRoom(ledger);
    const [, away] = await fill(3);
    const heal = net.partition(away.transport, BREAK);
    await clock.run(5000);
    const answers = Array.from({ length: 40 }, (_, index) => away.submitAction('note', index));
    heal();
    await clock.wait(answers[0]);
    expect(await clock.wait(answers[39], 200)).toEqual({ ok: true, value: 40 });
  });

  it('and cannot host has an answer soon after seeing its action applied', async () => {
    const { clock, fill, join } = createRoom(busy(), { maxMessageBytes: 4096 });
    await fill(2);
    const slow = await join({ canHost: false });
    slow.transport.line.downlinkBytesPerSecond = 30_000;
    await clock.run(30_000);
    const answer = slow.submitAction('note', 'x');
    await clock.runUntil(() => slow.getState().log.length, 300_000);
    expect(await clock.wait(answer, 5000)).toMatchObject({ ok: true });
  });

  it('and acknowledges nothing has no answers piled up, and is served again on acknowledging', async () => {
    const game = defineGame({ ...ledgerRules, actions: { ...ledgerRules.actions, draw: () => noise(10_000, 'card') } });
    const { clock, fill } = createRoom(game, { topology: 'relay' });
    const [host, , deaf] = await fill(3);
    const { send } = deaf.transport;
    deaf.transport.send = (data, ...rest) => data[0] === ACK || send.call(deaf.transport, data, ...rest);
    const answers = [];
    for (let count = 0; count < 300; count++) {
      answers.push(deaf.submitAction('draw'));
      await clock.run(50);
    }
    expect(host.save().length).toBeLessThan(1_000_000);

    deaf.transport.send = send;
    expect((await clock.wait(Promise.all(answers), 30_000)).every(({ ok }) => ok)).toBe(true);
  });

  it('and is told to skip, but turns out to have missed nothing, is served again', async () => {
    const { clock, net, fill } = createRoom(ledger, { topology: 'relay' });
    const [host, late] = await fill(3);
    await clock.run(2000);
    // It acknowledges the first of two frames long after both were sent, and the second is then already on its way.
    const heal = net.cut('all', late.transport);
    for (const note of 'ab') await clock.wait(host.submitAction('note', note));
    await clock.run(900);
    heal();
    await clock.run(500);
    expect(await clock.wait(late.submitAction('note', 'c'), 300)).toMatchObject({ ok: true });
  });
});
