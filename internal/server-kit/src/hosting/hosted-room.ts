import { BatonError, type PeerId, type Player } from '@batonkit/core';
import { type AnyGame, DedicatedHost } from '@batonkit/core/internal';
import { refusal } from '../admission/refusal.ts';
import type { RoomSettings } from '../lobby/types.ts';
import { defaultLogger } from '../logger.ts';
import { batchingClock } from './batching-clock.ts';
import { Checkpoints } from './checkpoints.ts';
import { nativeX25519 } from './native-x25519.ts';
import type { HostingOptions } from './options.ts';
import { decodeRecord, encodeRecord, type RoomRecord } from './record.ts';
import { type RoomSockets, ServerEnd } from './server-end.ts';

const DEFAULT_CHECKPOINT_MS = 2000;
/** How long a room with no connections waits for one, before it goes to the store or, with no seats either, ends. */
const IDLE_MS = 5000;
/** A game that throws on every tick would otherwise fill the log. */
const ERROR_LOG_INTERVAL_MS = 1000;

/** What a hosted room needs of the server around it. */
export interface RoomShell extends RoomSockets {
  /** The roster has changed, and so may the room's listing. */
  onPlayersChange?(players: readonly Player[]): void;
  /**
   * The room has stopped and is done with the store, so its id may be opened again. Called once, whatever the cause.
   * `error` is for the clients if it failed. Close the connections that remain, so that they redial or learn why not.
   */
  onClosed(error?: BatonError): void;
}

/** What becomes of the stored match when a room stops. */
type Ending = 'save' | 'delete' | 'keep';

/**
 * One match on a dedicated server: core's host, its checkpoints and its life cycle, for any kind of connection.
 * It closes itself once it has neither connections nor seats. With a store, it also does so while every player is away.
 */
export class HostedRoom {
  /** Resolves once the match is loaded and `join` may be called. Rejects with an error that is fit for the client. */
  readonly ready: Promise<void>;
  readonly #roomId: string;
  readonly #options: HostingOptions;
  readonly #shell: RoomShell;
  readonly #end: ServerEnd;
  /** Every connected peer, with what `authenticate` returned for it. */
  readonly #identities = new Map<PeerId, unknown>();
  #settings: RoomSettings;
  #host: DedicatedHost | undefined;
  #checkpoints: Checkpoints | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #closing: Promise<void> | undefined;
  #loggedAt = -Infinity;

  /** Returns at once, and loads in the background. `options` come from `parseHostingOptions`. */
  constructor(roomId: string, settings: RoomSettings, options: HostingOptions, shell: RoomShell) {
    this.#roomId = roomId;
    this.#settings = settings;
    this.#options = options;
    this.#shell = shell;
    this.#end = new ServerEnd(shell);
    this.ready = this.#open().catch((cause) => {
      // Core's errors about a save are for the client. What game code throws may hold secrets.
      const error = cause instanceof BatonError && cause.code !== 'game-error' ? cause : refusal('room-failed');
      if (!this.#closing) this.#logError(cause, 'could not open the room');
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

  /** Every seat, those of spectators and of players who are away too. */
  getPlayers(): readonly Player[] {
    return this.#host?.getPlayers() ?? [];
  }

  /** Seats that are not spectators'. */
  countPlayers(): number {
    return this.getPlayers().filter((player) => !player.spectator).length;
  }

  /** The players, and the connections that have no seat yet. */
  countPlacesTaken(): number {
    const seated = this.getPlayers().filter((player) => player.connected).length;
    return this.countPlayers() + Math.max(0, this.#identities.size - seated);
  }

  /** Adds a connection. Tell its client the `serverId` first, since the host may send to it at once. */
  join(peerId: PeerId, identity?: unknown): void {
    clearTimeout(this.#idleTimer);
    this.#identities.set(peerId, identity);
    this.#end.addPeer(peerId);
  }

  /** Hands the host a client's message, which it may keep. */
  receive(peerId: PeerId, data: Uint8Array): void {
    this.#end.deliver(data, peerId);
  }

  /** Removes a connection. */
  leave(peerId: PeerId): void {
    if (!this.#identities.delete(peerId)) return;
    this.#end.removePeer(peerId);
    this.#closeIfUnused();
  }

  /** Stops the match and stores it, so that it can go on elsewhere with nothing lost. Rejects if the store does. */
  drain(): Promise<void> {
    return this.#close('save');
  }

  /** Stops the match and leaves the store as it is: for a room that another process turns out to be running. */
  abandon(): Promise<void> {
    return this.#close('keep');
  }

  async #open(): Promise<void> {
    const { game, store, runtime, confirmWhenStored } = this.#options;
    const record = await this.#load();
    if (this.#closing) throw refusal('server-draining');
    this.#settings = record?.settings ?? this.#settings;
    const host = new DedicatedHost(game as AnyGame, this.#end, {
      ...runtime,
      confirmWhenStored,
      restore: record?.match,
      recovered: record && !record.isFinal,
      identify: (peerId) => this.#identities.get(peerId),
      agree: nativeX25519,
      clock: batchingClock,
    });
    host.onError((error) => this.#logGameError(error));
    await host.ready;
    if (this.#closing) {
      host.destroy();
      throw refusal('server-draining');
    }
    this.#host = host;
    host.onPlayersChange((players) => this.#onPlayersChange(players));
    if (store) this.#startCheckpoints(host);
    this.#idleTimer = setTimeout(() => this.#onIdle(), IDLE_MS);
  }

  async #load(): Promise<RoomRecord | undefined> {
    const { store } = this.#options;
    const stored = await this.#reachStore(() => store?.load(this.#roomId));
    const record = stored ? decodeRecord(stored) : undefined;
    // The match is about to move on. If it then crashes, its record must no longer pass for the last word.
    if (record?.isFinal && !this.#closing) {
      await this.#reachStore(() => store?.save(this.#roomId, encodeRecord({ ...record, isFinal: false })));
    }
    return record;
  }

  /** A store that cannot answer must not be taken for an empty one: a new match would overwrite the old. */
  async #reachStore<T>(call: () => T): Promise<Awaited<T>> {
    try {
      return await call();
    } catch (cause) {
      throw Object.assign(refusal('store-failed'), { cause });
    }
  }

  #startCheckpoints(host: DedicatedHost): void {
    const { checkpointMs = DEFAULT_CHECKPOINT_MS, confirmWhenStored } = this.#options;
    const checkpoints = new Checkpoints(
      {
        version: () => host.version,
        write: () => this.#store(host.save(), false),
        onStored: (version) => host.markStored(version),
        onFailure: (error) => this.#logError(error, 'checkpoint failed'),
      },
      checkpointMs,
    );
    if (confirmWhenStored) host.onChange(() => checkpoints.request());
    this.#checkpoints = checkpoints;
  }

  async #store(match: Uint8Array, isFinal: boolean): Promise<void> {
    await this.#options.store?.save(this.#roomId, encodeRecord({ isFinal, settings: this.#settings, match }));
  }

  #onPlayersChange(players: readonly Player[]): void {
    if (this.#closing) return;
    // A seat should survive a crash from the start.
    this.#checkpoints?.request();
    this.#shell.onPlayersChange?.(players);
    // Deferred, since the host is in the middle of a step.
    if (players.length === 0) queueMicrotask(() => this.#closeIfUnused());
  }

  #closeIfUnused(): void {
    if (this.#identities.size > 0 || this.#closing) return;
    clearTimeout(this.#idleTimer);
    if (this.getPlayers().length === 0) this.#onIdle();
    else this.#idleTimer = setTimeout(() => this.#onIdle(), IDLE_MS);
  }

  #onIdle(): void {
    // `#finish` has logged a failure, and nobody is waiting.
    if (this.getPlayers().length === 0) this.#close('delete').catch(() => {});
    // While the store is down, the only whole copy of the match is this one.
    else if (this.#checkpoints?.isFailing) this.#closeIfUnused();
    else if (this.#options.store) this.#close('save').catch(() => {});
  }

  #close(ending: Ending, error?: BatonError): Promise<void> {
    this.#closing ??= this.#finish(ending, error);
    return this.#closing;
  }

  async #finish(ending: Ending, error: BatonError | undefined): Promise<void> {
    const host = this.#host;
    this.#host = undefined;
    // Stopped first, so that no client hears of anything that the final save lacks.
    host?.destroy();
    clearTimeout(this.#idleTimer);
    const lastCheckpoint = this.#checkpoints?.stop();
    try {
      await Promise.allSettled([this.ready, lastCheckpoint]);
      if (ending === 'save' && host && this.#options.store) await this.#store(host.save(), true);
      if (ending === 'delete') await this.#options.store?.delete(this.#roomId);
    } catch (cause) {
      this.#logError(cause, 'could not update the store');
      if (ending !== 'keep') throw cause;
    } finally {
      this.#shell.onClosed(error);
    }
  }

  #logGameError(error: BatonError): void {
    if (performance.now() - this.#loggedAt < ERROR_LOG_INTERVAL_MS) return;
    this.#loggedAt = performance.now();
    this.#logError(error, 'error in the match');
  }

  #logError(error: unknown, message: string): void {
    (this.#options.logger ?? defaultLogger).error({ err: error, roomId: this.#roomId }, message);
  }
}
