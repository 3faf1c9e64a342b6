import type { Profile } from '../election/standing.ts';
import type { Election, Facts } from '../election/state.ts';
import type { Link } from '../link/link.ts';
import type { Path } from '../link/path.ts';
import { countCommands, firmMarkOf, membersOf, seatOf } from '../match/record.ts';
import { tickMsOf } from '../match/rules.ts';
import type { Elector } from './elector.ts';
import type { Session } from './session.ts';

/** How many host timeouts a peer that has slept allows for its connections to come back. */
const REDIAL_TIMEOUTS = 8;
/** How many host timeouts a newcomer allows for a handshake that has begun. A slow line needs several round trips. */
const HANDSHAKE_TIMEOUTS = 4;

/** What a peer says of itself. */
function profileOf(session: Session, { record, linkQuality }: Elector): Profile {
  const { game, options, graceMs, authority, links, hosting, kept } = session;
  const { canHost = true, isHost, spectator } = options;
  const roster = record?.roster;
  const seat = roster && seatOf(roster, links.identity.player);
  const unconfirmed = authority?.confirmations.unconfirmed.length ?? 0;
  const firm = roster && firmMarkOf(roster, unconfirmed);
  const ageMs = record ? record.now - record.roster.openedAt : 0;
  // Each merit outweighs all that come after it.
  const merits = record ? [!session.hidden, !seat?.slow, !spectator] : [!!isHost, !!hosting?.restored];
  return {
    firmEpoch: firm?.epoch ?? 0,
    firmApplied: firm?.applied ?? 0,
    firmConfirmed: firm?.confirmed ?? 0,
    confirmed: roster ? countCommands(roster) - unconfirmed : 0,
    frame: record?.frame ?? 0,
    playedMs: Math.round((record?.tick ?? 0) * tickMsOf(game)),
    eligible: roster ? canHost && !!roster.secrets && !!seat : (isHost ?? (canHost && !spectator)),
    stale: authority?.confirmations.stale ?? !!kept?.stale,
    fitness: merits.reduce((sum, merit) => sum * 2 + +merit, 0) * 16 + linkQuality,
    seats: Object.values(roster?.seats ?? {}).filter(({ bot }) => !bot).length,
    ageMs: Math.round(ageMs),
    tentative: ageMs < graceMs,
  };
}

/** Whether the peers that were already in the room have had time to turn up. */
export function hasDiscovered({ connections, time }: Session): boolean {
  return connections.isConnected && time.expired(time.awake + connections.discoveryLeftMs, 0);
}

/** For a newcomer: whether an empty room is really empty, and not just out of reach. */
function maySeekAlone(session: Session, { asked }: Election): boolean {
  const { connections, links, time, options } = session;
  const hasSilentPeer = links.paths.some(({ link }) => !link || asked.get(link.id) === 'silent');
  // After a stall or a redial, the relay answers sooner than the peers behind it.
  if ((hasSilentPeer || connections.redialled) && connections.onlineForMs() < time.timeoutMs / 2) return false;
  return options.isHost ? connections.isConnected : hasDiscovered(session);
}

/** For a peer that has lost its host: whether its own line is known, or at least likely, to be working. */
function isOnline({ connections, links, time, contactAt }: Session, { host }: Election): boolean {
  // After a stall on the way to the relay, the host's frames are about to arrive too.
  if (connections.relayOnly) return connections.onlineForMs() >= (links.all.has(host) ? time.timeoutMs / 4 : 0);
  const heardSinceWaking = contactAt >= time.wokeAt + time.beatMs;
  return connections.isConnected && (heardSinceWaking || time.elapsed(time.wokeAt, time.timeoutMs * REDIAL_TIMEOUTS));
}

/** Gathers what the election needs to know from the links and the roster. */
export function gatherFacts(session: Session, elector: Elector): Facts {
  const { links, connections, authority, time } = session;
  const { election, deserted } = elector;
  const { role, host } = election;
  const { identity, all, ended } = links;
  const roster = elector.record?.roster;
  const linkOf = (player: string): string => (roster && seatOf(roster, player)?.link) ?? player;
  const listed = !roster ? [] : authority ? roster.members : membersOf(session.game, roster);
  const members = listed.filter((player) => !ended.get(linkOf(player)));
  const linked = new Set([identity.player]);
  const direct = new Set(linked);
  for (const { player, path } of all.values()) {
    linked.add(player);
    if (!path.port.via) direct.add(player);
  }
  const isFar = (player: string): boolean => !direct.has(player) && !host.startsWith(player);
  const searching = role === 'seeking' || role === 'lost';
  const isGreeting = ({ link, port, openedAt, greeted }: Path<Link>): boolean =>
    !link && !port.via && !time.expired(openedAt, time.timeoutMs * (greeted && !roster ? HANDSHAKE_TIMEOUTS : 1));
  return {
    peer: identity.id,
    player: identity.player,
    profile: profileOf(session, elector),
    epoch: roster?.epoch,
    members,
    seated: Object.keys(roster?.seats ?? {}),
    stopped: members.filter((player) => !linked.has(player) && links.ended.has(linkOf(player))).length,
    relay: role === 'lost' ? connections.relayState() : undefined,
    peers: [...all.keys()],
    strangers: [...all.values()].flatMap((link) =>
      !authority || authority.seating.attachedAs(link)?.backs ? [] : link.id,
    ),
    unlinked: role === 'following' ? +!!all.get(host)?.path.port.via : members.filter(isFar).length,
    // A stored copy is not taken over from before the room has had time to show a better one.
    greeting: searching && (links.paths.some(isGreeting) || (!!roster && !session.record && !hasDiscovered(session))),
    online: searching && (roster ? isOnline(session, election) : maySeekAlone(session, election)),
    deserted,
  };
}
