import { answerCall, roleOf } from './calls.ts';
import { Directory } from './directory.ts';
import { route } from './entry.ts';
import { type RemoteRooms, remoteRooms } from './handles.ts';
import { bind, checkOptions, type Setup, type WorkerOptions } from './options.ts';
import { isUpgrade, type ObjectState, type WorkerSocket } from './platform.ts';
import { RoomObject } from './room-object.ts';

/** The parts of a Worker that serves Baton. */
export interface BatonWorker<Env> {
  /** The Durable Object class. Export it, and bind it as `BATON`. Only the runtime should call its methods. */
  readonly Room: new (
    state: unknown,
    env: Env,
  ) => { fetch(request: Request): Promise<Response> };
  /** The Worker's handler. Give it every request, or only those for a path of your choice. */
  fetch(request: Request, env: Env): Promise<Response>;
  /** Handles on a dedicated server's rooms, for the Worker's other routes and for effects. */
  rooms(env: Env): RemoteRooms;
}

/**
 * A relay or, given a `game`, a dedicated server, with one Durable Object for each room. Options that need a secret or
 * another binding can be a function of `env`. Throws `invalid-config`: at once, or for a function, on first use.
 */
export function createWorker<Env = unknown>(
  options: WorkerOptions | ((env: Env) => WorkerOptions) = {},
): BatonWorker<Env> {
  const fixed = typeof options === 'function' ? undefined : checkOptions(options);
  const setups = new WeakMap<object, Setup>();

  function setupFor(env: Env): Setup {
    const setup =
      setups.get(Object(env)) ?? bind(fixed ?? checkOptions((options as (env: Env) => WorkerOptions)(env)), env);
    setups.set(Object(env), setup);
    return setup;
  }

  /** One class is both the rooms and their directory, so that a Worker needs one export and one binding. */
  class Room {
    readonly #state: ObjectState;
    readonly #setup: Setup;
    #room: Promise<RoomObject> | undefined;
    #directory: Promise<Directory> | undefined;

    constructor(state: unknown, env: Env) {
      this.#state = state as ObjectState;
      this.#setup = setupFor(env);
    }

    async fetch(request: Request): Promise<Response> {
      if (isUpgrade(request)) return (await this.#openRoom()).accept(request);
      if (roleOf(request) === 'room') return answerCall(request, (await this.#openRoom()).handles);
      this.#directory ??= Directory.open(this.#state.storage, this.#setup);
      return answerCall(request, await this.#directory);
    }

    async webSocketMessage(webSocket: WorkerSocket, data: string | ArrayBuffer): Promise<void> {
      (await this.#openRoom()).sockets.receive(webSocket, data);
    }

    async webSocketClose(webSocket: WorkerSocket): Promise<void> {
      (await this.#openRoom()).sockets.end(webSocket);
    }

    webSocketError(webSocket: WorkerSocket): Promise<void> {
      return this.webSocketClose(webSocket);
    }

    async alarm(): Promise<void> {
      await (await this.#openRoom()).onAlarm();
    }

    #openRoom(): Promise<RoomObject> {
      this.#room ??= RoomObject.open(this.#state, this.#setup);
      return this.#room;
    }
  }

  return {
    Room,
    fetch: async (request, env) => route(request, setupFor(env)),
    rooms: (env) => remoteRooms(setupFor(env)),
  };
}
