import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { refusal } from '@baton-internal/server-kit';
import { type ServerOptions, type WebSocket, WebSocketServer } from 'ws';
import { MAX_HANDLE_BYTES, MAX_TARGETS } from '../protocol.ts';
import { type Connection, SILENT_BEATS_ALLOWED } from '../service/connection.ts';
import { Handshake, type LobbyAccess } from '../service/handshake.ts';
import { MAX_REQUEST_BYTES } from '../service/request.ts';
import type { Service } from '../service/service.ts';
import { connectionOver } from './socket.ts';

/** How long a closing socket may take to read its last messages. */
const CLOSE_TIMEOUT_MS = 2000;
/** Browsers split a large message at 128 KiB, or where their pipe is full. Only an attack needs more pieces than this. */
const MAX_FRAGMENTS = 1024;
/** The most that a client's message can have before its payload. */
const MAX_TARGETS_BYTES = 1 + MAX_TARGETS * MAX_HANDLE_BYTES;

/** Turns Node's upgrade requests into the service's connections, and drops the dead ones. */
export class Upgrader {
  readonly #connections = new Set<Connection>();
  readonly #service: Service;
  readonly #handshake: Handshake;
  readonly #server: WebSocketServer;
  readonly #heartbeat: NodeJS.Timeout;
  #isShut = false;
  #onEmpty: (() => void) | undefined;

  constructor(service: Service, lobby: LobbyAccess, silenceTimeoutMs: number) {
    this.#service = service;
    this.#handshake = new Handshake(service, lobby);
    this.#server = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      // Frames are written straight to the socket, which is only in order while `ws` has no compression queue.
      perMessageDeflate: false,
      // Pings are answered by the connection, within its limits.
      autoPong: false,
      maxPayload: Math.max(service.admission.limits.maxPayloadBytes + MAX_TARGETS_BYTES, MAX_REQUEST_BYTES),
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
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, stream, head, (webSocket) => this.#accept(webSocket, stream, request));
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

  #accept(webSocket: WebSocket, stream: Duplex, { headers, socket: { remoteAddress } }: IncomingMessage): void {
    const { admission, context } = this.#service;
    const address = admission.addressOf(headers, remoteAddress);
    const connection = connectionOver(webSocket, stream, address, context);
    this.#track(connection, stream);
    if (this.#isShut) connection.refuse(refusal('server-draining'));
    else this.#handshake.begin(connection, headers, () => stream.on('close', admission.enter(address).release));
  }

  /** By the stream, since a WebSocket never closes if a game's endless loop was stopped inside its parser. */
  #track(connection: Connection, stream: Duplex): void {
    this.#connections.add(connection);
    stream.on('close', () => {
      this.#connections.delete(connection);
      if (this.#connections.size === 0) this.#onEmpty?.();
    });
  }
}
