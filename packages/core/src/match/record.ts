import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';

/** The answer to one command, kept until its submitter is known to have it. Plain success is implied, not kept. */
export interface Answer {
  seq: number;
  frame: number;
  result: ActionResult;
}

/** One player's place in the match. */
export interface Seat {
  /** The link id of the runtime that sits here. */
  link: string;
  /** Rises each time another runtime takes the seat, so that the one it replaced cannot take it back. */
  generation: number;
  /** The first frame to hold this seat. */
  createdIn: number;
  /** The first frame whose events this runtime is owed. */
  joinedIn: number;
  connected: boolean;
  /** The match time at which it last dropped. */
  awayAt: number;
  /** Counts towards the half of the room that must be in touch for actions to be confirmed. */
  voter: boolean;
  /** Became a voter while confirmations were held. Until that ends it cannot stand in for one who is away. */
  late?: boolean;
  spectator: boolean;
  canHost: boolean;
  /** In a game with `view`: is sent the whole state. */
  standby: boolean;
  metadata: unknown;
  /** How often the metadata has been set, so that a change shows without comparing it. */
  edits: number;
  /** The number of the last command applied. */
  seq: number;
  answers: Answer[];
  /** The number of the last command whose answer has been delivered and dropped. */
  delivered?: number;
  /** In a game with `predict`: the input that the last tick used. */
  input: unknown;
}

/** What counting half of the room needs to know of a seat. */
export type Voter = Pick<Seat, 'link' | 'awayAt' | 'voter' | 'canHost' | 'standby'>;

/** An event, kept until every seat is known to have it. */
export interface MatchEvent {
  /** Follows from what caused it, so it is the same if another host runs that cause again. */
  id: number;
  frame: number;
  name: string;
  payload: unknown;
  from: PlayerId;
  to: readonly PlayerId[] | undefined;
  bytes: number;
}

/** A scheduled action. */
export interface Timer {
  id: number;
  /** Follows from what scheduled it, and so names its events: the two sides of a split use the same `id`s. */
  cause?: number;
  at: number;
  action: string;
  input: unknown;
}

/** What only a peer that could take over is sent. */
export interface Secrets {
  /** The password's hash, or ''. */
  password: string;
  bans: PlayerId[];
  timers: Timer[];
  timerCount: number;
}

/** Everything replicated besides the game's state. It travels through the same codec. */
export interface Roster {
  /** Known only to those who have been admitted. */
  id: string;
  host: PlayerId;
  /** Rises when at least half of the room carries on without someone. A side cut off never has the higher one. */
  term: number;
  /** Whether confirmations are being held. */
  holding: boolean;
  /** Whether `minPlayers` has been reached. */
  started: boolean;
  /** How often a server has resumed the match from a checkpoint after a crash. */
  recoveries: number;
  /** The newest `createdIn` of any seat that has expired: no seat made later can have. */
  expiredUpTo?: number;
  seats: Record<PlayerId, Seat>;
  /** Kicked players who may not have heard, and so may yet be on the other side of a split. */
  ousted?: Voter[];
  events: MatchEvent[];
  /** The key of the random sequence, or '' for a peer that may not foresee it. */
  randomKey: string;
  secrets: Secrets | undefined;
}

/** The counters that each frame advances. */
export interface Position {
  frame: number;
  tick: number;
  /** Match time in whole milliseconds. */
  now: number;
  /** Random numbers drawn so far. */
  draws: number;
}

/** The whole replicated match. */
export interface MatchRecord extends Position {
  state: unknown;
  roster: Roster;
}

/** A copy of the counters alone. */
export function positionOf({ frame, tick, now, draws }: Position): Position {
  return { frame, tick, now, draws };
}

/** A seat by an id that may be any string. */
export function seatOf(roster: Roster, playerId: PlayerId): Seat | undefined {
  return Object.hasOwn(roster.seats, playerId) ? roster.seats[playerId] : undefined;
}

/** How many seats are not spectators. */
export function countPlayers(roster: Roster): number {
  return Object.values(roster.seats).filter((seat) => !seat.spectator).length;
}

/** Everyone who counts towards half of the room. */
export function votersOf({ seats, ousted = [] }: Roster): Voter[] {
  return [...Object.values(seats).filter(({ late }) => !late), ...ousted].filter(({ voter }) => voter);
}

/** The roster as one player of a game with `view` may know it: no one else's answers, input or events. */
export function rosterFor(roster: Roster, playerId: PlayerId): Roster {
  const seats: Record<PlayerId, Seat> = {};
  for (const [id, seat] of Object.entries(roster.seats)) {
    seats[id] = id === playerId ? seat : { ...seat, seq: 0, answers: [], delivered: 0, input: undefined };
  }
  const { id, host, term, holding, started, recoveries, expiredUpTo, ousted } = roster;
  const events = roster.events.filter(({ to }) => to?.includes(playerId) ?? true);
  return {
    id,
    host,
    term,
    holding,
    started,
    recoveries,
    expiredUpTo,
    seats,
    ousted,
    events,
    randomKey: '',
    secrets: undefined,
  };
}
