import { shouldBeMember } from '../match/record.ts';
import type { Session } from './session.ts';
import type { Health } from './types.ts';

/** How a runtime's side of the room is doing. */
export function healthOf({ game, record, authority, replica, hosting, participant, closing }: Session): Health {
  if (!record) return { answers: 'held', missing: [], lagMs: 0 };
  const { roster } = record;
  const served = !closing && (authority || replica.attached);
  // With no host to tell it, a peer goes by who answers its own questions. A server's clients ask no one.
  const answering = served || roster.host === 'server' ? undefined : hosting?.elector.answering;
  const missing = Object.keys(roster.seats).filter((id) => {
    const isPresent = answering ? id === participant.player || answering.includes(id) : roster.seats[id].connected;
    return !isPresent && shouldBeMember(game, roster, id);
  });
  return { answers: served ? roster.answers : 'held', missing, lagMs: authority ? 0 : Math.round(replica.lagMs) };
}
