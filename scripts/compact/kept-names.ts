import ts from 'typescript';
import { nodesOf } from './edits.ts';

/** Engines and libraries look for these on any object. */
const PROTOCOL_NAMES = ['constructor', 'then', 'toJSON', 'toString', 'valueOf', '__proto__'];

const UNTYPED = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

/**
 * The property names that a package's build must leave as they are, because something other than its own typed code
 * may read or write them. A name is kept everywhere if, anywhere, it is:
 *
 * 1. reachable from an export's type, except through a member tagged as internal, or looked for on such an object;
 * 2. part of plain data that is passed as `unknown` or cast from it, which is how all data is encoded and stored;
 * 3. declared outside the package, as by the language or the DOM, or with `declare`;
 * 4. not declared at all, as the key of a dictionary is;
 * 5. spelled as a string.
 */
export function keptNames(program: ts.Program, files: readonly ts.SourceFile[]): Set<string> {
  const checker = program.getTypeChecker();
  const kept = new Set(PROTOCOL_NAMES);
  const ours = new Set(files);
  const isAmbient = (node: ts.Node): boolean =>
    ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword);
  const isOurs = (node: ts.Node): boolean =>
    ours.has(node.getSourceFile()) && !ts.findAncestor(node, (above) => ts.isStatement(above) && isAmbient(above));
  const isForeign = (symbol: ts.Symbol | undefined): boolean => !!symbol?.declarations?.some((node) => !isOurs(node));
  const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnionOrIntersection() ? type.types : [type]);

  /** Keeps every name in a type, in depth. Only plain data can be encoded, so `dataOnly` stops at classes and functions. */
  function createKeeper(dataOnly: boolean, seen: Set<ts.Type>): (type: ts.Type | undefined) => void {
    return function keep(type) {
      if (!type || seen.has(type)) return;
      seen.add(type);
      type.aliasTypeArguments?.forEach(keep);
      if (type.isUnionOrIntersection()) return type.types.forEach(keep);
      if (type.flags & ts.TypeFlags.Instantiable) return keep(checker.getBaseConstraintOfType(type));
      if (!(type.flags & ts.TypeFlags.Object)) return;
      if ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) {
        checker.getTypeArguments(type as ts.TypeReference).forEach(keep);
      }
      if (dataOnly && type.symbol?.flags & ts.SymbolFlags.Class) return;
      for (const index of checker.getIndexInfosOfType(type)) keep(index.type);
      for (const property of type.getProperties()) {
        if (property.name.startsWith('#') || isForeign(property)) continue;
        if (property.getJsDocTags().some(({ name }) => name === 'internal')) continue;
        kept.add(property.name);
        keep(checker.getTypeOfSymbol(property));
      }
      for (const signature of dataOnly ? [] : [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        for (const parameter of signature.parameters) keep(checker.getTypeOfSymbol(parameter));
        keep(signature.getReturnType());
      }
    };
  }
  const exportedTypes = new Set<ts.Type>();
  const keepExported = createKeeper(false, exportedTypes);
  const keepData = createKeeper(true, new Set());

  /** Keeps `name` unless the package itself declares it in `owner`. */
  function keepUnlessDeclared(name: string, owner: ts.Type): void {
    const properties = partsOf(owner).flatMap((part) => checker.getApparentType(part).getProperty(name) ?? []);
    if (!properties.length || properties.some(isForeign)) kept.add(name);
  }

  /** Where the package describes a platform's object in a type of its own, the names are still the platform's. */
  function keepIfForeign(actual: ts.Type, described: ts.Type): void {
    for (const property of partsOf(described).flatMap((part) => part.getProperties())) {
      if (isForeign(property) || !partsOf(actual).some((part) => isForeign(part.getProperty(property.name)))) continue;
      kept.add(property.name);
      keepExported(checker.getTypeOfSymbol(property));
    }
  }

  /** Looks at a value of type `actual` that is used as an `expected`. */
  function flow(actual: ts.Type, expected: ts.Type): void {
    if (actual !== expected) keepIfForeign(actual, expected);
    for (const part of partsOf(expected)) {
      if (part.flags & UNTYPED) keepData(actual);
      else if (part.flags & ts.TypeFlags.Object && part !== actual) {
        // An object from outside may have a name that its type does not tell of.
        for (const { name, flags } of exportedTypes.has(actual) && actual.isClassOrInterface()
          ? part.getProperties()
          : []) {
          if (flags & ts.SymbolFlags.Optional && !actual.getProperty(name)) kept.add(name);
        }
        const names = actual.getProperties().flatMap((property) => (isForeign(property) ? [] : property.name));
        if (part.getStringIndexType()) for (const name of names) kept.add(name);
        if ([part.getStringIndexType(), part.getNumberIndexType()].some((item) => item && item.flags & UNTYPED)) {
          keepData(actual);
        }
        for (const name of names) if (isForeign(part.getProperty(name))) kept.add(name);
      }
    }
  }

  /** A cast that adds a name speaks of an object that came from somewhere else. */
  function cast(from: ts.Type, to: ts.Type): void {
    keepIfForeign(from, to);
    const isNew = ({ name }: ts.Symbol): boolean => !partsOf(from).some((part) => part.getProperty(name));
    if (partsOf(to).some((part) => part.getProperties().some(isNew))) keepData(to);
    flow(to, from);
  }

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return;
    if (ts.isStringLiteralLike(node)) kept.add(node.text);
    else if (ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.name)) {
      keepUnlessDeclared(node.name.text, checker.getTypeAtLocation(node.expression));
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
      keepUnlessDeclared((node.propertyName ?? node.name).getText(), checker.getTypeAtLocation(node.parent));
    } else if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) {
      // A type that is spelled out in a cast describes what the compiler does not know.
      if (nodesOf(node.type).some(ts.isTypeLiteralNode)) keepExported(checker.getTypeAtLocation(node));
      cast(checker.getTypeAtLocation(node.expression), checker.getTypeAtLocation(node));
    } else if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent)) {
      flow(checker.getTypeAtLocation(node.parent.parent), checker.getTypeAtLocation(node));
    }
    if (ts.isExpression(node)) {
      const expected = checker.getContextualType(node);
      if (expected) flow(checker.getTypeAtLocation(node), expected);
    }
    ts.forEachChild(node, visit);
  }

  for (const entry of program.getRootFileNames()) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      keepExported(checker.getTypeOfSymbol(symbol));
      keepExported(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  files.forEach(visit);
  return kept;
}
