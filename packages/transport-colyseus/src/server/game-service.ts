import {
  HostedRoom,
  type Hosting,
  type Occupancy,
  type Opening,
  type RoomSettings,
  type RoomShell,
} from '@baton-internal/server-kit';
import type { PeerId } from '@batonkit/core';
import { downFrame, payloadStart } from '../protocol.ts';
import type { Service, ServiceRoom } from './service.ts';
import type { Session } from './session.ts';

/** The only peer that a client of a hosted room ever hears of. */
const SERVER_HANDLE = 0;

/** Which match a room is to host. */
export interface HostedMatch {
  readonly roomId: string;
  /** Names it in the store, which room classes may share. */
  readonly storeId: string;
  readonly settings: RoomSettings;
  readonly opening: Opening;
}

/** Joins sessions to a match that this process hosts. Nothing passes from one client to another. */
export class GameService implements Service {
  readonly ready: Promise<void>;
  readonly outlivesClients = true;
  readonly hosted: HostedRoom;
  readonly #sessions = new Map<PeerId, Session>();
  readonly #graceMs: number;
  readonly #maxMessageBytes: number;
  readonly #room: ServiceRoom;

  constructor(match: HostedMatch, hosting: Hosting, maxMessageBytes: number, room: ServiceRoom) {
    const { roomId, storeId, settings, opening } = match;
    this.#maxMessageBytes = maxMessageBytes;
    this.#graceMs = hosting.graceMs;
    this.#room = room;
    const shell: RoomShell = {
      storeId,
      maxMessageBytes,
      // A process that wakes from a freeze must not write its old match over the new, even in a store with no leases.
      mayWrite: () => room.confirmClaim(),
      send: (data, peerIds) => this.#send(data, peerIds),
      getBufferedBytes: (peerId) => this.#sessions.get(peerId)?.bufferedBytes ?? 0,
      onListingChange: () => room.onChange(),
      onClosed: (error) => room.onClosed(error),
    };
    this.hosted = new HostedRoom(roomId, settings, hosting, shell, opening);
    this.ready = this.hosted.ready;
  }

  get isClosing(): boolean {
    return this.hosted.isClosing;
  }

  getOccupancy(): Occupancy {
    const { hosted } = this;
    return {
      settings: hosted.settings,
      connections: this.#sessions.size,
      players: hosted.countPlayers(),
      placesTaken: hosted.countPlacesTaken(),
      isLocked: hosted.isLocked,
    };
  }

  join(session: Session): void {
    const { serverId, settings } = this.hosted;
    const maxMessageBytes = this.#maxMessageBytes;
    this.#sessions.set(session.peerId, session);
    session.notify({
      type: 'welcome',
      peers: [[SERVER_HANDLE, serverId]],
      serverId,
      maxMessageBytes,
      settings,
      graceMs: this.#graceMs,
    });
    this.hosted.join(session.peerId, session.admitted.identity);
  }

  receive(session: Session, frame: Uint8Array): void {
    // A copy, since the host may keep it and a transport such as uWebSockets.js reuses its buffer.
    this.hosted.receive(session.peerId, new Uint8Array(frame.subarray(payloadStart(frame))));
  }

  leave(session: Session): void {
    if (!this.#sessions.delete(session.peerId)) return;
    this.hosted.leave(session.peerId);
    this.#room.onChange();
  }

  stop(save: boolean): Promise<void> {
    return save ? this.hosted.drain() : this.hosted.abandon();
  }

  #send(data: Uint8Array, peerIds: readonly PeerId[]): void {
    const frame = downFrame(SERVER_HANDLE, data);
    for (const peerId of peerIds) this.#sessions.get(peerId)?.send(frame);
  }
}
