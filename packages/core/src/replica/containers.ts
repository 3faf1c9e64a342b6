import { isObject } from '../base/collections.ts';
import { ARRAY, type Fields, kindOf, setField } from '../sync/kinds.ts';

/** What follows an array's item from one state to the next, if it has that. */
export function idOfItem(item: unknown): unknown {
  return isObject(item) ? item.id : undefined;
}

/** A shallow copy of a plain object, an array, a typed array or a Map. */
export function copyOf(container: Fields): Fields {
  if (kindOf(container) < ARRAY) return { ...container };
  return (container instanceof Map ? new Map(container) : (container as never as []).slice()) as never;
}

/** The keys of a plain object, an array, a typed array or a Map. */
export function keysIn(container: Fields): unknown[] {
  return kindOf(container) < ARRAY ? Object.keys(container) : [...(container as never as []).keys()];
}

/** What a plain object, an array or a Map holds under `key`. */
export function memberOf(container: Fields, key: unknown): unknown {
  if (container instanceof Map) return container.get(key);
  return Object.hasOwn(container, key as string) ? container[key as string] : undefined;
}

/** Sets a member or, given `undefined`, removes it. An array is left with a hole, for `withoutHoles`. */
export function putMember(container: Fields, key: unknown, member: unknown): void {
  if (container instanceof Map) member === undefined ? container.delete(key) : container.set(key, member);
  else if (member === undefined) delete container[key as string];
  else setField(container, key as string, member);
}

/** Closes up an array from which `putMember` has removed items. */
export function withoutHoles(container: Fields): Fields {
  return Array.isArray(container) ? (container.filter(() => true) as never) : container;
}

/** Where `container` holds, or would add, what another state's version of it holds as `member` under `key`. */
export function counterpartKey(container: Fields, key: unknown, member: unknown): unknown {
  const id = idOfItem(member);
  if (!Array.isArray(container) || id === undefined || idOfItem(container[key as number]) === id) return key;
  const index = container.findIndex((item) => idOfItem(item) === id);
  return index < 0 ? container.length : index;
}

/** What `container` holds of what another state's version of it holds as `member` under `key`. */
export function counterpartOf(container: Fields, key: unknown, member: unknown): unknown {
  return memberOf(container, counterpartKey(container, key, member));
}
