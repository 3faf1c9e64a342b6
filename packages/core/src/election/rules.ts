import { best } from '../base/collections.ts';
import { answersOf, isMajority } from './policy.ts';
import { candidateRank, hasPlayedMore, isBehind, outranks, type Standing } from './standing.ts';
import {
  answersTo,
  countMembers,
  type Effect,
  type Election,
  type Facts,
  followersOf,
  isAwaiting,
  standingOf,
} from './state.ts';

/** What a peer does next. Undefined means that it waits. */
export type Decision = Effect | undefined;

/** The host to follow: one that no other outnumbers, once a follower vouches for it or everyone has answered. */
function chooseHost({ host: last }: Election, peers: readonly Standing[], awaiting: boolean): Standing | undefined {
  const support = (host: string): number => followersOf(host, peers).length;
  const hosts = peers.filter(({ role }) => role === 'hosting');
  const host = best(hosts, ({ peer, epoch }) => [support(peer), +(peer === last), epoch, peer]);
  if (!host || [...new Set(peers.map((one) => one.host))].some((other) => support(other) > support(host.peer))) return;
  if (!awaiting || support(host.peer) || host.peer === last) return host;
}

/** The best of the candidates, which becomes the favourite. */
function chooseCandidate(election: Election, peers: readonly Standing[]): Standing | undefined {
  const candidates = peers.filter(({ eligible, peer }) => eligible && !election.passedOver.has(peer));
  const favourite = best(candidates, candidateRank);
  election.favourite = favourite?.peer ?? '';
  return favourite;
}

/** For a peer with no match: join the room's, or agree with the other arrivals on who starts one. */
export function seek(election: Election, facts: Facts): Decision {
  const others = answersTo(election);
  const awaiting = facts.greeting || isAwaiting(election, facts, true);
  const host = chooseHost(election, others, awaiting);
  // A larger match that is between hosts is the room's own, and following another would help to displace it.
  const electing = others.filter((one) => one.role === 'lost' && one.host !== host?.peer).length;
  if (host && electing <= followersOf(host.peer, others).length + 1) return { type: 'follow', peer: host.peer };
  const signOfMatch = election.asked.has(election.host) || others.some(({ role }) => role !== 'seeking');
  if (awaiting || signOfMatch || !facts.online) return;
  const me = standingOf(election, facts);
  if (chooseCandidate(election, [me, ...others]) === me) return { type: 'host', present: [] };
}

/** For a peer that has lost its host: find it again, find its successor, or agree with the others on one. */
export function succeed(election: Election, facts: Facts): Decision {
  const { timers } = election;
  const me = standingOf(election, facts);
  const everyone = answersTo(election);
  const sameMatch = everyone.filter((one) => one.sameMatch);
  const members = facts.members.length;

  // Following a host gives up this copy, so a host that lacks what the copy has must first win as a majority.
  const isWorse = (host: Standing): boolean => {
    const followers = followersOf(host.peer, sameMatch);
    if (!me.eligible || isMajority(countMembers(facts, [host, ...followers]), members)) return false;
    return isBehind(host, me) || (!followers.length && host.peer !== me.host && hasPlayedMore(me, host));
  };
  const worse = sameMatch.filter((one) => one.role === 'hosting' && isWorse(one)).map(({ peer }) => peer);
  const others = sameMatch.filter((one) => one.role === 'lost' || !worse.includes(one.host));
  const awaiting = isAwaiting(election, facts, !timers.has('patience')) || (facts.greeting && !timers.has('patience'));
  const host = chooseHost(election, others, awaiting);
  if (host) return { type: 'follow', peer: host.peer };

  const lost = [me, ...others.filter(({ role }) => role === 'lost')];
  const answers = answersOf({ ...facts, members, present: countMembers(facts, lost) });
  // A peer that still hears a host refuses. One liar cannot hold up a majority for ever.
  const refused = others.some(({ role }) => role === 'following') && !(answers === 'firm' && timers.has('patience'));
  if (refused || awaiting) return;

  // A minority that hears no one is more likely to be cut off than to be all that is left.
  const witnessed = facts.deserted || everyone.some((one) => one.sameMatch || facts.seated.includes(one.player));
  const goesAlone = timers.has('timeout') && facts.online && (answers !== 'held' || witnessed || timers.has('grace'));
  if (answers !== 'firm' && !goesAlone) return;

  const favourite = chooseCandidate(election, lost);
  if (favourite === me) return { type: 'host', present: lost.slice(1).map(({ peer }) => peer) };
  // Ending cannot be taken back, so a side that may only be cut off waits out the grace.
  if (favourite || !(timers.has('grace') || (timers.has('hopeless') && answers !== 'held'))) return;
  const newHost = everyone.find((one) => one.role === 'hosting' && one.knowsPassword);
  return newHost ? { type: 'follow', peer: newHost.peer } : { type: 'end' };
}

/** For a host that has met others: give way to the first that outranks it. */
export function contend(election: Election, facts: Facts): Decision {
  const others = answersTo(election);
  for (const rival of others) {
    if (rival.role !== 'hosting' || !rival.counted) continue;
    const me = standingOf(election, facts, rival.peer);
    if (!me.counted || !outranks(believe(rival, me, others), me)) continue;
    if (rival.sameMatch || rival.knowsPassword) return { type: 'follow', peer: rival.peer };
    // A proof can be used to test guesses, so only a match that a newcomer might have started offers the first.
    if (me.tentative || me.seats === 1) return { type: 'prove', peer: rival.peer };
  }
}

/** A rival's standing, cut down to what its followers have confirmed where a false claim would do harm. */
function believe(rival: Standing, me: Standing, others: readonly Standing[]): Standing {
  const members = followersOf(rival.peer, others).length + 1;
  const mayBeLying = members === 1 && (rival.sameMatch ? me.members : me.seats) > 1;
  if (mayBeLying) return { ...rival, members, majority: false, seats: 1 };
  // Its count may be older than this side's newest majority.
  return members < rival.members && isBehind(rival, me) ? { ...rival, members, majority: false } : rival;
}
