import { DEV } from '../base/dev.ts';
import { type BatonError, toBatonError } from '../base/errors.ts';
import type { PlayerId } from '../game/context.ts';
import { viewPass } from '../game/view-pass.ts';
import type { Match } from '../match/match.ts';
import { positionOf, type Roster, rosterFor } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { rosterCodec, stateCodec } from '../protocol/codecs.ts';
import type { Inheritance } from '../protocol/frames.ts';
import { NO_BYTES } from '../protocol/messages.ts';
import { Encoder } from '../sync/encoder.ts';
import { adviseTracking } from '../warnings/still-state.ts';
import { Feed } from './feed.ts';
import type { Follower } from './follower.ts';

/** What Feeds needs from the host. */
export interface FeedsOptions extends Rules {
  readonly dedicated?: boolean;
  onError(error: BatonError): void;
}

/** Decides what each player is sent: the whole match, or with `view`, only their own part of it. */
export class Feeds {
  /** The chain of the whole state. */
  readonly whole: Feed;
  readonly #options: FeedsOptions;
  readonly #match: Match;
  readonly #viewers = new Map<Follower, { feed: Feed; viewer: PlayerId | null }>();
  /** All spectators see the same, so they share the encoder under `null`. */
  readonly #views = new Map<PlayerId | null, Encoder>();
  #lastChain: number;

  constructor(options: FeedsOptions, match: Match, chain: number, inheritance?: Inheritance) {
    const { record, tracker } = match;
    this.#options = options;
    this.#match = match;
    this.#lastChain = chain;
    this.whole = new Feed(
      chain,
      inheritance ?? {
        position: record,
        state: new Encoder(record.state, { ...stateCodec(options), tracker, onError: options.onError }),
        roster: this.#rosterEncoder(this.#sharedRoster()),
      },
    );
  }

  /** Whether a player's seat entitles them to the whole state. */
  seesWhole(playerId: PlayerId): boolean {
    return !this.#options.game.view || this.#match.record.roster.seats[playerId].standby;
  }

  /** The chain for a follower, unless their first view throws. Call it only while the match is as last published. */
  feedFor(follower: Follower): Feed | undefined {
    if (this.seesWhole(follower.player)) return this.whole;
    const known = this.#viewers.get(follower);
    if (known) return known.feed;
    const { record } = this.#match;
    const viewer = record.roster.seats[follower.player].spectator ? null : follower.player;
    const settings = { ...stateCodec(this.#options), name: 'view', byValue: true, onError: this.#options.onError };
    let state = this.#views.get(viewer);
    if (!state) {
      const view = this.#view(viewer);
      if (!view) return;
      state = new Encoder(view[0], settings);
    }
    const roster = this.#rosterEncoder(rosterFor(record.roster, follower.player));
    const feed = new Feed(++this.#lastChain, { position: { ...record, draws: 0 }, state, roster });
    this.#views.set(viewer, state);
    this.#viewers.set(follower, { feed, viewer });
    return feed;
  }

  /** Encodes what has changed in the state, if anything. `append` must follow if there is. */
  encodeState(): Uint8Array | undefined {
    const delta = this.whole.state.encode(this.#match.record.state);
    if (DEV) adviseTracking(this.#options, this.#match.record.state, delta);
    return delta;
  }

  /** Adds the record's current frame to every chain. `acked` is the oldest frame that a follower still needs. */
  append(flags: number, state: Uint8Array | undefined, acked: number): void {
    const { record, rosterChanged } = this.#match;
    const add = (feed: Feed, roster: Roster | false, delta: Uint8Array | undefined, draws: number): void => {
      const frame = { flags, roster: (roster && feed.roster.encode(roster)) || NO_BYTES, state: delta ?? NO_BYTES };
      feed.append(frame, { ...positionOf(record), draws }, acked, this.#options.limits.maxQueuedBytes);
    };
    add(this.whole, rosterChanged && this.#sharedRoster(), state, record.draws);
    if (!this.#views.size) return;

    const deltas = new Map<PlayerId | null, Uint8Array | undefined>();
    const memo = new Map();
    for (const [follower, { feed, viewer }] of this.#viewers) {
      if (follower.feed !== feed) {
        this.#viewers.delete(follower);
        continue;
      }
      if (!deltas.has(viewer)) {
        const view = state && this.#view(viewer, memo);
        deltas.set(viewer, view && feed.state.encode(view[0]));
      }
      add(feed, rosterChanged && rosterFor(record.roster, follower.player), deltas.get(viewer), 0);
    }
    for (const viewer of this.#views.keys()) if (!deltas.has(viewer)) this.#views.delete(viewer);
  }

  /** A server's clients never take over, and may foresee its random numbers only in order to predict. */
  #sharedRoster(): Roster {
    const { roster } = this.#match.record;
    const { game, dedicated } = this.#options;
    if (!dedicated) return roster;
    return { ...roster, secrets: undefined, randomKey: game.predict ? roster.randomKey : '' };
  }

  #rosterEncoder(roster: Roster): Encoder {
    return new Encoder(roster, { ...rosterCodec(this.#options), onError: this.#options.onError });
  }

  /** A view that throws leaves its player with what they last saw. */
  #view(viewer: PlayerId | null, memo?: Map<unknown, unknown>): [unknown] | undefined {
    try {
      viewPass.memo = memo;
      return [this.#match.views.of(this.#match.record, viewer)];
    } catch (error) {
      this.#options.onError(toBatonError(error, 'game-failed'));
    } finally {
      viewPass.memo = undefined;
    }
  }
}
