import type { Connections } from '../link/connections.ts';
import type { Links } from '../link/links.ts';
import type { MatchRecord } from '../match/record.ts';

/** How many host timeouts a peer that has slept allows for its connections to come back. */
const REDIAL_TIMEOUTS = 8;

/** What Doubt needs to know of its peer. */
export interface Doubter {
  readonly links: Links;
  readonly connections: Connections;
  readonly record: MatchRecord | undefined;
  /** The `awake` time at which it last heard from anyone. */
  readonly contactAt: number;
}

/** A peer's reasons to think that it was the one away, and that the room went on without it. Times are `awake` times. */
export class Doubt {
  readonly #me: Doubter;
  /** When it last knew that no one had gone on without it. */
  #assuredAt: number;
  /** The last word of a term newer than its own. */
  #outranked = { term: 0, at: -Infinity };

  constructor(me: Doubter) {
    this.#me = me;
    this.#assuredAt = me.links.time.awake;
  }

  /** Whether it has heard no one since it woke from a freeze, so that the silence is likely its own doing. */
  get dazed(): boolean {
    const { contactAt, links } = this.#me;
    const { wokeAt, beatMs, timeoutMs } = links.time;
    return contactAt < wokeAt + beatMs && !links.time.elapsed(wokeAt, timeoutMs * REDIAL_TIMEOUTS);
  }

  /** Whether it has been off its relay since it last had the room's assurance. */
  get wasOffRelay(): boolean {
    return this.#me.connections.rejoinedRelayAt >= this.#assuredAt;
  }

  /** Notes that it was with the side that confirms, at that time. */
  assure(at: number): void {
    this.#assuredAt = Math.max(this.#assuredAt, at);
  }

  /** Notes the term that a peer of its match has told it. */
  hearOf(term: number): void {
    if (this.#isNewer(term)) this.#outranked = { term, at: this.#me.links.time.awake };
  }

  /** Whether the other half of the room may have confirmed without it since `wholeAt`, and then dropped out in turn. */
  mayHaveMissedATurn(wholeAt: number): boolean {
    const { term, at } = this.#outranked;
    this.assure(wholeAt);
    return this.wasOffRelay || (this.#isNewer(term) && at >= this.#assuredAt);
  }

  #isNewer(term: number): boolean {
    return term > (this.#me.record?.roster.term ?? 0);
  }
}
