import { DEFAULT_LIMITS, type Limits } from '../base/limits.ts';
import type { Warn } from '../base/warnings.ts';
import type { ActionDefinition, AnyGame, Schema } from '../game/definition.ts';
import { decodeValue, encodeValue } from '../sync/value.ts';
import { checkOptions } from './inputs.ts';

/** A game with the limits that it runs under. */
export interface Rules {
  /** @internal */
  readonly game: AnyGame;
  /** @internal */
  readonly limits: Limits;
  /** @internal Reaches `onWarning`. */
  readonly warn?: Warn;
}

/** The rules of a game that runs under the default limits. */
export function defaultRules(game: AnyGame): Rules {
  return { game, limits: DEFAULT_LIMITS };
}

/** The length of one tick. */
export function tickMsOf(game: AnyGame): number {
  return 1000 / (game.tickRate ?? 30);
}

/** The bounds on one input, result or event. */
export function inputLimits({ maxInputBytes, maxDepth }: Limits): { maxBytes: number; maxDepth: number } {
  return { maxBytes: maxInputBytes, maxDepth };
}

/** The bounds on one player's metadata. */
export function metadataLimits({ maxMetadataBytes, maxDepth }: Limits): { maxBytes: number; maxDepth: number } {
  return { maxBytes: maxMetadataBytes, maxDepth };
}

/** A copy of plain data that is within `bounds`. Throws `invalid-value`, `too-large` or `too-deep`, under `name`. */
export function copyWithin(value: unknown, bounds: { maxBytes: number; maxDepth: number }, name: string): unknown {
  return decodeValue(encodeValue(value, bounds, name), bounds);
}

/** A copy of metadata as the game's schema returns it. Throws `invalid-input`, `invalid-value` or `too-large`. */
export function checkMetadata({ game, limits }: Rules, metadata: unknown): unknown {
  return copyWithin(checkOptions(game.metadata, metadata, 'metadata'), metadataLimits(limits), 'metadata');
}

/** The schema of an event that the game declares. */
export function findEvent({ events = {} }: AnyGame, name: string): Schema<unknown> | undefined {
  return Object.hasOwn(events, name) ? events[name] : undefined;
}

/** An action in its long form. Inherited names such as `constructor` are not actions. */
export function findAction({ actions = {} }: AnyGame, name: string): ActionDefinition<unknown> | undefined {
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (typeof action !== 'function') return action;
  return { apply: (state, context, input) => action(state, context.playerId, input) };
}
