import { DEV } from '../base/dev.ts';
import { toHex } from '../base/hash.ts';
import type { PlayerId } from '../game/context.ts';
import type { Link } from '../link/link.ts';
import { Match } from '../match/match.ts';
import type { MatchRecord } from '../match/record.ts';
import { tickMsOf } from '../match/rules.ts';
import { writeSave } from '../match/save.ts';
import { Ack, Attach, Command, type FieldsOf, Handover, INPUTS, Refuse } from '../protocol/messages.ts';
import { audit } from '../warnings/audit.ts';
import { BOT_INTERVAL_MS, playBots } from './bots.ts';
import { applyCommand, dropDelivered, isNext } from './commands.ts';
import { Confirmations } from './confirmations.ts';
import { Delivery } from './delivery.ts';
import { Feeds } from './feeds.ts';
import type { Follower } from './follower.ts';
import { History } from './history.ts';
import { MissedTicks } from './missed-ticks.ts';
import type { AuthorityOptions, Start } from './options.ts';
import { PlayerInputs } from './player-inputs.ts';
import { Publisher } from './publisher.ts';
import { Seating } from './seating.ts';
import { Strain } from './strain.ts';
import { Ticker } from './ticker.ts';

/** A message is charged as one more for each this many bytes that it takes or causes. */
const BYTES_PER_TOKEN = 4096;

/** The host's side of a match: admits players, applies their commands, runs ticks and publishes frames. */
export class Authority {
  readonly record: MatchRecord;
  /** The `awake` time at which hosting began. */
  readonly since: number;
  readonly seating: Seating;
  readonly confirmations: Confirmations;
  readonly inputs: PlayerInputs;
  readonly #options: AuthorityOptions;
  readonly #match: Match;
  readonly #history: History;
  readonly #delivery: Delivery;
  readonly #publisher: Publisher;
  readonly #feeds: Feeds;
  readonly #ticker: Ticker;
  #botsPlayedAt = -Infinity;
  readonly #strain = new Strain();
  /** The clock's reading, and the `awake` time, at the last poll. */
  #polled: { now: number; awake: number };
  #strained = false;
  /** Match time less clock time. */
  readonly #clockOffset: number;
  #missed: MissedTicks | undefined;
  #welcomeDue = false;

  constructor(options: AuthorityOptions, start: Start) {
    const { record, own, present = [], stoppedAt, awayAt, missedMs, identities = {}, inherit } = start;
    const { links, game, limits } = options;
    const match = new Match(options, record, options.onError);
    const history = new History(options, record);
    match.identities = identities;
    match.seenBy = (playerId) => history.seenBy(playerId);
    this.record = record;
    this.since = links.time.awake;
    this.#polled = { now: links.time.now, awake: links.time.awake };
    this.#options = options;
    this.#match = match;
    this.#history = history;
    this.#clockOffset = record.now - links.time.now;
    this.#ticker = new Ticker(links.time, tickMsOf(game));
    this.inputs = new PlayerInputs(options, match, history);
    if (missedMs) {
      // The missed ticks keep the times that the last host would have given them.
      record.now = stoppedAt ?? record.now;
      this.#clockOffset = Math.max(this.#clockOffset, record.now + missedMs - links.time.now);
      this.#ticker.dueAt = links.time.now - missedMs + tickMsOf(game);
      this.#missed = new MissedTicks(links.time, record.roster);
    }
    this.seating = new Seating(options, match, (playerId) => {
      this.inputs.clear(playerId);
      history.saw(playerId);
    });
    const { followers } = this.seating;
    this.confirmations = new Confirmations(options, match, followers);
    const chain = Number.parseInt(toHex(links.identity.entropy(5)), 16) + 1;
    this.#feeds = new Feeds(options, match, chain, inherit?.(match.tracker));
    this.#delivery = new Delivery(links, this.#feeds, followers, limits.maxQueuedBytes);
    this.#publisher = new Publisher(options, links.time, match, this.#feeds, this.#delivery, this.confirmations);
    try {
      this.seating.start(own, present, awayAt);
    } catch (error) {
      // The game has refused the host's own seat, and no one will have this to close.
      this.close();
      throw error;
    }
    // Until their own arrive, the others keep the inputs that the last host knew.
    for (const [playerId, { input }] of Object.entries(record.roster.seats)) {
      if (input !== undefined) this.inputs.set(playerId, input);
    }
    this.#publisher.touched = match.rosterChanged = true;
    this.confirmations.stale = !!start.stale;
    this.confirmations.review();
  }

  /** Whether the match has changes that no frame holds yet. */
  get behind(): boolean {
    return this.#publisher.behind;
  }

  /** Match time at this instant. */
  get now(): number {
    return this.#options.links.time.clock.now() + this.#clockOffset;
  }

  /** Changes the match at the host's own wish, and publishes. */
  perform<T>(change: (match: Match) => T): T {
    const { time } = this.#options.links;
    this.#setTime(time.now);
    const result = change(this.#match);
    this.#publisher.touched = true;
    this.publish();
    time.stepIn(0);
    return result;
  }

  /** Takes a message from a peer. */
  receive(link: Link, message: Uint8Array): void {
    const { time } = this.#options.links;
    const kind = message[0];
    const follower = this.seating.attachedAs(link);
    if (follower) follower.heardAt = time.awake;
    if (follower && kind === Ack.kind) {
      this.#onAck(follower, Ack.decode(message));
      return;
    }
    if (follower?.messages.take(time.now, 1 + Math.floor(message.length / BYTES_PER_TOKEN)) === false) return;
    this.#setTime(time.now);
    if (kind === Attach.kind) {
      this.seating.attach(link, message);
      // Joining runs game code.
      this.#publisher.touched ||= this.#match.rosterChanged;
      this.#welcomeDue = true;
      time.stepIn(0);
      this.#requestFrame();
    } else if (!follower) {
      if (kind === Ack.kind) link.send(Refuse.encode({ code: '', reason: '' }));
    } else if (kind === INPUTS) this.inputs.receive(link.player, message);
    else if (kind === Command.kind && !follower.skipping) this.submit(link.player, Command.decode(message), follower);
  }

  /** Applies a command, if it is the player's next. Without `follower` it is the host's own. */
  submit(playerId: PlayerId, command: FieldsOf<typeof Command>, follower?: Follower): void {
    const { time } = this.#options.links;
    const match = this.#match;
    const seat = this.record.roster.seats[playerId];
    if (!seat) return;
    // A command is numbered by one runtime, and must not wait for the next one in the seat.
    const { link } = seat;
    const later = (): unknown =>
      this.record.roster.seats[playerId]?.link === link && this.submit(playerId, command, follower);
    if (this.#missed?.keep(playerId, command.tick, later)) return;
    if (follower?.isHoarding(seat.answers.length, time)) return;
    // One over the rate is not refused but ignored: its sender repeats it, and a flood leaves no answers to send.
    if (!isNext(seat, command) || follower?.commands.take(time.now) === false) return;
    const { outputBytes } = match;
    this.#setTime(time.now);
    this.#history.saw(playerId, follower && command);
    const isRepeat = applyCommand(this.#options, match, playerId, command);
    this.confirmations.unconfirmed.push(this.record.frame + 1);
    // A repeat runs no game code, so it gets its token back: a reloaded page may send thousands.
    follower?.commands.charge(Math.floor((match.outputBytes - outputBytes) / BYTES_PER_TOKEN) - +isRepeat);
    if (!this.confirmations.immediate && !(follower && this.confirmations.isHeir(seat))) {
      this.#publisher.wantsAck = !this.#options.dedicated;
      if (follower) follower.awaitsSafe = this.record.frame + 1;
    }
    this.#publisher.touched = true;
    this.#requestFrame();
  }

  /** Takes a peer's word on this host. One that has `left` has turned to another, or its link has closed. */
  hear(link: Link, word: 'backs' | 'suspects' | 'left'): void {
    const follower = this.seating.attachedAs(link);
    if (!follower) return;
    follower.suspectsHost = word === 'suspects';
    if (word === 'left') this.seating.drop(follower);
    this.#options.links.time.wakeIn(0);
  }

  /**
   * The player to hand over to, if this host cannot keep up. Each does so only once, or a room of slow lines would pass
   * the role round for ever. No one is shown a game's secrets for it.
   */
  chooseReplacement(): PlayerId | undefined {
    const { seats, host } = this.record.roster;
    const heir = this.#strained && !seats[host].slow ? this.seating.chooseHeir() : undefined;
    return heir?.visible && this.confirmations.isHeir(seats[heir.player]) ? heir.player : undefined;
  }

  /** Looks after seats, confirmations and heartbeats. */
  poll(): void {
    const { links, game, isThrottled } = this.#options;
    const { time } = links;
    this.#setTime(time.now);
    const awakeMs = time.awake - this.#polled.awake;
    const frozenMs = time.now - this.#polled.now - awakeMs;
    this.#polled = { now: time.now, awake: time.awake };
    this.#strained = this.#strain.poll(time, frozenMs, this.seating.followers.values());
    if (DEV) audit(this.#match, this.#options.dedicated);
    this.seating.poll(frozenMs + (this.confirmations.offline ? awakeMs : 0));
    this.#review();
    this.#publisher.touched ||= this.#match.rosterChanged;
    const throttled = !!game.tick && !!isThrottled?.();
    const news = throttled !== this.#publisher.throttled;
    this.#publisher.throttled = throttled;
    for (const follower of this.seating.followers.values()) {
      this.#welcomeDue ||= !!follower.request;
      const quiet = follower.link?.needsBeat(follower.sentAt);
      if (news || quiet || time.elapsed(follower.pulsedAt, time.beatMs * 3)) this.#pulse(follower);
    }
  }

  /** Runs the ticks and scheduled actions that are due, and publishes. */
  step(): void {
    const { time } = this.#options.links;
    const match = this.#match;
    const publisher = this.#publisher;
    const { roster } = this.record;
    // Only now that seating is done, so that a player who leaves does not drop first.
    if (match.reportPresence()) publisher.touched = true;
    this.#runTicks();
    if (roster.botCount && !roster.ended && time.expired(this.#botsPlayedAt, BOT_INTERVAL_MS)) {
      this.#botsPlayedAt = time.awake;
      time.stepIn(BOT_INTERVAL_MS);
      this.#setTime(time.now);
      playBots(match, this.inputs);
      publisher.touched = true;
      this.#requestFrame();
    }
    if (match.secrets.timers.length) {
      this.#setTime(time.now);
      publisher.touched = match.runTimers() || publisher.touched;
      time.stepIn((match.secrets.timers[0]?.at ?? Infinity) - this.record.now);
    }
    if (publisher.due) this.publish();
    else if (match.rosterChanged) this.#requestFrame();
    if (this.#welcomeDue && !publisher.behind) {
      this.#welcomeDue = false;
      this.#delivery.welcome();
    }
  }

  /** Publishes whatever has changed, now. */
  publish(): void {
    const match = this.#match;
    const { record } = this;
    const { frame } = record;
    if (match.rosterChanged) {
      this.confirmations.review();
      dropDelivered(this.#options, match, (playerId) => this.seating.followers.get(playerId)?.acked ?? frame);
    }
    const { rosterChanged } = match;
    const stateChanged = this.#publisher.publish();
    if (record.frame > frame) this.#options.onFrame(stateChanged, rosterChanged);
    if (rosterChanged) this.#review();
  }

  /** Removes a player. */
  kick(playerId: PlayerId, reason?: string): void {
    this.perform(() => this.seating.kick(playerId, reason));
  }

  /** The match as it stands, in the save format. */
  save(): Uint8Array {
    return writeSave(this.#options, this.record, this.#match.identities);
  }

  /** Sends `heir` all that it needs to take over. Returns whether that is done; if so, `resign` at once. */
  prepareHandover(heir: Follower): boolean {
    this.seating.heir = heir.player;
    this.seating.chooseStandbys();
    this.publish();
    this.#delivery.welcome();
    const { link, feed, request, skipping } = heir;
    if (!link || !feed || request || skipping || link.chunks.queuedBytes) return false;
    const { seats, host } = this.record.roster;
    if (this.#strained) this.perform((match) => match.update(seats[host], { slow: true }));
    if (link.path.port.transport.supportsUnreliable) link.send(feed.repeatAfter(heir.position));
    return true;
  }

  /** Frees the game's `local`. Call it once this host has stopped. */
  close(): void {
    this.#match.local.dispose();
  }

  /** Sends every follower to another host. */
  resign(successor: string): void {
    const message = Handover.encode({ successor, frame: this.record.frame });
    for (const { link } of this.seating.followers.values()) link?.send(message);
  }

  #runTicks(): void {
    const { record } = this;
    const { started, ended } = record.roster;
    // Neither frames nor match time may wait for a tick that will not come.
    if (ended) this.#ticker.dueAt = undefined;
    const missed = this.#missed;
    if (missed?.isReady(this.seating.followers) === false) return;
    this.#missed = undefined;
    if (this.#options.game.tick && started && !ended) this.#ticker.run((dueAt) => this.#tick(dueAt, missed), !!missed);
    if (!missed) return;
    missed.applyUpTo(Infinity);
    this.#options.onCaughtUp?.();
  }

  #tick(dueAt: number, missed?: MissedTicks): void {
    missed?.applyUpTo(this.record.tick);
    this.#setTime(dueAt);
    this.#match.runTimers();
    const inputs = this.inputs.take();
    this.#match.step(inputs);
    this.#history.add(inputs);
    this.#publisher.onTick();
    this.#options.onTick?.();
  }

  #setTime(clockTime: number): void {
    // Ticks that are being made up keep their own times, so nothing else may run ahead of them.
    const time = Math.min(clockTime, this.#ticker.dueAt ?? Infinity);
    this.record.now = Math.max(this.record.now, Math.round(time + this.#clockOffset));
  }

  #requestFrame(): void {
    // Missed ticks wait for the players, who wait for their welcome, which follows a frame.
    this.#publisher.request(this.#missed ? undefined : this.#ticker.dueAt, !!this.#options.isThrottled?.());
  }

  #onAck(follower: Follower, { chain, frame, storedLag, lossPercent, hidden }: FieldsOf<typeof Ack>): void {
    const { feed } = follower;
    follower.lossPercent = Math.min(lossPercent, 100);
    follower.visible = !hidden;
    if (!feed || chain !== feed.chain % 128 || frame > this.record.frame) return;
    // A peer that acknowledges what it has not read would otherwise be sent frames without bound.
    if ((follower.link?.backlog ?? 0) > this.#options.limits.maxQueuedBytes) return;
    const progress = frame > follower.acked || (feed === this.#feeds.whole && frame > follower.holds);
    // The pulse tells it, once it has read what is on its way, that there is more to ask for.
    if (frame > follower.acked && this.#delivery.pace(follower, frame)) this.#pulse(follower);
    // It will not ask for more if there is no more.
    follower.skipping &&= frame < this.record.frame;
    follower.kept = frame - storedLag;
    if (frame >= this.seating.epochFrame) follower.epoch = this.record.roster.epoch;
    follower.acknowledge(frame, this.record.frame, this.#options.links.time);
    if (feed === this.#feeds.whole) follower.holds = Math.max(follower.holds, frame);
    if (this.#missed) this.#options.links.time.stepIn(0);
    if (progress && (this.confirmations.voting || this.confirmations.safe < frame)) this.#review();
  }

  #review(): void {
    const { confirmations } = this;
    confirmations.review();
    if (this.#match.rosterChanged) this.#requestFrame();
    this.#options.onSafe?.(confirmations.safe, confirmations.settled);
    for (const follower of this.seating.followers.values()) {
      if (follower.awaitsSafe && follower.toldSafe < confirmations.safe) this.#pulse(follower, true);
    }
  }

  #pulse(follower: Follower, confirms?: boolean): void {
    this.#publisher.pulse(follower, this.#ticker.phaseMs, this.inputs.seqOf(follower.player), confirms);
  }
}
