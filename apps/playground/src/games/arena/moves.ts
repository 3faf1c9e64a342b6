import { angleTo, distance, type Point } from '../plane.ts';
import { type ArenaRuntime, type ArenaState, type Ship, ZAP_RANGE } from './rules.ts';

/** Zaps at the nearest rival, where this player's screen shows them. The host judges it from the same picture. */
export function zap(runtime: ArenaRuntime): void {
  const me = runtime.getState().ships[runtime.getPlayerId()];
  if (!me || me.reload > 0) return;
  const target = targetInRange(runtime.getRenderState(), runtime.getPlayerId());
  void runtime.submitAction('zap', { angle: target ? angleTo(me, target) : me.heading });
}

/** Heads for the nearest gem, and now and then zaps a rival who has some. */
export function think(runtime: ArenaRuntime): void {
  const state = runtime.getState();
  const me = state.ships[runtime.getPlayerId()];
  if (!me) return;
  const angle = angleTo(me, nearest(me, state.gems) ?? me);
  runtime.setInput({ x: 0.7 * Math.cos(angle), y: 0.7 * Math.sin(angle) });
  if (targetInRange(state, runtime.getPlayerId())?.score && Math.random() < 0.15) zap(runtime);
}

function targetInRange({ ships }: Readonly<ArenaState>, playerId: string): Ship | undefined {
  const me = ships[playerId];
  const rivals = Object.values(ships).filter((ship) => ship !== me && ship.shield === 0);
  const target = me && nearest(me, rivals);
  return target && distance(me, target) <= ZAP_RANGE ? target : undefined;
}

function nearest<T extends Point>(from: Point, points: readonly T[]): T | undefined {
  return points.toSorted((a, b) => distance(from, a) - distance(from, b))[0];
}
