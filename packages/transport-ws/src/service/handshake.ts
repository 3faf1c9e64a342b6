import {
  type RequestHeaders,
  type RoomListing,
  type RoomMetadata,
  type RoomSettings,
  refusal,
} from '@baton-internal/server-kit';
import type { Connection } from './connection.ts';
import { parseRequest } from './request.ts';
import type { Service } from './service.ts';

/** The lobby, as a handshake uses it. It may be in another process, and so may answer later. */
export interface LobbyAccess {
  list(filter: RoomMetadata | undefined): RoomListing[] | Promise<RoomListing[]>;
  quickMatch(address: string, wanted: RoomSettings): string | Promise<string>;
  /** Asked before each join. It may throw a refusal. */
  settingsFor(roomId: string): RoomSettings | undefined | Promise<RoomSettings | undefined>;
  onJoin(roomId: string, address: string): void;
}

/**
 * Takes each new connection through admission and its one request, to a room or the lobby. Even a socket that is
 * refused is upgraded first, since a page cannot read why an upgrade failed.
 */
export class Handshake {
  readonly #service: Service;
  readonly #lobby: LobbyAccess;

  constructor(service: Service, lobby: LobbyAccess) {
    this.#service = service;
    this.#lobby = lobby;
  }

  /** `admit` counts the connection against its address, or throws a refusal. */
  begin(connection: Connection, headers: RequestHeaders, admit: () => void): void {
    try {
      this.#service.admission.checkOrigin(headers);
      admit();
      this.#awaitRequest(connection, headers);
    } catch (error) {
      this.#refuse(connection, error);
    }
  }

  #awaitRequest(connection: Connection, headers: RequestHeaders): void {
    const { handshakeTimeoutMs } = this.#service.admission.limits;
    const deadline = setTimeout(() => connection.refuse(refusal('handshake-timeout')), handshakeTimeoutMs);
    const onEnd = (): void => clearTimeout(deadline);
    connection.listener = {
      onEnd,
      onText: (text) => {
        connection.listener = { onEnd };
        this.#serve(connection, headers, text).then(onEnd, (error) => this.#refuse(connection, error));
      },
    };
  }

  async #serve(connection: Connection, headers: RequestHeaders, text: Uint8Array): Promise<void> {
    const { admission, rooms } = this.#service;
    const request = parseRequest(text);
    const { address } = connection;
    const { token, roomId, returning } = request;
    const identity = await admission.authenticate({ token, roomId, address, headers }, returning);
    if (!connection.isOpen) return;
    if (request.type === 'join') {
      const { roomId, replaces } = request;
      this.#service.hosting?.checkIdentity(identity);
      const promised = await this.#lobby.settingsFor(roomId);
      const settings = promised ?? request.settings;
      // A room that quick-match has promised is as good as open.
      const mustExist = request.mustExist && !promised;
      await rooms.enter({ connection, roomId, settings, identity, replaces, mustExist }, () =>
        this.#lobby.onJoin(roomId, address),
      );
      return;
    }
    const { type, settings } = request;
    const value = await (type === 'list'
      ? this.#lobby.list(settings.metadata)
      : this.#lobby.quickMatch(address, settings));
    connection.notify({ type: 'answer', value });
    connection.finish();
  }

  #refuse(connection: Connection, error: unknown): void {
    connection.refuse(this.#service.admission.toRefusal(error, 'handshake failed'));
  }
}
