import type { AnyRuntime, Game } from './game.ts';

/** Lets the game's bot play this seat until the returned function is called. */
export function startBot(game: Game, runtime: AnyRuntime): () => void {
  const timer = setInterval(() => {
    if (runtime.getStatus() === 'playing') game.think(runtime);
  }, game.thinkEveryMs);
  return () => clearInterval(timer);
}
