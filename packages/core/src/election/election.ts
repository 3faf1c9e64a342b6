import { best, compareLists } from '../base/collections.ts';

/** Has no match yet. */
export const SEEKING = 0;
/** Hears its host. */
export const FOLLOWING = 1;
/** Has a match, and no longer hears its host. */
export const LOST = 2;
/** Is a host. */
export const HOSTING = 3;

/** Where one peer stands. For another peer, all but `peer` and `member` are only what it says. */
export interface Standing {
  peer: string;
  /** Whether it has proved that it belongs to this peer's match. */
  member: boolean;
  role: number;
  /** The peer that it follows, or last followed. */
  host: string;
  term: number;
  /** Its newest frame. For a host that holds its confirmations, the newest from before it did. */
  frame: number;
  /** Whether it could host. */
  eligible: boolean;
  /** Ranks peers that are equally up to date. */
  score: number;
  /** For a host that has met a rival: itself and its followers, or 0 while it is still counting. */
  backers: number;
  /** Whether those backers are at least two, and at least half of its voters. */
  firm: boolean;
  /** For a host: how long it had had its match when it met this peer. */
  seniority: number;
}

/** What a peer knows when it has to decide. */
export interface Situation {
  now: number;
  me: Standing;
  /** The peers that have just answered. */
  others: readonly Standing[];
  /** Whether a peer that may yet answer has not. */
  awaiting: boolean;
}

/** What a peer that has lost its host knows besides. */
export interface Vacancy extends Situation {
  /** The peers whose seats count towards half of the room, the host's too. */
  voters: readonly string[];
  lostForMs: number;
  /** Whether this peer is known to reach its room. */
  online: boolean;
  /** Whether there is evidence, besides the answers, that the silence is the others' and not this peer's. */
  vouched: boolean;
  /** Whether a peer that could take over may only be out of reach for now. */
  heirExpected: boolean;
  /** Whether the host is known to have stopped, and not just to be out of reach. */
  hostStopped: boolean;
}

/** `stranded`: wait, as the peer that is cut off. `end`: no one can carry the match on. */
export type Decision = { kind: 'wait' | 'stranded' | 'host' | 'end' } | { kind: 'follow'; host: string };

/** Host timeouts for which a host that no one can replace is waited for: enough for it to change networks. */
const REDIAL_PATIENCE = 5;

const WAIT: Decision = { kind: 'wait' };
const STRANDED: Decision = { kind: 'stranded' };

const followersOf = (host: string, peers: readonly Standing[]): number =>
  peers.filter((peer) => peer.role === FOLLOWING && peer.host === host).length;

/** The host to follow: one that no other host outnumbers, once it has a follower or everyone has answered. */
function acceptedHost({ me, awaiting }: Situation, peers: readonly Standing[]): Standing | undefined {
  const support = (host: string): number => followersOf(host, peers);
  const hosts = peers.filter(({ role }) => role === HOSTING);
  const host = best(hosts, ({ peer, term }) => [support(peer), +(peer === me.host), term, peer]);
  if (!host || peers.some((peer) => support(peer.host) > support(host.peer))) return;
  if (!awaiting || support(host.peer) || host.peer === me.host) return host;
}

/** One search for a host, from a peer's arrival or its host's loss until it follows or hosts. */
export class Election {
  readonly #timeoutMs: number;
  readonly #graceMs: number;
  readonly #passedOver = new Set<string>();
  #favourite = '';
  #favouriteSince = 0;

  constructor(timeoutMs: number, graceMs: number) {
    this.#timeoutMs = timeoutMs;
    this.#graceMs = graceMs;
  }

  /** For a peer with no match: join the room's, or agree with the other arrivals on who starts one. */
  join(situation: Situation): Decision {
    const { me, others, awaiting } = situation;
    const host = acceptedHost(situation, others);
    // A larger match that is between hosts is the room's own, and following another would help to displace it.
    const electing = others.filter((peer) => peer.role === LOST && peer.host !== host?.peer).length;
    if (host && electing <= followersOf(host.peer, others) + 1) return { kind: 'follow', host: host.peer };
    if (awaiting || others.some(({ role }) => role !== SEEKING)) return WAIT;
    return this.#choose(situation, [me, ...others]) ?? WAIT;
  }

  /** For a peer that has lost its host: find it again, or agree with the others on a successor. */
  succeed(vacancy: Vacancy): Decision {
    const { me, voters, lostForMs, online, awaiting } = vacancy;
    const members = vacancy.others.filter(({ member }) => member);
    // A lower term marks a side that was cut off and left behind: its word counts for nothing.
    const current = members.filter(({ term, host, role }) => term >= me.term || host === me.host || role === LOST);
    const lost = [me, ...members.filter(({ role }) => role === LOST)];
    // A peer that took over alone while it was cut off has missed what the others confirmed meanwhile.
    const isStale = (host: Standing): boolean =>
      host.role === HOSTING &&
      host.peer !== me.host &&
      !followersOf(host.peer, current) &&
      lost.some(({ eligible, term, frame }) => eligible && compareLists([term, frame], [host.term, host.frame]) > 0);
    const host = acceptedHost(
      vacancy,
      current.filter((peer) => !isStale(peer)),
    );
    if (host) return { kind: 'follow', host: host.peer };

    const leadOf = (peers: readonly Standing[]): number =>
      peers.filter(({ peer }) => voters.includes(peer)).length * 2 - voters.length;
    const side = leadOf(lost);
    // One peer that says it still hears a host cannot block a majority for ever.
    const overruled = side > 0 && lostForMs > this.#timeoutMs * 2;
    if (current.some(({ role }) => role === FOLLOWING) && !overruled) {
      // At first they may only be slower to notice.
      return lost.length > 1 || lostForMs < this.#timeoutMs / 4 ? WAIT : STRANDED;
    }

    const graceOver = lostForMs > this.#graceMs;
    const believed = members.length || graceOver || vacancy.vouched || side >= 0;
    const inTouch = online || (members.length && ((side > 0 && lostForMs > this.#timeoutMs) || graceOver));
    if (!believed || !inTouch) return members.length ? WAIT : STRANDED;
    if (awaiting && lostForMs < this.#timeoutMs * 3) return WAIT;

    const choice = this.#choose(vacancy, lost);
    // Ending cannot be taken back, so a side that may only be cut off waits.
    const patienceMs = this.#timeoutMs * (vacancy.hostStopped ? 1 : REDIAL_PATIENCE);
    const isHopeless = (lead: number): boolean =>
      graceOver || (!vacancy.heirExpected && lead >= 0 && lostForMs > patienceMs);
    if (choice || !isHopeless(leadOf([me, ...members]))) return choice ?? WAIT;
    // With no one to take over, a host that was left behind is better than none.
    const leftBehind = acceptedHost(vacancy, members);
    if (leftBehind) return { kind: 'follow', host: leftBehind.peer };
    return isHopeless(side) ? { kind: 'end' } : WAIT;
  }

  /** Hosts if this peer is the best candidate, and waits if another is. Undefined if there is none. */
  #choose({ me, now }: Situation, peers: readonly Standing[]): Decision | undefined {
    const candidates = peers.filter(({ eligible, peer }) => eligible && !this.#passedOver.has(peer));
    const favourite = best(candidates, ({ term, frame, score, peer }) => [term, frame, score, peer]);
    if (!favourite) return;
    if (favourite === me) return { kind: 'host' };
    if (favourite.peer !== this.#favourite) [this.#favourite, this.#favouriteSince] = [favourite.peer, now];
    // A favourite that never takes over is lying, or is waiting for a peer that this one cannot see.
    if (now - this.#favouriteSince > this.#timeoutMs * 4) this.#passedOver.add(favourite.peer);
    return WAIT;
  }
}

/**
 * Whether a host must give way to `rival`. Both work from the same two standings, so exactly one does.
 * A rival's count of backers is believed only if one of them says so too.
 */
export function mustYield(me: Standing, rival: Standing, others: readonly Standing[]): boolean {
  if (!me.backers || !rival.backers) return false;
  const rank = ({ firm, backers, term, seniority, peer }: Standing): (number | string)[] =>
    rival.member ? [firm ? backers : 0, term, backers, peer] : [backers, seniority, peer];
  const believed = followersOf(rival.peer, others) ? rival : { ...rival, firm: false, backers: 1 };
  return compareLists(rank(believed), rank(me)) > 0;
}
