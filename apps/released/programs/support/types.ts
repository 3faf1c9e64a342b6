// Core's types, as programs name, extend and build them. This file is compiled, and never run.
import {
  type Action,
  type ActionContext,
  type ActionResult,
  type Context,
  defineGame,
  type GameDefinition,
  GameRuntime,
  type Limits,
  type PeerPath,
  type PlayerId,
  type PlayerInfo,
  type Random,
  type Route,
  type RuntimeOptions,
  type RuntimeStats,
  type RuntimeStatus,
  type Schema,
  type TickContext,
  type Transport,
  type TransportStatus,
  type Unsubscribe,
} from '@batonkit/core';
import type { Bot } from '@batonkit/testing';
import { createServer } from '@batonkit/transport-ws/server';
import { z } from 'zod';
import { auction, cards, race } from './games.ts';

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function same<A, B>(proof: Same<A, B>): void;
declare const transport: Transport;

// A program may switch over these exhaustively.
same<RuntimeStatus, 'connecting' | 'playing' | 'migrating' | 'reconnecting' | 'closed'>(true);
same<TransportStatus, 'connecting' | 'connected' | 'reconnecting' | 'closed'>(true);
same<Route, 'local' | 'server' | 'direct' | 'stun' | 'turn'>(true);
same<PlayerId, string>(true);

// Rules written apart from the definition, with their types spelt out.
interface World {
  scores: Record<PlayerId, number>;
}
interface Stick {
  dx: number;
}
const stick: Schema<Stick> = z.object({ dx: z.number() });
const roll = (random: Random): number => random.int(1, 6);
const announce = (context: Context): void => context.emit('news', { at: context.now });
const setup = ({ random }: { random: Random }): World => ({ scores: { house: roll(random) } });

function onPlayerJoin(world: World, id: PlayerId, context: Context<World>): void {
  world.scores[id] = 0;
  announce(context);
}
function tick(world: World, context: TickContext<Stick, World>): void {
  for (const [id, { dx }] of Object.entries(context.inputs)) world.scores[id] += dx * context.dt;
  announce(context);
}
function score(world: World, context: ActionContext<World>, points: number): number {
  if (points < 0) context.reject('Negative');
  announce(context);
  world.scores[context.playerId] += points;
  return points;
}
const reset: Action<World> = (world, id) => delete world.scores[id];
const rules = { setup, input: stick, onPlayerJoin, onPlayerLeave: onPlayerJoin, tick };

const inferred = defineGame({ ...rules, actions: { reset, score: { input: z.number(), apply: score } } });
const annotated: GameDefinition<World, Stick> = { ...rules, actions: { reset } };
const explicit = defineGame<World, Stick>({ ...rules, actions: { reset } });
const stateOnly = defineGame<World>({ setup, actions: { add: (world, id) => world.scores[id]++ } });
const satisfying = { setup, actions: { reset } } satisfies GameDefinition<World>;
const derived = defineGame({ ...auction, version: 2 });

export const one: GameRuntime<World> = new GameRuntime(stateOnly, transport);
export const two: GameRuntime<World, Stick> = new GameRuntime(annotated, transport);
export const given = new GameRuntime<World, Stick>(explicit, transport);
export const others = [new GameRuntime(satisfying, transport), new GameRuntime(derived, transport)];
void one.submitAction('any name', { any: 'input' });

// What is inferred.
const runtime = new GameRuntime(inferred, transport);
const scored = await runtime.submitAction('score', 1);
same<typeof scored, ActionResult<number>>(true);
// @ts-expect-error: the input is a number
void runtime.submitAction('score', 'one');
// @ts-expect-error: there is no such action
void runtime.submitAction('cheat');
// @ts-expect-error: the input is a Stick
runtime.setInput({ dy: 1 });
export const stop: Unsubscribe = runtime.onEvent('any name', (_senderId: PlayerId, _payload: unknown) => {});
runtime.onEvent('news', (_senderId, payload) => console.log((payload as { at: number }).at));
runtime.broadcastEvent(String(Math.random()), new Date());
runtime.setMetadata(7);
const hidden = new GameRuntime(cards, transport).getState();
same<typeof hidden, Readonly<{ cardsLeft: number; hand: number[] }>>(true);

// Code that takes any game, or any runtime.
type StateIn<Game> = Game extends GameDefinition<infer State, infer _I, infer _A, infer _V> ? State : never;
type ViewIn<Runtime> = Runtime extends GameRuntime<infer _S, infer _I, infer _A, infer View> ? View : never;
same<StateIn<typeof inferred>, World>(true);
same<ViewIn<typeof runtime>, World>(true);
same<ReturnType<typeof inferred.setup>, World>(true);
export const catalogue: GameDefinition<unknown, unknown, unknown, unknown>[] = [auction, race, cards, annotated];
export const servers = [auction, race, cards, annotated].map((game) => createServer({ game }));
export const roster: Pick<GameRuntime<unknown>, 'getPlayers' | 'onEvent' | 'onError' | 'getStats' | 'leave'> = runtime;

export function logged<State, Input, Actions, View>(
  game: GameDefinition<State, Input, Actions, View>,
): GameDefinition<State, Input, Actions, View> {
  return {
    ...game,
    tick: (state, context) => game.tick?.(state, { ...context, dt: context.dt / 2 }),
    onPlayerJoin: (state, id, context) => game.onPlayerJoin?.(state, id, context),
  };
}

export interface Titled extends GameDefinition<World, Stick> {
  title: string;
}
export interface Themed extends RuntimeOptions {
  theme: string;
}

// Values that programs build whole: a new member of these types has to be optional.
export const limits: Limits = {
  actionBurst: 1,
  actionsPerSecond: 1,
  maxDepth: 1,
  maxInputBytes: 1,
  maxMetadataBytes: 1,
  maxPendingActions: 1,
  maxQueuedBytes: 1,
  maxStateBytes: 1,
};
const path: PeerPath = { route: undefined, rttMs: 0, transport: undefined, via: undefined };
export const noStats: RuntimeStats = {
  bytesReceived: 0,
  bytesSent: 0,
  jitterMs: 0,
  loss: 0,
  rttMs: 0,
  paths: { path },
};
export const nobody: PlayerInfo = { connected: false, metadata: undefined, spectator: false };
export const loaded: Random = {
  next: () => 0,
  int: (min) => min,
  pick: (items) => items[0],
  shuffle: (items) => items,
};
export const bot: Bot<World, Stick, { reset: unknown }> = {
  id: 'bot',
  random: loaded,
  state: { scores: {} },
  setInput() {},
  submitAction() {},
};
export const opening: World = inferred.setup({ random: loaded });
