import type { Action, ActionContext, Context, GameDefinition } from '@batonkit/core';
import { type AnyGame, findAction } from '@batonkit/core/internal';
import type { Ledger } from './ledger.ts';

/** The message of every error that the simulator throws on purpose. */
export const PLANNED_FAILURE = 'A failure planned by the simulator.';

/** A game's state or view, inside the simulator's. */
export interface Instrumented {
  game: unknown;
  /** The newest ledger entry. */
  head: string;
  /** Stops the game's ticks, so that the peers' states can be compared. */
  paused: boolean;
}

/** What one of the simulator's actions is to do, besides adding itself to the ledger. */
export interface Order {
  ticket: number;
  fail?: 'reject' | 'throw';
  emit?: boolean;
  timerMs?: number;
  pause?: boolean;
}

/** A game with the simulator's actions added. */
export type InstrumentedGame = GameDefinition<Instrumented, unknown, Record<string, Action<Instrumented>>>;

/** Moves the dotted paths of a table down to where the game's state now is. Bare field names match anywhere. */
function nestPath(path: string): string {
  return path.includes('.') ? `game.${path}` : path;
}

function nestKeys<T>(table: Record<string, T> | undefined): Record<string, T> | undefined {
  return table && Object.fromEntries(Object.entries(table).map(([path, value]) => [nestPath(path), value]));
}

function inner<C extends Context<Instrumented>>(context: C): C & Context {
  return { ...context, seenBy: (playerId: string) => context.seenBy(playerId).game };
}

function ownActions(ledger: Ledger): Record<string, Action<Instrumented>> {
  const apply = (state: Instrumented, context: ActionContext<Instrumented>, input: unknown): string => {
    const { ticket, fail, emit, timerMs, pause } = input as Order;
    const fields = { playerId: context.playerId, ticket, draw: context.random.next() };
    state.head = ledger.append(state.head, context, { kind: fail ? 'undone' : 'action', ...fields });
    state.paused ||= !!pause;
    if (emit) context.emit('$event', ticket);
    if (timerMs !== undefined) context.schedule(timerMs, '$timer', ticket);
    if (fail === 'reject') context.reject(PLANNED_FAILURE);
    if (fail === 'throw') throw new Error(PLANNED_FAILURE);
    return state.head;
  };
  return {
    $mark: { apply },
    $predictedMark: { apply, predict: true },
    $timer: {
      hostOnly: true,
      apply(state, context, ticket) {
        state.head = ledger.append(state.head, context, { kind: 'timer', ticket: ticket as number });
      },
    },
  };
}

function gameActions(game: AnyGame, ledger: Ledger): Record<string, Action<Instrumented>> {
  const wrap = (name: string): [string, Action<Instrumented>] => {
    const action = findAction(game, name);
    const apply = (state: Instrumented, context: ActionContext<Instrumented>, input: unknown): unknown => {
      try {
        return action?.apply(state.game, inner(context), input);
      } catch (error) {
        ledger.gameRefusals++;
        throw error;
      }
    };
    return [name, { ...action, apply }];
  };
  return Object.fromEntries(Object.keys(game.actions ?? {}).map(wrap));
}

/** Wraps a game so that it also writes the ledger. `onView` is shown each whole state that a view is taken of. */
export function instrument(game: AnyGame, ledger: Ledger, onView: (whole: Instrumented) => void): InstrumentedGame {
  const { tick, view, sync, smoothing } = game;
  return {
    ...game,
    setup: (context) => ({ game: game.setup(context), head: ledger.begin(), paused: false }),
    actions: { ...gameActions(game, ledger), ...ownActions(ledger) },
    onPlayerJoin(state, playerId, context) {
      state.head = ledger.append(state.head, context, { kind: 'join', playerId });
      game.onPlayerJoin?.(state.game, playerId, inner(context));
    },
    onPlayerLeave(state, playerId, context) {
      state.head = ledger.append(state.head, context, { kind: 'leave', playerId });
      game.onPlayerLeave?.(state.game, playerId, inner(context));
    },
    tick: tick && ((state, context) => state.paused || tick.call(game, state.game, inner(context))),
    view:
      view &&
      ((state, playerId) => {
        onView(state);
        return { game: view.call(game, state.game, playerId), head: state.head, paused: state.paused };
      }),
    sync: { precision: nestKeys(sync?.precision), tracked: sync?.tracked?.map((path) => `game.${path}`) },
    smoothing: { angles: smoothing?.angles?.map(nestPath), teleport: nestKeys(smoothing?.teleport) },
  };
}
