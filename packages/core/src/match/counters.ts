import { tag } from '../base/hash.ts';
import type { PlayerId } from '../game/context.ts';
import type { Roster, Secrets } from './record.ts';

// A seat counts the commands of the runtime that sits in it. When that runtime is replaced or removed, its count is
// kept here, because a reloaded page still sends its predecessor's journal, and each command must run only once.

/** Counts are kept for at least this many former runtimes, and for four times as many as there are seats. */
const MIN_COUNTERS = 64;

/** The number that tells a runtime from its player's others: the last 32 bits of its link id. */
export function sessionOf(linkId: string): number {
  return Number.parseInt(linkId.slice(-8), 16);
}

/** The name under which one runtime of a player is counted. */
export function counterKey(playerId: PlayerId, session: number): string {
  return tag(playerId, session).slice(0, 12);
}

/** Notes that the commands of a former runtime have been applied up to `seq`. */
export function setCounter(roster: Roster, key: string, seq: number): void {
  const secrets = roster.secrets as Secrets;
  const { [key]: _, ...others } = secrets.counters ?? {};
  const kept = Object.entries(others);
  const room = Math.max(MIN_COUNTERS, Object.keys(roster.seats).length * 4) - 1;
  if (kept.length > room) secrets.countersDropped = true;
  secrets.counters = { ...Object.fromEntries(kept.slice(-room)), [key]: seq };
}

/** Keeps the count of the runtime in a seat that is about to be replaced or removed. */
export function retireRuntime(roster: Roster, playerId: PlayerId): void {
  const secrets = roster.secrets as Secrets;
  const { link, seq } = roster.seats[playerId];
  secrets.retiredCommands = (secrets.retiredCommands ?? 0) + seq;
  setCounter(roster, counterKey(playerId, sessionOf(link)), seq);
}
