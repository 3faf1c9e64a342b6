import { DEV } from '../base/dev.ts';
import { checkShape } from './check-shape.ts';
import type { CheckedActions } from './checked-actions.ts';
import { noteDefinedGame } from './defined-games.ts';
import type {
  ActionDefinition,
  ActionFunction,
  AnyActions,
  AnyGame,
  GameDefinition,
  LocalDefinition,
  Schema,
  SetupArgument,
} from './definition.ts';
import type { GameTypes } from './game-types.ts';
import { refuseMisspeltGuards } from './guards.ts';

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
type TypedActions<State, Inputs, Types extends GameTypes> = {
  [Name in keyof Inputs]: ActionFunction<State> | ActionDefinition<State, Inputs[Name], Types>;
};

/** The `GameTypes` of a game with these parts. */
export type TypesOf<Params, Metadata, Events, Local> = {
  params: OutputOf<Params>;
  metadata: OutputOf<Metadata>;
  events: { [Name in keyof Events]: OutputOf<Events[Name]> };
  local: Local;
  given: {
    params: InputOf<Params>;
    metadata: InputOf<Metadata>;
    events: { [Name in keyof Events]: InputOf<Events[Name]> };
  };
};

type OutputOf<S> = S extends Schema<infer Output> ? Output : unknown;
type InputOf<S> = S extends Schema<unknown, infer Input> ? Input : unknown;

/**
 * What `defineGame` takes: a `GameDefinition`, with a type parameter for each part. TypeScript settles every parameter
 * that a function's argument depends on when it reaches that function, so `setup` and `local` name only their own.
 */
export interface GivenGame<State, Input, Inputs, Actions, View, Params, Metadata, Events, Local>
  extends Omit<
    GameDefinition<State, Input, unknown, View, TypesOf<Params, Metadata, Events, Local>>,
    'params' | 'metadata' | 'events' | 'setup' | 'local' | 'actions'
  > {
  /** Checks `RuntimeOptions.params`, or a server's. The result is `setup`'s `params`, and `context.params`. */
  params?: Params & Schema<unknown>;
  /** Checks the metadata of every seat: players, spectators and bots. */
  metadata?: Metadata & Schema<unknown>;
  /** Events that only game code may send, each with the schema of its payload. */
  events?: Events & Record<string, Schema<unknown>>;
  /** Makes the first state. */
  setup(context: SetupArgument<OutputOf<Params>>): State;
  /** `context.local`: what cannot be state. Write it above the functions that use it. */
  local?: LocalDefinition<State, Local>;
  actions?: TypedActions<State, Inputs, TypesOf<Params, Metadata, Events, Local>> &
    Actions &
    NoInfer<CheckedActions<Actions>>;
}

/** The state of a game: `StateOf<typeof game>`. */
export type StateOf<Game> = Game extends { setup(context: never): infer State } ? State : never;

/** Checks a game's settings, and infers its state, action names, inputs and results. */
export function defineGame<
  State,
  Input = unknown,
  Inputs = Record<string, unknown>,
  Actions = unknown,
  View = State,
  Params = unknown,
  Metadata = unknown,
  Events = unknown,
  Local = unknown,
>(
  game: GivenGame<State, Input, Inputs, Actions, View, Params, Metadata, Events, Local>,
): GameDefinition<
  State,
  Input,
  NoInfer<unknown extends Actions ? AnyActions<State> : Actions>,
  View,
  NoInfer<unknown extends Params & Metadata & Events & Local ? GameTypes : TypesOf<Params, Metadata, Events, Local>>
> {
  if (DEV) checkShape(game as AnyGame);
  refuseMisspeltGuards(game as AnyGame);
  if (DEV) noteDefinedGame();
  return game as never;
}
