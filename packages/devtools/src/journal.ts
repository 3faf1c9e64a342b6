import type { ActionResult, Health, Player, PlayerId, RuntimeStatus, Unsubscribe } from '@batonkit/core';
import type { InspectedRuntime } from './types.ts';
import { preview, shorten } from './values.ts';

/** One line of the log. */
export interface Entry {
  readonly atMs: number;
  readonly kind: 'action' | 'host' | 'room' | 'warning' | 'error';
  /** Whose name goes before the text. */
  readonly about: PlayerId | undefined;
  /** An action's text grows when its answer comes. */
  text: string;
}

interface Submitter {
  submitAction(name: string, ...input: unknown[]): Promise<ActionResult>;
}

/** Counted for each kind, so that a stream of actions never pushes a warning or a host change out. */
const MAX_ENTRIES_PER_KIND = 40;
const MAX_MESSAGE_LENGTH = 1000;

const STATUS_WORDS: Record<RuntimeStatus, string> = {
  connecting: 'Looking for the room.',
  playing: 'Playing.',
  migrating: 'The host has gone. Another player is taking over.',
  reconnecting: 'Cut off. Trying to get back to the same seat.',
  closed: 'No longer in the match.',
};

const ANSWER_WORDS: Record<Health['answers'], string> = {
  firm: 'Most of the room is in touch, so answers are firm.',
  provisional: 'Too few are in touch, so answers are provisional: an action may run again.',
  held: 'Answers are held until more of the room is in touch.',
};

/** What has happened in a match, as one runtime saw it. */
export class Journal {
  /** Newest first. */
  entries: readonly Entry[] = [];
  readonly #startedAt = performance.now();
  readonly #subscriptions: Unsubscribe[];
  /** The players that are in the room or in an entry, as last seen. */
  readonly #players = new Map<PlayerId, Player>();
  #hostId: PlayerId | undefined;

  constructor(runtime: InspectedRuntime) {
    let before: readonly Player[] = [];
    const noteRoom = (): void => {
      const after = runtime.getPlayers();
      if (before.length > 0) for (const [id, text] of describeChanges(before, after)) this.add('room', text, id);
      before = after;
      this.#remember(after);
      const hostId = runtime.getHostId();
      if (hostId !== this.#hostId) this.add('host', 'is host.', hostId);
      this.#hostId = hostId;
    };
    // A runtime that has a listener no longer logs these itself.
    const noteFault = (kind: 'warning' | 'error') => (fault: Error & { code: string }) => {
      this.add(kind, `${fault.code}: ${shorten(fault.message, MAX_MESSAGE_LENGTH)}`);
      console.warn(fault);
    };
    let answers: Health['answers'] = 'firm';
    noteRoom();
    this.#subscriptions = [
      runtime.onPlayersChange(noteRoom),
      runtime.onHostChange(noteRoom),
      runtime.onStatus((status) => this.add('room', STATUS_WORDS[status])),
      runtime.onHealth((health) => {
        if (health.answers !== answers && runtime.getStatus() !== 'closed')
          this.add('room', ANSWER_WORDS[health.answers]);
        answers = health.answers;
      }),
      runtime.onRevision(({ name, input, result }) => {
        this.add('action', `${describeCall(name, input)} ran again → ${describeResult(result)}`);
      }),
      runtime.onWarning(noteFault('warning')),
      runtime.onError(noteFault('error')),
      this.#followActions(runtime as InspectedRuntime & Submitter),
    ];
  }

  /** A player who is in the room, or whom an entry is about. */
  findPlayer(playerId: PlayerId): Player | undefined {
    return this.#players.get(playerId);
  }

  add(kind: Entry['kind'], text: string, about?: PlayerId): Entry {
    const entry = { atMs: performance.now() - this.#startedAt, kind, about, text };
    let kept = 1;
    this.entries = [entry, ...this.entries.filter((old) => old.kind !== kind || ++kept <= MAX_ENTRIES_PER_KIND)];
    return entry;
  }

  stop(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #remember(players: readonly Player[]): void {
    const mentioned = new Set(this.entries.map(({ about }) => about));
    for (const id of this.#players.keys()) if (!mentioned.has(id)) this.#players.delete(id);
    for (const player of players) this.#players.set(player.id, player);
  }

  /** Wraps the method, so that no game has to route its actions through the devtools. */
  #followActions(runtime: InspectedRuntime & Submitter): Unsubscribe {
    const { submitAction } = runtime;
    runtime.submitAction = (name, ...input) => {
      const answer = submitAction.call(runtime, name, ...input);
      const call = describeCall(name, input[0]);
      const entry = this.add('action', `${call} → waiting`);
      const sentAt = performance.now();
      void answer.then((result) => {
        entry.text = `${call} → ${describeResult(result)} (${Math.round(performance.now() - sentAt)} ms)`;
      });
      return answer;
    };
    return () => Object.assign(runtime, { submitAction });
  }
}

function describeCall(name: string, input: unknown): string {
  return `${shorten(String(name))}(${input === undefined ? '' : preview(input)})`;
}

function describeResult(result: ActionResult): string {
  if (!result.ok) return `${result.code}: ${shorten(result.reason)}`;
  return result.value === undefined ? 'ok' : preview(result.value);
}

function* describeChanges(before: readonly Player[], after: readonly Player[]): Iterable<[PlayerId, string]> {
  for (const { id, connected } of after) {
    const earlier = before.find((player) => player.id === id);
    if (!earlier) yield [id, 'joined.'];
    else if (earlier.connected !== connected) yield [id, connected ? 'is back.' : 'dropped out. The seat is kept.'];
  }
  for (const { id } of before) if (!after.some((player) => player.id === id)) yield [id, 'left.'];
}
