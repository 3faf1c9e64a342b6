import { HostedRoom, type Hosting, type Opening, type RoomSettings } from '@baton-internal/server-kit';
import type { BatonError, PeerId } from '@batonkit/core';
import type { Connection, ConnectionContext } from './connection.ts';
import { type Member, newMember, type Room } from './room.ts';

/** The only peer that a client of a dedicated room ever hears of. */
const SERVER_HANDLE = 0;

/** Joins sockets to a match that this server hosts. Nothing passes from one client to another. */
export class DedicatedRoom implements Room {
  readonly ready: Promise<void>;
  readonly members = new Map<PeerId, Member>();
  readonly hosted: HostedRoom;
  readonly #graceMs: number;
  readonly #context: ConnectionContext;

  constructor(
    roomId: string,
    settings: RoomSettings,
    hosting: Hosting,
    context: ConnectionContext,
    onClosed: () => void,
    opening: Opening,
  ) {
    this.#context = context;
    this.#graceMs = hosting.graceMs;
    this.hosted = new HostedRoom(
      roomId,
      settings,
      hosting,
      {
        maxMessageBytes: context.limits.maxPayloadBytes,
        send: (data, peerIds) => this.#send(data, peerIds),
        getBufferedBytes: (peerId) => this.members.get(peerId)?.connection.bufferedBytes ?? 0,
        onListingChange: () => context.onRoomChange?.(),
        onClosed: (error) => {
          this.#dismiss(error);
          onClosed();
        },
      },
      opening,
    );
    this.ready = this.hosted.ready;
  }

  get isClosing(): boolean {
    return this.hosted.isClosing;
  }

  get isLocked(): boolean {
    return this.hosted.isLocked;
  }

  get settings(): RoomSettings {
    return this.hosted.settings;
  }

  countPlayers(): number {
    return this.hosted.countPlayers();
  }

  countPlacesTaken(): number {
    return this.hosted.countPlacesTaken();
  }

  join(connection: Connection, identity: unknown): void {
    const member = newMember(connection);
    const { peerId, key } = member;
    const { hosted } = this;
    this.members.set(peerId, member);
    connection.listener = {
      // A plain Uint8Array, since a Buffer's `slice` does not copy and core's may rely on that.
      onData: ({ buffer, byteOffset, length }, start) =>
        hosted.receive(peerId, new Uint8Array(buffer, byteOffset + start, length - start)),
      onEnd: () => {
        this.members.delete(peerId);
        hosted.leave(peerId);
      },
    };
    connection.notify({
      type: 'welcome',
      peerId,
      key,
      peers: [[SERVER_HANDLE, hosted.serverId]],
      serverId: hosted.serverId,
      maxMessageBytes: this.#context.limits.maxPayloadBytes,
      settings: this.settings,
      graceMs: this.#graceMs,
    });
    hosted.join(peerId, identity);
  }

  drain(): Promise<void> {
    return this.hosted.drain();
  }

  #send(data: Uint8Array, peerIds: readonly PeerId[]): void {
    const frame = this.#context.framing.data(SERVER_HANDLE, data, 0);
    for (const peerId of peerIds) this.members.get(peerId)?.connection.send(frame);
  }

  #dismiss(error: BatonError | undefined): void {
    for (const { connection } of this.members.values()) {
      if (error) connection.refuse(error);
      else connection.sendAway();
    }
  }
}
