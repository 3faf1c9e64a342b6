import {
  type Admission,
  createRoomHandles,
  failsAlike,
  type HostedRoom,
  type Opening,
  type RoomSettings,
  refusal,
  type ServerRooms,
} from '@baton-internal/server-kit';
import type { Connection, ConnectionContext } from './connection.ts';
import type { Room, RoomFactory } from './room.ts';

/** A connection that has passed `authenticate`, and the room that it asks for. */
export interface JoinAttempt {
  readonly connection: Connection;
  readonly roomId: string;
  /** Used if it is the one to open the room. */
  readonly settings: RoomSettings;
  readonly identity: unknown;
  readonly replaces: string | undefined;
  readonly mustExist?: boolean;
}

interface OpenRoom {
  readonly room: Room;
  readonly opening: Opening;
  readonly closed: Promise<void>;
  isReady: boolean;
}

/** A server's open rooms. There is never more than one under an id, even while it loads or saves. */
export class Rooms {
  /** For server code. */
  readonly handles: ServerRooms;
  /** While true no room is opened, though those that are open go on and may be joined. */
  isDraining = false;
  readonly #open = new Map<string, OpenRoom>();
  readonly #admission: Admission;
  readonly #factory: RoomFactory;
  readonly #context: ConnectionContext;
  readonly #isDedicated: boolean;

  constructor(admission: Admission, factory: RoomFactory, context: ConnectionContext, isDedicated: boolean) {
    this.#admission = admission;
    this.#factory = factory;
    this.#context = context;
    this.#isDedicated = isDedicated;
    const source = {
      find: (roomId: string) => this.#findHosted(roomId),
      open: (roomId: string, opening: Opening, settings: RoomSettings) => this.#openHosted(roomId, opening, settings),
    };
    this.handles = createRoomHandles(isDedicated ? source : undefined, admission.logger);
  }

  /** Whether any room has a match under way, or effects to run. */
  get isBusy(): boolean {
    return [...this.#open.values()].some(({ room: { hosted } }) => hosted?.isBusy ?? true);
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
  async enter(attempt: JoinAttempt, onJoin: () => void): Promise<void> {
    const { connection, roomId, settings, identity, replaces, mustExist } = attempt;
    const opening: Opening = mustExist ? { must: 'exist' } : {};
    // Anything may have changed after each wait, so every pass starts from the top.
    while (connection.isOpen) {
      const open = this.#open.get(roomId) ?? this.#openRoom(roomId, settings, opening);
      const { room } = open;
      if (room.isClosing || !open.isReady) await this.#settle(open, opening);
      else {
        const earlier = replaces ? [...room.members.values()].find(({ key }) => key === replaces) : undefined;
        earlier?.connection.terminate();
        if (room.isClosing) continue;
        this.#admission.checkRoomSize(room.members.size);
        room.join(connection, identity);
        if (!this.#isDedicated) this.#logStay(connection, roomId);
        onJoin();
        return;
      }
    }
  }

  /** Opens a stored room whose deadline or effects are due, or tells an open one. It goes back to the store by itself. */
  async wake(roomId: string): Promise<void> {
    const wasOpen = this.#open.has(roomId);
    const hosted = await this.#openHosted(roomId, { must: 'exist', isWake: true }, {});
    if (wasOpen) hosted.onWake();
  }

  /** Opens a room again after a Durable Object has hibernated, for the sockets that stayed open. */
  reopen(roomId: string, settings: RoomSettings): Room {
    return (this.#open.get(roomId) ?? this.#openRoom(roomId, settings, {})).room;
  }

  /** Takes no more connections, and closes every room. Returns why each match that could not be stored was not. */
  async drain(): Promise<unknown[]> {
    this.isDraining = true;
    const outcomes = await Promise.allSettled([...this.#open.values()].map(({ room }) => room.drain()));
    return outcomes.flatMap((outcome) => (outcome.status === 'rejected' ? [outcome.reason] : []));
  }

  #findHosted(roomId: string): HostedRoom | undefined {
    const open = this.#open.get(roomId);
    return open?.isReady && !open.room.isClosing ? open.room.hosted : undefined;
  }

  async #openHosted(roomId: string, opening: Opening, settings: RoomSettings): Promise<HostedRoom> {
    for (;;) {
      const open = this.#open.get(roomId) ?? this.#openRoom(roomId, settings, opening);
      await this.#settle(open, opening);
      const isOwn = open.opening === opening;
      // A room that this call opened is returned even if it has closed again, as it does after a wake for one effect.
      if (!isOwn && open.room.isClosing) continue;
      if (!isOwn && opening.must === 'be-new') throw refusal('room-exists');
      return open.room.hosted as HostedRoom;
    }
  }

  /** Waits until a room is ready, or has closed. Throws if it fails to open, and would for `opening` too. */
  async #settle(open: OpenRoom, opening: Opening): Promise<void> {
    const { room, closed, opening: first } = open;
    try {
      await room.ready;
      open.isReady = true;
    } catch (error) {
      if (failsAlike(first, opening)) throw error;
    }
    if (room.isClosing) await closed;
  }

  /** A relay knows no players, so its log tells of connections. */
  #logStay(connection: Connection, roomId: string): void {
    const { logger } = this.#admission;
    const { listener, address } = connection;
    logger.info({ roomId, address }, 'peer joined');
    if (!listener) return;
    const onEnd = (): void => {
      logger.info({ roomId, address }, 'peer left');
      listener.onEnd();
    };
    connection.listener = { ...listener, onEnd };
  }

  #openRoom(roomId: string, settings: RoomSettings, opening: Opening): OpenRoom {
    const { logger } = this.#admission;
    if (this.isDraining) throw refusal('server-draining');
    if (opening.must && !this.#isDedicated) throw refusal('room-not-found');
    this.#admission.checkRoomCount(this.#open.size);
    let markClosed = (): void => {};
    const closed = new Promise<void>((resolve) => {
      markClosed = resolve;
    });
    const room = this.#factory(
      roomId,
      settings,
      () => {
        this.#open.delete(roomId);
        logger.info({ roomId }, 'room closed');
        markClosed();
        this.#context.onRoomChange?.();
      },
      opening,
    );
    const open = { room, opening, closed, isReady: room.ready === undefined };
    this.#open.set(roomId, open);
    logger.info({ roomId }, 'room opened');
    return open;
  }
}
