/** Seeded chance for faults and test traffic. Small and quick, and no good for secrets. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    // Scrambled, so that neighbouring seeds do not walk the same sequence a step apart.
    this.#state = Math.imul(seed ^ 0x5bd1e995, 0x2c1b3c6d);
    this.#state = this.#word();
  }

  /** From 0 up to, not including, 1. */
  next(): number {
    return this.#word() / 2 ** 32;
  }

  /** From `min` up to, not including, `max`. */
  between(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  /** A whole number from `min` up to, not including, `max`. */
  int(min: number, max: number): number {
    return Math.floor(this.between(min, max));
  }

  /** True with that probability. */
  chance(probability: number): boolean {
    return probability > 0 && this.next() < probability;
  }

  /** One of the items. */
  pick<T>(items: readonly T[]): T {
    return items[this.int(0, items.length)];
  }

  /** Shuffles in place, and returns the same array. */
  shuffle<T>(items: T[]): T[] {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.int(0, last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }

  /** That many bytes. */
  bytes(length: number): Uint8Array {
    return new Uint8Array(length).map(() => this.#word());
  }

  /** A separate stream, so that one part's draws do not shift another's. */
  fork(): Dice {
    return new Dice(this.#word());
  }

  /** A Weyl sequence through a 32-bit mixer. */
  #word(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let word = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
    return (word ^ (word >>> 15)) >>> 0;
  }
}
