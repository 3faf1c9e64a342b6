import type { GameTypes, Given, Payload } from './game-types.ts';

/** A seat in a match. It stays the same through reloads, reconnects and host changes. */
export type PlayerId = string;

/** Seeded per match. Its position is replicated, so a new host continues the sequence. */
export interface Random {
  /** From 0 up to, not including, 1. */
  next(): number;
  /** A whole number from `min` up to, not including, `max`. */
  int(min: number, max: number): number;
  /** One of the items. Throws if there are none. */
  pick<T>(items: readonly T[]): T;
  /** Shuffles in place, and returns the same array. */
  shuffle<T>(items: T[]): T[];
}

/** What game code may know of a seat. */
export interface PlayerInfo<Metadata = unknown> {
  /** False while the player is away and their seat is being kept. */
  readonly connected: boolean;
  readonly spectator: boolean;
  /** The player's own claim, checked by the game's `metadata` schema if it has one. */
  readonly metadata: Metadata;
  /** What a dedicated server's `authenticate` returned. It is sent to no client. */
  readonly identity?: unknown;
  /** Present, and true, only for a seat from `addBot`. */
  readonly bot?: true;
}

/** What `setup` is given. */
export interface SetupContext<Params = unknown> {
  readonly random: Random;
  /** What the match was started with, as the game's `params` schema returned it. */
  readonly params: Params;
}

/** What all game code but `setup` and `view` is given. */
export interface Context<State = unknown, Types extends GameTypes = GameTypes> {
  /** How many ticks have run, counting the current one. */
  readonly tick: number;
  /** Match time in milliseconds. It runs on across host changes. */
  readonly now: number;
  readonly random: Random;
  /** What the match was started with, as the game's `params` schema returned it. */
  readonly params: Types['params'];
  /** The players, bots and those who are away included, in the order that they joined. */
  readonly players: readonly PlayerId[];
  /** Who runs the lobby: the longest-seated player who is not a bot. It does not move with the host. */
  readonly ownerId: PlayerId | undefined;
  /** What the game's `local.create` made for this copy of the match, in line with the state. */
  readonly local: Types['local'];
  /** Whether this run is a guess, which will be thrown away, and not the host's. */
  readonly predicting: boolean;
  /**
   * A new id, the same in a prediction as on the host. Ids are counted apart for each `scope`: in a tick, pass the
   * player's id, so that theirs do not depend on what the others did in that tick. It is no secret.
   */
  id(scope?: string): string;
  /** A deep, plain copy of any part of the state. */
  copy<T>(value: T): T;
  /** A one-off event, delivered once, in order with the state that caused it. */
  emit<Name extends string>(
    name: Name,
    payload?: Payload<Given<Types, 'events'>, Name>,
    to?: PlayerId | readonly PlayerId[],
  ): void;
  /** Runs an action later, once, whoever is host by then. It passes `hostOnly` and `ownerOnly`. Returns an id for `cancel`. */
  schedule(delayMs: number, action: string, input?: unknown): number;
  /** Drops a scheduled action. An id that has already run is ignored. */
  cancel(id: number): void;
  /** A seat's details, or undefined if there is no such seat. */
  getPlayer(playerId: PlayerId): PlayerInfo<Types['metadata']> | undefined;
  /**
   * The state as that player saw it when they last acted, to judge a hit. Only read it.
   * It is the present state unless the game sets `lagCompensationMs`.
   */
  seenBy(playerId: PlayerId): Readonly<State>;
  /** A locked match refuses new players with `room-locked`, and is not offered by the lobby. */
  setLocked(locked: boolean): void;
  /** Ends the match: ticks, timers, bots and hooks stop, and later actions are answered `match-ended`. */
  end(outcome?: unknown): void;
  /** Seats a player whom the game's `bot` plays, and runs `onPlayerJoin` for it. Throws `room-full`. */
  addBot(metadata?: Given<Types, 'metadata'>): PlayerId;
  /** Runs `onPlayerLeave` for a bot and frees its seat. One that has gone is ignored. */
  removeBot(playerId: PlayerId): void;
  /** Asks a dedicated server to run one of its `effects`. With no server, nothing happens. */
  effect(name: string, payload?: unknown): void;
}

/** What `onPlayerJoin` is given. */
export interface JoinContext<State = unknown, Types extends GameTypes = GameTypes> extends Context<State, Types> {
  /** Refuses the player: the hook's writes are undone, and their `ready` rejects with `join-refused` and `reason`. */
  reject(reason: string): never;
}

/** One made-up player, as the game's `bot` or a test's `play` function sees it. */
export interface Bot<View = unknown, Input = unknown, Actions = Record<string, unknown>> {
  readonly id: PlayerId;
  /** What this player sees now. Only read it. */
  readonly state: Readonly<View>;
  /** Seeded. Take every choice from it, or the seed will not replay. */
  readonly random: Random;
  /** Submits one of the game's actions. It may well be one that the game rejects. */
  submitAction(name: keyof Actions & string, input?: unknown): void;
  /** This player's input from now on. */
  setInput(input: Input): void;
}

/** What an action's `apply` is given. */
export interface ActionContext<State = unknown, Types extends GameTypes = GameTypes> extends Context<State, Types> {
  /** Who submitted it, as the host knows from the connection. For a scheduled action, the host. */
  readonly playerId: PlayerId;
  /** Refuses the action: its writes are undone and the submitter gets `reason`. */
  reject(reason: string): never;
}

/** What `tick` is given. */
export interface TickContext<Input, State = unknown, Types extends GameTypes = GameTypes>
  extends Context<State, Types> {
  /** The fixed step in seconds. */
  readonly dt: number;
  /** Each player's input for this tick. A player who has set none, or is away, is absent. */
  readonly inputs: Readonly<Record<PlayerId, Input>>;
}
