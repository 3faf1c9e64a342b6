import { BatonError, type GameDefinition, type PlayerId } from '@batonkit/core';
import {
  type AnyGame,
  BOT_INTERVAL_MS,
  checkMetadata,
  cloneValue,
  createRecord,
  createSeat,
  defaultRules,
  Local,
  Match,
  type MatchRecord,
  type Rules,
  tickMsOf,
} from '@batonkit/core/internal';
import type { Bot } from '../bot.ts';
import { Dice } from '../dice.ts';
import { type Difference, findDifference, show } from '../difference.ts';
import { later } from './later.ts';
import { LocalDrift } from './local-drift.ts';

/** Over a day, and no round number of any unit, so that whatever is derived from the time changes. */
const CLOCK_SHIFT_MS = 93_784_567;

/** How `checkDeterminism` plays a game. */
export interface DeterminismOptions<Input, Actions, View> {
  /** Called for each player before each tick. Without it the players do nothing. */
  play?(bot: Bot<View, Input, Actions>): void;
  /** Default: the game's `minPlayers`, or 2 if there is room. */
  players?: number;
  /** The match's parameters. */
  params?: unknown;
  /** The metadata of each player, from 0. */
  metadata?(index: number): unknown;
  /** Default 300. */
  ticks?: number;
  /** How many ticks are run again after each one. Default 8. */
  rollbackTicks?: number;
  /**
   * With `local`: how far a fraction may be off, one tick after `local` was rebuilt from the state. Engines keep
   * caches, so by default a fraction counts only if its movement is lost. 0 asks for the very same numbers.
   */
  localTolerance?: number;
  /** Default 1. */
  seed?: number;
}

/** One call into game code, and the match around it. */
interface Step {
  readonly name: string;
  readonly tick: number;
  readonly run: (match: Match, record: MatchRecord) => unknown;
  readonly before: MatchRecord;
  readonly outcome: unknown;
}

/** All that game code can affect. */
function outcomeOf({ state, draws, roster }: MatchRecord, result?: unknown): object {
  const { events, secrets, locked, ended, seats } = roster;
  return { state, result, randomNumbersDrawn: draws, events, scheduled: secrets?.timers, locked, ended, seats };
}

function refuse(difference: Difference | undefined, where: string, advice: string): void {
  if (!difference) return;
  const { path, left, right } = difference;
  const what = `${path.replace('.', '')} differs when ${where} runs again: ${show(left)}, then ${show(right)}.`;
  throw new BatonError('not-deterministic', `${what} ${advice}`);
}

function compare(first: unknown, second: unknown, where: string): void {
  const advice =
    'Use context.random and context.now, keep all that changes in the state, and hold no object in two places there.';
  refuse(findDifference(first, second, ''), where, advice);
}

/** A match that remembers its last few ticks and can run them again. */
class Rehearsal {
  readonly game: AnyGame;
  readonly rules: Rules;
  readonly record: MatchRecord;
  readonly #match: Match;
  /** Goes through every rollback, as a predicting client's does. */
  readonly #adopting: Local;
  readonly #drift: LocalDrift;
  #steps: Step[] = [];
  #failure: BatonError | undefined;

  constructor(game: AnyGame, seed: number, params: unknown, localTolerance: number) {
    this.#adopting = new Local(game);
    this.#drift = new LocalDrift(localTolerance);
    this.game = game;
    this.rules = defaultRules(game);
    const setUp = (): MatchRecord => createRecord(this.rules, `${seed}`, '', params);
    this.record = setUp();
    compare(outcomeOf(this.record), outcomeOf(later(CLOCK_SHIFT_MS, setUp)), 'setup');
    this.#match = new Match(this.rules, this.record, (error) => {
      this.#failure ??= error;
    });
  }

  /** Runs a step for the first time. Throws what game code throws, other than a rejection. */
  perform(name: string, tick: number, run: Step['run']): void {
    const { record } = this;
    record.roster.events = [];
    const before = cloneValue(record);
    const outcome = cloneValue(outcomeOf(record, run(this.#match, record)));
    if (this.#failure) throw this.#failure;
    this.#steps.push({ name, tick, run, before, outcome });
  }

  /** Goes back to the start of `firstTick`, on a copy, and checks each step since. */
  rollBack(firstTick: number): void {
    this.#steps = this.#steps.filter(({ tick }) => tick >= firstTick);
    const steps = this.#steps;
    const { game } = this;
    // An engine that has run all along remembers more than the state holds, so only two new ones can agree exactly.
    const expected = game.local ? this.#runAgain(0) : steps.map(({ outcome }) => outcome);
    const again = this.#runAgain(CLOCK_SHIFT_MS);
    const whereOf = ({ name, tick }: Step): string => `${name} (tick ${tick})`;
    for (const [index, step] of steps.entries()) compare(expected[index], again[index], whereOf(step));
    if (!game.local) return;

    const adopted = game.local.adopt ? this.#runAgain(0, this.#adopting) : again;
    for (const [index, step] of steps.entries()) {
      if (step.tick > steps[0].tick) break;
      const before = step.name === 'tick' && firstTick > 0 ? outcomeOf(step.before) : undefined;
      const advice = 'The local holds something that the state lacks, or that create or adopt does not put back.';
      refuse(this.#drift.find(step.outcome as object, adopted[index], before), whereOf(step), advice);
    }
  }

  /** Frees each `local`. */
  close(): void {
    this.#match.local.dispose();
    this.#adopting.dispose();
  }

  /** The outcomes of the remembered steps, on a copy, with a new `local` unless one is given. */
  #runAgain(shiftMs: number, local?: Local): object[] {
    const record = cloneValue(this.#steps[0].before);
    const match = new Match(this.rules, record, () => {}, local);
    local?.invalidate();
    try {
      return this.#steps.map(({ run }) => {
        record.roster.events = [];
        return cloneValue(
          outcomeOf(
            record,
            later(shiftMs, () => run(match, record)),
          ),
        );
      });
    } finally {
      if (!local) match.local.dispose();
    }
  }
}

/** Seats a player. A refusal is part of the game, so it is an outcome to compare, not a failure. */
function join(match: Match, id: PlayerId, metadata: unknown): string | undefined {
  try {
    match.join(id, { ...createSeat(id, 0), metadata: cloneValue(metadata) });
  } catch (error) {
    return (error as BatonError).message;
  }
}

/** Has a player drop or return. */
function setConnected(match: Match, { roster }: MatchRecord, id: PlayerId, connected: boolean): void {
  roster.seats[id].connected = connected;
  match.reportPresence();
}

/**
 * Plays a game with no network, rolls it back on every tick, and throws `not-deterministic` naming the first path
 * that comes out differently. It catches `Math.random`, `Date.now` and state kept outside the state.
 */
export function checkDeterminism<State, Input, Actions, View>(
  definition: GameDefinition<State, Input, Actions, View>,
  options: DeterminismOptions<Input, Actions, View> = {},
): void {
  const { seed = 1, params, localTolerance = Infinity } = options;
  const rehearsal = new Rehearsal(definition as AnyGame, seed, params, localTolerance);
  try {
    rehearse(rehearsal, options);
  } finally {
    rehearsal.close();
  }
}

function rehearse<Input, Actions, View>(rehearsal: Rehearsal, options: DeterminismOptions<Input, Actions, View>): void {
  const { game, record } = rehearsal;
  const { minPlayers = 1, maxPlayers = Infinity } = game;
  const { players = Math.max(minPlayers, Math.min(2, maxPlayers)), ticks = 300, rollbackTicks = 8, seed = 1 } = options;
  const random = new Dice(seed);
  const ids = Array.from({ length: players }, (_, index) => `player${index + 1}`);
  const inputs: Record<PlayerId, unknown> = {};
  record.roster.host = ids[0];

  const seated = (): PlayerId[] => ids.filter((id) => record.roster.seats[id]);
  const botFor = (id: PlayerId, tick: number): Bot<View, Input, Actions> => ({
    id,
    random,
    get state() {
      return (game.view ? game.view(record.state, id) : record.state) as View;
    },
    submitAction(name, input) {
      const given = cloneValue(input);
      const cause = `${id}/${commands++}`;
      rehearsal.perform(`the action "${name}"`, tick, (match) => match.act(id, name, cloneValue(given), cause));
    },
    setInput(input) {
      inputs[id] = cloneValue(input);
    },
  });
  const ticksPerBotMove = Math.ceil(BOT_INTERVAL_MS / tickMsOf(game));
  let commands = 0;

  for (const [index, id] of ids.entries()) {
    const metadata = checkMetadata(rehearsal.rules, options.metadata?.(index));
    rehearsal.perform('onPlayerJoin', 1, (match) => join(match, id, metadata));
  }
  for (let tick = 1; tick <= ticks; tick++) {
    for (const id of seated()) options.play?.(botFor(id, tick));
    for (const id of tick % ticksPerBotMove ? [] : Object.keys(record.roster.seats)) {
      if (record.roster.seats[id]?.bot && !record.roster.ended)
        game.bot?.(botFor(id, tick) as Bot<never, never, never>);
    }
    for (const id in inputs) if (!record.roster.seats[id]) delete inputs[id];
    const dropping = tick === Math.ceil(ticks / 2) && seated().at(-1);
    if (dropping) {
      rehearsal.perform('onPlayerDrop', tick, (match, copy) => setConnected(match, copy, dropping, false));
      rehearsal.perform('onPlayerReturn', tick, (match, copy) => setConnected(match, copy, dropping, true));
    }
    rehearsal.perform('a scheduled action', tick, (match, copy) => {
      copy.now = Math.round(tick * tickMsOf(game));
      match.runTimers();
    });
    const held = { ...inputs };
    if (record.roster.started) rehearsal.perform('tick', tick, (match) => match.step(cloneValue(held)));
    rehearsal.rollBack(tick + 1 - Math.max(1, rollbackTicks));
  }
  const leaving = seated().toReversed();
  for (const id of leaving) rehearsal.perform('onPlayerLeave', ticks + 1, (match) => match.leave(id));
  if (leaving.length > 0) rehearsal.rollBack(ticks + 1);
}
