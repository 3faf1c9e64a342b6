import { Warnings } from '@batonkit/core/internal';
import { refusal } from '../admission/refusal.ts';
import { resolveLogger, type ServerLogger, warnOf } from '../logger.ts';
import { emptyStats, type HostingStats } from '../monitoring/stats.ts';
import { StoreHealth } from '../monitoring/store-health.ts';
import { type WakeList, wakesOf } from '../stores/wake-record.ts';
import { FOR_EVER_MS, type HostingOptions } from './options.ts';
import type { Platform } from './platform.ts';

const DEFAULT_GRACE_MS = 30_000;
const MAX_REMEMBERED_ASIDE = 10_000;

/** What an open room tells its server when asked. */
export interface RoomStatus {
  readonly pendingEffects: number;
  /** Whether its latest checkpoint failed. */
  readonly isFailing: boolean;
}

/** What all the rooms of one dedicated server share. It starts no timer. */
export class Hosting {
  readonly options: HostingOptions;
  readonly platform: Platform;
  readonly logger: ServerLogger;
  readonly startedAt: number = Date.now();
  readonly totals: HostingStats = emptyStats();
  readonly rooms: Set<RoomStatus> = new Set();
  /** Each is logged once, however many rooms raise it. */
  readonly warnings: Warnings = new Warnings();
  /** Whether match time runs on in the store. */
  readonly runsWhileAway: boolean;
  /** Undefined if no stored match can have work to do. */
  readonly wakes: WakeList | undefined;
  readonly #health: StoreHealth | undefined;
  /** Rooms that were set aside with no store to say so. */
  readonly #setAside = new Set<string>();

  /** `options` come from `checkServerOptions`. */
  constructor(options: HostingOptions, platform: Platform = {}) {
    const { store, whileAway, seatKey, effects, onMatchEnd } = options;
    this.options = options;
    this.platform = platform;
    this.logger = resolveLogger(options.logger ?? undefined);
    this.runsWhileAway = whileAway ? whileAway === 'run' : !!seatKey || this.graceMs === FOR_EVER_MS;
    this.wakes = store && (this.runsWhileAway || effects || onMatchEnd) ? wakesOf(store) : undefined;
    this.#health =
      store &&
      new StoreHealth(store, (error) => {
        this.totals.storeErrors++;
        this.logger.error({ err: error }, 'the store is not ready');
      });
    this.warnings.add((warning) => warnOf(options.logger, warning));
  }

  /** How long a seat is kept for a player who is away. Always finite, so that it can go in JSON. */
  get graceMs(): number {
    return this.options.runtime?.reconnectGraceMs ?? DEFAULT_GRACE_MS;
  }

  /** The game's `version`, as a record names it. */
  get gameVersion(): string {
    return String(this.options.game.version ?? '');
  }

  /** A copy of the figures as they stand. */
  getStats(): HostingStats {
    const pendingEffects = [...this.rooms].reduce((sum, room) => sum + room.pendingEffects, 0);
    return { ...structuredClone(this.totals), pendingEffects };
  }

  /** Whether the store, if there is one, takes writes. Never rejects. */
  async isStoreReady(): Promise<boolean> {
    const failing = [...this.rooms].filter((room) => room.isFailing).length;
    // A nearly full disk takes the probe and no match. One room that cannot be stored says little about the store.
    return ((await this.#health?.check()) ?? true) && failing * 2 <= this.rooms.size;
  }

  /** The account of an identity. Undefined if `seatKey` names none, as for a seat from before there were accounts. */
  keyOf(identity: unknown): string | undefined {
    try {
      return this.#keyOf(identity);
    } catch {
      return undefined;
    }
  }

  /** Refuses a connection whose account `seatKey` cannot name: all such would otherwise share one seat. */
  checkIdentity(identity: unknown): void {
    try {
      if (this.options.seatKey) this.#keyOf(identity);
    } catch (error) {
      this.logger.error({ err: error }, 'seatKey failed');
      throw refusal('unauthorized');
    }
  }

  /** Whether this process remembers that the room was set aside. */
  isSetAside(storeId: string): boolean {
    return this.#setAside.has(storeId);
  }

  /** Remembers that a room is set aside, or that it no longer is. */
  markSetAside(storeId: string, isSetAside: boolean): void {
    if (isSetAside) this.#setAside.add(storeId);
    else this.#setAside.delete(storeId);
    const [oldest] = this.#setAside;
    if (this.#setAside.size > MAX_REMEMBERED_ASIDE) this.#setAside.delete(oldest);
  }

  #keyOf(identity: unknown): string {
    if (identity === undefined) throw new Error('The connection has no identity: "seatKey" needs "authenticate".');
    const key: unknown = this.options.seatKey?.(identity);
    if ((typeof key === 'string' && key) || typeof key === 'bigint' || Number.isFinite(key)) return String(key);
    throw new Error(`"seatKey" must return text that is not empty, and gave ${key === '' ? '""' : typeof key}.`);
  }
}
