import type { GameRuntime, RuntimeOptions, Transport } from '@batonkit/core';
import type { ReactNode } from 'react';

/** The part of a runtime that is the same whatever the game. */
export type AnyRuntime = Omit<GameRuntime<unknown>, 'submitAction' | 'setInput'>;

export interface ScreenProps<Runtime> {
  runtime: Runtime;
  /** Whether the keyboard and the pointer drive this player. */
  isControlled: boolean;
}

/** All that the lab and the online pages know of a game. */
export interface Game<Runtime extends AnyRuntime = AnyRuntime> {
  id: string;
  title: string;
  /** What it shows of Baton. */
  shows: string;
  howToPlay: string;
  maxPlayers: number | undefined;
  /** Frames a second, for a game that ticks. */
  frameRate?: number;
  /** Fetches what the game needs before its first join. Safe to call again. */
  load?(): Promise<void>;
  join(transport: Transport, options: RuntimeOptions): Runtime;
  /** What one player sees. */
  Screen(props: ScreenProps<Runtime>): ReactNode;
  /** One decision of a bot, made from what its own runtime shows it. */
  think(runtime: Runtime): void;
  thinkEveryMs: number;
}
