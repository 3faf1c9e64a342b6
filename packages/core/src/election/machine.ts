import { isObject } from '../base/collections.ts';
import { contend, seek, succeed } from './rules.ts';
import type { Role } from './standing.ts';
import {
  answersTo,
  createElection,
  type Effect,
  type Election,
  type ElectionEvent,
  type Facts,
  standingOf,
} from './state.ts';

/** How many go-betweens are tried for one host. */
const GO_BETWEENS = 2;

/** Moves `election` on by one event, and returns what its peer must do. It has no links, no clock and no game. */
export function step(election: Election, facts: Facts, event: ElectionEvent): Effect[] {
  // A host raises its epoch for a follower that has promised a newer one, and the others learn of that in a frame.
  election.epoch = Math.max(election.epoch, facts.epoch ?? 0);
  if (event.type === 'handover') {
    const { successor: peer } = event;
    return adopt(election, facts, peer === facts.peer ? { type: 'host', present: [...facts.peers] } : follow(peer));
  }
  takeEvent(election, facts, event);
  const asks = updateQuestions(election, facts);
  const { role } = election;
  const decide = role === 'seeking' ? seek : role === 'lost' ? succeed : election.contest && contend;
  const decision = decide?.(election, facts);
  if (decision?.type === 'follow' || decision?.type === 'host') return adopt(election, facts, decision);
  return [...asks, ...findGoBetweens(election, facts), ...(decision ? [decision] : [])];
}

const follow = (peer: string): Effect => ({ type: 'follow', peer });

function become(election: Election, role: Role, epoch = election.epoch, host = election.host): void {
  Object.assign(election, createElection(role, epoch, host));
}

/** Takes in an event. */
function takeEvent(election: Election, facts: Facts, event: ElectionEvent): void {
  const { role, asked, timers } = election;
  if (event.type === 'woke') asked.clear();
  else if (event.type === 'heard') become(election, 'following');
  else if (event.type === 'silence' && asked.has(event.peer)) asked.set(event.peer, 'silent');
  else if (event.type === 'timer') {
    timers.add(event.timer);
    if (event.timer === 'patience') election.passedOver.add(election.favourite);
    if (event.timer !== 'suspect' || role !== 'following') return;
    election.role = facts.epoch === undefined ? 'seeking' : 'lost';
    asked.set(election.host, 'silent');
  } else if (event.type === 'word') {
    const { standing, isAnswer } = event;
    const { peer } = standing;
    if (isAnswer && asked.has(peer)) asked.set(peer, standing);
    const rivals = election.contest?.rivals ?? [];
    // A rival that speaks but never answers cannot be settled with.
    const isNewRival = standing.role === 'hosting' && !rivals.includes(peer) && asked.get(peer) !== 'silent';
    if (role !== 'hosting' || !isNewRival) return;
    become(election, 'hosting');
    const { epoch, confirmed, playedMs, ageMs } = standingOf(election, facts);
    election.contest = { rivals: [...rivals, peer], figures: { epoch, confirmed, playedMs, ageMs } };
  }
}

/** Asks those whose word this peer needs, and forgets the rest. A room at rest asks no one. */
function updateQuestions(election: Election, facts: Facts): Effect[] {
  const { role, asked, contest } = election;
  if (contest) {
    contest.rivals = contest.rivals.filter((peer) => {
      const entry = asked.get(peer);
      return facts.peers.includes(peer) && (isObject(entry) ? entry.role === 'hosting' : entry !== 'silent');
    });
    if (!contest.rivals.length) election.contest = undefined;
  }
  const atRest = role === 'hosting' ? !election.contest : role === 'following' && !election.timers.size;
  const wanted = new Set(atRest ? facts.strangers : facts.peers);
  for (const peer of asked.keys()) if (!wanted.delete(peer)) asked.delete(peer);
  for (const peer of wanted) asked.set(peer, 'awaited');
  return [...wanted].map((peer) => ({ type: 'ask', peer }));
}

/** Tries to reach, through its followers, each host that does not answer this peer itself. */
function findGoBetweens(election: Election, facts: Facts): Effect[] {
  const tries = new Map<string, number>();
  return answersTo(election).flatMap(({ role, host, peer, unreached }) => {
    const count = tries.get(host) ?? 0;
    const outOfReach = host !== facts.peer && (election.asked.get(host) ?? 'silent') === 'silent';
    if (role !== 'following' || unreached || !outOfReach || count >= GO_BETWEENS) return [];
    tries.set(host, count + 1);
    return { type: 'reach', peer: host, via: peer };
  });
}

/** Carries out a decision to follow or to host. A change of host always takes a newer epoch than any accepted so far. */
function adopt(election: Election, facts: Facts, decision: Effect): Effect[] {
  const host = decision.type === 'follow' ? decision.peer : facts.peer;
  const hosting = host === facts.peer;
  const epochs = answersTo(election).flatMap(({ peer, sameMatch, epoch }) => {
    return hosting ? (sameMatch ? epoch + 1 : []) : peer === host ? epoch : [];
  });
  const epoch = Math.max(election.epoch + +(hosting || host !== election.host), ...epochs);
  become(election, hosting ? 'hosting' : 'following', epoch, host);
  return [decision];
}
