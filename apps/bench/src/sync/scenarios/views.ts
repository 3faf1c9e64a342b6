import { nearby } from '@batonkit/core';
import { gameOf } from '../contenders/baton.ts';
import { colyseusViews } from '../contenders/colyseus.ts';
import { assertSame } from '../contenders/contender.ts';
import { type Cost, cpuMicros, measure, measureByTurns } from '../cpu.ts';
import { Room } from '../room.ts';
import { type Entity, swarm, WORLD, type World } from '../workloads/entities.ts';

/** The clients share the host's process, and push its data out of the processor's caches, so they run only now and then. */
const TICKS_PER_TURN = 6;

/** A host's cost of one tick. */
export interface ViewCost {
  /** Without the game's own choosing of what each player sees. */
  libraryMicros: number;
  totalMicros: number;
  bytesEach: number;
}

/** Players who each see a square of a `swarm`. */
export interface ViewFigures {
  players: number;
  entities: number;
  share: number;
  noView: ViewCost;
  /** The view goes through all the entities. */
  scanning: ViewCost;
  /** The view calls `nearby`. */
  indexed: ViewCost;
  colyseusNoView: ViewCost;
  colyseus: ViewCost;
}

interface Subject {
  /** Runs a tick, and gives the bytes sent to each player. */
  host(): number;
  clients(): void;
}

/** Measures rooms with and without views, by turns, beside Colyseus's StateView. */
export async function views(players: number, entities: number, share: number): Promise<ViewFigures> {
  const variant = { scale: entities / 1000, exact: false };
  const reach = (WORLD * Math.sqrt(share)) / 2;
  // Spread evenly over the world by two irrational strides.
  const centreOf = (seat: number): { x: number; y: number } => {
    const [x, y] = [0.755, 0.57].map((stride) => reach + ((seat * stride) % 1) * (WORLD - 2 * reach));
    return { x, y };
  };
  const sees = (centre: { x: number; y: number }, { x, y }: Entity): boolean =>
    Math.abs(x - centre.x) <= reach && Math.abs(y - centre.y) <= reach;
  let gameMicros = 0;
  const timed = <T>(choose: () => T): T => {
    const start = cpuMicros();
    const chosen = choose();
    gameMicros += cpuMicros() - start;
    return chosen;
  };

  const rooms: Room<World, unknown, World>[] = [];
  async function open(pick?: (all: World['entities'], seat: number) => World['entities']): Promise<Subject> {
    const seats = new Map<string | null, number>();
    const view = (state: World, playerId: string | null): World => {
      if (!seats.has(playerId)) seats.set(playerId, seats.size);
      return { tick: state.tick, entities: timed(() => pick?.(state.entities, seats.get(playerId) ?? 0) ?? {}) };
    };
    const game = { ...gameOf(swarm, variant), minPlayers: players + 1, ...(pick && { view }) };
    const room = await new Room<World, unknown, World>(game as never).join(players + 1);
    rooms.push(room);
    return {
      host() {
        const before = room.host.peer.bytesSent;
        room.advanceHost();
        return (room.host.peer.bytesSent - before) / players;
      },
      clients: () => room.advanceClients(),
    };
  }
  const choose = (all: Iterable<Entity>, seat: number): Set<Entity> =>
    timed(() => {
      const centre = centreOf(seat);
      const chosen = new Set<Entity>();
      for (const entity of all) if (sees(centre, entity)) chosen.add(entity);
      return chosen;
    });
  const subjects = [
    await open(),
    await open((all, seat) => {
      const centre = centreOf(seat);
      const near: World['entities'] = {};
      for (const id in all) if (sees(centre, all[id])) near[id] = all[id];
      return near;
    }),
    await open((all, seat) => nearby(all, centreOf(seat), { x: reach, y: reach })),
    { host: colyseusViews(variant.scale, 0, choose), clients() {} },
    { host: colyseusViews(variant.scale, players, choose), clients() {} },
  ];

  const bytes = subjects.map(({ host, clients }) => {
    const sizes = Array.from({ length: 60 }, () => [host(), clients()][0] as number);
    return sizes.slice(10).reduce((sum, size) => sum + size) / 50;
  });
  const [, scanned, indexed] = rooms.map((room) => room.members[1].runtime.getState());
  assertSame(indexed, scanned, 0);
  // A Cost's second figure here is the host's time less the game's.
  const once = ({ host, clients }: Subject): Cost => {
    let ticks = 0;
    gameMicros = 0;
    const repeat = (step: () => unknown) => (): void => {
      for (let i = 0; i < TICKS_PER_TURN; i++) step();
    };
    const hostMicros =
      measure(
        repeat(() => [host(), ticks++]),
        repeat(clients),
        80,
      ).hostMicros / TICKS_PER_TURN;
    return { hostMicros, clientMicros: hostMicros - gameMicros / ticks };
  };
  const costs = measureByTurns(7, ...subjects.map((subject) => () => once(subject)));
  for (const room of rooms) room.close();
  const [noView, scanning, withIndex, colyseusNoView, colyseus] = costs.map((cost, i) => ({
    totalMicros: cost.hostMicros,
    libraryMicros: cost.clientMicros,
    bytesEach: bytes[i],
  }));
  return { players, entities, share, noView, scanning, indexed: withIndex, colyseusNoView, colyseus };
}
