import { type ActionResult, defineGame, GameRuntime, type PlayerId, type RuntimeOptions } from '@batonkit/core';
import { Dice } from '../src/dice.ts';
import { VirtualClock, VirtualNetwork, type VirtualNetworkOptions, type VirtualTransport } from '../src/index.ts';
import { Identities } from '../src/simulator/identities.ts';

/** Thirty frames a second, and a log of the actions that were applied. */
const game = defineGame({
  sync: { precision: { x: 0.01 } },
  setup: () => ({ tick: 0, ships: {} as Record<PlayerId, { x: number }>, notes: [] as number[] }),
  onPlayerJoin(state, id) {
    state.ships[id] = { x: 0 };
  },
  actions: { note: (state, _id, note: number) => void state.notes.push(note) },
  tick(state, { tick, dt }) {
    state.tick = tick;
    for (const ship of Object.values(state.ships)) ship.x += Math.sin(tick * dt);
  },
});

const startRuntime = (transport: VirtualTransport, options: RuntimeOptions) =>
  new GameRuntime(game, transport, options);

interface Player {
  runtime: ReturnType<typeof startRuntime>;
  transport: VirtualTransport;
}

/** A room with a 100 ms round trip, whose first player hosts. */
async function fillRoom(size: number, conditions: VirtualNetworkOptions, options: RuntimeOptions = {}) {
  const clock = new VirtualClock();
  const network = new VirtualNetwork(clock, { latencyMs: 50, ...conditions });
  const identities = new Identities(new Dice(conditions.seed ?? 1));
  const join = (): Player => {
    const transport = network.createTransport();
    return {
      transport,
      runtime: startRuntime(transport, { ...options, ...identities.optionsFor(), clock: transport.clock }),
    };
  };
  const host = join();
  await clock.wait(host.runtime.ready);
  const startedAt = clock.now();
  const clients = Array.from({ length: size - 1 }, join);
  await clock.wait(Promise.all(clients.map(({ runtime }) => runtime.ready)));
  return { clock, host, clients, join, joiningMs: clock.now() - startedAt };
}

/** One way for a host to go, and how long the takeover may last. */
export interface Departure {
  name: string;
  targetMs: number;
  hostTimeoutMs?: number;
  strike(host: Player, heirId: PlayerId): unknown;
}

/** The rows of the takeover table. */
export const DEPARTURES: Departure[] = [
  { name: 'leave()', targetMs: 250, strike: ({ runtime }) => runtime.leave() },
  { name: 'transferHost()', targetMs: 250, strike: ({ runtime }, heirId) => runtime.transferHost(heirId) },
  { name: 'reported crash', targetMs: 500, strike: ({ transport }) => transport.crash({ reported: true }) },
  ...[undefined, 300].flatMap((hostTimeoutMs): Departure[] => {
    const targetMs = hostTimeoutMs ? 800 : 1000;
    const suffix = hostTimeoutMs ? `, hostTimeoutMs: ${hostTimeoutMs}` : '';
    return [
      { name: `silent crash${suffix}`, targetMs, hostTimeoutMs, strike: ({ transport }) => transport.crash() },
      { name: `freeze${suffix}`, targetMs, hostTimeoutMs, strike: ({ transport }) => transport.clock.freeze() },
    ];
  }),
];

/**
 * Milliseconds from the fault until each of the other players has had a frame from the new host. The seed moves
 * the fault against the ticks and heartbeats. Throws unless each action sent around the fault is confirmed, once.
 */
export async function measureTakeover(
  topology: 'relay' | 'mesh',
  departure: Departure,
  seed: number,
  size = 8,
): Promise<number> {
  const { clock, host, clients } = await fillRoom(size, { topology, seed }, { hostTimeoutMs: departure.hostTimeoutMs });
  const survivors = clients.map(({ runtime }) => runtime);
  const answers: Promise<ActionResult>[] = [];
  const act = (): void => {
    for (const runtime of survivors) answers.push(runtime.submitAction('note', answers.length));
  };
  await clock.run(new Dice(seed).between(1000, 3000));
  for (const pauseMs of [120, 60, 0]) {
    act();
    await clock.run(pauseMs);
  }

  departure.strike(host, survivors[seed % survivors.length].getPlayerId());
  act();
  const takeoverMs = await clock.runUntil(() => {
    const hostId = survivors.find((runtime) => runtime.isHost())?.getPlayerId();
    return survivors.every((runtime) => runtime.getHostId() === hostId);
  });

  const results = await clock.wait(Promise.all(answers));
  await clock.run(200);
  for (const runtime of survivors) {
    const notes = runtime.getState().notes.toSorted((left, right) => left - right);
    const isWhole =
      notes.length === results.length && notes.every((note, index) => note === index && results[index].ok);
    if (!isWhole) throw new Error(`After ${departure.name}, ${results.length} actions left the log ${notes}.`);
  }
  return takeoverMs;
}

/** Milliseconds for all but the host of `size` players to join at once, and then for one more to. */
export async function measureJoining(topology: 'relay' | 'mesh', size: number): Promise<[all: number, last: number]> {
  const { clock, join, joiningMs } = await fillRoom(size - 1, { topology });
  await clock.run(1000);
  const startedAt = clock.now();
  await clock.wait(join().runtime.ready);
  return [joiningMs, clock.now() - startedAt];
}

/** How old a client's newest frame is, sampled every 5 ms on a mesh with 5% loss. */
export async function measureFrameAge(unreliable: boolean, seconds: number): Promise<{ p50: number; p99: number }> {
  const { clock, host, clients } = await fillRoom(4, { topology: 'mesh', loss: 0.05, unreliable });
  const madeAt = new Map<number, number>();
  host.runtime.onChange(({ tick }) => madeAt.has(tick) || madeAt.set(tick, clock.now()));
  await clock.run(2000);
  const ages: number[] = [];
  for (let sample = 0; sample < seconds * 200; sample++) {
    clock.advance(5);
    for (const { runtime } of clients) ages.push(clock.now() - (madeAt.get(runtime.getState().tick) ?? 0));
  }
  ages.sort((left, right) => left - right);
  return { p50: ages[Math.floor(ages.length * 0.5)], p99: ages[Math.floor(ages.length * 0.99)] };
}

/** Eight players at 5% loss and 200 ms of jitter: how often the host changed, and how often a client lost it. */
export async function measureSteadiness(
  topology: 'relay' | 'mesh',
  minutes: number,
  seed = 1,
): Promise<{ hostChanges: number; interruptions: number; ticks: number }> {
  const { clock, host, clients } = await fillRoom(8, { topology, loss: 0.05, jitterMs: 200, seed });
  const counts = { hostChanges: 0, interruptions: 0 };
  for (const { runtime } of [host, ...clients]) {
    runtime.onHostChange(() => counts.hostChanges++);
    runtime.onStatus((status) => status === 'playing' || counts.interruptions++);
  }
  clock.advance(minutes * 60_000);
  return { ...counts, ticks: Math.min(...clients.map(({ runtime }) => runtime.getState().tick)) };
}
