import {
  checkRoomId,
  failedAction,
  type NewRoomOptions,
  type RoomHandle,
  type ServerRooms,
} from '@baton-internal/server-kit';
import { type ActionResult, BatonError, type Player, type PlayerId } from '@batonkit/core';
import { toBatonError } from '@batonkit/core/internal';
import { subprotocolFor } from '../protocol.ts';
import { type Call, caller } from './calls.ts';
import type { Setup } from './options.ts';

/** Server code's hold on one room. The match is in the room's object, so each method is a request to that. */
export interface RemoteRoomHandle {
  readonly roomId: string;
  /** A copy of the whole state, secrets included. Rejects with `room-not-found` once the match is gone. */
  getState(): Promise<unknown>;
  /** Every seat. */
  getPlayers(): Promise<readonly Player[]>;
  /** Runs an action as the player `'server'`, which passes `hostOnly` and `ownerOnly`. Never rejects. */
  submitAction(name: string, input?: unknown): Promise<ActionResult>;
  /** Removes a player, who may not come back. */
  kick(playerId: PlayerId, reason?: string): Promise<void>;
  /** Ends the match, as `context.end` does. */
  end(outcome?: unknown): Promise<void>;
}

/** A dedicated server's rooms, for its own code. On a relay each method rejects with `not-host`. */
export interface RemoteRooms {
  /** Starts a match that waits for its players. Rejects with `room-exists`, or `invalid-input` for bad `params`. */
  create(roomId: string, options?: NewRoomOptions): Promise<RemoteRoomHandle>;
  /** Opens a stored match too. */
  get(roomId: string): Promise<RemoteRoomHandle | undefined>;
}

type HandleMethod = Exclude<keyof RoomHandle, 'roomId'>;

/** The end of the handles that is in the room's object. */
export class HandleCalls {
  readonly #rooms: ServerRooms;
  readonly #around: <Result>(roomId: string, use: () => Promise<Result>) => Promise<Result>;

  /** `around` runs each call, which may open the room. */
  constructor(rooms: ServerRooms, around: <Result>(roomId: string, use: () => Promise<Result>) => Promise<Result>) {
    this.#rooms = rooms;
    this.#around = around;
  }

  /** For `rooms.create`. */
  async create(roomId: string, options: NewRoomOptions | undefined): Promise<void> {
    await this.#around(roomId, () => this.#rooms.create(roomId, options));
  }

  /** For `rooms.get`. */
  async exists(roomId: string): Promise<boolean> {
    return !!(await this.#find(roomId));
  }

  /** Runs a method of the room's handle. Rejects with `room-not-found`. */
  async use(roomId: string, method: HandleMethod, args: unknown[]): Promise<unknown> {
    const handle = await this.#find(roomId);
    if (!handle) throw new BatonError('room-not-found', 'The match has ended, or has expired.');
    return (handle[method] as (...args: unknown[]) => unknown)(...args);
  }

  #find(roomId: string): Promise<RoomHandle | undefined> {
    return this.#around(roomId, () => this.#rooms.get(roomId));
  }
}

/** The end of the handles that server code holds. */
export function remoteRooms({ namespace }: Setup): RemoteRooms {
  function callRoom(roomId: string): Call<HandleCalls> {
    const call = caller<HandleCalls>(namespace, subprotocolFor(checkRoomId(roomId)), 'room');
    return (...args) => call(...args).catch((cause) => Promise.reject(toBatonError(cause, 'room-failed')));
  }
  return {
    async create(roomId, options) {
      const call = callRoom(roomId);
      await call('create', roomId, options);
      return remoteHandle(roomId, call);
    },
    async get(roomId) {
      const call = callRoom(roomId);
      return (await call('exists', roomId)) ? remoteHandle(roomId, call) : undefined;
    },
  };
}

function remoteHandle(roomId: string, call: Call<HandleCalls>): RemoteRoomHandle {
  const use = <Result>(method: HandleMethod, ...args: unknown[]) =>
    call('use', roomId, method, args) as Promise<Result>;
  return {
    roomId,
    getState: () => use('getState'),
    getPlayers: () => use('getPlayers'),
    submitAction: (name, input) => use<ActionResult>('submitAction', name, input).catch(failedAction),
    kick: (playerId, reason) => use('kick', playerId, reason),
    end: (outcome) => use('end', outcome),
  };
}
