import { BatonRoom } from './baton-room.ts';
import { configure, contextOf } from './context.ts';
import { startWaking } from './operations.ts';
import type { RoomClassOptions } from './options.ts';

/**
 * Passes messages between the peers of a room, one of whom hosts the match. Register it with
 * `server.define('baton', RelayRoom).filterBy(['code'])`. A subclass may add either form of `onAuth` and message
 * types of its own; where it overrides another method, it must call `super`.
 */
export class RelayRoom extends BatonRoom {}

/**
 * A room class to register and subclass as `RelayRoom` is, with admission rules of its own. Given a `game`, each of its
 * rooms hosts the match itself, and no player does. Throws `invalid-config`.
 */
export function createRoomClass(options: RoomClassOptions): typeof RelayRoom {
  class ConfiguredRoom extends BatonRoom {}
  configure(ConfiguredRoom, options);
  startWaking(contextOf(ConfiguredRoom));
  return ConfiguredRoom;
}
