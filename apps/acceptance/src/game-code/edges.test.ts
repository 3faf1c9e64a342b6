import { describe, expect, onTestFinished, test } from 'vitest';
import { tabStorage } from '../core/room.ts';
import { play } from './play.test-fixture.ts';

describe('a view that throws for now', () => {
  const rules = {
    setup: () => ({ hand: [7] }),
    view: (state, id) => ({ cards: state.hand.length, initial: id.length > 0 }),
    actions: { toggle: (state) => void Object.assign(state, { hand: state.hand ? null : [7] }) },
  };

  test('does not stop a spectator hosting', async () => {
    const { enter, outcome, act } = await play(rules, 0);
    const tv = enter({ spectator: true, isHost: true });
    expect(await outcome(tv)).toBe('ready');
    const phone = enter({ canHost: false });
    expect([await outcome(phone), phone.getState().cards]).toEqual(['ready', 1]);
    expect((await act(phone, 'toggle')).ok).toBe(true);
  });

  test.each(['a save', 'storage'])('does not stop the host opening %s', async (from) => {
    const { host, clock, enter, outcome, act } = await play(rules, 1, { storage: tabStorage() });
    await act(host, 'toggle');
    await clock.run(2000);
    const source = from === 'storage' ? { storage: host.options.storage } : { restore: host.save() };
    host.destroy();
    const back = enter({ ...source, resumeToken: host.getResumeToken() });
    expect(await outcome(back)).toBe('ready');
    await act(back, 'toggle');
    expect(back.getState().cards).toBe(1);
  });

  test('makes a guest who reloads wait for it', async () => {
    const { host, guest, clock, enter, outcome, act } = await play(rules);
    guest.destroy();
    await act(host, 'toggle');
    const back = enter({ resumeToken: guest.getResumeToken() });
    await clock.run(3000);
    expect(back.getStatus()).toBe('connecting');
    await act(host, 'toggle');
    expect([await outcome(back), back.getState().cards]).toEqual(['ready', 1]);
  });
});

test.each(['before', 'after'])('an async join hook that fails %s its await loses the seat', async (when) => {
  const { host, clock, enter, outcome } = await play(
    {
      setup: () => ({ ships: {} }),
      async onPlayerJoin(state, id, { getPlayer }) {
        const { metadata } = getPlayer(id);
        state.ships[id] = 0;
        if (when === 'after') await null;
        if (metadata === 'bad') throw new Error('No such profile');
      },
      onPlayerLeave: (state, id) => void delete state.ships[id],
    },
    1,
  );
  const guest = enter({ metadata: 'bad' });
  await outcome(guest);
  await clock.run(1000);
  expect([guest.getStatus(), guest.errors]).toEqual(['closed', ['game-failed']]);
  expect([host.warnings, host.errors]).toEqual([['async-game-code'], ['game-failed']]);
  expect([host.getPlayers().length, host.getState().ships]).toEqual([1, { [host.id]: 0 }]);
  expect(await outcome(enter({ resumeToken: guest.getResumeToken() }))).toBe('ready');
});

test.each([[[]], [['ships']]])('a bot that is refused in a tick leaves nothing (tracked: %j)', async (tracked) => {
  const { host, guest, clock } = await play({
    setup: () => ({ ships: {}, refused: 0 }),
    sync: { tracked },
    onPlayerJoin(state, id, { getPlayer, reject, emit, setLocked }) {
      if (!getPlayer(id).bot) return;
      state.ships[id] = { hp: 1 };
      emit('bot', id);
      setLocked(true);
      if (getPlayer(id).metadata === 'rude') reject('Not that one.');
    },
    tick(state, { tick, addBot }) {
      if (tick !== 60) return;
      try {
        addBot('rude');
      } catch {
        state.refused++;
      }
      state.ships[addBot('kind')].hp++;
    },
  });
  const heard = [];
  guest.onEvent('bot', (_, id) => heard.push(id));
  await clock.run(3000);
  expect([guest.getState(), heard, host.errors]).toEqual([
    { ships: { 'bot-2': { hp: 2 } }, refused: 1 },
    ['bot-2'],
    [],
  ]);
});

describe("a player's key that a later tick reads from the state", () => {
  const builtIns = [Object, Object.prototype, Array, Array.prototype, Function.prototype, {}.valueOf, [].push];
  const rules = {
    setup: () => ({ units: {}, list: [], order: { armed: false, path: [] } }),
    sync: { tracked: ['units', 'list'] },
    actions: {
      plan: (state, _, path) => void Object.assign(state.order, { path }),
      arm: (state) => void Object.assign(state.order, { armed: true }),
    },
    tick(state, { addBot }) {
      if (!state.order.armed) return;
      // A hook in the middle of the tick must not drop its guard.
      if (state.order.path[0] === 'list') addBot();
      state.order.armed = false;
      state.order.path.reduce((place, key) => place[key], state).polluted = true;
    },
  };

  test.each([
    'units.constructor.prototype',
    'units.valueOf',
    'units.hasOwnProperty.__proto__',
    'list.push',
    'list.constructor.prototype',
  ])('pollutes nothing by way of %s, whoever hosts', async (path) => {
    onTestFinished(() => {
      for (const builtIn of builtIns) delete builtIn.polluted;
    });
    const { host, guest, clock, act } = await play(rules);
    await act(guest, 'plan', path.split('.'));
    for (const peer of [host, guest]) {
      if (!peer.isHost()) await clock.wait(host.transferHost(peer.id));
      await act(peer, 'arm');
      await clock.run(200);
      expect([peer.errors, builtIns.filter((builtIn) => 'polluted' in builtIn)]).toEqual([['game-failed'], []]);
    }
  });
});
