import {
  type Decision,
  Election,
  FOLLOWING,
  HOSTING,
  LOST,
  mustYield,
  SEEKING,
  type Standing,
} from '../election/election.ts';
import type { AnyGame } from '../game/define-game.ts';
import { playerOf } from '../link/identity.ts';
import type { Link } from '../link/link.ts';
import { type Roster, seatOf, type Voter, votersOf } from '../match/record.ts';
import { Canvass } from './canvass.ts';
import { Doubt, type Doubter } from './doubt.ts';

/** What Succession needs to know of the peer that it speaks for. */
export interface Candidate extends Doubter {
  readonly game: AnyGame;
  readonly graceMs: number;
  /** The `awake` time since which it has had this match. */
  readonly matchSince: number;
  /** SEEKING, FOLLOWING, LOST or HOSTING. */
  readonly role: number;
  /** The link id of its host, or of its last. */
  readonly hostId: string;
  /** Whether it could start a match or, once it has one, take it over. */
  readonly eligible: boolean;
  /** From 0 to 999: how well it would host, apart from whom it reaches. */
  readonly fitness: number;
}

/** Gathers what the election needs to know from the links and the roster, and puts the question to it. */
export class Succession {
  readonly canvass: Canvass;
  readonly doubt: Doubt;
  /** Whether another host has lately been heard. */
  #contested = false;
  readonly #me: Candidate;
  #search: { election: Election; since: number } | undefined;
  /** When there was last evidence that a host's silence was the host's own. */
  #vouchedAt = -Infinity;
  /** When this host last knew of no other. */
  #aloneAt = 0;
  /** For a host: its newest frame from before it held its confirmations. */
  #unheldFrame = 0;
  /** For a host: its term when it last asked the peers that do not follow it. */
  #toldTerm = 0;
  #backers = 0;
  #firm = false;

  constructor(me: Candidate) {
    this.#me = me;
    this.doubt = new Doubt(me);
    this.canvass = new Canvass(me.links, {
      standing: () => this.#standing(),
      match: () => me.record && [me.record.roster.id, me.matchSince],
    });
  }

  get #term(): number {
    return this.#me.record?.roster.term ?? 0;
  }

  /** Asks everyone where they stand. The larger the room, the less often. */
  askAll(): void {
    const { all, time } = this.#me.links;
    this.canvass.ask(all.values(), time.beatMs * Math.min(2, Math.max(0.5, all.size / 32)));
  }

  /** Takes a Status, and returns where its sender stands. */
  receive(link: Link, message: Uint8Array): Standing | undefined {
    this.canvass.receive(link, message);
    const word = this.canvass.wordOf(link);
    if (word?.member) this.doubt.hearOf(word.term);
    return word;
  }

  /** For a host whose roster has changed: a new term is news for the peers that it has left behind. */
  onRosterChange(): void {
    if (this.#term > this.#toldTerm) this.#me.links.time.wakeIn(0);
  }

  /** Ends the search for a host. */
  settle(): void {
    this.#search = undefined;
    this.#unheldFrame = this.#me.record?.frame ?? 0;
    this.#contested = false;
    this.#aloneAt = this.#me.links.time.awake;
    this.#backers = 0;
  }

  /** For a peer with no host: what to do next. */
  search(): Decision {
    const { links, connections, record, graceMs, hostId } = this.#me;
    const { time, all } = links;
    if (record && !this.#search) this.canvass.recountOutsiders();
    this.#search ??= { election: new Election(time.timeoutMs, graceMs), since: time.awake };
    const { election, since } = this.#search;
    this.askAll();
    const others = this.canvass.answers;
    this.#reachHosts(others, time.elapsed(since, time.beatMs));
    const greeting = links.paths.some(
      ({ link, port, openedAt }) => !link && !port.via && !time.expired(openedAt, time.timeoutMs),
    );
    const situation = { now: time.awake, me: this.#standing(), others };
    if (!record) {
      const awaiting = greeting || [...all.values()].some((link) => this.canvass.awaits(link));
      const decision = election.join({ ...situation, awaiting });
      return decision.kind === 'host' && this.#mayBeMissingAMatch() ? { kind: 'wait' } : decision;
    }

    const seats = this.#voters();
    const voters = seats.map(({ link }) => link);
    const host = all.get(hostId);
    // A newcomer may hold frames that no one else has. A host that still answers pings is only slow.
    const matters = (link: Link): boolean =>
      link === host
        ? !time.elapsed(link.answeredAt, time.timeoutMs)
        : voters.includes(link.id) || !time.elapsed(link.openedAt, time.timeoutMs * 3);
    const gone = (id: string): boolean => id === links.identity.id || !all.has(id);
    const isHeir = (seat: Voter): boolean =>
      seat.link !== hostId && seat.canHost && (seat.standby || !this.#me.game.view);
    const hasMovedOn = ({ link }: Voter): boolean =>
      others.some(({ peer, member, role, term }) => peer === link && member && role !== LOST && term < this.#term);
    // Connections that close only after a long silence say nothing of which end failed.
    const allClosed = voters.every(gone) && !time.elapsed(this.#me.contactAt, time.timeoutMs);
    // A player who has reloaded has no match to show, but was in this one.
    const witness = ({ role, member, peer }: Standing): boolean =>
      member ? role === LOST : !!seatOf(record.roster, playerOf(peer));
    if (allClosed || others.some(witness)) this.#vouchedAt = time.awake;
    const onlineMs = connections.onlineForMs();
    return election.succeed({
      ...situation,
      awaiting: greeting || [...all.values()].some((link) => matters(link) && this.canvass.awaits(link)),
      voters,
      lostForMs: time.awake - since,
      // After a stall on the way to the relay, the host's frames are about to arrive too.
      online: connections.relayed ? onlineMs >= (host ? time.timeoutMs / 4 : 0) : onlineMs >= 0 && !this.doubt.dazed,
      vouched: connections.relayed || !time.elapsed(this.#vouchedAt, time.timeoutMs * 3),
      heirExpected: seats.some((seat) => isHeir(seat) && !hasMovedOn(seat)),
      hostStopped: links.ended.has(hostId),
    });
  }

  /** Whether a peer of this match other than `hostId` has just said that it hosts. */
  hasRival(hostId: string): boolean {
    return this.canvass.answers.some(({ peer, role, member }) => member && role === HOSTING && peer !== hostId);
  }

  /** For a host that has lost the peers `away`: whether they may be going on without it, or may have done. */
  mayBeCutOff(away: string[], wholeAt: number | undefined): boolean {
    const { links, connections } = this.#me;
    if (!connections.connected || !away.length) return !connections.connected;
    if (wholeAt !== undefined && this.doubt.mayHaveMissedATurn(wholeAt)) return true;
    const linked = away.flatMap((id) => links.all.get(id) ?? []);
    const words = linked.map((link) => this.canvass.wordOf(link));
    if (words.some((word) => word?.role === LOST && word.eligible)) return true;
    // A peer still on the relay may be taking over this moment, and needs time to say so.
    const patienceMs = linked.length ? links.time.timeoutMs / 2 : 0;
    return this.#contested || (connections.relayed ? connections.onlineForMs() < patienceMs : this.doubt.dazed);
  }

  /** For a host: whether a follower that was last heard at `heardAt` says that it is now with another. */
  hasDeserted(link: Link, heardAt: number): boolean {
    const { time, identity } = this.#me.links;
    const word = this.canvass.wordOf(link);
    const elsewhere = word?.role === HOSTING || (word?.role === FOLLOWING && word.host !== identity.id);
    return elsewhere && time.elapsed(heardAt, time.beatMs * 2);
  }

  /** For a host: looks for other hosts among `strangers`, and returns the one that it must give way to. */
  findVictor(strangers: Link[]): Link | undefined {
    const { links, record } = this.#me;
    const { all, time, identity } = links;
    const { canvass } = this;
    if (record && !record.roster.holding) this.#unheldFrame = record.frame;
    const words = [...all.values()].flatMap((link) => canvass.wordOf(link) ?? []);
    this.#contested = words.some(({ role }) => role === HOSTING);
    this.#backers = 0;
    this.#reachHosts(words, true);
    // They are told at once, in case this host is gone by the time that they are back to read it.
    if (this.#term > this.#toldTerm) canvass.ask(strangers, 0);
    this.#toldTerm = this.#term;
    if (!this.#contested) {
      this.#aloneAt = time.awake;
      canvass.ask(strangers, time.timeoutMs / 2);
      return;
    }
    this.askAll();
    const voters = this.#voters().map(({ link }) => link);
    if (voters.some((id) => all.has(id) && canvass.awaits(all.get(id) as Link))) return;
    const others = canvass.answers;
    // Just after an election, this match's own peers are still on their way to their new host.
    const undecided = others.some(({ role, member }) => member && role === LOST);
    if (undecided && !time.expired(this.#aloneAt, time.timeoutMs)) return;
    const backers = others.filter(
      ({ role, host, peer }) => role === FOLLOWING && host === identity.id && voters.includes(peer),
    );
    this.#backers = backers.length + 1;
    // Half of the room is not enough for a host that has been off its relay: the other half may have confirmed.
    const lead = (backers.length + +voters.includes(identity.id)) * 2 - voters.length;
    this.#firm = backers.length > 0 && lead >= +this.doubt.wasOffRelay;
    for (const rival of others) {
      const link = all.get(rival.peer) as Link;
      // Players behind a password are never sent to a match that has not shown that it knows it.
      const locked = backers.length && record?.roster.secrets?.password;
      const guarded = !rival.member && (locked || this.#awaitsOwnMatch(rival, others));
      const me = { ...this.#standing(), seniority: canvass.seniorityTo(link) };
      if (rival.role === HOSTING && !guarded && mustYield(me, rival, others)) return link;
    }
  }

  /** For a host that gives way to `victor`: whether its side may have confirmed what the victor's match lacks. */
  isSupersededBy(victor: Link, roster: Roster): boolean {
    const seat = seatOf(roster, victor.player);
    if (!roster.holding) return !seat?.voter;
    // A side that holds has confirmed nothing without its voters, and the victor may have joined them since.
    const backsVictor = ({ link }: Voter): boolean =>
      this.canvass.answers.some(({ peer, role, host }) => peer === link && role === FOLLOWING && host === victor.id);
    return seat?.link === victor.id && !seat.voter && !this.#voters().some(backsVictor);
  }

  /** For a newcomer: whether the room is silent because of its own line, or of a host that it had begun to join. */
  #mayBeMissingAMatch(): boolean {
    const { links, connections, hostId } = this.#me;
    const hasSilentPeer = links.paths.some(({ link }) => !link || !this.canvass.answerOf(link));
    // After a stall or a redial, the relay answers sooner than the peers behind it.
    const isUnsure = (hasSilentPeer || this.doubt.wasOffRelay) && connections.onlineForMs() < links.time.timeoutMs / 2;
    return isUnsure || links.all.has(hostId);
  }

  /** Whether this host holds its confirmations for players who are not on the side of `rival`, from another match. */
  #awaitsOwnMatch(rival: Standing, others: Standing[]): boolean {
    const roster = this.#me.record?.roster;
    return !!roster?.holding && !others.some(({ peer, host }) => host === rival.peer && seatOf(roster, playerOf(peer)));
  }

  /** The seats that count towards half of the room. A runtime that has said goodbye is on neither side. */
  #voters(): Voter[] {
    const { record, links } = this.#me;
    return record ? votersOf(record.roster).filter(({ link }) => !links.ended.has(link)) : [];
  }

  /** Opens a path through a follower to each host that does not answer this peer itself. */
  #reachHosts(others: Standing[], evenIfLinked: boolean): void {
    const { links } = this.#me;
    const tries = new Map<string, number>();
    for (const { role, host, peer, score } of others) {
      const link = links.all.get(host);
      const count = tries.get(host) ?? 0;
      if (role !== FOLLOWING || !score || count > 1 || (link && (!evenIfLinked || this.canvass.answerOf(link))))
        continue;
      tries.set(host, count + 1);
      links.reach(host, links.all.get(peer) as Link);
    }
  }

  #standing(): Standing {
    const { links, record, role, hostId, eligible, fitness } = this.#me;
    const direct = (id: string): Link | undefined => (links.all.get(id)?.path.port.via ? undefined : links.all.get(id));
    // A follower's score says whether it could carry for others.
    let score = role === FOLLOWING ? +!!direct(hostId) : role === SEEKING ? fitness : 0;
    if (role === LOST) {
      // It counts the peers known to be out of reach, so it only falls: no one sees a rival weaker than it is.
      const unreached = this.#voters().filter(({ link: id }) => {
        const link = direct(id);
        return (
          id !== hostId &&
          id !== links.identity.id &&
          !(link && (this.canvass.answerOf(link) || this.canvass.awaits(link)))
        );
      });
      score = Math.max(0, 100 - unreached.length) * 1000 + fitness;
    }
    return {
      peer: links.identity.id,
      member: true,
      role,
      host: hostId,
      term: this.#term,
      frame: role === HOSTING && record?.roster.holding ? this.#unheldFrame : (record?.frame ?? 0),
      eligible,
      score,
      backers: this.#backers,
      firm: this.#firm,
      seniority: 0,
    };
  }
}
