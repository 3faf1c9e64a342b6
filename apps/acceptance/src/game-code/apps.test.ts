// @vitest-environment happy-dom
import { createStore, GameRuntime } from '@batonkit/core';
import { build } from 'esbuild';
import { enableMapSet, freeze } from 'immer';
import { compile } from 'svelte/compiler';
import { describe, expect, test, vi } from 'vitest';
import { createApp, h, nextTick, onUnmounted, reactive, ref, shallowRef } from 'vue';
import { play } from './play.test-fixture.ts';

enableMapSet();

const rules = {
  setup: () => ({ score: { n: 0 }, notes: [], seen: new Map(), ship: { x: 0 } }),
  actions: {
    add: { predict: true, apply: (state) => state.seen.set(++state.score.n, {}).size },
    note: (state, _, note) => state.notes.push(note),
  },
};
const moving = { ...rules, sync: { precision: { x: 0.5 } }, tick: (state) => void state.ship.x++ };

describe.each([
  ['all of the state', (peer) => freeze(peer.getState(), true)],
  ['parts of the state', (peer) => freeze(Object.values(peer.getState()), true)],
  ['the state for drawing', (peer) => freeze(peer.getRenderState(), true)],
])('an app that freezes %s, as Redux and immer do,', (_, keep) => {
  test.each([
    ['actions', rules],
    ['ticks', moving],
    ['prediction', { ...moving, predict: true }],
    ['a view and tracking', { ...moving, view: (state) => ({ ...state }), sync: { tracked: ['seen', 'ship'] } }],
  ])('breaks nothing in a game with %s', async (_, game) => {
    const { host, guest, peers, act, clock } = await play(game);
    for (const peer of peers) peer.onChange(() => keep(peer));
    for (const n of [1, 2, 3, 4]) {
      expect(await act(peers[n % 2], 'add')).toEqual({ ok: true, value: n });
      await clock.run(600);
      expect(peers.map((peer) => peer.getRenderState().seen.size)).toEqual([n, n]);
    }
    expect([host.errors, guest.errors, host.warningTexts, guest.warningTexts]).toEqual([[], [], [], []]);
    if (game.tick) expect(guest.getRenderState().ship.x).toBeGreaterThan(60);
  });
});

test('a runtime works behind a Proxy, and as a subclass or under a spy', async () => {
  const { host } = await play(rules, 1);
  const spy = vi.spyOn(GameRuntime.prototype, 'isHost');
  expect([new Proxy(host, {}).isHost(), spy.mock.calls.length]).toEqual([true, 1]);
  spy.mockRestore();
  const { net } = await play(rules, 0);
  const transport = net.createTransport();
  class Mine extends GameRuntime {
    getStatus() {
      return `${super.getStatus()}!`;
    }
  }
  const mine = new Proxy(new Mine(rules, transport, { clock: transport.clock }), {});
  expect(mine.getStatus()).toBe('connecting!');
  mine.destroy();
});

describe.each(['host', 'guest'])('a store on the %s', (role) => {
  test('gives snapshots that never change, share what did not, and come only when the selection differs', async () => {
    const { [role]: peer, act, clock } = await play(rules);
    const [all, scores] = [[], []];
    createStore(peer).subscribe((state) => all.push(freeze(state, true)));
    const { get, subscribe } = createStore(peer, ({ score }) => ({ ...score }));
    const stop = subscribe((score) => scores.push(score));
    for (const name of ['note', 'add']) await act(peer, name, { text: name });
    await clock.run(100);
    stop();
    await act(peer, 'add');
    expect([scores, get(), Object.is(get(), get())]).toEqual([[{ n: 0 }, { n: 1 }], { n: 2 }, true]);
    expect(all.map(({ notes, score }) => [notes.length, score.n])).toEqual([
      [0, 0],
      [1, 0],
      [1, 1],
      [1, 2],
    ]);
    expect([all[1].score === all[0].score, all[3].notes === all[1].notes]).toEqual([true, true]);
  });

  test('holds undefined until ready, and goes on past a listener that throws', async () => {
    const { enter, clock } = await play(rules, role === 'host' ? 0 : 1);
    const peer = enter({ isHost: role === 'host' });
    const store = createStore(peer, ({ score }) => score.n);
    const seen = [];
    store.subscribe((n) => n === 0 && expect.unreachable());
    store.subscribe((n) => seen.push(n));
    await clock.wait(peer.ready);
    expect([seen, peer.errors]).toEqual([[undefined, 0], ['listener-failed']]);
  });
});

test('Vue renders from a store, with the runtime in a ref and a reactive input', async () => {
  const { guest, clock } = await play(rules);
  const runtime = ref(guest);
  const target = document.createElement('div');
  const app = createApp({
    setup() {
      const notes = shallowRef();
      onUnmounted(
        createStore(runtime.value, (state) => state.notes).subscribe((value) => Object.assign(notes, { value })),
      );
      const onClick = () => runtime.value.submitAction('note', reactive({ text: 'hi' }));
      return () => h('button', { onClick }, `${runtime.value.getStatus()}: ${notes.value.map(({ text }) => text)}`);
    },
  });
  app.mount(target);
  expect(target.textContent).toBe('playing: ');
  target.querySelector('button').click();
  await clock.run(200);
  await nextTick();
  expect(target.textContent).toBe('playing: hi');
  app.unmount();
});

test('Svelte renders from a store with $', async () => {
  const source = `<script>let { score, runtime } = $props();</script>
    <button onclick={() => runtime.submitAction('add')}>{$score.n}</button>`;
  const { code } = compile(source, { name: 'Score' }).js;
  const contents = `${code}\nexport { flushSync, mount, unmount } from 'svelte';`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, globalName: 'page' });
  const { default: Score, flushSync, mount, unmount } = new Function(`${outputFiles[0].text}; return page`)();

  const { guest, clock } = await play(rules);
  const target = document.body.appendChild(document.createElement('div'));
  const component = mount(Score, {
    target,
    props: { runtime: guest, score: createStore(guest, ({ score }) => score) },
  });
  flushSync();
  expect(target.textContent).toBe('0');
  target.querySelector('button').click();
  await clock.run(200);
  flushSync();
  expect(target.textContent).toBe('1');
  await unmount(component);
});
