import { type Admission, Hosting, type HostingOptions, type Platform } from '@baton-internal/server-kit';
import type { ConnectionContext } from './connection.ts';
import { DedicatedRoom } from './dedicated-room.ts';
import { RelayRoom } from './relay-room.ts';
import type { RoomFactory } from './room.ts';
import { Rooms } from './rooms.ts';
import type { Framing } from './socket.ts';

/** A ws server without its sockets. A Node process has one, and so has each Durable Object. */
export interface Service {
  readonly admission: Admission;
  /** Undefined on a relay. */
  readonly hosting: Hosting | undefined;
  readonly context: ConnectionContext;
  readonly rooms: Rooms;
}

/** With `options`, its rooms are dedicated. Without, they are relays. */
export function createService(
  admission: Admission,
  options: HostingOptions | undefined,
  framing: Framing,
  platform?: Platform,
): Service {
  const hosting = options && new Hosting(options, platform);
  const totals = {
    messagesReceived: 0,
    bytesReceived: 0,
    messagesSent: 0,
    bytesSent: 0,
    refusals: Object.create(null),
  };
  const context: ConnectionContext = { limits: admission.limits, logger: admission.logger, totals, framing };
  const openRoom: RoomFactory = (roomId, settings, onClosed, opening) =>
    hosting
      ? new DedicatedRoom(roomId, settings, hosting, context, onClosed, opening)
      : new RelayRoom(settings, context, onClosed);
  return { admission, hosting, context, rooms: new Rooms(admission, openRoom, context, !!hosting) };
}
