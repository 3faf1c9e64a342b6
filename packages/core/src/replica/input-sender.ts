import { checkInput, InputLatch } from '../match/inputs.ts';
import { inputLimits, type Rules } from '../match/rules.ts';
import { INPUTS, Input } from '../protocol/messages.ts';
import { pack } from '../sync/bytes.ts';
import { encodeValue } from '../sync/value.ts';

/** How many ticks running an input is sent on an unreliable channel. The last of them goes reliably. */
const REDUNDANCY = 3;
/** Changes of input remembered, for prediction and for a new host: four seconds' worth at 60 ticks a second. */
const MAX_HISTORY = 256;

interface Change {
  tick: number;
  value: unknown;
  message: Uint8Array;
}

/** Samples this player's input once a tick, sends each change, and remembers them for prediction. */
export class InputSender {
  readonly latch: InputLatch = new InputLatch();
  readonly #rules: Rules;
  #history: Change[] = [];
  #send: ((message: Uint8Array, reliable: boolean) => void) | undefined;
  #seq = 0;
  /** Ticks for which the newest change is still to be sent. */
  #repeats = 0;
  #unsettled = 0;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** Whether `sample` has work to do. */
  get busy(): boolean {
    return this.latch.pending || this.#repeats > 0;
  }

  /** This player's input at a tick, if it has been set by then. */
  at(tick: number): { value: unknown } | undefined {
    return this.#history.findLast((entry) => entry.tick <= tick);
  }

  /** Turns to a host whose match is at `tick`. It may know no input, so it is sent the one for that tick, and all since. */
  connect(send: (message: Uint8Array, reliable: boolean) => void, tick: number): void {
    const history = this.#history;
    const first = Math.max(0, history.indexOf(this.at(tick) as Change));
    this.#send = send;
    this.#repeats = this.#unsettled = 0;
    for (const change of history.slice(first)) this.#transmit([change], true);
  }

  /** Takes the input for `tick` (0: as soon as possible), and sends it if it is new. With `lossy`, it goes unreliably. */
  sample(tick: number, seen: { baseTick: number; shownTick: number }, lossy?: boolean): void {
    if (this.latch.pending) {
      const input = this.latch.take();
      const payload = encodeValue(input, inputLimits(this.#rules.limits), 'input');
      const message = Input.encode({ ...seen, seq: ++this.#seq, tick, payload });
      this.#history.push({ tick, value: checkInput(this.#rules.game.input, input), message });
      if (this.#history.length > MAX_HISTORY) this.#history.shift();
      this.#repeats = lossy ? REDUNDANCY : 1;
      this.#unsettled = Math.min(this.#unsettled + 1, REDUNDANCY);
    }
    if (!this.#repeats) return;
    const reliable = !--this.#repeats;
    this.#transmit(this.#history.slice(-this.#unsettled), reliable);
    if (reliable) this.#unsettled = 0;
  }

  /** Sends the newest input again if the host, which has `seq`, lacks it. Returns whether that needs a `sample`. */
  check(seq: number): boolean {
    if (seq < this.#seq && !this.busy) this.#repeats = this.#unsettled = 1;
    return this.busy;
  }

  /** Starts afresh with the current input, since the ticks that the past ones were for no longer hold. */
  restart(): void {
    this.#history = [];
    this.#repeats = this.#unsettled = 0;
    if (this.#seq && !this.latch.pending) this.latch.set(this.latch.current);
  }

  #transmit(changes: Change[], reliable: boolean): void {
    this.#send?.(pack(INPUTS, ...changes.flatMap(({ message }) => [message.length, message])), reliable);
  }
}
