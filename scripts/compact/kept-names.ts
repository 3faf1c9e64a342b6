import ts from 'typescript';
import { nodesOf } from './edits.ts';

/** Engines and libraries look for these on any object. */
const PROTOCOL_NAMES = ['constructor', 'then', 'toJSON', 'toString', 'valueOf', '__proto__'];

const UNTYPED = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive;

/**
 * The declarations of the properties whose names a package's build must leave as they are, because something other
 * than its own typed code may read or write them. That is so of a property that is:
 *
 * 1. reachable from an export's type, except through a member tagged as internal, or looked for on such an object;
 * 2. part of plain data that is passed as `unknown` or cast from it, which is how all data is encoded and stored;
 * 3. the platform's, though the package describes it in a type of its own or with `declare`;
 * 4. used as the key of a dictionary.
 *
 * The set also holds the classes that an export's type reaches.
 */
export function keptDeclarations(program: ts.Program, files: readonly ts.SourceFile[]): Set<ts.Node> {
  const checker = program.getTypeChecker();
  const kept = new Set<ts.Node>();
  const keepName = ({ declarations = [] }: ts.Symbol): void => {
    for (const declaration of declarations) kept.add(declaration);
  };
  /** Classes whose objects are passed as `unknown`, and the names that casts then look for on such values. */
  const untypedClasses = new Set<ts.Type>();
  const soughtNames = new Set<string>();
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
      if (type.symbol?.flags & ts.SymbolFlags.Class) {
        if (dataOnly) return void untypedClasses.add(type);
        keepName(type.symbol);
      }
      for (const index of checker.getIndexInfosOfType(type)) keep(index.type);
      for (const property of type.getProperties()) {
        if (property.name.startsWith('#') || isForeign(property)) continue;
        if (property.getJsDocTags().some(({ name }) => name === 'internal')) continue;
        keepName(property);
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

  /** Where the package describes a platform's object in a type of its own, the names are still the platform's. */
  function keepIfForeign(actual: ts.Type, described: ts.Type): void {
    for (const property of partsOf(described).flatMap((part) => part.getProperties())) {
      if (isForeign(property) || !partsOf(actual).some((part) => isForeign(part.getProperty(property.name)))) continue;
      keepName(property);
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
        const isOutside = exportedTypes.has(actual) && actual.isClassOrInterface();
        for (const property of isOutside ? part.getProperties() : []) {
          if (property.flags & ts.SymbolFlags.Optional && !actual.getProperty(property.name)) keepName(property);
        }
        for (const property of isForeign(actual.symbol) ? [] : actual.getProperties()) {
          const wanted = part.getProperty(property.name);
          const isMapped = (part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped;
          if (wanted ? isMapped && !wanted.declarations?.length : part.getStringIndexType()) keepName(property);
        }
        if ([part.getStringIndexType(), part.getNumberIndexType()].some((item) => item && item.flags & UNTYPED)) {
          keepData(actual);
        }
      }
    }
  }

  /** A cast that adds a name speaks of an object that came from somewhere else. */
  function cast(from: ts.Type, to: ts.Type): void {
    keepIfForeign(from, to);
    const isNew = ({ name }: ts.Symbol): boolean => !partsOf(from).some((part) => part.getProperty(name));
    if (partsOf(to).some((part) => part.getProperties().some(isNew))) keepData(to);
    for (const part of partsOf(to).filter((it) => !it.isClass())) {
      for (const { name } of part.getProperties().filter(isNew)) soughtNames.add(name);
    }
    flow(to, from);
  }

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return;
    if (isAmbient(node)) for (const part of nodesOf(node)) kept.add(part);
    else if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) {
      // A type that is spelled out in a cast describes what the compiler does not know.
      if (nodesOf(node.type).some(ts.isTypeLiteralNode)) keepExported(checker.getTypeAtLocation(node));
      cast(checker.getTypeAtLocation(node.expression), checker.getTypeAtLocation(node));
    } else if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent)) {
      flow(checker.getTypeAtLocation(node.parent.parent), checker.getTypeAtLocation(node));
    }
    // A pattern only takes a value apart, though the type that it implies has `any` in it.
    const isTakenApart = node.parent && ts.isVariableDeclaration(node.parent) && !node.parent.type;
    const call = node.parent && ts.isCallExpression(node.parent) && checker.getResolvedSignature(node.parent);
    // Nor does a type guard pass its argument on.
    const isTested = call && checker.getTypePredicateOfSignature(call);
    if (ts.isExpression(node) && !isTakenApart && !isTested) {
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
  for (const type of untypedClasses)
    for (const member of type.getProperties()) if (soughtNames.has(member.name)) keepName(member);
  return kept;
}

/** The strings that may be used as keys, which a renamed property would no longer answer to. `words` are only handed on. */
export function spelledNames(program: ts.Program, files: readonly ts.SourceFile[], words: Set<string>): string[] {
  const checker = program.getTypeChecker();
  const spelled = files.flatMap(nodesOf).flatMap((node) => {
    const { parent } = node;
    if (!parent) return [];
    // A type that is spelled out in a cast may describe an object of any class.
    const cast = ts.isTypeElement(node) && ts.findAncestor(node, ts.isAsExpression);
    if (cast && node.pos >= cast.type.pos) return node.name?.getText() ?? [];
    const isIn = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
    const isIndex = ts.isElementAccessExpression(parent) && parent.argumentExpression === node;
    const isHandedOn = ts.isCallOrNewExpression(parent) || ts.isArrayLiteralExpression(parent);
    if (ts.isStringLiteralLike(node)) {
      if (words.has(node.text) && !isIndex && !isIn) return [];
      // One that is only compared, or whose type is a choice of words, is not a key unless that type is used as one.
      const expected = checker.getContextualType(node);
      const isWord = expected?.isUnion()
        ? expected.types.some((it) => it.isStringLiteral())
        : expected?.isStringLiteral();
      const isCompared =
        (ts.isBinaryExpression(parent) && /^[=!]==$/.test(parent.operatorToken.getText())) || ts.isCaseClause(parent);
      return ts.isLiteralTypeNode(parent) || isCompared || (isWord && !isHandedOn) ? [] : node.text;
    }
    if (!isIndex && !(isIn && parent.left === node) && !ts.isComputedPropertyName(parent)) return [];
    const type = checker.getBaseConstraintOfType(checker.getTypeAtLocation(node)) ?? checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).flatMap((part) => (part.isStringLiteral() ? part.value : []));
  });
  return [...PROTOCOL_NAMES, ...spelled];
}
