/** Stops a subscription or a timer. Safe to call twice. */
export type Unsubscribe = () => void;

/** The listeners to one event. One that throws does not stop the rest. */
export class Handlers<Args extends unknown[]> {
  /** Replaced on every change, so that a listener can subscribe or unsubscribe during `emit`. */
  #entries: { handler?: (...args: Args) => void }[] = [];
  readonly #onThrow: (error: unknown) => void;

  constructor(onThrow: (error: unknown) => void = console.error) {
    this.#onThrow = onThrow;
  }

  /** How many listeners there are. */
  get size(): number {
    return this.#entries.length;
  }

  /** Adds a listener. */
  add(handler: (...args: Args) => void): Unsubscribe {
    const entry: { handler?: (...args: Args) => void } = { handler };
    this.#entries = [...this.#entries, entry];
    return () => {
      entry.handler = undefined;
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  /** Calls every listener, in the order that they were added. */
  emit(...args: Args): void {
    for (const entry of this.#entries) {
      try {
        entry.handler?.(...args);
      } catch (error) {
        this.#onThrow(error);
      }
    }
  }
}
