// Adapters of a user's own: one on BaseTransport, and one with only the members that Transport requires.
import assert from 'node:assert/strict';
import {
  type Clock,
  createTransport,
  GameRuntime,
  type PeerId,
  type Transport,
  type TransportConfig,
  type TransportDiagnostics,
  type TransportProvider,
} from '@batonkit/core';
import { BaseTransport, backoffMs, normalizeUrl, parseConfig } from '@batonkit/core/adapter';
import { type ConformanceCase, type ConformanceHarness, conformanceCases } from '@batonkit/testing';
import { type LoopbackConfig, LoopbackTransport, type NetworkConditions } from '@batonkit/transport-loopback';
import * as z from 'zod/mini';
import { auction } from './support/games.ts';
import { confirmed } from './support/helpers.ts';

const members = new Set<MemoryTransport>();
let made = 0;

class MemoryTransport extends BaseTransport {
  readonly maxMessageBytes = 16_384;
  readonly #id = `peer-${made++}`;
  readonly #roomId: string;

  constructor(roomId: string) {
    super();
    this.#roomId = roomId;
  }

  async connect(): Promise<void> {
    this.setStatus('connecting');
    await null;
    if (this.status === 'closed') return;
    this.setStatus('connected');
    const others = this.#others();
    members.add(this);
    for (const other of others) {
      queueMicrotask(() => other.addPeer(this.#id));
      queueMicrotask(() => this.addPeer(other.#id));
    }
  }

  async disconnect(): Promise<void> {
    this.setStatus('closed');
    if (members.delete(this)) for (const other of this.#others()) setImmediate(() => other.removePeer(this.#id));
  }

  getPeerId(): PeerId {
    return this.#id;
  }

  getDiagnostics(): TransportDiagnostics {
    return { type: 'memory', phase: this.status ?? 'new', routes: {}, timingsMs: {} };
  }

  send(data: Uint8Array, target?: PeerId | readonly PeerId[]): void {
    if (data.length > this.maxMessageBytes) this.reportError(new Error('Too large'));
    const targets = this.resolveTargets(target);
    const copy = data.slice();
    for (const other of this.#others()) {
      if (targets.includes(other.#id)) setImmediate(() => other.deliver(copy, this.#id));
    }
  }

  #others(): MemoryTransport[] {
    return [...members].filter((other) => other !== this && other.#roomId === this.#roomId);
  }
}

const schema = z.object({ roomId: z.string(), retries: z._default(z.number(), 3) });
const memory: TransportProvider = {
  type: 'memory',
  create: (config: TransportConfig) => new MemoryTransport(parseConfig('memory', schema, config).roomId),
};

function bare(inner: Transport): Transport {
  return {
    maxMessageBytes: inner.maxMessageBytes,
    connect: () => inner.connect(),
    disconnect: () => inner.disconnect(),
    send: (data, target, options) => inner.send(data, target, options),
    getPeerId: () => inner.getPeerId(),
    getPeerIds: () => inner.getPeerIds(),
    onMessage: (handler) => inner.onMessage(handler),
    onPeerJoin: (handler) => inner.onPeerJoin(handler),
    onPeerLeave: (handler) => inner.onPeerLeave(handler),
    onStatus: (handler) => inner.onStatus(handler),
    onError: (handler) => inner.onError(handler),
  };
}

assert.deepEqual(parseConfig('memory', schema, { roomId: 'a', retries: '5' }), { roomId: 'a', retries: 5 });
assert.throws(() => parseConfig('memory', schema, {}), { code: 'invalid-config' });
assert.match(normalizeUrl('https://example.com/play', 'ws'), /^wss:\/\/example\.com\/play/);
assert.ok(backoffMs(20, 100, 1000) <= 1500);

const harness: ConformanceHarness = {
  create: (roomId) => bare(new MemoryTransport(roomId)),
  countOpenResources: () => members.size,
  dispose() {},
  quietMs: 10,
  timeoutMs: 60_000,
};
const cases: ConformanceCase[] = conformanceCases(harness);
assert.ok(cases.length > 10);
for (const { name, run } of cases) await assert.doesNotReject(run, name);

const clock: Clock = {
  now: () => performance.now(),
  setTimer(callback, delayMs) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};
const conditions: NetworkConditions = { latencyMs: 2, jitterMs: 1, loss: 0, bytesPerSecond: 1e7 };
const config: LoopbackConfig = { type: 'loopback', roomId: 'lab', seed: 1, maxMessageBytes: 4096, ...conditions };
const loopbacks = [0, 1].map(() => new LoopbackTransport({ ...config, crossTab: false }, { clock }));

for (const [first, second] of [
  [createTransport({ type: 'memory', roomId: 'match' }, [memory]), bare(new MemoryTransport('match'))],
  loopbacks,
]) {
  const host = new GameRuntime(auction, first, { clock, hostTimeoutMs: 30_000 });
  await host.ready;
  const guest = new GameRuntime(auction, second, { clock, hostTimeoutMs: 30_000, isHost: false });
  await guest.ready;
  if (second instanceof LoopbackTransport) {
    second.setConditions({ latencyMs: 5 });
    second.cut(first.getPeerId());
    setTimeout(() => second.heal(), 20);
  }
  assert.equal(confirmed(await guest.submitAction('note', 'x'.repeat(10_000))), 1);
  await guest.leave();
  await host.leave();
}

console.log('finished');
