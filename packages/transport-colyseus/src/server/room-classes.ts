import { BatonRoom } from './baton-room.ts';
import { createRoomContext, type RoomClassOptions, type RoomContext } from './options.ts';

let defaultContext: RoomContext | undefined;

/**
 * Passes messages between the peers of a room, one of whom hosts the match. Register it with
 * `server.define('baton', RelayRoom).filterBy(['code'])`. A subclass may add either form of `onAuth` and message
 * types of its own; where it overrides another method, it must call `super`.
 */
export class RelayRoom extends BatonRoom {
  constructor() {
    defaultContext ??= createRoomContext({});
    super(defaultContext);
  }
}

/**
 * A room class to register and subclass as `RelayRoom` is, with admission rules of its own. Given a `game`, each of its
 * rooms hosts the match itself, and no player does. Throws `invalid-config`.
 */
export function createRoomClass(options: RoomClassOptions): typeof RelayRoom {
  const context = createRoomContext(options);
  return class extends BatonRoom {
    constructor() {
      super(context);
    }
  };
}
