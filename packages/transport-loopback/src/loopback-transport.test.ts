import { Worker } from 'node:worker_threads';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { LoopbackTransport, loopback } from './index.ts';

async function join(config = {}, options = {}) {
  const transport = new LoopbackTransport({ roomId: 'room', ...config }, options);
  const received = [];
  const times = [];
  transport.onMessage((data) => {
    received.push(data[0]);
    times.push(performance.now());
  });
  onTestFinished(() => transport.disconnect());
  await transport.connect();
  return Object.assign(transport, { received, times });
}

const range = (length) => Array.from({ length }, (_, index) => index);
const sendAll = (from, values, options) => {
  for (const value of values) from.send(Uint8Array.of(value), undefined, options);
};

describe('in one process', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('knows the room when connect resolves, and never delivers inside send', async () => {
    const [a, b] = await Promise.all([join(), join()]);
    expect([a.discoveryMs, a.getPeerIds(), b.getPeerIds()]).toEqual([0, [b.getPeerId()], [a.getPeerId()]]);
    sendAll(a, [1]);
    expect(b.received).toEqual([]);
    vi.advanceTimersByTime(0);
    expect(b.received).toEqual([1]);
  });

  it('delays by the latency, which can change while it runs, and has no timer when idle', async () => {
    const [a, b] = [await join({ latencyMs: '50' }), await join()];
    sendAll(a, [1]);
    vi.runAllTimers();
    a.setConditions({ latencyMs: 10 });
    sendAll(a, [2]);
    vi.advanceTimersByTime(10);
    expect(b.times).toEqual([50, 60]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('keeps reliable messages whole and in order under jitter and loss, late as if resent', async () => {
    const [a, b] = [await join({ latencyMs: 20, jitterMs: 30, loss: 0.3 }), await join()];
    sendAll(a, range(200));
    vi.runAllTimers();
    expect(b.received).toEqual(range(200));
    expect(b.times.at(-1)).toBeGreaterThan(220);
  });

  it('drops and reorders unreliable messages, the same way for the same seed', async () => {
    const run = async (seed) => {
      const config = { seed, jitterMs: 30, loss: 0.25 };
      const peers = [await join(config), await join(config)];
      for (const peer of peers) sendAll(peer, range(200), { reliable: false });
      vi.runAllTimers();
      for (const peer of peers) await peer.disconnect();
      return peers.map((peer) => peer.received);
    };
    const [first, second] = await run(1);
    expect(first.length).toBeGreaterThan(125);
    expect(first.length).toBeLessThan(175);
    expect(first).not.toEqual(first.toSorted((x, y) => x - y));
    expect(second).not.toEqual(first);
    expect(await run(1)).toEqual([first, second]);
    expect(await run(2)).not.toEqual([first, second]);
  });

  it('shares its bandwidth between targets and reports the backlog', async () => {
    const [a, b, c] = [await join({ bytesPerSecond: 1000 }), await join(), await join()];
    a.send(new Uint8Array(500));
    vi.advanceTimersByTime(600);
    expect([b, c].map((peer) => a.getBufferedBytes(peer.getPeerId()))).toEqual([0, 500]);
    vi.runAllTimers();
    expect([b.times, c.times]).toEqual([[500], [1000]]);
  });

  it('cuts one link both ways in silence, and delivers the reliable messages when it heals', async () => {
    const [a, b, c] = [await join(), await join(), await join()];
    a.cut(b.getPeerId());
    for (const peer of [a, b]) {
      sendAll(peer, [1, 2]);
      sendAll(peer, [9], { reliable: false });
    }
    vi.runAllTimers();
    expect([a.received, b.received, c.received.length, b.getPeerIds().length]).toEqual([[], [], 6, 2]);
    expect(a.getBufferedBytes(b.getPeerId())).toBe(2);
    a.heal(b.getPeerId());
    sendAll(a, [3]);
    vi.runAllTimers();
    expect(a.received).toEqual([1, 2]);
    expect(b.received).toEqual([1, 2, 3]);
  });

  it('hides a peer that is cut off from newcomers until it heals', async () => {
    const a = await join();
    a.cut();
    const b = await join();
    expect([a.getPeerIds(), b.getPeerIds()]).toEqual([[], []]);
    a.heal();
    expect([a.getPeerIds(), b.getPeerIds()]).toEqual([[b.getPeerId()], [a.getPeerId()]]);
  });

  it('announces a leave after the last message, unless the link is cut', async () => {
    const [a, crashed, b] = [await join({ latencyMs: 40 }), await join(), await join()];
    const leaves = [];
    b.onPeerLeave((peerId) => leaves.push([peerId, [...b.received], performance.now()]));
    crashed.cut();
    await crashed.disconnect();
    sendAll(a, [1]);
    await a.disconnect();
    vi.runAllTimers();
    expect(leaves).toEqual([[a.getPeerId(), [1], 40]]);
  });

  it('leaves no timer once closed with messages in flight', async () => {
    const [a, b] = [await join({ latencyMs: 1000 }), await join()];
    sendAll(a, [1]);
    await Promise.all([a.disconnect(), b.disconnect()]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it('takes its time from a given clock', async () => {
    let now = 0;
    const timers = [];
    const clock = { now: () => now, setTimer: (callback, delayMs) => timers.push([callback, delayMs]) && (() => {}) };
    const [a, b] = [await join({ latencyMs: 70 }, { clock }), await join({}, { clock })];
    sendAll(a, [1]);
    expect([vi.getTimerCount(), timers[0][1]]).toEqual([0, 70]);
    now = 70;
    timers[0][0]();
    expect(b.received).toEqual([1]);
  });

  it('refuses a message over its limit, and names a bad option', async () => {
    const a = await join({ maxMessageBytes: 512 });
    expect(() => a.send(new Uint8Array(513))).toThrow(expect.objectContaining({ code: 'too-large' }));
    expect(() => loopback.create({ type: 'loopback', roomId: 'room', loss: 5 })).toThrow(/"loss" must be at most 1/);
    expect(() => a.setConditions({ latency: 5 })).toThrow(/no option "latency"/);
  });
});

describe('across tabs', () => {
  it('meets a peer in another thread', async () => {
    const here = await join({ crossTab: true });
    const source = `
      import { LoopbackTransport } from ${JSON.stringify(new URL('./index.ts', import.meta.url).href)};
      const transport = new LoopbackTransport({ roomId: 'room', crossTab: true });
      transport.onPeerJoin((peerId) => transport.send(Uint8Array.of(7), peerId));
      await transport.connect();`;
    const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), {
      execArgv: ['--conditions=baton-source'],
    });
    onTestFinished(() => worker.terminate());
    await expect.poll(() => here.received, { timeout: 20_000 }).toEqual([7]);
  });

  it('says goodbye on pagehide where there are no Web Locks', async () => {
    const watcher = await join({ crossTab: true });
    const page = new EventTarget();
    vi.stubGlobal('navigator', {});
    vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
    onTestFinished(() => vi.unstubAllGlobals());
    const leaver = await join({ crossTab: true });
    await expect.poll(() => leaver.getPeerIds()).toHaveLength(1);
    page.dispatchEvent(new Event('pagehide'));
    await expect.poll(() => watcher.getPeerIds()).toEqual([]);
  });
});
