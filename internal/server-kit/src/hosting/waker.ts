import type { Hosting } from './hosting.ts';

/** How often the store is asked. A room stays open if its deadline is within 5 s, so no wake is found too late. */
const LOOK_MS = 2000;
/** After an outage many rooms are due at once, and players' joins should not queue behind them all. */
const MAX_OPENING = 16;
/** How long a room that failed to open is left alone. It may be waiting for a deploy. */
const RETRY_MS = 60_000;
/** Failures that say nothing of the room itself. */
const TEMPORARY = new Set(['room-elsewhere', 'server-draining', 'store-failed', 'too-many-rooms']);

/** Opens the stored rooms whose deadlines or effects are due. Of several processes, the one that gets the lease does. */
export class Waker {
  readonly #hosting: Hosting;
  readonly #wake: (storeId: string) => Promise<unknown>;
  /** Rooms that are waiting for their time, their turn or their retry. */
  readonly #waiting = new Map<string, NodeJS.Timeout>();
  readonly #due: string[] = [];
  readonly #interval: NodeJS.Timeout | undefined;
  #looking: Promise<void> | undefined;
  #opening = 0;
  #isFailing = false;
  #isStopped = false;

  /** Starts looking, if the server has any use for it. It keeps no process alive. */
  constructor(hosting: Hosting, wake: (storeId: string) => Promise<unknown>) {
    this.#hosting = hosting;
    this.#wake = wake;
    if (!hosting.wakes?.listWakes) return;
    this.#interval = setInterval(() => this.#look(), LOOK_MS).unref();
    this.#look();
  }

  /** Opens no more rooms. */
  stop(): void {
    this.#isStopped = true;
    clearInterval(this.#interval);
    for (const timer of this.#waiting.values()) clearTimeout(timer);
  }

  #look(): void {
    this.#looking ??= this.#list().finally(() => {
      this.#looking = undefined;
    });
  }

  async #list(): Promise<void> {
    const { wakes, totals, logger } = this.#hosting;
    try {
      for (const { roomId, at } of (await wakes?.listWakes?.(Date.now() + LOOK_MS)) ?? []) {
        if (this.#waiting.has(roomId)) continue;
        this.#wait(roomId, at - Date.now(), () => {
          this.#due.push(roomId);
          void this.#openDue();
        });
      }
      this.#isFailing = false;
    } catch (error) {
      if (this.#isStopped) return;
      totals.storeErrors++;
      if (!this.#isFailing) logger.error({ err: error }, 'could not look for deadlines');
      this.#isFailing = true;
    }
  }

  async #openDue(): Promise<void> {
    if (this.#opening >= MAX_OPENING) return;
    this.#opening++;
    for (let id = this.#due.shift(); id !== undefined && !this.#isStopped; id = this.#due.shift()) await this.#open(id);
    this.#opening--;
  }

  async #open(storeId: string): Promise<void> {
    try {
      await this.#wake(storeId);
      this.#waiting.delete(storeId);
    } catch (error) {
      // The room has logged why.
      const isStuck = !TEMPORARY.has(Object(error).code) && Object(error).code !== 'room-not-found';
      this.#wait(storeId, isStuck ? RETRY_MS : 0, () => this.#waiting.delete(storeId));
    }
  }

  #wait(storeId: string, delayMs: number, then: () => void): void {
    if (!this.#isStopped) this.#waiting.set(storeId, setTimeout(then, Math.max(0, delayMs)).unref());
  }
}
