import { type Opening, type RoomSettings, refusal } from '@baton-internal/server-kit';
import type { BatonError } from '@batonkit/core';
import { matchMaker, type Room } from '@colyseus/core';
import { LOBBY_CODE } from '../protocol.ts';
import { Claim } from './claim.ts';
import type { DrainedRoom, RoomContext } from './context.ts';
import { arrivalsTopic, publishEntry, readPromisedSettings } from './directory.ts';
import { GameService } from './game-service.ts';
import { LobbyService } from './lobby-service.ts';
import { RelayService } from './relay-service.ts';
import type { Service, ServiceRoom } from './service.ts';
import type { Session } from './session.ts';

/** How long two rooms can share a code after one of them was taken for dead. A store is checked before each write. */
const CLAIM_CHECK_MS = 5000;

/**
 * A Colyseus room that is in use. It claims the room's code, runs the service, keeps the lobby informed, and gives the
 * code up only once the service has stopped. It starts when the first peer is admitted and not in `onCreate`, which
 * runs for anyone who asks, and which must be quick.
 */
export class ActiveRoom implements ServiceRoom, DrainedRoom {
  /** Rejects with an error that is fit for the client. */
  readonly ready: Promise<void>;
  /** Why the first to ask opened the room. */
  readonly opening: Opening;
  readonly #room: Room;
  readonly #code: string | undefined;
  readonly #context: RoomContext;
  readonly #onLost: (error: BatonError | undefined) => void;
  readonly #claim: Claim | undefined;
  readonly #serving: Promise<void>;
  #service: Service | undefined;
  #ending: Promise<void> | undefined;
  #claimCheck: NodeJS.Timeout | undefined;
  #isUnsaved = false;

  /** With no `code`, the app's own matchmaking fills the room. `onLost` must lead to `end`. Throws `too-many-rooms`. */
  constructor(
    room: Room,
    code: string | undefined,
    settings: RoomSettings,
    opening: Opening,
    context: RoomContext,
    onLost: (error: BatonError | undefined) => void,
  ) {
    if (code !== LOBBY_CODE) {
      if (context.isDraining) throw refusal('server-draining');
      context.admission.checkRoomCount(context.openRooms);
      context.openRooms++;
      context.activeRooms.add(this);
    }
    this.opening = opening;
    this.#room = room;
    this.#code = code;
    this.#context = context;
    this.#onLost = onLost;
    this.#claim = code === undefined ? undefined : new Claim(room.roomName, code, room.roomId);
    this.#serving = this.#startService(settings);
    this.ready = this.#serving.then(async () => {
      await this.#service?.ready;
      if (this.service?.hosted) context.hosted.set(this.#storeId, () => this.service?.hosted);
    });
  }

  /** Undefined before `ready`, and once the room has started to close. */
  get service(): Service | undefined {
    return this.#ending || this.#service?.isClosing ? undefined : this.#service;
  }

  get isBusy(): boolean {
    return this.#service?.hosted?.isBusy ?? true;
  }

  get #storeId(): string {
    return `${this.#room.roomName}/${this.#code ?? this.#room.roomId}`;
  }

  async evict(): Promise<boolean> {
    this.#onLost(undefined);
    await this.end(true);
    return !this.#isUnsaved;
  }

  /** Adds a session to the service, and tells the lobby. */
  join(session: Session): void {
    if (!this.service) {
      session.refuse(refusal('server-draining'));
      return;
    }
    this.service.join(session);
    this.#publish(session.admitted.pass.address).catch((error) => this.#log(error, 'could not update the lobby'));
  }

  /** Stops the service, storing its match if `save`, and frees the code. Never rejects. */
  end(save: boolean): Promise<void> {
    this.#ending ??= this.#end(save);
    return this.#ending;
  }

  onChange(): void {
    this.#publish().catch((error) => this.#log(error, 'could not update the lobby'));
  }

  onClosed(error?: BatonError): void {
    if (!this.#ending) this.#onLost(error);
  }

  async confirmClaim(): Promise<boolean> {
    if (!this.#claim || (await this.#claim.isHeld())) return true;
    void this.end(false);
    this.#onLost(undefined);
    return false;
  }

  async #startService(requested: RoomSettings): Promise<void> {
    const { roomName } = this.#room;
    const holder = await this.#claim?.take();
    if (holder === 'full') throw refusal('room-full');
    const promised = this.#code && (await readPromisedSettings(roomName, this.#code));
    if (holder || this.#ending) throw refusal('server-draining', 'The room is open in another place. Try again.');
    this.#service = this.#createService(promised || requested, !!promised);
    if (this.#service.outlivesClients) this.#room.autoDispose = false;
    const check = () => this.confirmClaim().catch((error) => this.#log(error, 'could not reach presence'));
    this.#claimCheck = setInterval(check, CLAIM_CHECK_MS).unref();
  }

  #createService(settings: RoomSettings, isPromised: boolean): Service {
    const { roomName, roomId } = this.#room;
    const { hosting, maxMessageBytes } = this.#context;
    if (this.#code === LOBBY_CODE) return new LobbyService(roomName, this.#context, this);
    // A room that quick-match has promised is as good as open.
    const opening = isPromised && this.opening.must === 'exist' ? {} : this.opening;
    if (!hosting && opening.must) throw refusal('room-not-found');
    if (!hosting) return new RelayService(settings, maxMessageBytes, this);
    const match = { roomId: this.#code ?? roomId, storeId: this.#storeId, settings, opening };
    return new GameService(match, hosting, maxMessageBytes, this);
  }

  async #publish(arrivedFrom?: string): Promise<void> {
    const code = this.#code;
    const occupancy = this.service?.getOccupancy?.();
    if (!code || !occupancy?.settings.public) return;
    await publishEntry(this.#room, { code, ...occupancy });
    if (arrivedFrom)
      await matchMaker.presence.publish(arrivalsTopic(this.#room.roomName), { code, address: arrivedFrom });
  }

  async #end(save: boolean): Promise<void> {
    clearInterval(this.#claimCheck);
    // The service stops at once if it has started, so that nothing more happens in it. It logs its own failures.
    if (!this.#service) await this.#serving.catch(() => {});
    await this.#service?.stop(save).catch(() => {
      this.#isUnsaved = true;
    });
    const { hosted, activeRooms } = this.#context;
    if (!hosted.get(this.#storeId)?.()) hosted.delete(this.#storeId);
    activeRooms.delete(this);
    if (this.#code !== LOBBY_CODE) this.#context.openRooms--;
    await this.#claim?.release().catch((error) => this.#log(error, 'could not reach presence'));
  }

  #log(error: unknown, message: string): void {
    this.#context.admission.logger.error({ err: error, roomId: this.#code }, message);
  }
}
