import { BatonError, type PlayerId } from '@batonkit/core';
import type { PhaseOptions, TurnContext } from './definition.ts';
import type { Table } from './state.ts';

/** Throws unless game code has named a player who is still in the game. */
export function requirePlayer(table: Table, playerId: PlayerId, caller: string): void {
  if (table.players.includes(playerId)) return;
  throw new BatonError('invalid-argument', `${caller} named ${JSON.stringify(playerId)}, who is not in the game.`);
}

/** The players whom the phase does not pass over. */
export function eligible(table: Table, { skip }: PhaseOptions<unknown>): PlayerId[] {
  return table.players.filter((id) => !skip?.(table.game, id));
}

/** The eligible players in the direction of play, starting after whoever had the last turn. */
export function upcoming(table: Table, options: PhaseOptions<unknown>): PlayerId[] {
  const { seats, last, reversed } = table.ledger;
  const ring = reversed === (options.order === 'reversed') ? [...seats] : seats.toReversed();
  const start = last === null ? 0 : ring.indexOf(last) + 1;
  const able = eligible(table, options);
  return [...ring.slice(start), ...ring.slice(0, start)].filter((id) => able.includes(id));
}

/** Uses up a turn that a player has lost, if there is one. */
function losesTurn({ ledger }: Table, playerId: PlayerId): boolean {
  const index = ledger.skips.indexOf(playerId);
  if (index >= 0) ledger.skips.splice(index, 1);
  return index >= 0;
}

/** Whose the next turn is. */
export interface NextTurn {
  players: PlayerId[];
  /** Whether they move as a group. */
  together: boolean;
  /** Those of `players` who have lost this turn. */
  lost: PlayerId[];
}

/** Chooses who has the next turn. */
export function chooseTurn(table: Table, options: PhaseOptions<unknown>, context: TurnContext): NextTurn {
  const { ledger } = table;
  const { order } = options;
  const { next, last } = ledger;
  const turn = (players: PlayerId[], together: boolean): NextTurn => ({
    players,
    together,
    lost: players.filter((id) => losesTurn(table, id)),
  });
  ledger.next = null;
  if (order === 'nobody') return turn([], true);
  if (order === 'simultaneous') return turn(eligible(table, options), true);
  if (next !== null && table.players.includes(next)) return turn([next], false);
  if (typeof order !== 'function') return turn(upcoming(table, options).slice(0, 1), false);
  const named = order(table.game, Object.create(context, { last: { value: last } }));
  if (typeof named !== 'string' && Array.isArray(named)) {
    return turn(
      eligible(table, options).filter((id) => named.includes(id)),
      true,
    );
  }
  const playerId = named as PlayerId;
  if (!ledger.seats.includes(playerId)) requirePlayer(table, playerId, 'order');
  // A player who is out, or passed over, loses the turn, and the function is asked who follows them.
  if (eligible(table, options).includes(playerId)) return turn([playerId], false);
  return { players: eligible(table, options).length ? [playerId] : [], together: false, lost: [playerId] };
}
