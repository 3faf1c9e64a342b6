import { defineGame } from '@batonkit/core';
import { baton, gameOf } from '../contenders/baton.ts';
import { assertSame } from '../contenders/contender.ts';
import { type Cost, heapBytes, measure, measureByTurns } from '../cpu.ts';
import { Room } from '../room.ts';
import { arena } from '../workloads/entities.ts';
import { workloadNamed } from '../workloads/index.ts';

/** A workload at one size. Memory is the host's and the client's together. */
export interface Sized extends Cost {
  heapBytes: number;
}

/** A workload as it is, and at ten times the size. */
export async function tenfold(name: string): Promise<Sized[]> {
  const sessions = [];
  const heaps: number[] = [];
  for (const scale of [1, 10]) {
    const before = heapBytes();
    const session = await baton(workloadNamed(name), { scale, exact: false });
    measure(session.host, session.client, 150);
    heaps.push(heapBytes() - before);
    sessions.push(session);
  }
  const costs = measureByTurns(5, ...sessions.map((session) => () => measure(session.host, session.client, 60)));
  for (const session of sessions) {
    session.verify();
    session.close?.();
  }
  return costs.map((cost, i) => ({ ...cost, heapBytes: heaps[i] }));
}

/** The host's cost of a tick of `arena` by number of clients. */
export async function fanOut(): Promise<{ clients: number; hostMicros: number }[]> {
  const counts = [1, 8, 64];
  const rooms = [];
  for (const clients of counts) {
    const room = await new Room(gameOf(arena, { scale: 1, exact: false })).join(clients + 1);
    room.advance(300);
    rooms.push(room);
  }
  const costs = measureByTurns(
    9,
    ...rooms.map(
      (room) => () =>
        measure(
          () => room.advanceHost(),
          () => room.advanceClients(),
          15 * Math.sqrt(room.members.length),
        ),
    ),
  );
  for (const room of rooms) room.close();
  return counts.map((clients, i) => ({ clients, hostMicros: costs[i].hostMicros }));
}

/** The bytes that a client of `arena` gets in ten seconds, in which another player joins or does not. */
export async function lateJoin(): Promise<{ without: number; with: number }> {
  const received = async (joiners: number): Promise<number> => {
    const room = await new Room(gameOf(arena, { scale: 1, exact: false })).join(2);
    const { peer } = room.members[1];
    const before = peer.bytesReceived;
    const end = peer.now() + 10_000;
    room.advance(100);
    await room.join(joiners);
    while (peer.now() < end) room.advance(1);
    room.close();
    return peer.bytesReceived - before;
  };
  return { without: await received(0), with: await received(1) };
}

/** The heap of a host and a client, after each fifth of `ticks` in which keys and strings never repeat. */
export async function endurance(ticks: number): Promise<number[]> {
  const game = defineGame({
    setup: () => ({ byName: {} as Record<string, unknown>, tracked: new Map<string, unknown>() }),
    tick(state, { tick }) {
      state.byName[`k${tick}`] = { [`f${tick}`]: `s${tick}` };
      state.tracked.set(`m${tick}`, [`t${tick}`]);
      delete state.byName[`k${tick - 4}`];
      state.tracked.delete(`m${tick - 4}`);
    },
    sync: { precision: { x: 0.01, 'byName.*.y': 0.1 }, tracked: ['tracked'] },
  });
  const room = await new Room(game).join(2);
  const heaps = Array.from({ length: 5 }, () => {
    room.advance(ticks / 5);
    return heapBytes();
  });
  assertSame(room.members[1].runtime.getState(), room.host.runtime.getState(), 0);
  room.close();
  return heaps;
}
