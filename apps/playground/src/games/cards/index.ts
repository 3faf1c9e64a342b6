import { GameRuntime } from '@batonkit/core';
import type { Game } from '../game.ts';
import { type CardsRuntime, cards, findPlayable } from './rules.ts';
import { CardsScreen } from './screen.tsx';

export const cardsGame: Game<CardsRuntime> = {
  id: 'cards',
  title: 'Eights',
  shows: 'Hidden hands, turns and bots',
  howToPlay: 'Follow the suit or the rank, or play an eight on anything. If you cannot, draw. Empty your hand to win.',
  maxPlayers: cards.maxPlayers,
  join: (transport, options) => new GameRuntime(cards, transport, options),
  Screen: CardsScreen,
  think,
  thinkEveryMs: 1000,
};

/** Readies up, and plays the first card that it can. */
function think(runtime: CardsRuntime): void {
  const { status, game, active, ready } = runtime.getState();
  const me = runtime.getPlayerId();
  if (status !== 'playing' && !ready.includes(me)) void runtime.submitAction('ready');
  if (!game || !active.includes(me)) return;
  const card = findPlayable(game);
  void (card ? runtime.submitAction('play', card) : runtime.submitAction('draw'));
}
