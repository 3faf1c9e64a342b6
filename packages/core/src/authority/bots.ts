import { DEV } from '../base/dev.ts';
import { type BatonError, toBatonError } from '../base/errors.ts';
import { tag } from '../base/hash.ts';
import type { Scheduler } from '../base/scheduler.ts';
import type { PlayerId } from '../game/context.ts';
import { catchPromise } from '../match/game-code.ts';
import { checkInput } from '../match/inputs.ts';
import type { Match } from '../match/match.ts';
import { createRandom } from '../match/random.ts';
import { cloneValue } from '../sync/value.ts';
import type { PlayerInputs } from './player-inputs.ts';

/** The time between two moves of one bot. */
export const BOT_INTERVAL_MS = 250;

/** Gives the bot `id` one move. Its actions run at once, and under the rules that hold for any player's. */
function playBot(match: Match, id: PlayerId, setInput: (input: unknown) => void): void {
  const { record } = match;
  const { game } = match.rules;
  const cause = `${id}/${record.now}/`;
  let actions = 0;
  let seen: unknown;
  const result: unknown = game.bot?.({
    id,
    // Not the match's own sequence, so that thinking about a move changes no deal.
    random: createRandom(tag(record.roster.randomKey, cause), { draws: 0 }),
    get state() {
      seen ??= cloneValue(match.views.of(record, id));
      return seen as object;
    },
    submitAction(name, input) {
      if (record.roster.seats[id]) match.reportMisuse(match.act(id, name, cloneValue(input), cause + actions++));
      seen = undefined;
    },
    setInput: (input) => setInput(checkInput(game.input, cloneValue(input))),
  });
  if (catchPromise(result)) throw new Error(DEV ? "The game's bot must be synchronous." : 'bot must be synchronous.');
}

/** Plays the seats from `addBot`. A bot keeps nothing outside the match, so any host can play it on. */
export class Bots {
  readonly #match: Match;
  readonly #inputs: PlayerInputs;
  readonly #onError: (error: BatonError) => void;
  #ids: PlayerId[] = [];
  #playedAt = -Infinity;

  constructor(match: Match, inputs: PlayerInputs, onError: (error: BatonError) => void) {
    this.#match = match;
    this.#inputs = inputs;
    this.#onError = onError;
  }

  /** Gives each bot a move, if one is due. Returns whether any had one. */
  step(time: Scheduler): boolean {
    const { roster } = this.#match.record;
    if (!roster.botCount || roster.ended) return false;
    const isDue = time.elapsed(this.#playedAt, BOT_INTERVAL_MS);
    if (isDue) this.#playedAt = time.awake;
    time.stepIn(this.#playedAt + BOT_INTERVAL_MS - time.awake);
    if (!isDue) return false;
    for (const id of this.#ids) if (!roster.seats[id]) this.#inputs.clear(id);
    this.#ids = Object.keys(roster.seats).filter((id) => roster.seats[id].bot);
    for (const id of this.#ids) {
      try {
        if (roster.seats[id]) playBot(this.#match, id, (input) => this.#inputs.set(id, input));
      } catch (error) {
        this.#onError(toBatonError(error, 'game-failed'));
      }
    }
    return this.#ids.length > 0;
  }
}
