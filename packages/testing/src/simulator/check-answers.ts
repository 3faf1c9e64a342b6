import type { Outcome } from './outcome.ts';
import type { Peer, Ticket } from './peer.ts';
import { Violation } from './violation.ts';

/** Whether a peer, or one that it became by reloading with its storage, is still there with its journal. */
function keepsJournal(peer: Peer): boolean {
  return peer.reloadedAs ? keepsJournal(peer.reloadedAs) : !peer.end;
}

/**
 * Whether an action no longer needed its submitter's journal: it was answered by a majority, and either one fault was
 * all that happened, or over half of the room, who could all host, had it and are still there.
 */
function wasBeyondLoss({ episode }: Outcome, { result, answers }: Ticket): boolean {
  const { room, present, arrivals, disturbed } = episode;
  if (room.server) return true;
  if (answers !== 'firm' || !result?.ok) return false;
  const hasSecondCopy = !episode.mayLoseAllHeirs && !episode.mayLoseNewestCopies;
  if (episode.isSingle && disturbed.size < 2 && episode.wasFirm && hasSecondCopy && !episode.separated.size)
    return true;
  const hadIt = ({ heads }: Peer): boolean =>
    [...heads].some((head) => room.ledger.historyOf(head).some(({ id }) => id === result.value));
  const holders = present.filter((peer) => !peer.end && peer.isPlayer && peer.options.canHost !== false && hadIt(peer));
  return !room.game.view && episode.wasFirm && holders.length * 2 > present.length + arrivals.length;
}

/** Whether one of the four exceptions lets a confirmed action be missing from the match. */
function mayBeLost(outcome: Outcome, ticket: Ticket): boolean {
  const { episode, history, isNewMatch } = outcome;
  const { peer, result } = ticket;
  const wasTold = !!peer.end || peer.errors.some(({ code }) => /^(match-superseded|seat-expired)$/.test(code));
  if (outcome.excuse('awayTooLong', episode.outlastsGrace && wasTold)) return true;
  const { root } = episode.room.ledger.get(result?.ok ? (result.value as string) : '');
  if (root !== history[0]?.id && wasTold) {
    // The match that the episode began with has been judged as a whole.
    if (isNewMatch && episode.base !== undefined && root === episode.room.ledger.get(episode.base).root) return true;
    // `isHost: true` insists on a match of its own, which then outlives the page. And a reload cannot tell which
    // match a journal should follow.
    const insisted = episode.room.peers.some((page) => page.playerId === peer.playerId && page.options.isHost);
    if (outcome.excuse('strangers', insisted || !!peer.end)) return true;
  }
  return outcome.excuse('copiesLost', !keepsJournal(peer) && !wasBeyondLoss(outcome, ticket));
}

/** Each answer is true of the surviving match, or its submitter has been told how it has changed. */
export function checkAnswers(outcome: Outcome): void {
  const { episode, applied } = outcome;
  for (const ticket of episode.room.tickets.slice(episode.firstTicket)) {
    const { peer, result, fail, revised } = ticket;
    const what = `${peer.name}'s action ${ticket.ticket}`;
    const entry = applied.get(ticket.ticket);
    if (!result) continue;
    if (!result.ok) {
      const planned = fail && (fail === 'reject' ? 'rejected' : 'action-failed');
      if (!['closed', 'seat-expired', 'match-ended', planned].includes(result.code)) {
        throw new Violation('One order', `${what} was answered ${result.code}.`);
      }
    } else if (fail) throw new Violation('One order', `${what} failed, but was answered ok.`);
    else if (!entry) {
      if (outcome.excuse('ranAgain', revised?.ok === false) || mayBeLost(outcome, ticket)) continue;
      throw new Violation('Confirmed means safe', `${what} was confirmed, then lost.`);
    } else if (entry !== result.value) {
      const knows = !!peer.end || episode.outlastsGrace || (revised?.ok && revised.value === entry);
      if (!knows) throw new Violation('Confirmed means safe', `${what} ran again, and its submitter was not told.`);
      if (!outcome.excuse('ranAgain', !wasBeyondLoss(outcome, ticket) || episode.outlastsGrace || outcome.isNewMatch)) {
        throw new Violation('Confirmed means safe', `${what} was confirmed by a majority, then undone and run again.`);
      }
    }
  }
}

/** No action was applied while an earlier one of the same peer was passed over. */
export function checkGaps({ episode, applied }: Outcome): void {
  const skipped = new Map<Peer, number>();
  for (const { peer, ticket, fail } of episode.room.tickets.slice(episode.firstTicket)) {
    if (fail || peer.wasSetBack) continue;
    if (!applied.has(ticket)) skipped.set(peer, ticket);
    else if (skipped.has(peer)) {
      throw new Violation('One order', `${peer.name}'s action ${ticket} was applied, but not ${skipped.get(peer)}.`);
    }
  }
}
