import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';

/** Commonest first in minified code, so that gzip has short codes for them. */
const LETTERS = [...'etsinrohaclfdupmgwybvkxSTMEIARCPOjqzBDFGHJKLNQUVWXYZ_$'];
/** So many of them start the names that classes share. The rest start the names that are used once. */
const SHARED_LETTERS = 20;

function namesFrom(initials: string[], kept: Set<string>): string[] {
  const pairs = initials.flatMap((initial) => LETTERS.map((letter) => initial + letter));
  return [...initials, ...pairs].filter((name) => !kept.has(name));
}

/** Gives each of `names` a short one. Those that come first get the shortest. */
function chooseNames(names: string[], kept: Set<string>, owners: Map<string, Set<unknown>>): Map<string, string> {
  const shared = namesFrom(LETTERS.slice(0, SHARED_LETTERS), kept).map((short) => ({ short, classes: new Set() }));
  const unshared = namesFrom(LETTERS.slice(SHARED_LETTERS), kept);
  return new Map(
    names.map((name) => {
      const classes = [...(owners.get(name) ?? [])];
      const free = classes.length ? shared.find((it) => !classes.some((owner) => it.classes.has(owner))) : undefined;
      for (const owner of classes) free?.classes.add(owner);
      return [name, free?.short ?? unshared.shift() ?? name];
    }),
  );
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
