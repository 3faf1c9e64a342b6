import { BatonError } from '../base/errors.ts';
import { viewPass } from './view-pass.ts';

type Fields = Record<string, unknown>;

/** A place on the plane. */
export type Point = { readonly x: number; readonly y: number } | readonly [x: number, y: number, ...rest: number[]];

/** How `nearby` reads a collection. */
export interface NearbyOptions {
  /** The field of each item that holds its Point, such as `'pos'`. Unset, the item itself has `x` and `y`. */
  position?: string;
}

/** Columns and rows are hashed into this many buckets for each item. */
const BUCKETS_PER_ITEM = 2;

function coordinate(point: unknown, name: 'x' | 'y', index: number): number {
  const value = (point as Fields | undefined)?.[name] ?? (point as unknown[] | undefined)?.[index];
  return typeof value === 'number' ? value : Number.NaN;
}

/** A collection's items and where they are. From the second search on, it has a grid. */
class Places {
  readonly keys: unknown[] | undefined;
  readonly items: readonly unknown[];
  readonly position: string | undefined;
  readonly #xs: Float64Array;
  readonly #ys: Float64Array;
  #searched = false;
  #cellSize = 0;
  /** Each bucket is a chain: its first item, then each item's next, all counted from 1. */
  #firsts = new Int32Array();
  #nexts = new Int32Array();

  constructor(collection: object, position: string | undefined) {
    if (Array.isArray(collection)) this.items = collection;
    else if (collection instanceof Map) [this.keys, this.items] = [[...collection.keys()], [...collection.values()]];
    else {
      this.keys = Object.keys(collection);
      this.items = this.keys.map((key) => (collection as Fields)[key as string]);
    }
    this.position = position;
    this.#xs = new Float64Array(this.items.length);
    this.#ys = new Float64Array(this.items.length);
    for (let i = 0; i < this.items.length; i++) {
      const point = position === undefined ? this.items[i] : (this.items[i] as Fields | undefined)?.[position];
      this.#xs[i] = coordinate(point, 'x', 0);
      this.#ys[i] = coordinate(point, 'y', 1);
    }
  }

  /** The indexes, in order, of the items within a box round (x, y), and with `isRound`, within its circle. */
  search(x: number, y: number, reachX: number, reachY: number, isRound: boolean): Iterable<number> {
    const found: number[] = [];
    const xs = this.#xs;
    const ys = this.#ys;
    const visit = (i: number): void => {
      const dx = Math.abs(xs[i] - x);
      const dy = Math.abs(ys[i] - y);
      if (dx <= reachX && dy <= reachY && (!isRound || dx * dx + dy * dy <= reachX * reachX)) found.push(i);
    };
    const reach = Math.max(reachX, reachY);
    if (this.#searched && !this.#cellSize && reach > 0 && reach < Infinity) this.#fillGrid(reach);
    this.#searched = true;
    // A little further, so that rounding cannot leave out a cell.
    const [left, right, top, bottom] = [x - reachX, x + reachX, y - reachY, y + reachY].map((edge, i) =>
      Math.floor(edge / this.#cellSize + (i % 2 ? 1e-6 : -1e-6)),
    );
    const isSmall = (right - left + 1) * (bottom - top + 1) < this.items.length;
    if (!isSmall || Math.max(-left, right, -top, bottom) > 2 ** 24) {
      for (let i = 0; i < this.items.length; i++) visit(i);
      return found;
    }
    const buckets = new Set<number>();
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) buckets.add(this.#bucketOf(column, row));
    }
    for (const bucket of buckets) for (let at = this.#firsts[bucket]; at; at = this.#nexts[at - 1]) visit(at - 1);
    // In the collection's own order, so that the result depends on nothing that was left out.
    return new Int32Array(found).sort();
  }

  #bucketOf(column: number, row: number): number {
    return ((Math.imul(column, 0x9e3779b1) + Math.imul(row, 0x85ebca77)) >>> 1) % this.#firsts.length;
  }

  #fillGrid(cellSize: number): void {
    const { length } = this.items;
    this.#cellSize = cellSize;
    this.#firsts = new Int32Array(length * BUCKETS_PER_ITEM);
    this.#nexts = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      const bucket = this.#bucketOf(Math.floor(this.#xs[i] / cellSize), Math.floor(this.#ys[i] / cellSize));
      this.#nexts[i] = this.#firsts[bucket];
      this.#firsts[bucket] = i + 1;
    }
  }
}

/**
 * The part of an object, an array or a Map that lies within `reach` of `centre`, in its own order. A number reaches a
 * circle, and `{ x, y }` a box that far to each side. An item with no position is left out.
 *
 * Called from `view`, it indexes the collection once for each frame, and all players' views share that index, so do
 * not change a collection between two calls in one view. Anywhere else it goes through the whole collection.
 */
export function nearby<Item>(
  items: readonly Item[],
  centre: Point,
  reach: number | Point,
  options?: NearbyOptions,
): Item[];
export function nearby<Key, Item>(
  items: ReadonlyMap<Key, Item>,
  centre: Point,
  reach: number | Point,
  options?: NearbyOptions,
): Map<Key, Item>;
export function nearby<Item>(
  items: Readonly<Record<string, Item>>,
  centre: Point,
  reach: number | Point,
  options?: NearbyOptions,
): Record<string, Item>;
export function nearby(collection: object, centre: Point, reach: number | Point, options?: NearbyOptions): object {
  const isRound = typeof reach === 'number';
  const [x, y] = [coordinate(centre, 'x', 0), coordinate(centre, 'y', 1)];
  const [reachX, reachY] = isRound ? [reach, reach] : [coordinate(reach, 'x', 0), coordinate(reach, 'y', 1)];
  if (!collection || collection instanceof Set || !Number.isFinite(x + y) || !(reachX >= 0 && reachY >= 0)) {
    const message = 'nearby takes an object, an array or a Map, a centre with x and y, and a reach of 0 or more.';
    throw new BatonError('invalid-argument', message);
  }
  let places = viewPass.memo?.get(collection) as Places | undefined;
  if (!places || places.position !== options?.position) places = new Places(collection, options?.position);
  viewPass.memo?.set(collection, places);
  const { keys, items } = places;
  const indexes = places.search(x, y, reachX, reachY, isRound);
  if (!keys) return Array.from(indexes, (i) => items[i]);
  if (collection instanceof Map) return new Map(Array.from(indexes, (i) => [keys[i], items[i]]));
  // An object that starts with no prototype is a hash table from the start, which takes new keys far faster.
  const near: Fields = Object.create(null);
  for (const i of indexes) near[keys[i] as string] = items[i];
  return Object.setPrototypeOf(near, Object.getPrototypeOf(collection));
}
