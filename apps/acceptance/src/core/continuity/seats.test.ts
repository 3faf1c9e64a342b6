import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, tickingLedger } from '../room.ts';

describe('a resume token', () => {
  it('gives the seat back after a reload, also across a host change', async () => {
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

  it('gives the seat back to a host that reloads before it is seen to be dead', async () => {
    const { clock, fill, join } = createRoom(ledger);
    const [host, heir] = await fill(2);
    await clock.wait(host.submitAction('note', 'x'));
    host.transport.crash({ reported: false });
    const back = await join({ resumeToken: host.getResumeToken() });

    expect([back.getHostId(), back.getPlayers().length, back.getState().log]).toEqual([heir.id, 2, ['x']]);
  });

  it('gives the seat back to a reloaded player who first started a match alone', async () => {
    const { clock, net, enter, fill, settled } = createRoom(ledger);
    const [host, other, old] = await fill(3);
    old.destroy();
    const transport = net.createTransport();
    const heal = net.partition(transport);
    const reloaded = enter({ resumeToken: old.getResumeToken() }, transport);
    await clock.wait(reloaded.ready);
    heal();
    await settled([host, other, reloaded]);
    expect(reloaded.errors).toEqual(['match-superseded']);
  });

  it('lets the one other survivor take over, when its player reloads as the host crashes', async () => {
    const { clock, fill, enter, settled } = createRoom(ledger);
    const [host, survivor, old] = await fill(3);
    for (const peer of [host, old]) peer.transport.crash();
    await clock.run(2000);
    const reloaded = enter({ resumeToken: old.getResumeToken() });
    expect(await settled([survivor, reloaded], 5000)).toBe(survivor);
    expect(await clock.wait(reloaded.submitAction('note', 'back'), 1000)).toMatchObject({ ok: true });
  });

  it('is in no byte sent', async () => {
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
});

describe('a seat that two tabs claim', () => {
  it('goes to the newer, even if the older was offline and returns', async () => {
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

  it('is refused to the tab that was cut off meanwhile', async () => {
    const { clock, net, fill, join } = createRoom(ledger, { topology: 'relay' });
    const [, , old] = await fill(3);
    const heal = net.partition(old.transport);
    await join({ resumeToken: old.getResumeToken() });
    await clock.run(4000);
    heal();
    await clock.run(2000);
    expect([old.getStatus(), old.errors]).toEqual(['closed', ['seat-taken']]);
  });
});

describe('the grace period', () => {
  it('ends the seat, and a player who returns later is told and starts afresh', async () => {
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

  it.each(['relay', 'mesh'])("is not used up by the host's own sleep, on a %s", async (topology) => {
    const { clock, fill, settled } = createRoom(ledger, { topology });
    const peers = await fill(2);
    const [host, guest] = peers.map(({ transport }) => transport.clock);
    guest.freeze();
    await clock.run(4000);
    host.freeze();
    await clock.run(1000);
    guest.thaw();
    await clock.run(27_000);
    host.thaw();
    await clock.run(5000);
    expect([(await settled(peers)).getState().leaves, peers.flatMap(({ errors }) => errors)]).toEqual([[], []]);
  });

  it('is followed by a new seat, which answers in one round trip what was queued meanwhile', async () => {
    const { clock, net, fill, join } = createRoom(ledger, { topology: 'relay' }, { reconnectGraceMs: 5000 });
    await fill(2);
    const away = await join({ reconnectGraceMs: 30_000 });
    const heal = net.partition(away.transport, BREAK);
    await clock.run(3000);
    const answer = away.submitAction('note', 'queued');
    await clock.run(5000);
    heal();
    await clock.runUntil(() => away.errors.includes('seat-expired'));
    expect(await clock.wait(answer, 150)).toMatchObject({ ok: true });
  });
});

describe('no action runs twice when its seat expires', () => {
  it("and the host's grace is the shorter", async () => {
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

  it("while the player's clock stands still", async () => {
    const { clock, fill, settled } = createRoom(ledger, {}, { reconnectGraceMs: 5000 });
    const peers = await fill(3);
    await clock.wait(peers[2].submitAction('note', 'once'));
    peers[2].transport.clock.freeze({ stopTime: true });
    await clock.run(10_000);
    peers[2].transport.clock.thaw();
    await clock.run(3000);
    expect([(await settled(peers)).getState().log, peers[2].errors]).toEqual([['once'], ['seat-expired']]);
  });

  it('while it waits in a stalled connection', async () => {
    const { clock, net, fill, settled } = createRoom(tickingLedger, {}, { reconnectGraceMs: 5000 });
    const peers = await fill(3);
    const [host, , away] = peers;
    // Its answer is lost with a run of frames, so it asks for them and repeats the action, both into the stall.
    const resumeFrames = net.cut(host.transport, away.transport);
    away.submitAction('note', 'once');
    await clock.run(200);
    const resumeUplink = net.cut(away.transport, 'all');
    resumeFrames();
    await clock.run(8000);
    resumeUplink();
    await clock.run(3000);
    expect((await settled(peers)).getState().log).toEqual(['once']);
    expect(away.errors).toContain('seat-expired');
  });

  it('and a stalled connection resumes after the return', async () => {
    const { clock, net, fill } = createRoom(tickingLedger, {}, { reconnectGraceMs: 5000 });
    const [host, other, away] = await fill(3);
    const resumeFrames = net.cut(host.transport, away.transport);
    away.submitAction('note', 'once');
    await clock.run(200);
    net.cut(away.transport, host.transport);
    const resumeToOther = net.cut(away.transport, other.transport);
    resumeFrames();
    await clock.run(1500);
    net.cut(host.transport, away.transport);
    away.transport.clock.freeze();
    await clock.run(8000);
    away.transport.clock.thaw();
    // It comes back through a go-between, while the repeated action still waits on the direct connection.
    resumeToOther();
    await clock.runUntil(() => away.errors.includes('seat-expired'));
    await clock.run(1000);
    net.heal();
    await clock.run(3000);
    expect(host.getState().log).toEqual(['once']);
  });
});

describe('leaving', () => {
  it.each([0, 1])('ends on a dead channel, and the room can be joined again (peer %i)', async (index) => {
    const { clock, net, fill, join } = createRoom(ledger);
    const peers = await fill(3);
    net.partition([peers[index].transport]);
    const answer = peers[index].submitAction('note', 'x');
    await clock.wait(peers[index].leave(), 3100);

    expect(await answer).toMatchObject({ ok: false, code: 'closed' });
    expect((await join()).getStatus()).toBe('playing');
  });

  it('gives up the seat though destroy() cuts it short', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    client.submitAction('note', 'unanswered');
    client.leave();
    client.destroy();
    await clock.run(500);
    expect(host.getState().leaves).toEqual([client.id]);
  });

  it('is not read into a stray packet that looks like a goodbye', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, client] = await fill(2);
    client.transport.send(Uint8Array.of(6, 1, 0, 0, 0, 0));
    await clock.run(500);
    expect(host.getPlayers().map(({ connected }) => connected)).toEqual([true, true]);
  });
});
