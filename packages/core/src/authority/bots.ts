import { DEV } from '../base/dev.ts';
import { tag } from '../base/hash.ts';
import { catchPromise } from '../match/game-code.ts';
import { checkInput } from '../match/inputs.ts';
import type { Match } from '../match/match.ts';
import { createRandom } from '../match/random.ts';
import { cloneValue } from '../sync/value.ts';
import type { PlayerInputs } from './player-inputs.ts';

/** The time between two moves of one bot. */
export const BOT_INTERVAL_MS = 250;

/**
 * Gives each seat from `addBot` one move. Its actions run at once, under the rules that hold for any player's.
 * A bot keeps nothing outside the match, so any host can play it on.
 */
export function playBots(match: Match, inputs: PlayerInputs): void {
  const { record } = match;
  const { game } = match.rules;
  for (const id in record.roster.seats) {
    // An earlier bot's move may have removed this one.
    if (!record.roster.seats[id]?.bot) continue;
    const cause = `${id}/${record.now}/`;
    let actions = 0;
    let seen: unknown;
    try {
      const result: unknown = game.bot?.({
        id,
        // Not the match's own sequence, so that thinking about a move changes no deal.
        random: createRandom(tag(record.roster.randomKey, cause), { draws: 0 }),
        get state() {
          seen ??= cloneValue(match.views.of(record, id));
          return seen as object;
        },
        submitAction(name, input) {
          if (record.roster.seats[id]) match.actUnanswered(id, name, cloneValue(input), cause + actions++);
          seen = undefined;
        },
        setInput: (input) => inputs.set(id, checkInput(game.input, cloneValue(input))),
      });
      if (catchPromise(result)) match.report(DEV ? 'bot must be synchronous.' : '');
    } catch (error) {
      match.report(error);
    }
  }
}
