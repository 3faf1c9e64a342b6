import type { Action, ActionContext, Context, GameDefinition, PlayerId } from '@batonkit/core';
import { type AnyGame, findAction } from '@batonkit/core/internal';
import type { Ledger } from './ledger.ts';

/** The message of every error that the simulator throws on purpose. */
export const PLANNED_FAILURE = 'A failure planned by the simulator.';
/** A secret is this mark, then the start of its owner's id, then the number of their latest action. */
export const SECRET_MARK = '~secret~';
export const SECRET_OWNER_LENGTH = 8;

/** A game's state or view, inside the simulator's. */
export interface Instrumented {
  game: unknown;
  /** The newest ledger entry. */
  head: string;
  /** Stops the game's ticks and bots, so that the peers' states can be compared. */
  paused: boolean;
  /** In a game with `view`, one for each player. The view has only the player's own. */
  secrets: Record<PlayerId, string>;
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

/** Turns a context into the game's own, in place: a copy would lose its getters. */
function inner<C extends Context<Instrumented>>(context: C): C & Context {
  const { seenBy } = context;
  return Object.assign(context, { seenBy: (playerId: string) => seenBy(playerId).game });
}

function ownActions(game: AnyGame, ledger: Ledger): Record<string, Action<Instrumented>> {
  const apply = (state: Instrumented, context: ActionContext<Instrumented>, input: unknown): string => {
    const { ticket, fail, emit, timerMs, pause } = input as Order;
    const { playerId } = context;
    const fields = { playerId, ticket, draw: context.random.next() };
    state.head = ledger.append(state.head, context, { kind: fail ? 'undone' : 'action', ...fields });
    state.paused ||= !!pause;
    if (game.view) state.secrets[playerId] = SECRET_MARK + playerId.slice(0, SECRET_OWNER_LENGTH) + ticket;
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

function gameActions(game: AnyGame): Record<string, Action<Instrumented>> {
  const wrap = (name: string): [string, Action<Instrumented>] => {
    const action = findAction(game, name);
    const apply = (state: Instrumented, context: ActionContext<Instrumented>, input: unknown): unknown =>
      action?.apply(state.game, inner(context), input);
    return [name, { ...action, apply }];
  };
  return Object.fromEntries(Object.keys(game.actions ?? {}).map(wrap));
}

function nestSmoothing({ smoothing }: AnyGame): InstrumentedGame['smoothing'] {
  const { angles, degrees, quaternions, exclude, teleport, predicted } = smoothing ?? {};
  return {
    spawns: smoothing?.spawns,
    angles: angles?.map(nestPath),
    degrees: degrees?.map(nestPath),
    quaternions: quaternions?.map(nestPath),
    exclude: exclude?.map(nestPath),
    teleport: nestKeys(teleport),
    predicted: predicted && ((view, playerId) => predicted(view.game, playerId).map((path) => `game.${path}`)),
  };
}

/** Wraps a game so that it also writes the ledger. `onView` is shown each whole state that a view is taken of. */
export function instrument(game: AnyGame, ledger: Ledger, onView: (whole: Instrumented) => void): InstrumentedGame {
  const { tick, view, sync, bot, local } = game;
  return {
    ...game,
    migrate: undefined,
    setup: (context) => ({ game: game.setup(context), head: ledger.begin(), paused: false, secrets: {} }),
    actions: { ...gameActions(game), ...ownActions(game, ledger) },
    onPlayerJoin(state, playerId, context) {
      state.head = ledger.append(state.head, context, { kind: 'join', playerId });
      game.onPlayerJoin?.(state.game, playerId, inner(context));
    },
    onPlayerLeave(state, playerId, context) {
      state.head = ledger.append(state.head, context, { kind: 'leave', playerId });
      game.onPlayerLeave?.(state.game, playerId, inner(context));
    },
    onPlayerDrop: game.onPlayerDrop && ((state, id, context) => game.onPlayerDrop?.(state.game, id, inner(context))),
    onPlayerReturn:
      game.onPlayerReturn && ((state, id, context) => game.onPlayerReturn?.(state.game, id, inner(context))),
    tick: tick && ((state, context) => void (state.paused || tick.call(game, state.game, inner(context)))),
    bot:
      bot &&
      ((seat) => {
        const own = Object.create(seat, { state: { get: () => seat.state.game } });
        if (!seat.state.paused) bot.call(game, own);
      }),
    local: local && {
      ...local,
      create: (state) => local.create(state.game),
      adopt: local.adopt && ((made, state) => local.adopt?.(made, state.game)),
    },
    view:
      view &&
      ((state, playerId) => {
        const { head, paused } = state;
        const secret = playerId && state.secrets[playerId];
        onView(state);
        return {
          game: view.call(game, state.game, playerId),
          head,
          paused,
          secrets: secret ? { [playerId]: secret } : {},
        };
      }),
    sync: { precision: nestKeys(sync?.precision), tracked: sync?.tracked?.map((path) => `game.${path}`) },
    smoothing: nestSmoothing(game),
  };
}
