import { describe, expect, it } from 'vitest';
import { createRoom, ledger, tickingLedger, transportsOf, watch } from '../room.ts';

describe('health', () => {
  it('is firm on the larger side and held on the smaller, and names who is missing', async () => {
    const { clock, net, fill } = createRoom(ledger);
    const peers = await fill(5);
    const [many, few] = [peers.slice(0, 3), peers.slice(3)];
    const heard = [];
    few[0].onHealth(({ answers }) => heard.push(answers));
    const heal = net.partition(transportsOf(few));
    await clock.run(6000);
    const idsOf = (side) => expect.arrayContaining(side.map(({ id }) => id));
    for (const peer of many) expect(peer.getHealth()).toMatchObject({ answers: 'firm', missing: idsOf(few) });
    for (const peer of few) expect(peer.getHealth()).toMatchObject({ answers: 'held', missing: idsOf(many) });
    heal();
    await clock.run(3000);

    for (const peer of peers) expect(peer.getHealth()).toMatchObject({ answers: 'firm', missing: [] });
    expect([heard[0], heard.at(-1)]).toEqual(['held', 'firm']);
  });

  it('is provisional within 2 s when the relay reports two of three gone, and held off the relay', async () => {
    const { clock, net, fill } = createRoom(ledger, { topology: 'relay' });
    const [host, ...others] = await fill(3);
    for (const { transport } of others) transport.crash({ reported: true });
    expect(await clock.wait(host.submitAction('note', 'x'), 2000)).toMatchObject({ ok: true });
    expect(host.getHealth().answers).toBe('provisional');
    net.partition(host.transport);
    await clock.run(2000);
    const answer = watch(host.submitAction('note', 'y'));
    await clock.run(2000);
    expect([host.getHealth().answers, answer.result]).toEqual(['held', undefined]);
  });

  it('is provisional on a mesh when the others have closed their pages', async () => {
    const { clock, fill } = createRoom(ledger);
    const [host, ...others] = await fill(3);
    for (const peer of others) peer.destroy();
    expect(await clock.wait(host.submitAction('note', 'x'), 200)).toMatchObject({ ok: true });
    expect(host.getHealth().answers).toBe('provisional');
  });

  it('does not count spectators', async () => {
    const { clock, fill, join } = createRoom(ledger);
    const [host] = await fill(2);
    for (let count = 0; count < 3; count++) (await join({ spectator: true })).transport.crash();
    await clock.run(3000);
    expect(host.getHealth()).toEqual({ answers: 'firm', missing: [], lagMs: 0 });
  });

  it('gives the age of the newest frame', async () => {
    const { clock, fill } = createRoom(tickingLedger);
    const [, guest] = await fill(2);
    await clock.run(2000);
    expect(guest.getHealth().lagMs).toBeCloseTo(50, -1);
    guest.transport.line.extraLatencyMs = 300;
    await clock.run(500);
    expect(guest.getHealth().lagMs).toBeGreaterThan(320);
  });
});
