import { defineGame, type GameDefinition } from '@batonkit/core';
import { Room } from '../room.ts';
import { PLAIN, PRECISION, PRECISION_TABLE, type Workload } from '../workloads/workload.ts';
import { assertSame, type Contender, type Variant } from './contender.ts';

/** Half a step, and a little for floating point. */
const TOLERANCE: number = PRECISION * 0.500001;

/** A workload as a game that starts when its second player has joined. */
export function gameOf<State>(workload: Workload<State>, { scale, exact }: Variant): GameDefinition<State> {
  let tick = 0;
  return defineGame({
    minPlayers: 2,
    setup: () => workload.setup(scale),
    tick: (state) => workload.step(state, tick++, PLAIN, scale),
    sync: { precision: exact ? undefined : PRECISION_TABLE, tracked: workload.tracked },
  });
}

/** What a third player receives on joining a game that has no state: the handshakes and the roster. */
export async function emptyJoinBytes(): Promise<number> {
  const room = await new Room(defineGame({ setup: () => null, tick() {} })).join(3);
  room.close();
  return room.members[2].peer.bytesReceived;
}

/** A match that a player leaves. Deleting a key makes a hash table of an object, which slows code that has met one. */
export async function playWithDepartures(): Promise<void> {
  const game = defineGame({
    setup: () => ({ players: {} as Record<string, { x: number }> }),
    onPlayerJoin(state, id) {
      state.players[id] = { x: 0 };
    },
    onPlayerLeave(state, id) {
      delete state.players[id];
    },
    tick() {},
  });
  const room = await new Room(game).join(4);
  void room.members[1].runtime.leave();
  room.advance(60);
  room.close();
}

/** Two whole GameRuntimes. Bytes are all that the host gives its transport: framing, heartbeats and checksums. */
export const baton: Contender = async (workload, variant) => {
  let paused = false;
  const step: Workload['step'] = (...args) => paused || workload.step(...args);
  const room = await new Room(gameOf({ ...workload, step }, variant)).join(2);
  const [host, client] = room.members;
  return {
    host() {
      const before = host.peer.bytesSent;
      room.advanceHost();
      return host.peer.bytesSent - before;
    },
    client: () => room.advanceClients(),
    async snapshotBytes() {
      paused = true;
      await room.join(1);
      return room.members[2].peer.bytesReceived - (await emptyJoinBytes());
    },
    verify: () => assertSame(client.runtime.getState(), host.runtime.getState(), variant.exact ? 0 : TOLERANCE),
    close: () => room.close(),
  };
};
