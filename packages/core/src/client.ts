/** For a game on a dedicated server. It leaves hosting, the election and the encoder out of the page. */
export { defineGame } from './game/define-game.ts';
export { GameClient } from './runtime/game-client.ts';
