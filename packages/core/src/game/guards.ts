import { DEV } from '../base/dev.ts';
import { refuseNearMisses } from '../base/names.ts';
import type { AnyGame } from './definition.ts';

const GAME_GUARDS = [['view'], ['maxPlayers'], ['input'], ['metadata'], ['params']];
const ACTION_GUARDS = [
  ['hostOnly', 'onlyHost'],
  ['ownerOnly', 'onlyOwner'],
  ['input', 'schema', 'inputSchema'],
];

/** A game's own `views: 3` or `inputs: ['left']` is no misspelt guard. */
function couldGuard(value: unknown, guard: string): unknown {
  if (guard === 'view') return typeof value === 'function';
  // The guards with one-word names are schemas.
  return /[A-Z]/.test(guard) ? value : '~standard' in Object(value);
}

/** Throws `invalid-game` if a misspelt key leaves the game, or one of its actions, without a guard. */
export function refuseMisspeltGuards(game: AnyGame): void {
  refuseNearMisses(game, GAME_GUARDS, DEV ? 'The game' : '', 'invalid-game', couldGuard);
  for (const [name, action] of Object.entries(game.actions ?? {})) {
    refuseNearMisses(action, ACTION_GUARDS, DEV ? `The action "${name}"` : '', 'invalid-game', couldGuard);
  }
}
