import type { BatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import type { MatchRecord } from '../match/record.ts';
import type { Inheritance } from '../protocol/frames.ts';
import type { Tracker } from '../sync/tracker.ts';
import type { SeatRequest } from './admission.ts';
import type { ConfirmationsOptions } from './confirmations.ts';
import type { FeedsOptions } from './feeds.ts';
import type { SeatingOptions } from './seating.ts';

/** What an Authority needs from the runtime or server that runs it. */
export interface AuthorityOptions extends SeatingOptions, ConfirmationsOptions, FeedsOptions {
  /** Whether this peer's timers are, or may soon be, throttled. */
  isThrottled?(): boolean;
  onTick?(): void;
  /** The ticks of `Start.missedMs` have been run. */
  onCaughtUp?(): void;
  /** A frame has been published. */
  onFrame(stateChanged: boolean, rosterChanged: boolean): void;
  /** The commands in frames up to `safe` may be answered, and those up to `settled` forgotten. */
  onSafe?(safe: number, settled: number): void;
  onError(error: BatonError): void;
}

/** How hosting begins. */
export interface Start {
  record: MatchRecord;
  /** This peer's own seat. A server has none. */
  own?: SeatRequest;
  /** The link ids that are believed to be alive. */
  present?: readonly string[];
  /** The match time at which the last host stopped. */
  stoppedAt?: number;
  /** The match time from which the grace of those who are not `present` runs. */
  awayAt?: number;
  /** Whether the record was stored before a crash, and so may be old. */
  stale?: boolean;
  /** How far the players have predicted past the record's tick while there was no host. Those ticks are made up. */
  missedMs?: number;
  identities?: Record<PlayerId, unknown>;
  /** Continues the predecessor's chain, and puts the state that it holds in the record. */
  inherit?(tracker: Tracker): Inheritance | undefined;
}
