// Finding the match of a room, or starting it.
import { defineGame } from '@batonkit/core';
import { VirtualNetwork } from '@batonkit/testing';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, tickingLedger } from '../room.ts';

describe.each(['relay', 'mesh'])('joining on a %s', (topology) => {
  it('makes the first peer host, and gives a late joiner the state', async () => {
    const { clock, join } = createRoom(ledger, { topology });
    const first = await join({ metadata: { name: 'Ada' } });
    await clock.wait(first.submitAction('note', 'early'));
    const second = await join({ metadata: { name: 'Bo' } });

    expect([first.isHost(), second.isHost()]).toEqual([true, false]);
    expect(second.getState()).toEqual({ log: ['early'], joins: [first.id, second.id], leaves: [], total: 0 });
    expect(second.getPlayers()).toEqual([
      { id: first.id, connected: true, isHost: true, spectator: false, metadata: { name: 'Ada' } },
      { id: second.id, connected: true, isHost: false, spectator: false, metadata: { name: 'Bo' } },
    ]);
    expect([second.statuses, second.hosts, second.errors]).toEqual([['playing'], [], []]);
  });

  it.each([{}, { isHost: true }])('agrees on one host among simultaneous arrivals with %o', async (options) => {
    const { clock, enter, settled } = createRoom(ledger, { topology, jitterMs: 40 });
    const peers = Array.from({ length: 6 }, () => enter(options));
    const host = await settled(peers);
    await clock.run(3000);

    expect(peers.filter((peer) => peer.isHost())).toEqual([host]);
    for (const peer of peers) expect(peer.getState().joins.toSorted()).toEqual(peers.map(({ id }) => id).sort());
  });

  it('has isHost: true yield to the match that is running', async () => {
    const { clock, join, settled } = createRoom(ledger, { topology });
    const host = await join();
    await clock.wait(host.submitAction('note', 'kept'));
    const late = await join({ isHost: true });

    expect(await settled([host, late])).toBe(host);
    expect(late.getState().log).toEqual(['kept']);
    expect(host.errors).toEqual([]);
  });

  it('lets someone in after the first host has gone', async () => {
    const { fill, join } = createRoom(ledger, { topology });
    const [host, other] = await fill(2);
    host.transport.crash({ reported: false });
    const late = await join();

    expect(late.getHostId()).toBe(other.id);
  });
});

describe('a joiner', () => {
  it('holds actions submitted before ready, and applies them in order', async () => {
    const { clock, enter, join } = createRoom(ledger);
    const host = await join();
    const client = enter();
    const answers = Promise.all(['a', 'b', 'c'].map((text) => client.submitAction('note', text)));

    expect(() => client.getState()).toThrow(expect.objectContaining({ code: 'not-ready' }));
    expect(await clock.wait(answers)).toEqual([1, 2, 3].map((value) => ({ ok: true, value })));
    expect(host.getState().log).toEqual(['a', 'b', 'c']);
  });

  it('takes its actions along when it starts a match and then finds that the room has one', async () => {
    const { clock, net, fill, enter, settled } = createRoom(ledger);
    const [host] = await fill(2);
    const transport = net.createTransport();
    const heal = net.partition([transport]);
    const late = enter({}, transport);
    await clock.wait(late.submitAction('note', 'early'));
    heal();
    await settled([host, late]);
    await clock.run(200);

    expect([host.getState().log, late.errors]).toEqual([['early'], ['match-superseded']]);
  });

  it.each([
    ['stalls on the way up', (net, transport) => net.cut(transport, 'all')],
    ['stalls on the way down', (net, transport) => net.cut('all', transport)],
    ['breaks', (net, transport) => net.partition(transport, BREAK)],
  ])('starts no match of its own when its line to the relay %s', async (_, fail) => {
    const { clock, net, fill, enter } = createRoom(ledger, { topology: 'relay' });
    const [host] = await fill(2);
    const late = enter();
    await clock.run(110);
    const resume = fail(net, late.transport);
    const answer = late.submitAction('note', 'mine');
    await clock.run(8000);
    expect(late.getStatus()).toBe('connecting');
    resume();
    await clock.wait(answer);
    expect([host.getState().log, late.errors]).toEqual([['mine'], []]);
  });

  it('with isHost: false fails in an empty room with room-not-found, and answers what was queued', async () => {
    const { clock, enter } = createRoom(ledger);
    const peer = enter({ isHost: false, joinTimeoutMs: 2000 });
    const answer = peer.submitAction('note', 'x');

    await expect(clock.wait(peer.ready, 2100)).rejects.toMatchObject({ code: 'room-not-found' });
    expect(await answer).toMatchObject({ ok: false, code: 'closed' });
    expect(peer.getStatus()).toBe('closed');
  });

  it('with isHost: false gives up on an empty room soon, unless it was told how long to wait', async () => {
    const { clock, enter } = createRoom(ledger);
    const elsewhere = new VirtualNetwork(clock).createTransport();
    const [quick, patient] = [enter({ isHost: false }), enter({ isHost: false, joinTimeoutMs: 9000 }, elsewhere)];
    await clock.run(3000);
    expect(quick.getStatus()).toBe('connecting');
    await clock.run(1000);
    expect([quick.errors, patient.getStatus()]).toEqual([['room-not-found'], 'connecting']);
  });

  it.each([
    [{ hostTimeoutMs: -1 }, 'invalid-option', 'hostTimeoutMs'],
    [{ limits: { maxDepth: Number.NaN } }, 'invalid-option', 'limits.maxDepth'],
    [{ resumeToken: 'nonsense' }, 'invalid-token', 'token'],
  ])('refuses the options %o', async (options, code, word) => {
    await expect(createRoom(ledger).join(options)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(word),
    });
  });

  it('names the path of a first state that cannot travel', async () => {
    const game = defineGame({ setup: () => ({ units: [{ think() {} }] }) });
    await expect(createRoom(game).join()).rejects.toMatchObject({
      code: 'invalid-value',
      message: expect.stringContaining('state.units[0].think'),
    });
  });

  it('leaves no timer behind once it has gone', async () => {
    const { clock, fill } = createRoom(tickingLedger);
    const peers = await fill(3);
    await clock.wait(peers[0].leave());
    for (const peer of peers) peer.destroy();
    await clock.run(5000);

    expect(clock.pendingTimers).toBe(0);
    expect(peers.map((peer) => peer.getStatus())).toEqual(['closed', 'closed', 'closed']);
  });
});
