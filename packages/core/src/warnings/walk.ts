import { isObject } from '../base/collections.ts';
import { unwrap } from '../sync/draft.ts';
import { itemsOf, keysOf, kindOf, MAP } from '../sync/kinds.ts';

/** Deeper than any state that can travel by default, and shallow enough for the stack. */
const MAX_DEPTH = 200;
/** An array that is longer than this is refused by the limits, and is not worth going through. */
export const MAX_LENGTH = 16_777_216;

/**
 * Shows `visit` each value of `root` with its keys from the root, and returns how many there were. It goes into a
 * container if `visit` returns true, but never round a cycle. `path` is reused, so copy it to keep it.
 */
export function walk(root: unknown, visit: (value: unknown, kind: number, path: unknown[]) => boolean): number {
  const path: unknown[] = [];
  const ancestors: unknown[] = [];
  let count = 0;
  const descend = (item: unknown): void => {
    const value = unwrap(item);
    const kind = kindOf(value);
    count++;
    if (isObject(value) && ancestors.includes(value)) return;
    if (!visit(value, kind, path) || kind > MAP || path.length > MAX_DEPTH) return;
    const keys = keysOf(value, kind);
    const items = itemsOf(value, kind);
    if (items.length > MAX_LENGTH) return;
    ancestors.push(value);
    for (let i = 0; i < items.length; i++) {
      // A Map lists its keys too, and only one that is an object has anything in it.
      if (kind === MAP && i % 2 === 0 && !isObject(items[i])) continue;
      path.push(keys ? keys[i] : kind === MAP ? items[i & ~1] : i);
      descend(items[i]);
      path.pop();
    }
    ancestors.pop();
  };
  descend(root);
  return count;
}

/** A path as code would spell it: `state.ships[0].pos`. */
export function spell(path: readonly unknown[]): string {
  const steps = path.map((key) => (typeof key === 'string' ? `.${key}` : `[${isObject(key) ? '?' : String(key)}]`));
  return `state${steps.join('')}`;
}

/** A path with `*` for each key that looks like an index or an id, so that a thousand entities are one place. */
export function generalize(path: readonly unknown[]): string {
  const isField = (key: unknown): boolean => typeof key === 'string' && /^[a-z_$]{1,19}$/i.test(key);
  return path.map((key) => (isField(key) ? key : '*')).join('.');
}
