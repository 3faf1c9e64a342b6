import { defineGame, GameRuntime } from '@batonkit/core';
import { inspect } from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { PathCosts } from './path-costs.ts';
import { findPatterns } from './patterns.ts';

/** Plays for five seconds, and gives what a host and a client measured, and the bytes a second that the client got. */
async function measure(rules, now = (clock) => clock.now()) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 20 });
  const peers = [];
  for (const transport of [network.createTransport(), network.createTransport()]) {
    const runtime = new GameRuntime(defineGame(rules), transport, { clock: transport.clock });
    onTestFinished(() => runtime.destroy());
    await clock.wait(runtime.ready);
    peers.push(runtime);
  }
  await clock.run(1000);
  const meters = peers.map((runtime) => {
    const meter = new PathCosts(inspect(runtime), () => now(clock));
    runtime.onChange(() => meter.measure(runtime.getPlayers().map(({ id }) => id)));
    return meter;
  });
  const before = peers[1].getStats().bytesReceived;
  await clock.run(5000);
  const [host, client] = meters.map(({ costs }) =>
    Object.fromEntries(costs.map((each) => [each.path, each.bytesPerSecond])),
  );
  return { host, client, received: (peers[1].getStats().bytesReceived - before) / 5 };
}
const sum = (costs) => Object.values(costs).reduce((all, each) => all + each, 0);

const fleet = {
  setup: () => ({
    map: 'x'.repeat(5000),
    ships: Array.from({ length: 100 }, (_, id) => ({ id, x: 0, angle: 0, hp: 9 })),
  }),
  sync: { precision: { x: 0.1 } },
  tick(state, { random }) {
    for (const ship of state.ships) Object.assign(ship, { x: ship.x + random.next(), angle: random.next() });
  },
};

test.each([false, true])(
  'names the number that has no precision, and adds up to the traffic (predict: %s)',
  async (predict) => {
    const { host, client, received } = await measure({ ...fleet, predict });
    for (const costs of [host, client]) {
      expect(Object.keys(costs)).toEqual(['ships.*.angle', 'ships.*.x']);
      expect(costs['ships.*.angle']).toBeGreaterThan(5 * costs['ships.*.x']);
      expect(sum(costs) / received).toBeCloseTo(1, 1);
    }
  },
);

test('on the host too, it counts only what the view sends', async () => {
  const { host, client } = await measure({
    ...fleet,
    view: ({ ships }) => ({ xs: ships.map(({ x }) => Math.round(x)) }),
  });
  expect([Object.keys(host), Object.keys(client)]).toEqual([['xs'], ['xs']]);
});

test('a list that scrolls is charged for its new items, not for those that moved', async () => {
  const { client } = await measure({
    setup: () => ({ chat: [], noise: '' }),
    tick(state, { random }) {
      const text = () => Array.from({ length: 5 }, () => random.next()).join();
      state.chat = [...state.chat.slice(-20), { text: text() }];
      state.noise = text();
    },
  });
  expect(client['chat.*.text'] / client.noise).toBeCloseTo(1, 0);
});

test('when measuring is slow it rests, and the rates stay right', async () => {
  let readings = 0;
  let skewMs = 0;
  const slow = await measure(fleet, (clock) => {
    readings++;
    skewMs = skewMs ? 0 : 5;
    return clock.now() + 5 - skewMs;
  });
  // Two peers that measured every one of 150 frames would read the clock twice for each.
  expect(readings).toBeLessThan(500);
  expect(sum(slow.client) / slow.received).toBeCloseTo(1, 1);
});

test.each([
  [{ players: { ada: { x: 1, pos: [1, 2] } }, turn: 1 }, 'players.*.x players.*.pos turn'],
  [{ ball: { x: 1 }, puck: { x: 1 } }, 'ball.x puck.x'],
  [{ units: new Map([[1, { hp: 1 }]]), grid: new Uint8Array(4), tags: new Set(['a']) }, 'units.*.hp grid tags'],
  [{ rows: [[1], [2]], slots: [null, { card: 1 }], none: [] }, 'rows.* slots.*.card none'],
  [{ shots: { a1: { x: 1 } } }, 'shots.*.x'],
  [{ a: { b: { c: { d: { e: 1 } } } } }, 'a.b.c.d'],
  [7, '(the whole state)'],
])('finds the paths of %o', (state, paths) => {
  expect([...findPatterns(state, ['ada']).keys()].join(' ')).toBe(paths);
});
