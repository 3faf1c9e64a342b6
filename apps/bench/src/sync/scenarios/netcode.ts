import { defineGame } from '@batonkit/core';
import { measure, measureByTurns } from '../cpu.ts';
import { Room, TICK_MS } from '../room.ts';
import { arena } from '../workloads/entities.ts';
import { PLAIN, PRECISION_TABLE } from '../workloads/workload.ts';

/** Bytes a second to and from a client, over a minute in which a ticking game changes nothing. */
export async function idle(): Promise<{ down: number; up: number }> {
  const room = await new Room(defineGame({ setup: () => arena.setup(1), tick() {} })).join(2);
  room.advance(60);
  const { peer } = room.members[1];
  const { bytesReceived, bytesSent } = peer;
  room.advance(1800);
  room.close();
  return { down: (peer.bytesReceived - bytesReceived) / 60, up: (peer.bytesSent - bytesSent) / 60 };
}

/** What a rollback of `arena` costs, beside running as many ticks forward. */
export interface Rollback {
  ticks: number;
  rollbackMicros: number;
  /** The game's tick function alone. */
  stepsMicros: number;
  /** A host's whole ticks, with encoding. */
  hostMicros: number;
}

/** Each frame makes a predicting client copy the host's state and run ahead again, when it is next read. */
export async function rollback(): Promise<Rollback> {
  let steps = 0;
  const game = defineGame({
    predict: true,
    setup: () => arena.setup(1),
    tick(state, { tick }) {
      steps++;
      arena.step(state, tick, PLAIN, 1);
    },
    sync: { precision: PRECISION_TABLE },
  });
  // A round trip that puts the client eight ticks ahead of its newest frame.
  const room = await new Room(game, { latencyMs: 4 * TICK_MS }).join(2);
  const { runtime } = room.members[1];
  room.advance(300);
  let rollbacks = 0;
  let replayed = 0;
  const read = (): void => {
    const before = steps;
    runtime.getState();
    replayed += steps - before;
    rollbacks++;
  };
  const state = arena.setup(1);
  let tick = 0;
  const step = (): void => {
    for (let i = 0; i < 8; i++) arena.step(state, tick++, PLAIN, 1);
  };
  const [back, host, alone] = measureByTurns(
    15,
    () => measure(() => room.advance(1), read, 30),
    () =>
      measure(
        () => room.advanceHost(),
        () => room.advanceClients(),
        20,
      ),
    () => measure(step, () => {}, 20),
  );
  room.close();
  const ticks = replayed / rollbacks;
  return {
    ticks,
    rollbackMicros: back.clientMicros,
    stepsMicros: (alone.hostMicros / 8) * ticks,
    hostMicros: host.hostMicros * ticks,
  };
}
