import type { Context, PlayerId } from '@batonkit/core';

/** One run of the simulator's own game code. Its id is all that goes into the state. */
export interface Entry {
  readonly id: string;
  /** The newest entry in the state that it ran on. */
  readonly parent: Entry | undefined;
  /** The first entry of its match. */
  readonly root: string;
  /** `undone` was written by an action that then failed. */
  readonly kind: 'setup' | 'join' | 'leave' | 'action' | 'timer' | 'undone';
  readonly playerId?: PlayerId;
  /** The ticket that it was run for. */
  readonly ticket?: number;
  /** The next number of the match's random sequence. */
  readonly draw?: number;
  readonly tick: number;
  readonly now: number;
}

/**
 * Every history that any peer has had, as a tree. A state holds only the id of its newest entry, so it stays small,
 * yet says exactly what was applied to it and in what order.
 */
export class Ledger {
  readonly #entries: Entry[] = [];

  /** Starts a match's history. */
  begin(): string {
    const id = this.#nextId();
    this.#entries.push({ id, parent: undefined, root: id, kind: 'setup', tick: 0, now: 0 });
    return id;
  }

  /** Adds an entry after `head`, and returns its id. */
  append(head: string, { tick, now }: Context, fields: Pick<Entry, 'kind' | 'playerId' | 'ticket' | 'draw'>): string {
    const parent = this.get(head);
    const id = this.#nextId();
    this.#entries.push({ id, parent, root: parent.root, tick, now, ...fields });
    return id;
  }

  /** The entry with that id. */
  get(id: string): Entry {
    return this.#entries[Number(id.slice(1))];
  }

  /** The entries that led to `head`, oldest first. */
  historyOf(head: string): Entry[] {
    const history: Entry[] = [];
    for (let entry: Entry | undefined = this.get(head); entry; entry = entry.parent) history.push(entry);
    return history.reverse();
  }

  /** Text, so that no `sync.precision` can round it. */
  #nextId(): string {
    return `#${this.#entries.length}`;
  }
}
