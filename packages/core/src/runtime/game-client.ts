import { bindMethods } from '../base/bind-methods.ts';
import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Unsubscribe } from '../base/handlers.ts';
import { toHex } from '../base/hash.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionArguments, ActionResult, ActionValue } from '../game/define-game.ts';
import type { AnyActions, AnyGame, GameDefinition } from '../game/definition.ts';
import type { GameTypes, Given, Payload } from '../game/game-types.ts';
import { refuseMisspeltGuards } from '../game/guards.ts';
import { Identity } from '../link/identity.ts';
import { seatOf } from '../match/record.ts';
import { inputLimits } from '../match/rules.ts';
import { ACTION, EVENT, METADATA } from '../protocol/messages.ts';
import { cloneValue, decodeValue, encodeValue } from '../sync/value.ts';
import type { Transport } from '../transport/transport.ts';
import { warnOfExtraArguments, warnOfRuntimeKeys } from '../warnings/unknown-names.ts';
import { healthOf } from './health.ts';
import { sessions } from './inspection.ts';
import { Lifecycle } from './lifecycle.ts';
import { type Lend, watchLoans } from './loans.ts';
import { failure } from './participant.ts';
import { Session, type SessionParts } from './session.ts';
import { type InternalOptions, resolveSettings } from './settings.ts';
import { collectStats } from './stats.ts';
import type { Health, Player, Revision, RuntimeOptions, RuntimeStats, RuntimeStatus } from './types.ts';

/** For this long after joining, a new listener hears the events that came with the seat. */
const GREETING_MS = 1000;
/** Runtimes that were spared as their page was cached. An app that goes on to make another has no use for them. */
const spared: { destroy(): void }[] = [];

/**
 * One player's handle on a match that a dedicated server hosts. It is a GameRuntime without the code for hosting,
 * so `isHost()` is always false, and the methods for a host throw `not-host`.
 */
export class GameClient<
  State,
  Input = unknown,
  Actions = AnyActions<State>,
  View = State,
  Types extends GameTypes = GameTypes,
> {
  /** Resolves once this peer has a seat and the state. Rejects with a BatonError. */
  readonly ready: Promise<void>;
  readonly #session: Session;
  readonly #lifecycle: Lifecycle;
  readonly #lend: Lend;
  #greetUntil = Infinity;
  #lastInput: string | undefined;

  /** Connects the transport and joins. Bad options reject `ready`. The last parameter is for GameRuntime alone. */
  constructor(
    game: GameDefinition<State, Input, Actions, View, Types>,
    transport: Transport,
    options: NoInfer<RuntimeOptions<Given<Types, 'params'>, Given<Types, 'metadata'>>> = {},
    hosting?: never,
  ) {
    for (const runtime of spared.splice(0)) runtime.destroy();
    let refusal: unknown;
    /** A runtime with bad options still exists, on the defaults, for long enough to say so. */
    const attempt = <T>(make: (options: InternalOptions) => T): T => {
      try {
        return make(options);
      } catch (error) {
        refusal ??= error;
        return make({});
      }
    };
    const settings = attempt(resolveSettings);
    const identity = attempt((options) => new Identity(options));
    const session = new Session(game as AnyGame, options, {
      settings,
      identity,
      transport,
      createHosting: hosting as SessionParts['createHosting'],
      onPoll: () => this.#lifecycle.poll(),
      onClose: (error) => this.#lifecycle.onClose(error),
    });
    session.participant.metadata = attempt(({ metadata }) => session.participant.encodeMetadata(metadata));
    attempt((options) => session.hosting?.restore(options));
    attempt(() => refusal ?? refuseMisspeltGuards(game as AnyGame));
    if (DEV && !refusal) warnOfRuntimeKeys(game as AnyGame, options, session.notifier.warn);
    bindMethods(this);
    this.#lend = watchLoans(session.time, () => {
      const { authority, replica, participant } = session;
      if (authority) authority.record.state = cloneValue(authority.record.state);
      else replica.copy?.rebuild();
      participant.presenter.forget();
    });
    this.#session = session;
    this.#lifecycle = new Lifecycle(
      session,
      settings.joinTimeoutMs,
      options.isHost === false && !options.joinTimeoutMs,
    );
    this.ready = this.#lifecycle.ready;
    sessions.set(this.ready, session);
    this.ready.then(
      () => {
        this.#greetUntil = session.time.now + GREETING_MS;
      },
      () => {},
    );
    const opening = refusal ? Promise.reject(refusal) : session.connections.add(transport);
    opening.catch((error) => session.time.run(() => session.close(toBatonError(error, 'connect-failed'))));
    session.time.run(() => session.time.wakeIn(0));
  }

  /**
   * What this player sees: predictions included, through `view` if the game has one. Only read it.
   * It may change in place or be replaced, so ask again rather than keeping it. Throws `not-ready` before `ready`.
   */
  getState(): Readonly<View> {
    return this.#lend(this.#presenter.getState()) as View;
  }

  /** The state for drawing now: numbers that have a precision are smoothed between frames. */
  getRenderState(): Readonly<View> {
    return this.#lend(this.#presenter.getRenderState(), 1) as View;
  }

  /** Never rejects. `ok` means confirmed: the action is in the match once, whoever hosts it next. */
  submitAction<Name extends keyof Actions & string>(
    name: Name,
    ...inputs: ActionArguments<Actions[Name]>
  ): Promise<ActionResult<ActionValue<Actions[Name]>>> {
    const [input] = inputs;
    if (inputs.length > 1 && DEV) warnOfExtraArguments(name, this.#session.notifier.warn);
    return new Promise((resolve) => this.#submit(ACTION, name, input, resolve as (result: ActionResult) => void));
  }

  /** This player's input from now on, until the next call. One that is not valid goes to `onError`. */
  setInput(input: Input): void {
    const session = this.#session;
    const copy = (): Uint8Array => encodeValue(input, inputLimits(session.limits), 'input');
    session.time.run(() => {
      const bytes = copy();
      const text = toHex(bytes);
      if (text === this.#lastInput) return;
      session.setInput(decodeValue(bytes, inputLimits(session.limits)));
      this.#lastInput = text;
    });
  }

  /** Sends an event to every player, this one too, in order with this player's actions. Not one of the game's `events`. */
  broadcastEvent<Name extends string>(
    name: Name extends keyof Types['events'] ? never : Name,
    payload?: unknown,
  ): void {
    this.#submit(EVENT, name, payload);
  }

  /** Replaces this player's metadata, which all see through `getPlayers`. */
  setMetadata(metadata: Given<Types, 'metadata'>): void {
    this.#submit(METADATA, '', metadata);
  }

  /** Fires when what `getState` returns has changed. */
  onChange(handler: (state: Readonly<View>) => void): Unsubscribe {
    return this.#session.notifier.changes.add(() => handler(this.getState()));
  }

  /**
   * Fires for each event of this name. Game code's events come from the acting player, or else the host.
   * With `predicted`, one that this player's prediction emits fires at once, and not again when the host's comes.
   */
  onEvent<Name extends string>(
    name: Name,
    handler: (senderId: PlayerId, payload: Payload<Types['events'], Name>) => void,
    options?: { predicted?: boolean },
  ): Unsubscribe {
    const { notifier, time, participant } = this.#session;
    const skipped = options?.predicted ? 'guessed' : 'guess';
    if (options?.predicted) participant.wantGuesses();
    return notifier.onEvent(time.now < this.#greetUntil, (eventName, senderId, payload, stage) => {
      if (eventName === name && stage !== skipped) handler(senderId, cloneValue(payload) as never);
    });
  }

  /** Fires when a player joins, leaves, drops, returns, takes the host role or changes their metadata. */
  onPlayersChange(handler: (players: readonly Player<Types['metadata']>[]) => void): Unsubscribe {
    return this.#session.notifier.playerChanges.add(handler);
  }

  /** Fires when another player becomes host. It does not fire for the host that this peer first finds. */
  onHostChange(handler: (hostId: PlayerId) => void): Unsubscribe {
    return this.#session.notifier.hostChanges.add(handler);
  }

  /** Fires once game code has called `end`, after the last state and events. A later listener is called at once. */
  onEnd(handler: (outcome: unknown) => void): Unsubscribe {
    return this.#session.notifier.onEnd(handler);
  }

  /** Fires on each change of status. */
  onStatus(handler: (status: RuntimeStatus) => void): Unsubscribe {
    return this.#session.notifier.statusChanges.add(handler);
  }

  /** Fires when `getHealth` changes, though not for each small change of lag. */
  onHealth(handler: (health: Health) => void): Unsubscribe {
    const { notifier } = this.#session;
    if (!notifier.healthChanges.size) notifier.health = this.getHealth();
    return notifier.healthChanges.add(handler);
  }

  /** Fires when an action of this player's that has been answered runs again, under another host, with another result. */
  onRevision(handler: (revision: Revision) => void): Unsubscribe {
    return this.#session.notifier.revisions.add(handler);
  }

  /** Fires for each fault. After a fatal one the status is `closed`. With no listener, faults are logged. */
  onError(handler: (error: BatonError) => void): Unsubscribe {
    return this.#session.notifier.errors.add(handler);
  }

  /**
   * Fires once for each likely mistake, starting with those found so far. With no listener they are logged.
   * They never go to `onError`, and most are not looked for in production.
   */
  onWarning(handler: (warning: BatonError) => void): Unsubscribe {
    return this.#session.notifier.warnings.add(handler);
  }

  /** This player's id. It is known before `ready`, except on a server with `seatKey`, which gives the account's. */
  getPlayerId(): PlayerId {
    return this.#session.participant.player;
  }

  /** Every seat, in order of joining. The array is replaced when anything in it changes. */
  getPlayers(): readonly Player<Types['metadata']>[] {
    return this.#session.notifier.players;
  }

  /** The host's player id, `'server'` on a dedicated server, or undefined before `ready`. */
  getHostId(): PlayerId | undefined {
    return this.#session.notifier.hostId;
  }

  /** Who may run `ownerOnly` actions: the longest-seated player who is not a bot. `onPlayersChange` tells of a change. */
  getOwnerId(): PlayerId | undefined {
    return this.#session.notifier.ownerId;
  }

  /** `context.now` as it is at this instant, on any peer. It is 0 before `ready`. */
  getMatchTime(): number {
    const { authority, replica, participant, time } = this.#session;
    const { matchClock } = participant;
    if (replica.host) matchClock.rttMs = replica.host.path.rttMs;
    return matchClock.read(time.clock.now(), authority?.now);
  }

  /** Whether this peer hosts the match now. */
  isHost(): boolean {
    return !!this.#session.authority;
  }

  /** Where this runtime stands. */
  getStatus(): RuntimeStatus {
    return this.#session.notifier.status;
  }

  /** Whether actions are being answered, who is out of reach, and how far behind this peer is. */
  getHealth(): Health {
    return healthOf(this.#session);
  }

  /** The secret that takes this seat back, as `resumeToken`. It is sent to no one, and never changes. */
  getResumeToken(): string {
    return this.#session.links.identity.token;
  }

  /** Link quality, traffic so far, and the path to each peer. */
  getStats(): RuntimeStats {
    return collectStats(this.#session);
  }

  /** Host only. Makes another player the host, and resolves once this peer follows them. */
  async transferHost(playerId: PlayerId): Promise<void> {
    this.#requireHost('transferHost');
    if (playerId !== this.getPlayerId()) return this.#lifecycle.transferHost(playerId);
  }

  /** Host only. Removes a player, whose resume token is then refused. */
  kick(playerId: PlayerId, reason?: string): void {
    const session = this.#session;
    if (!seatOf(this.#requireHost('kick').record.roster, playerId) || playerId === this.getPlayerId()) {
      throw new BatonError('unknown-player', DEV ? `No other player has the id ${JSON.stringify(playerId)}.` : '');
    }
    session.time.run(() => session.authority?.kick(playerId, reason));
  }

  /** Host only. The whole match, hidden values included, for `restore`. */
  save(): Uint8Array {
    return this.#requireHost('save').save();
  }

  /**
   * Carries on the same match, in the same seat, over another transport. The old one is kept until every player
   * can be reached on the new. Rejects, and plays on as before, if the new one cannot connect.
   */
  switchTransport(transport: Transport): Promise<void> {
    return this.#lifecycle.switchTransport(transport);
  }

  /** Hands the host role on if it has it, waits briefly for its answers, gives up the seat, disconnects. */
  leave(): Promise<void> {
    return this.#lifecycle.leave();
  }

  /**
   * Stops at once and frees everything. The seat is kept for the grace period, unless `leave` was called first.
   * A call from `pagehide`, as the page enters the back-forward cache, is put off until the page makes another runtime.
   */
  destroy(): void {
    const session = this.#session;
    const event = globalThis.event as PageTransitionEvent | undefined;
    if (event?.persisted && event.type === 'pagehide' && !session.leaving) spared.push(this);
    else session.time.run(() => session.close(undefined, session.leaving));
  }

  get #presenter(): Session['participant']['presenter'] {
    const { record, presenter } = this.#session.participant;
    if (!record) throw new BatonError('not-ready', DEV ? 'There is no state yet. Await runtime.ready first.' : '');
    return presenter;
  }

  #requireHost(method: string): NonNullable<Session['authority']> {
    const { authority } = this.#session;
    if (!authority)
      throw new BatonError('not-host', DEV ? `Only the host may call ${method}(). Check isHost() first.` : '');
    return authority;
  }

  /** A command with no `answer` reports its failure to `onError`. */
  #submit(type: number, name: string, value: unknown, answer?: (result: ActionResult) => void): void {
    const session = this.#session;
    answer ??= (result) => {
      if (!result.ok && result.code !== 'closed') session.notifier.error(new BatonError(result.code, result.reason));
    };
    if (this.#lifecycle.stopping) answer(failure(new BatonError('closed', DEV ? 'The runtime has stopped.' : '')));
    else {
      session.participant.submit(type, String(name), value, answer);
      session.time.run(() => session.flush());
    }
  }
}
