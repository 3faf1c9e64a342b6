/** A timer whose callback is cleared once it has fired or been cancelled. */
export interface Timer {
  readonly at: number;
  /** Breaks ties, so that timers due together fire in the order that they were set. */
  readonly order: number;
  callback: (() => void) | undefined;
}

function isEarlier(left: Timer, right: Timer): boolean {
  return left.at < right.at || (left.at === right.at && left.order < right.order);
}

/** A binary heap with the earliest timer on top. */
export class TimerHeap {
  readonly #timers: Timer[] = [];

  /** The earliest timer. */
  peek(): Timer | undefined {
    return this.#timers[0];
  }

  /** Adds a timer. */
  push(timer: Timer): void {
    const timers = this.#timers;
    let index = timers.length;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (!isEarlier(timer, timers[parent])) break;
      timers[index] = timers[parent];
      index = parent;
    }
    timers[index] = timer;
  }

  /** Removes the earliest timer. */
  pop(): void {
    const timers = this.#timers;
    const last = timers.pop();
    if (!last || timers.length === 0) return;
    let index = 0;
    for (let child = 1; child < timers.length; child = 2 * index + 1) {
      if (child + 1 < timers.length && isEarlier(timers[child + 1], timers[child])) child++;
      if (!isEarlier(timers[child], last)) break;
      timers[index] = timers[child];
      index = child;
    }
    timers[index] = last;
  }
}
