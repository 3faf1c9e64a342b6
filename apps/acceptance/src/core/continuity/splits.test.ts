// What happens when the sides of a split meet: which match goes on, and what the players are told.
import { defineGame } from '@batonkit/core';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, secretLedger, transportsOf, watch } from '../room.ts';

describe('the match that goes on', () => {
  it('is not an older one with one player, nor a restored one', async () => {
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

  it('is that of the last of three to leave the relay, who confirmed alone', async () => {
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

  it('is the first, though newcomers have started a larger one meanwhile', async () => {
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
});

describe('nothing is lost', () => {
  it('that the smaller side confirmed before it noticed', async () => {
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

  it.each([
    ['host', 'breaks', 0, BREAK],
    ['client', 'breaks', 1, BREAK],
    ['host', 'stalls', 0, {}],
    ['client', 'stalls', 1, {}],
  ])('by the %s of two whose relay link %s, if the other is away in turn', async (_, __, index, cut) => {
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
});

describe('a player who was cut off', () => {
  it('is not told host-lost while the match goes on without it', async () => {
    const { clock, net, fill, settled } = createRoom(secretLedger(0));
    const peers = await fill(3);
    const heal = net.partition(peers[2].transport, BREAK);
    await clock.run(5000);
    heal();
    expect(await settled(peers)).toBe(peers[0]);
  });

  it('is not told match-superseded if all their answers were held, though a newcomer hosts by then', async () => {
    const { clock, net, fill, join, settled } = createRoom(ledger);
    const [first, ...rest] = await fill(3);
    const heal = net.partition(first.transport, BREAK);
    const second = await settled(rest);
    const newcomer = await join();
    await clock.wait(second.transferHost(newcomer.id));
    heal();
    expect([await settled([first, newcomer]), first.errors]).toEqual([newcomer, []]);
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

  it('is told match-superseded before they hear the events of the match that won', async () => {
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
});
