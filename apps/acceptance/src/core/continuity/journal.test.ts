// Confirmed actions through cuts, sleeps and reloads, and what their submitters are told.
import { defineGame } from '@batonkit/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, secretLedger, tickingLedger } from '../room.ts';

/** Splits a room of two, and lets each side notice. */
async function split(game, options) {
  const room = createRoom(game);
  const [host, guest] = await room.fill(2, options);
  const heal = room.net.partition(guest.transport, BREAK);
  await room.clock.runUntil(() => guest.isHost());
  const merge = async () => {
    heal();
    await room.clock.run(3000);
    return room.settled([host, guest]);
  };
  return { ...room, host, guest, merge };
}

describe('random matches with overlapping cuts, sleeps and reloads', () => {
  const fault = fc.record({
    kind: fc.constantFrom('cut', 'break', 'sleep', 'reload', 'crash'),
    who: fc.nat(4),
    at: fc.nat(16),
    lasts: fc.integer({ min: 1, max: 20 }),
  });
  const matches = fc.record({
    topology: fc.constantFrom('relay', 'mesh'),
    size: fc.integer({ min: 2, max: 5 }),
    secret: fc.boolean(),
    faults: fc.array(fault, { minLength: 2, maxLength: 6 }),
  });
  const { MATCHES = 40 } = process.env;

  it.each(fc.sample(matches, { seed: 1, numRuns: +MATCHES }))('keep each confirmed action once (%#)', async (match) => {
    const { topology, size, secret, faults } = match;
    const { clock, net, fillTabs, reopen, settled } = createRoom(secret ? secretLedger(1) : ledger, { topology });
    const tabs = await fillTabs(size);
    // Past the time for which a young match's journals keep everything anyway.
    await clock.run(30_000);
    const everyone = [...tabs];
    const confirmed = [];
    const endings = new Map();
    const busy = new Set();
    const strike = {
      cut: (index) => net.partition(tabs[index].transport),
      break: (index) => net.partition(tabs[index].transport, { breaks: true, noticeMs: 700 }),
      sleep(index) {
        tabs[index].transport.clock.freeze();
        return () => tabs[index].transport.clock.thaw();
      },
      reload(index, crash) {
        const old = tabs[index];
        if (crash) old.transport.crash();
        else old.destroy();
        return () => {
          tabs[index] = reopen(old);
          everyone.push(tabs[index]);
        };
      },
      crash: (index) => strike.reload(index, true),
    };
    for (let step = 0; step < 40; step++) {
      for (const [one, end] of endings) if (one.at + one.lasts === step) busy.delete(one.who % size) && end();
      for (const one of faults.filter(({ at }) => at === step)) {
        if (!busy.has(one.who % size)) endings.set(one, strike[one.kind](one.who % size));
        busy.add(one.who % size);
      }
      for (const [index, tab] of tabs.entries()) {
        const note = `${index}/${step}`;
        if (tab.transport.clock.isRunning) tab.submitAction('note', note).then(({ ok }) => ok && confirmed.push(note));
      }
      await clock.run(500);
    }
    await clock.run(10_000);
    const { log } = (await settled(tabs)).getState();

    expect(confirmed.length).toBeGreaterThan(20);
    expect(confirmed.filter((note) => !log.includes(note))).toEqual([]);
    expect(new Set(log).size).toBe(log.length);
    expect(everyone.flatMap(({ errors }) => errors)).toEqual([]);
    for (const tab of tabs) expect(tab.getState().log).toEqual(log);
  });
});

describe('when the sides of a split meet', () => {
  it('an idle guest who was offline for 20 s does not displace the host', async () => {
    const { clock, host, merge } = await split(tickingLedger);
    await clock.wait(host.submitAction('note', 'played'));
    await clock.run(20_000);
    expect([await merge(), host.getState().log, host.hosts]).toEqual([host, ['played'], []]);
  });

  it('a host that slept does not displace the guest who played on with no action', async () => {
    const { clock, host, guest, merge } = await split(tickingLedger);
    host.transport.clock.freeze();
    await clock.run(10_000);
    host.transport.clock.thaw();
    expect(await merge()).toBe(guest);
  });

  it('an action that has another result is revised, and one that has the same is not', async () => {
    const actions = { ...ledgerRules.actions, echo: (_, __, value) => value };
    const { clock, host, guest, merge } = await split(defineGame({ ...ledgerRules, actions }));
    for (const note of 'abc') await clock.wait(host.submitAction('note', note));
    expect(await clock.wait(guest.submitAction('note', 'mine'))).toEqual({ ok: true, value: 1 });
    await clock.wait(guest.submitAction('echo', { same: true }));
    await merge();

    expect(guest.revisions).toEqual([{ name: 'note', input: 'mine', result: { ok: true, value: 4 } }]);
    expect([host.revisions, guest.errors]).toEqual([[], []]);
  });

  const prize = defineGame({
    setup: () => ({ owner: '' }),
    actions: {
      take: {
        apply: (state, { playerId, reject }) =>
          void Object.assign(state, { owner: state.owner ? reject('Taken') : playerId }),
      },
      drop: {
        apply: (state, { reject }) => void Object.assign(state, { owner: state.owner ? '' : reject('No one has it') }),
      },
    },
  });

  it('an action that is now rejected is revised too', async () => {
    const { clock, host, guest, merge } = await split(prize);
    await clock.wait(Promise.all([host, guest].map((peer) => peer.submitAction('take'))));
    await merge();

    const result = { ok: false, code: 'rejected', reason: 'Taken' };
    expect([guest.revisions, guest.errors]).toEqual([[{ name: 'take', input: undefined, result }], []]);
  });

  it('an action that was rejected does not take effect after all', async () => {
    const { clock, host, guest, merge } = await split(prize);
    await clock.wait(host.submitAction('take'));
    expect(await clock.wait(guest.submitAction('drop'))).toMatchObject({ code: 'rejected' });

    expect([(await merge()).getState().owner, guest.revisions]).toEqual([host.id, []]);
  });

  it('the journal has not counted against maxPendingActions', async () => {
    const { clock, host, guest, merge } = await split(ledger, { limits: { maxPendingActions: 3 } });
    for (let count = 0; count < 20; count++) {
      for (const peer of [host, guest]) expect((await clock.wait(peer.submitAction('note', count))).ok).toBe(true);
    }
    expect((await merge()).getState().log).toHaveLength(40);
  });

  it('a player whose journal has overflowed is told that something is gone', async () => {
    const actions = { send: () => {} };
    const { clock, host, guest, merge } = await split(defineGame({ setup: () => ({}), actions }));
    for (let count = 0; count < 80; count++) {
      await clock.wait(host.submitAction('send'));
      await clock.wait(guest.submitAction('send', new Uint8Array(250_000)));
    }
    expect([await merge(), guest.errors]).toEqual([host, ['match-superseded']]);
  });

  it('a player who was away for longer than the grace is told that something is gone', async () => {
    const { clock, host, guest, merge } = await split(ledger, { reconnectGraceMs: 5000 });
    for (const peer of [host, host, guest]) await clock.wait(peer.submitAction('note', peer.id));
    await clock.run(10_000);
    expect([(await merge()).getState().log, guest.errors]).toEqual([[host.id, host.id], ['seat-expired']]);
  });
});
