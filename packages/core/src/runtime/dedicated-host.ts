import { Authority } from '../authority/authority.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Unsubscribe } from '../base/handlers.ts';
import { toHex } from '../base/hash.ts';
import { Scheduler } from '../base/scheduler.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';
import type { AnyGame, GameDefinition } from '../game/definition.ts';
import { refuseMisspeltGuards } from '../game/guards.ts';
import { Connections } from '../link/connections.ts';
import { Identity } from '../link/identity.ts';
import { keepEffects } from '../match/effects.ts';
import type { Match } from '../match/match.ts';
import type { PendingEffect, Secrets } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { readSave, type Save } from '../match/save.ts';
import { createRecord } from '../match/setup.ts';
import { Attach } from '../protocol/messages.ts';
import type { PeerId, Transport } from '../transport/transport.ts';
import { Absences, type TimeStored } from './absences.ts';
import { AccountLinks } from './account-links.ts';
import { Notifier } from './notifier.ts';
import { type InternalOptions, resolveSettings } from './settings.ts';
import type { Player } from './types.ts';

/** How a server hosts one room. */
export interface DedicatedHostOptions
  extends Pick<
    InternalOptions,
    'restore' | 'params' | 'password' | 'reconnectGraceMs' | 'hostTimeoutMs' | 'limits' | 'clock' | 'agree' | 'entropy'
  > {
  /** `restore` is a checkpoint from before a crash, and the players are told so. */
  recovered?: boolean;
  /** What the server knows of a connection. It reaches game code as `context.getPlayer(id).identity`. */
  identify?(peerId: PeerId): unknown;
  /** Confirms an action only once `markStored` has been told of the frame that holds it. */
  confirmWhenStored?: boolean;
  /** With `restore`: what has happened since it was saved. Default: no time has passed. */
  timeStored?: TimeStored;
  /** Names the account of an identity, which then has one seat. Undefined only for a seat that has no account. */
  seatKey?(identity: unknown): string | undefined;
  /** The effects that a match which this one replaces had yet to run. */
  effects?: readonly PendingEffect[];
  /** Told how long each tick took, its frame included. */
  onTick?(durationMs: number): void;
}

/** The times that a server stores beside a save. */
export interface SavedTimes {
  /** How long ago the save's own match time was. */
  ageMs: number;
  /** From that match time to the first scheduled action. */
  deadlineMs: number | undefined;
  /** For each seat that is away, how long it had been by then. */
  awayMs: Record<PlayerId, number>;
}

/** The authority of one room, run by a server: it has no seat, and no one elects it. */
export class DedicatedHost<State = unknown> {
  /** Resolves once it is serving. Rejects if the save or the game's `setup` is bad. */
  readonly ready: Promise<void>;
  readonly #notifier = new Notifier();
  #parts: { time: Scheduler; authority: Authority; connections: Connections; absences: Absences } | undefined;

  /** `transport` is the server's own end of the room, whose peers are the clients. */
  constructor(
    game: GameDefinition<State, never, unknown, unknown> | AnyGame,
    transport: Transport,
    options: DedicatedHostOptions = {},
  ) {
    this.ready = this.#open(game as AnyGame, transport, options);
    this.ready.catch(() => {});
  }

  /** The effects that wait in a save of an older version of the game. Throws if the save is newer, or damaged. */
  static readEffects(game: AnyGame, save: Uint8Array, options: DedicatedHostOptions = {}): readonly PendingEffect[] {
    const rules: Rules = { game: { ...game, migrate: () => ({}) }, limits: resolveSettings(options).limits };
    return readSave(rules, save).record.roster.secrets?.effects ?? [];
  }

  /** The number of the newest frame. It rises with each change, and a save holds at least this much. */
  get version(): number {
    return this.#parts?.authority.record.frame ?? 0;
  }

  /** Whether game code has locked the match. */
  get locked(): boolean {
    return !!this.#parts?.authority.record.roster.locked;
  }

  /** The outcome, once the match has ended. Only read it. */
  get ended(): { readonly outcome: unknown } | undefined {
    return this.#parts?.authority.record.roster.ended;
  }

  /** The effects that have not been retired, oldest first. Each is in every save taken since. Only read them. */
  get effects(): readonly PendingEffect[] {
    return this.#parts?.authority.record.roster.secrets?.effects ?? [];
  }

  /** Forgets an effect that has run. It still works after `destroy`, for the last save. */
  retireEffect(id: string): void {
    (this.#authority.record.roster.secrets as Secrets).effects = this.effects.filter((effect) => effect.id !== id);
    this.#perform((match) => {
      match.rosterChanged = true;
    });
  }

  /** Runs an action as `'server'`, which passes `hostOnly` and `ownerOnly`. `answer` is called once it is in a frame. */
  act(name: string, input: unknown, answer: (result: ActionResult) => void): void {
    this.#perform((match) => {
      const { frame, roster } = match.record;
      return match.act('server', name, input, `server/${roster.recoveries}/${frame}`, true);
    }, answer);
  }

  /** Ends the match, as `context.end` does. An outcome that is not plain data goes to `onError`. */
  end(outcome?: unknown): void {
    this.#perform((match) => match.end(outcome));
  }

  /** The whole state. Only read it. */
  getState(): Readonly<State> {
    return this.#authority.record.state as State;
  }

  /** Every seat. */
  getPlayers(): readonly Player[] {
    return this.#notifier.players;
  }

  /** The match as it stands, for `restore`. It still works after `destroy`. */
  save(): Uint8Array {
    return this.#authority.save();
  }

  /** What goes with a `save` taken now. It still works after `destroy`. */
  getSavedTimes(): SavedTimes {
    const { now, record } = this.#authority;
    const at = record.roster.secrets?.timers[0]?.at;
    const deadlineMs = at === undefined ? at : at - record.now;
    return { ageMs: now - record.now, deadlineMs, awayMs: this.#parts?.absences.measure() ?? {} };
  }

  /** With `confirmWhenStored`: a save taken at `version` is now safely stored. */
  markStored(version: number): void {
    const { confirmations } = this.#authority;
    this.#parts?.time.run(() => {
      if (confirmations.stored !== undefined) confirmations.stored = Math.max(confirmations.stored, version);
      this.#parts?.time.wakeIn(0);
    });
  }

  /** Removes a player. */
  kick(playerId: PlayerId, reason?: string): void {
    this.#parts?.time.run(() => this.#authority.kick(playerId, reason));
  }

  /** Fires after each frame. */
  onChange(handler: () => void): Unsubscribe {
    return this.#notifier.changes.add(handler);
  }

  /** Fires when the players change. */
  onPlayersChange(handler: (players: readonly Player[]) => void): Unsubscribe {
    return this.#notifier.playerChanges.add(handler);
  }

  /** Fires when game code throws. The match goes on. */
  onError(handler: (error: BatonError) => void): Unsubscribe {
    return this.#notifier.errors.add(handler);
  }

  /** Fires once for each likely mistake, starting with those found so far. With no listener they are logged. */
  onWarning(handler: (warning: BatonError) => void): Unsubscribe {
    return this.#notifier.warnings.add(handler);
  }

  /** Stops at once. Clients wait for a server to resume the match. */
  destroy(): void {
    this.#parts?.time.stop();
    this.#parts?.authority.close();
    void this.#parts?.connections.close();
  }

  get #authority(): Authority {
    if (!this.#parts) throw new BatonError('not-ready', 'The match could not be started.');
    return this.#parts.authority;
  }

  #perform<T>(change: (match: Match) => T, then?: (result: T) => void): void {
    this.#parts?.time.run(() => {
      const result = this.#authority.perform(change);
      then?.(result);
    });
  }

  async #open(game: AnyGame, transport: Transport, options: DedicatedHostOptions): Promise<void> {
    const notifier = this.#notifier;
    const { limits, graceMs, clock, timeoutMs, adaptive } = resolveSettings(options);
    refuseMisspeltGuards(game);
    const identity = new Identity(options);
    const rules = { game, limits, warn: notifier.warn };
    const save: Save | undefined = options.restore && readSave(rules, options.restore);
    const record = save?.record ?? createRecord(rules, toHex(identity.entropy(32)), options.password, options.params);
    const identities = save?.identities ?? {};
    const absences = new Absences(record);
    if (save) absences.resume(options.password, options.timeStored);
    else if (options.effects?.length) (record.roster.secrets as Secrets).effects = [...options.effects];
    if (save && options.recovered) record.roster.recoveries++;

    const time = new Scheduler(clock, timeoutMs, {
      poll() {
        links.poll();
        authority.poll();
      },
      step() {
        const { tick } = record;
        const startedAt = clock.now();
        authority.step();
        const ticks = record.tick - tick;
        const eachMs = ticks && (clock.now() - startedAt) / ticks;
        for (let count = 0; count < ticks; count++) options.onTick?.(eachMs);
      },
      settle: () => notifier.flush(),
      onThrow: (error) => notifier.error(toBatonError(error, 'internal-error')),
    });
    time.adaptive = adaptive;
    const links: AccountLinks = new AccountLinks(identity, time, limits, {
      onOpen() {},
      onReset() {},
      onClose: (link) => authority.hear(link, 'left'),
      onMessage(link, message) {
        if (message[0] === Attach.kind && absences.onSeatRequest(link.player)) authority.poll();
        authority.receive(link, message);
      },
    });
    // A go-between would let a peer in that the server had not admitted.
    links.carry = false;
    const { identify, seatKey } = options;
    links.accounts = seatKey && {
      roster: record.roster,
      keyOfPeer: (peerId) => seatKey(identify?.(peerId)) as string,
      keyOfSeat: (playerId) => seatKey(identities[playerId]),
    };
    const authority: Authority = new Authority(
      {
        ...rules,
        links,
        graceMs,
        dedicated: true,
        identify,
        onFrame(_, rosterChanged) {
          if (rosterChanged) notifier.setRoster(record.roster);
          notifier.change();
        },
        onError: (error) => notifier.error(error),
      },
      { record, identities },
    );
    if (options.confirmWhenStored) authority.confirmations.stored = save ? record.frame : 0;
    const connections = new Connections(links, (error) => notifier.error(error));
    this.#parts = { time, authority, connections, absences };
    time.run(() => authority.perform(keepEffects));
    await connections.add(transport);
  }
}
