import type { PlayerId } from '../game/context.ts';
import { type MatchRecord, seatOf } from '../match/record.ts';
import { reopen } from './restore.ts';

/** What happened while a server kept a match in its store. */
export interface TimeStored {
  /** How far match time has moved on. */
  elapsedMs: number;
  /** How long each seat that was away at the save has been away by now. */
  awayMs: Readonly<Record<PlayerId, number>>;
  /** The same for the other seats. */
  othersAwayMs: number;
}

/**
 * How long each seat of a stored match has been away. Time in the store is forgiven if one of the match's own players
 * is the first to come back, so friends can go on the next day. It counts if a stranger is, so a room that was
 * abandoned full does not stay full.
 */
export class Absences {
  readonly #record: MatchRecord;
  /** Time away that the seats' `awayAt` leaves out, until someone comes. */
  readonly #uncounted = new Map<PlayerId, number>();

  constructor(record: MatchRecord) {
    this.#record = record;
  }

  /** Readies a saved record for hosting. A seat that was already away goes on with what was left of its grace. */
  resume(password: string | undefined, stored: TimeStored = { elapsedMs: 0, awayMs: {}, othersAwayMs: 0 }): void {
    const record = this.#record;
    const people = Object.entries(record.roster.seats).filter(([, seat]) => !seat.bot);
    const used = people.map(([, seat]) => (seat.connected ? 0 : record.now - seat.awayAt));
    record.now += Math.round(stored.elapsedMs);
    reopen(record, password);
    people.forEach(([id, seat], index) => {
      seat.awayAt -= used[index];
      this.#uncounted.set(id, Math.max(0, Math.round(stored.awayMs[id] ?? stored.othersAwayMs) - used[index]));
    });
  }

  /** Someone asks for a seat. Returns whether graces have been shortened. */
  onSeatRequest(playerId: PlayerId): boolean {
    const { roster } = this.#record;
    const counts = this.#uncounted.size > 0 && !seatOf(roster, playerId);
    for (const [id, ms] of this.#uncounted) if (counts && roster.seats[id]) roster.seats[id].awayAt -= ms;
    this.#uncounted.clear();
    return counts;
  }

  /** For `TimeStored.awayMs`, as of the record's time. */
  measure(): Record<PlayerId, number> {
    const { roster, now } = this.#record;
    const away = Object.entries(roster.seats).filter(([, seat]) => !seat.connected);
    return Object.fromEntries(away.map(([id, { awayAt }]) => [id, now - awayAt + (this.#uncounted.get(id) ?? 0)]));
  }
}
