import { BatonError } from './errors.ts';
import { Handlers, type Unsubscribe } from './handlers.ts';

/** Tells of a likely mistake, once for each `code` and `key`. The key is the message unless given. */
export type Warn = (code: string, message: string, key?: string) => void;

/** Keys can hold what players chose, so their number has a bound. */
const MAX_WARNINGS = 200;

/**
 * The warnings of one runtime or one server's room.
 * @sealed
 */
export class Warnings {
  readonly #keys = new Set<string>();
  readonly #told: BatonError[] = [];
  readonly #handlers = new Handlers<[BatonError]>();

  /** Listeners hear of it in a microtask, so that none runs inside game code, or is too late for a constructor's. */
  readonly warn: Warn = (code, message, key = message) => {
    if (this.#keys.has(code + key) || this.#keys.size >= MAX_WARNINGS) return;
    this.#keys.add(code + key);
    const warning = new BatonError(code, message);
    void Promise.resolve().then(() => {
      this.#told.push(warning);
      if (this.#handlers.size) this.#handlers.emit(warning);
      else console.warn(warning);
    });
  };

  /** Adds a listener, which first hears the warnings so far. */
  add(handler: (warning: BatonError) => void): Unsubscribe {
    for (const warning of this.#told) handler(warning);
    return this.#handlers.add(handler);
  }
}
