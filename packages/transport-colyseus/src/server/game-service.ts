import { HostedRoom, type HostingOptions, type MatchStore, type RoomSettings } from '@baton-internal/server-kit';
import type { PeerId } from '@batonkit/core';
import { downFrame, payloadStart } from '../protocol.ts';
import type { Occupancy, Service, ServiceRoom } from './service.ts';
import type { Session } from './session.ts';

/** The only peer that a client of a hosted room ever hears of. */
const SERVER_HANDLE = 0;

/** Joins sessions to a match that this process hosts. Nothing passes from one client to another. */
export class GameService implements Service {
  readonly ready: Promise<void>;
  readonly outlivesClients = true;
  readonly #sessions = new Map<PeerId, Session>();
  readonly #hosted: HostedRoom;
  readonly #maxMessageBytes: number;
  readonly #room: ServiceRoom;

  /** `storeId` names the match in the store. */
  constructor(
    storeId: string,
    settings: RoomSettings,
    hosting: HostingOptions,
    maxMessageBytes: number,
    room: ServiceRoom,
  ) {
    this.#maxMessageBytes = maxMessageBytes;
    this.#room = room;
    const store = hosting.store && fenced(hosting.store, room);
    this.#hosted = new HostedRoom(
      storeId,
      settings,
      { ...hosting, store },
      {
        maxMessageBytes,
        send: (data, peerIds) => this.#send(data, peerIds),
        getBufferedBytes: (peerId) => this.#sessions.get(peerId)?.bufferedBytes ?? 0,
        onPlayersChange: () => room.onChange(),
        onClosed: (error) => room.onClosed(error),
      },
    );
    this.ready = this.#hosted.ready;
  }

  get isClosing(): boolean {
    return this.#hosted.isClosing;
  }

  getOccupancy(): Occupancy {
    const hosted = this.#hosted;
    return {
      settings: hosted.settings,
      connections: this.#sessions.size,
      players: hosted.countPlayers(),
      placesTaken: hosted.countPlacesTaken(),
    };
  }

  join(session: Session): void {
    const { serverId, settings } = this.#hosted;
    const maxMessageBytes = this.#maxMessageBytes;
    this.#sessions.set(session.peerId, session);
    session.notify({ type: 'welcome', peers: [[SERVER_HANDLE, serverId]], serverId, maxMessageBytes, settings });
    this.#hosted.join(session.peerId, session.admitted.identity);
  }

  receive(session: Session, frame: Uint8Array): void {
    // A copy, since the host may keep it and a transport such as uWebSockets.js reuses its buffer.
    this.#hosted.receive(session.peerId, new Uint8Array(frame.subarray(payloadStart(frame))));
  }

  leave(session: Session): void {
    if (!this.#sessions.delete(session.peerId)) return;
    this.#hosted.leave(session.peerId);
    this.#room.onChange();
  }

  stop(save: boolean): Promise<void> {
    return save ? this.#hosted.drain() : this.#hosted.abandon();
  }

  #send(data: Uint8Array, peerIds: readonly PeerId[]): void {
    const frame = downFrame(SERVER_HANDLE, data);
    for (const peerId of peerIds) this.#sessions.get(peerId)?.send(frame);
  }
}

/** A process that wakes from a freeze must not write its old match over the one that went on without it. */
function fenced(store: MatchStore, room: ServiceRoom): MatchStore {
  async function ifStillOurs(write: () => Promise<void>): Promise<void> {
    if (!(await room.confirmClaim())) throw new Error('Another process has taken over this match.');
    await write();
  }
  return {
    load: (roomId) => store.load(roomId),
    save: (roomId, record) => ifStillOurs(() => store.save(roomId, record)),
    delete: (roomId) => ifStillOurs(() => store.delete(roomId)),
  };
}
