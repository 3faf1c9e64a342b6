import { toHex } from '../base/hash.ts';
import type { Scheduler } from '../base/scheduler.ts';
import type { ActionResult } from '../game/define-game.ts';
import type { Seat } from '../match/record.ts';
import { ACTION, type Command, type FieldsOf, SKIP } from '../protocol/messages.ts';
import { cloneValue, encodeValue } from '../sync/value.ts';

/** The most answered commands that wait to be settled: over two minutes of them, at the default rate limit. */
const MAX_JOURNAL_ENTRIES = 16_384;
/** The most bytes of input that they may hold. */
const MAX_JOURNAL_BYTES = 16_777_216;

/** One command of this player's, from submission until it is settled. */
export interface Entry extends FieldsOf<typeof Command> {
  /** For a predicted action: the tick after which it was submitted. */
  predictedAt?: number;
  /** The frame in which it was seen applied. */
  frame?: number;
  result?: ActionResult;
  /** Each result that it has been seen with, and in which epoch. A host keeps none once it has been delivered. */
  runs?: { epoch: number; result: ActionResult }[];
  sent?: boolean;
  /** Cleared once the submitter has its answer. */
  answer?: (result: ActionResult) => void;
}

/** A command as one runtime leaves it to the next. It keeps the session and number that it was first sent under. */
export type StoredCommand = Pick<Entry, 'type' | 'name' | 'payload' | 'origin' | 'originSeq' | 'result'>;

const fingerprint = (result: ActionResult): string =>
  result.ok ? toHex(encodeValue(result.value, { maxBytes: Infinity, maxDepth: Infinity }, 'result')) : '';

/**
 * This player's commands, in order. The answered ones are the journal: each stays until the host says that it is
 * settled, and until then goes to any host whose match lacks it.
 */
export class Outbox {
  /** Set when a command that was answered and dropped turns out to be missing from the match. */
  lostConfirmed = false;
  /** Rises with each answer, which a later runtime must then be able to make good. */
  version = 0;
  readonly #time: Scheduler;
  readonly #onRevision: (entry: Entry) => void;
  /** Numbered without gaps, from `#dropped + 1`. */
  readonly #entries: Entry[] = [];
  // Each of these is the number of the newest command that has got so far.
  #dropped = 0;
  #answered = 0;
  #applied = 0;
  #sent = 0;
  /** The newest dropped command that the match ought to hold. */
  #owed = 0;
  #journalBytes = 0;
  #progressAt = 0;

  /** `onRevision` is called when an action that has been answered runs again with another result. */
  constructor(time: Scheduler, onRevision: (entry: Entry) => void) {
    this.#time = time;
    this.#onRevision = onRevision;
  }

  /** How many commands await their answer. */
  get unanswered(): number {
    return this.#dropped + this.#entries.length - this.#answered;
  }

  /** The commands that the match, as this peer has it, does not hold yet. */
  get unapplied(): Entry[] {
    return this.#entries.slice(this.#applied - this.#dropped);
  }

  /** Queues a command. */
  add(entry: Partial<Entry> & Pick<Entry, 'type' | 'name' | 'payload'>): void {
    const blank = { first: false, createdIn: 0, baseTick: 0, shownTick: 0, tick: 0, origin: 0, originSeq: 0 };
    this.#entries.push({ ...blank, ...entry, seq: this.#dropped + this.#entries.length + 1 });
  }

  /** Starts with an earlier runtime's commands. No one is waiting for their answers. */
  restore(journal: readonly StoredCommand[]): void {
    for (const command of journal) {
      this.add(command);
      this.#answerNext();
    }
  }

  /** All that a later runtime must send, if this one, whose session is `session`, stops now. */
  toJournal(session: number): StoredCommand[] {
    return this.#entries.flatMap(({ type, name, payload, origin, originSeq, seq, result, answer }) => {
      if (type === SKIP) return [];
      const first = originSeq ? { origin, originSeq } : { origin: session, originSeq: seq };
      return { type, name, payload, ...first, result: answer ? undefined : result };
    });
  }

  /** Sends what has not been sent, with at most `window` commands on their way. */
  flush(send: (command: Entry) => void, window: number): void {
    if (this.#sent <= this.#applied) this.#progressAt = this.#time.awake;
    while (this.#sent < this.#dropped + this.#entries.length && this.#sent - this.#applied < window) {
      const entry = this.#entries[this.#sent++ - this.#dropped];
      entry.first = entry === this.#entries[0];
      entry.sent = true;
      send(entry);
    }
  }

  /** Starts again from the first unapplied command, if none has been applied for `patienceMs`. */
  retry(patienceMs: number): void {
    if (this.#time.elapsed(this.#progressAt, patienceMs)) this.#sent = this.#applied;
  }

  /** Reads from this player's seat which commands have been applied, and how. Returns whether any was predicted. */
  observe({ seq, answers, delivered = 0, deliveredIn = 0 }: Seat, frame: number, epoch: number): boolean {
    const last = Math.min(seq, this.#dropped + this.#entries.length);
    let predicted = false;
    if (last <= this.#applied) return false;
    const results = new Map(answers.map((answer) => [answer.seq, answer.result]));
    while (this.#applied < last) {
      const entry = this.#entries[this.#applied++ - this.#dropped];
      const runs = entry.runs ?? [];
      const earlier = runs.findLast((run) => entry.seq <= delivered && run.epoch <= deliveredIn);
      const result = earlier?.result ?? cloneValue(results.get(entry.seq)) ?? { ok: true, value: undefined };
      entry.runs = [...runs, { epoch, result }];
      const told = entry.result;
      entry.frame = frame;
      predicted ||= entry.predictedAt !== undefined;
      // An answer with no code says that the command was passed over.
      if (result === told || (!result.ok && !result.code)) continue;
      entry.result = result;
      const isAnswered = !entry.answer && told && (entry.type === ACTION || entry.type === SKIP);
      if (isAnswered && fingerprint(told) !== fingerprint(result)) this.#onRevision(entry);
    }
    this.#sent = Math.max(this.#sent, last);
    this.#progressAt = this.#time.awake;
    return predicted;
  }

  /**
   * Lines up with another host's match, which may hold fewer of these commands than the last one did, or hold them
   * with other results. So `observe` reads them all again.
   */
  rebase({ seq }: Seat): void {
    if (seq < this.#owed) this.lostConfirmed = true;
    this.#owed = Math.min(this.#owed, seq);
    this.#sent = this.#applied = this.#dropped;
    for (const entry of this.#entries) entry.frame = undefined;
  }

  /** Answers the commands applied up to frame `safe`, and forgets those up to `settled`, or beyond the bounds. */
  confirm(safe: number, settled: number): void {
    const entries = this.#entries;
    const appliedBy = (entry: Entry | undefined, frame: number): boolean => (entry?.frame ?? Infinity) <= frame;
    while (appliedBy(entries[this.#answered - this.#dropped], safe)) this.#answerNext();
    const journal = this.#answered - this.#dropped;
    let count = 0;
    for (let bytes = this.#journalBytes; count < journal; bytes -= entries[count++].payload.length) {
      const isFull = journal - count > MAX_JOURNAL_ENTRIES || bytes > MAX_JOURNAL_BYTES;
      if (!appliedBy(entries[count], isFull ? Number.MAX_VALUE : settled)) break;
    }
    if (count) this.#owed = this.#drop(count);
  }

  /** Answers the commands that were sent, or `all`, with `failure`, and then gives up every answered one. */
  abandon(failure: ActionResult, all = false): void {
    const next = (): Entry | undefined => this.#entries[this.#answered - this.#dropped];
    while (all ? next() : next()?.sent) this.#answerNext(failure);
    this.dropAnswered();
  }

  /** Empties the journal, for a match or a seat that is not the one that it was kept for. */
  dropAnswered(): void {
    this.#sent = this.#applied = this.#drop(this.#answered - this.#dropped);
    this.#owed = 0;
  }

  #answerNext(failure?: ActionResult): void {
    const entry = this.#entries[this.#answered++ - this.#dropped];
    const result = failure ?? entry.result;
    // The app may change what it is given.
    entry.answer?.(cloneValue(result) as ActionResult);
    entry.answer = undefined;
    // What a player has been told was refused must not take effect under another host.
    if (result?.ok === false) entry.type = SKIP;
    this.#journalBytes += entry.payload.length;
    this.version++;
  }

  #drop(count: number): number {
    for (const { payload } of this.#entries.splice(0, count)) this.#journalBytes -= payload.length;
    this.#dropped += count;
    return this.#dropped;
  }
}
