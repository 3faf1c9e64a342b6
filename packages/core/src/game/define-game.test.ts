import { expect, it } from 'vitest';
import { defineGame } from './define-game.ts';

const setup = () => ({});

it.each([
  [{}, 'setup'],
  [{ setup, actions: { move: {} } }, 'action "move"'],
  [{ setup, tickRate: 0 }, 'tickRate'],
  [{ setup, sync: { precision: { x: -1 } } }, 'x'],
  [{ setup, minPlayers: 3, maxPlayers: 2 }, 'minPlayers'],
])('names the bad field of %j', (game, field) => {
  expect(() => defineGame(game)).toThrow(
    expect.objectContaining({ code: 'invalid-game', message: expect.stringContaining(`game's ${field} must`) }),
  );
});
