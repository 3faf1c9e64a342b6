import { isObject } from '../base/collections.ts';
import { isMajority, type Side } from './policy.ts';
import type { Profile, Role, Standing } from './standing.ts';

/** Every timer, in the order in which they fire. The runtime keeps them, and the machine only hears that they have. */
export type Timer =
  /** The host has been silent for half its timeout. Asking now means that the answers are in hand by the end. */
  | 'quiet'
  /** The host is probably gone: a majority may replace it. */
  | 'suspect'
  /** The host has been silent for its whole timeout, or its link has closed: a smaller side may replace it too. */
  | 'timeout'
  /** Nothing has changed for two timeouts, so whoever is being waited for is stuck or lying. It repeats. */
  | 'patience'
  /** No peer that could take over is expected. */
  | 'hopeless'
  /** The grace of those who are away has ended. */
  | 'grace';

/** What happens to a peer. */
export type ElectionEvent =
  /** Only the facts may have changed. */
  | { type: 'poll' }
  /** A peer has said where it stands. `isAnswer` says that it did so after this peer's question. */
  | { type: 'word'; standing: Standing; isAnswer: boolean }
  /** A peer has not answered in time. */
  | { type: 'silence'; peer: string }
  | { type: 'timer'; timer: Timer }
  /** The host has been heard again. */
  | { type: 'heard' }
  /** This peer has been frozen, so what it has been told is old. */
  | { type: 'woke' }
  /** The host has named a successor. This peer's own id means that it has every frame, and is to take over. */
  | { type: 'handover'; successor: string };

/** What a peer must do. */
export type Effect =
  /** Ask `peer` where it stands, and keep asking. Earlier answers no longer count. */
  | { type: 'ask'; peer: string }
  /** Open a path to `peer` through `via`. */
  | { type: 'reach'; peer: string; via: string }
  /** Exchange proofs of the password with `peer`. */
  | { type: 'prove'; peer: string }
  /** Attach to `peer`. A host first sends its own followers there. */
  | { type: 'follow'; peer: string }
  /** Start a match, or take this one over. `present` are the peers that are expected to follow. */
  | { type: 'host'; present: string[] }
  /** No one can carry the match on. */
  | { type: 'end' };

/** What a peer knows first hand. The runtime gathers it afresh for each step. */
export interface Facts extends Pick<Side, 'stopped' | 'relay'> {
  peer: string;
  player: string;
  profile: Profile;
  /** The epoch of its copy, or undefined if it has no match. */
  epoch: number | undefined;
  /** The players that count towards a majority, and all who have seats. */
  members: readonly string[];
  seated: readonly string[];
  /** The peers that it has a link to, and on a host, those of them that do not back it. */
  peers: readonly string[];
  strangers: readonly string[];
  /** How many members, its last host aside, it has no direct link to. */
  unlinked: number;
  /** Whether a connection has opened and not yet said who is there. */
  greeting: boolean;
  /** Whether it has reason to think that a silence is the others' and not its own. */
  online: boolean;
  /** Whether the transports have reported every other member gone. */
  deserted: boolean;
}

/** One peer's part in the election. */
export interface Election {
  role: Role;
  /** The newest epoch that it has accepted, and that epoch's host. It follows no older one: this is its promise. */
  epoch: number;
  host: string;
  /** Everyone whom it is asking, with their answers. */
  asked: Map<string, Standing | 'awaited' | 'silent'>;
  /** The timers that have fired since it last changed role or heard its host. */
  timers: Set<Timer>;
  /** The candidate that it is waiting for, and those that it has given up on. */
  favourite: string;
  passedOver: Set<string>;
  /** For a host that has met others: who they are, and its own figures, held still so that both compare the same. */
  contest: { rivals: string[]; figures: Pick<Standing, 'epoch' | 'confirmed' | 'playedMs' | 'ageMs'> } | undefined;
}

/** A peer that has just arrived. One with a stored copy is `lost`, and keeps the promise that it stored. */
export function createElection(role: Role, epoch = 0, host = ''): Election {
  return {
    role,
    epoch,
    host,
    asked: new Map(),
    timers: new Set(),
    favourite: '',
    passedOver: new Set(),
    contest: undefined,
  };
}

/** The standings of the peers that have answered. */
export function answersTo({ asked }: Election): Standing[] {
  return [...asked.values()].filter((entry): entry is Standing => isObject(entry));
}

/** Those of `peers` who follow `host`. */
export function followersOf(host: string, peers: readonly Standing[]): Standing[] {
  return peers.filter((one) => one.role === 'following' && one.host === host);
}

/** How many members are among `peers`. Two tabs of one player count once. */
export function countMembers({ members }: Facts, peers: readonly Pick<Standing, 'player' | 'stale'>[]): number {
  const players = new Set(peers.map(({ player, stale }) => !stale && player));
  return members.filter((member) => players.has(member)).length;
}

/** Whether a member, or with `anyone` any peer, has been asked and still has time to answer. */
export function isAwaiting({ asked }: Election, { members }: Facts, anyone: boolean): boolean {
  const matters = (peer: string): boolean => anyone || members.some((member) => peer.startsWith(member));
  return [...asked].some(([peer, entry]) => entry === 'awaited' && matters(peer));
}

/** Where this peer stands, as it tells the peer `to`. A peer's id starts with its player's. */
export function standingOf(election: Election, facts: Facts, to = ''): Standing {
  const { role, host, epoch, asked, contest, timers } = election;
  const { peer, player, profile } = facts;
  const others = contest ? answersTo(election) : [];
  const members = countMembers(facts, [{ player, stale: profile.stale }, ...followersOf(peer, others)]);
  // Just after an election, the voters are still on their way to their new host.
  const undecided = !timers.has('patience') && others.some((one) => one.sameMatch && one.role === 'lost');
  const theirs = [to, ...followersOf(to, others).map((one) => one.peer)];
  const silent = [...asked].filter(([id, entry]) => entry === 'silent' && id !== host);
  return {
    ...profile,
    peer,
    player,
    sameMatch: true,
    knowsPassword: true,
    role,
    host,
    epoch,
    unreached: facts.unlinked + (role === 'lost' ? silent.length : 0),
    counted: !!contest && !undecided && !isAwaiting(election, facts, false),
    members,
    majority: isMajority(members, facts.members.length),
    seatsYours: !!contest && theirs.some((id) => facts.seated.some((seated) => id.startsWith(seated))),
    ...contest?.figures,
  };
}
