import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type Admission, type Lobby, type RequestHeaders, refusal } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { type ServerOptions, type WebSocket, WebSocketServer } from 'ws';
import { Connection, type ConnectionContext, SILENT_BEATS_ALLOWED } from './connection.ts';
import { MAX_TARGETS_BYTES } from './frames.ts';
import { MAX_REQUEST_BYTES, parseRequest } from './request.ts';
import type { Rooms } from './rooms.ts';
import type { Totals } from './stats.ts';

/** How long a closing socket may take to read its last messages. */
const CLOSE_TIMEOUT_MS = 2000;
/** Browsers split a large message at 128 KiB, or where their pipe is full. Only an attack needs more pieces than this. */
const MAX_FRAGMENTS = 1024;

/**
 * Takes each new socket through admission and the handshake, to a room or the lobby, and drops the dead ones. Even a
 * socket that is refused is upgraded first, since a page cannot read why an upgrade failed.
 */
export class Door {
  readonly totals: Totals = {
    messagesReceived: 0,
    bytesReceived: 0,
    messagesSent: 0,
    bytesSent: 0,
    refusals: Object.create(null),
  };
  readonly #connections = new Set<Connection>();
  readonly #admission: Admission;
  readonly #rooms: Rooms;
  readonly #lobby: Lobby;
  readonly #context: ConnectionContext;
  readonly #upgrader: WebSocketServer;
  readonly #heartbeat: NodeJS.Timeout;
  #isShut = false;
  #onEmpty: (() => void) | undefined;

  constructor(admission: Admission, rooms: Rooms, lobby: Lobby, silenceTimeoutMs: number) {
    const { limits, logger } = admission;
    this.#admission = admission;
    this.#rooms = rooms;
    this.#lobby = lobby;
    this.#context = { limits, logger, totals: this.totals };
    this.#upgrader = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      // Frames are written straight to the socket, which is only in order while `ws` has no compression queue.
      perMessageDeflate: false,
      // Pings are answered by the connection, within its limits.
      autoPong: false,
      maxPayload: Math.max(limits.maxPayloadBytes + MAX_TARGETS_BYTES, MAX_REQUEST_BYTES),
      maxFragments: MAX_FRAGMENTS,
      closeTimeout: CLOSE_TIMEOUT_MS,
    } as ServerOptions);
    this.#heartbeat = setInterval(() => {
      for (const connection of this.#connections) connection.beat();
    }, silenceTimeoutMs / SILENT_BEATS_ALLOWED).unref();
  }

  /** How many sockets are open. */
  get size(): number {
    return this.#connections.size;
  }

  /** For an HTTP server's `upgrade` event. */
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#upgrader.handleUpgrade(request, socket, head, (webSocket) => this.#accept(webSocket, socket, request));
  }

  /** Refuses everyone from now on. */
  shut(): void {
    this.#isShut = true;
  }

  /** Closes whatever connections remain, and waits until their sockets are gone. */
  async clear(): Promise<void> {
    clearInterval(this.#heartbeat);
    for (const connection of this.#connections) connection.refuse(refusal('server-draining'));
    if (this.#connections.size === 0) return;
    await new Promise<void>((resolve) => {
      this.#onEmpty = resolve;
    });
  }

  #accept(webSocket: WebSocket, socket: Duplex, { headers, socket: { remoteAddress } }: IncomingMessage): void {
    const address = this.#admission.addressOf(headers, remoteAddress);
    const connection = new Connection(webSocket, socket, address, this.#context);
    this.#track(connection, webSocket);
    try {
      if (this.#isShut) throw refusal('server-draining');
      this.#admission.checkOrigin(headers);
      webSocket.on('close', this.#admission.enter(address).release);
      this.#awaitRequest(connection, headers);
    } catch (error) {
      this.#refuse(connection, error);
    }
  }

  #track(connection: Connection, webSocket: WebSocket): void {
    this.#connections.add(connection);
    webSocket.on('close', () => {
      this.#connections.delete(connection);
      if (this.#connections.size === 0) this.#onEmpty?.();
    });
  }

  #awaitRequest(connection: Connection, headers: RequestHeaders): void {
    const { handshakeTimeoutMs } = this.#admission.limits;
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

  async #serve(connection: Connection, headers: RequestHeaders, text: Buffer): Promise<void> {
    const request = parseRequest(text);
    const { address } = connection;
    const identity = await this.#admission.authenticate({
      token: request.token,
      roomId: request.roomId,
      address,
      headers,
    });
    if (!connection.isOpen) return;
    if (request.type === 'join') {
      const { roomId, replaces } = request;
      const settings = this.#lobby.settingsFor(roomId) ?? request.settings;
      await this.#rooms.enter({ connection, roomId, settings, identity, replaces }, () =>
        this.#lobby.onJoin(roomId, address),
      );
      return;
    }
    const { type, settings } = request;
    const value = type === 'list' ? this.#lobby.list(settings.metadata) : this.#lobby.quickMatch(address, settings);
    connection.notify({ type: 'answer', value });
    connection.finish();
  }

  #refuse(connection: Connection, error: unknown): void {
    if (!(error instanceof BatonError)) this.#admission.logger.error({ err: error }, 'handshake failed');
    connection.refuse(error instanceof BatonError ? error : refusal('room-failed'));
  }
}
