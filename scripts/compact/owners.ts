import ts from 'typescript';

/**
 * The kinds of object on which each property name is defined: classes, where a subclass counts as its topmost base,
 * object literals and interfaces. Two names can share a short name if they have no kind in common, since no object then has both.
 *
 * An object may have more than its type shows. So a literal counts as having all the names of every kind that one of
 * its spreads could be, and an optional name as being on every kind that has the required names of its type.
 * A name of which that tells nothing, or that is read through a cast, is left out, and gets a short name of its own.
 */
export function ownersOfNames(program: ts.Program, files: readonly ts.SourceFile[]): Map<string, Set<unknown>> {
  const checker = program.getTypeChecker();
  const owners = new Map<string, Set<unknown>>();
  const leftOut = new Set<string>();

  /** Literals with the names that they have so far, and an object that is then spread into them. */
  const spreads: [literal: ts.Node, earlier: string[], source: ts.Type][] = [];
  const optionals: [name: string, holder: ts.Type][] = [];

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
        if (!ts.isObjectLiteralExpression(source)) spreads.push([owner, [...names], checker.getTypeAtLocation(source)]);
        names.push(...namesIn(source));
      }
    }
    for (const name of names) own(name, owner);
  }

  function leaveOutIfMissing(name: string, object: ts.Node): void {
    const type = checker.getApparentType(checker.getTypeAtLocation(object).getNonNullableType());
    const property = type.getProperty(name);
    if (!property) leftOut.add(name);
    else if (property.flags & ts.SymbolFlags.Optional) optionals.push([name, type]);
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
      if (node.questionToken) optionals.push([node.name.getText(), checker.getTypeAtLocation(node.parent)]);
    }
    ts.forEachChild(node, visit);
  }

  /** The kinds that a value of `type` could be. Undefined if it could be any. */
  function kindsOf(type: ts.Type): unknown[] | undefined {
    const kinds: unknown[] = [];
    for (const part of type.isUnion() ? type.types : [type]) {
      if (!(part.flags & (ts.TypeFlags.StructuredOrInstantiable | ts.TypeFlags.Any | ts.TypeFlags.NonPrimitive)))
        continue;
      const required = checker
        .getApparentType(part)
        .getProperties()
        .filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
      if (!required.length) return;
      const [first, ...others] = required.map(({ name }) => owners.get(name) ?? new Set());
      kinds.push(...[...first].filter((kind) => others.every((it) => it.has(kind))));
    }
    return kinds;
  }

  files.forEach(visit);
  const size = (): number => [...owners.values()].reduce((sum, kinds) => sum + kinds.size, 0);
  for (let before = 0; before < size(); ) {
    before = size();
    for (const [literal, earlier, source] of spreads) {
      const kinds = kindsOf(source);
      if (!kinds) for (const name of earlier) leftOut.add(name);
      else for (const held of owners.values()) if (kinds.some((kind) => held.has(kind))) held.add(literal);
    }
    for (const [name, holder] of optionals) {
      const kinds = kindsOf(holder);
      if (!kinds) leftOut.add(name);
      for (const kind of kinds ?? []) own(name, kind);
    }
  }
  for (const name of leftOut) owners.delete(name);
  return owners;
}
