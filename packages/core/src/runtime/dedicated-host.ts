import { Authority } from '../authority/authority.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Unsubscribe } from '../base/handlers.ts';
import { toHex } from '../base/hash.ts';
import { Scheduler } from '../base/scheduler.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult, AnyGame } from '../game/define-game.ts';
import type { GameDefinition } from '../game/definition.ts';
import { Connections } from '../link/connections.ts';
import { Identity } from '../link/identity.ts';
import { Links } from '../link/links.ts';
import { createRecord, type Match } from '../match/match.ts';
import type { PendingEffect } from '../match/record.ts';
import { readSave } from '../match/save.ts';
import type { PeerId, Transport } from '../transport/transport.ts';
import { Notifier } from './notifier.ts';
import { reopen } from './restore.ts';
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
}

/** The authority of one room, run by a server: it has no seat, and no one elects it. */
export class DedicatedHost<State = unknown> {
  /** Resolves once it is serving. Rejects if the save or the game's `setup` is bad. */
  readonly ready: Promise<void>;
  readonly #notifier = new Notifier();
  #parts: { time: Scheduler; authority: Authority; connections: Connections } | undefined;

  /** `transport` is the server's own end of the room, whose peers are the clients. */
  constructor(
    game: GameDefinition<State, never, unknown, unknown> | AnyGame,
    transport: Transport,
    options: DedicatedHostOptions = {},
  ) {
    this.ready = this.#open(game as AnyGame, transport, options);
    this.ready.catch(() => {});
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

  /** Forgets an effect that has run. */
  retireEffect(id: string): void {
    this.#perform((match) => match.update(match.secrets, { effects: this.effects.filter((one) => one.id !== id) }));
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

  /** With `confirmWhenStored`: a save taken at `version` is now safely stored. */
  markStored(version: number): void {
    const { quorum } = this.#authority;
    this.#parts?.time.run(() => {
      if (quorum.stored !== undefined) quorum.stored = Math.max(quorum.stored, version);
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
    const { limits, graceMs, clock, timeoutMs } = resolveSettings(options);
    const identity = new Identity(options);
    const rules = { game, limits, warn: notifier.warn };
    const save = options.restore && readSave(rules, options.restore);
    const record = save
      ? reopen(save.record, options.password)
      : createRecord(rules, toHex(identity.entropy(32)), options.password, options.params);
    if (save && options.recovered) record.roster.recoveries++;

    const time = new Scheduler(clock, timeoutMs, {
      poll() {
        links.poll();
        authority.poll();
      },
      step: () => authority.step(),
      settle: () => notifier.flush(),
      onThrow: (error) => notifier.error(toBatonError(error, 'internal-error')),
    });
    const links: Links = new Links(identity, time, limits, {
      onOpen() {},
      onReset() {},
      onClose: (link) => authority.release(link),
      onMessage: (link, message) => authority.receive(link, message),
    });
    // A go-between would let a peer in that the server had not admitted.
    links.carry = false;
    const authority: Authority = new Authority(
      {
        ...rules,
        links,
        graceMs,
        dedicated: true,
        identify: options.identify,
        onFrame(_, rosterChanged) {
          if (rosterChanged) notifier.setRoster(record.roster);
          notifier.change();
        },
        onError: (error) => notifier.error(error),
      },
      { record, identities: save?.identities },
    );
    if (options.confirmWhenStored) authority.quorum.stored = save ? record.frame : 0;
    const connections = new Connections(links, (error) => notifier.error(error));
    this.#parts = { time, authority, connections };
    time.run(() => authority.publish());
    await connections.add(transport);
  }
}
