import { arenaGame } from './arena/index.ts';
import { cardsGame } from './cards/index.ts';
import { footballGame } from './football/index.ts';
import type { Game } from './game.ts';
import { swarmGame } from './swarm/index.ts';

export const GAMES: readonly Game[] = [arenaGame, footballGame, cardsGame, swarmGame];

/** The game with that id, or else the arena. */
export function findGame(id: string | null): Game {
  return GAMES.find((game) => game.id === id) ?? arenaGame;
}
