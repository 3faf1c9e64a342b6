import ts from 'typescript';

/**
 * The kinds of object on which each property name is defined: classes, where a subclass counts as its topmost base,
 * object literals and interfaces. Two names can share a short name if they have no kind in common, since no object then has both.
 *
 * That rests on a name being there whenever it is read. So these are left out, and get short names of their own: one
 * that is optional or read through a cast, and one that a later spread may overwrite with what its type does not show.
 */
export function ownersOfNames(program: ts.Program, files: readonly ts.SourceFile[]): Map<string, Set<unknown>> {
  const checker = program.getTypeChecker();
  const owners = new Map<string, Set<unknown>>();
  const leftOut = new Set<string>();

  const own = (name: string, owner: unknown): unknown => owners.set(name, (owners.get(name) ?? new Set()).add(owner));

  function namesIn(node: ts.Node): string[] {
    const type = checker.getTypeAtLocation(node);
    const parts = type.isUnion() ? type.types : [type];
    return parts.flatMap((part) => checker.getApparentType(part).getProperties()).map(({ name }) => name);
  }

  function topmostBase(type: ts.Type): unknown {
    const [base] = checker.getDeclaredTypeOfSymbol(type.symbol).getBaseTypes() ?? [];
    return base?.symbol ? topmostBase(base) : type.symbol;
  }

  /** One object is made of these parts, in order: members of a literal, or whole other objects. */
  function merge(owner: ts.Node, parts: readonly ts.Node[]): void {
    const names: string[] = [];
    for (const part of parts) {
      if (ts.isObjectLiteralElementLike(part) && part.name) names.push(part.name.getText());
      else {
        const source = ts.isSpreadAssignment(part) ? part.expression : part;
        if (!ts.isObjectLiteralExpression(source)) for (const name of names) leftOut.add(name);
        names.push(...namesIn(source));
      }
    }
    for (const name of names) own(name, owner);
  }

  function leaveOutIfMissing(name: string, object: ts.Node): void {
    const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
    const property = type.getProperty(name);
    if (!property || property.flags & ts.SymbolFlags.Optional) leftOut.add(name);
  }

  /** A cast that adds a name may be a guess, and the object may have another name in its place. */
  function leaveOutIfGuessed({ expression, parent }: ts.AsExpression, added: string[]): void {
    const known = namesIn(expression);
    const isRead = ts.isParenthesizedExpression(parent) || ts.isVariableDeclaration(parent);
    for (const name of isRead ? added : []) if (!known.includes(name)) leftOut.add(name);
  }

  function visit(node: ts.Node): void {
    if (ts.isClassLike(node)) {
      const base = topmostBase(checker.getTypeAtLocation(node));
      for (const { name } of node.members) if (name) own(name.getText(), base);
    } else if (ts.isObjectLiteralExpression(node)) merge(node, node.properties);
    else if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
      merge(node, node.arguments);
      // They go on an object that has names of its own, whatever its type shows.
      for (const name of node.arguments.slice(1).flatMap(namesIn)) leftOut.add(name);
    } else if (ts.isAsExpression(node)) leaveOutIfGuessed(node, namesIn(node));
    else if (ts.isPropertyAccessExpression(node)) leaveOutIfMissing(node.name.text, node.expression);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      leaveOutIfMissing((node.propertyName ?? node.name).getText(), node.parent);
    } else if (ts.isPropertySignature(node) || ts.isMethodSignature(node)) {
      own(node.name.getText(), node.parent);
      if (node.questionToken) leftOut.add(node.name.getText());
    }
    ts.forEachChild(node, visit);
  }

  files.forEach(visit);
  for (const name of leftOut) owners.delete(name);
  return owners;
}
