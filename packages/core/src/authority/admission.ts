import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { counterKey, retireRuntime, sessionOf } from '../match/counters.ts';
import type { Match } from '../match/match.ts';
import { passwordProof } from '../match/password.ts';
import { createSeat, requireRoom, type Seat, seatOf } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { checkMetadata, metadataLimits } from '../match/rules.ts';
import { type Attach, Challenge, type FieldsOf } from '../protocol/messages.ts';
import { decodeValue } from '../sync/value.ts';
import type { Transport } from '../transport/transport.ts';

/** What a runtime asks for when it takes a seat. */
export type SeatRequest = Pick<
  FieldsOf<typeof Attach>,
  'match' | 'generation' | 'spectator' | 'canHost' | 'metadata' | 'stores'
>;

/** The error for a runtime whose seat another has. */
export function seatTaken(): BatonError {
  return new BatonError('seat-taken', DEV ? 'This seat is in use in another tab or on another device.' : '');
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
    const seat = seatOf(record.roster, link.player);
    // A runtime that holds its seat need not prove the password again, but as a rival host it needs this one's proof.
    const mustProve = attach.probe || seat?.link !== link.id;
    if (mustProve && !this.#checkPassword(link, attach.password, now, !!seat)) return false;
    if (attach.probe) return false;
    const version = String(game.version ?? '');
    if (attach.version !== version) {
      throw new BatonError(
        'version-mismatch',
        DEV
          ? `The room runs game version "${version}", and this is ${JSON.stringify(attach.version.slice(0, 100))}.`
          : `The room runs version ${version}.`,
      );
    }
    if (secrets.bans.includes(link.player)) throw new BatonError('kicked', DEV ? 'The host removed this player.' : '');
    if (seat) {
      // After a crash, the seat here may be one that the player has since given up.
      const isSameSeat = record.roster.id.startsWith(attach.match) && attach.createdIn <= seat.createdIn;
      const replaced = isSameSeat && attach.generation && attach.generation <= seat.generation;
      if (seat.link !== link.id && (replaced || link.player === record.roster.host)) throw seatTaken();
      return true;
    }
    if (secrets.password && !link.knowsPassword) {
      throw new BatonError('wrong-password', DEV ? 'The room needs a password, and this one is wrong or missing.' : '');
    }
    if (record.roster.locked && !attach.spectator) {
      throw new BatonError(
        'room-locked',
        DEV ? 'The match takes no new players. Join with spectator: true to watch.' : '',
      );
    }
    const { maxPlayers = Infinity } = link.path.port.transport as Partial<Transport>;
    const places = Math.min(maxPlayers, game.maxPlayers ?? Infinity);
    requireRoom(record.roster, attach.spectator || record.roster.ended ? Infinity : places);
    return true;
  }

  /**
   * The guest proves the password first, or any stranger could test guesses against the host's proof at leisure.
   * Returns false while the exchange is not over.
   */
  #checkPassword(link: Link, proof: string, now: number, seated: boolean): boolean {
    const { password, salt = '' } = this.#match.secrets;
    if (!password || !proof) return true;
    const isRight = proof === passwordProof(password, link.key, 'by guest');
    if (proof !== '?') {
      if (!seated && !this.#guesses.take(now)) return false;
      if (!isRight) return true;
      if (!seated) this.#guesses.charge(-1);
      link.knowsPassword = true;
    }
    if (link.drained || isRight)
      link.send(Challenge.encode({ salt, proof: isRight ? passwordProof(password, link.key, 'by host') : '' }));
    return isRight;
  }

  /** Gives the runtime `linkId` its player's seat, making one if there is none. Throws if the game refuses. */
  giveSeat(linkId: string, playerId: PlayerId, request: SeatRequest): Seat {
    const { generation, spectator, canHost, metadata, stores } = request;
    const match = this.#match;
    const { roster, frame } = match.record;
    const { limits } = this.#rules;
    const known = seatOf(roster, playerId);
    if (known?.link === linkId) {
      match.update(known, { connected: true, canHost });
      return known;
    }
    const given = decodeValue(metadata, metadataLimits(limits));
    const { counters, countersDropped } = match.secrets;
    const counter = counters?.[counterKey(playerId, sessionOf(linkId))];
    // Once counts have been forgotten, any runtime that has been in this match may have had a seat that expired.
    const mayBeForgotten = !!countersDropped && !!request.match && roster.id.startsWith(request.match);
    const renewed = !known && (counter !== undefined || mayBeForgotten);
    const seat: Seat = {
      ...createSeat(linkId, frame + 1),
      generation: Math.max(generation, known?.generation ?? 0) + 1,
      createdIn: known?.createdIn ?? frame + 1,
      // The game is told of no one who comes after the end, so they can only watch.
      spectator: known?.spectator ?? (spectator || !!roster.ended),
      canHost,
      standby: !!known?.standby,
      metadata: known && given === undefined ? known.metadata : checkMetadata(this.#rules, given),
      edits: (known?.edits ?? 0) + 1,
      seq: counter ?? 0,
      ...((stores || known?.stores) && { stores }),
      ...(renewed && { renewed }),
    };
    if (known) retireRuntime(roster, playerId);
    if (known) match.update(known, seat);
    else match.join(playerId, seat);
    return known ?? seat;
  }
}
