import { GameRuntime, type RuntimeOptions, type Transport } from '@batonkit/core';
import type { Game } from '../game.ts';
import { canFollow, cards } from './rules.ts';
import { CardsScreen } from './screen.tsx';

const join = (transport: Transport, options: RuntimeOptions) => new GameRuntime(cards, transport, options);

export type CardsRuntime = ReturnType<typeof join>;

export const cardsGame: Game<CardsRuntime> = {
  id: 'cards',
  title: 'Eights',
  shows: 'Hidden hands and a turn timer',
  howToPlay: 'Follow the suit or the rank, or play an eight on anything. If you cannot, draw. Empty your hand to win.',
  maxPlayers: cards.maxPlayers,
  join,
  Screen: CardsScreen,
  think,
  thinkEveryMs: 1000,
};

/** Readies up, and plays the first card that it can. Starting a round is left to people. */
function think(runtime: CardsRuntime): void {
  const { seats, hand, top, turn } = runtime.getState();
  const me = runtime.getPlayerId();
  if (!turn && seats.some((seat) => seat.id === me && !seat.ready)) void runtime.submitAction('ready', true);
  if (turn?.playerId !== me || !top) return;
  const card = hand.find((held) => canFollow(held, top));
  void (card ? runtime.submitAction('play', card) : runtime.submitAction('draw'));
}
