import type { Context } from '@batonkit/core';
import { type AnyGame, findAction } from '@batonkit/core/internal';
import type { Call } from './recording.ts';

/** Runs the game code that a call names. */
export function runCall(
  game: AnyGame,
  state: unknown,
  call: Call,
  context: Context,
  reject: (reason: string) => never,
): unknown {
  if (call.kind === 'tick') return game.tick?.(state, { ...context, dt: call.dt, inputs: call.inputs });
  const { playerId } = call;
  if (call.kind === 'action') {
    return findAction(game, call.name)?.apply(state, { ...context, playerId, reject }, call.input);
  }
  return game[call.kind === 'join' ? 'onPlayerJoin' : 'onPlayerLeave']?.(state, playerId, context);
}
