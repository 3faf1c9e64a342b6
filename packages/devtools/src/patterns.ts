import { firstMembers, hasMembers } from './values.ts';

/** A path from the root of the state, in which `ANY` stands for every member of a collection. */
export type Pattern = readonly (string | typeof ANY)[];

/** Shown as `*`, as in `sync.precision`. */
export const ANY: unique symbol = Symbol('*');

const MAX_DEPTH = 4;
const MAX_PATTERNS = 32;
/** How many members of a collection are looked at to find its fields. */
const SAMPLED_MEMBERS = 16;
/** An object with more keys than this is taken for a collection. */
const MAX_FIELDS = 24;

type Fields = Record<string, unknown>;

/** Such as `ships.*.x`. */
function nameOf(pattern: Pattern): string {
  return pattern.map((step) => (step === ANY ? '*' : step)).join('.') || '(the whole state)';
}

/** Paths that cover the state between them, by name. They go as deep as they can while they stay few. */
export function findPatterns(state: unknown, playerIds: readonly string[]): Map<string, Pattern> {
  for (let maxDepth = MAX_DEPTH; ; maxDepth--) {
    const found = new Map<string, Pattern>();
    const visit = (value: unknown, path: Pattern): void => {
      const members = path.length < maxDepth && isOpenable(value) ? firstMembers(value, MAX_FIELDS + 1) : [];
      const isCollection = members.length > 0 && holdsLikeThings(value as object, members, playerIds);
      // A list of numbers is one cost, not one for each index.
      if (members.length === 0 || (isCollection && !members.some(([, member]) => isOpenable(member)))) {
        found.set(nameOf(path), path);
      } else if (isCollection) {
        const sample = members.slice(0, SAMPLED_MEMBERS).filter(([, member]) => isOpenable(member));
        for (const [, member] of sample) visit(member, [...path, ANY]);
      } else for (const [key, member] of members) visit(member, [...path, String(key)]);
    };
    visit(state, []);
    // Members of one collection may differ in shape. The shorter path then covers them all.
    const isCovered = (path: Pattern): boolean =>
      path.some((_, end) => end > 0 && found.has(nameOf(path.slice(0, end))));
    const patterns = new Map([...found].filter(([, path]) => !isCovered(path)));
    if (patterns.size <= MAX_PATTERNS || maxDepth === 1) return patterns;
  }
}

function isOpenable(value: unknown): value is object {
  return hasMembers(value) && !ArrayBuffer.isView(value) && !(value instanceof Set);
}

function holdsLikeThings(value: object, members: [unknown, unknown][], playerIds: readonly string[]): boolean {
  if (Array.isArray(value) || value instanceof Map || members.length > MAX_FIELDS) return true;
  if (members.some(([key]) => playerIds.includes(key as string)) || members.every(([key]) => /\d/.test(`${key}`))) {
    return true;
  }
  const shapes = members.map(([, member]) =>
    hasMembers(member) && !Array.isArray(member) ? `${Object.keys(member)}` : '',
  );
  return members.length > 2 && shapes.every((shape) => shape !== '' && shape === shapes[0]);
}

/**
 * Makes a function that copies from a state only what lies on `pattern`. The codec follows an array's items by `id` or
 * by identity, so the copies keep both.
 */
export function createProjection(pattern: Pattern): (state: unknown) => unknown {
  const copies = pattern.map(() => new WeakMap<object, Fields>());
  const project = (value: unknown, depth: number): unknown => {
    if (depth === pattern.length) return value;
    if (!isOpenable(value)) return undefined;
    const step = pattern[depth];
    const next = (member: unknown): unknown => project(member, depth + 1);
    if (step === ANY) {
      if (Array.isArray(value)) return value.map(next);
      if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, next(member)]));
      return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, next(member)]));
    }
    const fields = value as Fields;
    const copy: Fields = copies[depth].get(value) ?? Object.create(null);
    copies[depth].set(value, copy);
    if (pattern[depth - 1] === ANY && 'id' in fields) copy.id = fields.id;
    copy[step] = Object.hasOwn(fields, step) ? next(fields[step]) : undefined;
    return copy;
  };
  return (state) => project(state, 0);
}
