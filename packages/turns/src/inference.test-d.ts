// Type tests: the type checker runs them, and nothing here is executed.
import { type ActionResult, GameRuntime, type Transport } from '@batonkit/core';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { defineTurnGame, type Outcome } from './index.ts';

declare const transport: Transport;

const game = defineTurnGame({
  params: z.object({ goal: z.number().default(3) }),
  metadata: z.object({ name: z.string() }),
  events: { raised: z.number() },
  setup: ({ players, params }) => ({ goal: params.goal, bids: {} as Record<string, number>, first: players[0] }),
  view: (state, playerId, { phase }) => ({ bid: playerId ? state.bids[playerId] : 0, phase }),
  moves: {
    bid: {
      input: z.object({ amount: z.number().default(1) }),
      apply(state, { playerId, params, endPhase, emit, getPlayer }, input) {
        expectTypeOf(getPlayer(playerId)?.metadata.name).toEqualTypeOf<string | undefined>();
        // @ts-expect-error The event's schema wants a number.
        emit('raised', 'much');
        expectTypeOf(input).toEqualTypeOf<{ amount: number }>();
        expectTypeOf(params.goal).toEqualTypeOf<number>();
        state.bids[playerId] = input.amount;
        endPhase('play');
        // @ts-expect-error There is no such phase.
        endPhase('paly');
        return state.goal;
      },
    },
    pass: (state, { turn }) => `${state.first}${turn}`,
  },
  turn: { skip: (state, playerId) => state.bids[playerId] === 0 },
  phases: {
    bidding: { order: 'simultaneous', moves: ['bid'], onEnd: (state) => void state.goal++, next: 'play' },
    play: { order: (state, { last }) => last ?? state.first, next: (state) => (state.goal ? 'bidding' : 'play') },
  },
  endIf: (state) => state.goal > 9 && { winners: [state.first] },
  bot(bot) {
    expectTypeOf(bot.state.game.bid).toEqualTypeOf<number>();
    bot.submitAction('pass');
    // @ts-expect-error There is no such move.
    bot.submitAction('psas');
  },
});

const runtime = new GameRuntime(game, transport);
expectTypeOf(runtime.getPlayers()[0].metadata).toEqualTypeOf<{ name: string }>();
runtime.onEvent('raised', (_, amount) => expectTypeOf(amount).toEqualTypeOf<number>());
// @ts-expect-error The schema wants a number.
new GameRuntime(game, transport, { params: { goal: 'high' } });
const state = runtime.getState();
expectTypeOf(state.phase).toEqualTypeOf<'bidding' | 'play' | null>();
if (state.status === 'lobby') expectTypeOf(state.game).toEqualTypeOf<null>();
else expectTypeOf(state.game.bid).toEqualTypeOf<number>();
if (state.status === 'over') expectTypeOf(state.outcome).toEqualTypeOf<Outcome>();
expectTypeOf(runtime.submitAction('bid', {})).resolves.toEqualTypeOf<ActionResult<number>>();
expectTypeOf(runtime.submitAction('pass')).resolves.toEqualTypeOf<ActionResult<string>>();
expectTypeOf(runtime.submitAction('addBot', { name: 'Robo' })).resolves.toEqualTypeOf<ActionResult<string>>();
runtime.submitAction('ready');
runtime.submitAction('ready', false);
// @ts-expect-error The schema wants a number.
runtime.submitAction('bid', { amount: '1' });
// @ts-expect-error There is no such move.
runtime.submitAction('missing');
// @ts-expect-error It takes no input.
runtime.submitAction('undo', 1);

const plain = defineTurnGame({ players: 2, setup: () => ({ n: 0 }), moves: { add: (state) => void state.n++ } });
expectTypeOf(new GameRuntime(plain, transport).getState().game).toEqualTypeOf<{ n: number } | null>();

defineTurnGame({
  setup: () => ({ n: 0 }),
  moves: { add() {} },
  // @ts-expect-error There is no such move.
  phases: { only: { moves: ['dad'] } },
});
