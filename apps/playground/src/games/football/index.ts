import { GameRuntime } from '@batonkit/core';
import type { Game } from '../game.ts';
import { think } from './moves.ts';
import { loadEngine } from './physics.ts';
import { type FootballRuntime, football } from './rules.ts';
import { FootballScreen } from './screen.tsx';

export const footballGame: Game<FootballRuntime> = {
  id: 'football',
  title: 'Football',
  shows: 'A real physics engine',
  howToPlay: 'Run with the arrow keys, WASD or a drag. Space kicks. Red attacks to the right, blue to the left.',
  frameRate: football.sendRate,
  maxPlayers: football.maxPlayers,
  load: loadEngine,
  join: (transport, options) => new GameRuntime(football, transport, options),
  Screen: FootballScreen,
  think,
  thinkEveryMs: 100,
};
