import type { AddressInfo } from 'node:net';
import type { Room } from '@colyseus/core';
import { arenaGame, PATIENCE, TICK_RATE } from './arena-game.ts';

/** Called on each tick of each room. */
type OnTick = (room: object) => void;

/** Starts each server under test, and gives its URL. Imports are late, so that a process holds only its own. */
export const SERVERS = {
  async 'ws dedicated'(onTick: OnTick): Promise<string> {
    const { createServer } = await import('@batonkit/transport-ws/server');
    return (await createServer({ game: arenaGame(onTick), runtime: PATIENCE })).url;
  },
  async 'Colyseus game room'(onTick: OnTick): Promise<string> {
    const { createRoomClass } = await import('@batonkit/transport-colyseus/server');
    return startColyseus(createRoomClass({ game: arenaGame(onTick), runtime: PATIENCE }));
  },
  async 'native Colyseus room'(onTick: OnTick): Promise<string> {
    return startColyseus((await import('./native-room.ts')).nativeRoom(onTick));
  },
  async 'ws relay'(onTick: OnTick): Promise<string> {
    tickInPlaceOfGame(onTick);
    return (await (await import('@batonkit/transport-ws/server')).createServer()).url;
  },
  async 'bare ws forwarder'(onTick: OnTick): Promise<string> {
    tickInPlaceOfGame(onTick);
    return (await import('./bare-forwarder.ts')).startBareForwarder();
  },
};

/** A server under test. */
export type ServerName = keyof typeof SERVERS;

async function startColyseus(room: new () => Room): Promise<string> {
  const [{ Server }, { WebSocketTransport }] = await Promise.all([
    import('@colyseus/core'),
    import('@colyseus/ws-transport'),
  ]);
  // The players share one thread, which on a busy machine can be late with its pongs.
  const transport = new WebSocketTransport({ pingMaxRetries: 20 });
  const server = new Server({ transport, greet: false });
  server.define('baton', room).filterBy(['code']);
  await server.listen(0, '127.0.0.1');
  return `ws://127.0.0.1:${((transport.server as import('node:http').Server).address() as AddressInfo).port}`;
}

/** A relay runs no game, so one timer at the game's rate shows how long a message can wait for the process. */
function tickInPlaceOfGame(onTick: OnTick): void {
  const timer = setInterval(() => onTick(timer), 1000 / TICK_RATE);
}
