import { createServer, type MatchStore, type Server, type ServerOptions } from '@batonkit/transport-ws/server';
import type { HttpServer } from 'vite';
import { type BatonOptions, invalidConfig } from './options.ts';
import { isGame, type Rules, swapRules } from './swap-rules.ts';

/** Stored matches, by game module and room. They outlive Vite's restart after a change to its config. */
const records = new Map<string, Uint8Array>();

function memoryStore(gameFile: string): MatchStore {
  const keyOf = (roomId: string): string => `${gameFile}\n${roomId}`;
  return {
    load: async (roomId) => records.get(keyOf(roomId)),
    save: async (roomId, record) => void records.set(keyOf(roomId), record),
    delete: async (roomId) => void records.delete(keyOf(roomId)),
  };
}

/** A game's module, and how to get what it exports now. */
export interface GameSource {
  file: string;
  load(): Promise<Record<string, unknown>>;
}

/** A relay or a dedicated host on Vite's HTTP server. */
export class GameServer {
  readonly #options: ServerOptions;
  readonly #source: GameSource | undefined;
  readonly #store: MatchStore | undefined;
  #server: Server | undefined;
  #rules: Rules | undefined;
  /** The newest piece of work. Each waits for the one before, since files are often saved in bursts. */
  #work: Promise<unknown> = Promise.resolve();

  constructor(http: HttpServer, { game: _, ...options }: BatonOptions, source: GameSource | undefined) {
    // With `allowHTTP1`, which Vite sets, an HTTP/2 server has the same `upgrade` event.
    this.#options = { ...options, server: http as ServerOptions['server'] };
    this.#source = source;
    this.#store = source && (options.store ?? memoryStore(source.file));
  }

  /** Starts serving. Rejects with `invalid-config`. */
  start(): Promise<void> {
    return this.#enqueue(async () => this.#open(this.#source && (await loadGame(this.#source))));
  }

  /**
   * Loads the game again and swaps its rules in. If a setting has changed, the matches go through the store to a new
   * server, and this resolves to the settings' names. If the game does not load, it rejects and the old rules stay.
   */
  reload(): Promise<string[]> {
    return this.#enqueue(async () => {
      if (!this.#source || !this.#rules || !this.#server) return [];
      const next = await loadGame(this.#source);
      const fixed = swapRules(this.#rules, next);
      if (fixed.length > 0) await this.#server.close().finally(() => this.#open(next));
      return fixed;
    });
  }

  /** Stores every match and stops. */
  close(): Promise<void> {
    return this.#enqueue(async () => {
      const server = this.#server;
      this.#server = undefined;
      await server?.close().finally(() => this.#store?.close?.());
    });
  }

  async #open(game: Rules | undefined): Promise<void> {
    const store = this.#store;
    this.#rules = game && { ...game };
    const hosting = store && {
      // A match that the new version cannot migrate should not lock its developer out of the room.
      onVersionMismatch: this.#options.onVersionMismatch ?? 'discard',
      game: this.#rules as unknown as ServerOptions['game'],
      // With no `close`, because the next server needs the store too.
      store: { load: store.load.bind(store), save: store.save.bind(store), delete: store.delete.bind(store) },
    };
    this.#server = await createServer({ ...this.#options, ...hosting });
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    const done = this.#work.then(task);
    this.#work = done.catch(() => {});
    return done;
  }
}

/** The game that the module exports: as `game`, as its default, or as its only game. */
async function loadGame({ file, load }: GameSource): Promise<Rules> {
  const exports = await load().catch((cause: unknown) => {
    throw invalidConfig(`the game in ${file} did not load: ${String(Object(cause).message).replace(/\.$/, '')}`, cause);
  });
  const games = Object.values(exports).filter(isGame);
  const game = [exports.game, exports.default].find(isGame) ?? (games.length === 1 ? games[0] : undefined);
  if (game) return game;
  const found = games.length === 0 ? 'no game' : 'several games';
  throw invalidConfig(`${file} exports ${found}. Write: export const game = defineGame({ ... })`);
}
