import { GameRuntime, type Transport } from '@batonkit/core';
import { ColyseusTransport } from '@batonkit/transport-colyseus';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { Client } from '@colyseus/sdk';
import { arenaGame, type Steering } from './arena-game.ts';
import { openBareRoom } from './bare-forwarder.ts';
import type { ServerName } from './servers.ts';

/** One real client, with its own socket and its own copy of the state. */
export interface Player {
  /** The `tick` in its copy. */
  getTick(): number;
  steer(input: Steering): void;
  leave(): Promise<unknown>;
}

type Join = (url: string, roomId: string, count: number) => Promise<Player[]>;

const game = arenaGame();
/** Hundreds of players share one thread, so they need patience with a stall. */
const options = { hostTimeoutMs: 10_000, joinTimeoutMs: 60_000 };

/** How players get into a room of each server. */
export const JOIN: Record<ServerName, Join> = {
  'ws dedicated': (url, roomId, count) =>
    play(
      times(count, () => new WebSocketTransport({ url, roomId })),
      false,
    ),
  'Colyseus game room': (url, roomId, count) =>
    play(
      times(count, () => new ColyseusTransport({ url, roomId })),
      false,
    ),
  'native Colyseus room': (url, roomId, count) => Promise.all(times(count, () => joinNative(url, roomId))),
  'ws relay': (url, roomId, count) =>
    play(
      times(count, () => new WebSocketTransport({ url, roomId })),
      true,
    ),
  'bare ws forwarder': async (url, roomId) => play(await openBareRoom(url, roomId), true),
};

function play(transports: Transport[], firstHosts: boolean): Promise<Player[]> {
  return Promise.all(
    transports.map(async (transport, index) => {
      const isHost = firstHosts ? index === 0 : undefined;
      const runtime = new GameRuntime(game, transport, { ...options, isHost: isHost || undefined, canHost: isHost });
      await runtime.ready;
      return {
        getTick: () => runtime.getState().tick,
        steer: (input) => runtime.setInput(input),
        leave: () => runtime.leave(),
      };
    }),
  );
}

async function joinNative(url: string, code: string): Promise<Player> {
  const room = await new Client(url).joinOrCreate<{ tick: number }>('baton', { code });
  await new Promise((resolve) => room.onStateChange.once(resolve));
  return { getTick: () => room.state.tick, steer: (input) => room.send('steer', input), leave: () => room.leave() };
}

function times<Item>(count: number, make: () => Item): Item[] {
  return Array.from({ length: count }, make);
}
