import { defineGame, GameRuntime } from '@batonkit/core';
import { DedicatedHost } from '@batonkit/core/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { createRoom } from '../core/room.ts';
import { play } from './play.test-fixture.ts';

const setup = () => ({ n: 0 });
const apply = (state) => ++state.n;

/** The host's warnings, after the action `go`, if there is one, and some play. */
async function warningsOf(rules, ms = 1500, options = {}) {
  const { host, act, clock } = await play({ setup, ...rules }, 1, options);
  if (rules.actions?.go) await act(host, 'go');
  await clock.run(ms);
  expect(host.errors).toEqual([]);
  return host.warningTexts;
}
const oneWith = (...parts) => [expect.toSatisfy((text) => parts.every((part) => text?.includes(part)))];

describe('the channel', () => {
  test('logs a warning that has no listener, tells a later one, and leaves onError alone', async () => {
    const log = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { net, clock } = createRoom();
    const transport = net.createTransport();
    const host = new GameRuntime(defineGame({ setup, tickrate: 5 }), transport, { clock: transport.clock });
    onTestFinished(() => host.destroy());
    const errors = [];
    host.onError((error) => errors.push(error));
    await clock.wait(host.ready);
    const heard = [];
    host.onWarning((warning) => heard.push(warning));
    expect(heard).toEqual([expect.objectContaining({ name: 'BatonError', code: 'unknown-key' })]);
    expect([log.mock.calls, errors]).toEqual([[heard], []]);
  });

  test("reaches a dedicated host's listener", async () => {
    const game = defineGame({
      setup: () => ({ list: [1] }),
      moves: {},
      onPlayerJoin: (state) => void delete state.list[0],
    });
    const { clock, net, join } = createRoom(game);
    const transport = net.createTransport({ isServer: true });
    const server = new DedicatedHost(game, transport, { clock: transport.clock });
    onTestFinished(() => server.destroy());
    const codes = [];
    server.onWarning(({ code }) => codes.push(code));
    await join({}, Object.assign(net.createTransport(), { getServerId: () => transport.name }));
    await clock.run(5000);
    expect(codes).toEqual(['unknown-key', 'host-only-value']);
  });
});

describe('a near miss of a guard', () => {
  test.each([
    [{ hostonly: true }, 'hostOnly'],
    [{ onlyHost: true }, 'hostOnly'],
    [{ owner_only: true }, 'ownerOnly'],
    [{ schema: z.number() }, 'input'],
    [{ inputs: z.number() }, 'input'],
  ])('in an action is refused: %#', (keys, guard) => {
    const refusal = { code: 'invalid-game', message: expect.stringMatching(`"end".*Write "${guard}"`) };
    expect(() => defineGame({ setup, actions: { end: { ...keys, apply } } })).toThrow(expect.objectContaining(refusal));
  });

  test.each([{ veiw: () => 0 }, { maxplayers: 2 }, { imput: z.number() }, { metaData: z.string() }])(
    'in a game is refused: %#',
    (keys) => {
      expect(() => defineGame({ setup, ...keys })).toThrow('guards nothing');
    },
  );

  test('in the options, or in a game that skipped defineGame, fails the join', async () => {
    const { enter, outcome } = await play({ setup }, 0);
    expect(await outcome(enter({ pasword: 'open sesame' }))).toBe('invalid-option');
    expect(await outcome(enter({}, undefined, { setup, actions: { end: { hostonly: true, apply } } }))).toBe(
      'invalid-game',
    );
  });
});

describe('an unknown key works, and is warned of once', () => {
  test.each([
    [{ tickrate: 5 }, 'Did you mean "tickRate"?'],
    [{ onJoin() {} }, 'Did you mean "onPlayerJoin"?'],
    [{ views: 3 }, '"views"'],
    [{ moves: {} }, 'Write "actions"'],
    [{ playerView: (state) => state }, 'Write "view(state, playerId)"'],
    [{ sync: { precison: {} } }, 'Did you mean "precision"?'],
    [{ actions: { go: { predicted: true, apply } } }, 'Did you mean "predict"?'],
    [{ setup: ({ playerIds }) => ({ playerIds }) }, 'onPlayerJoin'],
    [{ actions: { go: { apply: (_, { targetId }) => targetId } } }, 'in its input'],
    [{ actions: { go: { apply: (_, { playerID }) => playerID } } }, 'Did you mean "playerId"?'],
    [{ tick: (_, { input }) => input }, 'Did you mean "inputs"?'],
  ])('in a game: %#', async (rules, advice) => {
    expect(await warningsOf(rules)).toEqual(oneWith('unknown-key', advice));
  });

  test.each([
    [{ playerIds: [] }, 'onPlayerJoin'],
    [{ hostTimeout: 1 }, '"hostTimeoutMs"'],
    [{ limits: { maxDepht: 9 } }, '"maxDepth"'],
  ])('in the options: %j', async (options, advice) => {
    expect(await warningsOf({}, 0, options)).toEqual(oneWith('unknown-key', advice));
  });

  test('as is a third argument of submitAction', async () => {
    const { host, act } = await play({ setup, actions: { apply } }, 1);
    expect([(await act(host, 'apply', 1, 'target')).ok, host.warningTexts]).toEqual([true, oneWith('targetId')]);
  });
});

describe.each(['an action', 'a tick'])(
  'what the next host would not get is warned of with its path, from %s',
  (where) => {
    const state = () => ({ foes: [1, 2], units: [{ bag: {} }], past: [], ink: new Uint8Array(4) });
    const doing = (change) => ({
      setup: state,
      ...(where === 'a tick'
        ? { tick: (s, { tick }) => void (tick === 20 && change(s)) }
        : { actions: { go: (s) => void change(s) } }),
    });

    test.each([
      ['a hole', (s) => delete s.foes[0], 'state.foes has a hole at [0]'],
      ['a longer array', (s) => Object.assign(s.foes, { 5: 1 }), 'state.foes has a hole at [2]'],
      [
        'a symbol key',
        (s) => Object.assign(s.units[0], { [Symbol('id')]: 1 }),
        'state.units[0] has the key Symbol(id)',
      ],
      ["an array's property", (s) => Object.assign(s.foes, { top: 1 }), 'state.foes has the property "top"'],
      [
        'a getter',
        (s) =>
          s.past.push({
            get dead() {
              return false;
            },
          }),
        'state.past[0] has the getter "dead"',
      ],
      [
        'a filled array',
        (s) => s.past.push(...new Array(50).fill({})),
        'state.past[1] is the same object as state.past[0]',
      ],
      ['a spread', (s) => s.past.push({ ...s.units[0] }), 'state.past[0].bag is the same object as state.units[0].bag'],
      ['a view of a buffer', (s) => s.past.push(s.ink, s.ink), 'the same object as'],
    ])('%s', async (name, change, text) => {
      const warnings = await warningsOf(doing(change));
      expect(name.includes('buffer') ? warnings.slice(0, 1) : warnings).toEqual(oneWith(text));
    });

    test('but not an object that has moved, a copy, or a frozen constant', async () => {
      const FROZEN = Object.freeze({ kind: 'orc' });
      const change = (s) => s.past.push(s.units.pop(), [...s.foes], FROZEN, FROZEN);
      expect(await warningsOf(doing(change))).toEqual([]);
    });
  },
);

test('a constant that the ticks of two matches store is warned of', async () => {
  const KIT = { ammo: 5 };
  const rules = { tick: (state) => void Object.assign(state, { kit: KIT }) };
  expect([await warningsOf(rules), await warningsOf(rules)]).toEqual([
    [],
    oneWith('state.kit is also in the state of another match'),
  ]);
});

test('a tick that returns a new state, and a view that returns nothing, are warned of', async () => {
  expect(await warningsOf({ tick: (state) => ({ n: state.n + 1 }) })).toEqual(
    oneWith('tick returned a copy of the state'),
  );
  const { host } = await play({ setup, view() {} });
  expect(host.warningTexts).toEqual(oneWith('empty-view'));
});

describe('a path', () => {
  const world = () => ({
    ships: [{ id: 1, pos: [0, 0], angle: 0 }],
    bullets: [],
    xs: new Float32Array(2),
    byId: new Map([['a', { hp: 1 }]]),
  });

  test.each([
    [{ sync: { precision: { 'pos.*': 0.01 } } }, 'write "ships.*.pos.*"'],
    [{ sync: { precision: { pos: 0.01 } } }, 'write "ships.*.pos.*"'],
    [{ sync: { precision: { 'ship.*.angle': 0.01 } } }, 'Did you mean "ships"'],
    [{ sync: { tracked: ['pos'] } }, 'write "ships.*.pos"'],
    [{ smoothing: { angles: ['ships.*.angel'] } }, 'Did you mean "angle"'],
    [{ smoothing: { teleport: { 'ships.x': 9 } } }, 'smoothing.teleport'],
  ])('that never matches is warned of: %j', async (rules, advice) => {
    expect(await warningsOf({ setup: world, ...rules }, 20_000)).toEqual(oneWith('unmatched-path', advice));
  });

  test('is not if it matches in a Map or in the view, or names what an empty list may yet hold', async () => {
    const sync = {
      precision: { 'byId.*.hp': 1, 'bullets.*.x': 1, vx: 1, 'me.angle': 1, 'xs.*': 1, xs: 1 },
      tracked: ['bullets', 'byId'],
    };
    const view = (state) => ({ me: state.ships[0] });
    expect(await warningsOf({ setup: world, sync, view, smoothing: { angles: ['me.angle'] } }, 20_000)).toEqual([]);
  });
});
