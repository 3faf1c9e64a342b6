import { DEV } from '../base/dev.ts';
import { BatonError, toBatonError } from '../base/errors.ts';
import type { Scheduler } from '../base/scheduler.ts';
import { TokenBucket } from '../base/token-bucket.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';
import { type MatchRecord, type Seat, seatOf } from '../match/record.ts';
import { checkMetadata, findAction, inputLimits, metadataLimits, type Rules } from '../match/rules.ts';
import { ACTION, METADATA, NO_BYTES } from '../protocol/messages.ts';
import { EarlyEvents } from '../replica/early-events.ts';
import { MatchClock } from '../replica/match-clock.ts';
import { Outbox } from '../replica/outbox.ts';
import { Presenter } from '../replica/presenter.ts';
import { cloneValue, decodeValue, encodeValue } from '../sync/value.ts';
import type { Notifier } from './notifier.ts';
import type { RuntimeOptions } from './types.ts';

/** What a Participant needs from the runtime. */
export interface ParticipantOptions extends Rules, Pick<RuntimeOptions, 'inputDelayTicks' | 'maxPredictionTicks'> {
  readonly time: Scheduler;
  readonly graceMs: number;
  readonly player: PlayerId;
  readonly notifier: Notifier;
}

/** The refusal of a command. */
export function failure({ code, message }: BatonError): ActionResult {
  return { ok: false, code, reason: message };
}

/** This player's own part in a match, whoever hosts it: their commands, their answers, and what they see. */
export class Participant {
  readonly outbox: Outbox;
  readonly presenter: Presenter;
  readonly matchClock: MatchClock = new MatchClock();
  /** The id of this player's seat: that of their key, unless a dedicated server ties seats to accounts. */
  player: PlayerId;
  record: MatchRecord | undefined;
  /** This player's newest metadata, encoded. */
  metadata: Uint8Array = NO_BYTES;
  /** Whether this page, or the one whose journal it has, asked for `isHost: true`. */
  askedToHost: boolean | undefined;
  /** Set once a listener has asked for predicted events. */
  #earlyEvents: EarlyEvents | undefined;
  readonly #options: ParticipantOptions;
  readonly #allowance: TokenBucket;
  /** What identifies the match and the seat in the last record, which a decoder may since have overwritten. */
  #known: { id: string; recoveries: number; createdIn: number } | undefined;

  constructor(options: ParticipantOptions) {
    this.#options = options;
    this.#allowance = new TokenBucket(options.limits.actionsPerSecond, options.limits.actionBurst);
    this.outbox = new Outbox(options.time, ({ name, payload, result }) => {
      const input = decodeValue(payload, inputLimits(options.limits));
      options.notifier.revise({ name, input, result: cloneValue(result) as ActionResult });
    });
    this.player = options.player;
    const participant = this;
    this.presenter = new Presenter({
      ...options,
      warn: options.notifier.warn,
      outbox: this.outbox,
      get player() {
        return participant.player;
      },
    });
  }

  /** This player's seat in the record. */
  get seat(): Seat | undefined {
    return this.record && seatOf(this.record.roster, this.player);
  }

  /**
   * Whether this match is so young that it may have been started only because the room's own was out of reach. The
   * journal then keeps everything, to take along to that one.
   */
  get tentative(): boolean {
    const { record } = this;
    return !this.askedToHost && !!record && record.now - record.roster.openedAt < this.#options.graceMs;
  }

  /** Checks and encodes metadata. Throws `too-large` or `invalid-value`. */
  encodeMetadata(metadata: unknown): Uint8Array {
    return encodeValue(metadata, metadataLimits(this.#options.limits), 'metadata');
  }

  /** Queues a command, or answers at once why not. */
  submit(type: number, name: string, value: unknown, answer: (result: ActionResult) => void): void {
    const { game, limits, time, notifier } = this.#options;
    const { outbox, presenter } = this;
    try {
      const field = type === ACTION ? 'input' : 'payload';
      const payload = type === METADATA ? this.encodeMetadata(value) : encodeValue(value, inputLimits(limits), field);
      if (outbox.unanswered >= limits.maxPendingActions) {
        throw new BatonError(
          'too-many-pending',
          DEV ? `${outbox.unanswered} actions are still unconfirmed. Wait for them.` : '',
        );
      }
      if (!this.#allowance.take(time.clock.now())) {
        throw new BatonError(
          'rate-limited',
          DEV ? `More than ${limits.actionsPerSecond} actions and events a second.` : '',
        );
      }
      const predicted = type === ACTION && findAction(game, name)?.predict && !this.seat?.spectator;
      if (type === METADATA) {
        // It is sent again with each request for a seat, which it must not spoil.
        checkMetadata(this.#options, value);
        this.metadata = payload;
      }
      outbox.add({
        ...presenter.seen,
        tick: presenter.tick,
        type,
        name,
        payload,
        answer,
        predictedAt: predicted ? presenter.tick : undefined,
      });
      if (predicted && this.record) {
        presenter.invalidate();
        notifier.change();
      }
    } catch (cause) {
      const error = toBatonError(cause, 'invalid-value');
      const unsendable = type === ACTION && error.code === 'invalid-value';
      answer(failure(unsendable ? new BatonError('invalid-input', error.message) : error));
    }
  }

  /** From now on, predicted events are reported as well. */
  wantGuesses(): void {
    this.#earlyEvents ??= new EarlyEvents(this.#options);
  }

  /** Reports the events that have been predicted since the last call, if anyone listens for them. */
  announceGuesses(): void {
    const { record, player } = this;
    const early = this.#earlyEvents;
    if (!early || !record) return;
    this.presenter.guessEvents((event, guess) => {
      if ((event.to?.includes(player) ?? true) && early.add(event, guess, record))
        this.#options.notifier.reportGuess(event);
    });
  }

  /** Moves to a record from a host, or to this peer's own. `rejoined` says that it may have another history. */
  adopt(record: MatchRecord, hosting: boolean, rejoined: boolean): void {
    const { notifier } = this.#options;
    const { outbox, player, tentative } = this;
    const { id, recoveries } = record.roster;
    const seat = record.roster.seats[player];
    const known = this.#known;
    const sameMatch = known?.id === id;
    const sameSeat = sameMatch && known.createdIn === seat.createdIn;
    const recovered = sameMatch && known.recoveries !== recoveries;
    this.record = record;
    this.#known = { id, recoveries, createdIn: seat.createdIn };
    if (!sameMatch) {
      if (known && !tentative) outbox.dropAnswered();
      outbox.lostConfirmed = !!known;
      notifier.forgetEvents();
    } else if (!sameSeat && seat.renewed) {
      // The game has seen this player leave, so what they did before must not land in their new seat.
      const error = new BatonError(
        'seat-expired',
        DEV ? 'This player was away for too long, and has joined afresh.' : '',
      );
      outbox.abandon(failure(error));
      notifier.error(error);
    }
    // Match time stands still while a server is down.
    if (!sameMatch || (rejoined && record.roster.host === 'server')) this.matchClock.reset();
    if (rejoined) outbox.rebase(seat);
    if (recovered) {
      outbox.lostConfirmed = false;
      notifier.error(
        new BatonError(
          'match-recovered',
          DEV ? 'The server restarted, and the match went back to its last checkpoint.' : '',
        ),
      );
    }
    // The outbox is read first, so that a prediction leaves out the actions that this record holds.
    this.onFrame(true, true);
    this.presenter.show(record, hosting, rejoined);
  }

  /** The record has moved on by a frame. */
  onFrame(stateChanged: boolean, rosterChanged: boolean): void {
    const { notifier, time } = this.#options;
    const { record, outbox, player } = this;
    if (record) this.matchClock.observe(record.now, time.now);
    const seat = rosterChanged && this.seat;
    if (!record || !seat) {
      if (stateChanged) notifier.change();
      return;
    }
    // A prediction that is undone changes what is shown, though the frame changes no state.
    const undone = outbox.observe(seat, record.frame, record.roster.epoch);
    notifier.setRoster(record.roster);
    if (stateChanged || undone) notifier.change();
    if (outbox.lostConfirmed) {
      outbox.lostConfirmed = false;
      notifier.error(new BatonError('match-superseded', DEV ? 'Another match has taken the place of this one.' : ''));
    }
    // After that error, so that an app which starts afresh on it has the new match's events.
    notifier.deliverEvents(record.roster, player, seat, (event) => this.#earlyEvents?.confirm(event, record));
    notifier.setEnded(record.roster.ended);
  }
}
