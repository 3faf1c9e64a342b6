import { tag } from '../base/hash.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import { ROLES, type Standing } from '../election/standing.ts';
import type { Link } from '../link/link.ts';
import type { Links } from '../link/links.ts';
import { Status } from '../protocol/messages.ts';

/** A peer that is not reading is not sent more questions than this many bytes. */
const MAX_BACKLOG_BYTES = 65_536;

/** This peer's side of the exchange with one other. Times are `awake` times, and stamps are clock times. */
interface Exchange {
  /** The stamp of the first question whose answer counts. */
  firstStamp: number;
  askedAt: number;
  /** When the oldest unanswered question was asked. */
  waitingSince?: number;
  /** The stamp of its newest question. */
  theirStamp: number;
  /** When either last asked the other. */
  activeAt: number;
  /** What it was last told. */
  told?: string;
  /** What each end shows to prove that it has a match. Hashing costs more than all the rest of a Status. */
  proofs?: { matchId: string; own: string; theirs: string };
  readonly allowance: TokenBucket;
}

/** What a StatusExchange says of this peer. */
export interface Self {
  standingFor(link?: Link): Standing;
  /** The secret id of this peer's match. */
  matchId(): string | undefined;
}

/**
 * Carries the election's questions and answers. Only an answer to a recent question counts, so a peer that can speak
 * but not hear, or a message that sat in a queue, decides nothing.
 */
export class StatusExchange {
  readonly #links: Links;
  readonly #self: Self;
  readonly #exchanges = new WeakMap<Link, Exchange>();
  /** Stamps count from here, so that they are small and above zero. */
  readonly #origin: number;
  #activeAt = -Infinity;

  constructor(links: Links, self: Self) {
    this.#links = links;
    this.#self = self;
    this.#origin = links.time.now - 1;
  }

  /** Asks a peer afresh. */
  begin(link: Link): void {
    Object.assign(this.#exchangeWith(link), { firstStamp: this.#stamp, waitingSince: undefined });
    this.repeat(link, 0);
  }

  /** Asks again if `intervalMs` has passed. Returns false if the peer has been silent for its timeout. */
  repeat(link: Link, intervalMs: number): boolean {
    const { time } = this.#links;
    const exchange = this.#exchangeWith(link);
    if (time.expired(exchange.askedAt, intervalMs)) {
      this.#activeAt = exchange.activeAt = exchange.askedAt = time.awake;
      exchange.waitingSince ??= time.awake;
      this.#tell(link, this.#stamp);
    }
    return exchange.waitingSince === undefined || !time.expired(exchange.waitingSince, link.timeoutMs);
  }

  /** Tells the peers that this one has lately spoken with of any change since. */
  announce(): void {
    const { time, all } = this.#links;
    if (time.elapsed(this.#activeAt, time.timeoutMs)) return;
    // Worked out once for all, since this runs after every message.
    const news = this.#summarise(this.#self.standingFor());
    for (const link of all.values()) {
      const { activeAt, told } = this.#exchangeWith(link);
      if (told !== news && !time.elapsed(activeAt, time.timeoutMs)) this.#tell(link, 0);
    }
  }

  /** Reads a Status. `reply` answers it, and should be called once this peer has acted on it. */
  receive(link: Link, message: Uint8Array): { standing: Standing; isAnswer: boolean; reply(): void } | undefined {
    const { time } = this.#links;
    const exchange = this.#exchangeWith(link);
    if (!exchange.allowance.take(time.now)) return;
    const { ask, echo, proof, role, ...said } = Status.decode(message);
    const { id: peer, player, knowsPassword } = link;
    const sameMatch = proof === this.#proofsFor(link)?.theirs;
    const isAnswer = echo >= exchange.firstStamp && this.#stamp - echo < link.timeoutMs;
    if (isAnswer) exchange.waitingSince = undefined;
    if (ask) {
      exchange.theirStamp = ask;
      this.#activeAt = exchange.activeAt = time.awake;
    }
    const standing = { ...said, peer, player, sameMatch, knowsPassword, role: ROLES[role % ROLES.length] };
    return { standing, isAnswer, reply: () => ask && this.#tell(link, 0) };
  }

  get #stamp(): number {
    return Math.floor(this.#links.time.now - this.#origin) || 1;
  }

  /** What is worth telling of when it changes. */
  #summarise({ role, host, eligible, unreached, counted, members }: Standing): string {
    return [this.#self.matchId(), role, host, eligible, unreached, counted && members].join();
  }

  #tell(link: Link, ask: number): void {
    const exchange = this.#exchangeWith(link);
    const standing = this.#self.standingFor(link);
    const proof = this.#proofsFor(link)?.own ?? '';
    if (link.backlog - link.chunks.queuedBytes > MAX_BACKLOG_BYTES) return;
    exchange.told = this.#summarise(standing);
    link.sendNow(
      Status.encode({ ...standing, ask, echo: exchange.theirStamp, proof, role: ROLES.indexOf(standing.role) }),
    );
  }

  #proofsFor(link: Link): Exchange['proofs'] {
    const exchange = this.#exchangeWith(link);
    const matchId = this.#self.matchId();
    if (!matchId) return;
    if (exchange.proofs?.matchId !== matchId) {
      const [own, theirs] = [this.#links.identity.id, link.id].map((id) => tag(matchId, link.key, id));
      exchange.proofs = { matchId, own, theirs };
    }
    return exchange.proofs;
  }

  #exchangeWith(link: Link): Exchange {
    const exchange = this.#exchanges.get(link) ?? {
      firstStamp: Infinity,
      askedAt: -Infinity,
      theirStamp: 0,
      activeAt: -Infinity,
      allowance: new TokenBucket(10_000 / this.#links.time.beatMs, 100),
    };
    this.#exchanges.set(link, exchange);
    return exchange;
  }
}
