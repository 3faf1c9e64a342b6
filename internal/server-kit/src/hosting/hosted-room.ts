import { type ActionResult, BatonError, type PeerId, type Player, type PlayerId } from '@batonkit/core';
import { type AnyGame, DedicatedHost, type DedicatedHostOptions } from '@batonkit/core/internal';
import { refusal } from '../admission/refusal.ts';
import type { RoomSettings } from '../lobby/types.ts';
import { countTick } from '../monitoring/stats.ts';
import { type Ending, leaveInStore } from './ending.ts';
import type { Hosting, RoomStatus } from './hosting.ts';
import { MatchKeeper } from './match-keeper.ts';
import { isFault, type Opening, openMatch } from './opening.ts';
import { clockThrough, type Guard, NO_GUARD } from './platform.ts';
import { RoomLog } from './room-log.ts';
import { type RoomShell, ServerEnd } from './server-end.ts';
import { StoredRoom } from './stored-room.ts';

const DEFAULT_STALL_TIMEOUT_MS = 5000;
/** How long a room with no connections waits for one, before it goes to the store or, with no seats either, ends. */
const IDLE_MS = 5000;
/** How long a room that server code made waits for its first player, with no store to wait in. */
const UNVISITED_MS = 3_600_000;

/**
 * One match on a dedicated server: core's host and its life cycle, for any kind of connection. It closes itself once it
 * has neither connections, seats nor effects. With a store, it also does so while every player is away.
 */
export class HostedRoom implements RoomStatus {
  /** Resolves once the match is loaded and `join` may be called. Rejects with an error that is fit for the client. */
  readonly ready: Promise<void>;
  readonly #roomId: string;
  readonly #storeId: string;
  readonly #hosting: Hosting;
  readonly #shell: RoomShell;
  readonly #end: ServerEnd;
  readonly #log: RoomLog;
  readonly #guard: Guard;
  readonly #stored: StoredRoom | undefined;
  /** Every connected peer, with what `authenticate` returned for it. */
  readonly #identities = new Map<PeerId, unknown>();
  /** Messages that wait until the lease is known to be this process's still. */
  readonly #held: [Uint8Array, PeerId][] = [];
  #settings: RoomSettings;
  #host: DedicatedHost | undefined;
  #keeper: MatchKeeper | undefined;
  /** When a room that server code made gives up on its first player. */
  #awaitsPlayersUntil: number | undefined;
  #seen: { version: number; players?: readonly Player[]; isLocked?: boolean } = { version: -1 };
  #idleTimer: NodeJS.Timeout | undefined;
  #asideEnding: Ending | undefined;
  #closing: Promise<void> | undefined;

  /** Returns at once, and loads in the background. */
  constructor(roomId: string, settings: RoomSettings, hosting: Hosting, shell: RoomShell, opening: Opening = {}) {
    const { store, stallTimeoutMs = DEFAULT_STALL_TIMEOUT_MS } = hosting.options;
    this.#roomId = roomId;
    this.#storeId = shell.storeId ?? roomId;
    this.#settings = settings;
    this.#hosting = hosting;
    this.#shell = shell;
    this.#end = new ServerEnd(shell);
    this.#log = new RoomLog(roomId, hosting);
    const guarded = {
      onStall: (error: BatonError) => this.#setAside('mark-aside', error),
      onStrayThrow: (error: unknown) => this.#setAside(this.#keeper ? 'save-aside' : 'mark-aside', error),
      onStrayRejection: (error: unknown) => this.#log.gameError(error, 'unhandled rejection'),
    };
    this.#guard = hosting.platform.guard?.(guarded, stallTimeoutMs) ?? NO_GUARD;
    const events = {
      mayWrite: shell.mayWrite,
      onLeaseLost: () => this.#onLeaseLost(),
      onLeaseChecked: () => this.#deliverHeld(),
    };
    this.#stored = store && new StoredRoom(this.#storeId, store, hosting, events);
    hosting.rooms.add(this);
    this.ready = this.#open(opening).catch((cause) => {
      // Core's errors about a save are for the client. What game code throws may hold secrets.
      const error = cause instanceof BatonError && cause.code !== 'game-error' ? cause : refusal('room-failed');
      if (error !== cause) hosting.totals.gameErrors++;
      if (!this.#closing && isFault(cause)) this.#log.error(cause, 'could not open the room');
      this.#close('keep', error).catch(() => {});
      throw error;
    });
    // The shell hears of a failure through `onClosed`, whether or not it awaits this.
    this.ready.catch(() => {});
  }

  /** What clients' transports return from `getServerId`. */
  get serverId(): PeerId {
    return this.#end.getPeerId();
  }

  /** Those given to the constructor, or once `ready`, those that the room was stored with. */
  get settings(): RoomSettings {
    return this.#settings;
  }

  /** True from the moment that the room starts to close. A newcomer must then wait for `onClosed` and open it anew. */
  get isClosing(): boolean {
    return this.#closing !== undefined;
  }

  /** Whether the match takes no new players, being locked or over. */
  get isLocked(): boolean {
    return !!this.#host?.locked || this.hasEnded;
  }

  /** Whether the match is over. */
  get hasEnded(): boolean {
    return !!this.#host?.ended;
  }

  /** Whether a drain should wait for it: the match is under way, or has effects to run. */
  get isBusy(): boolean {
    return !this.hasEnded || this.pendingEffects > 0;
  }

  get pendingEffects(): number {
    return this.#host?.effects.length ?? 0;
  }

  get isFailing(): boolean {
    return this.#keeper?.isFailing ?? false;
  }

  /** The whole state, once `ready`. Only read it. After the room has closed, it is as it was then. */
  getState(): unknown {
    return this.#host?.getState();
  }

  /** Every seat: those of spectators, bots and players who are away too. */
  getPlayers(): readonly Player[] {
    return this.#host?.getPlayers() ?? [];
  }

  /** Seats that are not spectators'. */
  countPlayers(): number {
    return this.getPlayers().filter((player) => !player.spectator).length;
  }

  /** The players, and the connections that have no seat yet. */
  countPlacesTaken(): number {
    const seated = this.getPlayers().filter((player) => player.connected && !player.bot).length;
    return this.countPlayers() + Math.max(0, this.#identities.size - seated);
  }

  /** Adds a connection. Tell its client the `serverId` first, since the host may send to it at once. */
  join(peerId: PeerId, identity?: unknown): void {
    clearTimeout(this.#idleTimer);
    this.#identities.set(peerId, identity);
    this.#runAnywhere(() => this.#end.addPeer(peerId));
  }

  /** Hands the host a client's message, which it may keep. Call it straight from the socket's event. */
  receive(peerId: PeerId, data: Uint8Array): void {
    if (this.#held.length > 0 || this.#stored?.lease.isInDoubt) this.#held.push([data, peerId]);
    else this.#run(() => this.#end.deliver(data, peerId));
  }

  /** Removes a connection. */
  leave(peerId: PeerId): void {
    if (!this.#identities.delete(peerId)) return;
    this.#runAnywhere(() => this.#end.removePeer(peerId));
    this.#closeIfUnused();
  }

  /** Runs an action as the server. Under `confirmWhenStored`, it resolves once the result is stored. */
  async act(name: string, input: unknown): Promise<ActionResult> {
    let result: ActionResult | undefined;
    this.#runAnywhere(() =>
      this.#host?.act(name, input, (answer) => {
        result = answer;
      }),
    );
    const isKept = result && (!this.#hosting.options.confirmWhenStored || (await this.#keeper?.whenStored()));
    return isKept ? (result as ActionResult) : { ok: false, code: 'closed', reason: 'The room closed meanwhile.' };
  }

  /** Removes a player, who may not come back. */
  kick(playerId: PlayerId, reason?: string): void {
    this.#runAnywhere(() => this.#host?.kick(playerId, reason));
  }

  /** Ends the match. */
  end(outcome: unknown): void {
    this.#runAnywhere(() => this.#host?.end(outcome));
    this.#keeper?.request();
  }

  /** The room's wake has come while it was open, so it sets the next. */
  onWake(): void {
    this.#stored?.spendWake();
    this.#keeper?.request(true);
  }

  /** Stops the match and stores it, so that it can go on elsewhere with nothing lost. Rejects if the store does. */
  drain(): Promise<void> {
    return this.#close('save');
  }

  /** Stops the match and leaves the store as it is: for a room that another process turns out to be running. */
  abandon(): Promise<void> {
    return this.#close('keep');
  }

  async #open(opening: Opening): Promise<void> {
    const stored = this.#stored;
    const { mustWrite, awaitsPlayers } = await openMatch(opening, {
      roomId: this.#roomId,
      storeId: this.#storeId,
      settings: this.#settings,
      hosting: this.#hosting,
      stored,
      log: this.#log,
      isClosing: () => this.isClosing,
      startHost: (settings, start) => this.#startHost(settings, start),
    });
    this.#checkOpen();
    if (awaitsPlayers) this.#awaitsPlayersUntil = stored ? Infinity : performance.now() + UNVISITED_MS;
    this.#seen.players = this.getPlayers();
    this.#log.players(this.getPlayers(), true);
    const keeper = this.#keep(this.#host as DedicatedHost);
    this.#keeper = keeper;
    if (mustWrite) await stored?.reach(() => keeper.write(false));
    this.#checkOpen();
    keeper.startCheckpoints();
    this.#armIdleTimer();
    this.#react();
  }

  async #startHost(settings: RoomSettings, start: DedicatedHostOptions): Promise<void> {
    const hosting = this.#hosting;
    const { game, runtime, confirmWhenStored, seatKey } = hosting.options;
    this.#checkOpen();
    const hasReturned = this.#guard.runAnywhere(() => {
      this.#host = new DedicatedHost(game as AnyGame, this.#end, {
        ...runtime,
        ...start,
        confirmWhenStored,
        identify: (peerId) => this.#identities.get(peerId),
        seatKey: seatKey && ((identity) => hosting.keyOf(identity)),
        onTick: (durationMs) => countTick(hosting.totals.ticks, durationMs),
        agree: hosting.platform.agree,
        clock: clockThrough((work) => this.#run(work), hosting.platform.clock),
      });
    });
    if (!hasReturned) throw refusal('room-set-aside');
    this.#host?.onError((error) => this.#log.gameError(error));
    this.#host?.onWarning(({ code, message }) => hosting.warnings.warn(code, message));
    await this.#host?.ready;
    this.#settings = settings;
    this.#end.maxPlayers = settings.maxPlayers;
  }

  #keep(host: DedicatedHost): MatchKeeper {
    return new MatchKeeper({
      roomId: this.#roomId,
      hosting: this.#hosting,
      host,
      stored: this.#stored,
      log: this.#log,
      describe: () => ({ settings: this.#settings, awaitsPlayers: this.#awaitsPlayersUntil ? true : undefined }),
      runGuarded: (work) => this.#runAnywhere(work),
      onEffectsDone: () => this.#closeIfUnused(),
    });
  }

  #checkOpen(): void {
    if (this.#closing) throw refusal('server-draining');
  }

  #run(work: () => void): void {
    this.#guard.run(work);
    this.#react();
  }

  #runAnywhere(work: () => void): void {
    this.#guard.runAnywhere(work);
    this.#react();
  }

  /** Acts on a new frame. A listener on the host would run inside the guard, which would blame its faults on the game. */
  #react(): void {
    const seen = this.#seen;
    const version = this.#host?.version ?? -1;
    if (version === seen.version || !this.#keeper || this.#closing || this.#asideEnding) return;
    seen.version = version;
    const { isLocked } = this;
    const players = this.getPlayers();
    const hasNewPlayers = players !== seen.players;
    const isListingNew = hasNewPlayers || isLocked !== seen.isLocked;
    // Most frames need nothing, and leaving the guard costs two changes of async context.
    if (!isListingNew && !this.#keeper.wantsChange) return;
    seen.players = players;
    seen.isLocked = isLocked;
    this.#guard.outside(() => {
      if (hasNewPlayers) this.#onPlayersChange(players);
      if (isListingNew) this.#shell.onListingChange?.();
      this.#keeper?.onChange();
    });
  }

  #onPlayersChange(players: readonly Player[]): void {
    this.#log.players(players);
    // A seat should survive a crash from the start.
    this.#keeper?.request();
    if (players.some((player) => !player.bot)) this.#awaitsPlayersUntil = undefined;
    else this.#closeIfUnused();
  }

  #deliverHeld(): void {
    for (const [data, peerId] of this.#held.splice(0)) this.#runAnywhere(() => this.#end.deliver(data, peerId));
  }

  /** Whether the match has nobody to wait for. */
  get #isDeserted(): boolean {
    const awaitsPlayers = !this.hasEnded && performance.now() < (this.#awaitsPlayersUntil ?? 0);
    return !awaitsPlayers && this.getPlayers().every((player) => player.bot);
  }

  #closeIfUnused(): void {
    if (this.#identities.size > 0 || this.#closing || !this.#keeper) return;
    if (this.#isDeserted) this.#onIdle();
    else this.#armIdleTimer();
  }

  #armIdleTimer(): void {
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.#onIdle(), IDLE_MS);
  }

  #onIdle(): void {
    const deadlineMs = this.#hosting.runsWhileAway ? this.#host?.getSavedTimes().deadlineMs : undefined;
    // `#finish` has logged a failure, and nobody is waiting.
    if (this.pendingEffects > 0) this.#armIdleTimer();
    else if (this.#isDeserted) this.#close('delete').catch(() => {});
    // While the store is down, the only whole copy of the match is this one.
    else if (!this.#stored || this.isFailing || (deadlineMs ?? Infinity) < IDLE_MS) this.#armIdleTimer();
    else this.#close('save').catch(() => {});
  }

  #onLeaseLost(): void {
    if (this.#closing) return;
    this.#hosting.totals.lostLeases++;
    this.#log.error(refusal('room-elsewhere'), 'another process has taken the room over');
    this.#close('keep').catch(() => {});
  }

  /** A stall is reported from within the game's loop, so the room only stops here, and closes on the next turn. */
  #setAside(ending: Ending, error: unknown): void {
    const isOpen = !this.#closing && !this.#asideEnding;
    this.#hosting.totals.gameErrors++;
    this.#log.error(error, isOpen ? 'room set aside' : 'error in a room that has closed');
    if (!isOpen) return;
    this.#hosting.totals.roomsSetAside++;
    this.#hosting.markSetAside(this.#storeId, true);
    this.#asideEnding = ending;
    this.#host?.destroy();
    void this.#keeper?.stopCheckpoints();
    setTimeout(() => this.#close(ending).catch(() => {}));
  }

  #close(ending: Ending, error?: BatonError): Promise<void> {
    const aside = this.#asideEnding;
    this.#closing ??= aside ? this.#finish(aside, refusal('room-set-aside')) : this.#finish(ending, error);
    return this.#closing;
  }

  async #finish(ending: Ending, error: BatonError | undefined): Promise<void> {
    // Stopped first, so that no client hears of anything that the final save lacks.
    this.#host?.destroy();
    clearTimeout(this.#idleTimer);
    const lastCheckpoint = this.#keeper?.stopCheckpoints();
    try {
      await Promise.allSettled([this.ready, lastCheckpoint]);
      await leaveInStore(ending, {
        storeId: this.#storeId,
        settings: this.#settings,
        hosting: this.#hosting,
        stored: this.#stored,
        keeper: this.#keeper,
      });
    } catch (cause) {
      this.#log.error(cause, 'could not update the store');
      throw cause;
    } finally {
      await this.#keeper?.dispose();
      await this.#stored?.lease.release();
      this.#hosting.rooms.delete(this);
      this.#shell.onClosed(error);
    }
  }
}
