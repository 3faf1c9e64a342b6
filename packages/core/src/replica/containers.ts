import { isObject } from '../base/collections.ts';
import { ARRAY, type Fields, kindOf, MAP } from '../sync/kinds.ts';

/** A container's members by what follows each from one state to the next: an item's `id`, or else its key or index. */
export type Members = Map<unknown, unknown>;

/** Calls `visit` for each member of a container of any kind. */
export function forEachMember(container: Fields, kind: number, visit: (member: unknown, key: unknown) => void): void {
  if (kind < ARRAY) for (const key in container) visit(container[key], key);
  else (container as Partial<Members>).forEach?.(visit);
}

/** The members of a value. One that is no container has none. */
export function membersOf(value: unknown): Members {
  const kind = kindOf(value);
  const members: Members = new Map();
  const add = (member: unknown, key: unknown): unknown =>
    members.set(kind === ARRAY ? ((member as Fields)?.id ?? key) : key, member);
  if (isObject(value)) forEachMember(value, kind, add);
  return members;
}

/** A new container like `container`, in which each of `changes` sets a member or, if undefined, removes it. */
export function withMembers(container: unknown, changes: [id: unknown, member: unknown][]): unknown {
  if (!changes.length) return container;
  const kind = kindOf(container);
  const members = membersOf(container);
  for (const [id, member] of changes) member === undefined ? members.delete(id) : members.set(id, member);
  if (kind < ARRAY) return Object.fromEntries(members as Map<string, unknown>);
  if (kind === MAP) return members;
  const items = [...members.values()];
  return kind === ARRAY ? items : new ((container as Fields).constructor as SetConstructor)(items);
}
