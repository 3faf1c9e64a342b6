import { resolveToken } from '@baton-internal/client-kit';
import type { JoinRequest } from '../protocol.ts';
import type { ColyseusConfig } from './config.ts';
import { connectionFailed } from './failure.ts';
import { joinByCode } from './matchmaking.ts';
import { type ColyseusClient, type ColyseusRoom, createClient, createClientFor } from './sdk.ts';

/** What a transport can be given that a JSON config cannot hold. */
export interface ColyseusOptions<Room extends ColyseusRoom = ColyseusRoom> {
  /** The app's own client, with its headers and sign-in, to join and reconnect through. Default: a new one. */
  client?: ColyseusClient;
  /**
   * With a room that the app joined: runs the app's matchmaking again, once the place in that room is lost for good,
   * as after a server restart. Without it, the transport then closes.
   */
  rejoin?(): Promise<Room>;
}

/** Joins one room, for the first time or again. */
export interface Joiner {
  /** Takes a new place. */
  join(request: JoinRequest): Promise<ColyseusRoom>;
  /** Takes back the place that was held over a room's broken socket. */
  resume(room: ColyseusRoom): Promise<ColyseusRoom>;
}

/** Enters by the room's code. The SDK is loaded on first use. */
export function joinerByCode(config: ColyseusConfig, { client }: ColyseusOptions): Joiner {
  let through: ColyseusClient;
  return {
    async join(request) {
      const token = await resolveToken(config.token);
      through = client ?? (await createClient(config.url, token));
      return joinByCode(through, config, config.roomId, { ...request, token });
    },
    resume: (room) => through.reconnect(room.reconnectionToken),
  };
}

/** Starts from a room that the app has joined. */
export function joinerByRoom(joined: ColyseusRoom, { client, rejoin }: ColyseusOptions): Joiner {
  const unused = [joined];
  return {
    async join() {
      const room = unused.pop() ?? rejoin?.();
      if (!room) throw connectionFailed('the place in the room is lost, and there is no "rejoin" option', 'stop');
      return room;
    },
    async resume(room) {
      const through = client ?? (await createClientFor(room));
      if (!through) throw connectionFailed('there is no "client" option to reconnect through', 'retry');
      return through.reconnect(room.reconnectionToken);
    },
  };
}
