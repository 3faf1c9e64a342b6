import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { ActionContext, Context, PlayerId, Random } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';
import type { ActionDefinition } from '../game/definition.ts';
import { Tracker } from '../sync/tracker.ts';
import { cloneValue, decodeValue, encodeValue } from '../sync/value.ts';
import { onContext } from '../warnings/hot-checks.ts';
import { inspectStored } from '../warnings/oddities.ts';
import { createContext, idOf } from './context.ts';
import { warnOfFailedGuess } from './failed-guess.ts';
import { catchPromise, checkDiscarded, joinFailed, withoutSecrets } from './game-code.ts';
import { checkInput } from './inputs.ts';
import { Local } from './local.ts';
import { createRandom } from './random.ts';
import { countPlayers, type MatchRecord, ownerOf, type Seat, type Secrets } from './record.ts';
import { findAction, inputLimits, type Rules, tickMsOf } from './rules.ts';
import { Views } from './views.ts';

/** The hooks that tell a game of one seat. */
type SeatHook = 'onPlayerJoin' | 'onPlayerLeave' | 'onPlayerDrop' | 'onPlayerReturn';

/** Gives `target` the fields of `before`, a shallow copy of it. */
function restore<T extends object>(target: T, before: T): void {
  for (const key in target) target[key] = before[key];
}

/**
 * Runs game code on a record. It knows nothing of the network, so hosts and predicting clients share it.
 * @sealed
 */
export class Match {
  /** @internal */
  readonly record: MatchRecord;
  /** @internal */
  readonly tracker: Tracker;
  /** @internal */
  readonly secrets: Secrets;
  /** @internal What a dedicated server knows of each player. */
  identities: Record<PlayerId, unknown> = {};
  /** @internal Whether the roster has changed since this was last cleared. */
  rosterChanged = false;
  /** @internal The bytes of all results, events and scheduled inputs so far, so that their cause can be charged for them. */
  outputBytes = 0;
  /** @internal Answers `context.seenBy`, where the host keeps a history. */
  seenBy: ((playerId: PlayerId) => unknown) | undefined;
  /** @internal Set by a dedicated server, to keep each effect. The end of the match is one with no name. */
  onEffect: ((name: string | undefined, payload: unknown) => void) | undefined;
  /** @internal The seats whose async `onPlayerJoin` has failed since it returned, for the host to take back. */
  readonly failedJoins = new WeakSet<Seat>();
  /** @internal */
  readonly rules: Rules;
  /** @internal */
  readonly random: Random;
  readonly local: Local;
  /** @internal */
  readonly views: Views;
  /** @internal Whether this run of the match is only a guess at the host's. */
  readonly predicting: boolean;
  readonly #onError: ((error: BatonError) => void) | undefined;
  /** The reason that the running game code has given to `reject`. */
  #rejection: string | undefined;

  /** Without `onError` the match only predicts: it tracks no writes, and what game code throws is just a warning. */
  constructor(rules: Rules, record: MatchRecord, onError?: (error: BatonError) => void, local?: Local) {
    this.rules = rules;
    this.#onError = onError;
    if (DEV && !onError) this.#onError = (error) => warnOfFailedGuess(rules, error);
    this.predicting = !onError;
    this.local = local ?? new Local(rules.game, onError);
    this.views = new Views(rules);
    this.record = record;
    // A prediction shares its roster with the confirmed record, and may lock, end or seat bots.
    if (!onError) record.roster = { ...record.roster, events: [] };
    this.secrets = (onError && record.roster.secrets) || { password: '', bans: [], timers: [], timerCount: 0 };
    if (!onError) this.secrets.timerCount = record.roster.secrets?.timerCount ?? 0;
    this.tracker = new Tracker(onError && rules.game.sync?.tracked, rules.limits);
    // The state may hold what a player sent to an earlier host.
    if (onError && rules.game.sync?.tracked) this.tracker.suspect(record.state);
    if (onError && DEV) this.tracker.inspect = inspectStored(rules);
    this.random = createRandom(record.roster.randomKey, record);
  }

  /** @internal Changes fields of the roster or of a seat, and notes whether anything differs. */
  update<T extends object>(target: T, changes: Partial<T>): void {
    for (const key in changes) this.rosterChanged ||= target[key] !== changes[key];
    Object.assign(target, changes);
  }

  /** Adds a seat. Throws `join-refused` or `game-failed` if the game does not take it, and then nothing remains. */
  join(playerId: PlayerId, seat: Seat): void {
    try {
      this.transact((state) => {
        this.addSeat(state, playerId, seat, `onPlayerJoin${seat.link}${seat.createdIn}`);
        // A guest with no view would have no state. The host needs none to run the match.
        if (playerId !== this.record.roster.host)
          catchPromise(this.rules.game.view?.(cloneValue(state), seat.spectator ? null : playerId));
      });
    } catch (error) {
      if (this.#rejection !== undefined) throw new BatonError('join-refused', this.#rejection);
      this.report(error);
      throw joinFailed();
    }
  }

  /** Removes a seat. */
  leave(playerId: PlayerId): void {
    const { link, createdIn } = this.record.roster.seats[playerId];
    this.#attempt((state) => this.removeSeat(state, playerId, `onPlayerLeave${link}${createdIn}`));
    // The seat goes even if the hook failed.
    delete this.record.roster.seats[playerId];
    delete this.identities[playerId];
  }

  /** @internal Adds a seat from within game code's run on `state`. The seats are replaced, so that the run can be undone. */
  addSeat(state: unknown, playerId: PlayerId, seat: Seat, cause: string): void {
    const { roster } = this.record;
    this.update(roster, { seats: { ...roster.seats, [playerId]: seat } });
    roster.started ||= countPlayers(roster) >= (this.rules.game.minPlayers ?? 1);
    this.#runHook('onPlayerJoin', state, playerId, cause);
  }

  /** @internal Removes a seat from within game code's run on `state`. */
  removeSeat(state: unknown, playerId: PlayerId, cause: string): void {
    const { roster } = this.record;
    this.update(roster, { seats: { ...roster.seats, [playerId]: { ...roster.seats[playerId], leaving: true } } });
    try {
      this.#runHook('onPlayerLeave', state, playerId, cause);
    } finally {
      delete roster.seats[playerId];
    }
  }

  /**
   * Tells the game of each seat that has dropped or returned since it was last told. The seat remembers that, so the
   * two hooks alternate through host changes and restores. Returns whether game code ran.
   */
  reportPresence(): boolean {
    const { game } = this.rules;
    const { roster, frame } = this.record;
    let ran = false;
    for (const playerId in game.onPlayerDrop || game.onPlayerReturn ? roster.seats : {}) {
      const seat = roster.seats[playerId];
      if (!seat || !seat.dropped === seat.connected) continue;
      const name = seat.connected ? 'onPlayerReturn' : 'onPlayerDrop';
      seat.dropped = !seat.connected;
      ran = this.rosterChanged = true;
      this.#attempt((state) => this.#runHook(name, state, playerId, name + seat.link + frame));
    }
    return ran;
  }

  /**
   * Runs an action. If it throws or rejects, nothing that it did remains. `cause` names it in event ids.
   * A `trusted` run, from a timer or a server's own code, passes `ownerOnly`.
   */
  act(playerId: PlayerId, name: string, input: unknown, cause: string, trusted?: boolean): ActionResult {
    const { game } = this.rules;
    const { roster } = this.record;
    let running = false;
    try {
      if (roster.ended) throw new BatonError('match-ended', DEV ? 'The match has ended.' : '');
      const action = this.action(name);
      if (roster.seats[playerId]?.spectator && !trusted && !(action.hostOnly && playerId === roster.host))
        throw new BatonError('spectator', DEV ? 'A spectator cannot submit actions.' : '');
      if (action.hostOnly && playerId !== roster.host)
        throw new BatonError('host-only', DEV ? `Only the host may run "${name}".` : '');
      if (action.ownerOnly && !trusted && playerId !== ownerOf(roster))
        throw new BatonError('owner-only', DEV ? `Only the owner may run "${name}".` : '');
      const checked = checkInput(action.input, input);
      running = true;
      const value = this.transact((state) => {
        const context = Object.assign(createContext(this, playerId, cause, state), { playerId, reject: this.#reject });
        if (DEV) onContext(this.rules, context, name, true);
        this.tracker.suspect(input);
        const returned = action.apply(state, context as ActionContext, checked);
        if (catchPromise(returned))
          throw new BatonError('invalid-game', DEV ? `The action "${name}" must be synchronous.` : '');
        const result = withoutSecrets(this.rules, name, returned, state);
        return result === undefined ? result : this.copy(result, 'result')[0];
      });
      return { ok: true, value };
    } catch (cause) {
      if (running && this.#rejection !== undefined) return { ok: false, code: 'rejected', reason: this.#rejection };
      const error = toBatonError(cause, 'action-failed');
      if (running) this.#onError?.(error);
      // What game code threw may quote hidden state.
      const reason = running && game.view ? `"${name}" failed on the host.` : error.message.slice(0, 4096);
      return { ok: false, code: error.code, reason };
    }
  }

  /** Ends the match, unless it has ended. A dedicated server is told as it is of an effect. */
  end(outcome: unknown): void {
    const { roster } = this.record;
    if (roster.ended) return;
    this.update(roster, { ended: { outcome: this.copy(outcome, 'outcome')[0] } });
    this.secrets.timers = [];
    this.onEffect?.(undefined, outcome);
  }

  /** Runs one tick. */
  step(inputs: Record<PlayerId, unknown>): void {
    const { record } = this;
    const { game } = this.rules;
    if (record.roster.ended) return;
    record.tick++;
    // An input lasts for many ticks, so game code gets copies that it may keep or change.
    const given = { dt: tickMsOf(game) / 1000, inputs: cloneValue(inputs) };
    // A server that has gone back to a checkpoint uses the same tick numbers again.
    const cause = record.tick + record.roster.recoveries * 2 ** 32;
    try {
      this.local.prepare(record.state);
      this.tracker.run(record.state, (state) => {
        const context = Object.assign(createContext(this, record.roster.host, cause, state), given);
        if (game.sync?.tracked) this.tracker.suspect(inputs);
        if (DEV) onContext(this.rules, context, 'tick');
        const result = game.tick?.(state, context);
        catchPromise(result, this.report);
        if (DEV) checkDiscarded(this.rules, 'tick', result, state);
      });
    } catch (error) {
      this.local.invalidate();
      this.report(error);
    }
  }

  /** @internal Runs one tick with no clock to go by. */
  predictStep(inputs: Record<PlayerId, unknown>): void {
    this.record.now = Math.round(this.record.now + tickMsOf(this.rules.game));
    this.step(inputs);
  }

  /** Runs the scheduled actions that are due. Returns whether there were any. */
  runTimers(): boolean {
    const { secrets, record } = this;
    if (!(secrets.timers[0]?.at <= record.now)) return false;
    for (const timer of secrets.timers.filter(({ at }) => at <= record.now)) {
      if (!secrets.timers.includes(timer)) continue;
      this.cancel(timer.id);
      this.actUnanswered(record.roster.host, timer.action, timer.input, `timer${timer.cause ?? timer.id}`, true);
    }
    return true;
  }

  /** @internal Runs an action for a timer or a bot. There is no submitter to tell, so a wrong name or input is reported. */
  actUnanswered(...action: Parameters<Match['act']>): void {
    const result = this.act(...action);
    if (!result.ok && (result.code === 'invalid-input' || result.code === 'unknown-action'))
      this.report(new BatonError(result.code, result.reason));
  }

  /** @internal Queues an event for the next frame. */
  emit(from: PlayerId, cause: string, name: string, value: unknown, to?: PlayerId | readonly PlayerId[]): void {
    const [payload, bytes] = this.copy(value, 'payload');
    this.rosterChanged = true;
    this.record.roster.events.push({
      id: idOf(cause, name),
      frame: this.record.frame + 1,
      name: String(name),
      payload,
      from,
      to: to === undefined ? to : [to].flat(),
      bytes,
    });
  }

  /** @internal An action by its name. Throws `unknown-action`. */
  action(name: string): ActionDefinition<unknown> {
    const action = findAction(this.rules.game, name);
    if (!action) throw new BatonError('unknown-action', DEV ? `The game has no action ${JSON.stringify(name)}.` : '');
    return action;
  }

  /** @internal A checked copy that shares nothing with the state, and its size. */
  copy(value: unknown, name: string): [unknown, number] {
    const limits = inputLimits(this.rules.limits);
    const bytes = encodeValue(value, limits, name);
    this.outputBytes += bytes.length;
    return [decodeValue(bytes, limits), bytes.length];
  }

  /** @internal Drops a scheduled action. */
  cancel(id: number): void {
    this.update(this.secrets, { timers: this.secrets.timers.filter((timer) => timer.id !== id) });
  }

  /** @internal Reports what game code has thrown. */
  readonly report = (error: unknown): void => this.#onError?.(toBatonError(error, 'game-failed'));

  readonly #reject = (reason: string): never => {
    this.#rejection = String(reason).slice(0, 4096);
    throw new BatonError('rejected', this.#rejection);
  };

  /** The state of a match that has ended is final, so no hook runs on it. */
  #runHook(name: SeatHook, state: unknown, playerId: PlayerId, cause: string): void {
    const { seats, ended } = this.record.roster;
    const seat = seats[playerId];
    if (seat.spectator || ended) return;
    const context: Context = createContext(this, playerId, cause, state);
    if (name === 'onPlayerJoin') Object.assign(context, { reject: this.#reject });
    const { rules } = this;
    if (DEV) onContext(rules, context, name);
    const result = rules.game[name]?.(state, playerId, context as ActionContext);
    catchPromise(result, (error) => {
      if (name === 'onPlayerJoin') this.failedJoins.add(seat);
      this.report(error);
    });
    if (DEV) checkDiscarded(rules, name, result, state);
  }

  /** A transaction whose failure is only reported. */
  #attempt(run: (state: unknown) => void): void {
    try {
      this.transact(run);
    } catch (error) {
      this.report(error);
    }
  }

  /**
   * @internal Runs game code, and undoes all of it if it throws. Within it, fields of the roster are replaced, not
   * changed. A tick that is under way keeps its `local` as it is.
   */
  transact<T>(run: (state: unknown) => T, inTick?: boolean): T {
    const { record, secrets } = this;
    const { draws, roster } = record;
    const [rosterBefore, secretsBefore] = [{ ...roster }, { ...secrets }];
    const eventCount = roster.events.length;
    this.#rejection = undefined;
    let kept = false;
    try {
      if (!inTick) this.local.prepare(record.state);
      const value = this.tracker.transact(record.state, (state) => {
        const result = run(state);
        // A rejection stands even if game code caught it.
        if (this.#rejection !== undefined) this.#reject(this.#rejection);
        return result;
      });
      kept = true;
      return value;
    } catch (error) {
      record.draws = draws;
      restore(roster, rosterBefore);
      restore(secrets, secretsBefore);
      if (roster.events.length > eventCount) roster.events.length = eventCount;
      throw error;
    } finally {
      this.local.settle(kept);
    }
  }
}
