import { BatonError } from '@batonkit/core';
import {
  type AnyGame,
  cloneValue,
  createRecord,
  defaultRules,
  Local,
  Match,
  type MatchRecord,
  type Rules,
} from '@batonkit/core/internal';
import { type Difference, findDifference, show } from '../difference.ts';
import { LocalDrift } from './local-drift.ts';
import { withShiftedClock } from './shifted-clock.ts';

/** Over a day, and no round number of any unit, so that whatever is derived from the time changes. */
const CLOCK_SHIFT_MS = 93_784_567;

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

function throwIfDifferent(difference: Difference | undefined, where: string, advice: string): void {
  if (!difference) return;
  const { path, left, right } = difference;
  const what = `${path.replace('.', '')} differs when ${where} runs again: ${show(left)}, then ${show(right)}.`;
  throw new BatonError('not-deterministic', `${what} ${advice}`);
}

function compare(first: unknown, second: unknown, where: string): void {
  const advice =
    'Use context.random and context.now, keep all that changes in the state, and hold no object in two places there.';
  throwIfDifferent(findDifference(first, second, ''), where, advice);
}

/** A match that remembers its last few ticks, runs them again, and throws if they come out differently. */
export class RollbackMatch {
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
    compare(outcomeOf(this.record), outcomeOf(withShiftedClock(CLOCK_SHIFT_MS, setUp)), 'setup');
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
      throwIfDifferent(this.#drift.find(step.outcome as object, adopted[index], before), whereOf(step), advice);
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
        const result = withShiftedClock(shiftMs, () => run(match, record));
        return cloneValue(outcomeOf(record, result));
      });
    } finally {
      if (!local) match.local.dispose();
    }
  }
}
