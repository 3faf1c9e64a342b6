import { checkAnswers, checkGaps } from './check-answers.ts';
import { checkErrors } from './check-errors.ts';
import type { Episode } from './episode.ts';
import type { Outcome } from './outcome.ts';
import { Violation } from './violation.ts';

/**
 * Whether actions that everyone had, but that no majority confirmed, have only run again. That happens when a crashed
 * page resumes from its stored copy while those with a newer one are out of reach.
 */
function ranAgainAfterCrash({ episode, applied }: Outcome, base: string): boolean {
  if (episode.wasFirm || !episode.resumedAfterCrash || !episode.separated.size) return false;
  return episode.room.ledger.historyOf(base).every(({ kind, ticket }) => kind !== 'action' || applied.has(ticket));
}

/** The match is the same one, with nothing that everyone had undone, and no one's seat taken away. */
function checkSurvival(outcome: Outcome): void {
  const { episode, history, ids, isNewMatch } = outcome;
  const { base, room, present, arrivals, outlastsGrace } = episode;
  if (base === undefined) return;
  if (isNewMatch) {
    // Newcomers who could not reach a young match start their own, which wins if it has more seats.
    const founders = arrivals.filter(({ roots }) => [...roots][0] === history[0]?.id);
    if (outcome.excuse('copiesLost', episode.mayLoseAllHeirs) || outcome.excuse('awayTooLong', outlastsGrace)) return;
    if (outcome.excuse('strangers', founders.length > 1 && !episode.majorityUntouched)) return;
    throw new Violation('A healthy host stays host', "the match was replaced by a newcomer's.");
  }
  const mayBeUndone = (): boolean =>
    outcome.excuse('copiesLost', episode.mayLoseAllHeirs || episode.mayLoseNewestCopies) ||
    outcome.excuse('awayTooLong', episode.leftOnlyCrashedCopies) ||
    outcome.excuse('ranAgain', ranAgainAfterCrash(outcome, base));
  if (!ids.has(base) && !mayBeUndone()) {
    throw new Violation('The match outlives its host', `entry ${base}, which all had, was undone.`);
  }
  for (const { kind, playerId = '' } of history.slice(history.findIndex(({ id }) => id === base) + 1)) {
    const peer = present.find((other) => other.playerId === playerId);
    const isBack = room.live.some((other) => other.playerId === playerId);
    if (kind !== 'leave' || !peer || !isBack || episode.departed.has(playerId) || !ids.has(base)) continue;
    if (outcome.excuse('awayTooLong', outlastsGrace)) continue;
    throw new Violation('The match outlives its host', `${peer.name} lost its seat within the grace period.`);
  }
}

/** When only the host is lost, the peer that takes over has all that any other eligible one had. */
function checkSuccessor({ episode, ids, isNewMatch }: Outcome): void {
  const { room, host, disturbed, present } = episode;
  if (!host?.end || host.reloadedAs || disturbed.size > 1 || episode.separated.size || isNewMatch) return;
  if (room.game.view || room.plan.predictsMarks) return;
  for (const { name, heads, options } of present.filter((peer) => peer !== host)) {
    const undone = options.canHost !== false && [...heads].find((head) => !ids.has(head));
    if (undone)
      throw new Violation('The match outlives its host', `${name} had entry ${undone}, and the new host not.`);
  }
}

function checkHostStayed(episode: Episode): void {
  const { host, disturbed, isHandover } = episode;
  if (host && episode.hostChanged && !disturbed.has(host) && episode.majorityUntouched && !isHandover) {
    throw new Violation('A healthy host stays host', `${host.name} lost the role, though most of the room heard it.`);
  }
}

/** Whoever was there throughout has had the event of each action that stands. */
function checkEvents(outcome: Outcome): void {
  const { episode, applied } = outcome;
  const { room, present, firstTicket } = episode;
  const owed = room.tickets.slice(firstTicket).filter(({ emit, ticket }) => emit && applied.has(ticket));
  for (const peer of present) {
    if (peer.end || peer.wasSetBack) continue;
    const missed = owed.find(({ ticket }) => !peer.events.has(ticket));
    // A copy that was stored before this player joined has no seat to keep their events for.
    if (!missed || outcome.excuse('copiesLost', episode.mayLoseNewestCopies)) continue;
    throw new Violation('One order', `${peer.name} never had the event of action ${missed.ticket}.`);
  }
}

/** What must hold after these particular faults. */
export function checkOutcome(outcome: Outcome): void {
  checkErrors(outcome);
  checkHostStayed(outcome.episode);
  checkSurvival(outcome);
  checkAnswers(outcome);
  checkGaps(outcome);
  checkSuccessor(outcome);
  checkEvents(outcome);
}
