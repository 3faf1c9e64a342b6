import type { Episode } from './episode.ts';
import type { Peer } from './peer.ts';

/** Host timeouts within which a side must notice a split, and within which the larger must be confirming again. */
const NOTICE_TIMEOUTS = 1.5;
const RECOVERY_TIMEOUTS = 4;

/** Whether one of these peers is sure to be able to host. Who the standbys of a game with `view` are is not shown. */
function canCarryOn({ room, host }: Episode, side: readonly Peer[]): boolean {
  return !!room.server || side.some((peer) => peer === host || (!room.game.view && peer.options.canHost !== false));
}

/** As a cut is about to heal: a side that had to hold its confirmations has given none. */
export function checkHeld(episode: Episode, side: readonly Peer[], cutAt: number): void {
  const { room, present } = episode;
  const others = present.filter((peer) => !side.includes(peer));
  const mustHold = !room.isPeerToPeer || episode.membersAmong(side).length < episode.membersAmong(others).length;
  if (
    !mustHold ||
    !episode.wasFirm ||
    episode.membersAmong(others).length === 0 ||
    episode.outlastsGrace ||
    !canCarryOn(episode, others)
  )
    return;
  const noticedAt = cutAt + (side.length > 1 && room.isPeerToPeer ? room.plan.hostTimeoutMs * NOTICE_TIMEOUTS : 0);
  for (const ticket of room.tickets.slice(episode.firstTicket)) {
    if (!side.includes(ticket.peer) || ticket.submittedAt <= noticedAt || !ticket.result?.ok) continue;
    room.flag('Splits heal', `${ticket.peer.name} had action ${ticket.ticket} confirmed while cut off.`);
  }
}

/** As a cut is about to heal: a side of more than half of the room has not been waiting for it. */
export function checkServed(episode: Episode, side: readonly Peer[]): void {
  const { room, present } = episode;
  const isMajority = episode.membersAmong(side).length * 2 > episode.membersAmong(present).length;
  if (!isMajority || !episode.wasFirm || !canCarryOn(episode, side)) return;
  // Confirming needs a second copy, which a lone heir on the far side would be.
  if (room.game.view || side.filter(({ options }) => options.canHost !== false).length < 2) return;
  const overdue = room.clock.now() - room.plan.hostTimeoutMs * RECOVERY_TIMEOUTS;
  for (const { name, waitingFor } of side) {
    const wait = [...waitingFor].find(({ since }) => since < overdue);
    if (wait) room.flag('The match outlives its host', `${name} is with the majority, yet waits for ${wait.what}.`);
  }
}
