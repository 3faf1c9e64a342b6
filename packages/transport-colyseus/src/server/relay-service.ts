import type { Occupancy, RoomSettings } from '@baton-internal/server-kit';
import { downFrame, HANDLE_COUNT, jsonFrame, NOTICE, type Notice, payloadStart, readHandle } from '../protocol.ts';
import type { Service, ServiceRoom } from './service.ts';
import type { Session } from './session.ts';

/** Passes data between the peers of one room, stamped with its true sender. It never reads it. */
export class RelayService implements Service {
  readonly outlivesClients = false;
  readonly #settings: RoomSettings;
  readonly #maxMessageBytes: number;
  readonly #room: ServiceRoom;
  readonly #sessions = new Map<number, Session>();
  readonly #handles = new Map<Session, number>();
  #nextHandle = 0;
  #isLocked = false;

  constructor(settings: RoomSettings, maxMessageBytes: number, room: ServiceRoom) {
    this.#settings = settings;
    this.#maxMessageBytes = maxMessageBytes;
    this.#room = room;
  }

  getOccupancy(): Occupancy {
    const { size } = this.#sessions;
    return { settings: this.#settings, connections: size, players: size, placesTaken: size, isLocked: this.#isLocked };
  }

  setLocked(isLocked: boolean): void {
    if (isLocked === this.#isLocked) return;
    this.#isLocked = isLocked;
    this.#room.onChange();
  }

  join(session: Session): void {
    session.notify({
      type: 'welcome',
      peers: Array.from(this.#sessions, ([handle, { peerId }]) => [handle, peerId]),
      maxMessageBytes: this.#maxMessageBytes,
      settings: this.#settings,
      lockable: true,
    });
    const handle = this.#takeHandle();
    this.#announce({ type: 'join', handle, peerId: session.peerId });
    this.#sessions.set(handle, session);
    this.#handles.set(session, handle);
  }

  receive(sender: Session, frame: Uint8Array): void {
    const handle = this.#handles.get(sender);
    if (handle === undefined) return;
    const start = payloadStart(frame);
    const stamped = downFrame(handle, frame.subarray(start));
    // A set, so that naming a peer many times does not multiply what it is sent.
    const targets = new Set(frame[0] === 0 ? this.#sessions.keys() : undefined);
    for (let offset = 1; offset < start; offset += 2) targets.add(readHandle(frame, offset));
    targets.delete(handle);
    for (const target of targets) this.#sessions.get(target)?.send(stamped);
  }

  leave(session: Session): void {
    const handle = this.#handles.get(session);
    if (handle === undefined) return;
    this.#handles.delete(session);
    this.#sessions.delete(handle);
    this.#announce({ type: 'leave', handle });
    this.#room.onChange();
  }

  /** Forgets everyone at once: a peer that heard the others leave would take itself for the last survivor. */
  async stop(): Promise<void> {
    this.#sessions.clear();
    this.#handles.clear();
  }

  #announce(notice: Notice): void {
    const frame = jsonFrame(NOTICE, notice);
    for (const session of this.#sessions.values()) session.send(frame);
  }

  #takeHandle(): number {
    for (;;) {
      const handle = this.#nextHandle++ % HANDLE_COUNT;
      if (!this.#sessions.has(handle)) return handle;
    }
  }
}
