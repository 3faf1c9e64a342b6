import { Admission, type RoomSettings, randomPeerId, refusal } from '@baton-internal/server-kit';
import { subprotocolFor } from '../protocol.ts';
import { type Connection, SILENT_BEATS_ALLOWED } from '../service/connection.ts';
import { Handshake } from '../service/handshake.ts';
import { RelayRoom } from '../service/relay-room.ts';
import { createService, type Service } from '../service/service.ts';
import type { Report } from './directory.ts';
import { HandleCalls } from './handles.ts';
import type { Setup } from './options.ts';
import { type ObjectState, upgrade } from './platform.ts';
import { Reporter } from './reporter.ts';
import { type RelayPlace, RoomSockets } from './room-sockets.ts';
import { clientOf, workerFraming } from './socket.ts';
import { RoomStorage } from './storage.ts';

/** If the object is evicted while it runs a deadline or an effect, it tries again after this long. */
const WAKE_AGAIN_MS = 5000;
/** A match that will not open, such as one of another `version`, waits this long for a deploy that can open it. */
const FAILED_WAKE_MS = 600_000;

/** One room in its Durable Object: the ws server's service, over sockets that outlive the object's memory. */
export class RoomObject {
  readonly sockets: RoomSockets;
  readonly handles: HandleCalls;
  readonly #state: ObjectState;
  readonly #setup: Setup;
  readonly #storage: RoomStorage;
  readonly #service: Service;
  readonly #handshake: Handshake;
  readonly #reporter: Reporter;
  /** The addresses of the sockets that the directory is being asked about, by their ids. */
  readonly #entering = new Map<string, string>();
  #isSettling = false;

  private constructor(state: ObjectState, setup: Setup, storage: RoomStorage) {
    const admission = new Admission(setup.admission);
    const onChange = (): void => this.#onChange();
    const refuseLobby = (): never => {
      throw refusal('bad-message');
    };
    this.#state = state;
    this.#setup = setup;
    this.#storage = storage;
    this.#service = createService(admission, setup.hosting && { ...setup.hosting, store: storage }, workerFraming);
    this.#service.context.onRoomChange = onChange;
    this.#reporter = new Reporter(setup.namespace, state.id.toString(), () => this.#describe(), admission.logger);
    this.#handshake = new Handshake(this.#service, {
      list: refuseLobby,
      quickMatch: refuseLobby,
      settingsFor: (roomId) => this.#prepare(roomId),
      onJoin: (_, address) => {
        this.#reporter.onJoin(address);
        onChange();
      },
    });
    this.handles = new HandleCalls(this.#service.rooms.handles, async (roomId, use) => {
      try {
        await this.#prepare(roomId);
        return await use();
      } finally {
        onChange();
      }
    });
    this.sockets = new RoomSockets(state, this.#service.context, {
      onSurvivor: (connection, place) => this.#restore(connection, place),
      onClose: onChange,
    });
    this.sockets.restore();
  }

  /** Wakes the room, or makes it for the first time. */
  static async open(state: ObjectState, setup: Setup): Promise<RoomObject> {
    return new RoomObject(state, setup, await RoomStorage.open(state.storage, setup.ttlMs));
  }

  /** Answers a request for a WebSocket. */
  async accept(request: Request): Promise<Response> {
    const { admission } = this.#service;
    const { address, headers } = clientOf(request, admission);
    const id = randomPeerId();
    let refused: unknown;
    try {
      admission.checkOrigin(headers);
      this.#entering.set(id, address);
      this.#keepBeating();
      await this.#reporter.enter(id, address);
    } catch (error) {
      refused = error;
    }
    this.#entering.delete(id);
    const [webSocket, response] = upgrade(request);
    this.#handshake.begin(this.sockets.accept(webSocket, id, address), headers, () => {
      if (refused) throw refused;
    });
    this.#onChange();
    return response;
  }

  /** Does whatever is due. */
  async onAlarm(): Promise<void> {
    const storage = this.#storage;
    const now = Date.now();
    const { roomId, beatAt = Infinity, wakeAt = Infinity } = storage.notes;
    if ((storage.expiresAt ?? Infinity) <= now) await storage.delete();
    if (beatAt <= now) {
      this.sockets.beat();
      storage.note({ beatAt: this.#nextBeatAt });
    }
    if (wakeAt <= now && roomId !== undefined) await this.#wake(roomId);
    else storage.arm();
    await this.#settle();
  }

  get #nextBeatAt(): number {
    return Date.now() + this.#setup.silenceTimeoutMs / SILENT_BEATS_ALLOWED;
  }

  /** Call before the directory hears of the room. Should the object then be evicted, its alarm clears the entry. */
  #keepBeating(): void {
    this.#storage.note({ beatAt: this.#storage.notes.beatAt ?? this.#nextBeatAt });
  }

  /** Runs before a room is joined or opened, and gives the settings that quick-match promised for it. */
  async #prepare(roomId: string): Promise<RoomSettings | undefined> {
    // The request's header chose this object. Opening any other room here would put that room in two objects.
    if (!this.#setup.namespace.idFromName(subprotocolFor(roomId)).equals(this.#state.id)) throw refusal('bad-message');
    if (this.#service.rooms.get(roomId)) return undefined;
    this.#keepBeating();
    return this.#reporter.openRoom(roomId);
  }

  async #wake(roomId: string): Promise<void> {
    const { rooms, hosting } = this.#service;
    // A deploy has taken the effects and deadlines away, so nothing would ever replace the wake.
    if (!hosting?.wakes) return this.#storage.note({ wakeAt: undefined });
    // The room replaces this once it has stored itself.
    const wakeAt = Date.now() + WAKE_AGAIN_MS;
    this.#storage.note({ wakeAt });
    try {
      await rooms.wake(roomId);
    } catch {
      // The room has logged why. If its match is gone, it has cleared the wake too.
      if (this.#storage.notes.wakeAt === wakeAt) this.#storage.note({ wakeAt: Date.now() + FAILED_WAKE_MS });
    }
  }

  /** A relay carries on as if it had not slept. A hosted match has lost its links, so its players must redial. */
  #restore(connection: Connection, place: RelayPlace | undefined): void {
    const { roomId, relay } = this.#storage.notes;
    const { rooms } = this.#service;
    if (!place || !relay || roomId === undefined) {
      connection.sendAway();
      return;
    }
    const room = (rooms.get(roomId) ??
      Object.assign(rooms.reopen(roomId, relay.settings), {
        nextHandle: relay.nextHandle,
        isLocked: relay.isLocked,
      })) as RelayRoom;
    room.restore({ ...place, connection });
  }

  /** Settles on a microtask, since the room is in the middle of a change and may make more. */
  #onChange(): void {
    if (this.#isSettling) return;
    this.#isSettling = true;
    queueMicrotask(() => {
      this.#isSettling = false;
      void this.#settle();
    });
  }

  /** Brings the sockets' attachments, the storage and the directory up to date with the room. */
  async #settle(): Promise<void> {
    const [open] = this.#service.rooms.entries();
    const room = open?.[1];
    if (room instanceof RelayRoom) {
      const { settings, nextHandle, isLocked } = room;
      this.sockets.keepPlaces(room.members.values());
      this.#storage.note({ roomId: open[0], relay: { settings, nextHandle, isLocked } });
    } else this.#storage.note({ relay: undefined });
    if (this.#isInUse) this.#keepBeating();
    await this.#reporter.flush();
    if (!this.#isInUse && this.#reporter.isUpToDate) this.#storage.note({ beatAt: undefined });
  }

  get #isInUse(): boolean {
    return this.#service.rooms.size + this.#entering.size + this.sockets.size > 0;
  }

  #describe(): Report {
    const addresses = { ...this.sockets.addresses, ...Object.fromEntries(this.#entering) };
    const [open] = this.#service.rooms.entries();
    if (!open || open[1].isClosing) return { addresses };
    const [roomId, room] = open;
    const { settings, isLocked = false, members } = room;
    const counts = { connections: members.size, players: room.countPlayers(), placesTaken: room.countPlacesTaken() };
    return { addresses, room: { roomId, settings, isLocked, ...counts } };
  }
}
