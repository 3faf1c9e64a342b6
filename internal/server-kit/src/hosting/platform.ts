import type { BatonError } from '@batonkit/core';
import { systemClock, type TickClock } from '@batonkit/core/internal';

/** What a guard tells the room whose code it runs. */
export interface Guarded {
  /** Game code did not return, and has been cut short. The match in memory may be half changed. */
  onStall(error: BatonError): void;
  /** A timer or callback that game code left behind has thrown, which would have ended the process. */
  onStrayThrow(error: unknown): void;
  /** A promise that game code dropped has rejected. */
  onStrayRejection(error: unknown): void;
}

/** Runs one room's game code, so that its hangs and crashes stay its own. */
export interface Guard {
  /** For work that a timer or a socket has called directly. It costs next to nothing. */
  run(work: () => void): void;
  /** For work from anywhere else, such as after an `await`. It may start a thread. False if it was cut short. */
  runAnywhere(work: () => void): boolean;
  /** For the server's own work, whose faults are not the room's. */
  outside(work: () => void): void;
}

/** What hosting takes from the runtime that it is on. Each part has a default that works anywhere. */
export interface Platform {
  /** A faster X25519 than core's own. */
  readonly agree?: (secret: Uint8Array, point: Uint8Array) => Uint8Array;
  readonly clock?: TickClock;
  guard?(room: Guarded, stallTimeoutMs: number): Guard;
}

/** For a runtime that keeps rooms apart by itself. */
export const NO_GUARD: Guard = {
  run: (work) => work(),
  runAnywhere(work) {
    work();
    return true;
  },
  outside: (work) => work(),
};

/** The platform's clock, with each of its callbacks passed through `run`. */
export function clockThrough(run: (work: () => void) => void, clock: TickClock = systemClock): TickClock {
  return { ...clock, setTimer: (callback, delayMs) => clock.setTimer(() => run(callback), delayMs) };
}
