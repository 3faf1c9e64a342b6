import type { ActionResult, Player } from '@batonkit/core';
import type { AnyRuntime } from '../games/game.ts';
import { explainFailure, STATUS_WORDS } from '../ui/wording.ts';

export interface JournalEntry {
  id: number;
  atMs: number;
  kind: 'action' | 'host' | 'room' | 'fault';
  /** Whose name goes before the text. It follows their changes of name. */
  about: Player | undefined;
  text: string;
}

/** Counted for each kind, so that a stream of actions never pushes a host change out. */
const MAX_ENTRIES_PER_KIND = 40;

/** What has happened in a match, newest first. */
export class Journal {
  entries: readonly JournalEntry[] = [];
  readonly #startedAt = performance.now();
  #nextId = 0;

  add(kind: JournalEntry['kind'], text: string, about?: Player): void {
    const entry = { id: this.#nextId++, atMs: performance.now() - this.#startedAt, kind, about, text };
    let kept = 1;
    this.entries = [entry, ...this.entries.filter((old) => old.kind !== kind || ++kept <= MAX_ENTRIES_PER_KIND)];
  }

  /** Notes each action that this runtime submits, with the host's answer and how long that took. */
  followActions(runtime: AnyRuntime): void {
    // Wrapping the method keeps all thought of the inspector out of the games' screens and bots.
    const submitter = runtime as AnyRuntime & { submitAction(name: string, input?: unknown): Promise<ActionResult> };
    const submit = submitter.submitAction.bind(runtime);
    submitter.submitAction = async (name, input) => {
      const me = runtime.getPlayers().find(({ id }) => id === runtime.getPlayerId());
      const sentAt = performance.now();
      const result = await submit(name, input);
      const answer = result.ok ? (result.value ?? 'confirmed') : `refused: ${result.reason}`;
      this.add('action', `sent ${name} → ${answer} (${Math.round(performance.now() - sentAt)} ms)`, me);
      return result;
    };
  }

  /** Notes host changes, comings and goings, and errors as this runtime sees them. Returns how to stop. */
  followRoom(runtime: AnyRuntime): () => void {
    let known = runtime.getPlayers();
    const noteHost = () => {
      const host = runtime.getPlayers().find((player) => player.isHost);
      const last = this.entries.find((entry) => entry.kind === 'host');
      if (!last || last.about?.id !== host?.id) this.add('host', host ? 'is host.' : 'The server is host.', host);
    };
    noteHost();
    const subscriptions = [
      runtime.onHostChange(noteHost),
      runtime.onStatus((status) => this.add('room', STATUS_WORDS[status])),
      runtime.onError((error) => this.add('fault', `${explainFailure(error.code)} (${error.code})`)),
      runtime.onPlayersChange((players) => {
        for (const [player, text] of describeChanges(known, players)) this.add('room', text, player);
        for (const entry of this.entries) entry.about = players.find(({ id }) => id === entry.about?.id) ?? entry.about;
        known = players;
      }),
    ];
    return () => {
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }
}

function* describeChanges(before: readonly Player[], after: readonly Player[]): Iterable<[Player, string]> {
  for (const player of after) {
    const earlier = before.find(({ id }) => id === player.id);
    if (!earlier) yield [player, 'joined.'];
    else if (earlier.connected && !player.connected) yield [player, 'dropped out. The seat is kept.'];
    else if (!earlier.connected && player.connected) yield [player, 'is back.'];
  }
  for (const player of before) {
    if (!after.some(({ id }) => id === player.id)) yield [player, 'left.'];
  }
}
