import { isObject } from '../base/collections.ts';
import type { Warn } from '../base/warnings.ts';
import type { Rules } from '../match/rules.ts';
import { ARRAY, INVALID, MAP, TYPED_ARRAY } from '../sync/kinds.ts';
import type { Inspect } from '../sync/transaction.ts';
import { generalize, MAX_LENGTH, spell, walk } from './walk.ts';

/** Finding an object's other place takes a walk of its own, so one audit does that only so often. */
const MAX_ALIASES = 8;
const MAX_INSPECTED = 1000;

/** The match in whose state each object was last seen. */
const owners = new WeakMap<object, string>();

/** What `value` has that no peer is sent, and what to do about it. */
function describeUnsent(value: object, kind: number): string | undefined {
  if (kind > MAP) return;
  const length = kind === ARRAY ? (value as unknown[]).length : 0;
  if (length > MAX_LENGTH) return;
  for (let index = 0; index < length; index++) {
    if (!(index in value)) return `a hole at [${index}], which other peers get as undefined. Use splice, or store null`;
  }
  // Listing a long array's keys makes a string of each.
  if (length > 64) return;
  for (const key of Reflect.ownKeys(value).slice(kind === ARRAY ? length + 1 : 0)) {
    if (typeof key === 'symbol') return `the key ${String(key)}, which no peer is sent. Use a string, or "local"`;
    const { enumerable, get } = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if (get)
      return `the getter "${key}", of which peers get only a value. Store data, and compute the rest in a function`;
    if (!enumerable || kind >= ARRAY)
      return `the property "${key}", which no peer is sent. Make it a plain object's field`;
  }
}

/** Warns of what the value at `path` has that no peer is sent. */
function warnOfUnsent(value: object, kind: number, path: readonly unknown[], warn: Warn): void {
  const unsent = describeUnsent(value, kind);
  const why = 'Otherwise the rules depend on who hosts.';
  if (unsent) warn('host-only-value', `${spell(path)} has ${unsent}. ${why}`, generalize(path) + unsent.slice(0, 7));
}

/** Warns of what the first objects that a match's actions store lose when they are copied, such as a getter. */
export function inspectStored({ warn }: Rules): Inspect {
  let left = MAX_INSPECTED;
  return (value, kind, path) => {
    if (warn && left-- > 0) warnOfUnsent(value, kind, path.slice(1), warn);
  };
}

/** Views of one buffer share their memory. */
function identityOf(value: unknown, kind: number): object {
  return (kind === TYPED_ARRAY ? (value as Uint8Array).buffer : value) as object;
}

function warnOfAlias(state: unknown, identity: object, path: readonly unknown[], warn: Warn): void {
  let first: unknown[] | undefined;
  walk(state, (value, kind, at) => {
    if (identityOf(value, kind) === identity) first ??= [...at];
    return !first;
  });
  warn(
    'shared-object',
    `${spell(path)} is the same object as ${spell(first ?? [])}. A write to one changes both on this host, and ` +
      'only one on the next. Store an id in one place, or store context.copy(value): a spread copies only the top.',
    `${generalize(path)} ${generalize(first ?? [])}`,
  );
}

/** Warns of all in a host's state that the next host would get otherwise. Returns how many values the state has. */
export function findOddities(state: unknown, matchId: string, warn: Warn): number {
  const seen = new Set<unknown>();
  const aliased = new Set<string>();
  return walk(state, (value, kind, path) => {
    if (!isObject(value) || kind === INVALID) return false;
    const identity = identityOf(value, kind);
    // What is frozen cannot be written to, so sharing it changes no rule.
    if (kind <= ARRAY && Object.isFrozen(value)) return true;
    if (seen.has(identity)) {
      const place = generalize(path);
      if (!aliased.has(place) && aliased.add(place).size <= MAX_ALIASES) warnOfAlias(state, identity, path, warn);
      return false;
    }
    seen.add(identity);
    const owner = owners.get(identity);
    if (owner !== matchId) owners.set(identity, matchId);
    if (owner && owner !== matchId) {
      warn(
        'shared-object',
        `${spell(path)} is also in the state of another match, so a write in one changes both. A tick probably ` +
          'stored a constant of its module: store context.copy(constant).',
        generalize(path),
      );
      return false;
    }
    warnOfUnsent(value, kind, path, warn);
    return true;
  });
}
