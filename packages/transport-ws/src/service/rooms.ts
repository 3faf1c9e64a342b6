import { type Admission, type RoomSettings, refusal } from '@baton-internal/server-kit';
import type { Connection } from './connection.ts';
import type { Room, RoomFactory } from './room.ts';

/** A connection that has passed `authenticate`, and the room that it asks for. */
export interface Entrant {
  readonly connection: Connection;
  readonly roomId: string;
  /** Used if it is the one to open the room. */
  readonly settings: RoomSettings;
  readonly identity: unknown;
  readonly replaces: string | undefined;
}

interface OpenRoom {
  readonly room: Room;
  readonly closed: Promise<void>;
  isReady: boolean;
}

/** A server's open rooms. There is never more than one under an id, even while it loads or saves. */
export class Rooms {
  readonly #open = new Map<string, OpenRoom>();
  readonly #admission: Admission;
  readonly #factory: RoomFactory;
  #isDraining = false;

  constructor(admission: Admission, factory: RoomFactory) {
    this.#admission = admission;
    this.#factory = factory;
  }

  get size(): number {
    return this.#open.size;
  }

  get(roomId: string): Room | undefined {
    return this.#open.get(roomId)?.room;
  }

  *entries(): Iterable<[string, Room]> {
    for (const [roomId, { room }] of this.#open) yield [roomId, room];
  }

  /** Puts a connection into its room, opening that if need be. `onJoin` is called in the same instant. */
  async enter(entrant: Entrant, onJoin: () => void): Promise<void> {
    const { connection, roomId, settings, identity, replaces } = entrant;
    // Anything may have changed after each wait, so every pass starts from the top.
    while (connection.isOpen) {
      if (this.#isDraining) throw refusal('server-draining');
      const open = this.#open.get(roomId) ?? this.#openRoom(roomId, settings);
      const { room } = open;
      if (room.isClosing) await open.closed;
      else if (!open.isReady) {
        await room.ready;
        open.isReady = true;
      } else {
        const earlier = replaces ? [...room.members.values()].find(({ key }) => key === replaces) : undefined;
        earlier?.connection.terminate();
        if (room.isClosing) continue;
        this.#admission.checkRoomSize(room.members.size);
        room.join(connection, identity);
        onJoin();
        return;
      }
    }
  }

  /** Opens a room again whose connections have outlived the server's memory, for them to be restored to it. */
  reopen(roomId: string, settings: RoomSettings): Room {
    return (this.#open.get(roomId) ?? this.#openRoom(roomId, settings)).room;
  }

  /** Takes no more connections, and closes every room. Returns why each match that could not be stored was not. */
  async drain(): Promise<unknown[]> {
    this.#isDraining = true;
    const outcomes = await Promise.allSettled([...this.#open.values()].map(({ room }) => room.drain()));
    return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  }

  #openRoom(roomId: string, settings: RoomSettings): OpenRoom {
    const { logger } = this.#admission;
    this.#admission.checkRoomCount(this.#open.size);
    let markClosed = (): void => {};
    const closed = new Promise<void>((resolve) => {
      markClosed = resolve;
    });
    const room = this.#factory(roomId, settings, () => {
      this.#open.delete(roomId);
      logger.info({ roomId }, 'room closed');
      markClosed();
    });
    const open = { room, closed, isReady: room.ready === undefined };
    this.#open.set(roomId, open);
    logger.info({ roomId }, 'room opened');
    return open;
  }
}
