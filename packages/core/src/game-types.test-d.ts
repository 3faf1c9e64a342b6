// Type tests: the type checker runs them, and nothing here is executed.
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import {
  type Action,
  type ActionContext,
  type Context,
  defineGame,
  type GameDefinition,
  GameRuntime,
  type Random,
  type RuntimeOf,
  type RuntimeOptions,
  type Schema,
  type SetupContext,
  type StateOf,
  type TickContext,
  type Transport,
} from './index.ts';

declare const transport: Transport;
declare const random: Random;
declare function takesAnyContext(context: Context): void;
declare function steps(context: TickContext<unknown, unknown, { local: { step(): void } }>): void;

const game = defineGame({
  params: z.object({ rounds: z.number().default(3) }),
  metadata: z.object({ name: z.string(), team: z.number().default(0) }),
  events: { scored: z.object({ points: z.number(), bonus: z.boolean().default(false) }) },
  setup: ({ params }) => ({ left: params.rounds, names: [] as string[] }),
  local: { create: (state) => ({ size: state.left, step() {} }), dispose: (local) => local.step() },
  migrate: () => ({ left: 0, names: [] }),
  onPlayerJoin(state, id, context) {
    expectTypeOf(context.getPlayer(id)?.metadata).toEqualTypeOf<{ name: string; team: number } | undefined>();
    expectTypeOf(context.copy(state)).toEqualTypeOf<{ left: number; names: string[] }>();
    takesAnyContext(context);
  },
  actions: {
    score: {
      input: z.number(),
      apply(state, { emit, params, local, addBot }, points) {
        expectTypeOf(params).toEqualTypeOf<{ rounds: number }>();
        expectTypeOf(local.size).toEqualTypeOf<number>();
        emit('scored', { points });
        emit('undeclared', 'anything');
        // @ts-expect-error The schema wants a number.
        emit('scored', { points: '1' });
        // @ts-expect-error The name is missing.
        addBot({});
        return state.left;
      },
    },
  },
  tick: (_state, context) => steps(context),
});

expectTypeOf<StateOf<typeof game>>().toEqualTypeOf<{ left: number; names: string[] }>();
const runtime = new GameRuntime(game, transport, { params: {}, metadata: { name: 'Ada' } });
expectTypeOf(runtime).toEqualTypeOf<RuntimeOf<typeof game>>();
expectTypeOf(runtime.getPlayers()[0].metadata).toEqualTypeOf<{ name: string; team: number }>();
runtime.onEvent('scored', (_, payload) => expectTypeOf(payload).toEqualTypeOf<{ points: number; bonus: boolean }>());
runtime.onEvent('chat', (_, payload) => expectTypeOf(payload).toBeUnknown());
runtime.broadcastEvent('chat', 'hello');
// @ts-expect-error Only game code may send a declared event.
runtime.broadcastEvent('scored', { points: 1 });
// @ts-expect-error The schema wants a number.
new GameRuntime(game, transport, { params: { rounds: 'many' } });
// @ts-expect-error The name is missing.
runtime.setMetadata({});
// @ts-expect-error The option is misspelt.
new GameRuntime(game, transport, { pasword: 'x' });

// Code that knows nothing of these parts still takes the game and its runtime.
declare function play<State, Input, Actions, View>(game: GameDefinition<State, Input, Actions, View>): State;
expectTypeOf(play(game).left).toEqualTypeOf<number>();
declare function playLoosely<State>(game: GameDefinition<State>): State;
expectTypeOf(playLoosely(game).left).toEqualTypeOf<number>();
expectTypeOf(game).toExtend<GameDefinition<unknown, unknown, unknown, unknown>>();
declare function draw<State, Input>(runtime: GameRuntime<State, Input>): State;
expectTypeOf(draw(runtime).left).toEqualTypeOf<number>();
defineGame({ setup: () => ({}) }).setup({ random });

// Options of no game in particular fit one that has no schema for them.
declare const options: RuntimeOptions;
new GameRuntime(
  defineGame({ setup: () => ({}), local: { create: () => 1 }, events: { a: z.null() } }),
  transport,
  options,
);

// @ts-expect-error `migrate` must give a state.
defineGame({ setup: () => ({ n: 0 }), migrate: () => ({ count: 0 }) });

// A near miss of a guard is refused, and other keys are not.
const setup = () => ({ n: 0 });
// @ts-expect-error
defineGame({ setup, actions: { end: { hostonly: true, apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, actions: { end: { host_only: true, apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, actions: { end: { ownerOnyl: true, apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, actions: { end: { hostOnl: true, apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, actions: { end: { schema: z.number(), apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, actions: { end: { imput: z.number(), apply: (state) => state.n++ } } });
// @ts-expect-error
defineGame({ setup, veiw: () => ({}) });
defineGame({ setup, actions: { end: { label: 'End', inputs: 2, botOnly: true, apply: (state) => state.n++ } } });

// An `apply` must take all that its schema can give.
// @ts-expect-error
defineGame({ setup, actions: { set: { input: z.number(), apply: (_state, _context, n: string) => n } } });
// @ts-expect-error
defineGame({ setup, actions: { set: { input: z.number().optional(), apply: (_state, _context, n: number) => n } } });
defineGame({
  setup,
  // @ts-expect-error
  actions: { set: { input: z.object({ a: z.number() }), apply: (_state, _context, n: { a: number; b: number }) => n } },
});
defineGame({ setup, actions: { set: { input: z.number(), apply: (_state, _context, n: number | string) => n } } });
defineGame({ setup, actions: { set: { input: z.unknown(), apply: (_state, _context, n: number) => n } } });

// The forms that docs/games.md gives for what TypeScript cannot infer.
interface State {
  units: Record<string, { hp: number } | undefined>;
}
const documented = defineGame({
  view: (state) => Object.keys(state.units),
  setup: (_: SetupContext): State => ({ units: {} }),
  actions: {
    heal: {
      input: z.string(),
      apply(state, { reject }, id) {
        const unit = state.units[id];
        if (!unit) throw reject('No such unit');
        return ++unit.hp;
      },
    },
    hurt: {
      input: z.string(),
      apply(state, context: ActionContext<State>, id) {
        const unit = state.units[id];
        if (!unit) context.reject('No such unit');
        return --unit.hp;
      },
    },
  },
});
declare const typed: RuntimeOf<typeof documented>;
expectTypeOf(typed.getState()).toEqualTypeOf<readonly string[]>();
// @ts-expect-error With the state named on `setup`, actions are still checked.
typed.submitAction('heal', 1);

// A `setup` with no parameter may stand anywhere.
defineGame({ view: (state) => state.n, tick: (state) => void state.n++, setup: () => ({ n: 0 }) });
defineGame({
  view: (state) => state.n,
  setup() {
    return { n: 0 };
  },
});

// A function that makes games keeps compiling, though its actions are not yet known.
export function make<S>(first: S) {
  return defineGame({ setup: () => first, actions: { get: (state) => state, put: { apply: (state) => state } } });
}
export function wrap<S, I, A extends Record<string, (state: S) => void>, V>(given: GameDefinition<S, I, A, V>) {
  return defineGame<S, I, Record<string, unknown>, A, V>(given);
}
export function store<T>(input: z.ZodType<T>, other: Schema<T>) {
  return defineGame({
    setup: () => ({ items: [] as T[] }),
    actions: {
      add: { input, apply: (state, _context, item) => state.items.push(item) },
      put: { input: other, apply: (state, _context, item: T) => state.items.push(item) },
    },
  });
}
export function extend<A extends Record<string, Action<{ n: number }>>>(actions: A) {
  return defineGame({ setup, actions });
}
