// Type tests: the type checker runs them, and nothing here is executed.
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { type ActionResult, defineGame, type GameDefinition, GameRuntime, type Transport } from './index.ts';

declare const transport: Transport;

const game = defineGame({
  setup: ({ random }) => ({ scores: {} as Record<string, number>, secret: random.next() }),
  input: z.object({ dx: z.number() }),
  actions: {
    reset: (state) => {
      state.scores = {};
    },
    rename: (_state, playerId, name: string) => `${playerId}:${name}`,
    add: {
      input: z.object({ amount: z.number(), times: z.number().default(1) }),
      apply(state, context, input) {
        expectTypeOf(input).toEqualTypeOf<{ amount: number; times: number }>();
        expectTypeOf(context.seenBy(context.playerId).secret).toEqualTypeOf<number>();
        if (input.amount < 0) context.reject('No');
        state.scores[context.playerId] += input.amount;
        return { total: state.scores[context.playerId] };
      },
    },
    say: { input: v.picklist(['hi', 'bye']), predict: true, apply: (_state, _context, word) => [word] },
    skip: {
      apply(state, _context, by: number) {
        return state.secret + by;
      },
    },
    end: { hostOnly: true, apply: (state) => state.secret > 0.5 },
  },
  tick(state, { inputs, dt }) {
    expectTypeOf(inputs.anyone).toEqualTypeOf<{ dx: number }>();
    state.secret += dt;
  },
});

const runtime = new GameRuntime(game, transport);
expectTypeOf(runtime.getState()).toEqualTypeOf<Readonly<{ scores: Record<string, number>; secret: number }>>();
expectTypeOf(runtime.setInput).parameter(0).toEqualTypeOf<{ dx: number }>();
expectTypeOf(runtime.submitAction('reset')).resolves.toEqualTypeOf<ActionResult<void>>();
expectTypeOf(runtime.submitAction('rename', 'Ada')).resolves.toEqualTypeOf<ActionResult<string>>();
expectTypeOf(runtime.submitAction('add', { amount: 1 })).resolves.toEqualTypeOf<ActionResult<{ total: number }>>();
expectTypeOf(runtime.submitAction('say', 'hi')).resolves.toEqualTypeOf<ActionResult<('hi' | 'bye')[]>>();
expectTypeOf(runtime.submitAction('end')).resolves.toEqualTypeOf<ActionResult<boolean>>();
expectTypeOf(runtime.submitAction('skip', 1)).resolves.toEqualTypeOf<ActionResult<number>>();
// @ts-expect-error There is no such action.
runtime.submitAction('missing');
// @ts-expect-error The input is missing.
runtime.submitAction('add');
// @ts-expect-error The schema wants a number.
runtime.submitAction('add', { amount: '1' });
// @ts-expect-error The function wants a string.
runtime.submitAction('rename', 1);
// @ts-expect-error The schema lists other words.
runtime.submitAction('say', 'what');

const hidden = defineGame({
  setup: () => ({ hands: {} as Record<string, string[]> }),
  view: (state, playerId) => ({ hand: playerId ? state.hands[playerId] : [] }),
});
expectTypeOf(new GameRuntime(hidden, transport).getState()).toEqualTypeOf<Readonly<{ hand: string[] }>>();

// With the state given by hand, action names and inputs are open, and a game fits the plain types.
interface Counter {
  count: number;
}
const counter = defineGame<Counter>({
  setup: () => ({ count: 0 }),
  actions: {
    add: (state, _playerId, amount: number) => (state.count += amount),
    set: { input: z.number(), apply: (state, _context, count: number) => (state.count = count) },
  },
});
expectTypeOf(counter).toExtend<GameDefinition<Counter>>();
const plain: GameRuntime<Counter> = new GameRuntime(counter, transport);
expectTypeOf(plain.submitAction('anything', 1)).resolves.toEqualTypeOf<ActionResult>();

// Code that works with any game can take one whose actions were inferred.
declare function play<State, Input>(game: GameDefinition<State, Input>): GameRuntime<State, Input>;
expectTypeOf(play(game).getState().secret).toEqualTypeOf<number>();
declare function draw<State, Input>(runtime: GameRuntime<State, Input>): State;
expectTypeOf(draw(runtime).secret).toEqualTypeOf<number>();
new GameRuntime<Counter>(
  defineGame({ setup: () => ({ count: 0 }), actions: { add: (state) => state.count++ } }),
  transport,
);
