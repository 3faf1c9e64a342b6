import { createTransport, defineGame } from '@batonkit/core';
import { PeerClock, VirtualNetwork } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, secretLedger, transportsOf, watch } from '../room.ts';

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

describe('a side that is cut off', () => {
  it('cannot reach half of the room by first dropping a player who cannot host', async () => {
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

  it('is not told host-lost while the match goes on without it', async () => {
    const { clock, net, fill, settled } = createRoom(secretLedger(0));
    const peers = await fill(3);
    const heal = net.partition(peers[2].transport, BREAK);
    await clock.run(5000);
    heal();
    expect(await settled(peers)).toBe(peers[0]);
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

  it('is not told match-superseded when it held everything, though a newcomer hosts by then', async () => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const [first, ...rest] = await fill(3);
    const heal = net.partition(first.transport, BREAK);
    const second = await settled(rest);
    const newcomer = await join();
    await clock.wait(second.transferHost(newcomer.id));
    heal();
    expect([await settled([first, newcomer]), first.errors]).toEqual([newcomer, []]);
  });

  it('does not confirm after a handover while the old host still has the secrets', async () => {
    const { clock, net, fill } = createRoom(secretLedger(0));
    const [first, second] = await fill(3);
    first.transferHost(second.id).catch(() => {});
    await clock.runUntil(() => second.isHost());
    net.partition(second.transport, BREAK);
    const answer = watch(second.submitAction('note', 'alone'));
    await clock.run(5000);
    expect([first.isHost(), answer.result]).toEqual([true, undefined]);
  });

  it.each([0, 2000])('cannot reach half of the room by a kick %i ms into the cut', async (afterMs) => {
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

  it('still counts a kicked player after a handover', async () => {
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
  ])('neither confirms nor wins with %s', async (_, count, handOver) => {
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

  it('gives way to the last of three to leave the relay, who confirmed alone', async () => {
    const { clock, net, fill, settled } = createRoom(ledger, { topology: 'relay' });
    const peers = await fill(3);
    const heals = [];
    for (const peer of peers.slice(1)) {
      heals.push(net.partition(peer.transport, BREAK));
      await clock.run(2000);
    }
    await clock.wait(peers[0].submitAction('note', 'confirmed'));
    await clock.run(1000);
    const healHost = net.partition(peers[0].transport, BREAK);
    for (const heal of heals) heal();
    peers[1].submitAction('note', 'held');
    await clock.run(7000);
    healHost();
    await clock.run(3000);
    expect((await settled(peers)).getState().log).toEqual(['confirmed', 'held']);
  });

  it.each([
    ['host', 'breaks', 0, BREAK],
    ['client', 'breaks', 1, BREAK],
    ['host', 'stalls', 0, {}],
    ['client', 'stalls', 1, {}],
  ])('loses nothing as the %s of two whose relay link %s, if the other is away in turn', async (_, __, index, cut) => {
    const { clock, net, fill, settled } = createRoom(ledger, { topology: 'relay' });
    const peers = await fill(2);
    const [early, late] = [peers[index], peers[1 - index]];
    const healEarly = net.partition(early.transport, cut);
    await clock.run(100);
    await clock.wait(late.submitAction('note', 'confirmed'));
    await clock.run(100);
    const healLate = net.partition(late.transport, cut);
    healEarly();
    const answer = watch(early.submitAction('note', 'meanwhile'));
    await clock.run(8000);
    expect([answer.result?.ok, early.getHealth().answers]).toEqual([true, 'provisional']);
    healLate();
    await clock.run(5000);
    expect((await settled(peers)).getState().log.toSorted()).toEqual(['confirmed', 'meanwhile']);
    expect(peers.flatMap((peer) => peer.errors)).toEqual([]);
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

  it('is not told match-superseded when the winner is a player who was away before the cut', async () => {
    const { clock, net, fill, settled } = createRoom(ledger);
    const peers = await fill(5);
    const [first, second, , , returner] = peers;
    const healReturner = net.partition(returner.transport, BREAK);
    await clock.run(500);
    const healFirst = net.partition(first.transport, BREAK);
    await settled(peers.slice(1, 4));
    healReturner();
    const host = await settled(peers.slice(1));
    await clock.wait(host.transferHost(returner.id));
    healFirst();
    expect([await settled([first, second, returner]), first.errors]).toEqual([returner, []]);
  });

  it('waits for its own match, though newcomers have started a larger one meanwhile', async () => {
    const { clock, net, enter, fill, settled } = createRoom(ledger);
    const peers = await fill(5);
    const healRest = net.partition(transportsOf(peers.slice(1)), BREAK);
    const healFirst = net.partition(peers[0].transport, BREAK);
    const newcomers = [enter(), enter()];
    await settled(newcomers);
    const answer = watch(peers[0].submitAction('note', 'held'));
    healFirst();
    await clock.run(3000);
    expect(answer.result).toBeUndefined();
    healRest();
    await clock.run(3000);
    const host = await settled([...peers, ...newcomers]);
    expect([host.getState().log, peers.flatMap((peer) => peer.errors)]).toEqual([['held'], []]);
  });

  it('wins back a player who has reloaded into a larger match of newcomers', async () => {
    const { net, enter, fill, settled } = createRoom(ledger);
    const [host, old, other] = await fill(3);
    const heal = net.partition(host.transport, BREAK);
    for (const peer of [old, other]) peer.transport.crash({ reported: true });
    const newcomers = [enter({ resumeToken: old.getResumeToken() }), enter()];
    await settled(newcomers);
    heal();
    expect(await settled([host, ...newcomers], 3000)).toBe(host);
  });

  it("hears the event of each side's scheduled action once", async () => {
    const arm = { apply: (_, { schedule }, name) => schedule(500, 'ring', name) };
    const ring = { apply: (_, { emit }, name) => emit('ring', name) };
    const { clock, net, fill, settled } = createRoom(defineGame({ ...ledgerRules, actions: { arm, ring } }));
    const [host, ...rest] = await fill(3);
    const heard = [];
    host.onEvent('ring', (_, name) => heard.push(name));
    const heal = net.partition(host.transport);
    await settled(rest);
    host.submitAction('arm', 'own');
    rest[0].submitAction('arm', 'theirs');
    await clock.run(2000);
    heal();
    await clock.run(5000);
    expect(heard).toEqual(['own', 'theirs']);
  });

  it('is told match-superseded before it hears the events of the match that won', async () => {
    const { clock, net, join, settled } = createRoom(ledger);
    const host = await join();
    const heal = net.partition(host.transport, BREAK);
    const other = await join();
    const heard = [host, other].map((peer) => {
      const calls = [];
      peer.onError(({ code }) => calls.push(code));
      peer.onEvent('news', (senderId) => senderId === peer.id || calls.push('news'));
      return calls;
    });
    host.onPlayersChange((players) => players.length > 1 && host.broadcastEvent('news'));
    await clock.run(1000);
    heal();
    await clock.run(3000);
    expect([await settled([host, other]), heard[1]]).toEqual([host, ['match-superseded', 'news']]);
  });

  it('waits out one grace period, not two, when everyone else is gone for good', async () => {
    const { clock, fill } = createRoom(ledger, {}, { reconnectGraceMs: 10_000 });
    const [host, other, survivor] = await fill(3);
    for (const peer of [host, other]) peer.transport.crash();
    expect(await clock.wait(survivor.submitAction('note', 'last'), 13_000)).toMatchObject({ ok: true });
  });
});

describe('a hold', () => {
  it('ends when the players who were kicked say goodbye', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, ...rest] = await fill(3);
    for (const { id } of rest) host.kick(id);
    expect(await clock.wait(host.submitAction('note', 'alone'), 500)).toMatchObject({ ok: true });
  });

  it('ends with the grace of the kicked players who never heard', async () => {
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

  it('does not begin for a relay that was redialled while a second one stayed up', async () => {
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
