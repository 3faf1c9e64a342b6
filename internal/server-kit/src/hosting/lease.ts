import { refusal } from '../admission/refusal.ts';
import { LEASE_MS, type MatchStore } from '../stores/store.ts';

const RENEW_MS = 2000;
const RETRY_MS = 200;
/** A gap between beats after which the lease may have lapsed: the last beat's renewal may never have been sent. */
const FREEZE_MS = LEASE_MS - RENEW_MS - 500;
/** The first renewal after a freeze can fail because of the freeze. Only a second shows that the store is down. */
const CHECKS_AFTER_FREEZE = 2;

/** What becomes of a lease. */
export interface LeaseEvents {
  /** Another process has had the room. */
  onLost(): void;
  /** A renewal has ended, and the lease is not in doubt. */
  onChecked(): void;
  onFailure(error: unknown): void;
}

/** Keeps one room's lease, in a store that has them. In any other it does nothing. */
export class Lease {
  readonly #store: MatchStore;
  readonly #roomId: string;
  readonly #events: LeaseEvents;
  #interval: NodeJS.Timeout | undefined;
  #renewal: Promise<void> | undefined;
  #beatAt = 0;
  /** After a freeze: how many renewals may still fail before the room resumes with its lease unconfirmed. */
  #checksOwed = 0;

  constructor(store: MatchStore, roomId: string, events: LeaseEvents) {
    this.#store = store;
    this.#roomId = roomId;
    this.#events = events;
  }

  /** True from when this process wakes from a freeze that may have cost it the lease, until it has asked the store. */
  get isInDoubt(): boolean {
    return this.#interval !== undefined && (this.#checksOwed > 0 || this.#hasFrozen);
  }

  /** Takes the lease. While `isWanted`, it waits out a holder that may be dead or leaving. Throws `room-elsewhere`. */
  async take(isWanted: () => boolean): Promise<void> {
    if (!this.#store.acquire) return;
    const deadline = performance.now() + LEASE_MS + RETRY_MS * 2;
    while (!(await this.#store.acquire(this.#roomId))) {
      if (!isWanted() || performance.now() > deadline) throw refusal('room-elsewhere');
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
    this.#beatAt = performance.now();
    this.#interval = setInterval(() => this.#beat(), RENEW_MS);
  }

  /** Gives the lease up, if it was taken. Never rejects, since a lease lapses by itself. */
  async release(): Promise<void> {
    if (this.#interval === undefined) return;
    clearInterval(this.#interval);
    this.#interval = undefined;
    try {
      await this.#renewal;
      await this.#store.release?.(this.#roomId);
    } catch (error) {
      this.#events.onFailure(error);
    }
  }

  get #hasFrozen(): boolean {
    return performance.now() - this.#beatAt > FREEZE_MS;
  }

  #beat(): void {
    if (this.#hasFrozen) this.#checksOwed = CHECKS_AFTER_FREEZE;
    this.#beatAt = performance.now();
    this.#renewal ??= this.#renew().finally(() => {
      this.#renewal = undefined;
    });
  }

  async #renew(): Promise<void> {
    // A renewal that began before the freeze does not show that the lease outlasted it.
    const counts = this.#checksOwed > 0;
    try {
      if ((await this.#store.renew?.(this.#roomId)) === false) this.#events.onLost();
      if (counts) this.#checksOwed = 0;
    } catch (error) {
      // The match goes on while the store is down: the fence keeps it from writing over a successor's.
      this.#events.onFailure(error);
      if (counts) this.#checksOwed--;
    }
    if (!this.isInDoubt) this.#events.onChecked();
  }
}
