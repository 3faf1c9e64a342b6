/** What a table says about one place in the state, and the way to the places below it. */
export interface Rules<T> {
  /** The table's entry for this place, if any. */
  readonly value: T | undefined;
  /** The rules for the field, index or Map key `key` of this place. */
  child(key: string | number): Rules<T>;
}

/**
 * Compiles a table whose keys are field names (`x`, at any depth) or dotted paths from the root in which `*` is
 * any one key (`players.*.x`). A path beats a name, and of two paths the one with fewer `*` wins.
 * Places that the table cannot tell apart share one Rules object, so memory depends on the table alone.
 */
export function compileRules<T>(table: Record<string, T> | undefined): Rules<T> {
  const entries = Object.entries(table ?? {})
    .sort(([a], [b]) => a.split('*').length - b.split('*').length)
    .map(([path, value]) => ({ steps: path.split('.'), value }));
  const fieldNames = entries.filter(({ steps }) => steps.length === 1);
  const mentioned = new Set<unknown>(entries.flatMap(({ steps }) => steps.flatMap((step) => [step, +step])));
  const known = new Map<string, Rules<T>>();

  /** `open` holds the paths that match so far, `depth` keys down; `match` is the entry that ends here. */
  function rulesFor(open: typeof entries, depth: number, match?: (typeof entries)[number]): Rules<T> {
    const signature = [
      open.length && depth,
      ...[match, ...open].map((entry) => entry && entries.indexOf(entry)),
    ].join();
    const children = new Map<unknown, Rules<T>>();
    const rules = known.get(signature) ?? {
      value: match?.value,
      child(key) {
        if (!mentioned.has(key)) key = '*';
        let child = children.get(key);
        if (!child) {
          const fits = (step: string): boolean => step === '*' || step === `${key}`;
          const next = open.filter(({ steps }) => fits(steps[depth]));
          child = rulesFor(
            next.filter(({ steps }) => steps[depth + 1] !== undefined),
            depth + 1,
            next.find(({ steps }) => steps[depth + 1] === undefined) ?? fieldNames.find(({ steps }) => fits(steps[0])),
          );
          children.set(key, child);
        }
        return child;
      },
    };
    known.set(signature, rules);
    return rules;
  }

  return rulesFor(
    entries.filter(({ steps }) => steps.length > 1),
    0,
  );
}
