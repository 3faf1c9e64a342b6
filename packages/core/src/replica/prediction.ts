import type { PlayerId } from '../game/context.ts';
import { inputLimits, Match, type Rules } from '../match/match.ts';
import type { MatchRecord } from '../match/record.ts';
import { cloneValue, decodeValue } from '../sync/value.ts';
import type { InputSender } from './input-sender.ts';
import type { Entry } from './outbox.ts';

/** One guess at the future: the host's newest record, with this player's pending actions and inputs played on it. */
export class Prediction {
  readonly record: MatchRecord;
  readonly #rules: Rules;
  readonly #match: Match;
  readonly #player: PlayerId;
  readonly #inputs: Pick<InputSender, 'at'>;
  /** The newest command that has been played. */
  #seq = 0;

  constructor(rules: Rules, confirmed: MatchRecord, player: PlayerId, inputs: Pick<InputSender, 'at'>) {
    this.record = { ...confirmed, state: cloneValue(confirmed.state) };
    this.#rules = rules;
    this.#match = new Match(rules, this.record);
    this.#player = player;
    this.#inputs = inputs;
  }

  /** Plays on to `tick`. `onTick` sees the state after each tick, the one it starts from included. */
  advance(tick: number, actions: readonly Entry[], onTick?: (record: MatchRecord) => void): void {
    const { record } = this;
    for (;;) {
      for (const { seq, name, payload, predictedAt = 0 } of actions) {
        if (seq <= this.#seq || (predictedAt > record.tick && record.tick < tick)) continue;
        this.#seq = seq;
        this.#match.act(this.#player, name, decodeValue(payload, inputLimits(this.#rules.limits)), '');
      }
      onTick?.(record);
      if (record.tick >= tick) return;
      this.#match.predictStep(this.#inputsAt(record.tick + 1));
    }
  }

  /** Everyone else is assumed to keep their last input. */
  #inputsAt(tick: number): Record<PlayerId, unknown> {
    const inputs: Record<PlayerId, unknown> = {};
    const { seats } = this.record.roster;
    const own = this.#inputs.at(tick);
    for (const playerId in seats) {
      const input = own && playerId === this.#player ? own.value : seats[playerId].input;
      if (input !== undefined && !seats[playerId].spectator) inputs[playerId] = input;
    }
    return inputs;
  }
}
