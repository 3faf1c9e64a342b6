import ts from 'typescript';
import { loosenComparisons } from './comparisons.ts';
import { applyEdits, type Edit, nodesOf, propertyRole } from './edits.ts';
import { Links } from './links.ts';

// `now` is a method of the public Clock, and also a field of the private Scheduler. To shorten the second and not the
// first, each group of linked declarations that need not keep its name is first given one of its own in the source,
// such as `now$$7`.

const MARK = '$$';

/** The name that a split one had. */
export function unsplit(name: string): string {
  return name.split(MARK)[0];
}

/** The names that were split and that a text, such as a compiler's error, speaks of. */
export function splitNamesIn(text: string): string[] {
  return text.match(/\w+(?=\$\$\d)/g) ?? [];
}

/** The type of the object on which `node` names a property, if it does. */
function ownerOf(node: ts.Identifier | ts.StringLiteral, checker: ts.TypeChecker): ts.Type | undefined {
  const { parent } = node;
  if (ts.isStringLiteral(node)) {
    // The `'a'` of `T['a']` or of `Pick<T, 'a' | 'b'>`.
    const user = ts.isUnionTypeNode(parent.parent) ? parent.parent.parent : parent.parent;
    if (!ts.isLiteralTypeNode(parent)) return;
    if (ts.isIndexedAccessTypeNode(user)) return checker.getTypeAtLocation(user.objectType);
    const picks = ts.isTypeReferenceNode(user)
      ? user.typeName
      : ts.isExpressionWithTypeArguments(user) && user.expression;
    const [picked] =
      picks && /^(Pick|Omit)$/.test(picks.getText()) ? ((user as ts.TypeReferenceNode).typeArguments ?? []) : [];
    return picked && checker.getTypeAtLocation(picked);
  }
  if (ts.isQualifiedName(parent) && parent.right === node && ts.findAncestor(parent, ts.isTypeQueryNode)) {
    return checker.getTypeAtLocation(parent.left);
  }
  if (ts.isPropertyAccessExpression(parent)) {
    return parent.name === node ? checker.getTypeAtLocation(parent.expression) : undefined;
  }
  return ts.isBindingElement(parent) && propertyRole(node) ? checker.getTypeAtLocation(parent.parent) : undefined;
}

/** Returns a function that gives each file's text with its property names split, except the `kept` and the `whole`. */
export function nameSplitter(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  kept: ReadonlySet<ts.Node>,
): (whole: ReadonlySet<string>) => Map<string, string> {
  const checker = program.getTypeChecker();
  const links = new Links(checker, files);
  const undeclared = new Set<string>();

  function declarationsOf(node: ts.Node): ts.Node[] {
    if (!ts.isIdentifier(node) && !ts.isStringLiteral(node)) return [];
    const { parent } = node;
    const owner = ownerOf(node, checker);
    if (!owner) {
      const declares = ts.isTypeElement(parent) || ts.isClassElement(parent) || ts.isObjectLiteralElement(parent);
      if (!declares || parent.name !== node) return [];
      if (ts.isStringLiteral(node)) undeclared.add(node.text);
      return (
        checker
          .getSymbolAtLocation(node)
          ?.declarations?.filter(ts.isClassElement)
          .concat(parent as never) ?? [parent]
      );
    }
    const parts = owner.isUnion() ? owner.types : [owner];
    const found = parts.flatMap((part) => checker.getApparentType(part).getProperty(node.text)?.declarations ?? []);
    if (!found.length) undeclared.add(node.text);
    return found;
  }

  const uses = files.map((file) =>
    nodesOf(file).flatMap((node) => {
      const declarations = declarationsOf(node);
      links.join(declarations);
      return declarations.length
        ? { node: node as ts.Identifier | ts.StringLiteral, declaration: declarations[0] }
        : [];
    }),
  );

  const keptGroups = new Set([...kept].map((declaration) => links.leaderOf(declaration)));
  // A name that only types use is not in the built code, and is left alone.
  const inCode = uses.flat().filter(({ node }) => ts.isIdentifier(node) && propertyRole(node));
  // A group that is only read, or never read, has a link that was missed. It joins all others of its name.
  const isRead = ({ node }: (typeof inCode)[number]): boolean => !!ownerOf(node, checker);
  for (const named of Map.groupBy(inCode, ({ node }) => node.text).values()) {
    const groups = Map.groupBy(named, ({ declaration }) => links.leaderOf(declaration));
    const isHalf = ([leader, group]: [ts.Node, typeof inCode]): boolean =>
      files.includes(leader.getSourceFile()) && !keptGroups.has(leader) && (group.every(isRead) || !group.some(isRead));
    if ([...groups].some(isHalf)) links.join([...groups.keys()]);
  }
  const free = new Set(inCode.map(({ declaration }) => links.leaderOf(declaration)));
  for (const declaration of kept) free.delete(links.leaderOf(declaration));

  const loosened = files.map((file) => loosenComparisons(file, checker));
  // A private member of a class that nothing outside sees, or that is tagged `@sealed`, becomes a plain one, which is
  // shorter. A subclass's stay private, since its base may use the same names.
  const isSealed = (node: ts.Node): boolean => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'sealed');
  const unhidden = files.map((file) =>
    nodesOf(file).flatMap((node): Edit[] => {
      const owner = ts.isPrivateIdentifier(node) && ts.findAncestor(node, ts.isClassDeclaration);
      if (!owner || (kept.has(owner) && !isSealed(owner)) || file.text.includes(`${node.text} in `)) return [];
      const isSubclass = owner.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
      return isSubclass ? [] : [[node, `${node.text.slice(1)}${MARK}`]];
    }),
  );

  return (whole) => {
    const numbers = new Map<ts.Node, number>();
    const edit = ({ node, declaration }: (typeof uses)[number][number]): Edit[] => {
      const leader = links.leaderOf(declaration);
      // An export that is read from a module's namespace is no property of ours.
      const isMember = ts.isTypeElement(leader) || ts.isClassElement(leader) || ts.isObjectLiteralElement(leader);
      if (!isMember || !files.includes(leader.getSourceFile()) || !free.has(leader)) return [];
      if (whole.has(node.text) || undeclared.has(node.text)) return [];
      if (!numbers.has(leader)) numbers.set(leader, numbers.size);
      const name = node.text + MARK + numbers.get(leader);
      if (ts.isStringLiteral(node)) return [[node, `'${name}'`]];
      return [[node, propertyRole(node) === 'shorthand' ? `${name}: ${node.text}` : name]];
    };
    return new Map(
      files.map((file, i) => [
        file.fileName,
        applyEdits(file, [...uses[i].flatMap(edit), ...unhidden[i], ...loosened[i]]),
      ]),
    );
  };
}
