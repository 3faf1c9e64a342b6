import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { noteDefinedGame } from './defined-games.ts';
import type { ActionDefinition, ActionFunction, AnyActions, GameDefinition, Schema } from './definition.ts';
import { refuseMisspeltGuards } from './guards.ts';

/** A game of any shape, as the layers that run it see it. */
export type AnyGame = GameDefinition<unknown, unknown, AnyActions<unknown>, unknown>;

/** The host's answer. Codes include `rejected`, `invalid-input`, `unknown-action`, `rate-limited` and `closed`. */
export type ActionResult<T = unknown> = { ok: true; value: T } | { ok: false; code: string; reason: string };

/** The function that an action of either form runs. */
type Apply<A> = A extends (...args: never[]) => unknown ? A : A extends { apply: infer Run } ? Run : never;

/** What `submitAction` takes after an action's name. */
export type ActionArguments<A> = A extends { input: Schema<unknown, infer Input> }
  ? undefined extends Input
    ? [input?: Input]
    : [input: Input]
  : Apply<A> extends (state: never, second: never, ...input: infer Rest) => unknown
    ? unknown extends Rest[0]
      ? [input?: unknown]
      : Rest
    : never;

/** What an action returns. */
export type ActionValue<A> = Apply<A> extends (...args: never[]) => infer Value ? Value : never;

/** Gives each long-form action's `apply` the output type of its own `input` schema. */
type TypedActions<State, Inputs> = {
  [Name in keyof Inputs]: ActionFunction<State> | ActionDefinition<State, Inputs[Name]>;
};

/** Checks a game's settings, and infers its state, action names, inputs and results. */
export function defineGame<State, Input = unknown, Inputs = Record<string, unknown>, Actions = unknown, View = State>(
  game: GameDefinition<State, Input, TypedActions<State, Inputs> & Actions, View>,
): GameDefinition<State, Input, NoInfer<unknown extends Actions ? AnyActions<State> : Actions>, View> {
  const check = (valid: unknown, field: string, wanted: string): void => {
    if (!valid) throw new BatonError('invalid-game', `The game's ${field} must be ${wanted}.`);
  };
  const { setup, actions, sync, tickRate, sendRate, minPlayers, maxPlayers } = game as AnyGame;
  check(typeof setup === 'function', 'setup', 'a function');
  for (const [name, action] of Object.entries(actions ?? {})) {
    check(typeof action?.apply === 'function', `action "${name}"`, 'a function, or an object with apply');
  }
  for (const [field, value] of Object.entries({ tickRate, sendRate, maxPlayers, ...sync?.precision })) {
    check(value === undefined || value > 0, field, 'above 0');
  }
  check((minPlayers ?? 1) <= (maxPlayers ?? Infinity), 'minPlayers', 'at most maxPlayers');
  refuseMisspeltGuards(game as AnyGame);
  if (DEV) noteDefinedGame();
  return game as never;
}
