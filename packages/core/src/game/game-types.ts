/**
 * The types that follow from a game's `params`, `metadata`, `events` and `local`. `defineGame` infers them. To
 * annotate a function by hand, give only those that it needs: `TickContext<Input, State, { local: World }>`.
 */
export interface GameTypes {
  params?: unknown;
  metadata?: unknown;
  /** Each declared event's payload, by its name. */
  events?: unknown;
  local?: unknown;
  /** What the schemas take, which differs from what they give where they have defaults or transforms. */
  given?: { params?: unknown; metadata?: unknown; events?: unknown };
}

/** What the schema of `params`, `metadata` or `events` takes. */
export type Given<Types extends GameTypes, Part extends 'params' | 'metadata' | 'events'> = (Types['given'] &
  Record<Part, unknown>)[Part];

/** The payload of an event. One that is not declared may carry anything. */
export type Payload<Events, Name extends string> = (Events & Record<string, unknown>)[Name];
