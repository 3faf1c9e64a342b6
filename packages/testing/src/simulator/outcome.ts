import type { Episode } from './episode.ts';
import type { Entry } from './ledger.ts';
import type { Exceptions } from './types.ts';

/** An episode after the room has come to rest. */
export class Outcome {
  readonly episode: Episode;
  /** The surviving match's history. */
  readonly history: readonly Entry[];
  readonly ids: ReadonlySet<string>;
  /** The entry of each ticket that the history holds. */
  readonly applied: ReadonlyMap<number | undefined, string>;
  /** Whether the match is not the one that the episode began with. */
  readonly isNewMatch: boolean;
  /** The exceptions to the guarantees that this episode has needed. */
  readonly excuses = new Set<keyof Exceptions>();

  constructor(episode: Episode, history: readonly Entry[]) {
    const { base, room } = episode;
    this.episode = episode;
    this.history = history;
    this.ids = new Set(history.map(({ id }) => id));
    this.applied = new Map(history.flatMap(({ kind, ticket, id }) => (kind === 'action' ? [[ticket, id]] : [])));
    this.isNewMatch = base === undefined || room.ledger.get(base).root !== history[0]?.id;
  }

  /** The only way for a check to let a loss pass. Returns `applies`, and counts the exception if it does. */
  excuse(exception: keyof Exceptions, applies: boolean): boolean {
    if (applies) this.excuses.add(exception);
    return applies;
  }
}
