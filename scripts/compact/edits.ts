import ts from 'typescript';

/** A node of built code, and the text that takes its place. */
export type Edit = [node: ts.Node, text: string];

/** Every node of `root`, in order. */
export function nodesOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** Parses built code. */
export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
}

/** The file's text with the edits made. They must not overlap. */
export function applyEdits(file: ts.SourceFile, edits: readonly Edit[]): string {
  let code = '';
  let done = 0;
  for (const [node, text] of edits.toSorted(([a], [b]) => a.end - b.end)) {
    code += file.text.slice(done, node.getStart()) + text;
    done = node.end;
  }
  return code + file.text.slice(done);
}

/** Whether an identifier names a property: `key` if that is all, `shorthand` if it names a variable too. */
export function propertyRole(node: ts.Identifier): 'key' | 'shorthand' | undefined {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node ? 'shorthand' : undefined;
  if (ts.isBindingElement(parent)) {
    if (parent.propertyName) return parent.propertyName === node ? 'key' : undefined;
    const isField = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken;
    return isField && parent.name === node ? 'shorthand' : undefined;
  }
  const hasKey =
    ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent);
  return hasKey && parent.name === node ? 'key' : undefined;
}
