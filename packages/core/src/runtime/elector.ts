import { step } from '../election/machine.ts';
import {
  answersTo,
  createElection,
  type Effect,
  type Election,
  type ElectionEvent,
  type Facts,
  standingOf,
  type Timer,
} from '../election/state.ts';
import type { Link } from '../link/link.ts';
import type { MatchRecord } from '../match/record.ts';
import { gatherFacts, hasDiscovered } from './election-facts.ts';
import type { Session } from './session.ts';
import { StatusExchange } from './status-exchange.ts';

/** Host timeouts for which a host that no one can replace is waited for: enough for it to change networks. */
const REDIAL_TIMEOUTS = 5;

/** An effect that changes what a peer is doing. */
export type Order = Exclude<Effect, { type: 'ask' | 'reach' }>;

/** Runs one peer's election: keeps its timers, carries messages in as events, and carries its effects out. */
export class Elector {
  election: Election;
  /** How long this peer has been without a host, less any time off its relay. Undefined while it has one. */
  lostForMs: number | undefined;
  /** From 0 to 15, as of the last time that a host was heard, so that it holds still during an election. */
  linkQuality = 15;
  /** Whether the last link to a member closed while this peer was still hearing others. */
  deserted = false;
  readonly #session: Session;
  readonly #perform: (order: Order) => void;
  readonly #exchange: StatusExchange;
  #facts: Facts | undefined;
  #polledAt: number;
  /** What is being waited for, and since when. */
  #wait = { what: '', since: 0 };

  constructor(session: Session, perform: (order: Order) => void) {
    const { kept, links } = session;
    this.election = kept?.record ? createElection('lost', kept.epoch, kept.host) : createElection('seeking');
    this.#session = session;
    this.#perform = perform;
    this.#polledAt = links.time.awake;
    this.#exchange = new StatusExchange(links, {
      standingFor: (link) => standingOf(this.election, this.#gather(), link?.id),
      matchId: () => this.record?.roster.id,
    });
  }

  /** The copy that this peer would take over from. */
  get record(): MatchRecord | undefined {
    return this.#session.record ?? this.#session.kept?.record;
  }

  /** The players that have answered this peer, and have a match. */
  get answering(): string[] {
    return answersTo(this.election).flatMap(({ role, player }) => (role === 'seeking' ? [] : player));
  }

  /** Takes a Status. */
  receive(link: Link, message: Uint8Array): void {
    const { authority, links, time, options } = this.#session;
    const word = this.#exchange.receive(link, message);
    if (!word) return;
    const { standing, isAnswer } = word;
    // A player who is sent only a view has no secrets, and knows of the password from their own options.
    standing.knowsPassword ||= !(this.record?.roster.secrets ?? options).password;
    this.dispatch({ type: 'word', standing, isAnswer });
    // A host that wakes to an election must not go on counting those who are holding it.
    const isSettled = standing.role === 'following' || standing.role === 'hosting';
    authority?.hear(link, !isSettled ? 'suspects' : standing.host === links.identity.id ? 'backs' : 'left');
    word.reply();
    time.wakeIn(0);
  }

  /** Fires the timers that are due, repeats the questions, and tells the others of any change. */
  poll(): void {
    const { links, time } = this.#session;
    const { role, asked, timers, contest } = this.election;
    this.#facts = undefined;
    if (time.wokeAt > this.#polledAt) this.dispatch({ type: 'woke' });
    if (role !== 'hosting') this.#watchHost();
    if (this.election.role === 'lost') this.#watchSearch(this.record as MatchRecord);
    else this.lostForMs = undefined;
    this.#polledAt = time.awake;
    // A follower at rest has nothing to ask or decide.
    if (this.election.role !== 'following' || timers.size) {
      // The larger the room, the less often it is asked.
      const beats = role === 'hosting' && !contest ? 2.5 : Math.min(2, Math.max(0.5, links.all.size / 32));
      for (const [peer, entry] of asked) {
        const link = links.all.get(peer);
        const answers = !link || this.#exchange.repeat(link, time.beatMs * beats);
        if (!answers && entry !== 'silent') this.dispatch({ type: 'silence', peer });
      }
      this.dispatch({ type: 'poll' });
    }
    // Even at rest, or the next election would take up the wait of the last.
    this.#watchPatience();
    this.#exchange.announce();
  }

  /** Gives the machine one event, and does what it says. */
  dispatch(event: ElectionEvent): void {
    const { links, closing } = this.#session;
    if (closing) return;
    this.#facts = undefined;
    for (const effect of step(this.election, this.#gather(), event)) {
      if (effect.type === 'ask') this.#exchange.begin(links.all.get(effect.peer) as Link);
      else if (effect.type === 'reach') links.reach(effect.peer, links.all.get(effect.via) as Link);
      else {
        this.#perform(effect);
        this.#facts = undefined;
      }
    }
  }

  #gather(): Facts {
    this.#facts ??= gatherFacts(this.#session, this);
    return this.#facts;
  }

  #fire(timer: Timer): void {
    if (!this.election.timers.has(timer)) this.dispatch({ type: 'timer', timer });
  }

  /** The timers that run from when the host was last heard. With no link to it, they have all run out. */
  #watchHost(): void {
    const { replica, time, connections } = this.#session;
    const { host, heardAt } = replica;
    const { timers } = this.election;
    const silentFor = (ms: number): boolean => !host || time.expired(heardAt, ms);
    const timeoutMs = host?.timeoutMs ?? 0;
    const due: Timer[] = [];
    if (silentFor(Math.min(replica.suspectMs, timeoutMs / 2))) due.push('quiet');
    if (silentFor(replica.suspectMs)) due.push('suspect');
    if (silentFor(timeoutMs)) due.push('timeout');
    if (host && !due.length) {
      if (timers.size) this.dispatch({ type: 'heard' });
      const cost = (host.path.rttMs + host.path.jitterMs) / 40 + replica.loss * 25;
      if (replica.attached) this.linkQuality = Math.max(0, 15 - Math.round(cost));
      return;
    }
    // Its answer is needed by the time that the host's timeout comes.
    if (host) connections.onlineForMs();
    if (due.includes('timeout')) replica.follow(undefined);
    // A decision starts the timers again.
    for (const timer of due) if (this.election.timers === timers) this.#fire(timer);
  }

  /** The timers that run from when the host was lost. A peer's own absence uses up no one else's grace. */
  #watchSearch({ roster }: MatchRecord): void {
    const session = this.#session;
    const { links, connections, time, graceMs, game, contactAt } = session;
    const { timers, host } = this.election;
    if (!timers.has('timeout') || !(session.record || hasDiscovered(session))) return;
    const away = connections.relayState() === 'off' || !connections.isConnected;
    const alone = ![...links.all.values()].some(({ player }) => roster.members.includes(player));
    // Connections that close only after a long silence say nothing of which end failed.
    const promptly = !session.record || !time.elapsed(contactAt, time.timeoutMs);
    this.deserted = alone && (promptly || (this.deserted && this.lostForMs !== undefined));
    this.lostForMs = this.lostForMs === undefined ? 0 : this.lostForMs + (away ? 0 : time.awake - this.#polledAt);
    const since = time.awake - this.lostForMs;
    const mayReturn = Object.entries(roster.seats).some(([id, { link, canHost, standby, stores }]) => {
      if (id === links.identity.player || !canHost || (game.view && !standby) || links.ended.get(link)) return false;
      return stores || (link !== host && !links.ended.has(link));
    });
    const patienceMs = time.timeoutMs * (links.ended.has(host) ? 1 : REDIAL_TIMEOUTS);
    if (!mayReturn && time.expired(since, patienceMs)) this.#fire('hopeless');
    if (!away && time.expired(since, graceMs) && this.election.timers === timers) this.#fire('grace');
  }

  #watchPatience(): void {
    const { time, links, record } = this.#session;
    const { role, favourite, contest } = this.election;
    const waiting = role === 'hosting' ? !!contest : role !== 'following' && (record || hasDiscovered(this.#session));
    const what = waiting ? [role, favourite, answersTo(this.election).length > 0].join() : '';
    if (what !== this.#wait.what) this.#wait = { what, since: time.awake };
    const timeoutMs = links.all.get(favourite)?.timeoutMs ?? time.timeoutMs;
    if (!what || !time.expired(this.#wait.since, timeoutMs * 2)) return;
    this.#wait.since = time.awake;
    this.dispatch({ type: 'timer', timer: 'patience' });
  }
}
