type PlainObject = Record<string, unknown>;

/**
 * Copies `value`, reusing every part of `previous` (an earlier copy) that is still equal to it.
 * Baton changes its state in place, while React compares by identity: this turns the one into the other.
 * Anything that cannot be in a game's state, such as a class instance, is passed through as it is.
 */
export function stableCopy<T>(value: T, previous: unknown): T {
  if (typeof value !== 'object' || value === null) return value;
  return copyObject(value, previous) as T;
}

function copyObject(value: object, previous: unknown): unknown {
  if (Array.isArray(value)) {
    return copyItems(value, Array.isArray(previous) ? previous : undefined);
  }
  if (value instanceof Map) {
    const before = previous instanceof Map ? [...previous] : undefined;
    const entries = copyEntries([...value], before);
    return entries === before ? previous : new Map(entries);
  }
  if (value instanceof Set) {
    const before = previous instanceof Set ? [...previous] : undefined;
    const items = copyItems([...value], before);
    return items === before ? previous : new Set(items);
  }
  if (value instanceof Date) {
    return previous instanceof Date && Object.is(previous.getTime(), value.getTime()) ? previous : new Date(value);
  }
  if (isTypedArray(value)) {
    const isSame = isTypedArray(previous) && previous.constructor === value.constructor && sameItems(value, previous);
    return isSame ? previous : value.slice();
  }
  if (isPlainObject(value)) {
    const before = isPlainObject(previous) ? Object.entries(previous) : undefined;
    const entries = copyEntries(Object.entries(value), before);
    // fromEntries defines its keys, so "__proto__" stays an ordinary one.
    return entries === before ? previous : Object.fromEntries(entries);
  }
  return value;
}

function copyItems(items: unknown[], before: unknown[] | undefined): unknown[] {
  const copy = items.map((item, index) => stableCopy(item, before?.[index]));
  return before && sameItems(copy, before) ? before : copy;
}

/** Values are matched by key, so that removing one entry leaves the others their identity. */
function copyEntries<Key>(entries: [Key, unknown][], before: [Key, unknown][] | undefined): [Key, unknown][] {
  const earlier = new Map(before);
  const copy = entries.map(([key, item], index): [Key, unknown] => {
    const stableKey = stableCopy(key, before?.[index]?.[0]);
    return [stableKey, stableCopy(item, earlier.get(stableKey))];
  });
  return before?.length === copy.length && copy.every((entry, index) => sameItems(entry, before[index]))
    ? before
    : copy;
}

function sameItems(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!Object.is(left[index], right[index])) return false;
  }
  return true;
}

function isTypedArray(value: unknown): value is ArrayLike<unknown> & { slice(): unknown } {
  return ArrayBuffer.isView(value) && !(value instanceof DataView);
}

function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
