import { type Context, defineGame, type PlayerId } from '@batonkit/core';
import * as z from 'zod/mini';

export const TURN_SECONDS = 15;
const HAND_SIZE = 5;
const SUITS = ['♠', '♥', '♦', '♣'];
const RANKS = ['A', '2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K'];

/** A rank, then a suit: `10♥`. */
export type Card = string;

interface Seat {
  ready: boolean;
  wins: number;
  /** Empty in the lobby, and for a player who joined in mid-round. */
  hand: Card[];
}

export interface CardsState {
  seats: Record<PlayerId, Seat>;
  deck: Card[];
  pile: Card[];
  /** Null in the lobby. */
  turn: { playerId: PlayerId; secondsLeft: number; timer: number } | null;
  winner: PlayerId | null;
}

/** Eights: follow the suit or the rank, or play an eight on anything. The first empty hand wins. */
export const cards = defineGame({
  version: 'cards-1',
  maxPlayers: 6,
  // One other player is trusted with the hands and the deck, so that the round survives a host crash.
  standbys: 1,

  setup: (): CardsState => ({ seats: {}, deck: [], pile: [], turn: null, winner: null }),

  view: (state, playerId) => ({
    seats: Object.entries(state.seats).map(([id, { ready, wins, hand }]) => ({ id, ready, wins, held: hand.length })),
    hand: playerId === null ? [] : (state.seats[playerId]?.hand ?? []),
    deckSize: state.deck.length,
    top: state.pile.at(-1) ?? null,
    turn: state.turn && { playerId: state.turn.playerId, secondsLeft: state.turn.secondsLeft },
    winner: state.winner,
  }),

  onPlayerJoin(state, playerId) {
    state.seats[playerId] = { ready: false, wins: 0, hand: [] };
  },

  onPlayerLeave(state, playerId, context) {
    if (state.turn?.playerId === playerId) passTurn(state, context);
    state.deck.unshift(...state.seats[playerId].hand);
    delete state.seats[playerId];
    const remaining = playersInRound(state);
    if (state.turn && remaining.length === 1) endRound(state, context, remaining[0]);
  },

  actions: {
    ready: {
      input: z.boolean(),
      apply(state, context, ready) {
        if (state.turn) context.reject('The round has begun.');
        state.seats[context.playerId].ready = ready;
      },
    },

    start: {
      apply(state, context) {
        if (state.turn) context.reject('The round has begun.');
        // A player who is away must not hold the others up.
        const present = Object.entries(state.seats).filter(([id]) => context.getPlayer(id)?.connected);
        if (present.length < 2) context.reject('It takes two to play.');
        if (present.some(([, seat]) => !seat.ready)) context.reject('Not everyone is ready.');
        state.deck = context.random.shuffle(SUITS.flatMap((suit) => RANKS.map((rank) => rank + suit)));
        for (const [, seat] of present) seat.hand = state.deck.splice(-HAND_SIZE);
        state.pile = state.deck.splice(-1);
        state.winner = null;
        beginTurn(state, context, present[0][0]);
      },
    },

    play: {
      input: z.string(),
      apply(state, context, card) {
        const { hand } = state.seats[context.playerId];
        if (state.turn?.playerId !== context.playerId) context.reject('It is not your turn.');
        if (!hand.includes(card)) context.reject('You do not hold that card.');
        if (!canFollow(card, state.pile[state.pile.length - 1])) context.reject('Follow the suit or the rank.');
        state.pile.push(...hand.splice(hand.indexOf(card), 1));
        if (hand.length === 0) endRound(state, context, context.playerId);
        else passTurn(state, context);
      },
    },

    draw: {
      apply(state, context) {
        if (state.turn?.playerId !== context.playerId) context.reject('It is not your turn.');
        drawAndPass(state, context, context.playerId);
      },
    },

    // Scheduled, so the clock runs on whoever is host by then.
    countDown: {
      hostOnly: true,
      apply(state, context) {
        if (!state.turn) return;
        if (--state.turn.secondsLeft > 0) state.turn.timer = context.schedule(1000, 'countDown');
        else drawAndPass(state, context, state.turn.playerId);
      },
    },
  },
});

export function splitCard(card: Card): { rank: string; suit: string } {
  return { rank: card.slice(0, -1), suit: card.slice(-1) };
}

export function canFollow(card: Card, top: Card): boolean {
  const [played, lying] = [splitCard(card), splitCard(top)];
  return played.rank === '8' || played.rank === lying.rank || played.suit === lying.suit;
}

function playersInRound(state: CardsState): PlayerId[] {
  return Object.keys(state.seats).filter((id) => state.seats[id].hand.length > 0);
}

function beginTurn(state: CardsState, context: Context, playerId: PlayerId): void {
  if (state.turn) context.cancel(state.turn.timer);
  state.turn = { playerId, secondsLeft: TURN_SECONDS, timer: context.schedule(1000, 'countDown') };
}

function passTurn(state: CardsState, context: Context): void {
  const order = playersInRound(state);
  const current = state.turn ? order.indexOf(state.turn.playerId) : -1;
  beginTurn(state, context, order[(current + 1) % order.length]);
}

function drawAndPass(state: CardsState, context: Context, playerId: PlayerId): void {
  if (state.deck.length === 0) state.deck = context.random.shuffle(state.pile.splice(0, state.pile.length - 1));
  state.seats[playerId].hand.push(...state.deck.splice(-1));
  passTurn(state, context);
}

function endRound(state: CardsState, context: Context, winner: PlayerId): void {
  if (state.turn) context.cancel(state.turn.timer);
  state.turn = null;
  state.winner = winner;
  state.seats[winner].wins++;
  for (const seat of Object.values(state.seats)) Object.assign(seat, { ready: false, hand: [] });
}
