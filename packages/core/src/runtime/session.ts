import type { Authority } from '../authority/authority.ts';
import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Limits } from '../base/limits.ts';
import { Scheduler } from '../base/scheduler.ts';
import type { AnyGame } from '../game/definition.ts';
import { Connections } from '../link/connections.ts';
import type { Identity } from '../link/identity.ts';
import { Links } from '../link/links.ts';
import { sessionOf } from '../match/counters.ts';
import { checkInput } from '../match/inputs.ts';
import type { MatchRecord } from '../match/record.ts';
import { Command } from '../protocol/messages.ts';
import type { Entry } from '../replica/outbox.ts';
import type { Replica } from '../replica/replica.ts';
import type { Transport } from '../transport/transport.ts';
import { healthOf } from './health.ts';
import type { Hosting } from './hosting.ts';
import { Notifier } from './notifier.ts';
import { failure, Participant } from './participant.ts';
import type { Settings } from './settings.ts';
import { type Kept, type MatchStorage, openStorage } from './storage.ts';
import type { RuntimeOptions } from './types.ts';
import { wireReplica } from './wiring.ts';

/** After these, nothing that was stored is of any use. */
const FINAL_ERRORS = ['kicked', 'host-lost'];

/** What the facade gives a Session. */
export interface SessionParts {
  readonly settings: Settings;
  readonly identity: Identity;
  /** The transport that it starts on, which names its room. */
  readonly transport: Transport;
  /** Left out of a client that only ever follows a dedicated server. */
  createHosting?(session: Session): Hosting;
  onPoll(): void;
  onClose(error: BatonError | undefined): void;
}

/** One runtime in a room: its links, its player's part in the match, and the host that it follows. */
export class Session {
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
  readonly storage: MatchStorage | undefined;
  readonly hosting: Hosting | undefined;
  /** What this player's last runtime stored, until this one has a match. */
  kept: Kept | undefined;
  /** The `awake` time at which it last heard from anyone. */
  contactAt = -Infinity;
  /** Set by `leave()`, so that the host role is not handed to this peer. */
  leaving = false;
  /** Resolves once the transports have disconnected. */
  closing: Promise<void> | undefined;
  readonly #parts: SessionParts;

  constructor(game: AnyGame, options: RuntimeOptions, parts: SessionParts) {
    const { notifier } = this;
    const { settings, identity } = parts;
    const { limits, graceMs } = settings;
    const time = new Scheduler(settings.clock, settings.timeoutMs, {
      poll: () => this.#poll(),
      step: () => this.#step(),
      settle: () => this.#settle(),
      onThrow: (error) => notifier.error(toBatonError(error, 'internal-error')),
    });
    time.adaptive = settings.adaptive;
    this.game = game;
    this.limits = limits;
    this.graceMs = graceMs;
    this.time = time;
    this.options = options;
    this.#parts = parts;
    this.links = new Links(identity, time, limits, {
      onOpen: () => time.wakeIn(0),
      onReset: (link) => link === this.replica.host && this.replica.rejoin(),
      onClose: (link) => {
        this.authority?.hear(link, 'left');
        if (link === this.replica.host) this.replica.follow(undefined);
        time.wakeIn(0);
      },
      onMessage: (link, message) => {
        this.contactAt = time.awake;
        if (!this.hosting?.receive(link, message) && link === this.replica.host) this.#receiveFromHost(message);
      },
    });
    this.connections = new Connections(this.links, (error, fatal) => this.onError(error, fatal));
    const { inputDelayTicks, maxPredictionTicks } = options;
    const { player } = identity;
    this.participant = new Participant({
      inputDelayTicks,
      maxPredictionTicks,
      game,
      limits,
      time,
      notifier,
      graceMs,
      player,
    });
    this.replica = wireReplica(this);
    this.storage = openStorage(this, parts.transport);
    this.kept = this.storage?.load();
    this.participant.askedToHost = options.isHost || this.kept?.insists;
    this.participant.outbox.restore(this.kept?.journal ?? []);
    this.hosting = parts.createHosting?.(this);
  }

  get record(): MatchRecord | undefined {
    return this.participant.record;
  }

  get authority(): Authority | undefined {
    return this.hosting?.authority;
  }

  get hidden(): boolean {
    return !(this.options.isVisible?.() ?? !globalThis.document?.hidden);
  }

  /** The journal, as a later runtime would send it. */
  get journal(): Kept['journal'] {
    return this.participant.outbox.toJournal(sessionOf(this.links.identity.id));
  }

  /** Moves to a record from a host, or to this peer's own. `rejoined` says that it may have another history. */
  adopt(record: MatchRecord, hosting: boolean, rejoined: boolean): void {
    const { participant, kept } = this;
    // A stored journal is for one seat of one match.
    const isOwnSeat = kept?.match === record.roster.id && kept.player === participant.player;
    // Without its copy, a peer that is cut off starts a match, and takes the journal from there to the real one.
    const isStopgap = hosting && !kept?.record && !participant.askedToHost;
    if (!participant.record && !isOwnSeat && !isStopgap) participant.outbox.dropAnswered();
    this.kept = undefined;
    participant.adopt(record, hosting, rejoined);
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

  /** Stops for good. With `leaving`, the seat is given up. */
  close(error?: BatonError, leaving = false): void {
    if (this.closing) return;
    const code = error?.code ?? '';
    this.time.stop();
    // The tab that has taken the seat may share this storage.
    this.storage?.close(leaving || FINAL_ERRORS.includes(code) ? 'clear' : code === 'seat-taken' ? 'leave' : 'write');
    try {
      this.links.sayBye(leaving);
    } catch {
      // A transport that can no longer send must not keep the runtime open.
    }
    this.closing = this.connections.close();
    if (this.authority) this.hosting?.stop();
    this.participant.presenter.close();
    this.participant.outbox.abandon(
      failure(new BatonError('closed', error?.message ?? (DEV ? 'The runtime has stopped.' : ''))),
      true,
    );
    // Before `ready`, its rejection carries the error.
    if (error) this.notifier.error(error, !!this.record);
    this.notifier.setStatus('closed');
    this.#parts.onClose(error);
  }

  /** Reports a fault, and stops if it is `fatal`. */
  onError(error: BatonError, fatal?: boolean): void {
    if (fatal) this.close(error);
    else this.notifier.error(error);
  }

  /**
   * A peer that could take over is itself the second copy of whatever a frame answers. It reads all the frames of a
   * message first, since a later one may say that the host has been cut off.
   */
  #receiveFromHost(message: Uint8Array): void {
    const { replica, participant, options } = this;
    replica.receive(message);
    const { record } = this;
    if (!replica.attached || !record?.roster.secrets || record.roster.answers === 'held') return;
    if (options.canHost !== false) participant.outbox.confirm(record.frame, 0);
  }

  #poll(): void {
    const { links, connections, replica, time, notifier, hosting } = this;
    links.poll();
    const server = replica.host || this.authority ? undefined : connections.findServer();
    connections.retire(() => {
      const seats = Object.values(this.record?.roster.seats ?? {}).flatMap(({ link, bot }) => (bot ? [] : link));
      return connections.dedicated ? [replica.host?.id ?? ''] : seats.filter((id) => id !== links.identity.id);
    });
    if (hosting && !connections.dedicated) hosting.poll();
    else if (!connections.dedicated && connections.transports.length === 1 && connections.isConnected) {
      this.close(
        new BatonError(
          'no-server',
          DEV ? 'GameClient joins only a dedicated server, and this transport has none. Use GameRuntime.' : '',
        ),
      );
    } else if (!replica.host) {
      // A client that cannot hear would otherwise keep its seat for ever. A link in use goes on being pinged.
      if (server?.path.failing) server.usedAt = time.awake;
      else if (server) replica.follow(server);
      if (this.record) notifier.setStatus('reconnecting');
    } else if (time.expired(replica.heardAt, replica.host.timeoutMs)) {
      replica.follow(undefined);
      time.wakeIn(0);
    }
    if (this.closing) return;
    const { host } = replica;
    replica.poll();
    if (host && replica.attached) {
      if (host.drained) this.participant.outbox.retry(time.timeoutMs / 2 + host.path.rttMs * 2);
      this.flush();
      notifier.setStatus('playing');
    }
    this.storage?.poll();
    this.#parts.onPoll();
  }

  #step(): void {
    const { authority, replica, participant } = this;
    if (participant.presenter.step(replica.attached ? replica.host : undefined)) this.notifier.change();
    if (authority) authority.step();
    else replica.step();
  }

  #settle(): void {
    const { notifier, participant, record } = this;
    // A host's state changes in place, ahead of the frame that will tell of it.
    if (this.authority?.behind) participant.presenter.invalidate();
    participant.announceGuesses();
    // Before the app hears an answer, so that a crash cannot lose what it was told.
    this.storage?.keepJournal();
    this.connections.setLocked(!!(record?.roster.locked || record?.roster.ended));
    if (notifier.healthChanges.size) notifier.setHealth(healthOf(this));
    notifier.flush();
  }
}
