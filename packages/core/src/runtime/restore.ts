import { toHex } from '../base/hash.ts';
import type { Identity } from '../link/identity.ts';
import { setPassword } from '../match/password.ts';
import { type MatchRecord, type Secrets, unledRoster } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { readSave } from '../match/save.ts';

/** Readies a saved record for hosting: every seat is away, with a whole grace period to come back in. */
export function reopen(record: MatchRecord, password: string | undefined): MatchRecord {
  const { roster } = record;
  const secrets = roster.secrets as Secrets;
  Object.assign(roster, unledRoster(record.now));
  for (const seat of Object.values(roster.seats)) {
    if (seat.bot) continue;
    Object.assign(seat, { connected: false, standby: false, awayAt: record.now, input: undefined });
  }
  for (const timer of secrets.timers) delete timer.cause;
  if (password !== undefined) setPassword(roster, password);
  return record;
}

/** The record with which a player starts a match from a save. It is a new match, so it yields like any other. */
export function restoreRecord(rules: Rules, save: Uint8Array, identity: Identity, password?: string): MatchRecord {
  const record = reopen(readSave(rules, save).record, password);
  record.roster.id = toHex(identity.entropy(16));
  return record;
}
