import { createHash } from 'node:crypto';
import { defineGame, GameRuntime } from '@batonkit/core';
import { x25519 } from '@batonkit/core/internal';
import { VirtualClock, VirtualNetwork } from '@batonkit/testing';
import { onTestFinished } from 'vitest';
import { z } from 'zod';

/** A game whose log shows every action that was applied, in order. */
export const ledgerRules = {
  setup: () => ({ log: [], joins: [], leaves: [], total: 0 }),
  onPlayerJoin: (state, id) => void state.joins.push(id),
  onPlayerLeave: (state, id) => void state.leaves.push(id),
  actions: {
    note: (state, _, text) => state.log.push(text),
    add: { input: z.object({ amount: z.number().int() }), apply: (state, _, { amount }) => (state.total += amount) },
  },
};
export const ledger = defineGame(ledgerRules);
export const tickingLedger = defineGame({
  ...ledgerRules,
  tick(state, { tick }) {
    state.tick = tick;
  },
});
export const secretLedger = (standbys) => defineGame({ ...ledgerRules, standbys, view: ({ log }) => ({ log }) });

/** A cut that breaks connections, and is reported at once. */
export const BREAK = { breaks: true, noticeMs: 0 };
export const transportsOf = (peers) => peers.map((peer) => peer.transport);
/** The numbers from `from` to `to`, inclusive. */
export const range = (from, to, step) =>
  Array.from({ length: (to - from) / step + 1 }, (_, index) => from + index * step);

/** Like sessionStorage, whose items are its own properties. */
class TabStorage {
  getItem(key) {
    return this[key] ?? null;
  }

  setItem(key, text) {
    this[key] = text;
  }

  removeItem(key) {
    delete this[key];
  }
}

/** A tab's storage, which starts with a copy of `items`. */
export const tabStorage = (items) => Object.assign(new TabStorage(), items);

/** Everything that crosses the network from now on, as text. */
export function recordTraffic(net) {
  const traffic = { text: '' };
  net.tap((data) => {
    traffic.text += Buffer.from(data).toString('latin1');
  });
  return traffic;
}

/** The keys and hashes that a save holds as hex. */
export const keysIn = (save) =>
  Buffer.from(save)
    .toString('latin1')
    .match(/[0-9a-f]{32}/g);

/** Counts from 0 in each test, so that ids, and the order of ties, are the same on every run. Set SEED to try others. */
let draws = 0;
function entropy(length) {
  return Uint8Array.from(createHash('sha256').update(`${process.env.SEED}/${draws++}`).digest().subarray(0, length));
}

/** Key agreement is slow, and every test has the same keys, so each result is worked out once. */
const agreements = new Map();
function agree(secret, point) {
  const key = String.fromCharCode(...secret, ...point);
  if (!agreements.has(key)) agreements.set(key, x25519(secret, point));
  return agreements.get(key).slice();
}

/** A room of real runtimes in virtual time, with a 100 ms round trip. */
export function createRoom(game, network = {}, defaults = {}) {
  const clock = new VirtualClock();
  const net = new VirtualNetwork(clock, { latencyMs: 50, ...network });
  const peers = [];
  onTestFinished(() => {
    for (const peer of peers) peer.destroy();
    draws = 0;
  });

  /** Starts a runtime, and records what it reports. */
  function enter(options = {}, transport = net.createTransport(), peerGame = game) {
    const clockOf = transport.clock ?? transport.parts[0].clock;
    const peer = new GameRuntime(peerGame, transport, { clock: clockOf, entropy, agree, ...defaults, ...options });
    Object.assign(peer, {
      transport,
      options,
      errors: [],
      warnings: [],
      revisions: [],
      statuses: [],
      hosts: [],
      id: peer.getPlayerId(),
    });
    peer.onError((error) => peer.errors.push(error.code));
    peer.onWarning((warning) => peer.warnings.push(warning.code));
    peer.onRevision((revision) => peer.revisions.push(revision));
    peer.onStatus((status) => peer.statuses.push(status));
    peer.onHostChange((hostId) => peer.hosts.push(hostId));
    peers.push(peer);
    return peer;
  }

  async function join(...args) {
    const peer = enter(...args);
    await clock.wait(peer.ready);
    return peer;
  }

  /** Seats `count` players, the first as host. */
  async function fill(count, options) {
    const seated = [await join(options)];
    while (seated.length < count) seated.push(enter(options));
    await clock.wait(Promise.all(seated.map((peer) => peer.ready)));
    await clock.run(500);
    return seated;
  }

  /** Waits until these peers agree on one of them as host, and returns it. */
  async function settled(group, timeoutMs = 10_000) {
    const host = () => group.find((peer) => peer.isHost());
    const follows = (peer) => peer.getStatus() === 'playing' && peer.getHostId() === host()?.id;
    await clock.runUntil(() => group.every(follows), timeoutMs);
    return host();
  }

  /** Seats `count` players one by one, each in a tab with storage. */
  async function fillTabs(count, options) {
    const seated = [];
    while (seated.length < count) seated.push(await join({ storage: tabStorage(), ...options }));
    await clock.run(500);
    return seated;
  }

  /** Starts a runtime with the token and the options, storage included, of one that has stopped. */
  const reopen = (peer, options) => enter({ ...peer.options, resumeToken: peer.getResumeToken(), ...options });

  return { clock, net, enter, join, fill, fillTabs, reopen, settled };
}

/** A promise's outcome so far: `result` is undefined until it resolves. */
export function watch(promise) {
  const box = { result: undefined };
  promise.then((result) => {
    box.result = result;
  });
  return box;
}
