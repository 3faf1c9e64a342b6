import type { Bot } from '@batonkit/core';

/** `both`: a mesh with a relay to fall back on. `server`: a dedicated server hosts. */
export type SimulatedTopology = 'relay' | 'mesh' | 'both' | 'server';

/** How `simulate` plays a game. What is not given is drawn from the seed. */
export interface SimulationOptions<State, Input, Actions, View> {
  /** Decides everything: the room, the faults and the players' moves. */
  seed: number;
  /** One move of one player, a few times a second. Without it, only the simulator's own actions are played. */
  play?(bot: Bot<View, Input, Actions>): void;
  /** Throws if the whole state is not as it must always be. Called on each host after each change. */
  invariant?(state: Readonly<State>): void;
  /** How many players the room is kept at. Default: 2 to 8, within the game's bounds. */
  players?: number;
  topology?: SimulatedTopology;
  /** The match's parameters, for a game that needs them. */
  params?: unknown;
  /** The metadata of each runtime that joins, from 0. */
  metadata?(index: number): unknown;
  /** Rounds of faults, each followed by recovery and checks. Default 3. */
  episodes?: number;
  /** Takes each line of the trace as it happens, and each action and answer besides. */
  log?(line: string): void;
}

/** The four exceptions to the guarantees. Each number counts the episodes in which a check let something pass for it. */
export interface Exceptions {
  /** Every copy was lost, or the submitter of an action that no majority had never came back. */
  copiesLost: number;
  /** A player was away for longer than the grace. */
  awayTooLong: number;
  /** An action ran again, with another result. The simulator's own actions have another each time. */
  ranAgain: number;
  /** An identity costs nothing: a match that newcomers started apart won, or lost with what it held. */
  strangers: number;
}

/** What a seed that kept every promise went through. */
export interface SimulationReport {
  seed: number;
  virtualMs: number;
  /** The name of each fault that was injected. */
  faults: string[];
  hostChanges: number;
  confirmedActions: number;
  /** How many rounds of faults were played. */
  episodes: number;
  exceptions: Exceptions;
  /** The room, each fault, and each change of status or host. The same seed gives the same lines. */
  trace: string[];
}
