import type { Admission, HostingOptions } from '@baton-internal/server-kit';
import type { ConnectionContext } from './connection.ts';
import { DedicatedRoom } from './dedicated-room.ts';
import { RelayRoom } from './relay-room.ts';
import type { RoomFactory } from './room.ts';
import { Rooms } from './rooms.ts';
import type { Framing } from './socket.ts';

/** A ws server without its sockets. A Node process has one, and so has each Durable Object. */
export interface Service {
  readonly admission: Admission;
  readonly context: ConnectionContext;
  readonly rooms: Rooms;
}

/** With `hosting`, its rooms are dedicated. Without, they are relays. */
export function createService(admission: Admission, hosting: HostingOptions | undefined, framing: Framing): Service {
  const totals = {
    messagesReceived: 0,
    bytesReceived: 0,
    messagesSent: 0,
    bytesSent: 0,
    refusals: Object.create(null),
  };
  const context = { limits: admission.limits, logger: admission.logger, totals, framing };
  const openRoom: RoomFactory = (roomId, settings, onClosed) =>
    hosting
      ? new DedicatedRoom(roomId, settings, hosting, context, onClosed)
      : new RelayRoom(settings, context, onClosed);
  return { admission, context, rooms: new Rooms(admission, openRoom) };
}
