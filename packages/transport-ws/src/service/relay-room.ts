import { type RoomSettings, refusal } from '@baton-internal/server-kit';
import { handleLength, MAX_HANDLE_BYTES, type Notice, readHandle } from '../protocol.ts';
import type { Connection, ConnectionContext } from './connection.ts';
import { parseLock } from './request.ts';
import { type Member, newMember, type Room } from './room.ts';

const HANDLE_COUNT = 128 ** MAX_HANDLE_BYTES;

interface RelayMember extends Member {
  readonly handle: number;
  /** The number of the last targeted message that it was sent, so that naming it twice does not send it two. */
  lastMessage: number;
}

/** Passes messages between the peers of one room, stamped with their true sender. It never reads them. */
export class RelayRoom implements Room {
  readonly settings: RoomSettings;
  readonly members = new Map<number, RelayMember>();
  isClosing = false;
  /** Whether the match takes no new players, as a member last said. */
  isLocked = false;
  /** Where the search for an unused handle starts. */
  nextHandle = 0;
  readonly #context: ConnectionContext;
  readonly #onClosed: () => void;
  #messages = 0;

  constructor(settings: RoomSettings, context: ConnectionContext, onClosed: () => void) {
    this.settings = settings;
    this.#context = context;
    this.#onClosed = onClosed;
  }

  countPlayers(): number {
    return this.members.size;
  }

  countPlacesTaken(): number {
    return this.members.size;
  }

  join(connection: Connection): void {
    const member = { ...newMember(connection), handle: this.#takeHandle() };
    const { peerId, key, handle } = member;
    connection.notify({
      type: 'welcome',
      peerId,
      key,
      peers: Array.from(this.members.values(), (other) => [other.handle, other.peerId]),
      maxMessageBytes: this.#context.limits.maxPayloadBytes,
      settings: this.settings,
      lockable: true,
    });
    this.#announce({ type: 'join', handle, peerId });
    this.restore(member);
  }

  /** Adds a member and announces nothing, as for a socket that stayed open while a Durable Object hibernated. */
  restore(known: Omit<RelayMember, 'lastMessage'>): void {
    const member = { ...known, lastMessage: 0 };
    member.connection.listener = {
      onData: (message, start) => this.#forward(member, message, start),
      onText: (text) => this.#onLock(member, parseLock(text)),
      onEnd: () => this.#leave(member),
    };
    this.members.set(member.handle, member);
  }

  async drain(): Promise<void> {
    // Emptied first: a peer that heard the others leave would take itself for the last survivor.
    const members = [...this.members.values()];
    this.members.clear();
    for (const { connection } of members) connection.sendAway();
    this.#close();
  }

  #forward(sender: RelayMember, message: Uint8Array, start: number): void {
    const frame = this.#context.framing.data(sender.handle, message, start);
    if (message[0] === 0) {
      for (const member of this.members.values()) if (member !== sender) member.connection.send(frame);
      return;
    }
    sender.lastMessage = ++this.#messages;
    for (let offset = 1; offset < start; ) {
      const handle = readHandle(message, offset);
      offset += handleLength(handle);
      const member = this.members.get(handle);
      if (member === undefined || member.lastMessage === this.#messages) continue;
      member.lastMessage = this.#messages;
      member.connection.send(frame);
    }
  }

  #onLock({ connection }: RelayMember, isLocked: boolean | undefined): void {
    if (isLocked === undefined) connection.refuse(refusal('bad-message'));
    else if (isLocked !== this.isLocked) {
      this.isLocked = isLocked;
      this.#context.onRoomChange?.();
    }
  }

  #leave({ handle }: RelayMember): void {
    this.members.delete(handle);
    if (this.members.size > 0) this.#announce({ type: 'leave', handle });
    else this.#close();
  }

  #close(): void {
    if (this.isClosing) return;
    this.isClosing = true;
    this.#onClosed();
  }

  #announce(notice: Notice): void {
    const frame = this.#context.framing.notice(notice);
    for (const { connection } of this.members.values()) connection.send(frame);
  }

  #takeHandle(): number {
    let handle: number;
    do handle = this.nextHandle++ % HANDLE_COUNT;
    while (this.members.has(handle));
    return handle;
  }
}
