import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import type { Scheduler } from '../base/scheduler.ts';
import type { Link } from '../link/link.ts';
import { passwordProof, saltPassword } from '../match/password.ts';
import type { MatchRecord, Roster } from '../match/record.ts';
import { type Rules, tickMsOf } from '../match/rules.ts';
import { FRAMES, SAFE, STREAMING, WANTS_ACK } from '../protocol/frames.ts';
import { Ack, Attach, Challenge, type FieldsOf, Pulse, Refuse, Welcome } from '../protocol/messages.ts';
import { Unpacker } from '../sync/bytes.ts';
import { Copy } from './copy.ts';
import { FrameTiming } from './frame-timing.ts';

/** Frames held while an earlier one is missing. */
const MAX_EARLY_FRAMES = 256;
/** An Attach that reaches an heir before its handover does is ignored, so it is soon repeated, whatever the timeout. */
const MAX_ASK_AGAIN_MS = 300;

/** The parts of an Attach that describe this player. */
export type SeatClaim = Pick<
  FieldsOf<typeof Attach>,
  'match' | 'generation' | 'createdIn' | 'spectator' | 'canHost' | 'metadata' | 'stores' | 'epoch'
>;

/** What a Replica needs from the runtime. */
export interface ReplicaOptions extends Rules {
  readonly time: Scheduler;
  readonly password?: string;
  getClaim(): SeatClaim;
  /** Looks for this player's seat in a host's roster, and says whether it is there. */
  findSeat(roster: Roster): boolean;
  isHidden(): boolean;
  /** The newest frame of `record` that this peer has stored, if it stores any. */
  getStoredFrame(record: MatchRecord): number | undefined;
  /** The host has answered. With `rejoined`, what was sent to it before may not have arrived. */
  onWelcome(copy: Copy, rejoined: boolean): void;
  onFrame(stateChanged: boolean, rosterChanged: boolean, streaming: boolean): void;
  onPulse(pulse: FieldsOf<typeof Pulse>): void;
  /** The commands in frames up to `safe` may be answered, and those up to `settled` forgotten. */
  onSafe(safe: number, settled: number): void;
  onError(error: BatonError, fatal?: boolean): void;
}

/** The client's side of a match: attaches to a host, applies its frames in order, and asks for what is missing. */
export class Replica {
  /** The host that is being followed. */
  host: Link | undefined;
  /** Whether that host has welcomed this peer. */
  attached = false;
  copy: Copy | undefined;
  /** The share of recent unreliable packets that were lost. */
  loss = 0;
  /** When the copy's time was last set. */
  updatedAt = 0;
  readonly #options: ReplicaOptions;
  readonly #early = new Map<number, Uint8Array>();
  /** The password, as salted by each host that has challenged this peer. */
  readonly #salted = new WeakMap<Link, string>();
  #timing: FrameTiming | undefined;
  #heardAt = 0;
  #nonce = 0;
  /** When the unanswered Attach was last sent, if there is one. */
  #askedAt: number | undefined;
  #rejoining = false;
  #ackedAt = 0;
  #newestFrame = 0;
  #hostThrottled = false;

  constructor(options: ReplicaOptions) {
    this.#options = options;
  }

  /** When the host last showed that it was hosting this peer. */
  get heardAt(): number {
    return Math.max(this.#heardAt, this.host?.progressAt ?? -Infinity);
  }

  /** The silence after which the host is probably gone. In a room of two, every false suspicion would be a split. */
  get suspectMs(): number {
    const { host, copy } = this;
    if (!host) return 0;
    const early = this.#options.time.adaptive && !this.#hostThrottled && (copy?.record.roster.members.length ?? 0) > 2;
    const earlyMs = early ? this.#timing?.suspectMs(host.path.rttMs + host.path.jitterMs) : undefined;
    return Math.min(host.timeoutMs, earlyMs ?? Infinity);
  }

  /** How old the newest frame was when it came. */
  get lagMs(): number {
    return (this.#timing?.delayMs ?? 0) + (this.host?.path.quickestMs ?? 0) / 2;
  }

  /** Starts following `host`, or with none, stops. */
  follow(host: Link | undefined): void {
    if (this.host) this.host.trusted = false;
    if (host !== this.host) this.#timing = undefined;
    this.host = host;
    this.attached = this.#hostThrottled = false;
    this.#early.clear();
    this.#heardAt = this.#options.time.awake;
    if (!host) return;
    host.trusted = true;
    this.rejoin();
  }

  /** Attaches afresh, after messages to the host may have been lost. */
  rejoin(): void {
    this.#rejoining = true;
    this.#ask();
  }

  /** Takes a host's salt, or its proof of the password. Returns whether this peer must now send its own proof. */
  takeChallenge(link: Link, message: Uint8Array): boolean {
    const { salt, proof } = Challenge.decode(message);
    const known = this.#salted.get(link);
    if (known) link.knowsPassword ||= proof === passwordProof(known, link.key, 'by host');
    else this.#salted.set(link, saltPassword(salt, this.#options.password ?? ''));
    return !known;
  }

  /** Asks another host to exchange proofs of the password, and for nothing else. */
  probe(link: Link): void {
    link.send(this.#attach(link, true));
  }

  /** Takes a message from the host. */
  receive(message: Uint8Array): void {
    const kind = message[0];
    if (kind === Refuse.kind) {
      const { code, reason } = Refuse.decode(message);
      if (code) this.#options.onError(new BatonError(code, reason), true);
      else if (this.#askedAt === undefined) this.rejoin();
      return;
    }
    if (kind === FRAMES) this.#onFrames(message);
    else if (kind === Pulse.kind) this.#onPulse(Pulse.decode(message));
    else if (kind === Welcome.kind) this.#onWelcome(Welcome.decode(message));
    else if (kind === Challenge.kind) {
      if (this.takeChallenge(this.host as Link, message)) this.#ask();
      this.#heardAt = this.#options.time.awake;
      return;
    } else return;
    this.#heardAt = this.updatedAt = this.#options.time.awake;
  }

  /** Repeats an unanswered Attach, and sends the heartbeat. */
  poll(): void {
    const { time } = this.#options;
    const askedAt = this.#askedAt;
    if (!this.host) return;
    if (
      askedAt !== undefined &&
      time.expired(Math.max(askedAt, this.host.progressAt), Math.min(time.beatMs, MAX_ASK_AGAIN_MS))
    )
      this.#ask(true);
    if (this.host.needsBeat(this.#ackedAt)) this.#ack(false);
  }

  /** Wakes a host whose own timers are throttled, twice a tick. */
  step(): void {
    if (!this.#hostThrottled) return;
    const { time, game } = this.#options;
    const intervalMs = tickMsOf(game) / 2;
    if (time.elapsed(this.#ackedAt, intervalMs)) this.#ack(false);
    time.stepIn(this.#ackedAt + intervalMs - time.awake);
  }

  #ask(again = false): void {
    if (!again) this.#nonce = (this.#nonce % 127) + 1;
    this.#askedAt = this.#options.time.awake;
    this.host?.send(this.#attach(this.host, false));
  }

  #attach(link: Link, probe: boolean): Uint8Array {
    const { game, password, getClaim } = this.#options;
    const { copy } = this;
    const salted = this.#salted.get(link);
    return Attach.encode({
      ...getClaim(),
      nonce: this.#nonce,
      version: String(game.version ?? ''),
      password: password ? (salted ? passwordProof(salted, link.key, 'by guest') : '?') : '',
      probe,
      chain: copy?.sound ? copy.chain : 0,
      frame: copy?.record.frame ?? 0,
    });
  }

  /** Heartbeats go unreliably where they can: one that is lost must not hold up the next. */
  #ack(reliable = true): void {
    const { time, isHidden, getStoredFrame } = this.#options;
    const copy = this.attached && this.copy?.sound ? this.copy : undefined;
    const frame = copy?.record.frame ?? 0;
    this.#ackedAt = time.awake;
    this.host?.send(
      Ack.encode({
        chain: (copy?.chain ?? 0) % 128,
        frame,
        storedLag: frame - ((copy && getStoredFrame(copy.record)) ?? frame),
        // Rounded up, so that one lost packet keeps the host repeating frames for some seconds.
        lossPercent: this.loss * 100 + 0.45,
        hidden: isHidden(),
      }),
      reliable,
    );
  }

  #onWelcome(welcome: FieldsOf<typeof Welcome>): void {
    const old = this.copy?.sound ? this.copy : undefined;
    // Unreliable frames may have overtaken a snapshot that was sent to repair a gap.
    const overtaken = old?.chain === welcome.chain && old.record.frame >= welcome.frame;
    const copy = welcome.roster.length && !overtaken ? new Copy(this.#options, welcome) : old;
    if (!copy || !this.#options.findSeat(copy.record.roster)) return;
    if (copy.chain !== welcome.chain || copy !== old) this.#early.clear();
    copy.chain = welcome.chain;
    this.copy = copy;
    this.attached = true;
    this.#askedAt = undefined;
    this.#newestFrame = 0;
    this.#options.onWelcome(copy, this.#rejoining);
    this.#rejoining = false;
    this.#ack();
  }

  #onFrames(message: Uint8Array): void {
    const { copy } = this;
    const reader = new Unpacker(message, 1);
    if (!this.attached || !copy?.sound || reader.number() !== copy.chain % 128) return;
    const early = this.#early;
    let flags = 0;
    let number = reader.number();
    for (; reader.remaining; number++) {
      const body = reader.block();
      if (number === copy.record.frame + 1) flags |= this.#apply(copy, body);
      else if (number > copy.record.frame && early.size < MAX_EARLY_FRAMES) early.set(number, body);
    }
    while (copy.sound && early.has(copy.record.frame + 1)) {
      flags |= this.#apply(copy, early.get(copy.record.frame + 1) as Uint8Array);
    }
    for (const waiting of early.keys()) if (waiting <= copy.record.frame) early.delete(waiting);
    // Each packet ends with a new frame, so a jump in their numbers counts the packets that were lost.
    const step = number - (this.#newestFrame || number - 1);
    if (step > 0) this.loss = (1 - (1 - this.loss) * 0.99 ** (step - 1)) * 0.99;
    this.#newestFrame = Math.max(this.#newestFrame, number);
    if (early.size && this.#askedAt === undefined) this.#ask();
    if (flags & WANTS_ACK) this.#ack();
  }

  #apply(copy: Copy, body: Uint8Array): number {
    const frame = copy.sound && copy.apply(body);
    if (!frame) {
      this.#repair(copy);
      return 0;
    }
    const { game, time } = this.#options;
    const streaming = !!(frame.flags & STREAMING);
    this.#timing ??= new FrameTiming(Math.max(tickMsOf(game), 1000 / (game.sendRate ?? Infinity)));
    this.#timing.observe(copy.record.now, time.now, streaming);
    this.#options.onFrame(frame.state.length > 0, frame.roster.length > 0, streaming);
    if (frame.flags & SAFE) this.#options.onSafe(copy.record.frame, 0);
    return frame.flags;
  }

  #onPulse(pulse: FieldsOf<typeof Pulse>): void {
    const { copy } = this;
    const { frame, nonce, safeLag, settledLag, checksum } = pulse;
    // A pulse follows everything sent before it, so whatever it tells of that has not come was lost.
    if (this.#askedAt !== undefined && nonce === this.#nonce) this.#ask();
    if (!this.attached || !copy?.sound) return;
    this.#hostThrottled = pulse.throttled;
    if (pulse.throttled) this.#options.time.stepIn(0);
    if (frame > copy.record.frame && this.#askedAt === undefined) this.#ask();
    if (frame === copy.record.frame) {
      copy.idleUntil(pulse);
      if (checksum && !copy.verify(checksum - 1)) this.#repair(copy);
    }
    this.#options.onPulse(pulse);
    this.#options.onSafe(frame - safeLag, frame - settledLag);
  }

  #repair(copy: Copy): void {
    if (copy.reported) return;
    copy.reported = true;
    this.#options.onError(
      new BatonError(
        'desync',
        DEV
          ? "This peer's state differed from the host's, and is being fetched again. Do not write to getState()."
          : '',
      ),
    );
    this.#ask();
  }
}
