import { GameRuntime, type Transport } from '@batonkit/core';
import { ColyseusTransport } from '@batonkit/transport-colyseus';
import { WebSocketTransport } from '@batonkit/transport-ws';
import { Client } from '@colyseus/sdk';
import { nativeX25519 } from '../../../../internal/server-kit/src/node/native-x25519.ts';
import { arenaGame, PATIENCE, type Steering } from './arena-game.ts';
import { openBareRoom } from './bare-forwarder.ts';
import type { ServerName } from './servers.ts';

/** One real client, with a socket of its own. */
export interface Player {
  /** Rises by one with each tick that reaches it. */
  getTick(): number;
  steer(input: Steering): void;
  leave(): Promise<unknown>;
}

type Join = (url: string, roomId: string, count: number) => Promise<Player[]>;

const game = arenaGame();
/** Core's own key agreement would take most of the churn's time, and the clients are not what is measured. */
const options = { ...PATIENCE, agree: nativeX25519 };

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
  'native Colyseus room': (url, roomId, count) =>
    Promise.all(times(count, (index) => joinNative(url, roomId, index === 0))),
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

/** Only a room's first player decodes its patches. The server cannot tell, and one thread could not decode them all. */
async function joinNative(url: string, code: string, isFirst: boolean): Promise<Player> {
  const room = await new Client(url).joinOrCreate('baton', { code });
  await new Promise((resolve) => room.onStateChange.once(resolve));
  if (!isFirst) room.serializer.patch = () => [];
  let patches = 0;
  room.onStateChange(() => patches++);
  return { getTick: () => patches, steer: (input) => room.send('steer', input), leave: () => room.leave() };
}

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
