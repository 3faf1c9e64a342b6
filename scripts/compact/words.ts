import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse } from './edits.ts';

/**
 * The words of the unions, such as `'following' | 'lost'`, that the files matching `within` use and no other file does.
 * Those files must only compare them, and never show, send or store one.
 */
export function privateWords(files: readonly ts.SourceFile[], within: RegExp | undefined): Set<string> {
  const stringsIn = (inside: boolean): ts.StringLiteralLike[] =>
    files
      .filter(({ fileName }) => !!within?.test(fileName) === inside)
      .flatMap(nodesOf)
      .filter(ts.isStringLiteralLike);
  const namesMember = (node: ts.Node): boolean =>
    !!ts.findAncestor(node, (it) => ts.isIndexedAccessTypeNode(it) || /^(Pick|Omit)</.test(it.getText()));
  const declares = ({ parent }: ts.Node): boolean =>
    ts.isLiteralTypeNode(parent) ||
    (ts.isArrayLiteralExpression(parent) && parent.parent.getText().endsWith(' as const'));
  const declared = stringsIn(true).filter((node) => declares(node) && !namesMember(node));
  const words = new Set(declared.map(({ text }) => text));
  for (const { text } of stringsIn(false)) words.delete(text);
  // The answers of `typeof`.
  for (const word of ['string', 'number', 'boolean', 'object', 'function', 'undefined']) words.delete(word);
  return words;
}

/** Puts a letter in place of each of the first of `words`. Dashes are left to error codes, which stay. */
export function shortenWords(code: string, words: readonly string[]): string {
  const file = parse(code);
  const letters = 'tseinrohcafdulmpgwybvkxSTMEIARCPO';
  const edits = nodesOf(file)
    .filter(ts.isStringLiteral)
    .flatMap((node): Edit[] => {
      const letter = !node.text.includes('-') && letters[words.indexOf(node.text)];
      return letter ? [[node, `"${letter}"/*${node.text}*/`]] : [];
    });
  return applyEdits(file, edits);
}
