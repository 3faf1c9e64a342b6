import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';

/** Commonest first in minified code, so that gzip has short codes for them. */
const LETTERS = [...'tseinrohcafdulmpgwybvkxSTMEIARCPOjqzBDFGHJKLNQUVWXYZ_$'];

/** Gives each of `names` the first short name that none of its neighbours has. Those that come first choose first. */
function chooseNames(names: string[], kept: Set<string>, owners: Map<string, Set<unknown>>): Map<string, string> {
  const pairs = LETTERS.flatMap((initial) => LETTERS.map((letter) => initial + letter));
  const free = [...LETTERS, ...pairs].filter((short) => !kept.has(short));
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
 * Shortens the property names that the source has and need not keep, alike in all chunks.
 * A comment after each gives its own name, for whoever has to debug the built code.
 */
export function shortenNames(
  chunks: readonly string[],
  candidates: Set<string>,
  kept: Set<string>,
  owners: Map<string, Set<unknown>>,
): string[] {
  const files = chunks.map(parse);
  const isShortened = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) && candidates.has(node.text) && !kept.has(node.text) && !!propertyRole(node);
  const uses = files.map((file) => nodesOf(file).filter(isShortened));
  const counts = new Map<string, number>();
  for (const { text } of uses.flat()) counts.set(text, (counts.get(text) ?? 0) + 1);
  const commonestFirst = [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1));
  const shortNames = chooseNames(
    commonestFirst.map(([name]) => name),
    kept,
    owners,
  );
  const edit = (node: ts.Identifier): Edit => {
    const short = shortNames.get(node.text);
    return [node, propertyRole(node) === 'shorthand' ? `${short}: ${node.text}` : `${short}/*${node.text}*/`];
  };
  return files.map((file, i) => applyEdits(file, uses[i].map(edit)));
}
