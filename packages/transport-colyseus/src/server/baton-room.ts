import {
  type DrainOptions,
  failsAlike,
  formatMetrics,
  type HostedRoom,
  type Opening,
  parseRoomId,
  parseRoomSettings,
  type RoomSettings,
  refusal,
  type ServerRooms,
} from '@baton-internal/server-kit';
import { BatonError } from '@batonkit/core';
import { type Client, Room, ServerError } from '@colyseus/core';
import { CloseCode, faultToText, type JoinRequest, LOBBY_CODE, RESUME_WINDOW_MS } from '../protocol.ts';
import { ActiveRoom } from './active-room.ts';
import { filterByCode, hideCodeFromClients, onBytes, recordUpgrades, socketOf, type Upgrade } from './compat.ts';
import { contextOf, noteRefusal, type RoomContext } from './context.ts';
import { drain, isReady, type RoomClassStats, roomsOf, statsOf } from './operations.ts';
import { answerCall, type ServerCall } from './server-calls.ts';
import { type Admitted, faultOf, Session, type SessionListener } from './session.ts';

/** Colyseus sends this as the HTTP status of a refused matchmaking request. Baton's own code is in the message. */
const REFUSED = 403;
const ABNORMAL_CLOSURE = 1006;
/** How long clients get to read why their room has closed. */
const FAREWELL_MS = 1000;
/** For a room with nothing to patch. Colyseus's clock runs on the same timer, so it cannot be stopped. */
const IDLE_PATCH_MS = 1000;
const FILTER_ADVICE = "Register the room with .filterBy(['code']), and give each join the room's code.";

/** Baton's side of a Colyseus room's life cycle: who gets in, who may come back, and how the room ends. */
export abstract class BatonRoom extends Room {
  // biome-ignore-start lint/complexity/noThisInStatic: each subclass has options of its own
  /** The matches of a dedicated room class, for the server's own code, on whichever processes they run. */
  static get rooms(): ServerRooms {
    return roomsOf(this);
  }

  /** The load of this class in this process, and its totals so far. */
  static getStats(): RoomClassStats {
    return statsOf(contextOf(this));
  }

  /** The same figures in Prometheus's text format, for a `/metrics` route. */
  static getMetrics(): string {
    return formatMetrics(this.getStats());
  }

  /** Whether this process should be sent new players: it is not draining, and its store takes writes. Never rejects. */
  static isReady(): Promise<boolean> {
    return isReady(contextOf(this));
  }

  /**
   * Opens no more rooms of this class in this process, waits up to `timeoutMs` for their matches to end, then stores and
   * closes the rest. Rejects with `store-failed`, after closing all the same, if a match could not be stored.
   */
  static drain(options?: DrainOptions): Promise<void> {
    return drain(contextOf(this), options);
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above

  readonly #context: RoomContext = contextOf(this.constructor);
  readonly #upgrades: WeakMap<Client, Upgrade> = recordUpgrades(this);
  readonly #sessions = new Map<string, Session>();
  readonly #listener: SessionListener = {
    onGreeted: (session) => this.#active?.join(session),
    onLock: (isLocked) => this.#active?.service?.setLocked?.(isLocked),
    onData: (session, frame) => this.#active?.service?.receive(session, frame),
    onEnd: (session) => {
      this.#sessions.delete(session.peerId);
      this.#context.connections--;
      this.#logStay(session, 'peer left');
      this.#active?.service?.leave(session);
    },
  };
  #code: string | undefined;
  #active: ActiveRoom | undefined;
  #isClosing = false;

  /** Whether Colyseus has locked the room, by `maxClients` or `lock`. Further joins to its code get `room-full`. */
  get isFull(): boolean {
    return this.locked && !this.#isClosing;
  }

  /** Takes the room's id from the `code` option. A room with none is for the app's own matchmaking. */
  override onCreate(options?: unknown): void | Promise<void> {
    const { code } = Object(options);
    try {
      this.#code = code === undefined || code === LOBBY_CODE ? code : parseRoomId(code);
    } catch (error) {
      throw this.#toServerError(error);
    }
    if (code !== undefined) filterByCode(this, code);
    this.#context.seenNames.add(this.roomName);
    hideCodeFromClients(this);
    onBytes(this, (client, message) => this.#sessions.get(client.sessionId)?.receive(message));
  }

  /** Admits a client that `onAuth` has let through, or throws. */
  override async onJoin(client: Client, options?: unknown, _auth?: unknown): Promise<void> {
    const { handshakeTimeoutMs } = this.#context.admission.limits;
    const expiry = AbortSignal.timeout(Math.ceil(handshakeTimeoutMs));
    let session: Session;
    try {
      session = new Session(client, await this.#admit(client, options, expiry), this.#context, this.#listener);
    } catch (error) {
      throw this.#toServerError(error);
    }
    this.#sessions.set(client.sessionId, session);
    this.#context.connections++;
    this.#logStay(session, 'peer joined');
    // An app that did its own matchmaking may use the room for a while before it starts a match there.
    if (this.#code === undefined) return;
    expiry.addEventListener('abort', () => session.isNew && session.refuse(refusal('handshake-timeout')));
  }

  /** Holds the place of a client whose socket broke. Resolves once the client is back, or gone for good. */
  override async onLeave(client: Client, _codeOrConsented?: unknown): Promise<void> {
    const session = this.#sessions.get(client.sessionId);
    try {
      if (session?.canResume) return session.bind(await this.allowReconnection(client, RESUME_WINDOW_MS / 1000));
    } catch {
      // It did not come back in time.
    }
    session?.end();
  }

  /** A client can notice that its socket is dead, and be back, before this end has noticed anything. */
  override checkReconnectionToken(reconnectionToken: string): string {
    const stale = this.clients.find((client) => client.reconnectionToken === reconnectionToken);
    if (stale) dropSocket(stale);
    return super.checkReconnectionToken(reconnectionToken);
  }

  /** Stores the match, then sends the clients off to find it again, on another process or after a restart. */
  override onBeforeShutdown(): void {
    this.#context.stopDiverting?.();
    this.#dismiss(undefined);
  }

  /** Stores the match, and only then lets go of the code. With no close code, the clients do not come back. */
  override async disconnect(closeCode?: number): Promise<void> {
    this.#isClosing = true;
    await this.#active?.end(true);
    await super.disconnect(closeCode);
  }

  /** Frees the room's code. */
  override async onDispose(): Promise<void> {
    this.#isClosing = true;
    await this.#active?.end(true);
  }

  /**
   * For `rooms`, on this process or another. No client can call it.
   * @internal
   */
  answerServerCall(text: string): Promise<string> {
    return answerCall(text, (call) => this.#openForServer(call));
  }

  async #openForServer({ opening, settings }: ServerCall): Promise<HostedRoom> {
    const wasOpen = this.#active !== undefined;
    await this.#open(settings, opening);
    const hosted = this.#active?.service?.hosted;
    if (!hosted) throw refusal('server-draining');
    if (wasOpen && opening.must === 'be-new') throw refusal('room-exists');
    if (wasOpen && opening.isWake) hosted.onWake();
    if (!wasOpen) this.#active?.onChange();
    return hosted;
  }

  async #admit(client: Client, options: unknown, expiry: AbortSignal): Promise<Admitted> {
    const { admission } = this.#context;
    const { code, baton } = Object(options);
    // Colyseus matches a join that has no code to any room at all.
    if (code !== this.#code) throw new BatonError('wrong-room', `This room has another code. ${FILTER_ADVICE}`);
    const upgrade = this.#upgrades.get(client) as Upgrade;
    const { headers } = upgrade;
    const { token = upgrade.token, ask, mustExist, returning } = Object(baton) as JoinRequest;
    if (typeof (token ?? '') !== 'string') throw refusal('bad-message');
    const settings = parseRoomSettings(baton ?? {});
    admission.checkOrigin(headers);
    const pass = admission.enter(admission.addressOf(headers, upgrade.socketAddress));
    try {
      const roomId = code === LOBBY_CODE ? undefined : (code ?? this.roomId);
      const request = { token: token ?? undefined, roomId, address: pass.address, headers };
      const identity =
        (await before(expiry, admission.authenticate(request, returning === true))) ?? identityOf(client);
      if (code !== LOBBY_CODE) this.#context.hosting?.checkIdentity(identity);
      await before(expiry, this.#open(settings, mustExist === true ? { must: 'exist' } : {}));
      if (code !== LOBBY_CODE) admission.checkRoomSize(this.#sessions.size);
      return { pass, identity, request: { ...settings, ask } };
    } catch (error) {
      pass.release();
      throw error;
    }
  }

  async #open(settings: RoomSettings, opening: Opening): Promise<void> {
    if (this.#isClosing) throw refusal('server-draining');
    if (!this.#active) this.#slowUnusedPatches();
    try {
      this.#active ??= new ActiveRoom(this, this.#code, settings, opening, this.#context, (error) =>
        this.#dismiss(error),
      );
      await this.#active.ready;
    } catch (error) {
      this.#dismiss(undefined);
      // A caller whose `opening` differs from the first one's is told to retry, since a new room may open for it.
      throw !this.#active || failsAlike(this.#active.opening, opening) ? error : refusal('server-draining');
    }
    if (!this.#active.service) throw refusal('server-draining');
  }

  /** Colyseus wakes each room 20 times a second to patch its state. Baton uses none, though a subclass may. */
  #slowUnusedPatches(): void {
    const isSubclassed = Object.getPrototypeOf(this.constructor) !== BatonRoom;
    if (!isSubclassed && !this.state && this.clock.delayed.length === 0) this.patchRate = IDLE_PATCH_MS;
  }

  /** Ends the room. Its clients are told the error, or else they join again and find the room that comes next. */
  #dismiss(error: BatonError | undefined): void {
    this.#isClosing = true;
    if (error) for (const session of this.#sessions.values()) session.refuse(error);
    void this.#active?.end(true);
    // A socket never closes by itself if a game's endless loop was stopped inside its parser.
    if (error?.code === 'room-set-aside') setTimeout(() => [...this.clients].forEach(dropSocket), FAREWELL_MS);
    // Joins that are failing get to send their own errors first.
    setImmediate(() =>
      this.disconnect(CloseCode.dismissed).catch((cause) => this.#log(cause, 'could not close the room')),
    );
  }

  #toServerError(error: unknown): ServerError {
    const fault = faultOf(this.#context.admission.toRefusal(error, 'join failed', { roomId: this.#code }));
    noteRefusal(this.#context, fault.code, { roomId: this.#code });
    return new ServerError(REFUSED, faultToText(fault));
  }

  /** A relay knows no players, so its log tells of connections. */
  #logStay({ admitted }: Session, message: string): void {
    const { hosting, admission } = this.#context;
    if (hosting || this.#code === LOBBY_CODE) return;
    admission.logger.info({ roomId: this.#code ?? this.roomId, address: admitted.pass.address }, message);
  }

  #log(error: unknown, message: string): void {
    this.#context.admission.logger.error({ err: error, roomId: this.#code }, message);
  }
}

function dropSocket(client: Client): void {
  socketOf(client).terminate?.();
  socketOf(client).emit('close', ABNORMAL_CLOSURE);
}

/** What a subclass's `onAuth` returned, unless that was a bare yes. */
function identityOf({ auth }: Client): unknown {
  return auth === true ? undefined : auth;
}

function before<T>(expiry: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    expiry.addEventListener('abort', () => reject(refusal('handshake-timeout')));
    work.then(resolve, reject);
  });
}
