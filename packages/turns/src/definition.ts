import type { Bot, Context, GameTypes, JoinContext, PlayerId, Random, Schema } from '@batonkit/core';
import type { Outcome, TurnState } from './state.ts';

/** The types that follow from a game's schemas and phases. */
export interface TurnTypes extends GameTypes {
  phase: string;
}

/** What moves and hooks are given: core's context, and the means to steer play. */
export interface TurnContext<Types extends TurnTypes = TurnTypes>
  extends Omit<Context<unknown, Types>, 'players' | 'seenBy' | 'local' | 'schedule' | 'cancel'> {
  /** Those who are still in the game, in turn order. */
  readonly players: readonly PlayerId[];
  /** Those who may move now. */
  readonly active: readonly PlayerId[];
  readonly phase: Types['phase'] | null;
  readonly turn: number;
  readonly round: number;
  /** Ends this player's turn, or their part of a group's. `next` has the following turn, whatever the order. */
  endTurn(next?: PlayerId): void;
  /** Ends the phase once this code returns. `next` comes in place of the phase's own `next`. */
  endPhase(next?: Types['phase']): void;
  /** Ends the game once this code returns. With no outcome it is a draw. */
  endGame(outcome?: Outcome): void;
  /** Turns the order of play round. */
  reverse(): void;
  /** A player loses their next turn. Default: the player who is next in the order. */
  skipTurn(playerId?: PlayerId): void;
  /** Puts a player out of this game. They keep their seat and their view. */
  eliminate(playerId: PlayerId): void;
}

/** What a move is given. */
export interface MoveContext<Types extends TurnTypes = TurnTypes> extends TurnContext<Types> {
  /** Who is moving. Unless the move is `anyTime`, it is their turn. */
  readonly playerId: PlayerId;
  /** Refuses the move: its writes are undone, the turn goes on, and the player gets `reason`. */
  reject(reason: string): never;
}

/** The long form of a move. */
export interface MoveDefinition<State, Input = unknown, Types extends TurnTypes = TurnTypes> {
  /** Checked on the host before `apply` runs. */
  input?: Schema<Input>;
  /** Also runs on the player's own screen at once. With `view`, it runs there on their view. */
  predict?: boolean;
  /** It does not count towards `maxMoves` or `minMoves`. */
  free?: boolean;
  /** Anyone who is still in the game may make it, whoever's turn it is. It is also `free`. */
  anyTime?: boolean;
  /** Whether `undo` may take it back. Default: true, but false with `view`, where any move might show a secret. */
  undoable?: boolean;
  /** Changes the state in place. What it returns goes to the player. */
  apply(state: State, context: MoveContext<Types>, input: Input): unknown;
}

/** The short form of a move, which takes no input. */
export interface MoveFunction<State, Types extends TurnTypes = TurnTypes> {
  (state: State, context: MoveContext<Types>): unknown;
  /** Hides every function's own `apply`, which would keep the long form's parameters from being inferred. */
  apply: object;
}

/** How turns go: in the whole game, or in one phase. */
export interface TurnOptions<State, Types extends TurnTypes = TurnTypes> {
  /** Default `round-robin`. A function names the next player, or a group that moves at the same time. */
  order?:
    | 'round-robin'
    | 'reversed'
    | 'simultaneous'
    | 'nobody'
    | ((
        state: State,
        context: TurnContext<Types> & { readonly last: PlayerId | null },
      ) => PlayerId | readonly PlayerId[]);
  /** Whether a player is passed over, such as one who has folded. */
  skip?(state: State, playerId: PlayerId): boolean;
  /** A player's turn ends by itself after this many moves. Default 1. It may be `Infinity`. */
  maxMoves?: number;
  /** After this many moves a player may submit `endTurn`. Default: they never may. */
  minMoves?: number;
  /** How long a turn may take. A function is asked as each turn begins. Default: no limit. */
  timeLimitMs?: number | ((state: State, context: TurnContext<Types>) => number | undefined);
  /** For each player whose turn it now is. */
  onTurnBegin?(state: State, playerId: PlayerId, context: TurnContext<Types>): void;
  /** For each player whose turn it was, once all of them are done. */
  onTurnEnd?(state: State, playerId: PlayerId, context: TurnContext<Types>): void;
  /** For each player who runs out of time, or is passed over for being away. Their turn then ends. */
  onTimeout?(state: State, playerId: PlayerId, context: TurnContext<Types>): void;
  /** Once everyone has had a turn. Settle simultaneous moves here. */
  onRoundEnd?(state: State, context: TurnContext<Types>): void;
}

/** One part of a game. It takes what it does not set from the game's `turn`. */
export interface PhaseOptions<State, Move extends string = string, Types extends TurnTypes = TurnTypes>
  extends TurnOptions<State, Types> {
  /** The moves that may be made in it. Default: all. */
  moves?: readonly Move[];
  /** It ends after this many rounds. Default: 1 if `order` is `simultaneous`, else no limit. */
  rounds?: number;
  /** It ends as soon as this holds. */
  endIf?(state: State, context: TurnContext<Types>): boolean;
  /** Default: the phase that is written after it, and after the last, the first. */
  next?: Types['phase'] | ((state: State, context: TurnContext<Types>) => Types['phase']);
  /** Hides from each player who else is active. The game needs a `view`. */
  secret?: boolean;
  onBegin?(state: State, context: TurnContext<Types>): void;
  onEnd?(state: State, context: TurnContext<Types>): void;
}

/** The rules of a game in turns, apart from those from which its types are inferred. */
export interface TurnRules<State, View, Move extends string, Types extends TurnTypes> {
  /** As in `defineGame`. */
  version?: string | number;
  /** How many take part: exactly, or from and to. Default `{ min: 2 }`. */
  players?: number | { min?: number; max?: number };
  /** What starts the first game. Default: `full` if `players` is a number, else `owner`. */
  start?: 'full' | 'owner' | 'ready';
  /** Who goes first. `rotate`, the default, moves on by one seat with each game. */
  seating?: 'rotate' | 'fixed' | 'random';
  /** Lets new players in during a game, to watch until the next. By default the match is locked meanwhile. */
  lateJoin?: boolean;
  /** With `false`, the first game's end is the match's: `onEnd` hears the outcome. Default true. */
  playAgain?: boolean;
  /** Lets a player take moves back within their turn. */
  undo?: boolean;
  /** A player who has been away this long is passed over. Default: their turn waits until their seat expires. */
  skipAwayAfterMs?: number;
  turn?: TurnOptions<State, Types>;
  /** Looked at after every move and hook. The game ends once it returns an outcome. */
  endIf?(state: State, context: TurnContext<Types>): Outcome | undefined | null | false;
  /** When a game starts, after `setup`. `previous` is the last game's final state. */
  onStart?(state: State, context: TurnContext<Types>, previous: State | undefined): void;
  /** When a player who was still in the game leaves, expires or resigns. They are already out of `players`. */
  onLeave?(state: State, playerId: PlayerId, context: TurnContext<Types>): void;
  onGameOver?(state: State, outcome: Outcome, context: TurnContext<Types>): void;
  /** When someone asks for a seat. It may `reject` them. */
  onJoin?(playerId: PlayerId, context: JoinContext<unknown, Types>): void;
  /** One move of a bot, called while it is that bot's turn. It gives the owner the actions `addBot` and `removeBot`. */
  bot?(
    bot: Bot<TurnState<View, Types['phase']> & { status: 'playing' }, never, Record<Move | 'endTurn', unknown>>,
  ): void;
  /** As in `defineGame`. */
  standbys?: number;
  /** As in `defineGame`. It is given the state of the game that is on the table, if there is one. */
  migrate?(state: unknown, fromVersion: string | number | undefined): State;
}

/** What `setup` is given. */
export interface TurnSetupContext<Params = unknown> {
  /** In turn order. */
  readonly players: PlayerId[];
  readonly random: Random;
  readonly params: Params;
}

/** What `view` is told besides the state. */
export interface ViewInfo<Phase extends string = string> {
  readonly status: 'playing' | 'over';
  readonly phase: Phase | null;
}

/** A game of any shape, as the code that runs it sees it. */
export interface AnyRules extends TurnRules<unknown, unknown, string, TurnTypes> {
  params?: Schema<unknown>;
  metadata?: Schema<unknown>;
  events?: Record<string, Schema<unknown>>;
  setup(context: TurnSetupContext): unknown;
  moves: Record<string, MoveFunction<unknown> | MoveDefinition<unknown>>;
  phases?: Record<string, PhaseOptions<unknown>>;
  view?(state: unknown, playerId: PlayerId | null, info: ViewInfo): unknown;
}

/** The options in force in a phase, or with `null`, in a game that has none. */
export function optionsOf({ turn, phases }: AnyRules, phase: string | null): PhaseOptions<unknown> {
  return { ...turn, ...(phase !== null && phases?.[phase]) };
}

/** How many players a game takes. */
export function playerRange({ players = {} }: AnyRules): { min: number; max: number } {
  if (typeof players === 'number') return { min: players, max: players };
  const { max = Infinity, min = Math.min(2, max) } = players;
  return { min, max };
}
