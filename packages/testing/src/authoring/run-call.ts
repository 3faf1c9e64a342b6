import type { Context } from '@batonkit/core';
import { type AnyGame, findAction } from '@batonkit/core/internal';
import type { Call } from './recording.ts';

const HOOKS = { leave: 'onPlayerLeave', drop: 'onPlayerDrop', return: 'onPlayerReturn' } as const;

/** Runs the game code that a call names. */
export function runCall(
  game: AnyGame,
  state: unknown,
  call: Call,
  context: Context,
  reject: (reason: string) => never,
): unknown {
  // Assigned, since spreading the context would ask it for everything that it can tell.
  if (call.kind === 'tick') return game.tick?.(state, Object.assign(context, { dt: call.dt, inputs: call.inputs }));
  const { playerId } = call;
  if (call.kind === 'action') {
    return findAction(game, call.name)?.apply(state, Object.assign(context, { playerId, reject }), call.input);
  }
  if (call.kind === 'join') return game.onPlayerJoin?.(state, playerId, Object.assign(context, { reject }));
  return game[HOOKS[call.kind]]?.(state, playerId, context);
}
