import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';

/** Bounds the roster of a game that sets no `maxPlayers`, and its spectators. */
const MAX_SEATS = 1024;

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
  /** The number of the last command whose answer has been delivered and dropped, and the epoch in which it was. */
  delivered?: number;
  deliveredIn?: number;
  /** In a game with `predict`: the input that the last tick used. */
  input: unknown;
  /** Its runtime keeps the match in storage, so may come back with it after a reload. */
  stores?: boolean;
  /** Has given up the host role because it could not keep up. */
  slow?: boolean;
  /** Was made for a runtime whose earlier seat had expired. */
  renewed?: boolean;
  /** The host plays it. It is always `connected`, has no follower, is never a member, and its `link` is no runtime's. */
  bot?: true;
  /** A spectator that has hosted, and so may be trusted with a game's secrets again. */
  hosted?: true;
  /** Whether `onPlayerDrop` was the last that the game heard of it. */
  dropped?: boolean;
  /** Set only while its `onPlayerLeave` runs. */
  leaving?: true;
}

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

/** Work that game code has asked a dedicated server for. */
export interface PendingEffect {
  /** The same on every retry, and after a restart. */
  id: string;
  /** Undefined for the end of the match, whose payload is the outcome. */
  name: string | undefined;
  payload: unknown;
  /** It may run once a save of this frame, or a later one, is stored. */
  frame: number;
}

/** What only a peer that could take over is sent. */
export interface Secrets {
  /** The password's salted hash, or ''. */
  password: string;
  salt?: string;
  /** How many commands of each former runtime have been applied, oldest first, and whether older ones are forgotten. */
  counters?: Record<string, number>;
  countersDropped?: boolean;
  /** The commands that former runtimes sent in all. */
  retiredCommands?: number;
  bans: PlayerId[];
  timers: Timer[];
  timerCount: number;
  /** The match's parameters, as they were given and as the game's schema returned them. */
  params?: { given: unknown; value: unknown };
  /** Only on a dedicated server, oldest first. */
  effects?: PendingEffect[];
  effectCount?: number;
}

/** An epoch that a majority accepted, the commands applied in it, and how many of them may have been confirmed. */
export interface FirmMark {
  epoch: number;
  applied: number;
  confirmed: number;
}

/** Everything replicated besides the game's state. It travels through the same codec. */
export interface Roster {
  /** Known only to those who have been admitted. */
  id: string;
  host: PlayerId;
  /** Rises with each change of host. Every frame belongs to one. */
  epoch: number;
  /** The players who count towards a majority. */
  members: PlayerId[];
  answers: 'firm' | 'provisional' | 'held';
  /** Where this history last had a majority. While it has one, only `epoch` is kept up: see `firmMarkOf`. */
  firm: FirmMark;
  /** The match time at which it was started, or restored from a save. */
  openedAt: number;
  /** Whether `minPlayers` has been reached. */
  started: boolean;
  /** How often a server has resumed the match from a checkpoint after a crash. */
  recoveries: number;
  seats: Record<PlayerId, Seat>;
  /** The match's parameters, where every peer may know them. */
  params?: unknown;
  /** Whether new players are refused. */
  locked?: boolean;
  ended?: { outcome: unknown };
  /** How many bots have been added so far. */
  botCount?: number;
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

/** A connected seat, first held by `frame`, that cannot host. */
export function createSeat(link: string, frame: number): Seat {
  return {
    link,
    generation: 0,
    createdIn: frame,
    joinedIn: frame,
    connected: true,
    awayAt: 0,
    spectator: false,
    canHost: false,
    standby: false,
    metadata: undefined,
    edits: 0,
    seq: 0,
    answers: [],
    delivered: 0,
    deliveredIn: 0,
    input: undefined,
  };
}

/** The seats that are not spectators, in the order that they joined. */
export function playersOf({ seats }: Roster): PlayerId[] {
  return Object.keys(seats).filter((id) => !seats[id].spectator && !seats[id].leaving);
}

/** How many seats are not spectators. */
export function countPlayers(roster: Roster): number {
  return playersOf(roster).length;
}

/** The longest-seated player who is not a bot. */
export function ownerOf(roster: Roster): PlayerId | undefined {
  return playersOf(roster).find((id) => !roster.seats[id].bot);
}

/** The match's parameters, if this peer may know them. */
export function paramsOf({ secrets, params }: Roster): unknown {
  return secrets?.params?.value ?? params;
}

/** Throws `room-full` unless there is room for one more player, or with `Infinity`, for a spectator. */
export function requireRoom(roster: Roster, maxPlayers: number = MAX_SEATS): void {
  const players = countPlayers(roster);
  if (players < maxPlayers && Object.keys(roster.seats).length < MAX_SEATS) return;
  const advice =
    DEV && players >= maxPlayers ? ` (${players} of ${maxPlayers}). Join with spectator: true to watch` : '';
  throw new BatonError('room-full', DEV ? `The room is full${advice}.` : '');
}

/** Whether a seat is one that counts towards a majority: a player's, or a spectator's while it hosts or stands by. */
export function shouldBeMember({ view }: { view?: unknown }, { seats, host }: Roster, id: PlayerId): boolean {
  const { bot, spectator, standby } = seats[id];
  return !bot && (!spectator || id === host || (!!view && standby));
}

/** The members, as a peer that has lost its host must count them: with any that the host may have been about to add. */
export function membersOf(game: { view?: unknown }, roster: Roster): PlayerId[] {
  const { seats, members, answers } = roster;
  const joining = (id: PlayerId): boolean =>
    answers === 'firm' && seats[id].connected && shouldBeMember(game, roster, id);
  return [...new Set([...members, ...Object.keys(seats).filter(joining)])];
}

/** How many commands the match has applied. It only ever rises along one history. */
export function countCommands({ seats, secrets }: Roster): number {
  return Object.values(seats).reduce((sum, { seq }) => sum + seq, secrets?.retiredCommands ?? 0);
}

/** Where this history last had a majority, which may be now. A host knows that its newest commands are `unconfirmed`. */
export function firmMarkOf(roster: Roster, unconfirmed: number): FirmMark {
  if (roster.answers !== 'firm') return roster.firm;
  const applied = countCommands(roster);
  return { epoch: roster.firm.epoch, applied, confirmed: applied - unconfirmed };
}

/** The fields of a roster that say who leads it, as they are before anyone does. */
export function unledRoster(now: number): Pick<Roster, 'epoch' | 'members' | 'answers' | 'firm' | 'openedAt'> {
  return { epoch: 0, members: [], answers: 'firm', firm: { epoch: 0, applied: 0, confirmed: 0 }, openedAt: now };
}

/** The roster as one player of a game with `view` may know it: no one else's answers, input or events. */
export function rosterFor(roster: Roster, playerId: PlayerId): Roster {
  const seats: Record<PlayerId, Seat> = {};
  for (const [id, seat] of Object.entries(roster.seats)) {
    seats[id] =
      id === playerId ? seat : { ...seat, seq: 0, answers: [], delivered: 0, deliveredIn: 0, input: undefined };
  }
  const { id, host, epoch, members, answers, openedAt, started, recoveries, params, locked, ended, botCount } = roster;
  const events = roster.events.filter(({ to }) => to?.includes(playerId) ?? true);
  return {
    id,
    host,
    epoch,
    members,
    answers,
    firm: { epoch: 0, applied: 0, confirmed: 0 },
    openedAt,
    started,
    recoveries,
    seats,
    params,
    locked,
    ended,
    botCount,
    events,
    randomKey: '',
    secrets: undefined,
  };
}
