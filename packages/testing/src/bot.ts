import type { PlayerId, Random } from '@batonkit/core';

/** One made-up player, as a test's `play` function sees it. */
export interface Bot<View, Input, Actions> {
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
