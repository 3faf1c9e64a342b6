// @vitest-environment happy-dom
import { createRoomCode, defineGame, GameRuntime } from '@batonkit/core';
import { LoopbackTransport } from '@batonkit/transport-loopback';
import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { useGameState, usePlayers, useRuntime, useStatus } from './index.ts';

const game = defineGame({
  setup: () => ({ joins: 0, clicks: 0, notes: [] }),
  onPlayerJoin: (state) => void state.joins++,
  actions: {
    click: (state) => ++state.clicks,
    note: (state, _, text) => state.notes.push({ text }),
  },
});

let roomId: string;
beforeEach(() => {
  roomId = createRoomCode();
  const complaints = vi.spyOn(console, 'error');
  return () => {
    expect(complaints.mock.calls).toEqual([]);
    complaints.mockRestore();
  };
});

function connect(options = {}, room = roomId) {
  return new GameRuntime(game, new LoopbackTransport({ roomId: room }), options);
}

async function joined(options = {}, room = roomId) {
  const runtime = connect(options, room);
  onTestFinished(() => runtime.destroy());
  await runtime.ready;
  return runtime;
}

/** Mounts a component that only calls the hook, and keeps what each render returned. */
function mount(useHook, { props = {}, isStrict = false } = {}) {
  const renders = [];
  const Probe = (probeProps) => void renders.push(useHook(probeProps));
  const root = createRoot(document.createElement('div'));
  const render = (next) => {
    const probe = createElement(Probe, next);
    flushSync(() => root.render(isStrict ? createElement(StrictMode, null, probe) : probe));
  };
  render(props);
  onTestFinished(() => root.unmount());
  return { renders, render, latest: () => renders.at(-1), unmount: () => root.unmount() };
}

const eventually = (read) => expect.poll(read, { interval: 5, timeout: 10_000 });

describe('useRuntime', () => {
  test('takes one seat over one connection under StrictMode, and gives it up on unmount', async () => {
    const host = await joined();
    const create = vi.fn(() => connect());
    const view = mount(() => useRuntime(create, []), { isStrict: true });
    expect(view.latest()).toEqual({ runtime: undefined, status: 'connecting', error: undefined });

    await eventually(() => view.latest().status).toBe('playing');
    expect(create).toHaveBeenCalledTimes(1);
    expect(host.getState().joins).toBe(2);

    view.unmount();
    await eventually(() => host.getPlayers()).toHaveLength(1);
  });

  test('with keepSeat, leaves the seat for a later mount to take back', async () => {
    const host = await joined();
    let resumeToken: string;
    const useSeat = () => useRuntime(() => connect({ resumeToken }), [], { keepSeat: true });
    const first = mount(useSeat, { isStrict: true });
    await eventually(() => first.latest().status).toBe('playing');
    resumeToken = first.latest().runtime.getResumeToken();
    first.unmount();
    await eventually(() => host.getPlayers().map(({ connected }) => connected)).toEqual([true, false]);

    const second = mount(useSeat);
    await eventually(() => second.latest().status).toBe('playing');
    expect([host.getPlayers().length, host.getState().joins]).toEqual([2, 2]);
  });

  test('moves to another room when its deps change, and never renders the old runtime with them', async () => {
    const otherRoom = createRoomCode();
    const [first, second] = [await joined(), await joined({}, otherRoom)];
    const view = mount(({ room }) => ({ room, ...useRuntime(() => connect({}, room), [room]) }), {
      props: { room: roomId },
    });
    await eventually(() => view.latest().status).toBe('playing');
    const old = view.latest().runtime;

    view.render({ room: otherRoom });
    await eventually(() => second.getPlayers()).toHaveLength(2);
    await eventually(() => first.getPlayers()).toHaveLength(1);
    expect(view.renders.filter(({ room, runtime }) => room === otherRoom && runtime === old)).toEqual([]);
  });

  test('frees a runtime that an async create delivers after the unmount', async () => {
    const host = await joined();
    const loading = Promise.withResolvers();
    const create = vi.fn(() => loading.promise.then(() => connect()));
    const view = mount(() => useRuntime(create, []));
    await eventually(() => create.mock.calls).toHaveLength(1);
    view.unmount();
    loading.resolve();

    const late = await create.mock.results[0].value;
    await eventually(() => late.getStatus()).toBe('closed');
    expect(host.getState().joins).toBe(1);
  });

  test('reports a refused join', async () => {
    await joined({ password: 'right' });
    const view = mount(() => useRuntime(() => connect({ password: 'wrong' }), []));
    await eventually(view.latest).toMatchObject({
      runtime: undefined,
      status: 'closed',
      error: { code: 'wrong-password' },
    });
  });

  test('reports a create that throws', async () => {
    const cause = new TypeError('Failed to fetch');
    const view = mount(() => useRuntime(() => Promise.reject(cause), []));
    await eventually(view.latest).toMatchObject({ status: 'closed', error: { code: 'create-failed', cause } });
  });

  test('reports the error that ends a match', async () => {
    const host = await joined();
    const view = mount(() => useRuntime(() => connect(), []));
    await eventually(() => view.latest().status).toBe('playing');
    host.kick(view.latest().runtime.getPlayerId());
    await eventually(view.latest).toMatchObject({ status: 'closed', error: { code: 'kicked' } });
  });
});

describe.each(['host', 'client'])('useGameState on a %s', (role) => {
  async function seat() {
    const host = await joined();
    return role === 'host' ? host : joined();
  }

  test('re-renders for a change in place to its selection, and for nothing else', async () => {
    const runtime = await seat();
    const notes = mount(() => useGameState(runtime, (state) => state.notes));
    const built = mount(() => useGameState(runtime, (state) => ({ texts: state.notes.map(({ text }) => text) })));
    const clicks = mount(() => useGameState(runtime, (state) => state.clicks));

    await runtime.submitAction('click');
    await eventually(clicks.latest).toBe(1);
    await runtime.submitAction('note', 'a');
    await eventually(notes.latest).toHaveLength(1);
    await runtime.submitAction('note', 'b');
    await eventually(notes.latest).toHaveLength(2);

    expect(clicks.renders).toEqual([0, 1]);
    expect(built.renders).toEqual([{ texts: [] }, { texts: ['a'] }, { texts: ['a', 'b'] }]);
    expect(notes.renders).toEqual([[], [{ text: 'a' }], [{ text: 'a' }, { text: 'b' }]]);
    expect(notes.renders[2][0]).toBe(notes.renders[1][0]);
  });

  test('follows a selector that depends on props', async () => {
    const runtime = await seat();
    const view = mount(({ plus }) => useGameState(runtime, (state) => state.clicks + plus), { props: { plus: 1 } });
    view.render({ plus: 5 });
    expect(view.renders).toEqual([1, 5]);
  });

  test('settles when the selector makes a class instance', async () => {
    const runtime = await seat();
    const view = mount(() => useGameState(runtime, (state) => new URLSearchParams({ clicks: state.clicks })));
    await runtime.submitAction('click');
    await eventually(() => view.latest().get('clicks')).toBe('1');
  });
});

test('the hooks take a runtime that is still joining, and follow it through a host change', async () => {
  const host = await joined();
  const runtime = connect();
  onTestFinished(() => runtime.destroy());
  const view = mount(() => ({
    status: useStatus(runtime),
    hosts: usePlayers(runtime).map((player) => player.isHost),
    joins: useGameState(runtime, (state) => state.joins),
  }));
  expect(view.latest()).toEqual({ status: 'connecting', hosts: [], joins: undefined });
  await eventually(view.latest).toEqual({ status: 'playing', hosts: [true, false], joins: 2 });

  await host.transferHost(runtime.getPlayerId());
  await eventually(view.latest).toEqual({ status: 'playing', hosts: [false, true], joins: 2 });
  runtime.destroy();
  await eventually(() => view.latest().status).toBe('closed');
});

test('the server renders without connecting, and the page hydrates and joins', async () => {
  const create = vi.fn(() => connect());
  function Page() {
    const { runtime, status } = useRuntime(create, []);
    return `${status} ${usePlayers(runtime).length} ${useGameState(runtime, (state) => state.joins)}`;
  }
  const container = document.createElement('div');
  container.innerHTML = renderToString(createElement(Page));
  expect(container.textContent).toBe('connecting 0 undefined');
  expect(create).not.toHaveBeenCalled();

  const onRecoverableError = vi.fn();
  const root = hydrateRoot(container, createElement(Page), { onRecoverableError });
  onTestFinished(() => root.unmount());
  await eventually(() => container.textContent).toBe('playing 1 1');
  expect(onRecoverableError).not.toHaveBeenCalled();
});
