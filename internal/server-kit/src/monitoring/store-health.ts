import type { MatchStore } from '../stores/store.ts';

/** The id under which the store is tried. No room may have it. */
export const PROBE_ID = 'baton:probe';
/** A result is used again for this long, so that asking often costs the store nothing. */
const FRESH_MS = 1000;
/** Sooner than the store's own timeout, since whoever asks has one too. */
const PATIENCE_MS = 2000;

/** Finds out whether a store takes writes, by making one. */
export class StoreHealth {
  readonly #store: MatchStore;
  readonly #onFailure: (error: unknown) => void;
  #probe: Promise<boolean> | undefined;
  #staleAt = 0;

  constructor(store: MatchStore, onFailure: (error: unknown) => void) {
    this.#store = store;
    this.#onFailure = onFailure;
  }

  /** Never rejects. */
  check(): Promise<boolean> {
    if (!this.#probe || performance.now() >= this.#staleAt) this.#probe = this.#write();
    const probe = this.#probe;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, PATIENCE_MS, false);
      void probe.then(resolve).finally(() => clearTimeout(timer));
    });
  }

  async #write(): Promise<boolean> {
    this.#staleAt = Infinity;
    try {
      // Not empty, since a full disk may still take an empty file.
      await this.#store.save(PROBE_ID, new Uint8Array(4096));
      await this.#store.delete(PROBE_ID);
      return true;
    } catch (error) {
      this.#onFailure(error);
      return false;
    } finally {
      this.#staleAt = performance.now() + FRESH_MS;
    }
  }
}
