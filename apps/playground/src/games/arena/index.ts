import { GameRuntime } from '@batonkit/core';
import type { Game } from '../game.ts';
import { think } from './moves.ts';
import { type ArenaRuntime, arena } from './rules.ts';
import { ArenaScreen } from './screen.tsx';

export const arenaGame: Game<ArenaRuntime> = {
  id: 'arena',
  title: 'Arena',
  shows: 'Prediction and lag compensation',
  howToPlay: 'Steer with the arrow keys, WASD or a drag. Collect gems. Space zaps the nearest rival and steals one.',
  frameRate: 30,
  maxPlayers: arena.maxPlayers,
  join: (transport, options) => new GameRuntime(arena, transport, options),
  Screen: ArenaScreen,
  think,
  thinkEveryMs: 200,
};
