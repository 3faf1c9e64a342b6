// A match that is kept in storage, and so outlives its pages.
import { defineGame } from '@batonkit/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { BREAK, createRoom, ledger, ledgerRules, secretLedger, tabStorage, tickingLedger } from '../room.ts';

afterEach(() => vi.unstubAllGlobals());

/** A room whose players have each had an action confirmed, and that is no longer young. */
async function playedRoom(game, count, network, options) {
  const room = createRoom(game, network);
  const tabs = await room.fillTabs(count, options);
  await room.clock.run(31_000);
  for (const [index, tab] of tabs.entries()) await room.clock.wait(tab.submitAction('note', index));
  return { ...room, tabs, log: tabs.map((_, index) => index) };
}

describe.each(['relay', 'mesh'])('on a %s', (topology) => {
  it.each([1, 2, 4])('the match goes on when all %i players reload', async (count) => {
    const { clock, tabs, log, reopen, settled } = await playedRoom(tickingLedger, count, { topology });
    const { tick } = tabs[0].getState();
    for (const tab of tabs) tab.destroy();
    await clock.run(800);
    const back = tabs.map((tab) => reopen(tab));
    const host = await settled(back, 2000);
    await clock.run(500);

    expect(host.getState()).toMatchObject({ log, joins: tabs.map(({ id }) => id), leaves: [] });
    expect(host.getState().tick).toBeGreaterThan(tick);
    expect(back.map((tab) => [tab.getHealth().answers, tab.errors])).toEqual(back.map(() => ['firm', []]));
  });

  it.each([1, 3])('nothing is lost when all %i crash just after their answers', async (count) => {
    const { clock, tabs, log, reopen, settled } = await playedRoom(ledger, count, { topology });
    for (const tab of tabs) tab.transport.crash();
    const back = tabs.map((tab) => reopen(tab));
    await clock.run(5000);
    expect((await settled(back)).getState().log.toSorted()).toEqual(log);
  });

  it('nothing is lost in a crash when the journal is too long to write after each answer', async () => {
    const { clock, fillTabs, reopen } = createRoom(ledger, { topology });
    const [tab] = await fillTabs(1);
    const log = Array.from({ length: 400 }, (_, index) => index);
    for (const note of log) {
      await clock.run(50);
      await clock.wait(tab.submitAction('note', note));
    }
    tab.transport.crash();
    const back = reopen(tab);
    await clock.run(5000);
    expect(back.getState().log).toEqual(log);
  });

  it('a long journal that the match already holds does not use up the rate limit after a reload', async () => {
    const { clock, fillTabs, reopen } = createRoom(ledger, { topology });
    const limits = { actionsPerSecond: 10, actionBurst: 20 };
    const [host, guest] = await fillTabs(2, { limits, reconnectGraceMs: 600_000 });
    for (let count = 0; count < 100; count++) {
      void guest.submitAction('add', { amount: 1 });
      await clock.run(200);
    }
    guest.destroy();
    const back = reopen(guest, { limits });
    await clock.wait(back.ready);
    await clock.wait(back.submitAction('add', { amount: 1 }), 1500);
    expect(host.getState().total).toBe(101);
  });

  it('the host of a game with a view may crash just after it was handed the role', async () => {
    const { clock, tabs, log, reopen, settled } = await playedRoom(secretLedger(0), 3, { topology });
    await clock.wait(tabs[0].transferHost(tabs[1].id));
    await clock.wait(tabs[2].submitAction('note', 'late'));
    tabs[1].transport.crash();
    await clock.run(500);
    const back = reopen(tabs[1]);
    await clock.run(10_000);
    expect((await settled([back, tabs[0], tabs[2]])).getState().log).toEqual([...log, 'late']);
  });

  it('an open match that is hosted again with a password keeps strangers out', async () => {
    const { clock, tabs, log, reopen, enter } = await playedRoom(ledger, 1, { topology });
    tabs[0].destroy();
    const back = reopen(tabs[0], { password: 'sesame' });
    await clock.wait(back.ready);
    const [stranger, friend] = [enter(), enter({ password: 'sesame' })];
    await clock.run(3000);
    expect([stranger.getStatus(), friend.getStatus(), friend.getState().log]).toEqual(['closed', 'playing', log]);
  });

  it('a player whose copy does not fit may reload during a split', async () => {
    const { clock, net, join, reopen, settled } = createRoom(ledger, { topology });
    function setItem(key, text) {
      if (key.endsWith(':copy')) throw new Error('The quota is used up.');
      this[key] = text;
    }
    const tabs = [await join({ storage: tabStorage({ setItem }) }), await join({ storage: tabStorage({ setItem }) })];
    await clock.run(31_000);
    const heal = net.partition(tabs[1].transport, BREAK);
    await clock.wait(tabs[0].submitAction('note', 'apart'));
    tabs[0].destroy();
    const back = reopen(tabs[0]);
    await clock.run(3000);
    heal();
    await clock.run(8000);
    expect((await settled([back, tabs[1]])).getState().log).toEqual(['apart']);
  });

  it('the host of a game with a view and no standby may be away for most of the grace', async () => {
    const { clock, tabs, log, reopen, settled } = await playedRoom(secretLedger(0), 3, { topology });
    tabs[0].destroy();
    await clock.run(20_000);
    const host = await settled([reopen(tabs[0]), ...tabs.slice(1)]);
    expect([host.id, host.getState().log]).toEqual([tabs[0].id, log]);
  });

  it('guests who cannot host wait for the host, though they are back first', async () => {
    const { clock, tabs, log, reopen, settled } = await playedRoom(secretLedger(0), 3, { topology });
    for (const tab of tabs) tab.destroy();
    const guests = tabs.slice(1).map((tab) => reopen(tab));
    await clock.run(20_000);
    expect((await settled([reopen(tabs[0]), ...guests])).getState().log).toEqual(log);
  });

  it.each([undefined, 'sesame'])(
    'guests with no storage who reload while the host stalls come back to it (password %s)',
    async (password) => {
      const { clock, tabs, log, reopen, settled } = await playedRoom(
        ledger,
        3,
        { topology },
        { storage: false, password },
      );
      const [host, ...guests] = tabs;
      host.transport.clock.freeze();
      for (const guest of guests) guest.destroy();
      const back = guests.map((guest) => reopen(guest));
      await clock.wait(back[0].submitAction('note', 'apart'));
      await clock.run(3000);
      host.transport.clock.thaw();
      await clock.run(5000);
      expect([await settled([host, ...back]), host.getState().log]).toEqual([host, [...log, 'apart']]);
    },
  );

  it('a stored match wins against one that a newcomer started while everyone was reloading', async () => {
    const { clock, tabs, log, join, reopen, settled } = await playedRoom(ledger, 2, { topology });
    for (const tab of tabs) tab.destroy();
    const newcomer = await join();
    const back = tabs.map((tab) => reopen(tab));
    await clock.run(5000);
    expect((await settled([newcomer, ...back])).getState().log).toEqual(log);
  });
});

it('match time runs on through the reload of an idle match', async () => {
  const { clock, tabs, reopen } = await playedRoom(ledger, 1);
  await clock.run(20_000);
  const [before, startedAt] = [tabs[0].getMatchTime(), clock.now()];
  tabs[0].destroy();
  await clock.run(2000);
  const back = reopen(tabs[0]);
  await clock.wait(back.ready);
  expect(Math.abs(back.getMatchTime() - before - (clock.now() - startedAt))).toBeLessThan(50);
});

it('a journal outlives reload after reload, and each action in it runs once', async () => {
  const { clock, net, tabs, reopen, settled } = await playedRoom(ledger, 2);
  const heal = net.partition(tabs[0].transport, BREAK);
  for (let count = 0; count < 5; count++) await clock.wait(tabs[0].submitAction('add', { amount: 1 }));
  let guest = tabs[1];
  for (const note of 'abc') {
    await clock.wait(guest.submitAction('note', note));
    guest.destroy();
    guest = reopen(guest);
  }
  heal();
  await clock.run(5000);
  expect((await settled([tabs[0], guest])).getState()).toMatchObject({ log: [0, 1, 'a', 'b', 'c'], total: 5 });
});

it('a duplicated tab does not run the actions of its original again', async () => {
  const { clock, tabs, log, reopen } = await playedRoom(ledger, 3);
  const twin = reopen(tabs[2], { storage: tabStorage(tabs[2].options.storage) });
  await clock.wait(twin.submitAction('note', 'twin'));
  expect(twin.getState().log).toEqual([...log, 'twin']);
});

it.each([
  ['stopped cleanly', (tab) => tab.destroy(), 'firm'],
  ['crashed', (tab) => tab.transport.crash(), 'held'],
])('two of three who come back after everyone %s', async (_, stop, answers) => {
  const { clock, tabs, reopen, settled } = await playedRoom(ledger, 3);
  for (const tab of tabs) stop(tab);
  const host = await settled(tabs.slice(1).map((tab) => reopen(tab)));
  await clock.run(2000);
  expect(host.getHealth().answers).toBe(answers);
});

describe('what is stored', () => {
  const logAfter = async (room, tab, options) => {
    const back = room.reopen(tab, options);
    await room.clock.wait(back.ready);
    return [back.getState().log, back.warnings];
  };

  it('is cleared by leave()', async () => {
    const { clock, tabs } = await playedRoom(ledger, 1);
    expect(Object.keys(tabs[0].options.storage)).toHaveLength(2);
    await clock.wait(tabs[0].leave());
    expect(Object.keys(tabs[0].options.storage)).toEqual([]);
  });

  it('lapses with the grace, and is swept away by any later runtime', async () => {
    const room = await playedRoom(ledger, 1);
    const [tab] = room.tabs;
    const keys = Object.keys(tab.options.storage);
    tab.destroy();
    await room.clock.run(34_000);
    await room.clock.wait((await room.join({ storage: tab.options.storage })).leave());
    expect([keys.length, Object.keys(tab.options.storage)]).toEqual([2, []]);
    expect(await logAfter(room, tab)).toEqual([[], []]);
  });

  it('gives way to a save that the next runtime is told to restore', async () => {
    const room = await playedRoom(ledger, 1);
    const restore = room.tabs[0].save();
    await room.clock.wait(room.tabs[0].submitAction('note', 'later'));
    room.tabs[0].destroy();
    expect(await logAfter(room, room.tabs[0], { restore })).toEqual([[0], []]);
  });

  it.each([
    ['cut short', (text) => text.slice(0, -3)],
    ['changed', (text) => `${text.slice(0, -1)}?`],
    ['not from Baton', () => '{}'],
  ])('costs only itself and a warning when it is %s', async (_, damage) => {
    const room = await playedRoom(ledger, 1);
    const [tab] = room.tabs;
    tab.destroy();
    for (const [key, text] of Object.entries(tab.options.storage)) tab.options.storage.setItem(key, damage(text));
    expect(await logAfter(room, tab)).toEqual([[], ['storage-failed']]);
  });

  it('costs only itself and a warning when there is no room for it', async () => {
    const setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    const { tabs } = await playedRoom(ledger, 2, {}, { storage: tabStorage({ setItem }) });
    expect(tabs.map(({ warnings, errors }) => [warnings, errors])).toEqual(Array(2).fill([['storage-failed'], []]));
  });

  it('still has the journal when the state is too large', async () => {
    const huge = defineGame({
      ...ledgerRules,
      setup: () => ({ ...ledgerRules.setup(), level: new Uint8Array(2_100_000) }),
    });
    const { clock, net, tabs, reopen } = await playedRoom(huge, 2);
    const [host, guest] = tabs;
    net.partition(guest.transport, BREAK);
    await clock.wait(guest.submitAction('note', 'apart'));
    guest.destroy();
    await clock.wait(reopen(guest).ready, 30_000);
    await clock.run(1000);
    expect([host.getState().log, guest.warnings]).toEqual([[0, 1, 'apart'], ['storage-failed']]);
  });
});

describe('by default', () => {
  async function reloadInto(firstKey, secondKey, options) {
    vi.stubGlobal('sessionStorage', tabStorage());
    const { clock, net, join } = createRoom(ledger);
    const blank = await join();
    const resumeToken = blank.getResumeToken();
    blank.destroy();
    const open = (roomKey) => join({ resumeToken, ...options }, Object.assign(net.createTransport(), { roomKey }));
    const first = await open(firstKey);
    await clock.wait(first.submitAction('note', 'kept'));
    first.destroy();
    return (await open(secondKey)).getState().log;
  }

  it('sessionStorage keeps the match of a room that its transport names', async () => {
    expect(await reloadInto('a', 'a')).toEqual(['kept']);
  });

  it('a token that is used in another room brings nothing along', async () => {
    expect(await reloadInto('a', 'b')).toEqual([]);
  });

  it('nothing is kept for a room with no name, or with storage: false', async () => {
    expect([await reloadInto(undefined, undefined), await reloadInto('a', 'a', { storage: false })]).toEqual([[], []]);
  });
});
