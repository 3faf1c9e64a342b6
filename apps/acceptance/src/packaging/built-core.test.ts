import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as source from '@batonkit/core';
import * as sourceInternal from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { expect, onTestFinished, test } from 'vitest';
import { root } from './workspace.ts';

// The build shortens property names. If one of them reached the wire, a save or game code, the build would no longer
// understand the source, so here the two share matches.
const dist = (entry) => import(new URL(`../../../../packages/core/dist/${entry}.js`, import.meta.url).href);
const [built, builtInternal] = await Promise.all([dist('index'), dist('internal')]);

const rules = {
  setup: () => ({ log: [], ships: {}, seen: [] }),
  onPlayerJoin(state, id) {
    state.ships[id] = { x: 0 };
  },
  tick(state, { inputs, dt }) {
    for (const [id, ship] of Object.entries(state.ships)) ship.x += (inputs[id]?.dx ?? 0) * dt;
  },
  actions: {
    note: (state, _, text) => void state.log.push(text),
    later: { apply: (_, { schedule }) => schedule(3000, 'note', 'timer') },
    shout: { apply: (_, { emit }) => emit('shout', { loud: true }) },
    inspect: { apply: (_, context) => Object.keys(context).sort() },
    fail: { apply: (_, { reject }) => reject('no') },
  },
  sync: { precision: { x: 0.01 }, tracked: ['ships'] },
};
const VARIANTS = { plain: {}, predicted: { predict: true }, 'with a view': { view: (state) => state, standbys: 2 } };

/** Plays through joins, actions, a crash of the host and a restore, and returns all that the players were told. */
async function play([first, second], variant) {
  const clock = new VirtualClock();
  let network = new VirtualNetwork(clock, { latencyMs: 20 });
  const told = [];
  // The same ids in every run give the same successor.
  let draws = 0;
  const entropy = (length) => Uint8Array.from(createHash('sha256').update(`${draws++}`).digest().subarray(0, length));
  const enter = async (core, options = {}) => {
    const transport = network.createTransport();
    const peer = new core.GameRuntime(core.defineGame({ ...rules, ...variant }), transport, {
      clock: transport.clock,
      entropy,
      password: 'secret',
      metadata: { name: 'A' },
      ...options,
    });
    onTestFinished(() => peer.destroy());
    peer.onError(({ code, message }) => told.push({ error: code, message }));
    peer.onEvent('shout', (_, payload) => told.push(payload));
    await clock.wait(peer.ready);
    return peer;
  };
  const host = await enter(first);
  const others = [await enter(second), await enter(second)];
  others[0].setInput({ dx: 1 });
  for (const name of ['later', 'shout', 'inspect', 'fail', 'missing']) {
    told.push(await clock.wait(others[0].submitAction(name)));
  }
  await clock.run(500);
  host.destroy();
  await clock.runUntil(() => others.some((peer) => peer.isHost()), 10_000);
  told.push(await clock.wait(others[1].submitAction('note', 'after')));
  const { ships } = others[1].getRenderState();
  told.push(ships[others[0].getPlayerId()].x > 0, Object.keys(others[0].getStats()));
  told.push(others[0].getPlayers().map((player) => [Object.keys(player), player.metadata]));

  const restore = others.find((peer) => peer.isHost()).save();
  const names = (value) =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, item]) => [...(key in ships ? [] : [key]), ...names(item)])
      : [];
  const saved = sourceInternal.decodeValue(restore.subarray(13), { maxBytes: 1e6, maxDepth: 64 });
  told.push([...new Set(names(saved))].filter((name) => !/^\d+$/.test(name)).sort());
  network = new VirtualNetwork(clock, { latencyMs: 20 });
  const restored = await enter(first, { restore, isHost: true });
  await clock.run(3000);
  return [...told, restored.getState().log.toSorted()];
}

test.each(Object.entries(VARIANTS))('the build and the source play one %s match', async (_, variant) => {
  const expected = await play([source, source], variant);
  expect(expected.at(-1)).toEqual(['after', 'timer']);
  expect(await play([built, source], variant)).toEqual(expected);
  expect(await play([source, built], variant)).toEqual(expected);
});

test('the build opens the sample of a stored save', async () => {
  const clock = new VirtualClock();
  const transport = new VirtualNetwork(clock).createTransport();
  const restore = readFileSync(new URL('../core/samples/save-1.bin', import.meta.url));
  const game = built.defineGame({ version: 'sample', setup: () => ({}), actions: { note: rules.actions.note } });
  const peer = new built.GameRuntime(game, transport, { clock: transport.clock, restore, isHost: true });
  onTestFinished(() => peer.destroy());
  await clock.wait(peer.ready);
  await clock.run(5000);
  expect(peer.getState().log).toEqual(['saved', 'timer']);
  expect(peer.getPlayers()[0].metadata).toEqual({ name: 'Host' });
});

const SEALED = { Match: 'match/match.ts', Local: 'match/local.ts', TokenBucket: 'base/token-bucket.ts' };

test('exported classes and constants keep their members, but for internal ones that no other package uses', () => {
  const members = (value) => Object.getOwnPropertyNames(value.prototype ?? value).filter((it) => it !== 'constructor');
  const before = { ...source, ...sourceInternal };
  const after = { ...built, ...builtInternal };
  expect(Object.keys(after).sort()).toEqual(Object.keys(before).sort());
  const lost = (name) => members(before[name]).filter((member) => !members(after[name]).includes(member));
  expect(new Set(Object.keys(before).filter((name) => lost(name).length))).toEqual(new Set(Object.keys(SEALED)));

  const read = (path) => readFileSync(join(root, path), 'utf8');
  const others = globSync('{packages,internal}/*/src/**/*.ts', { cwd: root, exclude: ['packages/core/**'] });
  for (const [name, file] of Object.entries(SEALED)) {
    const tagged = read(`packages/core/src/${file}`).matchAll(/@internal.*\n(?: +\*.*\n)* +(?:readonly |get )?(\w+)/g);
    const hidden = [...tagged].map(([, member]) => member);
    expect(hidden).toEqual(expect.arrayContaining(lost(name)));
    const imports = new RegExp(`\\b${name}\\b[^;]*'@batonkit/core/internal'`);
    // Other objects have members of the same names as a match's.
    const use = new RegExp(`${name === 'Match' ? '\\bmatch' : ''}\\.(${hidden.join('|')})\\b`, 'i');
    expect(others.filter((path) => imports.test(read(path)) && use.test(read(path)))).toEqual([]);
  }
});
