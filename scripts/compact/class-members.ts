import ts from 'typescript';

/**
 * The names that only classes define, each with those classes. A subclass counts as its topmost base.
 * Two such names can share a short name if no class has both, since no object then has both. That does not hold for a
 * name that is read where it may be missing, or whose object is merged with another, so those are left out.
 */
export function classMembers(program: ts.Program, files: readonly ts.SourceFile[]): Map<string, Set<unknown>> {
  const checker = program.getTypeChecker();
  const owners = new Map<string, Set<unknown>>();
  const leftOut = new Set<string>();

  function topmostBase(type: ts.Type): unknown {
    const declared = checker.getDeclaredTypeOfSymbol(type.symbol);
    const [base] = declared.getBaseTypes() ?? [];
    return base?.symbol ? topmostBase(base) : type.symbol;
  }

  function leaveOutMerged(sources: readonly ts.Node[]): void {
    if (sources.length < 2) return;
    for (const source of sources) {
      for (const { name } of checker.getTypeAtLocation(source).getNonNullableType().getProperties()) leftOut.add(name);
    }
  }

  function leaveOutIfOptional(name: string, owner: ts.Node): void {
    const property = checker.getTypeAtLocation(owner).getNonNullableType().getProperty(name);
    // After a cast, the object may be of another class than it is said to be.
    const isCast = ts.isParenthesizedExpression(owner) && ts.isAsExpression(owner.expression);
    if (isCast || !property || property.flags & ts.SymbolFlags.Optional) leftOut.add(name);
  }

  function visit(node: ts.Node): void {
    if (ts.isClassLike(node)) {
      const base = topmostBase(checker.getTypeAtLocation(node));
      for (const { name } of node.members) {
        if (name && ts.isIdentifier(name)) owners.set(name.text, (owners.get(name.text) ?? new Set()).add(base));
      }
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const { name } of node.properties) if (name) leftOut.add(name.getText());
      leaveOutMerged(node.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression));
    } else if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
      leaveOutMerged(node.arguments.filter((source) => !ts.isObjectLiteralExpression(source)));
    } else if (ts.isPropertyAccessExpression(node)) leaveOutIfOptional(node.name.text, node.expression);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      leaveOutIfOptional((node.propertyName ?? node.name).getText(), node.parent);
    }
    ts.forEachChild(node, visit);
  }

  files.forEach(visit);
  for (const name of leftOut) owners.delete(name);
  return owners;
}
