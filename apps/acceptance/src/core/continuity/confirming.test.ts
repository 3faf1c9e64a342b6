// Which side of a split may confirm actions, and which must hold its answers.
import { createTransport } from '@batonkit/core';
import { PeerClock, VirtualNetwork } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, secretLedger, transportsOf, watch } from '../room.ts';

describe('a side that is under half of the room holds its answers', () => {
  it('though it first drops a player who cannot host', async () => {
    const { clock, net, join } = createRoom(ledger);
    const [host, watcher, heir] = [await join(), await join({ canHost: false }), await join()];
    await clock.run(500);
    net.cut(host.transport, watcher.transport, BREAK);
    net.cut(host.transport, heir.transport, BREAK);
    await clock.run(100);
    const answer = watch(host.submitAction('note', 'alone'));
    await clock.run(5000);
    expect([heir.isHost(), answer.result]).toEqual([true, undefined]);
  });

  it.each([0, 2000])('though it kicks a player %i ms into the cut', async (afterMs) => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const peers = await fill(3);
    const heal = net.partition(peers[0].transport);
    await clock.run(afterMs);
    peers[0].kick(peers[1].id);
    const answer = watch(peers[0].submitAction('note', 'alone'));
    await clock.run(5000);
    expect(answer.result).toBeUndefined();
    heal();
    await clock.run(3000);
    expect([(await settled(peers)).getState().log, answer.result?.ok]).toEqual([['alone'], true]);
  });

  it('though it kicks a player and then hands over', async () => {
    const { clock, net, fill } = createRoom(ledger);
    const peers = await fill(5);
    net.partition(transportsOf(peers.slice(0, 2)), BREAK);
    await clock.run(200);
    peers[0].kick(peers[2].id);
    await clock.wait(peers[0].transferHost(peers[1].id));
    const answer = watch(peers[1].submitAction('note', 'apart'));
    await clock.run(5000);
    expect(answer.result).toBeUndefined();
  });

  it.each([
    ['a newcomer', 1, false],
    ['more newcomers than the other side has players', 3, false],
    ['a newcomer who is handed the host role', 1, true],
  ])('and loses the merge, though it gains %s', async (_, count, handOver) => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const [host, ...rest] = await fill(3);
    const heal = net.partition(transportsOf(rest), BREAK);
    await clock.run(200);
    const side = [host];
    while (side.length <= count) side.push(await join());
    if (handOver) await clock.wait(host.transferHost(side[1].id));
    const answer = watch(side[1].submitAction('note', 'held'));
    await clock.wait(rest[0].submitAction('note', 'confirmed'));
    await clock.run(5000);
    expect(answer.result).toBeUndefined();
    heal();
    await clock.run(3000);
    const everyone = [...side, ...rest];
    expect((await settled(everyone)).getState().log).toEqual(['confirmed', 'held']);
    expect(everyone.flatMap((peer) => peer.errors)).toEqual([]);
  });

  it('after a handover, while the old host still has the secrets', async () => {
    const { clock, net, fill } = createRoom(secretLedger(0));
    const [first, second] = await fill(3);
    first.transferHost(second.id).catch(() => {});
    await clock.runUntil(() => second.isHost());
    net.partition(second.transport, BREAK);
    const answer = watch(second.submitAction('note', 'alone'));
    await clock.run(5000);
    expect([first.isHost(), answer.result]).toEqual([true, undefined]);
  });
});

describe('a side that is half of the room', () => {
  it('confirms, as does the other, and the merge keeps what each did', async () => {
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

  it.each([0, 1])('confirms on a relay only if it still reaches the relay (peer %i is cut off)', async (cut) => {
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

  it('does not confirm on coming back to a relay where the other half has carried on', async () => {
    const { clock, net, fill, settled } = createRoom(ledger, { topology: 'relay' });
    const peers = await fill(4);
    const heal = net.partition(transportsOf(peers.slice(0, 2)), BREAK);
    await clock.run(200);
    const notes = peers.map((peer, index) => peer.submitAction('note', index));
    await clock.run(1000);
    // The two who return find each other well before they find the rest.
    for (const { line } of transportsOf(peers.slice(2))) line.extraLatencyMs = 100;
    heal();
    await clock.wait(Promise.all(notes));
    const host = await settled(peers);
    await clock.run(500);
    expect([host.getState().log.toSorted(), peers.flatMap((peer) => peer.errors)]).toEqual([[0, 1, 2, 3], []]);
  });

  it.each([0, 1])('confirms alone once the two have met again since the link of peer %i broke', async (index) => {
    const { clock, net, fill } = createRoom(ledger, { topology: 'relay' });
    const peers = await fill(2);
    const heal = net.partition(peers[index].transport, BREAK);
    await clock.run(200);
    heal();
    await clock.wait(Promise.all(peers.map((peer) => peer.submitAction('note', 'met'))));
    await clock.run(500);
    peers[1 - index].transport.crash();
    expect(await clock.wait(peers[index].submitAction('note', 'alone'), 3000)).toMatchObject({ ok: true });
  });

  it('confirms after it has redialled one relay while a second stayed up', async () => {
    const { clock, net, join } = createRoom(ledger, { topology: 'relay', type: 'first' });
    const networks = [net, new VirtualNetwork(clock, { topology: 'relay', type: 'second', latencyMs: 50 })];
    const joinOnBoth = () => {
      const peerClock = new PeerClock(clock);
      const parts = networks.map((network) => network.createTransport({ clock: peerClock }));
      const providers = parts.map((part, index) => ({ type: `${index}`, create: () => part }));
      const configs = providers.map(({ type }) => ({ type, roomId: 'room' }));
      return join({}, Object.assign(createTransport(configs, providers), { ends: parts }));
    };
    const [host, other] = [await joinOnBoth(), await joinOnBoth()];
    await clock.run(2000);
    const heal = net.partition(host.transport.ends[0], BREAK);
    await clock.run(2000);
    for (const end of other.transport.ends) end.crash();
    heal();
    expect(await clock.wait(host.submitAction('note', 'alone'), 5000)).toMatchObject({ ok: true });
  });
});

describe('held answers are released', () => {
  it('when the grace of the others ends', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 5000 });
    const [host, ...others] = await fill(3);
    for (const peer of others) peer.transport.crash({ reported: true });
    const answer = watch(host.submitAction('note', 'x'));
    await clock.run(4900);
    expect(answer.result).toBeUndefined();
    await clock.run(300);

    expect([answer.result.ok, host.getState().leaves.length]).toEqual([true, 2]);
  });

  it('after one grace period, not two, when everyone else is gone for good', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 10_000 });
    const [host, other, survivor] = await fill(3);
    for (const peer of [host, other]) peer.transport.crash();
    expect(await clock.wait(survivor.submitAction('note', 'last'), 13_000)).toMatchObject({ ok: true });
  });

  it('when the players who were kicked say goodbye', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, ...rest] = await fill(3);
    for (const { id } of rest) host.kick(id);
    expect(await clock.wait(host.submitAction('note', 'alone'), 500)).toMatchObject({ ok: true });
  });

  it('when the grace ends for kicked players who never heard of it', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 5000 });
    const [host, ...rest] = await fill(3);
    for (const { transport } of rest) transport.crash();
    for (const { id } of rest) host.kick(id);
    const answer = watch(host.submitAction('note', 'alone'));
    await clock.run(4000);
    expect(answer.result).toBeUndefined();
    await clock.run(2000);
    expect(answer.result).toMatchObject({ ok: true });
  });
});
