// Every method and option of GameRuntime, in a game of turns.
import assert from 'node:assert/strict';
import {
  BatonError,
  createRoomCode,
  createTransport,
  GameRuntime,
  type Player,
  parseRoomCode,
  type RuntimeStatus,
  sessionResumeToken,
} from '@batonkit/core';
import { VirtualNetwork } from '@batonkit/testing';
import { loopback } from '@batonkit/transport-loopback';
import { auction } from './support/games.ts';
import { confirmed, refusal, virtualRoom } from './support/helpers.ts';

assert.match(createRoomCode(), /^[0-9A-Z]{6}$/);
assert.equal(parseRoomCode(' k7q-f2m '), 'K7QF2M');
assert.equal(parseRoomCode('https://example.com/?room=K7QF2M'), 'K7QF2M');
assert.throws(() => parseRoomCode('no'), BatonError);
assert.throws(() => createTransport({ type: 'pigeon', roomId: 'a' }, [loopback]), BatonError);
const own = new BatonError('mine', 'My own error', { cause: 7 });
assert.deepEqual([own.name, own.code, own.cause, own instanceof Error], ['BatonError', 'mine', 7, true]);

const { clock, network, enter } = virtualRoom(auction);
const password = 'sesame';
const ada = await enter({
  isHost: true,
  password,
  metadata: { name: 'Ada' },
  hostTimeoutMs: 1500,
  reconnectGraceMs: 20_000,
  joinTimeoutMs: 15_000,
  isVisible: () => true,
  limits: { maxInputBytes: 1024 },
});
const rosters: (readonly Player[])[] = [];
ada.onPlayersChange((players) => rosters.push(players));
const token = sessionResumeToken('room');
let bo = await enter({ isHost: false, password, resumeToken: token });
const cy = await enter({ password, canHost: false });
const watcher = await enter({ password, spectator: true });
await assert.rejects(enter(), { name: 'BatonError', code: 'wrong-password' });
await assert.rejects(enter({ hostTimeoutMs: -1 }), { code: 'invalid-option' });
assert.equal(bo.getResumeToken(), token);
assert.deepEqual([ada.isHost(), bo.isHost(), bo.getHostId()], [true, false, ada.getPlayerId()]);
assert.deepEqual(bo.getPlayers()[0], {
  id: ada.getPlayerId(),
  connected: true,
  isHost: true,
  spectator: false,
  metadata: { name: 'Ada' },
});
assert.equal(rosters.at(-1)?.length, 4);
assert.equal(ada.getState().seated.length, 3);

// Actions
const seen: number[] = [];
const stopWatching = cy.onChange((state) => seen.push(state.best));
const bid = bo.submitAction('bid', 5);
assert.equal(bo.getState().best, 5);
assert.deepEqual(await clock.wait(bid), { ok: true, value: { amount: 5 } });
assert.deepEqual(await clock.wait(cy.submitAction('bid', 4)), {
  ok: false,
  code: 'rejected',
  reason: 'The best bid is 5',
});
stopWatching();
assert.ok(seen.includes(5));
assert.deepEqual(
  (
    await clock.wait(
      Promise.all([
        bo.submitAction('bid', -1),
        bo.submitAction('close'),
        bo.submitAction('stumble'),
        bo.submitAction('nonsense' as 'pass'),
        watcher.submitAction('pass'),
      ]),
    )
  ).map(refusal),
  ['invalid-input', 'host-only', 'action-failed', 'unknown-action', 'spectator'],
);
assert.equal(confirmed(await clock.wait(bo.submitAction('note', 'hello'))), 1);
assert.deepEqual(ada.getState().notes, ['hello']);

// Events and metadata. A player may send an event with a name that game code also uses.
const heard: unknown[] = [];
for (const name of ['chat', 'whisper', 'sold']) cy.onEvent(name, (from, payload) => heard.push([name, from, payload]));
bo.broadcastEvent('chat', { text: 'hi' });
bo.broadcastEvent('whisper');
void bo.submitAction('whisper', { to: ada.getPlayerId() });
void bo.submitAction('whisper', { to: cy.getPlayerId() });
bo.setMetadata('Bo');
await clock.run(11_000);
assert.deepEqual(heard, [
  ['chat', bo.getPlayerId(), { text: 'hi' }],
  ['whisper', bo.getPlayerId(), undefined],
  ['whisper', bo.getPlayerId(), 'psst'],
  ['sold', ada.getPlayerId(), { to: bo.getPlayerId() }],
]);
assert.equal(confirmed(await clock.wait(bo.submitAction('whoAmI')))?.metadata, 'Bo');

const { rttMs, jitterMs, loss, bytesSent, bytesReceived, paths } = bo.getStats();
assert.ok(rttMs > 0 && jitterMs >= 0 && loss === 0 && bytesSent > 0 && bytesReceived > 0);
assert.equal(paths[ada.getPlayerId()].via, undefined);

// A reload keeps the seat, and the host's powers are the host's alone.
const boId = bo.getPlayerId();
bo.destroy();
assert.equal(bo.getStatus(), 'closed');
assert.equal(refusal(await bo.submitAction('pass')), 'closed');
bo = await enter({ password, resumeToken: token });
assert.equal(bo.getPlayerId(), boId);
assert.throws(() => bo.save(), { code: 'not-host' });
assert.throws(() => bo.kick(cy.getPlayerId()), { code: 'not-host' });
ada.kick(watcher.getPlayerId(), 'Bye');
await clock.runUntil(() => watcher.getStatus() === 'closed');
assert.deepEqual(watcher.errors, ['kicked']);
const save: Uint8Array = ada.save();

// The host moves by choice, and then by a crash.
const hosts: string[] = [];
const statuses: RuntimeStatus[] = [];
cy.onHostChange((hostId) => hosts.push(hostId));
cy.onStatus((status) => statuses.push(status));
await clock.wait(ada.transferHost(boId));
await clock.run(2000);
bo.transport.crash();
assert.ok((await clock.wait(cy.submitAction('bid', 9))).ok);
assert.deepEqual(hosts, [boId, ada.getPlayerId()]);
assert.ok(statuses.includes('migrating'));

const other = new VirtualNetwork(clock, { topology: 'mesh' });
await clock.wait(
  Promise.all([ada, cy].map((peer) => peer.switchTransport(other.createTransport({ clock: peer.transport.clock })))),
);
await clock.run(2000);
network.cut([ada.transport, cy.transport], 'all');
assert.ok((await clock.wait(cy.submitAction('pass'))).ok);
await clock.wait(cy.leave());
await clock.runUntil(() => !ada.getState().seated.includes(cy.getPlayerId()));
assert.deepEqual(cy.errors, []);

const restored = await virtualRoom(auction).enter({ restore: save, resumeToken: ada.getResumeToken() });
assert.equal(restored.getState().best, 5);
await assert.rejects(virtualRoom(auction).enter({ isHost: false }), { code: 'room-not-found' });

// In real time, with a list of transports, a subclass, and an action before `ready`.
class Bidder<State, Input, Actions, View> extends GameRuntime<State, Input, Actions, View> {
  readonly nickname = 'Di';
}
const configs = [
  { type: 'loopback', roomId: 'first' },
  { type: 'loopback', roomId: 'second', latencyMs: 5 },
];
const di = new Bidder(auction, createTransport(configs, [loopback]));
assert.equal(di.getStatus(), 'connecting');
assert.throws(() => di.getState(), { code: 'not-ready' });
assert.equal(confirmed(await di.submitAction('note', di.nickname)), 1);
await di.leave();

console.log('finished');
