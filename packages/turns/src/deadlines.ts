import type { PlayerId } from '@batonkit/core';
import { contextFor, type Run } from './context.ts';
import { optionsOf } from './definition.ts';
import { forgetHistory, without } from './state.ts';

/** The scheduled action that looks at the deadlines. */
export const WAKE_ACTION = 'turns:wake';

/** The scheduled action that throws its input, which is how a failure that was caught reaches `onError`. */
export const REPORT_ACTION = 'turns:report';

/** A turn that is passed over still lasts this long, so that players who are away cannot spin play round. */
const MIN_TURN_MS = 1000;

/** When an active player's turn is taken from them: at the turn's limit, or once they have been away too long. */
function deadlineOf({ rules, table, core }: Run, playerId: PlayerId): number {
  const { awayAt, beganAt } = table.ledger;
  const isPresent = (id: PlayerId): boolean => awayAt[id] === undefined && !core.getPlayer(id)?.bot;
  // With everyone away, as after a server's restart, no one is kept waiting.
  const mayBeSkipped = awayAt[playerId] !== undefined && table.players.some(isPresent);
  const skipAt = mayBeSkipped ? awayAt[playerId] + (rules.skipAwayAfterMs ?? Infinity) : Infinity;
  return Math.min(table.endsAt ?? Infinity, Math.max(skipAt, beganAt + MIN_TURN_MS));
}

/** Keeps one action scheduled, for the nearest deadline, or at once for events that are being held. */
export function armTimer(run: Run): void {
  const { table, core } = run;
  const { ledger } = table;
  const deadlines = table.active.map((id) => deadlineOf(run, id));
  const at = ledger.events.length ? core.now : Math.min(table.endsAt ?? Infinity, ...deadlines);
  if (at === (ledger.timer?.at ?? Infinity)) return;
  if (ledger.timer) core.cancel(ledger.timer.id);
  ledger.timer = at === Infinity ? null : { id: core.schedule(at - core.now, WAKE_ACTION), at };
}

/** Ends the turns whose time has come. It goes by the clock alone, so a host who submits it early gains nothing. */
export function expireTurns(run: Run): void {
  const { rules, table, core } = run;
  const { ledger } = table;
  if (ledger.timer) core.cancel(ledger.timer.id);
  ledger.timer = null;
  if ((table.endsAt ?? Infinity) <= core.now) ledger.waiting = false;
  for (const id of table.active.filter((active) => deadlineOf(run, active) <= core.now)) {
    forgetHistory(table);
    optionsOf(rules, table.phase).onTimeout?.(table.game, id, contextFor(run, id));
    table.active = without(table.active, id);
  }
}
