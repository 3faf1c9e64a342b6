import { BatonError } from '@batonkit/core';
import { refusal } from '../admission/refusal.ts';
import type { MatchStore } from '../stores/store.ts';
import type { Hosting } from './hosting.ts';
import { Lease } from './lease.ts';
import { decodeRecord, encodeRecord, type RoomRecord } from './record.ts';

/** Wakes this close together count as one, so that rounding causes no writes. */
const SAME_WAKE_MS = 20;

/** What a StoredRoom needs of its room. */
export interface StoredRoomEvents {
  onLeaseLost(): void;
  onLeaseChecked(): void;
  /** Asked before each write. */
  mayWrite?(): Promise<boolean>;
}

/**
 * One room's place in the store: its lease, its record and its wake. Make one call at a time.
 *
 * The wake is never later than the stored record needs, whenever the process dies: it is brought forward before a
 * write, and put back only after one.
 */
export class StoredRoom {
  readonly lease: Lease;
  readonly #id: string;
  readonly #store: MatchStore;
  readonly #hosting: Hosting;
  readonly #events: StoredRoomEvents;
  /** The listed wake is no later than this. */
  #wakeAt: number | undefined;
  #isWakeSpent = false;

  constructor(id: string, store: MatchStore, hosting: Hosting, events: StoredRoomEvents) {
    this.#id = id;
    this.#store = store;
    this.#hosting = hosting;
    this.#events = events;
    this.lease = new Lease(store, id, {
      onLost: events.onLeaseLost,
      onChecked: events.onLeaseChecked,
      onFailure: () => hosting.totals.storeErrors++,
    });
  }

  /** Takes the lease, waiting while `isWanted`, and reads the record. Throws an error that is fit for the client. */
  async open(isWanted: () => boolean): Promise<RoomRecord | undefined> {
    await this.reach(() => this.lease.take(isWanted));
    const record = await this.load();
    this.#wakeAt = record?.wakeAt;
    return record;
  }

  /** The record as last stored. */
  async load(): Promise<RoomRecord | undefined> {
    const bytes = await this.reach(() => this.#store.load(this.#id));
    return bytes ? decodeRecord(bytes) : undefined;
  }

  /** Turns a failure into `store-failed`. A store that cannot answer must not be taken for an empty one. */
  async reach<T>(call: () => Promise<T>): Promise<T> {
    try {
      return await call();
    } catch (cause) {
      if (isElsewhere(cause)) throw cause;
      this.#hosting.totals.storeErrors++;
      throw Object.assign(refusal('store-failed'), { cause });
    }
  }

  /** The listed wake has come, so the next write must replace it. */
  spendWake(): void {
    this.#isWakeSpent = true;
  }

  /** Replaces the record. */
  async save(record: RoomRecord): Promise<void> {
    const { totals } = this.#hosting;
    const { wakeAt, isFinal } = record;
    try {
      await this.#write(async () => {
        if ((wakeAt ?? Infinity) < (this.#wakeAt ?? Infinity) - SAME_WAKE_MS) await this.#setWake(wakeAt);
        await this.#store.save(this.#id, encodeRecord(record));
        if (this.#isWakeSpent || (isFinal && wakeAt !== this.#wakeAt)) await this.#setWake(wakeAt);
      });
      totals.checkpoints++;
    } catch (error) {
      totals.failedCheckpoints++;
      throw error;
    }
  }

  /** Forgets the room. */
  delete(): Promise<void> {
    return this.#write(async () => {
      await this.#store.delete(this.#id);
      if (this.#isWakeSpent || this.#wakeAt !== undefined) await this.#setWake(undefined);
    });
  }

  /** For a wake whose room is gone, or set aside. */
  clearWake(): Promise<void> {
    return this.reach(() => this.#setWake(undefined));
  }

  async #write(write: () => Promise<void>): Promise<void> {
    try {
      if (this.#events.mayWrite && !(await this.#events.mayWrite())) throw refusal('room-elsewhere');
      await write();
    } catch (error) {
      if (isElsewhere(error)) this.#events.onLeaseLost();
      else this.#hosting.totals.storeErrors++;
      throw error;
    }
  }

  async #setWake(at: number | undefined): Promise<void> {
    const wasSpent = this.#isWakeSpent;
    await this.#hosting.wakes?.setWake(this.#id, at);
    this.#wakeAt = at;
    if (wasSpent) this.#isWakeSpent = false;
  }
}

function isElsewhere(error: unknown): boolean {
  return error instanceof BatonError && error.code === 'room-elsewhere';
}
