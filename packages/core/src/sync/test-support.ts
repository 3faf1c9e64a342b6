import type { EncoderOptions } from './capture.ts';
import { Decoder } from './decoder.ts';
import { unwrap } from './draft.ts';
import { Encoder, toEncoder } from './encoder.ts';
import type { Fields } from './kinds.ts';
import type { CodecOptions } from './shadow.ts';
import type { Tracker } from './tracker.ts';

// Seeded values and mutations for this folder's property tests. Nothing that is published imports it.

export const LIMITS: CodecOptions = { maxBytes: 1 << 24, maxDepth: 64 };

/** A seeded source of choices. */
export class Dice {
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  below(count: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * count);
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }
}

const KEYS = ['a', 'b', 'x', 'y', 'id', '', '0', '7', '__proto__', 'constructor', 'length', 'é', 'a.b', '*'];
const NUMBERS = [0, -0, 1, -1, 0.5, NaN, Infinity, -Infinity, 2 ** 28, 1 - 2 ** 28, 2 ** 31, 1e300, 5e-324, 2 ** 53];
const STRINGS = ['', 'a', 'grunt', '\ud800', '😀 漢字', 'a string that is too long for the table'];

function put(target: object, key: string, value: unknown): void {
  if (key !== '__proto__') (target as Fields)[key] = value;
  else Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Any value that the state may hold. */
export function anyValue(dice: Dice, depth = 3): unknown {
  const some = (): unknown[] => Array.from({ length: dice.below(5) }, () => anyValue(dice, depth - 1));
  const record = (target: object): object => {
    for (const item of some()) put(target, dice.pick(KEYS), item);
    return target;
  };
  const makers: (() => unknown)[] = [
    () => dice.pick(NUMBERS),
    () => dice.below(5),
    () => dice.below(1e6) / 997 - 300,
    () => dice.pick(STRINGS),
    () => `s${dice.below(500)}`,
    () => dice.pick([undefined, null, true, false, 0n, -255n, 2n ** 80n]),
    () => new Date(dice.pick([0, 1.7e12, NaN])),
    () =>
      dice.pick([Uint8Array, Int16Array, Float32Array, Float64Array].map((type) => new type(dice.below(12)).fill(3))),
    () => record({}),
    () => record({}),
    () => record(Object.create(null)),
    () => ({ id: dice.below(20), x: dice.below(1e4) / 7, y: dice.below(100) }),
    some,
    some,
    () => Array.from({ length: dice.below(50) }, () => dice.below(4)),
    () => new Set(some()),
    () => new Map(some().map((item) => [anyValue(dice, depth - 2), item])),
  ];
  return makers[dice.below(depth > 0 ? makers.length : 8)]();
}

function childrenOf(value: object): unknown[] {
  if (value instanceof Map) return [...value].flat();
  if (value instanceof Set) return [...value];
  return value instanceof Date || Symbol.toStringTag in value ? [] : Object.values(value);
}

function contains(value: unknown, part: object): boolean {
  return (
    unwrap(value) === unwrap(part) ||
    (Object(value) === value && childrenOf(value as object).some((c) => contains(c, part)))
  );
}

/** Walks down from `root` to one of its objects. It reads only what is on the way, as game code does. */
function anyObject(dice: Dice, root: object): object {
  if (
    !dice.below(5) ||
    root instanceof Date ||
    (Symbol.toStringTag in root && !(root instanceof Map || root instanceof Set))
  )
    return root;
  let child: unknown;
  if (root instanceof Map && dice.below(4)) child = root.get(dice.pick([...root.keys()]));
  else if (root instanceof Map || root instanceof Set) child = dice.pick(childrenOf(root));
  else if (Array.isArray(root)) child = root[dice.below(root.length)];
  else {
    const key = dice.pick(Reflect.ownKeys(root));
    child = key === undefined ? undefined : (root as Fields)[key];
  }
  return Object(child) === child ? anyObject(dice, child as object) : root;
}

/** Makes one arbitrary change somewhere in `root`. Equal dice make equal changes to equal states. */
export function mutate(dice: Dice, root: object): void {
  const target = anyObject(dice, root);
  const next = (): unknown => {
    const other = dice.below(6) ? undefined : anyObject(dice, root);
    return other && !contains(other, target) && describe(other).length < 300 ? other : anyValue(dice, 2);
  };
  const nudge = (old: unknown): unknown => (typeof old === 'number' ? old + dice.pick([1, 1, 0.37, -40]) : next());
  const copy = (item: unknown): unknown =>
    item && Object.getPrototypeOf(item) === Object.prototype ? { ...item } : item;
  let changes: (() => unknown)[];
  if (target instanceof Date) changes = [() => target.setTime(dice.below(1e9))];
  else if (target instanceof Map) {
    const key = dice.pick([...target.keys()]);
    const old = target.get(key);
    changes = [
      () => target.set(next(), next()),
      () => target.set(key, nudge(old)),
      () => target.delete(key),
      () => target.delete(key) && target.set(key, old),
      () => target.delete(key) && target.set(anyValue(dice, 0), old),
      () => dice.below(4) || target.clear(),
    ];
  } else if (target instanceof Set) {
    const member = dice.pick([...target]);
    changes = [
      () => target.add(next()),
      () => target.delete(member),
      () => target.delete(member) && target.add(member),
    ];
  } else if (Array.isArray(target)) {
    const at = dice.below(target.length);
    changes = [
      () => target.push(next()),
      () => target.unshift(next()),
      () => target.shift(),
      () => target.pop(),
      () => target.splice(at, dice.below(3), next()),
      () => target.reverse(),
      () => target.sort((a, b) => describe(a).length - describe(b).length),
      () => Reflect.set(target, at, nudge(target[at])),
      () => Reflect.set(target, 'length', at),
      () => target.splice(0, target.length, ...target.filter(() => dice.below(5)).map(copy)),
      () => {
        const other = anyObject(dice, root);
        if (Array.isArray(other) && target.length && !contains(target[at], other)) other.push(...target.splice(at, 1));
      },
    ];
  } else if (Symbol.toStringTag in target) {
    const array = target as unknown as Uint8Array;
    changes = [
      () => Reflect.set(array, dice.below(array.length), dice.below(999) / 7),
      () => array.fill(dice.below(9), 2),
    ];
  } else {
    const key = dice.pick(Reflect.ownKeys(target) as string[]) ?? 'a';
    const old = Object.hasOwn(target, key) ? (target as Fields)[key] : 1;
    changes = [
      () => put(target, dice.pick(KEYS), next()),
      () => put(target, `k${dice.below(99)}`, next()),
      () => put(target, key, nudge(old)),
      () => put(target, key, nudge(old)),
      () => put(target, key, copy(old)),
      () => Reflect.deleteProperty(target, key),
      () => Reflect.deleteProperty(target, key) && put(target, dice.pick([key, 'b']), old),
    ];
  }
  dice.pick(changes)();
}

/** A text that is equal for two values only if their types, contents and key order are. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value)
    return Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`;
  if (value instanceof Date) return `Date(${+value})`;
  const object = value as Fields;
  const tag = object[Symbol.toStringTag] ?? (Array.isArray(value) ? 'Array' : undefined);
  if (tag) return `${tag}[${Array.from(value as unknown[], describe)}]`;
  const fields = Object.keys(object).map((key) => `${describe(key)}:${describe(object[key])}`);
  return `${Object.getPrototypeOf(object) ? '' : 'bare'}{${fields}}`;
}

/** What a client has once it hosts: the encoder and the state. */
export function takeOver(decoder: Decoder, options: EncoderOptions): [Encoder, unknown] {
  return [toEncoder(decoder, options), decoder.value];
}

/** An Encoder and a Decoder that follows it. */
export class Pair<T> {
  readonly errors: Error[] = [];
  readonly encoder: Encoder;
  readonly decoder: Decoder;

  constructor(state: T, options: Partial<CodecOptions> & { tracker?: Tracker } = {}) {
    this.encoder = new Encoder(state, { ...LIMITS, ...options, onError: (error) => this.errors.push(error) });
    this.decoder = new Decoder(this.encoder.snapshot(), { ...LIMITS, ...options });
  }

  get client(): T {
    return this.decoder.value as T;
  }

  /** Sends the client what has changed, and returns how many bytes that took. */
  sync(state: unknown): number {
    const delta = this.encoder.encode(state);
    if (delta) this.decoder.apply(delta);
    return delta?.length ?? 0;
  }
}
