// @vitest-environment happy-dom
import { createRoomCode, defineGame, GameRuntime } from '@batonkit/core';
import { LoopbackTransport } from '@batonkit/transport-loopback';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useCountdown } from './index.ts';

async function setUp() {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  vi.useFakeTimers();
  const transport = new LoopbackTransport({ roomId: createRoomCode() });
  const runtime = new GameRuntime(defineGame({ setup: () => ({}) }), transport, { isHost: true });
  const root = createRoot(document.createElement('div'));
  onTestFinished(() => {
    runtime.destroy();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
  await vi.advanceTimersByTimeAsync(1000);
  await runtime.ready;
  const renders = [];
  const Probe = ({ endsAt, stepMs }) => void renders.push(useCountdown(runtime, endsAt, stepMs));
  const show = (props) => act(() => root.render(createElement(Probe, props)));
  async function pass(ms) {
    for (let spent = 0; spent < ms; spent += 50) await act(() => vi.advanceTimersByTimeAsync(50));
  }
  return { runtime, root, renders, show, pass };
}

test('counts whole seconds down to 0, on time, with one render for each', async () => {
  const { runtime, renders, show, pass } = await setUp();
  await show({ endsAt: runtime.getMatchTime() + 2400 });
  await pass(350);
  expect(renders).toEqual([3]);
  await pass(50);
  expect(renders).toEqual([3, 2]);
  await pass(5000);
  expect(renders).toEqual([3, 2, 1, 0]);
});

test('follows a new deadline or step at once, and stops when there is none or it unmounts', async () => {
  const { runtime, root, renders, show, pass } = await setUp();
  await show({ endsAt: null });
  await show({ endsAt: runtime.getMatchTime() + 300, stepMs: 100 });
  await pass(100);
  await show({ endsAt: runtime.getMatchTime() + 9000 });
  expect(renders).toEqual([undefined, 0.3, 0.2, 9]);
  await act(() => root.unmount());
  const reads = vi.spyOn(runtime, 'getMatchTime');
  await pass(1000);
  expect(reads).not.toHaveBeenCalled();
});

test('renders nothing without a runtime, as on a server', () => {
  expect(renderToString(createElement(() => useCountdown(undefined, 5000)))).toBe('');
});
