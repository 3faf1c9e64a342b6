import type { PlayerId, Random } from '@batonkit/core';
import { contextFor, extend, type PlayerRun, type Run, removePlayer } from './context.ts';
import { REPORT_ACTION } from './deadlines.ts';
import { type MoveContext, type MoveDefinition, optionsOf } from './definition.ts';
import { advance } from './flow.ts';
import { forgetHistory, type Table, without } from './state.ts';

/** The most moves that can be taken back. Each keeps a copy of the game. */
const MAX_HISTORY = 32;
/** Calls whose work lies outside the game's state, so that putting the state back would not undo them. */
const FINAL_CALLS = [
  'effect',
  'addBot',
  'removeBot',
  'setLocked',
  'endTurn',
  'reverse',
  'skipTurn',
  'eliminate',
] as const;

function requireTurn({ table, core }: PlayerRun, anyTime = false): void {
  if (table.status !== 'playing')
    core.reject(table.status === 'over' ? 'The game is over.' : 'The game has not begun.');
  if (!table.players.includes(core.playerId)) core.reject('You are not in this game.');
  if (!anyTime && !table.active.includes(core.playerId)) core.reject('It is not your turn.');
}

/** A context that calls `onFinal` when a move draws a random number or reaches outside the state. */
function watchFinalCalls(context: MoveContext, onFinal: () => void): MoveContext {
  const wrap = <Owner>(owner: Owner, names: readonly (keyof Owner)[]): object =>
    Object.fromEntries(
      names.map((name) => [
        name,
        (...args: unknown[]) => {
          onFinal();
          return (owner[name] as (...args: unknown[]) => unknown)(...args);
        },
      ]),
    );
  const random = wrap(context.random, ['next', 'int', 'pick', 'shuffle']) as Random;
  return extend(context, { ...wrap(context, FINAL_CALLS), random });
}

/** Predicts a move on a client that has only a view. With no ledger, it cannot work out whose turn is next. */
function predictOnView(run: PlayerRun, move: MoveDefinition<unknown>, input: unknown): unknown {
  const { rules, table, core } = run;
  const ignore = (): void => {};
  const endTurn = (): void => {
    table.active = without(table.active, core.playerId);
  };
  const context = extend(contextFor(run, core.playerId), { endTurn, reverse: ignore, skipTurn: ignore });
  const result = move.apply(table.game, context as MoveContext, input);
  if (!move.free && !move.anyTime && (optionsOf(rules, table.phase).maxMoves ?? 1) === 1) endTurn();
  return result;
}

/** The answer that the mover is sent. With `view`, a move that returns the state by accident answers nothing. */
function answerOf({ rules, table, core }: Run, result: unknown): unknown {
  // Core refuses a promise.
  if (typeof result !== 'object' || !result || result instanceof Promise) return result;
  if (rules.view && [result, ...Object.values(result)].includes(table.game)) return;
  // It may be a part of the state, which the hooks that follow could change.
  return core.copy(result);
}

/** Makes a move, if it is the player's to make, and plays on. */
export function makeMove(run: PlayerRun, name: string, move: MoveDefinition<unknown>, input: unknown): unknown {
  const { rules, table, core } = run;
  const { playerId } = core;
  const { moves, maxMoves = 1 } = optionsOf(rules, table.phase);
  requireTurn(run, move.anyTime);
  if (moves && !moves.includes(name)) core.reject('That move cannot be made now.');
  const { ledger } = table as Partial<Table>;
  if (!ledger) return predictOnView(run, move, input);

  const before = ledger.moves[playerId] ?? 0;
  const made = before + (move.free || move.anyTime ? 0 : 1);
  // While others may move too, putting the state back would take their moves with it.
  const isAlone = table.active.length === 1 && table.active[0] === playerId;
  const mayUndo = rules.undo && (move.undoable ?? !rules.view) && isAlone && made < maxMoves;
  let saved = mayUndo ? { game: core.copy(table.game), moves: before } : undefined;
  const context = contextFor(run, playerId) as MoveContext;
  const forget = (): void => {
    saved = undefined;
  };
  const result = move.apply(table.game, saved ? watchFinalCalls(context, forget) : context, input);
  const answer = answerOf(run, result);

  if (made > before) ledger.moves[playerId] = made;
  if (made >= maxMoves) table.active = without(table.active, playerId);
  if (!saved) forgetHistory(table);
  else {
    if (ledger.history.push(saved) > MAX_HISTORY) ledger.history.shift();
    table.canUndo = true;
  }
  advance(run);
  return answer;
}

/** Takes back the active player's last move. */
export function undo(run: PlayerRun): void {
  const { table, core } = run;
  requireTurn(run);
  const saved = table.ledger.history.pop() ?? core.reject('There is nothing that can be undone.');
  table.game = core.copy(saved.game);
  table.ledger.moves[core.playerId] = saved.moves;
  table.canUndo = table.ledger.history.length > 0;
}

/** Ends a player's turn at their own wish. */
export function endTurn(run: PlayerRun): void {
  const { rules, table, core } = run;
  const { minMoves = Infinity } = optionsOf(rules, table.phase);
  requireTurn(run);
  if ((table.ledger.moves[core.playerId] ?? 0) < minMoves) core.reject('You have to move.');
  table.active = without(table.active, core.playerId);
  advance(run);
}

/** Takes a player who has left or resigned out of the game, if they were in it. */
export function withdraw(run: Run, playerId: PlayerId): void {
  const { rules, table, core, requests } = run;
  if (table.status !== 'playing' || !table.players.includes(playerId)) return;
  removePlayer(table, playerId);
  forgetHistory(table);
  const before = rules.onLeave && core.copy(table);
  try {
    rules.onLeave?.(table.game, playerId, contextFor(run));
  } catch (error) {
    // Core would undo the whole hook, and play would wait for ever for a player who has gone.
    Object.assign(table, before);
    requests.endGame = requests.endPhase = undefined;
    core.schedule(0, REPORT_ACTION, `onLeave failed: ${error}`);
  }
  advance(run, 'forfeit');
}

/** Gives the game up, and keeps the seat. */
export function resign(run: PlayerRun): void {
  requireTurn(run, true);
  withdraw(run, run.core.playerId);
}
