import type { PlayerId } from '../game/context.ts';
import { Match } from '../match/match.ts';
import type { MatchRecord } from '../match/record.ts';
import { type Rules, tickMsOf } from '../match/rules.ts';
import { cloneValue } from '../sync/value.ts';

/** What a client had on its screen when it acted. */
export interface Seen {
  /** The newest tick that it had from the host. */
  baseTick: number;
  /** The tick that it showed: earlier if it smooths, later if it predicts. */
  shownTick: number;
}

/** The last few ticks, for lag compensation. */
export class History {
  readonly #rules: Rules;
  readonly #record: MatchRecord;
  readonly #length: number;
  readonly #ticks: { record: MatchRecord; inputs: Record<PlayerId, unknown> }[] = [];
  /** As ticks behind the present, so that they stay right while a player holds an input. */
  readonly #lags = new Map<PlayerId, [base: number, shown: number]>();

  constructor(rules: Rules, record: MatchRecord) {
    this.#rules = rules;
    this.#record = record;
    this.#length = Math.ceil((rules.game.lagCompensationMs ?? 0) / tickMsOf(rules.game));
  }

  /** Remembers the tick that has just run. */
  add(inputs: Record<PlayerId, unknown>): void {
    if (!this.#length) return;
    this.#ticks.unshift({ record: { ...this.#record, state: cloneValue(this.#record.state) }, inputs });
    if (this.#ticks.length > this.#length + 1) this.#ticks.pop();
  }

  /** Notes what a player saw when they acted, or without `seen`, forgets them. */
  saw(playerId: PlayerId, seen?: Seen): void {
    const { tick } = this.#record;
    if (seen && this.#length) this.#lags.set(playerId, [tick - seen.baseTick, tick - seen.shownTick]);
    else this.#lags.delete(playerId);
  }

  /** The state as a player saw it, to the nearest tick. A claim to have seen something older is cut to the window. */
  seenBy(playerId: PlayerId): unknown {
    const lags = this.#lags.get(playerId);
    if (!lags || !this.#ticks.length) return;
    const [base, shown] = lags.map((lag) => Math.max(0, Math.min(lag, this.#ticks.length - 1)));
    if (shown >= base || !this.#rules.game.predict) return this.#ticks[shown].record.state;
    // The player saw their own prediction, in which everyone kept the input they had at the base tick.
    const { record, inputs } = this.#ticks[base];
    const prediction = new Match(this.#rules, { ...record, state: cloneValue(record.state) });
    for (let lag = base; lag > shown; lag--) prediction.predictStep(inputs);
    prediction.local.dispose();
    return prediction.record.state;
  }
}
