import type { BatonError } from '../base/errors.ts';
import { type MatchRecord, type Position, positionOf, type Roster } from '../match/record.ts';
import type { Rules } from '../match/rules.ts';
import { fits, ROSTER_SHAPE } from '../match/shape.ts';
import { rosterCodec, stateCodec } from '../protocol/codecs.ts';
import { decodeFrame, type Frame, FrameLog, type Inheritance } from '../protocol/frames.ts';
import type { FieldsOf, Welcome } from '../protocol/messages.ts';
import { badMessage } from '../sync/bytes.ts';
import { Decoder } from '../sync/decoder.ts';
import { toEncoder } from '../sync/encoder.ts';
import type { Tracker } from '../sync/tracker.ts';

function checkRoster(roster: unknown): Roster {
  if (!fits(roster, ROSTER_SHAPE)) throw badMessage();
  return roster as Roster;
}

/** A client's copy of the match, from one snapshot on. */
export class Copy {
  readonly record: MatchRecord;
  chain: number;
  /** False once it is known to differ from the host's. */
  sound = true;
  /** Whether its being unsound has been reported. */
  reported = false;
  /** True if a frame failed half way, which leaves nothing that a successor could build on. */
  broken = false;
  readonly #rules: Rules;
  readonly state: Decoder;
  readonly roster: Decoder;
  /** The counters as of the newest frame. The record's tick and time run on while the match is idle. */
  readonly position: Position;
  readonly log: FrameLog;

  /** Throws `bad-message`. */
  constructor(rules: Rules, welcome: FieldsOf<typeof Welcome>) {
    this.#rules = rules;
    this.state = new Decoder(welcome.state, stateCodec(rules));
    this.roster = new Decoder(welcome.roster, rosterCodec(rules));
    this.position = positionOf(welcome);
    this.log = new FrameLog(welcome.frame);
    this.chain = welcome.chain;
    this.record = { ...this.position, state: this.state.value, roster: checkRoster(this.roster.value) };
  }

  /** Applies the next frame. Returns nothing if it does not fit this copy. */
  apply(body: Uint8Array): Frame | undefined {
    const { record } = this;
    const position = this.position;
    try {
      const frame = decodeFrame(body, position);
      if (frame.state.length) this.state.apply(frame.state);
      if (frame.roster.length) {
        this.roster.apply(frame.roster);
        record.roster = checkRoster(this.roster.value);
      }
      record.state = this.state.value;
      Object.assign(record, position);
      if (record.roster.secrets) this.log.add(body, Infinity, this.#rules.limits.maxQueuedBytes);
      return frame;
    } catch {
      this.sound = false;
      this.broken = true;
    }
  }

  /** Notes that the host has reached this tick and time with nothing to publish. */
  idleUntil({ tick, now }: Pick<Position, 'tick' | 'now'>): void {
    this.record.tick = Math.max(this.record.tick, tick);
    this.record.now = Math.max(this.record.now, now);
  }

  /** Compares the state, as the app may have left it, with the host's checksum. */
  verify(checksum: number): boolean {
    this.sound = this.state.checksum() === checksum;
    return this.sound;
  }

  /** Carries on with new objects for the state, since the app has frozen the old. */
  rebuild(): void {
    if (this.broken) return;
    this.state.rebuild();
    this.record.state = this.state.value;
  }
}

/** Turns a copy into the start of a host. The record's state is rebuilt, so no write by the app survives. */
export function inheritChain(
  copy: Copy,
  rules: Rules,
  tracker: Tracker,
  onError: (error: BatonError) => void,
): Inheritance | undefined {
  if (copy.broken) return;
  const state = toEncoder(copy.state, { ...stateCodec(rules), tracker, onError });
  const roster = toEncoder(copy.roster, { ...rosterCodec(rules), onError });
  copy.record.state = copy.state.value;
  return { chain: copy.chain, position: copy.position, log: copy.log, state, roster };
}
