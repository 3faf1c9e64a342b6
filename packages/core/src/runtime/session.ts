import type { Authority, Start } from '../authority/authority.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import { toHex } from '../base/hash.ts';
import type { Limits } from '../base/limits.ts';
import { Scheduler } from '../base/scheduler.ts';
import { FOLLOWING, HOSTING, LOST, SEEKING } from '../election/election.ts';
import type { AnyGame } from '../game/define-game.ts';
import { Connections } from '../link/connections.ts';
import type { Identity } from '../link/identity.ts';
import type { Link } from '../link/link.ts';
import { Links } from '../link/links.ts';
import { checkInput } from '../match/inputs.ts';
import { createRecord } from '../match/match.ts';
import type { MatchRecord } from '../match/record.ts';
import { Command, Handover, Status } from '../protocol/messages.ts';
import type { Entry } from '../replica/outbox.ts';
import type { Replica } from '../replica/replica.ts';
import { Notifier } from './notifier.ts';
import { failure, Participant } from './participant.ts';
import type { Settings } from './settings.ts';
import { type Candidate, Succession } from './succession.ts';
import type { RuntimeOptions, RuntimeStatus } from './types.ts';
import { wireAuthority, wireReplica } from './wiring.ts';

/** What the facade hears of a Session. */
export interface SessionEvents {
  /** After each poll, and each change of host. */
  onPoll(): void;
  onClose(error: BatonError | undefined): void;
}

/** One runtime's changing role in a room: seeking a match, following a host, electing one, or hosting. */
export class Session implements Candidate {
  readonly game: AnyGame;
  readonly options: RuntimeOptions;
  readonly limits: Limits;
  readonly graceMs: number;
  readonly time: Scheduler;
  readonly links: Links;
  readonly connections: Connections;
  readonly notifier: Notifier = new Notifier();
  readonly participant: Participant;
  readonly replica: Replica;
  readonly succession: Succession;
  authority: Authority | undefined;
  hostId = '';
  contactAt = -Infinity;
  /** The match to start from, if this peer is the one to start it. */
  restored: MatchRecord | undefined;
  /** Set by `leave()`, so that the host role is not handed to this peer. */
  leaving = false;
  /** Resolves once the transports have disconnected. */
  closing: Promise<void> | undefined;
  readonly #events: SessionEvents;
  /** From 0 to 199, as of the last time a host was heard, so that it holds still during an election. */
  #linkQuality = 199;
  /** Until this `awake` time, having a frame does not confirm what is in it. */
  #waryUntil = -Infinity;

  constructor(game: AnyGame, options: RuntimeOptions, settings: Settings, identity: Identity, events: SessionEvents) {
    const { notifier } = this;
    const { limits, graceMs } = settings;
    const time = new Scheduler(settings.clock, settings.timeoutMs, {
      poll: () => this.#poll(),
      step: () => this.#step(),
      settle: () => {
        // A host's state changes in place, ahead of the frame that will tell of it.
        if (this.authority?.behind) this.participant.presenter.invalidate();
        this.participant.announceGuesses();
        notifier.flush();
      },
      onThrow: (error) => notifier.error(toBatonError(error, 'internal-error')),
    });
    this.game = game;
    this.limits = limits;
    this.graceMs = graceMs;
    this.time = time;
    this.options = options;
    this.#events = events;
    this.links = new Links(identity, time, limits, {
      onOpen: () => time.wakeIn(0),
      onReset: (link) => link === this.replica.host && this.replica.rejoin(),
      onClose: (link) => {
        this.authority?.release(link);
        if (link === this.replica.host) this.replica.follow(undefined);
        time.wakeIn(0);
      },
      onMessage: (link, message) => this.#onMessage(link, message),
    });
    this.connections = new Connections(this.links, (error, fatal) => this.onError(error, fatal));
    this.participant = new Participant({ ...options, game, limits, time, notifier, player: identity.player });
    this.replica = wireReplica(this);
    this.succession = new Succession(this);
  }

  get record(): MatchRecord | undefined {
    return this.participant.record;
  }

  get matchSince(): number {
    return this.participant.matchSince;
  }

  get role(): number {
    return this.authority ? HOSTING : this.replica.host ? FOLLOWING : this.record ? LOST : SEEKING;
  }

  get eligible(): boolean {
    const { canHost = true, isHost, spectator } = this.options;
    if (this.record) return canHost && !!this.record.roster.secrets && !!this.participant.seat;
    return isHost ?? (canHost && !spectator);
  }

  get fitness(): number {
    const { isHost, spectator } = this.options;
    if (!this.record) return (isHost ? 2 : 0) + (this.restored ? 1 : 0);
    return (this.hidden ? 0 : 400) + (spectator ? 0 : 200) + this.#linkQuality;
  }

  get hidden(): boolean {
    return !(this.options.isVisible?.() ?? !globalThis.document?.hidden);
  }

  /** Sends, or on the host applies, this player's new commands. */
  flush(): void {
    const { authority, replica, links, participant } = this;
    if (authority) {
      participant.outbox.flush((command) => authority.submit(links.identity.player, command), Infinity);
      participant.presenter.invalidate();
    } else if (replica.attached) {
      const createdIn = participant.seat?.createdIn ?? 0;
      const send = (command: Entry): void => replica.host?.send(Command.encode({ ...command, createdIn }));
      participant.outbox.flush(send, this.limits.actionBurst);
    }
  }

  /** Sets this player's input, which has been copied. */
  setInput(input: unknown): void {
    checkInput(this.game.input, input);
    this.participant.presenter.inputs.latch.set(input);
    this.time.stepIn(0);
  }

  /** Follows the runtime `hostId`, giving up the host role if this peer has it. */
  follow(hostId: string, status: RuntimeStatus = this.notifier.status): void {
    if (this.authority) {
      this.authority.close();
      this.authority = this.replica.copy = undefined;
      this.participant.presenter.onResign();
    }
    this.hostId = hostId;
    this.succession.settle();
    this.replica.follow(this.links.all.get(hostId));
    this.notifier.setStatus(status);
    this.time.wakeIn(0);
  }

  /** Stops for good. With `leaving`, the seat is given up. */
  close(error?: BatonError, leaving = false): void {
    if (this.closing) return;
    this.time.stop();
    try {
      this.links.sayBye(leaving);
    } catch {
      // A transport that can no longer send must not keep the runtime open.
    }
    this.closing = this.connections.close();
    this.authority?.close();
    this.authority = undefined;
    this.participant.presenter.close();
    this.participant.outbox.abandon(
      failure(new BatonError('closed', error?.message ?? 'The runtime has stopped.')),
      true,
    );
    // Before `ready`, its rejection carries the error.
    if (error) this.notifier.error(error, !!this.record);
    this.notifier.setStatus('closed');
    this.#events.onClose(error);
  }

  /** Reports a fault, and stops if it is `fatal`. */
  onError(error: BatonError, fatal?: boolean): void {
    if (fatal) this.close(error);
    else this.notifier.error(error);
  }

  #onMessage(link: Link, message: Uint8Array): void {
    const { authority, replica, participant } = this;
    this.contactAt = this.time.awake;
    if (message[0] === Status.kind) {
      // A host that wakes to an election must not go on counting those who are holding it.
      if (this.succession.receive(link, message)?.role === LOST) authority?.release(link);
    } else if (authority) authority.receive(link, message);
    else if (link !== replica.host) return;
    else if (message[0] !== Handover.kind) this.#receiveFromHost(message);
    else {
      const { successor, frame, superseded } = Handover.decode(message);
      const { record } = this;
      participant.superseded ||= superseded && !!record;
      if (successor === this.links.identity.id && frame === record?.frame && this.eligible) {
        this.#takeOver(
          record,
          Object.values(record.roster.seats).flatMap((seat) => (seat.connected ? seat.link : [])),
        );
      } else this.follow(successor, record && 'migrating');
    }
  }

  /**
   * A peer that could take over is itself the second copy of whatever a frame answers. It reads all the frames of a
   * message first, since a later one may say that the host has been cut off.
   */
  #receiveFromHost(message: Uint8Array): void {
    const { replica, participant } = this;
    replica.receive(message);
    const { record } = this;
    if (!replica.attached || !record || record.roster.holding) return;
    this.succession.doubt.assure(this.time.awake);
    if (this.eligible && this.time.awake >= this.#waryUntil) participant.outbox.confirm(record.frame, 0);
  }

  #poll(): void {
    const { links, connections, replica, time, succession } = this;
    links.poll();
    connections.retire(() => {
      const seats = Object.values(this.record?.roster.seats ?? {}).flatMap(({ link, bot }) => (bot ? [] : link));
      return connections.dedicated ? [this.hostId] : seats.filter((id) => id !== links.identity.id);
    });
    if (this.authority) this.#pollAsHost(this.authority);
    if (replica.host && time.expired(replica.heardAt, time.timeoutMs)) replica.follow(undefined);
    if (replica.host) this.#pollAsFollower(replica.host);
    else if (!this.authority) this.#search();
    if (this.closing) return;
    succession.canvass.announce();
    this.#events.onPoll();
  }

  #pollAsHost(authority: Authority): void {
    const { links, succession } = this;
    const strangers: Link[] = [];
    for (const link of links.all.values()) {
      const follower = authority.seating.attachedAs(link);
      if (!follower) strangers.push(link);
      else if (succession.hasDeserted(link, follower.heardAt)) authority.release(link);
    }
    const victor = succession.findVictor(strangers);
    if (victor) {
      const superseded = succession.isSupersededBy(victor, authority.record.roster);
      authority.resign(victor.id, superseded);
      this.participant.superseded = superseded;
      this.follow(victor.id, 'migrating');
      return;
    }
    authority.poll();
    this.notifier.setStatus(this.connections.connected ? 'playing' : 'reconnecting');
  }

  #pollAsFollower(host: Link): void {
    const { replica, time, connections } = this;
    const { rttMs, jitterMs } = host.path;
    replica.poll();
    // Asking around from half way means that the answers are in hand when the timeout comes.
    if (!connections.dedicated && time.expired(replica.heardAt, time.timeoutMs / 2)) {
      this.succession.askAll();
      connections.onlineForMs();
    } else if (replica.attached) {
      this.#linkQuality = Math.max(0, 199 - Math.round((rttMs + jitterMs) / 20 + replica.loss * 50));
    }
    if (!replica.attached) return;
    if (host.drained) this.participant.outbox.retry(time.timeoutMs / 2 + rttMs * 2);
    this.flush();
    this.notifier.setStatus('playing');
  }

  #search(): void {
    const { connections, record, succession, time } = this;
    const server = connections.findServer();
    if (connections.dedicated) {
      if (server) this.follow(server.id);
      if (record) this.notifier.setStatus('reconnecting');
      return;
    }
    const decision = succession.search();
    if (decision.kind === 'follow') {
      // An old host that has a successor may still deliver the frames that it made before it knew.
      const replaced = decision.host === this.hostId && succession.hasRival(decision.host);
      if (replaced) this.#waryUntil = time.awake + time.timeoutMs / 2;
      this.follow(decision.host);
    } else if (decision.kind === 'end') {
      this.close(new BatonError('host-lost', 'The host is gone, and no one else could take the match over.'));
    } else if (record && decision.kind === 'host') {
      this.#takeOver(
        record,
        succession.canvass.answers.flatMap(({ role, peer }) => (role === LOST ? peer : [])),
      );
    } else if (record) {
      const cutOff = !connections.connected || (decision.kind === 'stranded' && this.links.all.has(this.hostId));
      const settling = decision.kind === 'stranded' && this.notifier.status === 'reconnecting';
      this.notifier.setStatus(cutOff || settling ? 'reconnecting' : 'migrating');
    } else if (decision.kind === 'host' && connections.connected) {
      if (this.options.isHost || time.expired(time.awake + connections.discoveryLeftMs, 0)) this.#start();
    }
  }

  #start(): void {
    const foreign = this.links.foreignProtocol();
    try {
      if (foreign) throw foreign;
      const entropy = toHex(this.links.identity.entropy(32));
      const record = this.restored ?? createRecord(this, entropy, this.options.password, this.options.params);
      this.restored = undefined;
      this.#host({ record });
    } catch (error) {
      this.close(toBatonError(error, 'game-failed'));
    }
  }

  #takeOver(record: MatchRecord, present: string[]): void {
    const { replica, time, notifier, participant } = this;
    const { copy } = replica;
    // Hosts that start together may each give way to the next, in a ring. With no seniority, ids settle it.
    if (participant.superseded) participant.matchSince = time.awake;
    participant.superseded = false;
    const awayAt = record.now;
    // Match time has run on while there was no host.
    if (copy) record.now += Math.round(time.awake - replica.updatedAt);
    replica.follow(undefined);
    replica.copy = undefined;
    const inherit: Start['inherit'] = (tracker) => copy?.inherit(tracker, (error) => notifier.error(error));
    this.#host({ record, present, awayAt, inherit });
  }

  #host(start: Start): void {
    const { links, participant, succession, time, notifier } = this;
    const authority = wireAuthority(this, start);
    this.authority = authority;
    this.hostId = links.identity.id;
    succession.settle();
    participant.adopt(start.record, true, true);
    this.flush();
    authority.publish();
    notifier.setStatus('playing');
    time.wakeIn(0);
  }

  #step(): void {
    const { authority, replica, participant } = this;
    if (participant.presenter.step(replica.attached ? replica.host : undefined)) this.notifier.change();
    if (authority) authority.step();
    else replica.step();
  }
}
