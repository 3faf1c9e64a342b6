import type { DedicatedHost, PendingEffect } from '@batonkit/core/internal';
import { Checkpoints } from './checkpoints.ts';
import { Effects } from './effects.ts';
import type { Hosting } from './hosting.ts';
import type { RoomRecord } from './record.ts';
import type { RoomLog } from './room-log.ts';
import type { StoredRoom } from './stored-room.ts';

const DEFAULT_CHECKPOINT_MS = 2000;
/** If this process dies, another takes up the room's effects after this long. */
const EFFECT_WAKE_MS = 2000;

/** What a MatchKeeper needs of its room. */
export interface KeptRoom {
  readonly roomId: string;
  readonly hosting: Hosting;
  readonly host: DedicatedHost;
  readonly stored: StoredRoom | undefined;
  readonly log: RoomLog;
  /** The record's fields that are the room's own. */
  describe(): Pick<RoomRecord, 'settings' | 'awaitsPlayers'>;
  /** Makes a call on the host that may run game code. */
  runGuarded(work: () => void): void;
  onEffectsDone(): void;
}

/** Keeps one running match stored, and runs each of its effects once a stored copy holds it. */
export class MatchKeeper {
  readonly #room: KeptRoom;
  readonly #effects: Effects;
  #checkpoints: Checkpoints | undefined;
  #waiting: { version: number; settle(isStored: boolean): void }[] = [];
  #seenEffects: readonly PendingEffect[] | undefined;
  #storedVersion = -1;

  constructor(room: KeptRoom) {
    this.#room = room;
    this.#effects = new Effects(room.roomId, room.hosting, (id) => this.#retire(id));
  }

  /** Call once any first `write` is done. */
  startCheckpoints(): void {
    const { hosting, host, stored, log, runGuarded } = this.#room;
    const { confirmWhenStored, checkpointMs = DEFAULT_CHECKPOINT_MS } = hosting.options;
    const source = {
      version: () => host.version,
      write: () => this.write(false),
      onStored: (version: number) => confirmWhenStored && runGuarded(() => host.markStored(version)),
      onFailure: (error: unknown) => log.error(error, 'checkpoint failed'),
    };
    this.#checkpoints = stored && new Checkpoints(source, checkpointMs, this.#storedVersion);
    if (this.#storedVersion < 0) return;
    source.onStored(this.#storedVersion);
    this.request();
  }

  /** Whether the latest checkpoint failed. */
  get isFailing(): boolean {
    return this.#checkpoints?.isFailing ?? false;
  }

  /** Stores the match soon, if it has changed or with `always`. */
  request(always = false): void {
    this.#checkpoints?.request(always);
  }

  /** Whether a new frame gives `onChange` anything to do. */
  get wantsChange(): boolean {
    const { host, hosting } = this.#room;
    return !!hosting.options.confirmWhenStored || host.effects.length > 0;
  }

  /** Call after each frame. */
  onChange(): void {
    const { host, hosting } = this.#room;
    if (hosting.options.confirmWhenStored) this.request();
    const { effects } = host;
    if (effects.length === 0 || effects === this.#seenEffects) return;
    this.#seenEffects = effects;
    for (const effect of effects) if (!this.#effects.isWanted(effect)) this.#retire(effect.id);
    if (!this.#room.stored) this.#start(effects);
    else if (host.effects.some((effect) => this.#effects.isNew(effect))) this.request();
  }

  /** Resolves once the match as it stands is stored, or with false if the room closes first. */
  whenStored(): Promise<boolean> {
    const { version } = this.#room.host;
    if (!this.#room.stored || version <= this.#storedVersion) return Promise.resolve(true);
    this.request();
    return new Promise((settle) => this.#waiting.push({ version, settle }));
  }

  /** Stores the match as it is at the moment of the call, then starts the effects that this copy holds. */
  async write(isFinal: boolean, more?: Partial<RoomRecord>): Promise<void> {
    const { host, stored } = this.#room;
    const { version, effects } = host;
    await stored?.save({ ...this.#record(isFinal), ...more });
    this.#storedVersion = version;
    for (const waiter of this.#waiting) if (waiter.version <= version) waiter.settle(true);
    this.#waiting = this.#waiting.filter((waiter) => waiter.version > version);
    this.#start(effects);
  }

  /** Starts no more checkpoints, and waits for the one under way. */
  async stopCheckpoints(): Promise<void> {
    await this.#checkpoints?.stop();
  }

  /** For a stopped match: gives its effects a last chance, then stores it for good. */
  async writeLast(more?: Partial<RoomRecord>): Promise<void> {
    const { host, stored, log } = this.#room;
    // If this fails, so will the write that follows, which reports it.
    if (host.effects.some((effect) => this.#effects.isNew(effect))) await this.write(false).catch(() => {});
    await this.#effects.stop(true);
    if (stored) await this.write(true, more);
    else if (host.effects.length) log.error(new Error(`${host.effects.length} had not succeeded.`), 'effects lost');
  }

  /** Call last, however the room ends. */
  async dispose(): Promise<void> {
    for (const { settle } of this.#waiting.splice(0)) settle(false);
    await this.#effects.stop(false);
  }

  /** Some of them may have succeeded while the write was under way. */
  #start(effects: readonly PendingEffect[]): void {
    const pending = new Set(this.#room.host.effects);
    this.#effects.start(effects.filter((effect) => pending.has(effect) && this.#effects.isWanted(effect)));
  }

  #retire(id: string): void {
    const { host, runGuarded, onEffectsDone } = this.#room;
    runGuarded(() => host.retireEffect(id));
    // Stored soon, so that a crash seldom repeats it.
    this.request();
    if (host.effects.length === 0) onEffectsDone();
  }

  #record(isFinal: boolean): RoomRecord {
    const { host, hosting } = this.#room;
    const { ageMs, deadlineMs, awayMs } = host.getSavedTimes();
    const now = Date.now();
    const savedAt = Math.round(now - ageMs);
    const hasEffects = host.effects.some((effect) => this.#effects.isWanted(effect));
    const wakeAt = Math.min(
      hasEffects ? now + (isFinal ? 0 : EFFECT_WAKE_MS) : Infinity,
      hosting.runsWhileAway && deadlineMs !== undefined ? Math.ceil(savedAt + deadlineMs) : Infinity,
    );
    const fields = { ...this.#room.describe(), isFinal, savedAt, awayMs, match: host.save() };
    return { ...fields, wakeAt: wakeAt < Infinity ? wakeAt : undefined };
  }
}
