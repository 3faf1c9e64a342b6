import type { Clock, Transport, Unsubscribe } from '@batonkit/core';
import type { Inspection } from '@batonkit/core/internal';

/** One direction of a link: tasks wait in it, and come out in the order that they went in. */
class DelayLine {
  delayMs = 0;
  #isHeld = false;
  readonly #clock: Clock;
  readonly #waiting: { since: number; task(): void }[] = [];
  #cancelTimer: Unsubscribe | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  add(task: () => void): void {
    this.#waiting.push({ since: this.#clock.now(), task });
    if (this.#waiting.length === 1) this.release();
  }

  hold(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.release();
  }

  /** Runs the tasks that have waited for `delayMs`, and sets a timer for the next. */
  release(delayMs: number = this.delayMs): void {
    this.#cancelTimer?.();
    while (this.#waiting.length > 0 && !this.#isHeld) {
      const leftMs = this.#waiting[0].since + delayMs - this.#clock.now();
      if (leftMs > 0) {
        this.#cancelTimer?.();
        this.#cancelTimer = this.#clock.setTimer(() => this.release(), leftMs);
        return;
      }
      this.#waiting.shift()?.task();
    }
  }

  clear(): void {
    this.#waiting.length = 0;
  }
}

/** Slows or cuts all the traffic of one runtime, over any transport. */
export class LinkFaults {
  #isCut = false;
  readonly #inspection: Inspection;
  readonly #incoming: DelayLine;
  readonly #outgoing: DelayLine;
  /** How to undo the changes to each transport. */
  readonly #tapped = new Map<Transport, () => void>();

  constructor(inspection: Inspection, clock: Clock) {
    this.#inspection = inspection;
    this.#incoming = new DelayLine(clock);
    this.#outgoing = new DelayLine(clock);
    this.#tapTransports();
    inspection.setGate((deliver) => {
      // A transport that `switchTransport` adds reports its status through this gate before it sends anything.
      this.#tapTransports();
      this.#incoming.add(deliver);
    });
  }

  get isCut(): boolean {
    return this.#isCut;
  }

  /** Adds this much to a round trip, half in each direction. */
  setLatency(roundTripMs: number): void {
    for (const line of [this.#incoming, this.#outgoing]) {
      line.delayMs = roundTripMs / 2;
      line.release();
    }
  }

  /** A cut is silent, as in a tunnel. Reliable messages arrive in order once it ends, and the others are lost. */
  setCut(isCut: boolean): void {
    this.#isCut = isCut;
    this.#outgoing.hold(isCut);
    this.#incoming.hold(isCut);
  }

  /** Runs `stop`, and loses whatever it sends, such as a goodbye. */
  silently(stop: () => void): void {
    this.setCut(true);
    stop();
    this.#outgoing.clear();
    this.#incoming.clear();
  }

  /** Delivers what is waiting, and leaves the runtime as it was found. */
  remove(): void {
    this.setLatency(0);
    this.setCut(false);
    this.#inspection.setGate((deliver) => deliver());
    for (const untap of this.#tapped.values()) untap();
  }

  #tapTransports(): void {
    for (const transport of this.#inspection.getTransports()) {
      if (this.#tapped.has(transport)) continue;
      const { send, disconnect } = transport;
      this.#tapped.set(transport, () => Object.assign(transport, { send, disconnect }));
      transport.send = (data, target, options) => {
        const isLost = this.#isCut && options?.reliable === false && transport.supportsUnreliable;
        if (!isLost) this.#outgoing.add(() => send.call(transport, data, target, options));
      };
      transport.disconnect = () => {
        // A goodbye must not be overtaken by the end of its connection.
        this.#outgoing.release(0);
        return disconnect.call(transport);
      };
    }
  }
}
