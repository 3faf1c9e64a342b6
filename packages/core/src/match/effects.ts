import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import type { Match } from './match.ts';

/** Has a server's match keep its effects in the record, where they are saved, and undone, with what caused them. */
export function keepEffects(match: Match): void {
  match.onEffect = (name, payload) => {
    const { secrets, record, rules } = match;
    const { roster, frame } = record;
    const { effects = [], effectCount = 0 } = secrets;
    if (name !== undefined && effects.length >= rules.limits.maxPendingActions) {
      throw new BatonError('too-many-pending', DEV ? `${effects.length} effects have yet to run.` : '');
    }
    // A server that has gone back to a checkpoint counts from there again.
    const id = tag(roster.id, roster.recoveries, effectCount);
    const effect = { id, name, payload: match.copy(payload, 'payload')[0], frame: frame + 1 };
    match.update(secrets, { effects: [...effects, effect], effectCount: effectCount + 1 });
  };
}
