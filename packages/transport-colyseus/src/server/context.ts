import { Admission, checkServerOptions, type HostedRoom, Hosting, nodePlatform } from '@baton-internal/server-kit';
import { DEFAULT_PAYLOAD_BYTES, OVERHEAD_BYTES } from '../protocol.ts';
import type { RoomClassOptions } from './options.ts';

/** An open room, as a drain sees it. */
export interface DrainedRoom {
  /** Whether it has a match under way, or effects to run. */
  readonly isBusy: boolean;
  /** Closes it, so that its clients find it again elsewhere. Resolves with false if its match could not be stored. */
  evict(): Promise<boolean>;
}

/** What the rooms of one class share in one process. */
export interface RoomContext {
  readonly admission: Admission;
  readonly hosting: Hosting | undefined;
  readonly maxMessageBytes: number;
  /** Rooms that have admitted someone, the lobby aside. */
  openRooms: number;
  connections: number;
  readonly refusals: Record<string, number>;
  readonly roomName: string | undefined;
  /** The names that rooms of the class have been created under. */
  readonly seenNames: Set<string>;
  readonly activeRooms: Set<DrainedRoom>;
  /** By store id: gives the match if it is ready, and not closing. */
  readonly hosted: Map<string, () => HostedRoom | undefined>;
  isDraining: boolean;
  /** Set while a drain sends new rooms to other processes. */
  stopDiverting?: () => void;
}

/** Kept beside the classes and not on them, so that subclasses inherit a context and the public types show none. */
const contexts = new WeakMap<object, RoomContext>();

/** Gives a room class, and its subclasses, these options. Throws `invalid-config`. */
export function configure(roomClass: object, options: RoomClassOptions): void {
  contexts.set(roomClass, createRoomContext(options));
}

/** The context of a room class or its nearest configured ancestor. */
export function findContext(roomClass: object | undefined): RoomContext | undefined {
  return roomClass ? (contexts.get(roomClass) ?? findContext(Object.getPrototypeOf(roomClass))) : undefined;
}

/** Like `findContext`, but a class with no context is given the default options. */
export function contextOf(roomClass: object): RoomContext {
  if (!findContext(roomClass)) configure(roomClass, {});
  return findContext(roomClass) as RoomContext;
}

/** Checks a class's options, and makes what its rooms share. Throws `invalid-config`. */
export function createRoomContext(options: RoomClassOptions): RoomContext {
  const { limits, roomName } = options;
  const hosting = checkServerOptions(options, ['roomName']);
  const maxPayloadBytes = limits?.maxPayloadBytes ?? DEFAULT_PAYLOAD_BYTES;
  const admission = new Admission({ ...options, limits: { ...limits, maxPayloadBytes } });
  return {
    admission,
    hosting: hosting && new Hosting(hosting, nodePlatform),
    maxMessageBytes: admission.limits.maxPayloadBytes - OVERHEAD_BYTES,
    openRooms: 0,
    connections: 0,
    refusals: Object.create(null),
    roomName,
    seenNames: new Set(),
    activeRooms: new Set(),
    hosted: new Map(),
    isDraining: false,
  };
}

/** Counts and logs a refusal. */
export function noteRefusal({ refusals, admission }: RoomContext, code: string, fields: object): void {
  refusals[code] = (refusals[code] ?? 0) + 1;
  admission.logger.warn({ code, ...fields }, 'refused');
}
