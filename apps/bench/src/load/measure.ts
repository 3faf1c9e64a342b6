import { setTimeout as sleep } from 'node:timers/promises';
import { TAU } from '../sync/workloads/entities.ts';
import { seeded } from '../sync/workloads/workload.ts';
import { ROOM_SIZE, TICK_RATE } from './arena-game.ts';
import type { MeasuredServer } from './measured-server.ts';
import { JOIN, type Player } from './players.ts';

/** The heavy load is this many times the usual one. */
const HEAVY_FACTOR = 10;
/** Each figure is the median of this many windows. */
export const WINDOWS = 5;
/** How many rooms are being opened and closed at once, in the churn. */
const CHURN_LANES = 16;
/** Longer than any timer that a server keeps for a room that has gone. */
const CHURN_SETTLE_MS = 12_000;

/** What to put a server through. */
export interface Plan {
  /** The usual load. */
  rooms: number;
  /** How often each player changes their input. */
  inputsPerSecond: number;
  windowMs: number;
  /** Play at the heavy load before the first window. CPU time includes V8's compiler threads. */
  warmUpMs: number;
}

/** A server under one load. */
export interface LoadFigures {
  rooms: number;
  /** For each second of play that the players received, so that a server that falls behind does not look cheap. */
  cpuMsPerRoom: number;
  bytesPerRoom: number;
  p99TickDelayMs: number;
  /** Of the slowest player. Well under the tick rate, the machine could not carry the load. */
  ticksPerSecond: number;
  memoryPerRoomBytes: number;
}

/** A server's memory around the churn. */
export interface ChurnFigures {
  beforeBytes: number;
  afterBytes: number;
}

/**
 * Measures each server at the usual load and the heavy one. They run side by side and in step, since CPU time varies
 * with what else the machine is doing. The heavy load comes first, and warms them up for both.
 */
export async function measureLoads(servers: MeasuredServer[], plan: Plan): Promise<LoadFigures[][]> {
  const runs = servers.map((server) => ({
    server,
    rooms: [] as Player[][],
    loads: [] as LoadFigures[],
    memory: [] as number[],
  }));
  const inStep = (step: (run: (typeof runs)[0]) => Promise<unknown>) => Promise.all(runs.map(step));
  for (let index = 0; index < plan.rooms * HEAVY_FACTOR; index++) {
    await inStep(async ({ server, rooms }) => rooms.push(await JOIN[server.name](server.url, `${index}`, ROOM_SIZE)));
  }
  for (const remaining of [plan.rooms, 0]) {
    const settleMs = plan.windowMs + (remaining > 0 ? plan.warmUpMs : 0);
    await inStep(async ({ server, rooms, loads }) => loads.unshift(await measurePlay(server, rooms, plan, settleMs)));
    await inStep(async ({ server, memory }) => memory.unshift(await server.read('memoryBytes')));
    await inStep(({ rooms }) => closeRooms(rooms.splice(remaining)));
  }
  await sleep(plan.windowMs);
  await inStep(async ({ server, loads, memory }) => {
    const emptyBytes = await server.read('memoryBytes');
    for (const [index, load] of loads.entries()) load.memoryPerRoomBytes = (memory[index] - emptyBytes) / load.rooms;
  });
  return runs.map(({ loads }) => loads);
}

/** Opens and closes rooms of one player. The baseline is taken after a tenth as many, so that it holds compiled code. */
export async function measureChurn(server: MeasuredServer, rooms: number): Promise<ChurnFigures> {
  let opened = 0;
  async function memoryAfter(count: number): Promise<number> {
    const end = opened + count;
    const lane = async () => {
      while (opened < end) await closeRooms([await JOIN[server.name](server.url, `${opened++}`, 1)]);
    };
    await Promise.all(Array.from({ length: CHURN_LANES }, lane));
    await sleep(CHURN_SETTLE_MS);
    return server.read('memoryBytes');
  }
  return { beforeBytes: await memoryAfter(rooms / 10), afterBytes: await memoryAfter(rooms) };
}

async function measurePlay(
  server: MeasuredServer,
  rooms: Player[][],
  plan: Plan,
  settleMs: number,
): Promise<LoadFigures> {
  const players = rooms.flat();
  const stopSteering = keepSteering(rooms, plan.inputsPerSecond);
  const read = async () => ({
    ...(await server.read('usage')),
    at: performance.now(),
    ticks: players.map((player) => player.getTick()),
  });
  await sleep(settleMs);
  const windows: Omit<LoadFigures, 'rooms' | 'memoryPerRoomBytes'>[] = [];
  for (let start = await read(); windows.length < WINDOWS; ) {
    await sleep(plan.windowMs);
    const end = await read();
    const ticks = end.ticks.map((tick, index) => tick - start.ticks[index]);
    const roomSeconds = ticks.reduce((sum, count) => sum + count) / ROOM_SIZE / TICK_RATE;
    windows.push({
      cpuMsPerRoom: (end.cpuMs - start.cpuMs) / roomSeconds,
      bytesPerRoom: (end.bytesSent - start.bytesSent) / roomSeconds,
      p99TickDelayMs: end.p99TickDelayMs,
      ticksPerSecond: (Math.min(...ticks) * 1000) / (end.at - start.at),
    });
    start = end;
  }
  stopSteering();
  const median = (figure: keyof (typeof windows)[0]) =>
    windows.map((window) => window[figure]).sort((a, b) => a - b)[WINDOWS >> 1];
  return {
    rooms: rooms.length,
    cpuMsPerRoom: median('cpuMsPerRoom'),
    bytesPerRoom: median('bytesPerRoom'),
    p99TickDelayMs: median('p99TickDelayMs'),
    ticksPerSecond: median('ticksPerSecond'),
    memoryPerRoomBytes: 0,
  };
}

/** Each player turns at a steady rate, out of step with the others, as people would. */
function keepSteering(rooms: Player[][], inputsPerSecond: number): () => void {
  const random = seeded(1);
  const periodMs = 1000 / inputsPerSecond;
  const timers: NodeJS.Timeout[] = [];
  for (const [slot, player] of rooms.flatMap((room) => [...room.entries()])) {
    const turn = () => player.steer({ slot, heading: random() * TAU });
    timers.push(setTimeout(() => timers.push(setInterval(turn, periodMs)), random() * periodMs));
  }
  return () => timers.forEach(clearTimeout);
}

/** A room's host, if a player hosts, leaves last. */
async function closeRooms(rooms: Player[][]): Promise<void> {
  await Promise.all(
    rooms.map(([first, ...others]) => Promise.all(others.map((player) => player.leave())).then(first.leave)),
  );
}
