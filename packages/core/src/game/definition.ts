import type {
  ActionContext,
  Bot,
  Context,
  JoinContext,
  PlayerId,
  Random,
  SetupContext,
  TickContext,
} from './context.ts';
import type { GameTypes, Given } from './game-types.ts';

/** Any Standard Schema with synchronous validation: zod, valibot, arktype. */
export interface Schema<Output, Input = unknown> {
  readonly '~standard': { readonly types?: { readonly input?: Input; readonly output: Output } | undefined };
}

/** The long form of an action. */
export interface ActionDefinition<State, Input = unknown, Types extends GameTypes = GameTypes> {
  /** Checked on the host before `apply` runs. */
  input?: Schema<Input>;
  /** Also runs on the submitter at once, until the host's answer replaces it. */
  predict?: boolean;
  /** Only the host's player and `schedule` may run it. */
  hostOnly?: boolean;
  /** Only the match's owner, `schedule` and a server's own code may run it. */
  ownerOnly?: boolean;
  /** Changes the state in place. What it returns goes to the submitter. */
  apply(state: State, context: ActionContext<State, Types>, input: Input): unknown;
}

/** Declared as a method so that `input` may be annotated with a narrower type. */
type ActionSignature<State> = { run(state: State, playerId: PlayerId, input: unknown): unknown }['run'];

/** The short form of an action. */
export interface ActionFunction<State> extends ActionSignature<State> {
  /** Hides every function's own `apply`, which would keep the long form's parameters from being inferred. */
  apply: object;
}

/** A change that a player can ask for. */
export type Action<State, Types extends GameTypes = GameTypes> =
  ActionFunction<State> | ActionDefinition<State, unknown, Types>;

/** Actions of any names, for a game whose own are not known. */
export type AnyActions<State> = Record<string, Action<NoInfer<State>>>;

/** How the state travels. */
export interface SyncOptions {
  /** Field name, or dotted path with `*`, to step: `{ x: 0.01 }`. Every other number travels exactly. */
  precision?: Record<string, number>;
  /** Paths of large, mostly still collections, such as `['entities']`: writes are tracked, not searched for. */
  tracked?: readonly string[];
}

/** How `getRenderState` treats the numbers that have a precision. Keys are as in `sync.precision`. */
export interface SmoothingOptions<View = unknown> {
  /** Angles in radians, which turn the short way round. */
  angles?: readonly string[];
  /** Angles in degrees, which do too. */
  degrees?: readonly string[];
  /** Each names an `[x, y, z, w]` or an `{ x, y, z, w }`, which turns the short way round and keeps its length of 1. */
  quaternions?: readonly string[];
  /** Drawn as they are in the newest state, and so is all that they hold. */
  exclude?: readonly string[];
  /** `drawn`: things appear and vanish when the drawn time reaches them. Default `newest`: with the newest frame. */
  spawns?: 'newest' | 'drawn';
  /** With `predict`: the paths, from the root, to draw from the prediction. The rest is drawn between the host's frames. */
  predicted?(view: View, playerId: PlayerId): readonly string[];
  /** A change larger than this between two frames is a jump, and is not blended: `{ x: 100 }`. */
  teleport?: Record<string, number>;
}

/** The life of what cannot be state, such as a physics world. Its hooks are synchronous, and only read the state. */
export interface LocalDefinition<State, Local = unknown> {
  /** Builds it from the state. */
  create(state: State): Local;
  /** Brings it in line with a state that did not come from it, as in a rollback. Without this, it is made again. */
  adopt?(local: Local, state: State): void;
  /** Called once for each that was made. */
  dispose?(local: Local): void;
}

/** A test may call `setup` itself, with no `params` if the game has no schema for them. */
export type SetupArgument<Params> = { random: Random; params?: Params } & (unknown extends Params
  ? unknown
  : SetupContext<Params>);

/** A game's rules. They know nothing of transports or of who hosts. */
export interface GameDefinition<
  State,
  Input = unknown,
  Actions = AnyActions<State>,
  View = State,
  Types extends GameTypes = GameTypes,
> {
  /** Peers with another version are turned away with `version-mismatch`. */
  version?: string | number;
  /** `tick` first runs once this many have joined. Actions always run. Default 1. */
  minPlayers?: number;
  /** Spectators do not count. Default: as many as the transport's room holds. */
  maxPlayers?: number;
  /** Checks `RuntimeOptions.params`, or a server's. The result is `setup`'s `params`, and `context.params`. */
  params?: Schema<Types['params'], Given<Types, 'params'>>;
  /** Checks the metadata of every seat: players, spectators and bots. */
  metadata?: Schema<Types['metadata'], Given<Types, 'metadata'>>;
  /** Events that only game code may send, each with the schema of its payload. */
  events?: Record<string, Schema<unknown>>;
  /** Makes the first state. */
  setup(context: SetupArgument<NoInfer<Types['params']>>): State;
  /** Brings the state of a save, or a stored match, from an older `version` up to this one. Throw to refuse it. */
  migrate?(state: unknown, fromVersion: string | number | undefined): NoInfer<State>;
  actions?: Actions;
  /** Once per player's seat, the first host's too. A reconnect or a host change is not a join or a leave. */
  onPlayerJoin?(state: State, playerId: PlayerId, context: JoinContext<State, Types>): void;
  /** When a player leaves, is kicked, or stays away for longer than the grace period. */
  onPlayerLeave?(state: State, playerId: PlayerId, context: Context<State, Types>): void;
  /** When a player's connection is lost. Their seat is kept, and `onPlayerReturn` or `onPlayerLeave` follows. */
  onPlayerDrop?(state: State, playerId: PlayerId, context: Context<State, Types>): void;
  /** When a player who had dropped is back. */
  onPlayerReturn?(state: State, playerId: PlayerId, context: Context<State, Types>): void;
  /** One move of a seat from `addBot`. The host calls it four times a second for each. */
  bot?(bot: Bot<NoInfer<View>, NoInfer<Input>>): void;
  /** `context.local`: what cannot be state. One is made for each copy of the match that runs game code. */
  local?: LocalDefinition<State, Types['local']>;
  /** Ticks a second. Default 30. */
  tickRate?: number;
  /** Frames a second, where that should be fewer than the ticks. */
  sendRate?: number;
  /** Checks what `setInput` is given. */
  input?: Schema<Input>;
  /** Advances the world by one fixed step. */
  tick?(state: State, context: TickContext<Input, State, Types>): void;
  /** Clients also run `tick` ahead of the host, and roll back when it disagrees. */
  predict?: boolean;
  /** How far back `context.seenBy` may look. The host keeps a copy of the state for each tick in it. Default 0. */
  lagCompensationMs?: number;
  /** All that one player may know (`null`: a spectator). Nothing else is sent to them. */
  view?(state: State, playerId: PlayerId | null): View;
  /** With `view`: how many players are trusted with the whole state, to survive a host crash. Default 0. */
  standbys?: number;
  sync?: SyncOptions;
  smoothing?: SmoothingOptions<NoInfer<View>>;
}

/** A game of any shape, as the layers that run it see it. */
export type AnyGame = GameDefinition<unknown, unknown, AnyActions<unknown>, unknown>;
