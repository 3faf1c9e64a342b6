import type { PlayerId, Random, RuntimeOf } from '@batonkit/core';
import { defineTurnGame } from '@batonkit/turns';
import * as z from 'zod/mini';

export const TURN_SECONDS = 15;
const HAND_SIZE = 5;
const SUITS = ['♠', '♥', '♦', '♣'];
const RANKS = ['A', '2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K'];

/** A rank, then a suit: `10♥`. */
export type Card = string;

interface Round {
  hands: Record<PlayerId, Card[]>;
  deck: Card[];
  pile: Card[];
}

/** Eights: follow the suit or the rank, or play an eight on anything. The first empty hand wins. */
export const cards = defineTurnGame({
  version: 'cards-2',
  players: { min: 2, max: 6 },
  start: 'ready',
  lateJoin: true,
  // One other player is trusted with the hands and the deck, so that the round survives a host crash.
  standbys: 1,

  setup({ players, random }): Round {
    const deck = random.shuffle(SUITS.flatMap((suit) => RANKS.map((rank) => rank + suit)));
    const hands = Object.fromEntries(players.map((id) => [id, deck.splice(-HAND_SIZE)]));
    return { hands, pile: deck.splice(-1), deck };
  },

  view: ({ hands, deck, pile }, playerId) => ({
    held: Object.fromEntries(Object.entries(hands).map(([id, hand]) => [id, hand.length])),
    hand: playerId === null ? [] : hands[playerId],
    deckSize: deck.length,
    top: pile[pile.length - 1],
  }),

  moves: {
    play: {
      input: z.string(),
      apply({ hands, pile }, { playerId, reject, endGame }, card) {
        const hand = hands[playerId];
        if (!hand.includes(card)) reject('You do not hold that card.');
        if (!canFollow(card, pile[pile.length - 1])) reject('Follow the suit or the rank.');
        pile.push(...hand.splice(hand.indexOf(card), 1));
        if (hand.length === 0) endGame({ winners: [playerId] });
      },
    },
    draw: (round, { playerId, random }) => draw(round, playerId, random),
  },

  turn: {
    timeLimitMs: TURN_SECONDS * 1000,
    onTimeout: (round, playerId, { random }) => draw(round, playerId, random),
  },

  onLeave({ hands, deck }, playerId) {
    deck.unshift(...hands[playerId].splice(0));
  },

  bot({ state, random, submitAction }) {
    // It is asked four times a second, which is too quick for people to follow.
    if (random.next() < 0.75) return;
    const card = findPlayable(state.game);
    submitAction(card ? 'play' : 'draw', card);
  },
});

export type CardsRuntime = RuntimeOf<typeof cards>;

export function splitCard(card: Card): { rank: string; suit: string } {
  return { rank: card.slice(0, -1), suit: card.slice(-1) };
}

export function canFollow(card: Card, top: Card): boolean {
  const [played, lying] = [splitCard(card), splitCard(top)];
  return played.rank === '8' || played.rank === lying.rank || played.suit === lying.suit;
}

export function findPlayable({ hand, top }: { hand: Card[]; top: Card }): Card | undefined {
  return hand.find((card) => canFollow(card, top));
}

function draw(round: Round, playerId: PlayerId, random: Random): void {
  if (round.deck.length === 0) round.deck = random.shuffle(round.pile.splice(0, round.pile.length - 1));
  round.hands[playerId].push(...round.deck.splice(-1));
}
