import { keepNewest } from '../base/collections.ts';
import { type BatonError, toBatonError } from '../base/errors.ts';
import { Handlers, type Unsubscribe } from '../base/handlers.ts';
import { type Warn, Warnings } from '../base/warnings.ts';
import type { PlayerId } from '../game/context.ts';
import { type MatchEvent, ownerOf, type Roster, type Seat } from '../match/record.ts';
import { cloneValue } from '../sync/value.ts';
import type { Health, Player, Revision, RuntimeStatus } from './types.ts';

/** More than the host keeps, so that an event that is sent again is always recognised. */
const REMEMBERED_EVENTS = 4096;

/** An event that is only predicted, or the host's word on one that was. Any other has no stage. */
export type EventStage = 'guess' | 'guessed';

type EventDetails = [name: string, senderId: PlayerId, payload: unknown, stage?: EventStage];

/** Calls the app's listeners, in order, and only once the runtime's own work is done. */
export class Notifier {
  readonly errors: Handlers<[BatonError]> = new Handlers();
  readonly warnings: Warnings = new Warnings();
  readonly warn: Warn = this.warnings.warn;
  readonly #onThrow = (error: unknown): void => this.error(toBatonError(error, 'listener-failed'));
  readonly changes: Handlers<[]> = new Handlers(this.#onThrow);
  readonly events: Handlers<EventDetails> = new Handlers(this.#onThrow);
  readonly playerChanges: Handlers<[readonly Player[]]> = new Handlers(this.#onThrow);
  readonly hostChanges: Handlers<[PlayerId]> = new Handlers(this.#onThrow);
  readonly statusChanges: Handlers<[RuntimeStatus]> = new Handlers(this.#onThrow);
  readonly healthChanges: Handlers<[Health]> = new Handlers(this.#onThrow);
  readonly revisions: Handlers<[Revision]> = new Handlers(this.#onThrow);
  readonly #ends: Handlers<[outcome: unknown]> = new Handlers(this.#onThrow);
  players: readonly Player[] = [];
  ownerId: PlayerId | undefined;
  hostId: PlayerId | undefined;
  status: RuntimeStatus = 'connecting';
  readonly #queue: (() => void)[] = [];
  readonly #delivered = new Set<number>();
  /** The events that came with the seat, before code that awaits `ready` could listen. */
  readonly #greetings: EventDetails[] = [];
  #rosterSummary = '';
  /** The health that listeners were last told of. */
  health: Health | undefined;
  /** The end of the match, once listeners have been told of it. */
  #ended: Roster['ended'];
  #changeQueued = false;
  #flushing = false;

  /** Reports an error. With no listener it is logged, so that it does not pass unseen. */
  error(error: BatonError, logged = true): void {
    this.#queue.push(() => (this.errors.size ? this.errors.emit(error) : logged && console.warn(error)));
  }

  /** Reports that the state has changed. Changes that come together make one call. */
  change(): void {
    if (this.#changeQueued || !this.changes.size) return;
    this.#changeQueued = true;
    this.#queue.push(() => {
      this.#changeQueued = false;
      this.changes.emit();
    });
  }

  /** Reports the status, if it is new. */
  setStatus(status: RuntimeStatus): void {
    if (status === this.status || this.status === 'closed') return;
    this.status = status;
    this.#queue.push(() => this.statusChanges.emit(status));
  }

  /** Reports the health, if more than a little lag has changed. */
  setHealth(health: Health): void {
    const { answers, missing, lagMs } = this.health ?? health;
    const lagChanged = Math.abs(health.lagMs - lagMs) > Math.max(100, lagMs / 2);
    if (answers === health.answers && `${missing}` === `${health.missing}` && !lagChanged) return;
    this.health = health;
    this.#queue.push(() => this.healthChanges.emit(health));
  }

  /** Reports that an answered action has had another result. */
  revise(revision: Revision): void {
    this.#queue.push(() => this.revisions.emit(revision));
  }

  /** Reports any change of players or host. */
  setRoster(roster: Roster): void {
    const { seats, host } = roster;
    let summary = host;
    for (const id in seats) summary += `${id}${seats[id].connected}${seats[id].edits}`;
    if (summary === this.#rosterSummary) return;
    this.#rosterSummary = summary;
    const players = Object.entries(seats).map(([id, { connected, spectator, metadata, bot }]) => ({
      id,
      connected,
      isHost: id === host,
      spectator,
      metadata: cloneValue(metadata),
      ...(bot && { bot }),
    }));
    this.players = players;
    this.ownerId = ownerOf(roster);
    this.#queue.push(() => this.playerChanges.emit(players));
    if (this.hostId !== undefined && this.hostId !== host) this.#queue.push(() => this.hostChanges.emit(host));
    this.hostId = host;
  }

  /** Reports the end of the match, once. It can come again only if the match that ended has been replaced. */
  setEnded(ended: Roster['ended']): void {
    if (!ended && !this.#ended) return;
    this.#queue.push(() => {
      const isNews = !this.#ended;
      this.#ended = ended;
      if (ended && isNews) this.#ends.emit(ended.outcome);
    });
  }

  /** Listens for the end. A listener that comes after it is called at once. */
  onEnd(handler: (outcome: unknown) => void): Unsubscribe {
    const tell = (outcome: unknown): void => handler(cloneValue(outcome));
    if (this.#ended) tell(this.#ended.outcome);
    return this.#ends.add(tell);
  }

  /** Listens for events. With `greet`, the listener first hears those that came with the seat, unless it stops at once. */
  onEvent(greet: boolean, handler: (...event: EventDetails) => void): Unsubscribe {
    const late = new Handlers<EventDetails>(this.#onThrow);
    const stops = [this.events.add(handler), late.add(handler)];
    for (const event of greet ? this.#greetings : []) this.#queue.push(() => late.emit(...event));
    void Promise.resolve().then(() => this.flush());
    return () => {
      for (const stop of stops) stop();
    };
  }

  /** Reports an event ahead of the host's frame. */
  reportGuess({ name, from, payload }: MatchEvent): void {
    this.#queue.push(() => this.events.emit(name, from, payload, 'guess'));
  }

  /** Reports the events for `playerId` that have not been reported yet. */
  deliverEvents(
    { events }: Roster,
    playerId: PlayerId,
    { joinedIn }: Seat,
    wasGuessed: (event: MatchEvent) => unknown,
  ): void {
    if (!events.length) return;
    for (const event of events) {
      const { id, frame, to, name, from, payload } = event;
      if (frame < joinedIn || this.#delivered.has(id) || (to && !to.includes(playerId))) continue;
      this.#delivered.add(id);
      const copy = cloneValue(payload);
      const stage = wasGuessed(event) ? 'guessed' : undefined;
      const isGreeting = this.status === 'connecting';
      this.#queue.push(() => {
        this.events.emit(name, from, copy, stage);
        if (isGreeting) this.#greetings.push([name, from, copy]);
      });
    }
    keepNewest(this.#delivered, REMEMBERED_EVENTS);
  }

  /** Starts on another match, whose event ids mean something else. */
  forgetEvents(): void {
    this.#delivered.clear();
    this.#greetings.length = 0;
  }

  /** Calls the listeners. What they cause in turn is reported after what was already waiting. */
  flush(): void {
    if (this.#flushing || !this.#queue.length) return;
    this.#flushing = true;
    for (const notify of this.#queue) notify();
    this.#queue.length = 0;
    this.#flushing = false;
  }
}
