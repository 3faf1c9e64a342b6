import type { Player } from '@batonkit/core';
import type { Hosting } from './hosting.ts';

/** A game that throws on every tick would otherwise fill the log. */
const ERROR_LOG_INTERVAL_MS = 1000;

/** What one room writes to the log. Every line names the room. */
export class RoomLog {
  readonly #roomId: string;
  readonly #hosting: Hosting;
  #players: readonly Player[] = [];
  #gameErrorAt = -Infinity;

  constructor(roomId: string, hosting: Hosting) {
    this.#roomId = roomId;
    this.#hosting = hosting;
  }

  /** Logs an everyday event. */
  info(message: string, fields: object = {}): void {
    this.#hosting.logger.info({ roomId: this.#roomId, ...fields }, message);
  }

  /** Logs a fault. */
  error(error: unknown, message: string): void {
    this.#hosting.logger.error({ err: error, roomId: this.#roomId }, message);
  }

  /** Counts an exception in game code, and logs at most one a second. */
  gameError(error: unknown, message = 'error in the match'): void {
    this.#hosting.totals.gameErrors++;
    if (performance.now() - this.#gameErrorAt < ERROR_LOG_INTERVAL_MS) return;
    this.#gameErrorAt = performance.now();
    this.error(error, message);
  }

  /** Logs who has come or gone since the last call. With `isQuiet` it only takes note, as for a match just loaded. */
  players(players: readonly Player[], isQuiet = false): void {
    const before = new Map(this.#players.map((player) => [player.id, player]));
    this.#players = players;
    if (isQuiet) return;
    for (const { id: playerId, connected, spectator } of players) {
      const was = before.get(playerId);
      before.delete(playerId);
      if (!was) this.info('player joined', { playerId, spectator });
      else if (was.connected !== connected) this.info(connected ? 'player returned' : 'player dropped', { playerId });
    }
    for (const playerId of before.keys()) this.info('player left', { playerId });
  }
}
