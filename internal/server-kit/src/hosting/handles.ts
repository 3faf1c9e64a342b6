import { type ActionResult, BatonError, type Player, type PlayerId } from '@batonkit/core';
import { cloneValue, DEFAULT_LIMITS, decodeValue, encodeValue, toBatonError } from '@batonkit/core/internal';
import { parseRoomId, parseRoomSettings } from '../lobby/settings.ts';
import type { RoomSettings } from '../lobby/types.ts';
import type { ServerLogger } from '../logger.ts';
import type { Opening } from './opening.ts';

/** Server code's hold on one room. It may be kept: if the match has gone to the store, using it opens the match again. */
export interface RoomHandle {
  readonly roomId: string;
  /** A copy of the whole state, secrets included. While the match is not running here, it is as last seen. */
  getState(): unknown;
  /** Every seat, likewise. */
  getPlayers(): readonly Player[];
  /** Runs an action as the player `'server'`, which passes `hostOnly` and `ownerOnly`. Never rejects. */
  submitAction(name: string, input?: unknown): Promise<ActionResult>;
  /** Removes a player, who may not come back. */
  kick(playerId: PlayerId, reason?: string): void;
  /** Ends the match, as `context.end` does. Throws `invalid-value` for an outcome that is not plain data. */
  end(outcome?: unknown): void;
}

/** A new room's parameters, and how it appears in the lobby. */
export interface NewRoomOptions extends RoomSettings {
  /** For the game's `setup`, through its `params` schema. */
  params?: unknown;
}

/** A dedicated server's rooms, for its own code. On a relay each method rejects with `not-host`. */
export interface ServerRooms {
  /** Starts a match that waits for its players. Rejects with `room-exists`, or `invalid-input` for bad `params`. */
  create(roomId: string, options?: NewRoomOptions): Promise<RoomHandle>;
  /** Opens a stored match too. Rejects with `room-elsewhere` while another ws process has the room. */
  get(roomId: string): Promise<RoomHandle | undefined>;
  /** Like `get`, and lets players back into a room that was set aside. */
  reinstate(roomId: string): Promise<RoomHandle | undefined>;
}

/** An open room, as a handle uses it. A HostedRoom fits. */
export interface HandledRoom {
  getState(): unknown;
  getPlayers(): readonly Player[];
  act(name: string, input: unknown): Promise<ActionResult>;
  kick(playerId: PlayerId, reason?: string): unknown;
  end(outcome: unknown): unknown;
}

/** How handles reach a server's rooms. */
export interface RoomSource {
  /** The room, if it is open in this process. */
  find(roomId: string): HandledRoom | undefined;
  /** Opens the room if it is not. Rejects with `room-exists` or `room-not-found`, as `opening` asks. */
  open(roomId: string, opening: Opening, settings: RoomSettings): Promise<HandledRoom>;
}

/** The bounds of the match itself apply later. These only stop a cycle. */
const COPY_LIMITS = { maxBytes: Infinity, maxDepth: DEFAULT_LIMITS.maxDepth * 8 };

/** A server's `rooms`. A relay has no `source`. */
export function createRoomHandles(source: RoomSource | undefined, logger: ServerLogger): ServerRooms {
  async function open(roomId: string, opening: Opening, settings?: RoomSettings): Promise<RoomHandle> {
    if (!source) throw new BatonError('not-host', 'A relay holds no match. Give the server a "game" to use "rooms".');
    const room = await source.open(checkRoomId(roomId), opening, settings ? checkSettings(settings) : {});
    return createHandle(roomId, room, source, logger);
  }
  const get = (roomId: string, reinstates: boolean): Promise<RoomHandle | undefined> =>
    open(roomId, { must: 'exist', reinstates }).catch((error) => {
      if (error.code === 'room-not-found') return undefined;
      throw error;
    });
  return {
    create: (roomId, { params, ...settings } = {}) => open(roomId, { must: 'be-new', params }, settings),
    get: (roomId) => get(roomId, false),
    reinstate: (roomId) => get(roomId, true),
  };
}

function createHandle(roomId: string, opened: HandledRoom, source: RoomSource, logger: ServerLogger): RoomHandle {
  let room = opened;
  /** The calls that wait for the room to open, so that later ones keep their order. */
  let queue: Promise<unknown> | undefined;

  function latest(): HandledRoom {
    room = source.find(roomId) ?? room;
    return room;
  }

  async function use<T>(call: (room: HandledRoom) => T): Promise<Awaited<T>> {
    if (!queue && source.find(roomId)) return await call(latest());
    const turn = Promise.resolve(queue).then(async () => {
      room = await source.open(roomId, { must: 'exist' }, {});
      return call(room);
    });
    const settled: Promise<unknown> = Promise.allSettled([turn]).then(() => {
      if (queue === settled) queue = undefined;
    });
    queue = settled;
    return await turn;
  }

  const report = (method: string) => (error: unknown) => logger.error({ err: error, roomId }, `could not ${method}`);
  return {
    roomId,
    getState: () => cloneValue(latest().getState()),
    getPlayers: () => latest().getPlayers(),
    async submitAction(name, input) {
      try {
        const checked = copy(input, 'input');
        return await use((open) => open.act(String(name), checked));
      } catch (cause) {
        return failedAction(cause);
      }
    },
    kick: (playerId, reason) => void use((open) => open.kick(playerId, reason)).catch(report('kick')),
    end(outcome) {
      const checked = copy(outcome, 'outcome');
      use((open) => open.end(checked)).catch(report('end the match'));
    },
  };
}

/** Checks a room id that server code gave. Throws `invalid-argument` or `too-large`. */
export function checkRoomId(roomId: unknown): string {
  if (typeof roomId === 'string' && roomId) return parseRoomId(roomId);
  throw new BatonError('invalid-argument', 'A room id is text, and not empty.');
}

/** The answer to a handle's action that did not reach its match. */
export function failedAction(cause: unknown): ActionResult {
  const { code, message } = toBatonError(cause, 'room-failed');
  return { ok: false, code: code === 'invalid-value' ? 'invalid-input' : code, reason: message };
}

/** So that the match shares nothing with the caller. Throws for what is not plain data. */
function copy(value: unknown, name: string): unknown {
  return decodeValue(encodeValue(value, COPY_LIMITS, name), COPY_LIMITS);
}

function checkSettings(settings: RoomSettings): RoomSettings {
  try {
    return parseRoomSettings(settings);
  } catch (error) {
    if (Object(error).code === 'too-large') throw error;
    throw new BatonError('invalid-argument', '"public" is a boolean, "metadata" an object, and "maxPlayers" a count.');
  }
}
