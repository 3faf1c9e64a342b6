import type { Room } from '@trystero-p2p/nostr';

/** Attempts that fail at once are not repeated faster than this, to spare the relays. */
const MIN_INTERVAL_MS = 2_000;
/** A peer that has not answered for this long is gone. If it comes back, it announces itself in the room. */
const GIVE_UP_MS = 30_000;

/** Trystero negotiates media through the room that made the connection, and apps add media as a peer joins. */
const LINGER_MS = 5_000;

interface Search {
  isOver?: boolean;
  room?: Room;
  joinedAt: number;
  timer?: ReturnType<typeof setTimeout>;
}

/**
 * Dials one peer, which Trystero has no call for. After its first seconds, a room announces a peer only once a minute,
 * and a tracker passes each offer to one peer at random. So two peers that lack a link both join a room for just the
 * two of them. Trystero shares a connection between all the rooms that two peers are in, so the real room gets it too.
 */
export class PairRooms {
  readonly #join: (address: string) => Room;
  readonly #maxSearches: number;
  readonly #searches = new Map<string, Search>();

  constructor(join: (address: string) => Room, maxSearches: number) {
    this.#join = join;
    this.#maxSearches = maxSearches;
  }

  /** Starts to look for a peer after a delay, unless that is under way. */
  seek(address: string, delayMs: number): void {
    if (this.#searches.get(address)?.isOver ?? true) this.#schedule(address, delayMs);
  }

  /** An attempt was answered and then failed. Joining again announces again, which starts the next one. */
  retry(address: string): void {
    const joinedAt = this.#searches.get(address)?.joinedAt ?? -Infinity;
    this.#schedule(address, Math.max(0, joinedAt + MIN_INTERVAL_MS - performance.now()));
  }

  /** An attempt failed, and it is not known whose. */
  retryAll(): void {
    for (const [address, { isOver }] of this.#searches) if (!isOver) this.retry(address);
  }

  /** Stops looking for a peer, now that there is a link. */
  found(address: string): void {
    const search = this.#searches.get(address);
    if (!search) return;
    search.isOver = true;
    clearTimeout(search.timer);
    search.timer = setTimeout(() => this.#stop(address), LINGER_MS);
  }

  /** Stops every search. */
  stopAll(): void {
    for (const address of this.#searches.keys()) this.#stop(address);
  }

  #stop(address: string): void {
    const search = this.#searches.get(address);
    this.#searches.delete(address);
    clearTimeout(search?.timer);
    void search?.room?.leave();
  }

  #schedule(address: string, delayMs: number): void {
    if (!this.#searches.has(address) && this.#searches.size >= this.#maxSearches) return;
    const search: Search = this.#searches.get(address) ?? { joinedAt: -Infinity };
    this.#searches.set(address, search);
    search.isOver = false;
    clearTimeout(search.timer);
    search.timer = setTimeout(() => {
      void search.room?.leave();
      search.room = this.#join(address);
      search.joinedAt = performance.now();
      search.timer = setTimeout(() => this.#stop(address), GIVE_UP_MS);
    }, delayMs);
  }
}
