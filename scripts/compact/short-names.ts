import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';
import { unsplit } from './split-names.ts';

/** Commonest first in minified code, so that gzip has short codes for them. */
const LETTERS = [...'tseinrohcafdulmpgwybvkxSTMEIARCPOjqzBDFGHJKLNQUVWXYZ_$'];
/** So many of them are left for names that share. */
const SHARED_LETTERS = 26;

/** Gives each of `names` the first short name that none of its neighbours has. Those that come first choose first. */
function chooseNames(names: string[], taken: Set<string>, owners: Map<string, Set<unknown>>): Map<string, string> {
  const pairs = LETTERS.flatMap((initial) => LETTERS.map((letter) => initial + letter));
  const free = [...LETTERS, ...pairs].filter((short) => !taken.has(short));
  const users = new Map<string, Set<unknown>>();
  const chosen = new Map<string, string>();
  /** A name with no owners shares with none. It takes a letter from the far end, while those last. */
  const alone = new Set<string>();
  for (const name of names) {
    const kinds = [...(owners.get(name) ?? [])];
    const isUnused = (short: string): boolean => !users.has(short) && !alone.has(short);
    const fits = (short: string): boolean => !alone.has(short) && !kinds.some((kind) => users.get(short)?.has(kind));
    const short = kinds.length
      ? free.find(fits)
      : (free.slice(SHARED_LETTERS, LETTERS.length).findLast((it) => it.length < 2 && isUnused(it)) ??
        free.slice(LETTERS.length * 2).find(isUnused));
    if (!short) throw new Error('There are too many names for two letters.');
    if (kinds.length) users.set(short, new Set([...(users.get(short) ?? []), ...kinds]));
    else alone.add(short);
    chosen.set(name, short);
  }
  return chosen;
}

/**
 * Shortens the property names that were split, alike in all chunks.
 * A comment after each gives its own name, for whoever has to debug the built code.
 */
export function shortenNames(chunks: readonly string[], owners: Map<string, Set<unknown>>): string[] {
  const files = chunks.map(parse);
  const uses = files.map((file) => nodesOf(file).filter(ts.isIdentifier).filter(propertyRole));
  const counts = new Map<string, number>();
  const taken = new Set<string>();
  for (const { text } of uses.flat()) {
    if (text === unsplit(text)) taken.add(text);
    else counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const commonestFirst = [...counts].sort(([, a], [, b]) => b - a).map(([name]) => name);
  const shortNames = chooseNames(commonestFirst, taken, owners);
  const edit = (node: ts.Identifier): Edit[] => {
    const short = shortNames.get(node.text);
    if (!short) return [];
    return [
      [node, propertyRole(node) === 'shorthand' ? `${short}: ${node.text}` : `${short}/*${unsplit(node.text)}*/`],
    ];
  };
  return files.map((file, i) => applyEdits(file, uses[i].flatMap(edit)));
}
