import { BatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import type { Match, Rules } from '../match/match.ts';
import { createSeat, requireRoom, type Seat, seatOf } from '../match/record.ts';
import { checkMetadata, metadataLimits } from '../match/rules.ts';
import type { Attach, FieldsOf } from '../protocol/messages.ts';
import { decodeValue } from '../sync/value.ts';
import type { Transport } from '../transport/transport.ts';

/** What a runtime asks for when it takes a seat. */
export type SeatRequest = Pick<FieldsOf<typeof Attach>, 'generation' | 'spectator' | 'canHost' | 'metadata'>;

/** The error for a runtime whose seat another has. */
export function seatTaken(): BatonError {
  return new BatonError('seat-taken', 'This seat is in use in another tab or on another device.');
}

/** Decides who gets a seat. */
export class Admission {
  readonly #rules: Rules;
  readonly #match: Match;
  /** Wrong passwords, for the whole room: a new identity costs a guesser nothing. */
  readonly #guesses = new TokenBucket(2, 10);

  constructor(rules: Rules, match: Match) {
    this.#rules = rules;
    this.#match = match;
  }

  /** Throws the reason if `link` may not attach. Returns false if it must wait and ask again. */
  check(link: Link, attach: FieldsOf<typeof Attach>, now: number): boolean {
    const { game } = this.#rules;
    const { record, secrets } = this.#match;
    const version = String(game.version ?? '');
    if (attach.version !== version) {
      const theirs = JSON.stringify(attach.version.slice(0, 100));
      throw new BatonError('version-mismatch', `The room runs game version "${version}", and this is ${theirs}.`);
    }
    if (secrets.bans.includes(link.player)) throw new BatonError('kicked', 'The host removed this player.');
    const seat = seatOf(record.roster, link.player);
    if (seat) {
      // After a crash, the seat here may be one that the player has since given up.
      const isSameSeat = record.roster.id.startsWith(attach.match) && attach.createdIn <= seat.createdIn;
      const replaced = isSameSeat && attach.generation && attach.generation <= seat.generation;
      if (seat.link !== link.id && (replaced || link.player === record.roster.host)) throw seatTaken();
      return true;
    }
    if (secrets.password) {
      if (!this.#guesses.take(now)) return false;
      if (attach.password !== tag(secrets.password, link.key)) {
        throw new BatonError('wrong-password', 'The room needs a password, and this one is wrong or missing.');
      }
      this.#guesses.charge(-1);
    }
    if (record.roster.locked && !attach.spectator) {
      throw new BatonError('room-locked', 'The match takes no new players. Join with spectator: true to watch.');
    }
    const { maxPlayers = Infinity } = link.path.port.transport as Partial<Transport>;
    const places = Math.min(maxPlayers, game.maxPlayers ?? Infinity);
    requireRoom(record.roster, attach.spectator || record.roster.ended ? Infinity : places);
    return true;
  }

  /** Gives the runtime `linkId` its player's seat, making one if there is none. Throws if the game refuses. */
  seat(linkId: string, playerId: PlayerId, { generation, spectator, canHost, metadata }: SeatRequest): Seat {
    const match = this.#match;
    const { roster, frame } = match.record;
    const { limits } = this.#rules;
    const known = seatOf(roster, playerId);
    const lateness = roster.holding && !known?.voter ? { late: true } : {};
    if (known?.link === linkId) {
      match.update(known, { connected: true, voter: true, canHost, ...lateness });
      return known;
    }
    const given = decodeValue(metadata, metadataLimits(limits));
    const seat: Seat = {
      ...createSeat(linkId, frame + 1),
      generation: Math.max(generation, known?.generation ?? 0) + 1,
      createdIn: known?.createdIn ?? frame + 1,
      voter: true,
      // The game is told of no one who comes after the end, so they can only watch.
      spectator: known?.spectator ?? (spectator || !!roster.ended),
      canHost,
      standby: !!known?.standby,
      metadata: known && given === undefined ? known.metadata : checkMetadata(this.#rules, given),
      edits: (known?.edits ?? 0) + 1,
      ...lateness,
    };
    if (known) match.update(known, seat);
    else match.join(playerId, seat);
    return known ?? seat;
  }
}
