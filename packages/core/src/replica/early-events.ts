import type { MatchEvent, MatchRecord } from '../match/record.ts';
import { type Rules, tickMsOf } from '../match/rules.ts';
import type { GuessedEvent } from './prediction.ts';

/** How far a tick's event may move from one prediction to the next, and still be the same event. */
const MAX_SHIFT_MS = 300;
/** How much sooner than predicted it may happen on the host. */
const MAX_EARLINESS_MS = 50;
/** How late the host may run a tick's event that was predicted, as it does when an input is held up. */
const MAX_LATENESS_MS = 1000;
/** Guesses remembered. Those of refused actions are never confirmed, and leave only this way. */
const MAX_FIRED = 1024;

interface Fired {
  /** An action's event has its id. A tick's has its name and the players whom its payload names. */
  key: unknown;
  /** The time of the tick that it is expected on. An action's has none. */
  time: number;
  /** The last prediction in which it came up. */
  guess: object;
}

/**
 * The events that have fired ahead of the host's word, so that none fires again. A tick's event may come on another
 * tick than predicted, and with other numbers, so it is known by what it is about and not by its id.
 */
export class EarlyEvents {
  readonly #tickMs: number;
  readonly #fired: Fired[] = [];

  constructor({ game }: Rules) {
    this.#tickMs = tickMsOf(game);
  }

  /** Notes an event of the prediction `guess`. Returns whether it is new. */
  add(event: GuessedEvent, guess: object, record: MatchRecord): boolean {
    const fired = this.#fired;
    const time = (event.tick as number) * this.#tickMs;
    const entry = { key: time ? this.#subjectOf(event, record) : event.id, time, guess };
    const known = fired.find(
      (old) => old.key === entry.key && (!time || (old.guess !== guess && Math.abs(old.time - time) < MAX_SHIFT_MS)),
    );
    if (known) Object.assign(known, entry);
    else if (fired.push(entry) > MAX_FIRED) fired.shift();
    return !known;
  }

  /** Notes an event from the host. Returns whether it has fired already. */
  confirm(event: MatchEvent, record: MatchRecord): boolean {
    const now = record.tick * this.#tickMs;
    const subject = this.#subjectOf(event, record);
    const index = this.#fired.findIndex(
      ({ key, time }) =>
        key === event.id || (key === subject && time < now + MAX_EARLINESS_MS && time > now - MAX_LATENESS_MS),
    );
    return index >= 0 && !!this.#fired.splice(index, 1);
  }

  #subjectOf({ name, payload }: MatchEvent, { roster }: MatchRecord): string {
    const values = [payload, ...Object.values(payload ?? 0)];
    return name + Object.keys(roster.seats).filter((id) => values.includes(id));
  }
}
