import { ARRAY } from './kinds.ts';
import type { Rules } from './paths.ts';

/** An object with more keys is a dictionary: its values are alike, and no other object is likely to have its keys. */
export const MAX_RECORD_KEYS = 32;

/** Bounds on what is remembered, for a state whose keys never repeat. */
const MAX_FAMILIES = 256;
const MAX_FAMILY = 8;

/** What containers of one form have in common. A thousand entities share one. */
export interface Layout {
  /** The precision rules here. Their values are scales: one over the declared precision. */
  readonly rules: Rules<number>;
  /** A plain object's keys. */
  readonly keys: readonly string[] | undefined;
  /** In an array, the rules of every item, unless they depend on its index. */
  readonly items: Rules<number> | undefined;
  /** The scale under each key, or 0. Worked out when first needed. */
  scales: number[] | undefined;
  /** How many containers have been made with it. */
  uses: number;
}

/** Whether two containers have the same keys in the same order. It stays quick by meeting only lists of strings. */
export function isSameKeys(a: readonly string[] | undefined, b: readonly string[] | undefined): boolean {
  if (!a || a.length !== b?.length) return a === b;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Finds the layout that a container can share with others. */
export class Layouts {
  /** Whether a precision path names an array index, so that an item's precision can change when it shifts. */
  readonly namesIndexes: boolean;
  /** By first key, or else by kind. */
  #families = new Map<unknown, Layout[]>();

  constructor(paths: string[]) {
    this.namesIndexes = paths.some((path) => /(^|\.)\d/.test(path));
  }

  /** The layout of a container of `kind`, which has `keys` if it is a plain object. */
  find(kind: number, rules: Rules<number>, keys: readonly string[] | undefined): Layout {
    const name = keys?.[0] ?? kind;
    const family = this.#families.get(name) ?? [];
    for (const known of family) if (known.rules === rules && isSameKeys(known.keys, keys)) return known;
    const items = kind === ARRAY && !this.namesIndexes ? rules.child('*') : undefined;
    const layout: Layout = { rules, keys, items, scales: undefined, uses: 0 };
    if (!keys || keys.length <= MAX_RECORD_KEYS) {
      if (this.#families.size > MAX_FAMILIES) this.#families.clear();
      if (family.unshift(layout) > MAX_FAMILY) family.pop();
      this.#families.set(name, family);
    }
    return layout;
  }
}
