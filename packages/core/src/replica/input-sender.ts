import type { Link } from '../link/link.ts';
import { checkInput, InputLatch } from '../match/inputs.ts';
import { inputLimits, type Rules } from '../match/match.ts';
import { INPUTS, Input } from '../protocol/messages.ts';
import { pack } from '../sync/bytes.ts';
import { encodeValue } from '../sync/value.ts';

/** How many ticks running an input is sent on an unreliable channel. The last of them goes reliably. */
const REDUNDANCY = 3;
/** Changes of input remembered for prediction: two seconds' worth at 60 ticks a second. */
const MAX_HISTORY = 128;

/** Samples this player's input once a tick, sends each change, and remembers them for prediction. */
export class InputSender {
  readonly latch: InputLatch = new InputLatch();
  readonly #rules: Rules;
  #history: { tick: number; value: unknown; message: Uint8Array }[] = [];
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

  /** Takes the input for `tick` (0: as soon as possible), and sends it if it is new. */
  sample(host: Link, tick: number, seen: { baseTick: number; shownTick: number }): void {
    const lossy = host.path.port.transport.supportsUnreliable;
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
    const messages = this.#history.slice(-this.#unsettled).flatMap(({ message }) => [message.length, message]);
    host.send(pack(INPUTS, ...messages), reliable);
    if (reliable) this.#unsettled = 0;
  }

  /** Sends the newest input again if the host, which has `seq`, lacks it. */
  check(seq: number): void {
    if (seq < this.#seq && !this.busy) this.#repeats = this.#unsettled = 1;
  }

  /** Starts afresh with the current input, for a host that may know none of it. */
  restart(): void {
    this.#history = [];
    this.#repeats = this.#unsettled = 0;
    if (this.#seq && !this.latch.pending) this.latch.set(this.latch.current);
  }
}
