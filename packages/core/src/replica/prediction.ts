import type { PlayerId } from '../game/context.ts';
import type { Local } from '../match/local.ts';
import { Match } from '../match/match.ts';
import { MIRRORED } from '../match/random.ts';
import type { MatchEvent, MatchRecord } from '../match/record.ts';
import { inputLimits, type Rules } from '../match/rules.ts';
import { cloneValue, decodeValue } from '../sync/value.ts';
import type { InputSender } from './input-sender.ts';
import type { Entry } from './outbox.ts';
import { withoutPhantoms } from './phantoms.ts';

/** An event that the host has yet to tell of. `tick` is set if a predicted tick caused it. */
export interface GuessedEvent extends MatchEvent {
  tick?: number;
}

/** What all of one player's predictions share. */
export interface Predictor extends Rules {
  readonly player: PlayerId;
  readonly inputs: Pick<InputSender, 'at'>;
  /** One for the prediction, and one for its rival. */
  readonly locals: readonly Local[];
}

/** One guess at the future: the host's newest record, with this player's pending actions and inputs played on it. */
export class Prediction {
  readonly record: MatchRecord;
  readonly #predictor: Predictor;
  readonly #confirmed: MatchRecord;
  readonly #match: Match;
  /** Without the random key: the same guess with opposite luck. What the two disagree on cannot be foreseen. */
  #rival: Prediction | undefined;
  readonly #played: Entry[] = [];

  constructor(predictor: Predictor, confirmed: MatchRecord) {
    const local = predictor.locals[+(confirmed.roster.randomKey === MIRRORED)];
    local.invalidate();
    this.record = { ...confirmed, state: cloneValue(confirmed.state) };
    this.#predictor = predictor;
    this.#confirmed = confirmed;
    this.#match = new Match(predictor, this.record, undefined, local);
  }

  /** The predicted state, less what only guessed random numbers put there. */
  get state(): unknown {
    const { state, tick, roster, draws } = this.record;
    const confirmed = this.#confirmed;
    if (roster.randomKey || draws === confirmed.draws || tick === confirmed.tick) return state;
    this.#rival ??= new Prediction(this.#predictor, {
      ...confirmed,
      roster: { ...confirmed.roster, randomKey: MIRRORED },
    });
    this.#rival.advance(tick, this.#played);
    return withoutPhantoms(state, this.#rival.record.state, confirmed.state);
  }

  /** The events predicted since the last call. */
  takeEvents(): GuessedEvent[] {
    const shared = this.#rival?.takeEvents();
    return this.record.roster.events.splice(0).filter(({ id }) => !shared || shared.some((event) => event.id === id));
  }

  /** Plays on to `tick`. `onTick` sees the state after each tick, the one it starts from included. */
  advance(tick: number, actions: readonly Entry[], onTick?: () => void): void {
    const { record } = this;
    const { player, limits } = this.#predictor;
    const { roster } = record;
    for (;;) {
      for (const action of actions) {
        const { seq, name, payload, predictedAt = 0 } = action;
        if (seq <= (this.#played.at(-1)?.seq ?? 0) || (predictedAt > record.tick && record.tick < tick)) continue;
        this.#played.push(action);
        const cause = `${roster.seats[player]?.link}/${seq}`;
        this.#match.act(player, name, decodeValue(payload, inputLimits(limits)), cause);
      }
      onTick?.();
      if (record.tick >= tick || roster.ended) return;
      const earlier = roster.events.length;
      this.#match.predictStep(this.#inputsAt(record.tick + 1));
      for (const event of roster.events.slice(earlier) as GuessedEvent[]) event.tick = record.tick;
    }
  }

  /** Everyone else is assumed to keep their last input. */
  #inputsAt(tick: number): Record<PlayerId, unknown> {
    const inputs: Record<PlayerId, unknown> = {};
    const { seats } = this.record.roster;
    const own = this.#predictor.inputs.at(tick);
    for (const playerId in seats) {
      const input = own && playerId === this.#predictor.player ? own.value : seats[playerId].input;
      if (input !== undefined && !seats[playerId].spectator) inputs[playerId] = input;
    }
    return inputs;
  }
}
