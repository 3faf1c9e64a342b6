import type { Outcome } from './outcome.ts';
import type { Peer } from './peer.ts';
import { type Rule, Violation } from './violation.ts';

/** The rule that a peer's being told `code` breaks, unless the episode's faults allow it. */
function ruleBrokenBy(outcome: Outcome, peer: Peer, code: string): Rule | undefined {
  const { episode } = outcome;
  const { room, isSingle } = episode;
  const unless = (isAllowed: boolean, rule: Rule): Rule | undefined => (isAllowed ? undefined : rule);
  const isTwin = (other: Peer): boolean => other !== peer && other.playerId === peer.playerId;
  if (code === peer.options.refusal) return;
  switch (code) {
    case 'match-superseded':
      // Whether anything was lost with the other match is judged action by action.
      return unless(peer.roots.size > 1 || outcome.excuse('awayTooLong', episode.outlastsGrace), 'Splits heal');
    case 'seat-expired':
      // It is true of a seat that another tab of the same player has given up.
      if (room.peers.some((other) => isTwin(other) && other.end === 'leave') && episode.departed.has(peer.playerId))
        return;
      return unless(outcome.excuse('awayTooLong', episode.outlastsGrace), 'The match outlives its host');
    case 'host-lost':
      return unless(
        outcome.excuse('awayTooLong', episode.outlastsGrace) || outcome.excuse('copiesLost', episode.mayLoseAllHeirs),
        'The match outlives its host',
      );
    case 'match-recovered':
      return unless(room.faults.includes('server crash'), 'The match outlives its host');
    case 'seat-taken':
      return unless(room.peers.some(isTwin), 'Seats are private');
    case 'kicked':
      return unless(
        [...episode.kicked].some(({ playerId }) => playerId === peer.playerId),
        'Seats are private',
      );
    case 'room-full':
      return unless(room.game.maxPlayers !== undefined && (!isSingle || episode.outlastsGrace), 'Seats are private');
    case 'room-locked':
    case 'join-refused':
      // The game's own choice.
      return;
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

/** No one was told of a fault that did not happen, and no one got in who should not have. */
export function checkErrors(outcome: Outcome): void {
  for (const peer of [...outcome.episode.present, ...outcome.episode.arrivals]) {
    const { name, options, errors, isReady, end } = peer;
    if (options.isVandal || end === 'exile') continue;
    if (options.refusal && isReady) throw new Violation('Seats are private', `${name} got in, not ${options.refusal}.`);
    for (const error of errors) {
      const rule = ruleBrokenBy(outcome, peer, error.code);
      if (rule) throw new Violation(rule, `${name} was told ${error.code}: ${error.message}`, error);
    }
  }
}
