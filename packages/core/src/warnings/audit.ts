import type { Match } from '../match/match.ts';
import { findOddities } from './oddities.ts';
import { checkPaths, type Pattern, patternsOf } from './paths.ts';
import { warnOfGameKeys } from './unknown-names.ts';

/** The least time between two audits. A server doubles it each time, since its rooms all run the same code. */
const GAP_MS = 500;
const MAX_SERVER_GAP_MS = 300_000;
/** More time for each value of the state, which keeps a large one's audits to a sliver of the time. */
const GAP_MS_PER_VALUE = 0.1;
const SERVER_GAP_MS_PER_VALUE = 2;

interface Progress {
  /** The match time of the first audit. */
  readonly startedAt: number;
  dueAt: number;
  gapMs: number;
  /** The frame plus the tick at the last audit. A tick that changes only what no peer is sent makes no frame. */
  position: number;
  /** The `sync` and `smoothing` paths that have neither matched nor been reported. */
  patterns: Pattern[];
}

const audits = new WeakMap<Match, Progress>();

/** Now and then, looks through a host's state for what the next host would not get, and for paths that match nothing. */
export function audit(match: Match, dedicated: boolean | undefined): void {
  const { record, rules } = match;
  const { game, warn } = rules;
  if (!warn) return;
  let progress = audits.get(match);
  if (!progress) {
    progress = { startedAt: record.now, dueAt: 0, gapMs: GAP_MS, position: -1, patterns: patternsOf(game) };
    audits.set(match, progress);
    warnOfGameKeys(game, warn);
  }
  const position = record.frame + record.tick;
  if (record.now < progress.dueAt || (position === progress.position && !progress.patterns.length)) return;
  let values = 0;
  try {
    values = findOddities(record.state, record.roster.id, warn);
    if (progress.patterns.length) {
      progress.patterns = checkPaths(progress.patterns, match, record.now - progress.startedAt, warn);
    }
  } catch {
    // A getter or the view threw, which the host reports when it meets that itself.
  }
  if (dedicated) progress.gapMs = Math.min(progress.gapMs * 2, MAX_SERVER_GAP_MS);
  progress.dueAt = record.now + progress.gapMs + values * (dedicated ? SERVER_GAP_MS_PER_VALUE : GAP_MS_PER_VALUE);
  progress.position = position;
}
