import type { PlayerId } from '../game/context.ts';
import { checkInput, InputLatch } from '../match/inputs.ts';
import type { Match } from '../match/match.ts';
import { inputLimits, type Rules, tickMsOf } from '../match/rules.ts';
import { Input, MAX_INPUTS_PER_MESSAGE } from '../protocol/messages.ts';
import { Unpacker } from '../sync/bytes.ts';
import { decodeValue } from '../sync/value.ts';
import type { Follower } from './follower.ts';
import type { History, Seen } from './history.ts';

/** How far ahead of the host an input may be stamped. A new host may have three seconds of ticks to make up. */
const MAX_LEAD_MS = 5000;
/** Inputs held for later ticks. Past this the oldest is used early. */
const MAX_WAITING = 256;
/** The most that one slow player may add to the delay of the host's own input. */
const MAX_LEVELLING_MS = 250;

interface Queue {
  seq: number;
  /** How long this player's inputs usually wait here for the tick that they are stamped with. */
  slackMs?: number;
  readonly waiting: (Seen & { tick: number; value: unknown })[];
  readonly latch: InputLatch;
}

/** Each player's input. A tick takes exactly one from each, however many were sent, so sending more gains nothing. */
export class PlayerInputs {
  readonly #rules: Rules;
  readonly #match: Match;
  readonly #history: History;
  readonly #queues = new Map<PlayerId, Queue>();

  constructor(rules: Rules, match: Match, history: History) {
    this.#rules = rules;
    this.#match = match;
    this.#history = history;
  }

  /** The number of the newest input received from a player. */
  seqOf(playerId: PlayerId): number {
    return this.#queues.get(playerId)?.seq ?? 0;
  }

  /** Sets an input that has already been checked, from the next tick on. */
  set(playerId: PlayerId, value: unknown): void {
    this.#queueOf(playerId).latch.set(value);
  }

  /** The ticks from a press to its effect for the mean player among `followers`, beyond what the host's own takes. */
  meanDelay(followers: Iterable<Follower>): number {
    let [total, count] = [0, 0];
    for (const { link, player } of followers) {
      if (!link || this.#match.record.roster.seats[player].spectator) continue;
      total += Math.min(link.path.rttMs / 2 + (this.#queues.get(player)?.slackMs ?? 0), MAX_LEVELLING_MS);
      count++;
    }
    return count && total / count / tickMsOf(this.#rules.game);
  }

  /**
   * Takes an INPUTS message. Throws at an input that is malformed or fails the schema; the one before stands.
   * An input with no tick of its own waits `delayTicks`.
   */
  receive(playerId: PlayerId, message: Uint8Array, delayTicks = 0): void {
    const { record } = this.#match;
    const { game, limits } = this.#rules;
    const queue = this.#queueOf(playerId);
    const reader = new Unpacker(message, 1);
    for (let count = 0; reader.remaining && count < MAX_INPUTS_PER_MESSAGE; count++) {
      const { seq, tick: stamp, baseTick, shownTick, payload } = Input.decode(reader.block());
      if (seq <= queue.seq) continue;
      queue.seq = seq;
      const value = checkInput(game.input, decodeValue(payload, inputLimits(limits)));
      // On average it arrives half way through a tick.
      const leadMs = (stamp - record.tick - 0.5) * tickMsOf(game);
      // One that is late, or is for a missed tick, says nothing of the usual wait.
      if (leadMs > 0 && leadMs < MAX_LEVELLING_MS) queue.slackMs = ((queue.slackMs ?? leadMs) * 3 + leadMs) / 4;
      const tick = stamp || (delayTicks && record.tick + 1 + Math.round(delayTicks));
      // A client that has set its clock back overrides what it sent for the ticks after.
      for (const earlier of queue.waiting) earlier.tick = Math.min(earlier.tick, tick);
      queue.waiting.push({ tick: leadMs > MAX_LEAD_MS ? 0 : tick, baseTick, shownTick, value });
      if (queue.waiting.length > MAX_WAITING) queue.latch.set(queue.waiting.shift()?.value);
    }
  }

  /** Forgets a player's input, so that one who has dropped does not run on. */
  clear(playerId: PlayerId): void {
    this.#queues.delete(playerId);
    const seat = this.#match.record.roster.seats[playerId];
    if (seat) this.#match.update(seat, { input: undefined });
  }

  /** The inputs for the next tick, in seat order. */
  take(): Record<PlayerId, unknown> {
    const { roster, tick } = this.#match.record;
    const inputs: Record<PlayerId, unknown> = {};
    if (!this.#queues.size) return inputs;
    for (const playerId in roster.seats) {
      const queue = this.#queues.get(playerId);
      const seat = roster.seats[playerId];
      if (!queue || seat.spectator) continue;
      while (queue.waiting[0]?.tick <= tick + 1) {
        // The host sees the present, unless its input was held back.
        const isPresent = playerId === roster.host && !queue.waiting[0].tick;
        this.#history.saw(playerId, isPresent ? undefined : queue.waiting[0]);
        queue.latch.set(queue.waiting.shift()?.value);
      }
      const input = queue.latch.take();
      if (input !== undefined) inputs[playerId] = input;
      if (this.#rules.game.predict && input !== seat.input) this.#match.update(seat, { input });
    }
    return inputs;
  }

  #queueOf(playerId: PlayerId): Queue {
    const queue = this.#queues.get(playerId) ?? { seq: 0, waiting: [], latch: new InputLatch() };
    this.#queues.set(playerId, queue);
    return queue;
  }
}
