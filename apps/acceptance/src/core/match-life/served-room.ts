import { DedicatedHost } from '@batonkit/core/internal';
import { onTestFinished } from 'vitest';
import { createRoom } from '../room.ts';

/** A room whose host is a server. `serve` starts one, or its successor. */
export function createServedRoom(game) {
  const room = createRoom(game, { unreliable: false });
  const createTransport = room.net.createTransport.bind(room.net);
  let serverId = '';
  room.net.createTransport = (more) => Object.assign(createTransport(more), { getServerId: () => serverId });
  function serve(options = {}, served = game) {
    const transport = room.net.createTransport({ isServer: true });
    serverId = transport.name;
    const server = new DedicatedHost(served, transport, { clock: transport.clock, ...options });
    onTestFinished(() => server.destroy());
    return server;
  }
  return { ...room, serve };
}

/** Everything that crosses the network from now on, as text. */
export function listen(net) {
  const heard = { text: '' };
  net.tap((data) => {
    heard.text += Buffer.from(data).toString('latin1');
  });
  return heard;
}
