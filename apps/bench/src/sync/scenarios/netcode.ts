import { defineGame } from '@batonkit/core';
import { gameOf, TOLERANCE } from '../contenders/baton.ts';
import { assertSame } from '../contenders/contender.ts';
import { measure, measureByTurns } from '../cpu.ts';
import { Room, TICK_MS } from '../room.ts';
import { arena, type Entity, swarm, type World } from '../workloads/entities.ts';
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

/** A player's bytes a tick with and without a view, and what the views cost the host. */
export interface ViewBytes {
  players: number;
  entities: number;
  /** The mean share of the entities that a player sees. */
  seen: number;
  viewBytes: number;
  wholeBytes: number;
  hostMicros: number;
}

/** 32 players who each see a square that holds 5% of 2,000 moving entities. */
export async function views(): Promise<ViewBytes> {
  const players = 32;
  const entities = 2000;
  const side = 650 * Math.sqrt(0.05);
  const corners = new Map<string | null, number[]>();
  const view = (state: World, playerId: string | null): World => {
    // Spread evenly over the world by two irrational strides.
    if (!corners.has(playerId))
      corners.set(
        playerId,
        [0.755, 0.57].map((stride) => ((corners.size * stride) % 1) * (650 - side)),
      );
    const [left, top] = corners.get(playerId) as number[];
    const near: Record<string, Entity> = {};
    for (const id in state.entities) {
      const entity = state.entities[id];
      if (entity.x >= left && entity.x < left + side && entity.y >= top && entity.y < top + side) near[id] = entity;
    }
    return { tick: state.tick, entities: near };
  };

  const variant = { scale: entities / 1000, exact: false };
  const whole = await new Room(gameOf(swarm, variant)).join(2);
  const filtered = await new Room({ ...gameOf(swarm, variant), minPlayers: players + 1, view }).join(players + 1);
  const [wholeBytes, viewBytes] = [whole, filtered].map((room) => {
    room.advance(10);
    const before = room.host.peer.bytesSent;
    room.advance(100);
    return (room.host.peer.bytesSent - before) / 100 / (room.members.length - 1);
  });
  const { hostMicros } = measure(
    () => filtered.advanceHost(),
    () => filtered.advanceClients(),
    500,
  );
  const seen = filtered.members.slice(1).map(({ runtime }) => Object.keys(runtime.getState().entities).length);
  assertSame(whole.members[1].runtime.getState(), whole.host.runtime.getState(), TOLERANCE);
  whole.close();
  filtered.close();
  return {
    players,
    entities,
    seen: seen.reduce((a, b) => a + b) / players / entities,
    viewBytes,
    wholeBytes,
    hostMicros,
  };
}
