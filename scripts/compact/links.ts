import ts from 'typescript';
import { nodesOf } from './edits.ts';

/** Follows a value no deeper than this into its type. */
const MAX_DEPTH = 8;

/** Groups the declarations of properties that have to keep one name, because a value of one type is used as the other. */
export class Links {
  readonly #checker: ts.TypeChecker;
  readonly #files: Set<ts.SourceFile>;
  readonly #leaders = new Map<ts.Node, ts.Node>();
  readonly #followed = new Map<ts.Type, Set<ts.Type>>();

  constructor(checker: ts.TypeChecker, files: readonly ts.SourceFile[]) {
    this.#checker = checker;
    this.#files = new Set(files);
    for (const node of files.flatMap(nodesOf)) this.#visit(node);
  }

  /** The declaration that stands for the whole group of `declaration`. */
  leaderOf(declaration: ts.Node): ts.Node {
    const leader = this.#leaders.get(declaration) ?? declaration;
    return leader === declaration ? leader : this.leaderOf(leader);
  }

  /** Puts these declarations in one group. One from outside the package leads it. */
  join(declarations: readonly ts.Node[]): void {
    const leaders = declarations.map((declaration) => this.leaderOf(declaration));
    const first = leaders.find((leader) => !this.#files.has(leader.getSourceFile())) ?? leaders[0];
    for (const leader of leaders) this.#leaders.set(leader, first);
  }

  #partsOf(type: ts.Type): ts.Type[] {
    if (type.isUnion()) return type.types.flatMap((part) => this.#partsOf(part));
    const bound = type.flags & ts.TypeFlags.Instantiable && this.#checker.getBaseConstraintOfType(type);
    if (bound && bound !== type) return this.#partsOf(bound);
    return type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? [type] : [];
  }

  #flow(from: ts.Type, to: ts.Type, depth = 0): void {
    if (from === to || depth > MAX_DEPTH) return;
    const targets = this.#partsOf(to);
    for (const source of this.#partsOf(from)) {
      if (targets.includes(source)) continue;
      const followed = this.#followed.get(source) ?? new Set();
      this.#followed.set(source, followed);
      for (const target of targets.filter((it) => !followed.has(it))) {
        followed.add(target);
        this.#match(source, target, depth + 1);
      }
    }
  }

  #match(source: ts.Type, target: ts.Type, depth: number): void {
    const checker = this.#checker;
    const isBuiltIn = (type: ts.Type): boolean =>
      checker.isTupleType(type) || !!type.symbol?.declarations?.[0].getSourceFile().isDeclarationFile;
    const isReference = (type: ts.Type): type is ts.TypeReference =>
      !!((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference);
    if (isReference(source) && isReference(target) && isBuiltIn(source) && isBuiltIn(target)) {
      // Arrays, Maps, Promises and iterators: what one holds may be what the other holds.
      for (const held of checker.getTypeArguments(source)) {
        for (const other of checker.getTypeArguments(target)) this.#flow(held, other, depth);
      }
      return;
    }
    const items = target.getStringIndexType();
    if (items) this.#flow(source.getStringIndexType() ?? items, items, depth);
    for (const property of source.getProperties()) {
      const other = target.getProperty(property.name);
      if (other) this.join([...(property.declarations ?? []), ...(other.declarations ?? [])]);
      const expected = other ? checker.getTypeOfSymbol(other) : items;
      if (expected) this.#flow(checker.getTypeOfSymbol(property), expected, depth);
    }
    for (const given of source.getCallSignatures()) {
      for (const expected of target.getCallSignatures()) {
        this.#flow(given.getReturnType(), expected.getReturnType(), depth);
        for (const i of given.parameters.keys()) {
          this.#flow(expected.getTypeParameterAtPosition(i), given.getTypeParameterAtPosition(i), depth);
        }
      }
    }
  }

  #visit(node: ts.Node): void {
    const checker = this.#checker;
    const typeOf = (it: ts.Node): ts.Type => checker.getTypeAtLocation(it);
    const flowInto = (to: ts.Type | undefined, ...sources: (ts.Node | undefined)[]): void => {
      for (const source of sources) if (to && source) this.#flow(typeOf(source), to);
    };
    if (ts.isExpressionWithTypeArguments(node)) {
      if (ts.isHeritageClause(node.parent)) flowInto(typeOf(node), node.parent.parent);
      return;
    }
    if (ts.isExpression(node)) flowInto(checker.getContextualType(node), node);
    // Where types are merged, the compiler keeps one of those that are alike.
    if (ts.isConditionalExpression(node)) flowInto(typeOf(node), node.whenTrue, node.whenFalse);
    else if (ts.isBinaryExpression(node)) flowInto(typeOf(node), node.left, node.right);
    else if (ts.isArrayLiteralExpression(node)) flowInto(typeOf(node).getNumberIndexType(), ...node.elements);
    else if (ts.isSpreadAssignment(node)) flowInto(typeOf(node.parent), node.expression);
    else if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node)) {
      // In `a as never as B`, or `f(a as never)`, the cast hides where the value comes from.
      let inner = node.expression;
      while (ts.isAsExpression(inner) || ts.isParenthesizedExpression(inner)) inner = inner.expression;
      flowInto(typeOf(node), inner);
      flowInto(checker.getContextualType(node), inner);
    } else if (ts.isReturnStatement(node)) {
      const owner = ts.findAncestor(node, ts.isFunctionLike) as ts.SignatureDeclaration;
      flowInto(checker.getSignatureFromDeclaration(owner)?.getReturnType(), node.expression);
    } else if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign') {
      flowInto(typeOf(node.arguments[0]), ...node.arguments);
    } else if (ts.isCallOrNewExpression(node)) {
      // A generic function sees its arguments as the bounds of its type parameters.
      const parameters = checker.getResolvedSignature(node)?.declaration?.parameters ?? [];
      for (const [i, parameter] of parameters.entries()) flowInto(typeOf(parameter), node.arguments?.[i]);
    }
  }
}
