import { isObject } from '../base/collections.ts';
import { ARRAY, type Fields, kindOf, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import type { Rules } from '../sync/paths.ts';
import { copyOf, keysIn, memberOf, putMember, withoutHoles } from './containers.ts';
import { BUSY, Curve, type Timing } from './curve.ts';

/** In a table of shapes, where a number above 0 is an angle's whole turn. */
export const QUATERNION = -1;
/** In a table of shapes: not smoothed, nor is anything below it. */
export const EXCLUDED = -2;
/** In a collection with more members than this, new objects cost most of a draw, so two copies of each take turns. */
const WIDE = 128;

/** What the game says about one place in the state. */
export type Places = [precision: Rules<number>, shape: Rules<number>, teleport: Rules<number>];

type Track = Curve | Branch;

/** A member that the drawn time has yet to see come or go. It is drawn only between these times. */
interface Passage {
  from: number;
  until: number;
  /** What stood in its place before it came, such as `null`. */
  before?: unknown;
}

/** Whether one member can take over the track of another. */
function isAlike(a: unknown, b: unknown): boolean {
  return isObject(a) ? isObject(b) && a.constructor === b.constructor : typeof a === typeof b && !isObject(b);
}

/** The recent past of one object, array or Map. What it draws shares all that has not changed with the last draw. */
export class Branch {
  /** The draws that it still needs. */
  busy = 0;
  /** The value last drawn. */
  drawn: unknown;
  /** Where its container holds it. */
  key: unknown;
  readonly #kind: number;
  readonly #places: Places;
  readonly #parent: Branch | undefined;
  readonly #isQuaternion: boolean;
  /** Whether it is, or has been, a wide collection or within one. */
  #inCrowd = false;
  /** The object last sampled. */
  #source: Fields | undefined;
  /** A copy of that, with its tracks' values as drawn. */
  #copy: Fields | undefined;
  #spare: Fields | undefined;
  // For each member, in order: what follows it from sample to sample, its value, and its track if it has one.
  #ids: unknown[] = [];
  #members: unknown[] = [];
  #tracks: (Track | undefined)[] = [];
  #moving: Track[] = [];
  #passing: Map<Branch, Passage> | undefined;
  /** Whether anything but its tracks has changed in this sample. */
  #outdated = false;

  constructor(kind: number, places: Places, parent?: Branch) {
    this.#kind = kind;
    this.#places = places;
    this.#parent = parent;
    this.#isQuaternion = places[1].value === QUATERNION;
  }

  /** Records the container as it is at the newest time. Returns whether it needs drawing. */
  sample(source: Fields, timing: Timing): boolean {
    this.#source = source;
    this.#outdated = false;
    this.#inCrowd ||= this.#ids.length > WIDE || (!!this.#parent && this.#parent.#inCrowd);
    if (timing.restarted) this.#passing = undefined;
    if (!this.#copy || !this.#scan(source, timing)) {
      this.#rearrange(source, timing);
      this.#scan(source, timing);
      this.#outdated = true;
    }
    if (!this.#outdated) return this.#moving.length > 0;
    this.#copy = copyOf(source);
    this.#spare = undefined;
    this.#moving = [];
    for (const track of this.#tracks) {
      if (track?.busy) this.#moving.push(track);
      else if (track) putMember(this.#copy, track.key, track.drawn);
    }
    return true;
  }

  /** Works out `drawn`, and returns it. */
  draw(timing: Timing): Fields {
    const moving = this.#moving;
    const kind = this.#kind;
    // An array is always new: it is cheap to copy, and a renderer may well sort it.
    const takesTurns = this.#inCrowd && kind !== ARRAY;
    let copy = this.#copy as Fields;
    if (takesTurns) {
      this.#copy = this.#spare ?? copyOf(copy);
      this.#spare = copy;
      copy = this.#copy;
    }
    let kept = 0;
    for (let i = 0; i < moving.length; i++) {
      const track = moving[i];
      if (kind === MAP) putMember(copy, track.key, track.draw(timing));
      else copy[track.key as string] = track.draw(timing);
      if (track.busy) moving[kept++] = track;
    }
    if (kept < moving.length) moving.length = kept;
    let drawn = takesTurns ? copy : copyOf(copy);
    if (this.#isQuaternion) {
      const parts = this.#tracks.filter((track) => track instanceof Curve);
      const length = Math.hypot(...parts.map((part) => part.drawn)) || 1;
      for (const part of parts) putMember(drawn, part.key, part.drawn / length);
    }
    this.busy = kept || this.#passing ? BUSY : this.busy - 1;
    if (this.#passing) drawn = this.#withPassing(copyOf(drawn), this.#passing, timing);
    this.drawn = drawn;
    return drawn;
  }

  /** Samples each member, unless they are not the same ones in the same order as last time. */
  #scan(source: Fields, timing: Timing): boolean {
    let index = 0;
    if (this.#isQuaternion) source = this.#nearest(source);
    if (this.#kind < ARRAY) {
      for (const key in source) if (!this.#visit(index++, key, source[key], timing)) return false;
    } else if (source instanceof Map) {
      for (const key of source.keys()) if (!this.#visit(index++, key, source.get(key), timing)) return false;
    } else {
      for (; index < (source.length as number); index++) {
        const item = source[index];
        if (!this.#visit(index, this.#idOf(index, item), item, timing)) return false;
      }
    }
    return index === this.#ids.length;
  }

  #visit(index: number, id: unknown, member: unknown, timing: Timing): boolean {
    const track = this.#tracks[index];
    const last = this.#members[index];
    if (id !== this.#ids[index]) return false;
    if (member !== last) {
      if (!isAlike(member, last)) return false;
      this.#members[index] = member;
      this.#outdated ||= !track;
    } else if (!timing.restarted && !track?.busy && !(isObject(member) && (timing.touched?.has(member) ?? true))) {
      return true;
    }
    if (track?.sample(member as never, timing)) {
      if (!track.busy) this.#moving.push(track);
      track.busy = BUSY;
    }
    return true;
  }

  /** Array items move, so they are followed by their `id`, or else by being the same object. */
  #idOf(key: unknown, member: unknown): unknown {
    return this.#kind === ARRAY && isObject(member) ? (member.id ?? member) : key;
  }

  /** `q` and `-q` are the same rotation, and only the one nearer to the last sample blends with it. */
  #nearest(source: Fields): Fields {
    const keys = keysIn(source) as string[];
    const dot = keys.reduce((sum, key, i) => sum + ((source[key] as number) * (this.#members[i] as number) || 0), 0);
    if (dot >= 0) return source;
    const opposite = copyOf(source);
    for (const key of keys) if (typeof source[key] === 'number') opposite[key] = -source[key];
    return opposite;
  }

  /** Lists the members afresh. Each that was there before keeps its track. */
  #rearrange(source: Fields, timing: Timing): void {
    const [ids, members, tracks] = [this.#ids, this.#members, this.#tracks];
    const indexes = new Map(ids.map((id, index) => [id, index]));
    const keys = keysIn(source);
    this.#members = keys.map((key) => memberOf(source, key));
    this.#ids = keys.map((key, index) => this.#idOf(key, this.#members[index]));
    this.#tracks = this.#members.map((member, index) => {
      const [id, key] = [this.#ids[index], keys[index]];
      const was = indexes.get(id) as number;
      let track = tracks[was];
      if (track && isAlike(member, members[was])) {
        tracks[was] = undefined;
        // The scan that follows tells a change by this.
        this.#members[index] = members[was];
      } else {
        track = this.#createTrack(key as string, member);
        const passage = this.#pass(track, id, timing);
        if (passage) Object.assign(passage, { from: timing.newest, before: members[was] });
        if (track) track.busy = BUSY;
      }
      if (track) track.key = key;
      return track;
    });
    for (const [index, gone] of tracks.entries()) {
      const passage = this.#pass(gone, ids[index], timing);
      if (passage) passage.until = Math.max(timing.previous, passage.from + timing.lifeMs);
      else this.#passing?.delete(gone as Branch);
    }
  }

  /** A track for a new member, unless there is nothing to smooth in it. */
  #createTrack(key: string, member: unknown): Track | undefined {
    const places = this.#places.map((rules) => rules.child(key)) as Places;
    const [precision, shape = 0, jump] = places.map(({ value }) => value);
    const kind = kindOf(member);
    if (shape === EXCLUDED) return;
    if (typeof member === 'number') {
      const isSmoothed = precision || this.#isQuaternion || (this.#kind === TYPED_ARRAY && this.#places[0].value);
      return isSmoothed ? new Curve(Math.max(0, shape), jump) : undefined;
    }
    for (let above: Branch | undefined = this; above; above = above.#parent) if (above.#source === member) return;
    const isFloats = member instanceof Float32Array || member instanceof Float64Array;
    if (kind <= ARRAY || kind === MAP || isFloats) return new Branch(kind, places, this);
  }

  /** The passage of a member that comes or goes, if it does so on the drawn time. An array's item needs an id. */
  #pass(track: Track | undefined, id: unknown, { lifeMs }: Timing): Passage | undefined {
    if (!lifeMs || !this.#copy || !(track instanceof Branch) || isObject(id)) return;
    this.#passing ??= new Map();
    const passage = this.#passing.get(track) ?? { from: -Infinity, until: Infinity };
    this.#passing.set(track, passage);
    return passage;
  }

  /** Takes out of `drawn` what has not yet come at the drawn time, and puts back what has not yet gone. */
  #withPassing(drawn: Fields, passing: Map<Branch, Passage>, timing: Timing): Fields {
    const time = timing.drawTime;
    const isList = this.#kind === ARRAY;
    for (const [{ key }, { from, until, before }] of passing) {
      if (time < from && until === Infinity) putMember(drawn, key, isList ? undefined : before);
    }
    drawn = withoutHoles(drawn);
    for (const [branch, { from, until }] of [...passing].reverse()) {
      if (time < from) continue;
      if (time > until || until === Infinity) passing.delete(branch);
      else if (isList) (drawn as never as unknown[]).splice(branch.key as number, 0, branch.draw(timing));
      else putMember(drawn, branch.key, branch.draw(timing));
    }
    if (!passing.size) this.#passing = undefined;
    return drawn;
  }
}
