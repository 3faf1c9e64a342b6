/** Orders two lists by their first difference. */
export function compareLists(a: readonly (number | string)[], b: readonly (number | string)[]): number {
  const index = a.findIndex((item, i) => item !== b[i]);
  return index < 0 ? 0 : a[index] > b[index] ? 1 : -1;
}

/** The item whose `rank` is highest by `compareLists`. */
export function best<T>(items: Iterable<T>, rank: (item: T) => (number | string)[]): T | undefined {
  return [...items].sort((a, b) => compareLists(rank(b), rank(a)))[0];
}

/** Drops the oldest entries beyond `size`. */
export function keepNewest<Key>(collection: Set<Key> | Map<Key, unknown>, size: number): void {
  for (const key of collection.keys()) {
    if (collection.size <= size) return;
    collection.delete(key);
  }
}

/** Whether two lists hold the same items in the same order. */
export function isSameList(left: ArrayLike<unknown> = [], right: ArrayLike<unknown> = []): boolean {
  let i = left.length;
  if (i !== right.length) return false;
  while (i-- && Object.is(left[i], right[i]));
  return i < 0;
}

/** Whether `value` is an object of any kind. */
export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}
