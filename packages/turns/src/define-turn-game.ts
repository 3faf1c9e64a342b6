import type { GameDefinition, GameTypes, PlayerId, Schema } from '@batonkit/core';
import { checkRules } from './check-rules.ts';
import { compile } from './compile.ts';
import type {
  AnyRules,
  MoveDefinition,
  MoveFunction,
  PhaseOptions,
  TurnRules,
  TurnSetupContext,
  TurnTypes,
  ViewInfo,
} from './definition.ts';
import type { TurnState } from './state.ts';

/** An action that takes `Input` and answers `Value`, in the form from which `submitAction` infers both. */
interface OwnAction<Input extends unknown[] = [], Value = void> {
  apply(state: never, context: never, ...input: Input): Value;
}

/** The actions that every game in turns has, beside its moves. */
export interface TurnActions<Metadata = unknown> {
  /** For the owner: starts a game with the players who are here. */
  start: OwnAction;
  /** Says that this player is ready for the next game, or with `false`, that they are not. */
  ready: OwnAction<[isReady?: boolean]>;
  /** Once a game is over: the next one starts when everyone who is here has submitted this. */
  playAgain: OwnAction;
  /** Ends this player's turn, once they have made `minMoves`. */
  endTurn: OwnAction;
  /** Takes back this player's last move, while `canUndo` holds. */
  undo: OwnAction;
  /** Gives up this game, and keeps the seat. */
  resign: OwnAction;
  /** For the owner of a game that has a `bot`, between games. It answers with the bot's id. */
  addBot: OwnAction<[metadata?: Metadata], PlayerId>;
  /** For the owner, between games. */
  removeBot: OwnAction<[playerId: PlayerId]>;
}

/** Gives each long-form move's `apply` the output type of its own `input` schema. */
type TypedMoves<State, Inputs, Types extends TurnTypes> = {
  [Name in keyof Inputs]: MoveFunction<State, Types> | MoveDefinition<State, Inputs[Name], Types>;
};

type OutputOf<S> = S extends Schema<infer Output> ? Output : unknown;
type InputOf<S> = S extends Schema<unknown, infer Input> ? Input : unknown;

/** The types that follow from a game's schemas. */
export type SchemaTypes<Params, Metadata, Events> = {
  params: OutputOf<Params>;
  metadata: OutputOf<Metadata>;
  events: { [Name in keyof Events]: OutputOf<Events[Name]> };
  given: {
    params: InputOf<Params>;
    metadata: InputOf<Metadata>;
    events: { [Name in keyof Events]: InputOf<Events[Name]> };
  };
};

type TypesOf<Phase extends string, Params, Metadata, Events> = SchemaTypes<Params, Metadata, Events> & {
  phase: NoInfer<Phase>;
};

/** What `defineTurnGame` takes. */
export interface TurnGameDefinition<
  State,
  Inputs,
  Moves,
  View,
  Move extends string,
  Phase extends string,
  Params,
  Metadata,
  Events,
> extends TurnRules<NoInfer<State>, NoInfer<View>, NoInfer<Move>, TypesOf<Phase, Params, Metadata, Events>> {
  /** As in `defineGame`. */
  params?: Params & Schema<unknown>;
  /** As in `defineGame`. */
  metadata?: Metadata & Schema<unknown>;
  /** As in `defineGame`. */
  events?: Events & Record<string, Schema<unknown>>;
  /** Makes the state of one game, when it starts. */
  setup(context: TurnSetupContext<OutputOf<Params>>): State;
  /** What a player can do on their turn. Each becomes an action of the same name. */
  moves: TypedMoves<State, Inputs, TypesOf<Phase, Params, Metadata, Events>> & Moves & { [Name in Move]: unknown };
  /** The parts of a game, in order. It starts in the first. */
  phases?: {
    [Name in Phase]: PhaseOptions<NoInfer<State>, NoInfer<Move>, TypesOf<Phase, Params, Metadata, Events>>;
  };
  /** All that one player may know of the game. It is `null` for a spectator, and for anyone who was not dealt in. */
  view?(state: NoInfer<State>, playerId: PlayerId | null, info: ViewInfo<NoInfer<Phase>>): View;
}

/**
 * Makes a game of core's from rules that are played in turns, with a lobby before them and another game after.
 * Throws `invalid-game` for an option that is wrong or misspelt.
 */
export function defineTurnGame<
  State,
  Inputs = Record<string, unknown>,
  Moves = unknown,
  View = State,
  Move extends string = string,
  Phase extends string = never,
  Params = unknown,
  Metadata = unknown,
  Events = unknown,
>(
  rules: TurnGameDefinition<State, Inputs, Moves, View, Move, Phase, Params, Metadata, Events>,
): NoInfer<
  GameDefinition<
    TurnState<State, Phase>,
    unknown,
    Moves & TurnActions<InputOf<Metadata>>,
    TurnState<View, Phase>,
    unknown extends Params & Metadata & Events ? GameTypes : SchemaTypes<Params, Metadata, Events>
  >
> {
  checkRules(rules as unknown as AnyRules);
  return compile(rules as unknown as AnyRules) as never;
}
