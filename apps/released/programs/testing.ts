// @batonkit/testing: the simulator, the determinism check, recordings, and virtual time.
import assert from 'node:assert/strict';
import { defineGame, GameRuntime } from '@batonkit/core';
import {
  type AccessLine,
  type Bot,
  type CutEnd,
  type CutOptions,
  checkDeterminism,
  type DeterminismOptions,
  MatchRecorder,
  type NetworkConditions,
  PeerClock,
  type PeerClockOptions,
  type ReplayStep,
  replayMatch,
  type SimulatedTopology,
  type SimulationOptions,
  type SimulationReport,
  simulate,
  type Tap,
  VirtualClock,
  VirtualNetwork,
  type VirtualTransport,
  type VirtualTransportOptions,
} from '@batonkit/testing';
import { race } from './support/games.ts';

type Pot = { coins: number; taken: number };
const pot = defineGame({
  setup: (): Pot => ({ coins: 1000, taken: 0 }),
  actions: { take: (state) => void Object.assign(state, { coins: state.coins - 1, taken: state.taken + 1 }) },
});
type PotActions = NonNullable<typeof pot.actions>;

function play(bot: Bot<Pot, unknown, PotActions>): void {
  if (bot.id && bot.state.coins > 0 && bot.random.next() < 0.5) bot.submitAction('take');
}
const topology: SimulatedTopology = 'relay';
const lines: string[] = [];
const options: SimulationOptions<Pot, unknown, PotActions, Pot> = {
  seed: 1,
  players: 3,
  episodes: 1,
  topology,
  play,
  invariant: (state) => assert.equal(state.coins + state.taken, 1000),
  log: (line) => void lines.push(line),
};
const report: SimulationReport = await simulate(pot, options);
assert.ok(report.seed === 1 && report.confirmedActions > 0 && report.hostChanges >= 0 && report.virtualMs > 0);
assert.ok(report.faults.length > 0 && report.trace.length > 0 && lines.length > 0);
await assert.rejects(simulate(pot, { ...options, invariant: ({ taken }) => assert.equal(taken, 0) }), {
  code: 'promise-broken',
});

const determinism: DeterminismOptions<unknown, PotActions, Pot> = { players: 2, ticks: 20, rollbackTicks: 4, seed: 2 };
checkDeterminism(pot, { ...determinism, play });
checkDeterminism(race, { ticks: 30, play: (bot) => bot.setInput({ throttle: bot.random.next() }) });
const shaky = defineGame({ setup: () => ({ x: 0 }), tick: (state) => void Object.assign(state, { x: Math.random() }) });
assert.throws(() => checkDeterminism(shaky), { code: 'not-deterministic' });

const clock = new VirtualClock();
const skew: PeerClockOptions = { drift: 0, originMs: 1000 };
const peerClock = new PeerClock(clock, skew);
let rings = 0;
peerClock.setTimer(() => rings++, 10);
peerClock.freeze({ stopTime: false });
clock.advance(50);
assert.deepEqual([rings, peerClock.isRunning, peerClock.now(), clock.now()], [0, false, 1050, 50]);
peerClock.thaw();
peerClock.dispatch(() => rings++);
await clock.runUntil(() => rings === 2, 100);
peerClock.throttle(1000);
assert.equal(peerClock.isVisible, false);
peerClock.kill();
assert.equal(typeof clock.pendingTimers, 'number');

const conditions: NetworkConditions = { latencyMs: 10, jitterMs: 2, loss: 0, duplication: 0, maxRetransmitMs: 1000 };
const network = new VirtualNetwork(clock, { ...conditions, seed: 3, type: 'lab', maxMessageBytes: 1200 });
const line: AccessLine = { uplinkBytesPerSecond: 1e6, downlinkBytesPerSecond: 1e6, extraLatencyMs: 5 };
const first: VirtualTransportOptions = { ...line, name: 'first', isServer: false };
const transports: VirtualTransport[] = [
  network.createTransport(first),
  network.createTransport(),
  network.createTransport(),
];
assert.equal(transports[0].name, 'first');
assert.equal(transports[0].line.extraLatencyMs, 5);
let tapped = 0;
const tap: Tap = (data, from, to, reliable) => {
  if (from !== to && reliable) tapped += data.length;
};
network.tap(tap);

const recorder = new MatchRecorder(pot);
const players: GameRuntime<Pot, unknown, PotActions>[] = [];
for (const transport of transports) {
  const player = recorder.track((game) => new GameRuntime(game, transport, { clock: transport.clock }));
  await clock.wait(player.ready, 10_000);
  players.push(player);
}
network.conditions.latencyMs = 30;
const end: CutEnd = [transports[2]];
const breaking: CutOptions = { breaks: true, noticeMs: 0 };
network.partition(end, breaking);
const taking = players[2].submitAction('take');
await clock.run(3000);
network.heal();
assert.ok((await clock.wait(taking)).ok && tapped > 0);

const steps: ReplayStep<Pot>[] = [...replayMatch(pot, recorder.save(), { verify: true })];
const { call, state, error } = steps.at(-1) as ReplayStep<Pot>;
assert.deepEqual([call.kind === 'action' && call.name, state.taken, error], ['take', 1, undefined]);

console.log('finished');
