import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';
import { unsplit } from './split-names.ts';

/** Commonest first in minified code, so that gzip has short codes for them. */
const LETTERS = [...'tseinrohcafdulmpgwybvkxSTMEIARCPOjqzBDFGHJKLNQUVWXYZ_$'];

/** Gives each of `names` the first short name that none of its neighbours has. Those that come first choose first. */
function chooseNames(names: string[], taken: Set<string>, owners: Map<string, Set<unknown>>): Map<string, string> {
  const pairs = LETTERS.flatMap((initial) => LETTERS.map((letter) => initial + letter));
  const free = [...LETTERS, ...pairs].filter((short) => !taken.has(short));
  const users = new Map<string, Set<unknown>>();
  const chosen = new Map<string, string>();
  for (const name of names.filter((it) => owners.has(it))) {
    const kinds = [...(owners.get(name) as Set<unknown>)];
    const short = free.find((it) => !kinds.some((kind) => users.get(it)?.has(kind))) as string;
    users.set(short, new Set([...(users.get(short) ?? []), ...kinds]));
    chosen.set(name, short);
  }
  const unused = free.filter((short) => !users.has(short));
  for (const name of names) if (!chosen.has(name)) chosen.set(name, unused.shift() as string);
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
