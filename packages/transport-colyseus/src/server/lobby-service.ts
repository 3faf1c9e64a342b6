import { Lobby, type LobbyRoom, lobbyRoomOf, RESERVATION_MS, refusal } from '@baton-internal/server-kit';
import { matchMaker } from '@colyseus/core';
import type { RoomContext } from './context.ts';
import { type Arrival, arrivalsTopic, promiseSettings, readEntries } from './directory.ts';
import type { Service, ServiceRoom } from './service.ts';
import type { Session } from './session.ts';

/**
 * Answers `listRooms` and `quickMatch`. Like any room, it is the only one with its code in the cluster, so the places
 * that it shares out cannot clash. It lasts as long as the places that it is keeping.
 */
export class LobbyService implements Service {
  readonly ready: Promise<void>;
  readonly outlivesClients = true;
  readonly #roomName: string;
  readonly #context: RoomContext;
  /** The public rooms, as last read from the driver. */
  readonly #rooms = new Map<string, LobbyRoom>();
  readonly #lobby: Lobby;
  readonly #idleTimer: NodeJS.Timeout;
  readonly #waiting: Session[] = [];
  readonly #arrivals: Arrival[] = [];
  #isServing = false;

  constructor(roomName: string, context: RoomContext, room: ServiceRoom) {
    this.#roomName = roomName;
    this.#context = context;
    this.#lobby = new Lobby(this.#rooms, context.admission, context.hosting?.options.game.maxPlayers);
    this.#idleTimer = setTimeout(() => room.onClosed(), RESERVATION_MS);
    this.ready = matchMaker.presence.subscribe(arrivalsTopic(roomName), this.#onArrival).then(() => {});
  }

  join(session: Session): void {
    this.#idleTimer.refresh();
    this.#waiting.push(session);
    if (!this.#isServing) void this.#serve();
  }

  receive(session: Session): void {
    session.refuse(refusal('bad-message'));
  }

  leave(): void {}

  async stop(): Promise<void> {
    clearTimeout(this.#idleTimer);
    await matchMaker.presence.unsubscribe(arrivalsTopic(this.#roomName), this.#onArrival);
  }

  readonly #onArrival = (arrival: Arrival): void => {
    this.#arrivals.push(arrival);
  };

  /** Reading the rooms is the costly part, so one reading serves everyone who is waiting. */
  async #serve(): Promise<void> {
    this.#isServing = true;
    while (this.#waiting.length > 0) {
      const sessions = this.#waiting.splice(0);
      // A room updates its entry before it tells of an arrival, so the reading that follows counts each of these.
      for (const { code, address } of this.#arrivals.splice(0)) this.#lobby.onJoin(code, address);
      const reading = this.#readRooms();
      await Promise.all(sessions.map((session) => this.#answer(session, reading)));
    }
    this.#isServing = false;
  }

  async #readRooms(): Promise<void> {
    const entries = await readEntries(this.#roomName);
    this.#rooms.clear();
    for (const entry of entries) this.#rooms.set(entry.code, lobbyRoomOf(entry));
  }

  async #answer(session: Session, reading: Promise<void>): Promise<void> {
    const { request, pass } = session.admitted;
    try {
      await reading;
      if (request.ask !== 'match') return session.notify({ type: 'answer', value: this.#lobby.list(request.metadata) });
      const code = this.#lobby.quickMatch(pass.address, request);
      await promiseSettings(this.#roomName, code, this.#lobby.settingsFor(code) ?? {});
      session.notify({ type: 'answer', value: code });
    } catch (error) {
      session.refuse(this.#context.admission.toRefusal(error, 'the lobby failed'));
    }
  }
}
