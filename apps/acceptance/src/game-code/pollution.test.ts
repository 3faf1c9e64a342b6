// No text of a player's reaches a prototype, however game code uses it as a key.
import { describe, expect, onTestFinished, test } from 'vitest';
import { play } from './play.test-fixture.ts';

describe("a player's text pollutes nothing", () => {
  const write = (place, path) => {
    const keys = path.toLowerCase().replace('tostring', 'toString').split('.');
    keys.reduce((inner, key) => inner[key], place).polluted = true;
  };
  const rules = {
    setup: () => ({ units: {}, list: [], map: new Map(), saved: '', byKey: {} }),
    actions: {
      direct: (state, _, path) => write(state, path),
      save(state, _, path) {
        Object.assign(state, { saved: path, byKey: { [path]: 1 } });
      },
      fromValue: (state) => write(state, state.saved),
      fromKey: (state) => write(state, Object.keys(state.byKey)[0]),
      fromMetadata: { apply: (state, { playerId, getPlayer }) => write(state, getPlayer(playerId).metadata) },
    },
    tick: (state, { inputs }) =>
      Object.values(inputs).forEach((path) => void (/^units/.test(path) && write(state, path))),
    sync: { tracked: ['units'] },
  };
  const builtIns = [{}, [], new Map(), () => {}, Object, Array, Map, {}.toString, [].push];

  test.each([
    'units.__proto__',
    'units.constructor',
    'units.CONSTRUCTOR.prototype',
    'units.toString',
    'units.toString.__proto__.__proto__',
    'list.constructor.prototype',
    'list.push',
    'map.__proto__',
    'map.constructor.prototype',
    'map.get.__proto__',
  ])('by %s, from an input, the state or metadata', async (path) => {
    const { guest, act, clock } = await play(rules, 2, { metadata: path });
    await act(guest, 'save', path);
    const results = [await act(guest, 'direct', path)];
    for (const name of ['fromValue', 'fromKey', 'fromMetadata']) results.push(await act(guest, name));
    guest.setInput(path);
    await clock.run(200);
    expect(results.map(({ code }) => code)).toEqual(new Array(4).fill('action-failed'));
    expect(builtIns.filter((builtIn) => 'polluted' in builtIn)).toEqual([]);
  });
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
