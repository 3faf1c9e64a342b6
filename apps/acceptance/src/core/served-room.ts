import { DedicatedHost } from '@batonkit/core/internal';
import { onTestFinished } from 'vitest';
import { createRoom } from './room.ts';

/** A room whose host is a server. `serve` starts one, or its successor. */
export function createServedRoom(game) {
  const room = createRoom(game, { unreliable: false });
  const createTransport = room.net.createTransport.bind(room.net);
  // A server that restarts has a new peer id.
  let serverId: string | undefined;
  room.net.createTransport = (more) => Object.assign(createTransport(more), { getServerId: () => serverId });
  function serve(options = {}, served = game) {
    const transport = room.net.createTransport({ isServer: true });
    serverId = transport.name;
    const server = new DedicatedHost(served, transport, { clock: transport.clock, ...options });
    onTestFinished(() => server.destroy());
    return Object.assign(server, { transport });
  }
  return { ...room, serve };
}
