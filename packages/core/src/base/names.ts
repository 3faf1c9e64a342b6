import { DEV } from './dev.ts';
import { BatonError } from './errors.ts';

const simplify = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');

/** Whether two names are at most `edits` apart. An edit adds, drops or changes a letter, or swaps two. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  const after = (i: number, j: number): boolean => isWithin(edits - 1, a.slice(i), b.slice(j));
  return edits > 0 && (after(1, 1) || after(1, 0) || after(0, 1) || (a[0] === b[1] && a[1] === b[0] && after(2, 2)));
}

/** A name, and each that lacks one of its letters. Two names that are one edit apart have one of these in common. */
function spellings(name: string): string[] {
  const simple = simplify(name);
  return [...simple, ''].map((_, i) => simple.slice(0, i) + simple.slice(i + 1));
}

/**
 * Throws `code` if a guard is unset and another key looks meant for it: one that is a single edit from the guard's
 * name, or from another name that people give it, whatever its case.
 *
 * @param guards Each guard's name, then any other names: `[['password', 'passwd'], ['hostOnly']]`.
 * @param where What holds the keys, to open the message: `The action "end"`.
 * @param couldGuard Whether a value would have guarded anything under the right name. Default: any truthy value.
 */
export function refuseNearMisses(
  given: object,
  guards: readonly (readonly string[])[],
  where: string,
  code: string,
  couldGuard: (value: unknown, guard: string) => unknown = (value) => value,
): void {
  for (const [key, value] of Object.entries(given)) {
    for (const names of guards) {
      const [guard] = names;
      if ((given as Record<string, unknown>)[guard] !== undefined || !couldGuard(value, guard)) continue;
      if (names.flatMap(spellings).some((spelling) => spellings(key).includes(spelling))) {
        throw new BatonError(
          code,
          DEV ? `${where} has "${key}", which guards nothing. Write "${guard}".` : `Invalid ${key}: write ${guard}.`,
        );
      }
    }
  }
}

/** The known name that `name` most likely stands for, if any is close. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const simple = simplify(name);
  for (let edits = 0; edits <= Math.min(2, simple.length / 3); edits++) {
    const near = known.find((other) => isWithin(edits, simple, simplify(other)));
    if (near) return near;
  }
  // A name without its unit or its prefix: `hostTimeout`, `onJoin`.
  const words = (text: string): string[] => text.split(/[-_ ]|(?=[A-Z])/).map(simplify);
  const given = words(name);
  return known.find((other) => given.length > 1 && given.every((word) => words(other).includes(word)));
}

/**
 * A sentence for each key of `given` that is not `known`, with the nearest name that is.
 *
 * @param advice What to do in place of a name from another library: `{ moves: 'Baton calls them "actions".' }`.
 */
export function describeUnknownKeys(
  given: object,
  known: readonly string[],
  where: string,
  advice: Readonly<Record<string, string>> = {},
): string[] {
  return Object.entries(given)
    .filter(([key, value]) => value !== undefined && !known.includes(key))
    .map(([key]) => {
      const near = nearestName(key, known);
      const guess = near ? `Did you mean "${near}"?` : `Remove it, or use one of: ${known.join(', ')}.`;
      return `${where} has "${key}", which Baton ignores. ${Object.hasOwn(advice, key) ? advice[key] : guess}`;
    });
}
