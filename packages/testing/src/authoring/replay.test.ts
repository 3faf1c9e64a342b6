import { readFileSync } from 'node:fs';
import { defineGame, GameRuntime } from '@batonkit/core';
import { describe, expect, test } from 'vitest';
import { VirtualNetwork } from '../network/virtual-network.ts';
import { VirtualClock } from '../time/virtual-clock.ts';
import { MatchRecorder } from './recorder.ts';
import { checksumOf } from './recording.ts';
import { replayMatch } from './replay.ts';

const game = defineGame({
  version: 'a',
  tickRate: 10,
  predict: true,
  sync: { precision: { x: 0.01 }, tracked: ['ships'] },
  setup: ({ random }) => ({ ships: {}, wind: random.next(), order: [1, 2, 3, 4], log: [] }),
  onPlayerJoin(state, id, { random, getPlayer }) {
    state.ships[id] = { x: random.next(), name: getPlayer(id).metadata };
  },
  onPlayerLeave: (state, id) => void delete state.ships[id],
  actions: {
    roll: {
      predict: true,
      apply(state, { random, schedule, emit, reject }, isFair) {
        state.log.push(random.pick(random.shuffle(state.order)));
        if (!isFair) reject('Loaded dice.');
        emit('rolled');
        state.log.push(`timer ${schedule(250, 'calm')}`);
      },
    },
    calm: { hostOnly: true, apply: (state, { now }) => void state.log.push(now) },
  },
  tick(state, { inputs, dt }) {
    for (const id in state.ships) state.ships[id].x += (state.wind + (inputs[id] ?? 0)) * dt;
  },
});

/** Three players, the first host's crash, and a leave. */
async function recordMatch() {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock);
  const recorder = new MatchRecorder(game);
  const [transports, runtimes] = [[], []];
  for (const metadata of ['Ann', 'Bo', 'Cy']) {
    const transport = network.createTransport();
    const runtime = recorder.track(
      (tracked) => new GameRuntime(tracked, transport, { metadata, clock: transport.clock }),
    );
    await clock.wait(runtime.ready);
    runtime.setInput(runtimes.length);
    transports.push(transport);
    runtimes.push(runtime);
  }
  await clock.wait(Promise.all([runtimes[1].submitAction('roll', true), runtimes[2].submitAction('roll', false)]));
  transports[0].crash({ reported: true });
  await clock.wait(runtimes[2].submitAction('roll', true));
  await clock.run(500);
  await clock.wait(runtimes.findLast((runtime) => !runtime.isHost()).leave());
  await clock.run(500);
  const host = runtimes.slice(1).find((runtime) => runtime.isHost());
  return { recording: recorder.save(), state: structuredClone(host.getState()) };
}

const { recording, state } = await recordMatch();
const nameOf = ({ call }) => call.name ?? call.kind;

test("replays a match across a host change to the last host's exact state, leaving out predictions", () => {
  const steps = [...replayMatch(game, recording)];
  expect(steps.at(-1).state).toEqual(state);
  expect(
    steps
      .map(nameOf)
      .filter((name) => name !== 'tick')
      .sort()
      .join(' '),
  ).toBe('calm calm join join join leave roll roll roll');
  expect(steps.flatMap(({ error }) => error?.message ?? [])).toEqual(['Loaded dice.']);
});

test('names the first step that changed rules play differently, or plays on when told to', () => {
  const calm = { hostOnly: true, apply: (state) => void state.log.push('calm') };
  const changed = { ...game, actions: { ...game.actions, calm } };
  expect(() => [...replayMatch(changed, recording)]).toThrow(/the action "calm" at tick \d+, leaves another state/);
  expect([...replayMatch(changed, recording, { verify: false })].at(-1).state.log).toContain('calm');
  const greedy = { ...game, tick: (_, { random }) => random.next() };
  expect(() => [...replayMatch(greedy, recording, { verify: false })]).toThrow(
    /calls context\.random\.next more often/,
  );
});

test('opens a recording in format 1', () => {
  const sample = readFileSync(new URL('./recording-v1.bin', import.meta.url));
  const { ships } = [...replayMatch(game, sample)].at(-1).state;
  expect(Object.values(ships).map(({ name }) => name)).toEqual(['Ann', expect.stringMatching(/Bo|Cy/)]);
});

describe('refuses', () => {
  const open =
    (bytes, rules = game) =>
    () =>
      replayMatch(rules, bytes).next();

  test('what is no recording, a damaged one, and a newer format', () => {
    expect(open('BATR')).toThrow(/not a Uint8Array/);
    expect(open(recording.slice(0, -1))).toThrow(/damaged/);
    expect(open(recording.with(4, 2))).toThrow(/format 2/);
  });

  test('a body that is malformed under a correct checksum', () => {
    const bytes = recording.slice(0, 40);
    new DataView(bytes.buffer).setUint32(5, checksumOf(bytes.subarray(9)));
    expect(open(bytes)).toThrow(expect.objectContaining({ code: 'bad-recording' }));
  });

  test("another version's recording", () => {
    expect(open(recording, { ...game, version: 'b' })).toThrow(/version "a", and this is "b"/);
  });
});
