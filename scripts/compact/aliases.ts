import ts from 'typescript';
import { applyEdits, type Edit, nodesOf, parse, propertyRole } from './edits.ts';

/** The names of the properties that may change once their object is made: those assigned later, and accessors. */
export function changingNames(chunks: readonly string[]): Set<string> {
  const names = new Set<string>();
  for (const node of chunks.map(parse).flatMap(nodesOf)) {
    if (ts.isAccessor(node)) names.add(node.name.getText());
    if (!ts.isPropertyAccessExpression(node)) continue;
    const { parent } = node;
    const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
    const operator = ts.isBinaryExpression(parent) && parent.left === node ? parent.operatorToken.kind : 0;
    const isSetUp =
      node.expression.kind === ts.SyntaxKind.ThisKeyword &&
      ts.findAncestor(node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor;
    const isStepped =
      (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) &&
      /^(\+\+|--)|(\+\+|--)$/.test(parent.getText());
    // An element of `[a.x, a.y] = ...` is assigned too.
    const list = ts.findAncestor(
      parent,
      (it) => !ts.isArrayLiteralExpression(it) || (ts.isBinaryExpression(it.parent) && it.parent.left === it),
    );
    const isAssigned =
      (operator >= FirstAssignment && operator <= LastAssignment) || (list && ts.isArrayLiteralExpression(list));
    if ((isAssigned && !isSetUp) || isStepped || ts.isDeleteExpression(parent)) names.add(node.name.text);
  }
  return names;
}

/**
 * Writes out `this.time` where a method has `const { time } = this`, if that property never changes.
 * It is longer, but gzip has met it before, which it has not met a minifier's name for the variable.
 */
export function inlineAliases(code: string, changing: Set<string>, fixed: Set<string>): string {
  const file = parse(code);
  const edits: Edit[] = [];
  const isFixed = (name: string): boolean => !changing.has(name) && (name.startsWith('#') || fixed.has(name));
  const ownerOfThis = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, (it) => (ts.isFunctionLike(it) && !ts.isArrowFunction(it)) || ts.isClassLike(it));

  for (const statement of nodesOf(file).filter(ts.isVariableStatement)) {
    const { flags, declarations } = statement.declarationList;
    const [{ name: pattern, initializer }] = declarations;
    const source = /^this(?:\.(#?[\w$]+))?$/.exec(initializer?.getText() ?? '');
    if (!source || (source[1] && !isFixed(source[1])) || !(flags & ts.NodeFlags.Const) || declarations.length > 1)
      continue;
    if (ts.isConstructorDeclaration(ownerOfThis(statement) ?? file)) continue;

    /** Replaces each use of a variable, unless another of its name or another `this` is in the way. */
    const inline = (variable: ts.Node, text: string): boolean => {
      const uses = nodesOf(statement.parent)
        .filter(ts.isIdentifier)
        .filter((node) => node.text === variable.getText() && node !== variable && propertyRole(node) !== 'key');
      const isPlain = (node: ts.Identifier): boolean =>
        ownerOfThis(node) === ownerOfThis(statement) &&
        ((node.parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(node.parent));
      if (!ts.isIdentifier(variable) || !uses.every(isPlain)) return false;
      for (const node of uses) edits.push([node, propertyRole(node) ? `${node.text}: ${text}` : text]);
      return true;
    };
    if (!ts.isObjectBindingPattern(pattern)) {
      if (inline(pattern, source[0])) edits.push([statement, '']);
    } else if (!pattern.elements.some((element) => element.dotDotDotToken || element.initializer)) {
      const left = pattern.elements.filter(({ name, propertyName = name }) => {
        const key = propertyName.getText();
        return !(isFixed(key) && inline(name, `${source[0]}.${key}`));
      });
      edits.push(
        left.length ? [pattern, `{ ${left.map((element) => element.getText()).join(', ')} }`] : [statement, ''],
      );
    }
  }
  return applyEdits(file, edits);
}
