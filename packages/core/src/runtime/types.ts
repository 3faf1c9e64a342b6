import type { Clock } from '../base/clock.ts';
import type { Limits } from '../base/limits.ts';
import type { PlayerId } from '../game/context.ts';
import type { ActionResult } from '../game/define-game.ts';
import type { Route } from '../transport/transport.ts';

/** How one peer takes part in a match. */
export interface RuntimeOptions<Params = unknown, Metadata = unknown> {
  /**
   * `true`: start the match at once (it still yields to one already running in the room).
   * `false`: only join, else fail with `room-not-found`. Unset: join, or start one if none is found.
   */
  isHost?: boolean;
  /** `false` keeps this peer out of elections. Default true. */
  canHost?: boolean;
  /** Watch without a place in the game. A spectator may send events, and while it hosts, `hostOnly` actions. */
  spectator?: boolean;
  /** Set by the peer that starts the match, and asked of everyone who joins it. */
  password?: string;
  /** Name, colour and the like, shown to all through `getPlayers`. */
  metadata?: Metadata;
  /** What `setup` is given, if this runtime is the one to start the match. */
  params?: Params;
  /** From an earlier `getResumeToken()`, or from `sessionResumeToken`: takes that seat back, or else a new one. */
  resumeToken?: string;
  /** From `save()`: the match that this peer starts continues from it. */
  restore?: Uint8Array;
  /**
   * Keeps the match across a reload, even if every player reloads. Default: sessionStorage, if there is one,
   * `resumeToken` is given, and the transport names its room.
   */
  storage?:
    | { getItem(key: string): string | null; setItem(key: string, value: string): void; removeItem(key: string): void }
    | false;
  /**
   * Silence after which the host counts as gone. Unset, it is 1,500 or four round trips, and a majority that has been
   * getting a steady stream of frames replaces the host sooner.
   */
  hostTimeoutMs?: number;
  /** How long a dropped player's seat is kept. Default 30,000. */
  reconnectGraceMs?: number;
  /** How long joining may go on without progress. Default 15,000; unset, `isHost: false` leaves an empty room sooner. */
  joinTimeoutMs?: number;
  /** With `predict`: ticks by which own input is held back, for fewer corrections. Default 0. */
  inputDelayTicks?: number;
  /** With `predict`: how far ahead of the newest frame this peer may run. Default: 3 s of ticks, or 1 s on a server. */
  maxPredictionTicks?: number;
  /** Delays the host's own input, so that hosting is no advantage. `auto` follows the others' delay. Default 0. */
  hostInputDelayTicks?: number | 'auto';
  /** Whether this peer is in the foreground, which makes it a better host. Default: the page's visibility. */
  isVisible?: () => boolean;
  limits?: Partial<Limits>;
  clock?: Clock;
}

/** `migrating`: the host is gone and another is taking over. `reconnecting`: this peer is the one cut off. */
export type RuntimeStatus = 'connecting' | 'playing' | 'migrating' | 'reconnecting' | 'closed';

/** How this peer's side of the room is doing. */
export interface Health {
  /**
   * `firm`: over half of the room is in touch. `provisional`: actions are answered, but may run again when the others
   * are back. `held`: they wait until this changes.
   */
  answers: 'firm' | 'provisional' | 'held';
  /** The members that this side cannot reach. */
  missing: readonly PlayerId[];
  /** How old the newest frame was when it came. It is 0 on the host. */
  lagMs: number;
}

/** An action that had been answered, and has run again under another host with another result. */
export interface Revision {
  name: string;
  input: unknown;
  result: ActionResult;
}

/** One seat of the roster. */
export interface Player<Metadata = unknown> {
  id: PlayerId;
  /** False while the player is away and their seat is being kept. */
  connected: boolean;
  isHost: boolean;
  spectator: boolean;
  metadata: Metadata;
  /** Present, and true, only for a seat from `addBot`. */
  bot?: true;
}

/** The path in use to one other peer. */
export interface PeerPath {
  /** The transport's config `type`, where it reports one. */
  transport: string | undefined;
  route: Route | undefined;
  /** The player who carries the traffic, when no transport reaches this peer. */
  via: PlayerId | undefined;
  rttMs: number;
}

/** Round trip, jitter and loss are those of the link to the host; on the host, the mean over its clients. */
export interface RuntimeStats {
  rttMs: number;
  jitterMs: number;
  /** The share of recent unreliable packets that were lost, from 0 to 1. */
  loss: number;
  bytesSent: number;
  bytesReceived: number;
  paths: Record<PlayerId, PeerPath>;
}
