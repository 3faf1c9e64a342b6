import type { Scheduler } from '../base/scheduler.ts';
import type { ActionResult } from '../game/define-game.ts';
import type { Seat } from '../match/record.ts';
import type { Command, FieldsOf } from '../protocol/messages.ts';
import { cloneValue } from '../sync/value.ts';

/** One command of this player's, from submission until no fault can undo it. */
export interface Entry extends FieldsOf<typeof Command> {
  /** For a predicted action: the tick after which it was submitted. */
  predictedAt?: number;
  /** The frame in which it was seen applied. */
  frame?: number;
  result?: ActionResult;
  sent?: boolean;
  /** Cleared once the submitter has its answer. */
  answer: ((result: ActionResult) => void) | undefined;
}

/**
 * This player's commands, in order. One stays here after it is confirmed, until the host says that it is stable: if a
 * split or an election undoes it meanwhile, it goes to the surviving host again.
 */
export class Outbox {
  /** Set when a confirmed command turns out to be missing from the match, or to have failed in it. */
  lostConfirmed = false;
  readonly #time: Scheduler;
  /** Numbered without gaps, from `#dropped + 1`. */
  readonly #entries: Entry[] = [];
  // Each of these is the number of the newest command that has got so far.
  #dropped = 0;
  #answered = 0;
  #applied = 0;
  #sent = 0;
  /** The newest dropped command that the match ought to hold. */
  #owed = 0;
  #progressAt = 0;

  constructor(time: Scheduler) {
    this.#time = time;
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
  add(entry: Omit<Entry, 'seq' | 'first' | 'createdIn'>): void {
    this.#entries.push({ ...entry, seq: this.#dropped + this.#entries.length + 1, first: false, createdIn: 0 });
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
  observe({ seq, answers }: Seat, frame: number): boolean {
    const last = Math.min(seq, this.#dropped + this.#entries.length);
    let predicted = false;
    if (last <= this.#applied) return false;
    const results = new Map(answers.map((answer) => [answer.seq, answer.result]));
    while (this.#applied < last) {
      const entry = this.#entries[this.#applied++ - this.#dropped];
      const result = cloneValue(results.get(entry.seq)) ?? { ok: true, value: undefined };
      if (!entry.answer && entry.result?.ok && !result.ok) this.lostConfirmed = true;
      entry.result = result;
      entry.frame = frame;
      predicted ||= entry.predictedAt !== undefined;
    }
    this.#sent = Math.max(this.#sent, last);
    this.#progressAt = this.#time.awake;
    return predicted;
  }

  /**
   * Lines up with another host's match, which may hold fewer of these commands than the last one did, or hold them
   * with other results. So `observe` reads again each answer that this match still keeps.
   */
  rebase({ seq, delivered = 0 }: Seat, frame: number): void {
    if (seq < this.#owed) this.lostConfirmed = true;
    this.#owed = Math.min(this.#owed, seq);
    this.#sent = this.#applied = Math.max(this.#dropped, Math.min(this.#applied, delivered));
    for (const entry of this.#entries) entry.frame = entry.seq <= this.#applied ? frame : undefined;
  }

  /** Answers the commands applied up to frame `safe`, and forgets those up to `stable`. */
  confirm(safe: number, stable: number): void {
    const entries = this.#entries;
    const appliedBy = (entry: Entry | undefined, frame: number): boolean => (entry?.frame ?? Infinity) <= frame;
    while (appliedBy(entries[this.#answered - this.#dropped], safe)) this.#answerNext();
    let count = 0;
    while (count < this.#answered - this.#dropped && appliedBy(entries[count], stable)) count++;
    if (count) this.#owed = this.#drop(count);
  }

  /** Gives up the answered commands. It first answers those that were sent, or `all`, with `failure`. */
  abandon(failure: ActionResult, all = false): void {
    const next = (): Entry | undefined => this.#entries[this.#answered - this.#dropped];
    while (all ? next() : next()?.sent) this.#answerNext(failure);
    this.#sent = this.#applied = this.#drop(this.#answered - this.#dropped);
    this.#owed = 0;
  }

  #answerNext(result?: ActionResult): void {
    const entry = this.#entries[this.#answered++ - this.#dropped];
    entry.answer?.((result ?? entry.result) as ActionResult);
    entry.answer = undefined;
  }

  #drop(count: number): number {
    this.#entries.splice(0, count);
    this.#dropped += count;
    return this.#dropped;
  }
}
