/** Corrections to try, in seconds, from coarse to fine. The finest fit a relay that allows a minute either way. */
const OFFSETS = [0, 600, -600, 300, -300, 100, -100, 200, -200, 400, -400, 500, -500, 900, -900];

const ABOUT_TIME = /created.at|creation date|timestamp|expired|too old|future/i;
const TOO_OLD = /\bold|earl|expired|past/i;
const TOO_NEW = /future|\blate|\bnew/i;

/** The time to stamp on events for one relay. Nostr has no way to ask for the time, so this learns from refusals. */
export class RelayClock {
  /** The corrections that no refusal has ruled out. The first is in use. */
  #offsets = OFFSETS;

  /** The correction in use. */
  get offset(): number {
    return this.#offsets[0];
  }

  /** Seconds since 1970. */
  now(): number {
    return Math.floor(Date.now() / 1_000) + this.offset;
  }

  /** Whether a relay's reason for refusing an event is its time stamp. */
  static isAtFault(reason: string): boolean {
    return ABOUT_TIME.test(reason);
  }

  /** Moves on after such a refusal. False if every correction has been ruled out, and the search starts again. */
  correct(reason: string): boolean {
    const [refused, ...rest] = this.#offsets;
    const direction = Number(TOO_OLD.test(reason)) - Number(TOO_NEW.test(reason));
    const left = rest.filter((offset) => (offset - refused) * direction >= 0);
    this.#offsets = left.length ? left : OFFSETS;
    return left.length > 0;
  }
}
