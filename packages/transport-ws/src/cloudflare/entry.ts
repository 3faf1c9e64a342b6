import { Admission, refusal } from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { subprotocolFor } from '../protocol.ts';
import { Handshake } from '../service/handshake.ts';
import { parseRequest } from '../service/request.ts';
import { createService } from '../service/service.ts';
import { CloseCode, NOT_A_PAGE } from '../service/socket.ts';
import type { Setup } from './options.ts';
import { closeQuietly, isUpgrade, upgrade, type WorkerSocket } from './platform.ts';
import { callDirectory } from './reporter.ts';
import { ClientSocket, clientOf, workerFraming } from './socket.ts';

const SUBPROTOCOL = 'sec-websocket-protocol';
/** Whatever `subprotocolFor` can give. */
const ROOM_SUBPROTOCOL = /^baton\.[\w.-]{1,1792}$/;
/** These report how a socket ended, and may not be sent. */
const UNSENDABLE_CLOSE_CODES = [1005, 1006, 1015];

/** The Worker's own part: it hands a socket to its room's object, and serves the lobby. */
export async function route(request: Request, setup: Setup): Promise<Response> {
  if (!isUpgrade(request)) {
    return new Response(NOT_A_PAGE, { status: 426, headers: { upgrade: 'websocket' } });
  }
  const name = request.headers.get(SUBPROTOCOL) ?? '';
  if (!ROOM_SUBPROTOCOL.test(name)) return new UnroutedSocket(request, setup).response;
  try {
    return await dialRoom(setup, name, request);
  } catch (error) {
    const unrouted = new UnroutedSocket(request, setup);
    unrouted.fail(error);
    return unrouted.response;
  }
}

function dialRoom({ namespace }: Setup, name: string, request: Request) {
  return namespace.get(namespace.idFromName(name)).fetch(request);
}

/**
 * A socket that the Worker holds itself, since its request names no room in its header. Its first message is for the
 * lobby, or is the join of an older client, whose messages the Worker must then carry to the room and back.
 */
class UnroutedSocket {
  readonly response: Response;
  readonly #request: Request;
  readonly #setup: Setup;
  readonly #admission: Admission;
  readonly #webSocket: WorkerSocket;
  readonly #socket: ClientSocket;
  #room: WorkerSocket | undefined;
  #hasAsked = false;

  constructor(request: Request, setup: Setup) {
    const admission = new Admission(setup.admission);
    const { address, headers } = clientOf(request, admission);
    const service = createService(admission, undefined, workerFraming);
    const call = callDirectory(setup.namespace);
    const [webSocket, response] = upgrade(request);
    this.response = response;
    this.#request = request;
    this.#setup = setup;
    this.#admission = admission;
    this.#webSocket = webSocket;
    this.#socket = new ClientSocket(webSocket, address, service.context);
    listen(
      webSocket,
      (data) => this.#onMessage(data),
      () => this.#onEnd(),
    );
    const handshake = new Handshake(service, {
      list: (filter) => call('list', filter).catch((error) => Promise.reject(this.#explain(error))),
      quickMatch: (...args) => call('quickMatch', ...args).catch((error) => Promise.reject(this.#explain(error))),
      // A valid join goes to `#bridge`, and never gets here.
      settingsFor: () => Promise.reject(refusal('bad-message')),
      onJoin() {},
    });
    handshake.begin(this.#socket.connection, headers, () => {});
  }

  /** Refuses the client, since an object has refused it or could not be reached. */
  fail(error: unknown): void {
    this.#socket.connection.refuse(this.#explain(error));
  }

  #onMessage(data: string | ArrayBuffer): void {
    const { connection } = this.#socket;
    if (this.#room) {
      if (this.#room.readyState === WebSocket.OPEN) this.#room.send(data);
    } else if (this.#hasAsked || typeof data !== 'string') connection.refuse(refusal('bad-message'));
    else if (connection.isOpen) {
      this.#hasAsked = true;
      const roomId = joinedRoomId(data);
      (roomId === undefined ? this.#serveLobby(data) : this.#bridge(roomId, data)).catch((error) => this.fail(error));
    }
  }

  async #serveLobby(text: string): Promise<void> {
    await callDirectory(this.#setup.namespace)('enterLobby', this.#socket.connection.address);
    this.#socket.receive(text);
  }

  async #bridge(roomId: string, text: string): Promise<void> {
    const name = subprotocolFor(roomId);
    const client = this.#webSocket;
    const { connection } = this.#socket;
    const response = await dialRoom(
      this.#setup,
      name,
      new Request(this.#request.url, { headers: this.#request.headers }),
    );
    const room = response.webSocket as WorkerSocket;
    listen(
      room,
      (data) => client.readyState === WebSocket.OPEN && client.send(data),
      (code) => {
        closeQuietly(client, code);
        closeQuietly(room, code);
      },
    );
    if (!connection.isOpen) return closeQuietly(room, CloseCode.goingAway);
    // From here on the room's object holds the connection to its limits.
    connection.end();
    this.#room = room;
    room.send(text);
  }

  #onEnd(): void {
    this.#socket.connection.end();
    closeQuietly(this.#webSocket, CloseCode.goingAway);
    if (this.#room) closeQuietly(this.#room, CloseCode.goingAway);
  }

  /** An object cannot be reached during a deploy, or while it is overloaded. Both pass, so the client should redial. */
  #explain(error: unknown): BatonError {
    if (error instanceof BatonError) return error;
    this.#admission.logger.error({ err: error }, 'could not reach a Durable Object');
    return refusal('server-draining', 'The server is restarting or overloaded. Try again shortly.');
  }
}

function listen(
  socket: WorkerSocket,
  onMessage: (data: string | ArrayBuffer) => void,
  onEnd: (code: number) => void,
): void {
  socket.binaryType = 'arraybuffer';
  socket.accept();
  socket.addEventListener('message', ({ data }) => onMessage(data));
  socket.addEventListener('close', ({ code }) =>
    onEnd(UNSENDABLE_CLOSE_CODES.includes(code) ? CloseCode.goingAway : code),
  );
  socket.addEventListener('error', () => onEnd(CloseCode.goingAway));
}

/** Undefined for a request that is not a valid join. The handshake reads it again, and says what is wrong with it. */
function joinedRoomId(text: string): string | undefined {
  try {
    return parseRequest(new TextEncoder().encode(text)).roomId;
  } catch {
    return undefined;
  }
}
