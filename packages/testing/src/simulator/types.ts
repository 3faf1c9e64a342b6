import type { Bot } from '../bot.ts';

/** `both`: a mesh with a relay to fall back on. */
export type SimulatedTopology = 'relay' | 'mesh' | 'both';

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
  /** Rounds of faults, each followed by recovery and checks. Default 3. */
  episodes?: number;
  /** Takes each line of the trace as it happens, and each action and answer besides. */
  log?(line: string): void;
}

/** What a seed that kept every promise went through. */
export interface SimulationReport {
  seed: number;
  virtualMs: number;
  /** The name of each fault that was injected. */
  faults: string[];
  hostChanges: number;
  confirmedActions: number;
  /** The room, each fault, and each change of status or host. The same seed gives the same lines. */
  trace: string[];
}
