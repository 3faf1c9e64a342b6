/** A test's `play` function and a game's own `bot` take the same thing, so one function can serve as both. */
export type { Bot } from '@batonkit/core';
