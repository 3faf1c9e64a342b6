import { BatonError } from '../base/errors.ts';
import type { AnyGame } from './definition.ts';

function check(valid: unknown, field: string, wanted: string): void {
  if (!valid) throw new BatonError('invalid-game', `The game's ${field} must be ${wanted}.`);
}

/** Throws `invalid-game` for a definition that cannot run. It would on the first run, so only development checks. */
export function checkShape({ setup, actions, sync, tickRate, sendRate, minPlayers, maxPlayers }: AnyGame): void {
  check(typeof setup === 'function', 'setup', 'a function');
  for (const [name, action] of Object.entries(actions ?? {})) {
    check(typeof action?.apply === 'function', `action "${name}"`, 'a function, or an object with apply');
  }
  for (const [field, value] of Object.entries({ tickRate, sendRate, maxPlayers, ...sync?.precision })) {
    check(value === undefined || value > 0, field, 'above 0');
  }
  check((minPlayers ?? 1) <= (maxPlayers ?? Infinity), 'minPlayers', 'at most maxPlayers');
}
