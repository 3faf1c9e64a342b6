import type { GameDefinition, GameRuntime } from '@batonkit/core';

/** The type of a game's runtime. */
export type RuntimeOf<Game> =
  Game extends GameDefinition<infer State, infer Input, infer Actions, infer View>
    ? GameRuntime<State, Input, Actions, View>
    : never;
