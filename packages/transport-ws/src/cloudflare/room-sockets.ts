import type { PeerId } from '@batonkit/core';
import type { Connection, ConnectionContext } from '../service/connection.ts';
import { CloseCode } from '../service/socket.ts';
import { answerWhileAsleep, closeQuietly, type ObjectState, type WorkerSocket } from './platform.ts';
import { ClientSocket, KEEP_ALIVE } from './socket.ts';

/** What a socket keeps through hibernation. A deploy closes all sockets, so no other version ever reads this. */
interface Attachment {
  readonly id: string;
  readonly address: string;
  silentBeats: number;
  /** When the runtime had last answered its keep-alive, as of the latest beat. */
  answeredAt?: number;
  member?: RelayPlace;
}

/** Who a socket is in a relay room. */
export interface RelayPlace {
  readonly handle: number;
  readonly peerId: PeerId;
  readonly key: string;
}

/** What the sockets tell their room. */
export interface RoomSocketEvents {
  /** A socket has outlived the object's memory. Give its connection a listener, or send it away. */
  onSurvivor(connection: Connection, place: RelayPlace | undefined): void;
  onClose(): void;
}

/** One object's sockets. The runtime holds them, so that the object can hibernate while they stay open. */
export class RoomSockets {
  readonly #state: ObjectState;
  readonly #context: ConnectionContext;
  readonly #events: RoomSocketEvents;
  readonly #open = new Map<WorkerSocket, { socket: ClientSocket; attachment: Attachment }>();

  constructor(state: ObjectState, context: ConnectionContext, events: RoomSocketEvents) {
    this.#state = state;
    this.#context = context;
    this.#events = events;
    answerWhileAsleep(state, ...KEEP_ALIVE);
  }

  /** How many are open. */
  get size(): number {
    return this.#open.size;
  }

  /** The address of each open socket, by its id. */
  get addresses(): Record<string, string> {
    return Object.fromEntries([...this.#open.values()].map(({ attachment }) => [attachment.id, attachment.address]));
  }

  /** Takes up the sockets that were open when the object went to sleep. */
  restore(): void {
    for (const webSocket of this.#state.getWebSockets()) this.#find(webSocket);
  }

  /** Takes a new socket. */
  accept(webSocket: WorkerSocket, id: string, address: string): Connection {
    const attachment = { id, address, silentBeats: 0 };
    this.#state.acceptWebSocket(webSocket);
    webSocket.serializeAttachment(attachment);
    return this.#add(webSocket, attachment).connection;
  }

  /** Has each socket remember its place in a relay room. */
  keepPlaces(members: Iterable<RelayPlace & { connection: Connection }>): void {
    const places = new Map(
      Array.from(members, ({ connection, handle, peerId, key }) => [connection, { handle, peerId, key }]),
    );
    for (const [webSocket, { socket, attachment }] of this.#open) {
      if (attachment.member) continue;
      attachment.member = places.get(socket.connection);
      if (attachment.member) webSocket.serializeAttachment(attachment);
    }
  }

  /** For the runtime's `webSocketMessage`. */
  receive(webSocket: WorkerSocket, data: string | ArrayBuffer): void {
    const found = this.#find(webSocket);
    if (!found) return;
    if (found.attachment.silentBeats > 0) {
      found.attachment.silentBeats = 0;
      webSocket.serializeAttachment(found.attachment);
    }
    found.socket.receive(data);
  }

  /** For the runtime's `webSocketClose` and `webSocketError`. */
  end(webSocket: WorkerSocket): void {
    this.#find(webSocket)?.socket.connection.finish();
    closeQuietly(webSocket, CloseCode.normal);
  }

  /** Pings the quiet sockets, and drops the dead ones. */
  beat(): void {
    for (const [webSocket, { socket, attachment }] of this.#open) {
      const { connection } = socket;
      const answeredAt = this.#state.getWebSocketAutoResponseTimestamp(webSocket)?.getTime();
      if (answeredAt !== attachment.answeredAt) connection.silentBeats = 0;
      connection.beat();
      if (!connection.isOpen) continue;
      webSocket.serializeAttachment(Object.assign(attachment, { answeredAt, silentBeats: connection.silentBeats }));
    }
  }

  /** A socket whose closing is what woke the object is not in the runtime's list, and its room must still hear of it. */
  #find(webSocket: WorkerSocket): { socket: ClientSocket; attachment: Attachment } | undefined {
    const found = this.#open.get(webSocket);
    if (found) return found;
    const attachment = webSocket.deserializeAttachment() as Attachment | null;
    if (attachment) this.#events.onSurvivor(this.#add(webSocket, attachment).connection, attachment.member);
    return this.#open.get(webSocket);
  }

  #add(webSocket: WorkerSocket, attachment: Attachment): ClientSocket {
    const socket = new ClientSocket(webSocket, attachment.address, this.#context, () => {
      this.#open.delete(webSocket);
      // The runtime lists a socket until the other end has closed too, which a dead one never does.
      webSocket.serializeAttachment(null);
      this.#events.onClose();
    });
    socket.connection.silentBeats = attachment.silentBeats;
    this.#open.set(webSocket, { socket, attachment });
    return socket;
  }
}
