import { isObject } from '../base/collections.ts';
import { ARRAY, type Fields, kindOf, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import type { Rules } from '../sync/paths.ts';
import { forEachMember, withMembers } from './containers.ts';
import { Curve, type Timing } from './curve.ts';

/** In a table of shapes, where a number above 0 is an angle's whole turn. */
export const QUATERNION = -1;
/** In a table of shapes: not smoothed, nor is anything below it. */
export const EXCLUDED = -2;
/** Copying a record or a Map with more members than this costs more than drawing a few, so it is drawn in place. */
const WIDE = 128;
/** A container with more members than this is a collection of entities. */
const MANY = 16;

/** What the game says about one place in the state: its precision, its shape, and its teleport distance. */
export type Places = Rules<number>[];

/** One member of a container. */
interface Slot {
  /** What follows it from sample to sample. Array items move, so for them that is their `id`, or else the object. */
  readonly id: unknown;
  /** Unset if there is nothing to smooth in it. */
  readonly track: Curve | Branch | undefined;
  key: unknown;
  /** Its value in the newest sample. */
  member: unknown;
  /** Whether it needs drawing. */
  busy: boolean;
  /** If it comes or goes on the drawn time: when, and what stood in its place before, such as `null`. */
  from: number;
  until?: number;
  before?: unknown;
}

/** Whether one value can take over the track of another. */
function isAlike(a: unknown, b: unknown): boolean {
  return isObject(a) ? isObject(b) && a.constructor === b.constructor : typeof a === typeof b && !isObject(b);
}

/** The recent past of one object, array or Map. What it draws shares all that has not changed with the last draw. */
export class Branch {
  /** The value last drawn. */
  drawn: unknown;
  readonly #timing: Timing;
  readonly #kind: number;
  readonly #places: Places;
  readonly #parent: Branch | undefined;
  readonly #isQuaternion: boolean;
  /** Whether it is, or is part of, one of many in a collection. */
  readonly #isEntity: boolean;
  /** The object last sampled. */
  #source!: Fields;
  /** A copy of that, with its tracks' values as drawn. */
  #copy!: Fields;
  readonly #slots: Slot[] = [];
  #moving: Slot[] = [];
  /** The members whose coming or going the drawn time has yet to reach. */
  #passing: Slot[] = [];
  // While sampling: the members met, the slots not met once their order has changed, and whether `#copy` is outdated.
  #met = 0;
  #unmet: Map<unknown, Slot> | undefined;
  #outdated = false;
  #flipped = false;

  constructor(timing: Timing, kind: number, places: Places, parent?: Branch) {
    this.#timing = timing;
    this.#kind = kind;
    this.#places = places;
    this.#parent = parent;
    this.#isEntity = !!parent && (parent.#isEntity || parent.#slots.length > MANY);
    this.#isQuaternion = places[1].value === QUATERNION;
  }

  /** Records the container as it is at the newest time. Returns whether it needs drawing. */
  sample(source: Fields): boolean {
    const { restarted, previous, lifeMs } = this.#timing;
    const slots = this.#slots;
    this.#source = source;
    this.#met = 0;
    this.#outdated = !this.#copy;
    if (restarted) this.#passing = [];
    // `q` and `-q` are the same rotation, and only the one nearer to the last sample blends with it.
    this.#flipped =
      this.#isQuaternion &&
      slots.reduce((dot, { key, member }) => dot + (member as number) * (source[key as string] as number), 0) < 0;
    // The same loop as for any container, but quick because it never meets a hash table.
    if (this.#isEntity && this.#kind < ARRAY) for (const key in source) this.#visit(source[key], key);
    else forEachMember(source, this.#kind, (member, key) => this.#visit(member, key));
    if (!this.#outdated && this.#met === slots.length) return this.#moving.length > 0;

    for (const gone of this.#unmet?.values() ?? slots.splice(this.#met)) {
      gone.until = this.#pass(gone) ? Math.max(previous, gone.from + lifeMs) : -Infinity;
    }
    this.#unmet = undefined;
    this.#copy = this.#copyOf(source);
    this.#moving = slots.filter(({ busy }) => busy);
    for (const { key, track, busy } of slots) if (track && !busy) this.#put(key, track.drawn);
    return true;
  }

  /** Works out `drawn`. Returns whether it will change again. */
  draw(): boolean {
    const moving = this.#moving;
    // An array is always new: it is cheap to copy, and a renderer may well sort it.
    const inPlace = this.#slots.length > WIDE && (this.#kind < ARRAY || this.#kind === MAP);
    if (inPlace && Object.isFrozen(this.#copy)) this.#copy = this.#copyOf(this.#copy);
    let kept = 0;
    for (const slot of moving) {
      const track = slot.track as Curve;
      slot.busy = track.draw();
      this.#put(slot.key, track.drawn);
      if (slot.busy) moving[kept++] = slot;
    }
    if (kept < moving.length) moving.length = kept;
    // Moving objects get a spread of their own, which is several times quicker while it meets only a few layouts.
    const drawn = inPlace ? this.#copy : kept && this.#kind < ARRAY ? { ...this.#copy } : this.#copyOf(this.#copy);
    if (this.#isQuaternion) {
      const length = Math.hypot(...(Object.values(drawn) as number[]));
      if (length) for (const key in drawn) (drawn[key] as number) /= length;
    }
    this.drawn = this.#passing.length ? this.#withPassing(drawn) : drawn;
    return kept + this.#passing.length > 0;
  }

  #visit(given: unknown, key: unknown): void {
    const member = this.#flipped ? -(given as number) : given;
    const id = this.#kind === ARRAY && isObject(member) ? (member.id ?? member) : key;
    let slot: Slot | undefined = this.#slots[this.#met++];
    if (!slot || slot.id !== id || (slot.member !== member && !isAlike(slot.member, member))) {
      slot = this.#findSlot(id, key, member);
    }
    slot.key = key;
    if (slot.member !== member) this.#outdated ||= !slot.track;
    else if (!this.#timing.restarted && !slot.busy && !isObject(member)) return;
    slot.member = member;
    if (!slot.track?.sample(member as never)) return;
    if (!slot.busy) this.#moving.push(slot);
    slot.busy = true;
  }

  /** The slot of a member that is not where it was: its old one if it has only moved, or else a new one. */
  #findSlot(id: unknown, key: unknown, member: unknown): Slot {
    this.#outdated = true;
    this.#unmet ??= new Map();
    for (const old of this.#slots.splice(this.#met - 1)) this.#unmet.set(old.id, old);
    let slot = this.#unmet.get(id);
    if (slot && isAlike(slot.member, member)) this.#unmet.delete(id);
    else {
      const track = this.#createTrack(key as string, member);
      slot = { id, track, busy: false, key, member: undefined, from: -Infinity, before: slot?.member };
      if (this.#pass(slot)) slot.from = this.#timing.newest;
    }
    this.#slots.push(slot);
    return slot;
  }

  #createTrack(key: string, member: unknown): Slot['track'] {
    const places = this.#places.map((rules) => rules.child(key));
    const [precision, shape = 0, jump] = places.map(({ value }) => value);
    const kind = kindOf(member);
    if (shape === EXCLUDED) return;
    if (typeof member === 'number') {
      const isSmoothed = precision || this.#isQuaternion || (this.#kind === TYPED_ARRAY && this.#places[0].value);
      return isSmoothed ? new Curve(this.#timing, Math.max(0, shape), jump) : undefined;
    }
    // A cycle cannot travel, but a tick can put one in the host's state.
    for (let above: Branch | undefined = this; above; above = above.#parent) if (above.#source === member) return;
    const isFloats = member instanceof Float32Array || member instanceof Float64Array;
    if (kind <= ARRAY || kind === MAP || isFloats) return new Branch(this.#timing, kind, places, this);
  }

  #copyOf(container: Fields): Fields {
    if (this.#kind < ARRAY) return { ...container };
    return (this.#kind === MAP ? new Map(container as never) : (container as never as []).slice()) as never;
  }

  #put(key: unknown, value: unknown): void {
    if (this.#kind === MAP) (this.#copy as never as Map<unknown, unknown>).set(key, value);
    else this.#copy[key as string] = value;
  }

  /** Has a member come or go on the drawn time, if it should. An array's item needs an id for that. */
  #pass(slot: Slot): unknown {
    if (!this.#timing.lifeMs || !this.#copy || !(slot.track instanceof Branch) || isObject(slot.id)) return;
    return this.#passing.push(slot);
  }

  /** `drawn`, less what has not yet come at the drawn time, and with what has not yet gone. */
  #withPassing(drawn: Fields): unknown {
    const time = this.#timing.drawTime;
    this.#passing = this.#passing.filter(({ from, until }) => (until === undefined ? time < from : time <= until));
    const changes = this.#passing.map(({ id, track, from, before }): [unknown, unknown] => {
      if (time >= from) track?.draw();
      return [id, time < from ? before : track?.drawn];
    });
    return withMembers(drawn, changes);
  }
}
