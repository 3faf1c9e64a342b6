import { BatonError, toBatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import type { Limits } from '../base/limits.ts';
import type { ActionContext, Context, PlayerId, Random } from '../game/context.ts';
import type { ActionResult, AnyGame } from '../game/define-game.ts';
import type { ActionDefinition } from '../game/definition.ts';
import { Tracker } from '../sync/tracker.ts';
import { cloneValue, decodeValue, encodeValue } from '../sync/value.ts';
import { checkInput } from './inputs.ts';
import { createRandom } from './random.ts';
import { countPlayers, type MatchRecord, type Seat, type Secrets, seatOf } from './record.ts';

/** A game with the limits that it runs under. */
export interface Rules {
  readonly game: AnyGame;
  readonly limits: Limits;
}

/** The length of one tick. */
export function tickMsOf(game: AnyGame): number {
  return 1000 / (game.tickRate ?? 30);
}

/** The bounds on one input, result or event. */
export function inputLimits({ maxInputBytes, maxDepth }: Limits): { maxBytes: number; maxDepth: number } {
  return { maxBytes: maxInputBytes, maxDepth };
}

/** An action in its long form. Inherited names such as `constructor` are not actions. */
export function findAction({ actions = {} }: AnyGame, name: string): ActionDefinition<unknown> | undefined {
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (typeof action !== 'function') return action;
  return { apply: (state, context, input) => action(state, context.playerId, input) };
}

/** The record of a match that has just been set up. `entropy` is 64 hex digits. */
export function createRecord({ game, limits }: Rules, entropy: string, password = ''): MatchRecord {
  const randomKey = tag(entropy, 'random');
  const record: MatchRecord = {
    frame: 0,
    tick: 0,
    now: 0,
    draws: 0,
    state: undefined,
    roster: {
      id: tag(entropy, 'id'),
      host: '',
      term: 0,
      holding: false,
      started: false,
      recoveries: 0,
      seats: {},
      events: [],
      randomKey,
      secrets: { password: password && tag(password), bans: [], timers: [], timerCount: 0 },
    },
  };
  const state = game.setup({ random: createRandom(randomKey, record) });
  const bounds = { maxBytes: limits.maxStateBytes, maxDepth: limits.maxDepth };
  // The copy checks the state, and keeps matches from sharing whatever constants `setup` returned.
  record.state = decodeValue(encodeValue(state, bounds, 'state'), bounds);
  return record;
}

/** A short number that follows from a cause and a name. */
function idOf(cause: string, name: string): number {
  return Number.parseInt(tag(cause, name).slice(0, 12), 16);
}

/** Runs game code on a record. It knows nothing of the network, so hosts and predicting clients share it. */
export class Match {
  readonly record: MatchRecord;
  readonly tracker: Tracker;
  readonly secrets: Secrets;
  /** What a dedicated server knows of each player. */
  identities: Record<PlayerId, unknown> = {};
  /** Whether the roster has changed since this was last cleared. */
  rosterChanged = false;
  /** The bytes of all results, events and scheduled inputs so far, so that their cause can be charged for them. */
  outputBytes = 0;
  /** Answers `context.seenBy`, where the host keeps a history. */
  seenBy: ((playerId: PlayerId) => unknown) | undefined;
  readonly #rules: Rules;
  readonly #random: Random;
  readonly #onError: ((error: BatonError) => void) | undefined;

  /** Without `onError` the match only predicts: it tracks no writes, keeps no events and reports nothing. */
  constructor(rules: Rules, record: MatchRecord, onError?: (error: BatonError) => void) {
    this.#rules = rules;
    this.#onError = onError;
    this.record = record;
    this.secrets = (onError && record.roster.secrets) || { password: '', bans: [], timers: [], timerCount: 0 };
    if (!onError) this.secrets.timerCount = record.roster.secrets?.timerCount ?? 0;
    this.tracker = new Tracker(onError && rules.game.sync?.tracked, rules.limits);
    this.#random = createRandom(record.roster.randomKey, record);
  }

  /** Changes fields of the roster or of a seat, and notes whether anything differs. */
  update<T extends object>(target: T, changes: Partial<T>): void {
    for (const key in changes) this.rosterChanged ||= target[key] !== changes[key];
    Object.assign(target, changes);
  }

  /** Adds a seat. */
  join(playerId: PlayerId, seat: Seat): void {
    const { roster } = this.record;
    roster.seats[playerId] = seat;
    roster.started ||= countPlayers(roster) >= (this.#rules.game.minPlayers ?? 1);
    this.#runHook('onPlayerJoin', playerId, seat);
  }

  /** Removes a seat. */
  leave(playerId: PlayerId): void {
    const { seats } = this.record.roster;
    this.#runHook('onPlayerLeave', playerId, seats[playerId]);
    delete seats[playerId];
    delete this.identities[playerId];
  }

  /** Runs an action. If it throws or rejects, nothing that it did remains. `cause` names it in event ids. */
  act(playerId: PlayerId, name: string, input: unknown, cause: string): ActionResult {
    const { game } = this.#rules;
    const { roster } = this.record;
    let running = false;
    let rejection: string | undefined;
    try {
      const action = this.#action(name);
      if (action.hostOnly && playerId !== roster.host)
        throw new BatonError('host-only', `Only the host may run "${name}".`);
      const checked = checkInput(action.input, input);
      const reject = (reason: string): never => {
        rejection = String(reason).slice(0, 4096);
        throw new BatonError('rejected', rejection);
      };
      running = true;
      const value = this.#transact(playerId, cause, (state, context) => {
        const result = action.apply(state, Object.assign(context, { playerId, reject }) as ActionContext, checked);
        if (result instanceof Promise) {
          result.catch(() => {});
          throw new BatonError('invalid-game', `The action "${name}" must be synchronous.`);
        }
        // A rejection stands even if game code caught it.
        if (rejection !== undefined) reject(rejection);
        return result === undefined ? result : this.#copy(result, 'result')[0];
      });
      return { ok: true, value };
    } catch (cause) {
      if (rejection !== undefined) return { ok: false, code: 'rejected', reason: rejection };
      const error = toBatonError(cause, 'action-failed');
      if (running) this.#onError?.(error);
      // What game code threw may quote hidden state.
      const reason = running && game.view ? `"${name}" failed on the host.` : error.message.slice(0, 4096);
      return { ok: false, code: error.code, reason };
    }
  }

  /** Runs one tick. */
  step(inputs: Record<PlayerId, unknown>): void {
    const { record } = this;
    const { game } = this.#rules;
    record.tick++;
    // An input lasts for many ticks, so game code gets copies that it may keep or change.
    const given = { dt: tickMsOf(game) / 1000, inputs: cloneValue(inputs) };
    // A server that has gone back to a checkpoint uses the same tick numbers again.
    const cause = record.tick + record.roster.recoveries * 2 ** 32;
    try {
      this.tracker.run(record.state, (state) => {
        game.tick?.(state, Object.assign(this.#context(record.roster.host, cause, state), given));
      });
    } catch (error) {
      this.#onError?.(toBatonError(error, 'game-failed'));
    }
  }

  /** Runs one tick with no clock to go by. */
  predictStep(inputs: Record<PlayerId, unknown>): void {
    this.record.now = Math.round(this.record.now + tickMsOf(this.#rules.game));
    this.step(inputs);
  }

  /** Runs the scheduled actions that are due. Returns whether there were any. */
  runTimers(): boolean {
    const { secrets, record } = this;
    if (!(secrets.timers[0]?.at <= record.now)) return false;
    for (const timer of secrets.timers.filter(({ at }) => at <= record.now)) {
      if (!secrets.timers.includes(timer)) continue;
      this.#cancel(timer.id);
      const result = this.act(record.roster.host, timer.action, timer.input, `timer${timer.cause ?? timer.id}`);
      if (!result.ok && result.code === 'invalid-input') this.#onError?.(new BatonError(result.code, result.reason));
    }
    return true;
  }

  /** Queues an event for the next frame. */
  emit(from: PlayerId, cause: string, name: string, value: unknown, to?: PlayerId | readonly PlayerId[]): void {
    if (!this.#onError) return;
    const [payload, bytes] = this.#copy(value, 'payload');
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

  #action(name: string): ActionDefinition<unknown> {
    const action = findAction(this.#rules.game, name);
    if (!action) throw new BatonError('unknown-action', `The game has no action ${JSON.stringify(name)}.`);
    return action;
  }

  /** A checked copy that shares nothing with the state, and its size. */
  #copy(value: unknown, name: string): [unknown, number] {
    const limits = inputLimits(this.#rules.limits);
    const bytes = encodeValue(value, limits, name);
    this.outputBytes += bytes.length;
    return [decodeValue(bytes, limits), bytes.length];
  }

  #cancel(id: number): void {
    this.update(this.secrets, { timers: this.secrets.timers.filter((timer) => timer.id !== id) });
  }

  #runHook(name: 'onPlayerJoin' | 'onPlayerLeave', playerId: PlayerId, seat: Seat): void {
    const { game } = this.#rules;
    this.rosterChanged = true;
    if (seat.spectator) return;
    try {
      const cause = name + seat.link + seat.createdIn;
      this.#transact(playerId, cause, (state, context) => void game[name]?.(state, playerId, context));
    } catch (error) {
      this.#onError?.(toBatonError(error, 'game-failed'));
    }
  }

  #transact<T>(from: PlayerId, cause: string, run: (state: unknown, context: Context) => T): T {
    const { record, secrets } = this;
    const { draws, roster } = record;
    const { timers, timerCount } = secrets;
    const eventCount = roster.events.length;
    try {
      return this.tracker.transact(record.state, (state) => run(state, this.#context(from, cause, state)));
    } catch (error) {
      record.draws = draws;
      Object.assign(secrets, { timers, timerCount });
      if (roster.events.length > eventCount) roster.events.length = eventCount;
      throw error;
    }
  }

  #context(from: PlayerId, cause: string | number, state: unknown): Context {
    const { record, secrets } = this;
    let emitted = 0;
    let scheduled = 0;
    return {
      tick: record.tick,
      now: record.now,
      random: this.#random,
      emit: (name, payload, to) => this.emit(from, `${cause}/${emitted++}`, name, payload, to),
      schedule: (delayMs, action, input) => {
        this.#action(action);
        if (!Number.isFinite(delayMs)) throw new BatonError('invalid-argument', 'delayMs must be a finite number.');
        const timer = {
          id: ++secrets.timerCount,
          cause: idOf(`${cause}/${scheduled++}`, action),
          at: record.now + Math.max(0, delayMs),
          action,
          input: this.#copy(input, 'input')[0],
        };
        this.update(secrets, { timers: [...secrets.timers, timer].sort((a, b) => a.at - b.at) });
        return timer.id;
      },
      cancel: (id) => this.#cancel(id),
      getPlayer: (playerId) => {
        const seat = seatOf(record.roster, playerId);
        if (!seat) return;
        const { connected, spectator, metadata } = seat;
        return {
          connected,
          spectator,
          metadata: cloneValue(metadata),
          identity: cloneValue(this.identities[playerId]),
        };
      },
      seenBy: (playerId) => (this.seenBy?.(playerId) ?? state) as object,
    };
  }
}
