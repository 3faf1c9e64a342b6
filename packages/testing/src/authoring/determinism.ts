import { BatonError, type GameDefinition, type PlayerId } from '@batonkit/core';
import {
  type AnyGame,
  cloneValue,
  createRecord,
  DEFAULT_LIMITS,
  Match,
  type MatchRecord,
  type Seat,
  tickMsOf,
} from '@batonkit/core/internal';
import type { Bot } from '../bot.ts';
import { Dice } from '../dice.ts';
import { findDifference, show } from '../difference.ts';
import { later } from './later.ts';

/** Over a day, and no round number of any unit, so that whatever is derived from the time changes. */
const CLOCK_SHIFT_MS = 93_784_567;

/** How `checkDeterminism` plays a game. */
export interface DeterminismOptions<Input, Actions, View> {
  /** Called for each player before each tick. Without it the players do nothing. */
  play?(bot: Bot<View, Input, Actions>): void;
  /** Default: the game's `minPlayers`, or 2 if there is room. */
  players?: number;
  /** Default 300. */
  ticks?: number;
  /** How many ticks are run again after each one. Default 8. */
  rollbackTicks?: number;
  /** Default 1. */
  seed?: number;
}

/** One call into game code, and the match around it. */
interface Step {
  readonly name: string;
  readonly tick: number;
  readonly run: (match: Match) => unknown;
  readonly before: MatchRecord;
  readonly outcome: unknown;
}

/** All that game code can affect. */
function outcomeOf({ state, draws, roster }: MatchRecord, result?: unknown): object {
  return { state, result, randomNumbersDrawn: draws, events: roster.events, scheduled: roster.secrets?.timers };
}

function compare(first: unknown, second: unknown, where: string): void {
  const difference = findDifference(first, second, '');
  if (!difference) return;
  const { path, left, right } = difference;
  throw new BatonError(
    'not-deterministic',
    `${path.replace('.', '')} differs when ${where} runs again: ${show(left)}, then ${show(right)}. Use context.random ` +
      'and context.now, keep all that changes in the state, and hold no object in two places there.',
  );
}

/** A match that remembers its last few ticks and can run them again. */
class Rehearsal {
  readonly match: Match;
  readonly #rules: ConstructorParameters<typeof Match>[0];
  #steps: Step[] = [];
  #failure: BatonError | undefined;

  constructor(game: AnyGame, seed: number) {
    this.#rules = { game, limits: DEFAULT_LIMITS };
    const setUp = (): MatchRecord => createRecord(this.#rules, `${seed}`);
    const record = setUp();
    compare(outcomeOf(record), outcomeOf(later(CLOCK_SHIFT_MS, setUp)), 'setup');
    this.match = new Match(this.#rules, record, (error) => {
      this.#failure ??= error;
    });
  }

  /** Runs a step for the first time. Throws what game code throws, other than a rejection. */
  perform(name: string, tick: number, run: Step['run']): void {
    const { record } = this.match;
    record.roster.events = [];
    const before = cloneValue(record);
    const outcome = cloneValue(outcomeOf(record, run(this.match)));
    if (this.#failure) throw this.#failure;
    this.#steps.push({ name, tick, run, before, outcome });
  }

  /** Goes back to the start of `firstTick`, on a copy, and checks each step since. */
  rollBack(firstTick: number): void {
    this.#steps = this.#steps.filter(({ tick }) => tick >= firstTick);
    const match = new Match(this.#rules, cloneValue(this.#steps[0].before), () => {});
    for (const { name, tick, run, outcome } of this.#steps) {
      match.record.roster.events = [];
      const result = later(CLOCK_SHIFT_MS, () => run(match));
      compare(outcome, outcomeOf(match.record, result), `${name} (tick ${tick})`);
    }
  }
}

/**
 * Plays a game with no network, rolls it back on every tick, and throws `not-deterministic` naming the first path
 * that comes out differently. It catches `Math.random`, `Date.now` and state kept outside the state.
 */
export function checkDeterminism<State, Input, Actions, View>(
  definition: GameDefinition<State, Input, Actions, View>,
  options: DeterminismOptions<Input, Actions, View> = {},
): void {
  const game = definition as AnyGame;
  const { minPlayers = 1, maxPlayers = Infinity } = game;
  const { players = Math.max(minPlayers, Math.min(2, maxPlayers)), ticks = 300, rollbackTicks = 8, seed = 1 } = options;
  const rehearsal = new Rehearsal(game, seed);
  const { record } = rehearsal.match;
  const random = new Dice(seed);
  const ids = Array.from({ length: players }, (_, index) => `player${index + 1}`);
  const inputs: Record<PlayerId, unknown> = {};
  record.roster.host = ids[0];

  for (const id of ids) {
    const seat = { link: id, createdIn: 0, connected: true, spectator: false };
    rehearsal.perform('onPlayerJoin', 1, (match) => match.join(id, { ...seat } as Seat));
  }
  for (let tick = 1; tick <= ticks; tick++) {
    for (const id of ids) {
      options.play?.({
        id,
        random,
        get state() {
          return (game.view ? game.view(record.state, id) : record.state) as View;
        },
        submitAction(name, input) {
          const given = cloneValue(input);
          rehearsal.perform(`the action "${name}"`, tick, (match) => match.act(id, name, cloneValue(given), id));
        },
        setInput(input) {
          inputs[id] = cloneValue(input);
        },
      });
    }
    rehearsal.perform('a scheduled action', tick, (match) => {
      match.record.now = Math.round(tick * tickMsOf(game));
      match.runTimers();
    });
    const held = { ...inputs };
    if (record.roster.started) rehearsal.perform('tick', tick, (match) => match.step(cloneValue(held)));
    rehearsal.rollBack(tick + 1 - Math.max(1, rollbackTicks));
  }
  for (const id of ids.toReversed()) rehearsal.perform('onPlayerLeave', ticks + 1, (match) => match.leave(id));
  if (ids.length > 0) rehearsal.rollBack(ticks + 1);
}
