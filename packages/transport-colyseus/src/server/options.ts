import { Admission, type AdmissionOptions, type HostingOptions, parseHostingOptions } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { DEFAULT_PAYLOAD_BYTES, OVERHEAD_BYTES } from '../protocol.ts';

/**
 * With a `game`, each room hosts its match. Without one it is a relay, and a player hosts. `limits.maxPayloadBytes`
 * defaults to Colyseus's 4,096 here, and must not be over the `maxPayload` of the server's transport.
 */
export interface RoomClassOptions extends AdmissionOptions, Partial<HostingOptions> {}

/** What the rooms of one class share in one process. */
export interface RoomContext {
  readonly admission: Admission;
  readonly hosting: HostingOptions | undefined;
  readonly maxMessageBytes: number;
  /** Rooms that have admitted someone, the lobby aside. */
  openRooms: number;
}

/** Kept beside the classes and not on them, so that subclasses inherit a context and the public types show none. */
const contexts = new WeakMap<object, RoomContext>();

/** Gives a room class, and its subclasses, these options. Throws `invalid-config`. */
export function configure(roomClass: object, options: RoomClassOptions): void {
  contexts.set(roomClass, createRoomContext(options));
}

/** The context of a room class or its nearest configured ancestor. A class with none gets the default options. */
export function contextOf(roomClass: object): RoomContext {
  for (let ancestor = roomClass; ancestor; ancestor = Object.getPrototypeOf(ancestor)) {
    const context = contexts.get(ancestor);
    if (context) return context;
  }
  configure(roomClass, {});
  return contextOf(roomClass);
}

/** Throws `invalid-config`. */
export function createRoomContext(options: RoomClassOptions): RoomContext {
  const { game, limits } = options;
  const maxPayloadBytes = limits?.maxPayloadBytes ?? DEFAULT_PAYLOAD_BYTES;
  const admission = new Admission({ ...options, limits: { ...limits, maxPayloadBytes } });
  const stray = (['store', 'checkpointMs', 'confirmWhenStored', 'runtime'] as const).find((name) => options[name]);
  if (!game && stray) throw new BatonError('invalid-config', `Invalid room config: "${stray}" needs a "game".`);
  return {
    admission,
    hosting: game === undefined ? undefined : parseHostingOptions({ ...options, game }),
    maxMessageBytes: admission.limits.maxPayloadBytes - OVERHEAD_BYTES,
    openRooms: 0,
  };
}
