import { tag } from '../base/hash.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { Standing } from '../election/election.ts';
import type { Link } from '../link/link.ts';
import type { Links } from '../link/links.ts';
import { Status } from '../protocol/messages.ts';

/** A peer that is not reading is not sent more questions than this many bytes. */
const MAX_BACKLOG_BYTES = 65_536;

/** This peer's side of the exchange with one other. Times are `awake` times unless they say otherwise. */
interface Exchange {
  standing?: Standing;
  /** The match that this peer had when `standing` came, and that its `member` speaks of. */
  matchId?: string;
  /** What each end shows to prove that it has a match. Hashing costs more than all the rest of a Status. */
  proofs?: { matchId: string; own: string; theirs: string };
  heardAt: number;
  /** The clock time of the newest question that it has answered. */
  answered: number;
  /** When the present wait for an answer began. */
  waitingSince: number;
  askedAt: number;
  /** Whether it has answered since it was last asked. */
  replied?: boolean;
  /** Its newest question, and when that came. */
  ask: number;
  askHeardAt: number;
  /** What it was last told. */
  told?: string;
  readonly allowance: TokenBucket;
}

/** What a Canvass says of this peer. */
export interface Self {
  standing(): Standing;
  /** The secret id of this peer's match, and the `awake` time since which it has had it. */
  match(): [id: string, since: number] | undefined;
}

/**
 * Asks the other peers where they stand, and tells them in turn. Only an answer to a recent question counts, so
 * a peer that can speak but not hear, or a message that sat in a queue, decides nothing.
 */
export class Canvass {
  readonly #links: Links;
  readonly #self: Self;
  readonly #exchanges = new WeakMap<Link, Exchange>();
  /** Stamps count from here, so that they are small and above zero. */
  readonly #origin: number;
  #lastAskHeardAt = -Infinity;
  /** The clock time before which a question's answer no longer shows that a peer is outside the match. */
  #outsidersSince = -Infinity;

  constructor(links: Links, self: Self) {
    this.#links = links;
    this.#self = self;
    this.#origin = links.time.now - 1;
  }

  /** The standings of the peers that have just answered. */
  get answers(): Standing[] {
    return [...this.#links.all.values()].flatMap((link) => this.answerOf(link) ?? []);
  }

  /** A peer's standing, if it has just answered. */
  answerOf(link: Link): Standing | undefined {
    const { now, timeoutMs } = this.#links.time;
    const exchange = this.#exchanges.get(link);
    const fresh = exchange && now - exchange.answered < timeoutMs && exchange.matchId === this.#self.match()?.[0];
    // A stamp is rounded to the millisecond.
    const holds = fresh && (exchange.standing?.member || exchange.answered + 1 > this.#outsidersSince);
    return holds ? exchange.standing : undefined;
  }

  /** Sets aside the answers of the peers that were outside the match. Any of them may have been let in since. */
  recountOutsiders(): void {
    this.#outsidersSince = this.#links.time.now;
  }

  /** What a peer has lately said, asked or not. */
  wordOf(link: Link): Standing | undefined {
    const { time } = this.#links;
    const exchange = this.#exchanges.get(link);
    return exchange && !time.elapsed(exchange.heardAt, time.timeoutMs) ? exchange.standing : undefined;
  }

  /** Whether a peer has not answered, and has yet to be asked or still has time to. */
  awaits(link: Link): boolean {
    const { time } = this.#links;
    const { askedAt, waitingSince, replied } = this.#exchangeWith(link);
    if (this.answerOf(link)) return false;
    return replied || time.elapsed(askedAt, time.timeoutMs) || !time.expired(waitingSince, time.timeoutMs);
  }

  /** Asks each of `links` that was not asked in the last `intervalMs`. */
  ask(links: Iterable<Link>, intervalMs: number): void {
    const { time } = this.#links;
    let standing: Standing | undefined;
    for (const link of links) {
      const exchange = this.#exchangeWith(link);
      if (!time.expired(exchange.askedAt, intervalMs)) continue;
      if (exchange.replied || time.elapsed(exchange.askedAt, time.timeoutMs)) exchange.waitingSince = time.awake;
      exchange.askedAt = time.awake;
      exchange.replied = false;
      standing ??= this.#self.standing();
      this.#tell(link, standing, time.now - this.#origin);
      time.wakeIn(intervalMs);
    }
  }

  /** Tells the peers that have lately asked of any change since. */
  announce(): void {
    const { time, all } = this.#links;
    if (time.elapsed(this.#lastAskHeardAt, time.timeoutMs)) return;
    const standing = this.#self.standing();
    const news = summary(standing);
    for (const link of all.values()) {
      const { askHeardAt, told } = this.#exchangeWith(link);
      if (!time.elapsed(askHeardAt, time.timeoutMs) && told !== news) this.#tell(link, standing, 0);
    }
  }

  /** Takes a Status, and answers it if it asks. */
  receive(link: Link, message: Uint8Array): void {
    const { time } = this.#links;
    const exchange = this.#exchangeWith(link);
    if (!exchange.allowance.take(time.now)) return;
    const { ask, echo, proof, ...status } = Status.decode(message);
    const matchId = this.#self.match()?.[0];
    exchange.standing = { ...status, peer: link.id, member: proof === this.#proofsFor(link)?.theirs };
    exchange.matchId = matchId;
    exchange.heardAt = time.awake;
    if (echo) exchange.answered = Math.min(time.now, echo + this.#origin);
    exchange.replied = !!this.answerOf(link);
    if (ask) {
      exchange.ask = ask;
      exchange.askHeardAt = this.#lastAskHeardAt = time.awake;
      this.#tell(link, this.#self.standing(), 0);
    }
    time.wakeIn(0);
  }

  /** How long this peer had had its match when it met `link`'s. It is the same whenever it is asked. */
  seniorityTo(link: Link): number {
    return Math.max(0, Math.round((link.openedAt - (this.#self.match()?.[1] ?? Infinity)) * 10));
  }

  #tell(link: Link, standing: Standing, ask: number): void {
    const exchange = this.#exchangeWith(link);
    const proof = this.#proofsFor(link)?.own ?? '';
    if (link.backlog - link.chunks.queuedBytes > MAX_BACKLOG_BYTES) return;
    exchange.told = summary(standing);
    link.sendNow(Status.encode({ ...standing, ask, echo: exchange.ask, proof, seniority: this.seniorityTo(link) }));
  }

  #proofsFor(link: Link): Exchange['proofs'] {
    const exchange = this.#exchangeWith(link);
    const matchId = this.#self.match()?.[0];
    if (!matchId) return;
    if (exchange.proofs?.matchId !== matchId) {
      const [own, theirs] = [this.#links.identity.id, link.id].map((id) => tag(matchId, link.key, id));
      exchange.proofs = { matchId, own, theirs };
    }
    return exchange.proofs;
  }

  #exchangeWith(link: Link): Exchange {
    const { awake, beatMs } = this.#links.time;
    const exchange = this.#exchanges.get(link) ?? {
      heardAt: -Infinity,
      answered: -Infinity,
      waitingSince: awake,
      askedAt: -Infinity,
      ask: 0,
      askHeardAt: -Infinity,
      allowance: new TokenBucket(10_000 / beatMs, 100),
    };
    this.#exchanges.set(link, exchange);
    return exchange;
  }
}

/** The parts of a standing whose change is news. */
function summary({ role, host, score, backers, eligible }: Standing): string {
  return `${role} ${host} ${score} ${backers} ${eligible}`;
}
