/** How a workload's state is declared to a library that needs a schema. */
export type Shape =
  | 'string'
  | 'uint8'
  | 'uint16'
  | 'uint32'
  | Range
  | { list: Shape }
  | { dictionary: Shape }
  | { fields: Record<string, Shape> };

/** A float with a declared precision of `PRECISION`. */
export interface Range {
  min: number;
  max: number;
}

/** Lets a library with its own collection classes run the very same step. */
export interface Collections {
  /** True where the state has to be changed in place, since a rebuilt one would be sent whole. */
  inPlace: boolean;
  each<T>(dictionary: Record<string, T>, visit: (item: T) => void): void;
  get<T>(dictionary: Record<string, T>, key: string): T;
  create<T>(shape: Shape, value: T): T;
}

/** A seeded game with no players: a state, and what one tick does to it. */
export interface Workload<State = unknown> {
  name: string;
  /** One line for the report. */
  about: string;
  shape: Shape;
  tracked?: string[];
  /** `scale` multiplies the number of things in the state. */
  setup(scale: number): State;
  /** A pure function of its arguments. */
  step(state: State, tick: number, collections: Collections, scale: number): void;
}

export const PRECISION = 0.01;

/** Baton's `sync.precision` for every workload. */
export const PRECISION_TABLE: Record<string, number> = Object.fromEntries(
  ['x', 'y', 'angle', 'vx', 'vy', 'spin'].map((field) => [field, PRECISION]),
);

/** The collections of plain state. */
export const PLAIN: Collections = {
  inPlace: false,
  each(dictionary, visit) {
    for (const key in dictionary) visit(dictionary[key]);
  },
  get: (dictionary, key) => dictionary[key],
  create: (_, value) => value,
};

export type Random = () => number;

/** Mulberry32. */
export function seeded(seed: number): Random {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 4294967296;
  };
}

/** The random numbers of one tick. */
export function seededAt(seed: number, tick: number): Random {
  return seeded(Math.imul(tick + 1, 0x9e3779b1) ^ seed);
}

/** A whole number below `count`. */
export function below(random: Random, count: number): number {
  return (random() * count) | 0;
}

/** A dictionary with the keys `prefix0`, `prefix1`, ... */
export function keyed<T>(count: number, prefix: string, make: (index: number) => T): Record<string, T> {
  const dictionary: Record<string, T> = {};
  for (let i = 0; i < count; i++) dictionary[prefix + i] = make(i);
  return dictionary;
}
