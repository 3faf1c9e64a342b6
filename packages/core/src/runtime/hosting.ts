import type { Authority } from '../authority/authority.ts';
import type { Start } from '../authority/options.ts';
import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import { toHex } from '../base/hash.ts';
import { answersTo, createElection } from '../election/state.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { setPassword } from '../match/password.ts';
import { type MatchRecord, membersOf } from '../match/record.ts';
import { createRecord } from '../match/setup.ts';
import { Challenge, Handover, Status } from '../protocol/messages.ts';
import { inheritChain } from '../replica/copy.ts';
import { wireAuthority } from './authority-wiring.ts';
import { Elector, type Order } from './elector.ts';
import { restoreRecord } from './restore.ts';
import type { Session } from './session.ts';
import type { RuntimeOptions } from './types.ts';

/** All that a peer does beyond following a server: it takes part in elections, and hosts when it wins one. */
export class Hosting {
  authority: Authority | undefined;
  /** The match to start from, if this peer is the one to start it. */
  restored: MatchRecord | undefined;
  readonly elector: Elector;
  readonly #session: Session;
  /** The rivals that have been asked to prove the password. */
  readonly #probed = new WeakSet<Link>();

  constructor(session: Session) {
    this.#session = session;
    this.elector = new Elector(session, (order) => this.#perform(order));
  }

  /** Readies the save in `options`, if there is one, for the match that this peer may start. Throws `bad-save`. */
  restore({ restore, password }: RuntimeOptions): void {
    const session = this.#session;
    if (restore !== undefined) this.restored = restoreRecord(session, restore, session.links.identity, password);
  }

  /** Takes a message, unless it is one for the replica. Returns whether it did. */
  receive(link: Link, message: Uint8Array): boolean {
    const { replica, links, time, record, options } = this.#session;
    const kind = message[0];
    if (kind === Status.kind) this.elector.receive(link, message);
    else if (kind === Challenge.kind && this.authority) {
      if (this.#probed.has(link) && replica.takeChallenge(link, message)) replica.probe(link);
    } else if (this.authority) this.authority.receive(link, message);
    else if (kind === Handover.kind && link === replica.host) {
      const { successor, frame } = Handover.decode(message);
      const isReady = frame === record?.frame && record.roster.secrets && replica.attached && options.canHost !== false;
      if (successor !== links.identity.id || isReady) this.elector.dispatch({ type: 'handover', successor });
      else replica.follow(undefined);
      time.wakeIn(0);
    } else {
      if (link === replica.host && this.elector.election.timers.size) time.wakeIn(0);
      return false;
    }
    return true;
  }

  /** Looks after the election and, on a host, the match. */
  poll(): void {
    const { connections, notifier, replica, links, time, record } = this.#session;
    this.elector.poll();
    const { authority } = this;
    const { election, lostForMs = 0 } = this.elector;
    if (authority) {
      authority.poll();
      notifier.setStatus(connections.isConnected ? 'playing' : 'reconnecting');
      const heir = authority.chooseReplacement();
      if (heir) this.handOver(heir);
    } else if (record && !replica.host && election.role === 'lost') {
      const others = answersTo(election).filter(({ sameMatch }) => sameMatch);
      // At first, those who still follow the host may only be slower to notice.
      const electing = others.some(({ role }) => role === 'lost') || (others.length && lostForMs < time.timeoutMs / 4);
      notifier.setStatus(
        !connections.isConnected || (!electing && links.all.has(election.host)) ? 'reconnecting' : 'migrating',
      );
    }
  }

  /** Hands the host role to a player, if they have been sent everything. Returns whether it has. */
  handOver(playerId: PlayerId): boolean {
    const { time } = this.#session;
    const heir = this.authority?.seating.followers.get(playerId);
    if (heir?.link && this.authority?.prepareHandover(heir)) {
      this.elector.dispatch({ type: 'handover', successor: heir.link.id });
      return true;
    }
    time.wakeIn(time.beatMs / 10);
    return false;
  }

  #perform(effect: Order): void {
    const session = this.#session;
    const { elector } = this;
    const { links, replica, notifier } = session;
    if (effect.type === 'follow') {
      const status = session.record && links.all.get(effect.peer)?.player !== notifier.hostId && 'migrating';
      this.authority?.resign(effect.peer);
      if (this.authority) this.stop();
      replica.follow(links.all.get(effect.peer));
      if (status) notifier.setStatus(status);
      session.time.wakeIn(0);
    } else if (effect.type === 'prove') {
      const link = links.all.get(effect.peer) as Link;
      if (!this.#probed.has(link)) replica.probe(link);
      this.#probed.add(link);
    } else if (effect.type === 'host') {
      try {
        const { record } = elector;
        this.#host(record ? this.#takeOver(record, effect.present) : this.#start());
      } catch (error) {
        session.close(toBatonError(error, 'game-failed'));
      }
    } else if (session.record) {
      session.close(
        new BatonError('host-lost', DEV ? 'The host is gone, and no one else could take the match over.' : ''),
      );
    } else {
      // The match that this peer had before its reload is over.
      session.kept = undefined;
      elector.election = createElection('seeking');
    }
  }

  /** Gives up the host role. */
  stop(): void {
    this.authority?.close();
    this.authority = undefined;
    this.#session.participant.presenter.onResign();
  }

  #start(): Start {
    const session = this.#session;
    const { links, options } = session;
    const foreign = links.foreignProtocol();
    if (foreign) throw foreign;
    const entropy = toHex(links.identity.entropy(32));
    const rules = { game: session.game, limits: session.limits, warn: session.notifier.warn };
    const record = this.restored ?? createRecord(rules, entropy, options.password, options.params);
    this.restored = undefined;
    return { record };
  }

  #takeOver(record: MatchRecord, present: string[]): Start {
    const { game, replica, time, notifier, kept, options } = this.#session;
    const { copy } = replica;
    const stoppedAt = record.now;
    // Match time has run on while there was no host.
    if (copy) record.now += Math.round(time.awake - replica.updatedAt + replica.lagMs);
    else if (record === kept?.record) {
      record.now += Math.max(0, Math.round(time.now - kept.storedAt));
      // Storage must not leave open a match that would have been started with a password.
      if (options.password && !record.roster.secrets?.password) setPassword(record.roster, options.password);
    }
    // The others' grace has run only while this peer was there to see that they were not.
    const awayAt = Math.max(stoppedAt, record.now - Math.round((this.elector.lostForMs ?? 0) + time.timeoutMs));
    for (const seat of Object.values(record.roster.seats)) {
      // A copy from before a crash does not know who has come back since, so their grace starts again.
      if (!seat.connected) seat.awayAt += awayAt - (kept?.stale ? seat.awayAt : stoppedAt);
    }
    record.roster.members = membersOf(game, record.roster);
    if (notifier.status === 'playing') notifier.setStatus('migrating');
    replica.follow(undefined);
    replica.copy = undefined;
    const inherit: Start['inherit'] = (tracker) =>
      copy && inheritChain(copy, this.#session, tracker, (error) => notifier.error(error));
    return { record, present, stoppedAt, awayAt, inherit, stale: kept?.stale };
  }

  #host(start: Start): void {
    const session = this.#session;
    const authority = wireAuthority(session, this.elector.election, start);
    this.authority = authority;
    session.adopt(start.record, true, true);
    session.flush();
    authority.publish();
    session.notifier.setStatus('playing');
    session.time.wakeIn(0);
  }
}
