import type { MatchEvent, MatchRecord } from '../match/record.ts';
import { inputLimits, type Rules, tickMsOf } from '../match/rules.ts';
import { encodeValue } from '../sync/value.ts';
import type { GuessedEvent } from './prediction.ts';

/** How far a tick's event may move from one prediction to the next, and still be the same event. */
const MAX_SHIFT_MS = 250;
/** How late the host may run a tick's event that was predicted, as it does when an input is held up. */
const MAX_LATENESS_MS = 1000;
/** Guesses remembered. Those of refused actions are never confirmed, and leave only this way. */
const MAX_FIRED = 1024;

interface Fired {
  id: number;
  tick: number | undefined;
  /** Its name, and the players whom its payload names. */
  subject: string;
  payload: string;
  /** The last prediction in which it came up. */
  guess: object;
}

/**
 * The events that have fired ahead of the host's word, so that none fires again. An action's event is known by its id.
 * A tick's may come on another tick than predicted, and with other numbers, so it is known by its subject.
 */
export class EarlyEvents {
  readonly #rules: Rules;
  #fired: Fired[] = [];

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** Notes an event of the prediction `guess`. Returns whether it is new. */
  add(event: GuessedEvent, guess: object, record: MatchRecord): boolean {
    const { id, tick } = event;
    const tickMs = tickMsOf(this.#rules.game);
    const entry = { id, tick, guess, ...this.#describe(event, record) };
    const isSame = (old: Fired): boolean =>
      tick === undefined
        ? old.id === id
        : old.guess !== guess &&
          old.subject === entry.subject &&
          Math.abs((old.tick as number) - tick) * tickMs <= MAX_SHIFT_MS;
    const known = this.#fired.find(isSame);
    if (known) Object.assign(known, entry);
    else if (this.#fired.push(entry) > MAX_FIRED) this.#fired.shift();
    return !known;
  }

  /** Notes an event from the host. Returns whether it has fired already. */
  confirm(event: MatchEvent, record: MatchRecord): boolean {
    const oldest = record.tick - MAX_LATENESS_MS / tickMsOf(this.#rules.game);
    const fired = this.#fired.filter(({ tick = Infinity }) => tick >= oldest);
    const { subject, payload } = this.#describe(event, record);
    const isAlike = (old: Fired): boolean =>
      old.tick !== undefined && old.subject === subject && (old.tick <= record.tick || old.payload === payload);
    const known = fired.find((old) => old.id === event.id && old.subject === subject) ?? fired.find(isAlike);
    this.#fired = fired.filter((old) => old !== known);
    return !!known;
  }

  #describe(event: MatchEvent, { roster }: MatchRecord): Pick<Fired, 'subject' | 'payload'> {
    const bounds = { ...inputLimits(this.#rules.limits), maxBytes: Infinity };
    const payload = new TextDecoder().decode(encodeValue(event.payload, bounds, 'payload'));
    return { payload, subject: event.name + Object.keys(roster.seats).filter((id) => payload.includes(id)) };
  }
}
