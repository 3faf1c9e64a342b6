import {
  type HostedRoom,
  type LobbyRoom,
  type Opening,
  type RoomSettings,
  randomPeerId,
} from '@baton-internal/server-kit';
import type { PeerId } from '@batonkit/core';
import type { Connection } from './connection.ts';

/** A connection in a room. */
export interface Member {
  readonly connection: Connection;
  readonly peerId: PeerId;
  /** Proves, on a later connection, that this one was the same client's. */
  readonly key: string;
}

/** What the server needs of a relay room or a dedicated one. */
export interface Room extends LobbyRoom {
  /** Only for a room that must load before it is joined. Rejects with an error that is fit for the client. */
  readonly ready?: Promise<void>;
  /** While true, a newcomer must wait for the room to close, and open it anew. */
  readonly isClosing: boolean;
  /** Only for a dedicated room. */
  readonly hosted?: HostedRoom;
  readonly members: ReadonlyMap<unknown, Member>;
  /** Welcomes the connection, and takes it over. */
  join(connection: Connection, identity: unknown): void;
  /** Saves what there is to save, and sends everyone away to redial. Rejects if the match could not be stored. */
  drain(): Promise<void>;
}

/** Makes a room, which calls `onClosed` once, when its id is free again. */
export type RoomFactory = (roomId: string, settings: RoomSettings, onClosed: () => void, opening: Opening) => Room;

/** Gives a connection its id and its key. */
export function newMember(connection: Connection): Member {
  return { connection, peerId: randomPeerId(), key: randomPeerId() };
}
