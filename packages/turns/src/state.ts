import type { Context, PlayerId } from '@batonkit/core';

/** How one game came out. */
export interface Outcome {
  /** Empty for a draw. */
  readonly winners: readonly PlayerId[];
  /** The game's own word, or `forfeit`, `last-player` or `stalemate`. */
  readonly reason?: string;
}

/** Where play stands, whatever the status. */
export interface TurnInfo<Phase extends string = string> {
  /** Those who are still in the game, in turn order. Empty in the lobby. */
  players: PlayerId[];
  /** Those who may move now. In a `secret` phase, it names no one but the viewer. */
  active: PlayerId[];
  /** Null unless a game that has phases is being played. */
  phase: Phase | null;
  /** The number of this turn in the game, from 1. */
  turn: number;
  /** The number of this round in the phase, from 1. */
  round: number;
  /** The match time at which the turn runs out, if it has a limit. Compare it with `getMatchTime()`. */
  endsAt: number | null;
  /** Whether the active player may take their last move back. */
  canUndo: boolean;
  /** Those who have said that they are ready for the next game. */
  ready: PlayerId[];
  /** The games that each seated player has won in this match. */
  wins: Record<PlayerId, number>;
}

/** What `getState` returns for a game from `defineTurnGame`. Check `status`, or `game`, to narrow it. */
export type TurnState<Game, Phase extends string = string> = TurnInfo<Phase> &
  (
    | { status: 'lobby'; game: null; outcome: null }
    | { status: 'playing'; game: Game; outcome: null }
    | { status: 'over'; game: Game; outcome: Outcome }
  );

/** The turn logic's own bookkeeping, which game code never sees. A game with `view` sends it to no one. */
export interface Ledger {
  /** Games started so far. */
  games: number;
  /** Everyone who was dealt in, in turn order. It keeps the place of a player who is out. */
  seats: PlayerId[];
  /** The match time at which this turn began. */
  beganAt: number;
  /** Those with whom this turn began. */
  began: PlayerId[];
  /** Whether this turn is a group's, and so a round by itself. */
  together: boolean;
  /** Whether this turn is no one's, and only waits for its time to run out. */
  waiting: boolean;
  /** Counted moves in this turn. */
  moves: Record<PlayerId, number>;
  /** Those who have had, or lost, their turn in this round. */
  played: PlayerId[];
  /** Whose turn was the last single one in this phase. */
  last: PlayerId | null;
  /** Whom `endTurn` named. */
  next: PlayerId | null;
  reversed: boolean;
  /** A player loses one turn for each time that they are listed. */
  skips: PlayerId[];
  /** The match time at which each player who is away dropped. */
  awayAt: Record<PlayerId, number>;
  /** The game, and the count of moves, before each move that may be undone. */
  history: { game: unknown; moves: number }[];
  /** The arguments of each `emit` that is being held, so that its sender stays secret. */
  events: Parameters<Context['emit']>[];
  /** The one scheduled action, which wakes the game for its next deadline. */
  timer: { id: number; at: number } | null;
}

/** The whole replicated state. */
export interface Table extends TurnInfo {
  status: 'lobby' | 'playing' | 'over';
  game: unknown;
  outcome: Outcome | null;
  ledger: Ledger;
}

/** The table before anyone has sat down. */
export function createTable(): Table {
  return {
    status: 'lobby',
    game: null,
    outcome: null,
    players: [],
    active: [],
    phase: null,
    turn: 0,
    round: 0,
    endsAt: null,
    canUndo: false,
    ready: [],
    wins: {},
    ledger: {
      games: 0,
      seats: [],
      beganAt: 0,
      began: [],
      together: false,
      waiting: false,
      moves: {},
      played: [],
      last: null,
      next: null,
      reversed: false,
      skips: [],
      awayAt: {},
      history: [],
      events: [],
      timer: null,
    },
  };
}

/** A list with one player left out. */
export function without(players: readonly PlayerId[], playerId: PlayerId): PlayerId[] {
  return players.filter((id) => id !== playerId);
}

/** Makes all the moves so far final. */
export function forgetHistory(table: Table): void {
  if (table.ledger.history.length) table.ledger.history = [];
  table.canUndo = false;
}
