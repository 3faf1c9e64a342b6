import { isObject } from '../base/collections.ts';
import { ARRAY, type Fields, kindOf, MAP, SET, TYPED_ARRAY } from '../sync/kinds.ts';
import type { Rules } from '../sync/paths.ts';
import { copyOf, memberOf, putMember, withoutHoles } from './containers.ts';
import { BUSY, Curve, type Timing } from './curve.ts';

/** In a table of shapes, where a number above 0 is an angle's whole turn. */
export const QUATERNION = -1;
/** In a table of shapes: not smoothed, nor is anything below it. */
export const EXCLUDED = -2;
/** Copying a record or a Map with more members than this costs more than drawing a few, so two copies take turns. */
const WIDE = 128;

/** What the game says about one place in the state. */
export type Places = [precision: Rules<number>, shape: Rules<number>, teleport: Rules<number>];

type Track = Curve | Branch;

/** The recent past of one object, array or Map. What it draws shares all that has not changed with the last draw. */
export class Branch {
  /** The draws that it still needs. */
  busy = 0;
  /** The value last drawn. */
  drawn: unknown;
  /** Where its container holds it. */
  key: unknown;
  /** What follows it from sample to sample. Array items move, so that is not their index. */
  readonly id: unknown;
  readonly #kind: number;
  readonly #places: Places;
  readonly #parent: Branch | undefined;
  /** The object last sampled. */
  #source: Fields | undefined;
  /** A copy of that, with its tracks' values as drawn. */
  #copy: Fields | undefined;
  #spare: Fields | undefined;
  #size = 0;
  /** In the order of the members. */
  #tracks: Track[] = [];
  #moving: Track[] = [];
  /** The members whose coming or going the drawn time has yet to reach. */
  #passing: Branch[] | undefined;
  #bornAt = -Infinity;
  #goneAt = Infinity;
  /** What stood in its place until it was born, such as `null`. */
  #before: unknown;
  // While sampling: the tracks met so far, those not met once the order has changed, and whether `#copy` is outdated.
  #met = 0;
  #unmet: Map<unknown, Track> | undefined;
  #outdated = false;

  constructor(id: unknown, kind: number, places: Places, parent?: Branch) {
    this.id = id;
    this.#kind = kind;
    this.#places = places;
    this.#parent = parent;
  }

  /** Records the container as it is at the newest time. Returns whether anything in it changed. */
  sample(source: Fields, timing: Timing): boolean {
    if (source === this.#source && timing.touched?.has(source) === false) return false;
    const kind = this.#kind;
    let size = 0;
    this.#source = source;
    this.#met = 0;
    this.#outdated = !this.#copy;
    if (timing.restarted) this.#passing = undefined;
    const sign = this.#places[1].value === QUATERNION ? this.#signOf(source) : 1;
    if (kind < ARRAY) {
      for (const key in source) size += this.#visit(key, key, source[key], sign, timing);
    } else if (source instanceof Map) {
      for (const key of source.keys()) size += this.#visit(key, key, source.get(key), sign, timing);
    } else {
      for (; size < (source.length as number); size++) {
        const item = source[size];
        this.#visit(size, isObject(item) ? (item.id ?? item) : size, item, sign, timing);
      }
    }
    if (this.#outdated || this.#unmet || size !== this.#size || this.#met < this.#tracks.length) this.#renew(timing);
    this.#size = size;
    return this.#outdated || this.#moving.length > 0;
  }

  /** Works out `drawn`. */
  draw(timing: Timing): void {
    const moving = this.#moving;
    const isWide = this.#size > WIDE && this.#kind !== ARRAY && this.#kind !== TYPED_ARRAY;
    let copy = this.#copy as Fields;
    if (isWide) {
      this.#copy = this.#spare ?? copyOf(copy);
      this.#spare = copy;
      copy = this.#copy;
    }
    let kept = 0;
    for (let i = 0; i < moving.length; i++) {
      const track = moving[i];
      track.draw(timing);
      if (this.#kind === MAP) putMember(copy, track.key, track.drawn);
      else copy[track.key as string] = track.drawn;
      if (track.busy) moving[kept++] = track;
    }
    if (kept < moving.length) moving.length = kept;
    let drawn = isWide ? copy : this.#kind < ARRAY ? { ...copy } : copyOf(copy);
    if (this.#places[1].value === QUATERNION) {
      const length = Math.hypot(...this.#tracks.map((track) => track.drawn as number)) || 1;
      for (const track of this.#tracks) putMember(drawn, track.key, (track.drawn as number) / length);
    }
    this.busy = kept || this.#passing ? BUSY : this.busy - 1;
    if (this.#passing) drawn = this.#withPassing(copyOf(drawn), this.#passing, timing);
    this.drawn = drawn;
  }

  /** `q` and `-q` are the same rotation, and only the one nearer to the last sample blends with it. */
  #signOf(source: Fields): number {
    let dot = 0;
    for (const { key, samples } of this.#tracks as Curve[])
      dot += (samples?.at(-1) as number) * (source[key as string] as number);
    return dot < 0 ? -1 : 1;
  }

  /** Samples one member, and counts it. */
  #visit(key: unknown, id: unknown, member: unknown, sign: number, timing: Timing): 1 {
    let track: Track | undefined = this.#tracks[this.#met];
    if (!track || track.id !== id || !Branch.#fits(track, member)) track = this.#find(key, id, member, timing);
    if (!track) {
      const copy = this.#copy as Fields;
      this.#outdated ||= (copy instanceof Map ? copy.get(key) : copy[key as string]) !== member || member === undefined;
      return 1;
    }
    this.#met++;
    this.#outdated ||= track.key !== key;
    track.key = key;
    if (track.sample((sign < 0 ? -(member as number) : member) as never, timing)) {
      if (!track.busy) this.#moving.push(track);
      track.busy = BUSY;
    }
    return 1;
  }

  static #fits(track: Track, member: unknown): boolean {
    return #kind in track ? track.#kind === kindOf(member) : typeof member === 'number';
  }

  /** The track of a member that is new or has moved, unless there is nothing to smooth in it. */
  #find(key: unknown, id: unknown, member: unknown, timing: Timing): Track | undefined {
    const isNumber = typeof member === 'number';
    if (!isNumber && !isObject(member)) return;
    const [precision, shape, teleport] = this.#places;
    const step = key as string;
    const kind = kindOf(member);
    if (shape.child(step).value === EXCLUDED) return;
    if (isNumber) {
      const isWhole = shape.value === QUATERNION || (this.#kind === TYPED_ARRAY && precision.value);
      if (!isWhole && !precision.child(step).value) return;
    } else if (kind > MAP ? !isFloatArray(member) : kind === SET) return;
    for (let above: Branch | undefined = this; above; above = above.#parent) if (above.#source === member) return;

    if (!this.#unmet) this.#unmet = new Map(this.#tracks.splice(this.#met).map((track) => [track.id, track]));
    let track = this.#unmet.get(id);
    if (track && Branch.#fits(track, member)) this.#unmet.delete(id);
    else if (isNumber) track = new Curve(id, Math.max(0, shape.child(step).value ?? 0), teleport.child(step).value);
    else {
      const branch = new Branch(id, kind, this.#places.map((rules) => rules.child(step)) as Places, this);
      if (this.#copy && this.#pass(branch, timing)) {
        branch.#bornAt = timing.newest;
        if (this.#kind !== ARRAY) branch.#before = memberOf(this.#copy, key);
      }
      track = branch;
    }
    this.#tracks.push(track);
    return track;
  }

  /** Notes that a member comes or goes on the drawn time, if it should. An array's item needs an id for that. */
  #pass(branch: Branch, { lifeMs }: Timing): boolean {
    if (!lifeMs || isObject(branch.id)) return false;
    this.#passing ??= [];
    if (!this.#passing.includes(branch)) this.#passing.push(branch);
    return true;
  }

  /** Copies the container afresh, after a change to anything but its smoothed numbers. */
  #renew(timing: Timing): void {
    const tracks = this.#tracks;
    for (const gone of this.#unmet?.values() ?? tracks.splice(this.#met)) {
      if (!(#kind in gone)) continue;
      gone.#goneAt = this.#pass(gone, timing) ? Math.max(timing.previous, gone.#bornAt + timing.lifeMs) : -Infinity;
    }
    const copy = copyOf(this.#source as Fields);
    for (const track of tracks) if (!track.busy) putMember(copy, track.key, track.drawn);
    this.#copy = copy;
    this.#moving = tracks.filter((track) => track.busy);
    this.#unmet = this.#spare = undefined;
    this.#outdated = true;
  }

  /** Takes out of `drawn` what is not yet born at the drawn time, and puts back what has not yet gone. */
  #withPassing(drawn: Fields, passing: Branch[], timing: Timing): Fields {
    const time = timing.drawTime;
    const isGone = (branch: Branch): boolean => branch.#goneAt < Infinity;
    for (const branch of passing) {
      if (time < branch.#bornAt && !isGone(branch)) putMember(drawn, branch.key, branch.#before);
    }
    drawn = withoutHoles(drawn);
    for (const branch of passing.toReversed()) {
      if (time < branch.#bornAt || time > branch.#goneAt || !isGone(branch)) continue;
      branch.draw(timing);
      if (Array.isArray(drawn)) drawn.splice(branch.key as number, 0, branch.drawn);
      else putMember(drawn, branch.key, branch.drawn);
    }
    passing = passing.filter((branch) => (isGone(branch) ? time <= branch.#goneAt : time < branch.#bornAt));
    this.#passing = passing.length ? passing : undefined;
    return drawn;
  }
}

function isFloatArray(value: unknown): boolean {
  return value instanceof Float32Array || value instanceof Float64Array;
}
