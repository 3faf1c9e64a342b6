import {
  Admission,
  Lobby,
  type LobbyRoom,
  lobbyRoomOf,
  type Occupancy,
  type Pass,
  type RoomListing,
  type RoomMetadata,
  type RoomSettings,
} from '@baton-internal/server-kit';
import type { Setup } from './options.ts';
import { IN_BACKGROUND, type ObjectStorage } from './platform.ts';

/** No room has this name, since theirs begin with `baton.`. */
export const DIRECTORY_NAME = 'directory';
/** Each room's newest report is stored under this and its object's id. The number is the format's version. */
const PREFIX = 'report-1:';

/** All that the directory knows of one room's object. */
export interface Report {
  /** The address of each socket, by the socket's id. */
  addresses: Record<string, string>;
  room?: Occupancy & { roomId: string };
}

interface Entry {
  readonly passes: Map<string, Pass>;
  roomId?: string;
}

/**
 * The one object that sees all rooms: the lobby, and the limits on rooms and addresses. No game traffic passes through
 * it. A room's alarm keeps reporting until it has been forgotten here, so an entry needs no expiry.
 */
export class Directory {
  readonly #storage: ObjectStorage;
  readonly #admission: Admission;
  readonly #entries = new Map<string, Entry>();
  readonly #rooms = new Map<string, LobbyRoom>();
  readonly #lobby: Lobby;

  private constructor(storage: ObjectStorage, setup: Setup) {
    this.#storage = storage;
    this.#admission = new Admission(setup.admission);
    this.#lobby = new Lobby(this.#rooms, this.#admission, setup.hosting?.game.maxPlayers);
  }

  /** Loads what the rooms last reported. */
  static async open(storage: ObjectStorage, setup: Setup): Promise<Directory> {
    const directory = new Directory(storage, setup);
    for (const [key, report] of await storage.list<Report>({ prefix: PREFIX }))
      directory.#take(key.slice(PREFIX.length), report);
    return directory;
  }

  /** Counts a room's new socket against its address. Throws `too-many-connections`. */
  enter(objectId: string, socketId: string, address: string): void {
    const { passes } = this.#entry(objectId);
    // A report that names the socket may have overtaken this call.
    passes.get(socketId)?.release();
    passes.set(socketId, this.#admission.enter(address));
  }

  /** Counts a lobby request against its address. Throws `too-many-connections`. */
  enterLobby(address: string): void {
    this.#admission.enter(address).release();
  }

  /** Counts a room that is about to open, and gives any settings that quick-match promised. Throws `too-many-rooms`. */
  openRoom(objectId: string, roomId: string): RoomSettings | undefined {
    const settings = this.#lobby.settingsFor(roomId);
    if (!this.#rooms.has(roomId)) {
      this.#admission.checkRoomCount(this.#rooms.size);
      const room = { roomId, settings: settings ?? {}, isLocked: false, connections: 0, players: 0, placesTaken: 0 };
      this.#entry(objectId).roomId = roomId;
      this.#rooms.set(roomId, lobbyRoomOf(room));
    }
    return settings;
  }

  /** Replaces what is known of an object. `joined` has the addresses that have joined its room since it last reported. */
  report(objectId: string, report: Report, joined: readonly string[]): void {
    const { room, addresses } = report;
    this.#take(objectId, report);
    if (room) for (const address of joined) this.#lobby.onJoin(room.roomId, address);
    if (room || Object.keys(addresses).length > 0) void this.#storage.put(PREFIX + objectId, report, IN_BACKGROUND);
    else {
      this.#entries.delete(objectId);
      // The answer waits for this write: on hearing it, the room stops reporting.
      void this.#storage.delete(PREFIX + objectId);
    }
  }

  /** For `listRooms`. */
  list(filter: RoomMetadata | undefined): RoomListing[] {
    return this.#lobby.list(filter);
  }

  /** For `quickMatch`. Throws `too-many-rooms`. */
  quickMatch(address: string, wanted: RoomSettings): string {
    return this.#lobby.quickMatch(address, wanted);
  }

  #take(objectId: string, { addresses, room }: Report): void {
    const entry = this.#entry(objectId);
    for (const pass of entry.passes.values()) pass.release();
    entry.passes.clear();
    for (const [socketId, address] of Object.entries(addresses))
      entry.passes.set(socketId, this.#admission.readmit(address));
    if (room) this.#rooms.set(room.roomId, lobbyRoomOf(room));
    else if (entry.roomId !== undefined) this.#rooms.delete(entry.roomId);
    entry.roomId = room?.roomId;
  }

  #entry(objectId: string): Entry {
    const entry = this.#entries.get(objectId) ?? { passes: new Map() };
    this.#entries.set(objectId, entry);
    return entry;
  }
}
