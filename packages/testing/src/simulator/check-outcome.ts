import type { Episode } from './episode.ts';
import type { Entry } from './ledger.ts';
import type { Peer, Ticket } from './peer.ts';
import { type Rule, Violation } from './violation.ts';

/** An episode after the room has come to rest. */
interface Outcome {
  readonly episode: Episode;
  readonly history: readonly Entry[];
  readonly ids: ReadonlySet<string>;
  /** The tickets that the history holds. */
  readonly applied: ReadonlySet<number | undefined>;
  /** Whether the match is not the one that the episode began with. */
  readonly isNewMatch: boolean;
}

const wasTold = ({ errors }: Peer, ...codes: string[]): boolean => errors.some(({ code }) => codes.includes(code));

/** Whether a peer was in a match of its own making, having arrived when no one answered. */
function beganElsewhere({ episode, history }: Outcome, peer: Peer): boolean {
  return episode.arrivals.includes(peer) && peer.firstRoot !== history[0]?.id;
}

/** Whether both copies of a confirmed action may be gone, its submitter not being able to keep one itself. */
function mayLoseBothCopies({ room, disturbed, hadOtherHost }: Episode, { options }: Peer): boolean {
  const keepsNoCopy = options.canHost === false || !!room.game.view;
  return keepsNoCopy && hadOtherHost && [...disturbed].filter(({ end }) => end).length > 1;
}

/** The rule that a peer's being told `code` breaks, unless the episode's faults allow it. */
function ruleBrokenBy(outcome: Outcome, peer: Peer, code: string): Rule | undefined {
  const { episode, isNewMatch } = outcome;
  const { room, isSingle, disturbed, mayDiverge } = episode;
  const unless = (isAllowed: boolean, rule: Rule): Rule | undefined => (isAllowed ? undefined : rule);
  const isTwin = (other: Peer): boolean => other !== peer && other.playerId === peer.playerId;
  if (code === peer.options.refusal) return;
  switch (code) {
    case 'match-superseded': {
      // A side that had the host confirms until it notices the split. Run again, such an action may be rejected.
      const mayFailOnRerun = disturbed.size > 1 && episode.hadOtherHost && episode.gameRefused;
      const mayLose = mayDiverge || mayFailOnRerun || mayLoseBothCopies(episode, peer);
      return unless(mayLose || isNewMatch || beganElsewhere(outcome, peer), 'Splits heal');
    }
    case 'seat-expired': {
      // A newcomer whose seat only a lost host knew of cannot tell that from expiry, if a newer seat has expired.
      const isUnknown = episode.arrivals.includes(peer) && episode.separated.has(peer) && episode.hadOtherHost;
      return unless(episode.outlastsGrace || isUnknown, 'The match outlives its host');
    }
    case 'host-lost':
      // To a side that may be half of the room and has no heir, a split looks just like a crash.
      return unless(episode.mayLoseAllHeirs || mayDiverge, 'The match outlives its host');
    case 'seat-taken':
      return unless(room.peers.some(isTwin), 'Seats are private');
    case 'kicked':
      return unless(
        [...episode.kicked].some(({ playerId }) => playerId === peer.playerId),
        'Seats are private',
      );
    case 'room-full':
      return unless(room.game.maxPlayers !== undefined && (!isSingle || episode.outlastsGrace), 'Seats are private');
    case 'room-not-found':
    case 'join-timeout':
      return unless(!isSingle || episode.mayLoseAllHeirs, 'The match outlives its host');
    case 'transfer-failed':
      return unless(!isSingle, 'The match outlives its host');
    case 'closed':
      return unless(!!peer.end, 'Faults are contained');
    default:
      return /^(action|game)-failed$|^invalid-/.test(code) ? "The game's own code" : 'Faults are contained';
  }
}

function checkErrors(outcome: Outcome): void {
  for (const peer of [...outcome.episode.present, ...outcome.episode.arrivals]) {
    const { name, options, errors, isReady } = peer;
    if (options.isVandal) continue;
    if (options.refusal && isReady) throw new Violation('Seats are private', `${name} got in, not ${options.refusal}.`);
    for (const error of errors) {
      const rule = ruleBrokenBy(outcome, peer, error.code);
      if (rule) throw new Violation(rule, `${name} was told ${error.code}: ${error.message}`, error);
    }
  }
}

/** Whether an action was confirmed by a match other than the one that survived. */
function wasInOtherMatch({ episode, history }: Outcome, { result }: Ticket): boolean {
  return !!result?.ok && episode.room.ledger.get(result.value as string).root !== history[0]?.id;
}

/** Whether the promises let a confirmed action be missing from the match. */
function mayBeLost(outcome: Outcome, ticket: Ticket): boolean {
  const { episode } = outcome;
  const { peer } = ticket;
  const isExcused = episode.mayDiverge || wasInOtherMatch(outcome, ticket);
  if (!peer.end) {
    return (isExcused || mayLoseBothCopies(episode, peer)) && wasTold(peer, 'match-superseded', 'seat-expired');
  }
  // It survives the loss of any one peer, but not of both its submitter and the host that confirmed it.
  return isExcused || (episode.disturbed.size > 1 && episode.hadOtherHost);
}

function checkAnswers(outcome: Outcome): void {
  const { episode, applied, ids } = outcome;
  for (const ticket of episode.room.tickets.slice(episode.firstTicket)) {
    const { peer, result, fail } = ticket;
    const what = `${peer.name}'s action ${ticket.ticket}`;
    if (!result) continue;
    if (!result.ok) {
      const expected = ['closed', 'seat-expired', fail && (fail === 'reject' ? 'rejected' : 'action-failed')];
      if (!expected.includes(result.code)) throw new Violation('One order', `${what} was answered ${result.code}.`);
    } else if (fail) throw new Violation('One order', `${what} failed, but was answered ok.`);
    else if (!applied.has(ticket.ticket)) {
      if (!mayBeLost(outcome, ticket)) throw new Violation('Confirmed means safe', `${what} was confirmed, then lost.`);
    } else if (!ids.has(result.value as string) && episode.disturbed.size < 2 && !episode.mayDiverge) {
      // A newcomer that began a match of its own brings its actions along to the room's, and is told.
      if (wasInOtherMatch(outcome, ticket) && wasTold(peer, 'match-superseded')) continue;
      throw new Violation('Confirmed means safe', `${what} was confirmed, then undone and run again.`);
    }
  }
}

/** No action was applied while an earlier one of the same peer was passed over. */
function checkGaps({ episode, applied }: Outcome): void {
  const skipped = new Map<Peer, number>();
  for (const { peer, ticket, fail } of episode.room.tickets.slice(episode.firstTicket)) {
    if (fail || wasTold(peer, 'match-superseded', 'seat-expired')) continue;
    if (!applied.has(ticket)) skipped.set(peer, ticket);
    else if (skipped.has(peer)) {
      throw new Violation('One order', `${peer.name}'s action ${ticket} was applied, but not ${skipped.get(peer)}.`);
    }
  }
}

/** The match is the same one, with nothing that everyone had undone, and no one's seat taken away. */
function checkSurvival(outcome: Outcome): void {
  const { episode, history, ids, isNewMatch } = outcome;
  const { base, room, present } = episode;
  if (base === undefined) return;
  if (isNewMatch) {
    // Newcomers who could not reach the room start a match of their own, which wins if it has the most players.
    const founders = episode.arrivals.filter(({ firstRoot }) => firstRoot === history[0]?.id);
    if (episode.mayLoseAllHeirs || (founders.length > 1 && !episode.majorityUntouched)) return;
    throw new Violation('A healthy host stays host', "the match was replaced by a newcomer's.");
  }
  if (!ids.has(base)) throw new Violation('The match outlives its host', `entry ${base}, which all had, was undone.`);
  if (episode.outlastsGrace) return;
  for (const { kind, playerId = '' } of history.slice(history.findIndex(({ id }) => id === base) + 1)) {
    const peer = present.find((other) => other.playerId === playerId);
    const isBack = room.live.some((other) => other.playerId === playerId);
    if (kind === 'leave' && peer && isBack && !episode.departed.has(playerId)) {
      throw new Violation('The match outlives its host', `${peer.name} lost its seat within the grace period.`);
    }
  }
}

/** When only the host is lost, the peer that takes over has all that any other eligible one had. */
function checkSuccessor({ episode, ids, isNewMatch }: Outcome): void {
  const { room, host, disturbed, present } = episode;
  if (!host?.end || disturbed.size > 1 || episode.separated.size || isNewMatch) return;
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
function checkEvents({ episode, applied }: Outcome): void {
  const { room, present, firstTicket } = episode;
  const owed = room.tickets.slice(firstTicket).filter(({ emit, ticket }) => emit && applied.has(ticket));
  for (const peer of present) {
    if (peer.end || wasTold(peer, 'match-superseded', 'seat-expired')) continue;
    const missed = owed.find(({ ticket }) => !peer.events.has(ticket));
    if (missed) throw new Violation('One order', `${peer.name} never had the event of action ${missed.ticket}.`);
  }
}

/** What must hold after these particular faults. `history` is the surviving match's. */
export function checkOutcome(episode: Episode, history: readonly Entry[]): void {
  const { base, room } = episode;
  const outcome: Outcome = {
    episode,
    history,
    ids: new Set(history.map(({ id }) => id)),
    applied: new Set(history.map(({ kind, ticket }) => (kind === 'action' ? ticket : undefined))),
    isNewMatch: base === undefined || room.ledger.get(base).root !== history[0]?.id,
  };
  checkErrors(outcome);
  checkHostStayed(episode);
  checkSurvival(outcome);
  checkAnswers(outcome);
  checkGaps(outcome);
  checkSuccessor(outcome);
  checkEvents(outcome);
}
